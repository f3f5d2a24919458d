package pushover.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Comparison;
import pushover.assessment.Outcome;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.Prices;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.PriceFile;
import pushover.cli.internal.read.RetrofitFile;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.report.Origin;
import pushover.cli.internal.report.Report;
import pushover.cli.internal.write.Compared;
import pushover.cli.internal.write.ComparisonTables;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Found;
import pushover.cli.internal.write.WorkingText;

/** What the commands that set alternatives side by side share. */
abstract class RetrofitCommand extends ReportCommand {
    private final List<Source> priceFiles = new ArrayList<>();
    private final OptionSpec prices = option(OptionSpec.builder("--prices")
            .type(Path.class)
            .paramLabel("FILE")
            .description("Unit prices, as in examples/prices.yaml. Default: the placeholders of that file."));

    private final OptionSpec hinges = hingesOption();

    RetrofitCommand(String name, String description, Languages languages) {
        super(name, "HOUSE", description, languages);
    }

    final HouseFile house() {
        return HouseFile.read(file(), Optional.ofNullable(hinges.getValue()));
    }

    final Prices prices() {
        Path file = prices.getValue();
        return file == null ? PriceFile.builtIn() : PriceFile.read(file, priceFiles);
    }

    /** The house as it stands, then each alternative. */
    static Compared compare(HouseFile input, RetrofitFile retrofits, List<Alternative> alternatives, Prices prices) {
        int shopfront = retrofits.shopfront();
        Comparison comparison = input.analyse(house -> new Comparison(house, prices, shopfront));
        List<Outcome> outcomes = new ArrayList<>(List.of(comparison.existing()));
        alternatives.forEach(alternative -> outcomes.add(retrofits.analyse(alternative, comparison::of)));
        return new Compared(outcomes, prices, input.assumptions());
    }

    /** {@code found} is empty for a comparison. */
    final Report report(HouseFile input, Compared compared, Optional<Found> found) {
        return Report.ofComparison(
                written(),
                Main.VERSION,
                Origin.of(
                        input,
                        Stream.concat(Stream.of(input.source()), priceFiles.stream())
                                .toList(),
                        compared.assumptions()),
                compared,
                found);
    }

    /** The files of both commands, but for results.json. */
    final List<Runnable> files(Compared compared, Folder folder) {
        List<Runnable> files = new ArrayList<>(List.of(() -> ComparisonTables.write(compared, folder)));
        for (int k = 0; k < compared.outcomes().size(); k++) {
            // Numbered, for an alternative's name need not be a file's.
            String name = "working-" + k + ".txt";
            Outcome outcome = compared.outcomes().get(k);
            files.add(() -> folder.write(name, outcome.name() + "\n" + WorkingText.of(outcome.verdict())));
        }
        return files;
    }
}
