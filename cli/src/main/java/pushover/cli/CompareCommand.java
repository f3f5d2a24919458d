package pushover.cli;

import java.util.Optional;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.RetrofitFile;
import pushover.cli.internal.write.Compared;
import pushover.cli.internal.write.ComparisonCharts;
import pushover.cli.internal.write.ComparisonJson;
import pushover.cli.internal.write.ComparisonSummary;
import pushover.cli.internal.write.Folder;

/** The house as it stands beside each of its retrofits. */
final class CompareCommand extends RetrofitCommand {
    CompareCommand(Languages languages) {
        super("compare", "Sets the house as it stands beside each entry of `retrofits`.", languages);
    }

    @Override
    void execute() {
        HouseFile input = house();
        RetrofitFile retrofits = input.retrofits();
        Compared compared = compare(input, retrofits, retrofits.alternatives(), prices());

        say(ComparisonSummary.of(compared, voice()));
        ComparisonSummary.warnings(compared.outcomes(), voice()).forEach(this::warn);
        Folder folder = folder();
        write(
                folder,
                files(compared, folder),
                drawn -> ComparisonCharts.of(compared, drawn),
                report(input, compared, Optional.empty()),
                ComparisonJson.of(compared));
    }
}
