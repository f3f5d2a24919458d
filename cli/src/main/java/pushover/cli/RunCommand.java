package pushover.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.Verdict;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.report.Report;
import pushover.cli.internal.write.Charts;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Picture;
import pushover.cli.internal.write.ResultsJson;
import pushover.cli.internal.write.Summary;
import pushover.cli.internal.write.Tables;
import pushover.cli.internal.write.WorkingText;

/** The evaluation of a house. */
final class RunCommand extends ReportCommand {
    private final OptionSpec direction = option(OptionSpec.builder("--direction")
            .type(List.class)
            .auxiliaryTypes(Direction.class)
            .splitRegex(",")
            .paramLabel("D")
            .description("+x, -x, +y or -y, or several with commas. Default: all four."));

    private final OptionSpec retrofit = retrofitOption();

    RunCommand(Languages languages) {
        super("run", "Evaluates a house: Ap against the demand, and the mechanism.", languages);
    }

    @Override
    public void run() {
        // Fonts take a while to load, so they load during the analysis.
        CompletableFuture<Boolean> fonts = CompletableFuture.supplyAsync(Picture::available);
        HouseFile input = HouseFile.read(file());
        List<Direction> named = direction.getValue();
        List<Direction> chosen = Arrays.stream(Direction.values())
                .filter(way -> named == null || named.contains(way))
                .toList();
        Evaluation evaluation = input.analyse(retrofit.getValue(), Evaluation::withWorking);
        Verdict verdict = input.analyse(retrofit.getValue(), house -> evaluation.verdict(chosen));

        say(Summary.of(verdict, evaluation.bill(), input.assumptions(), voice()));
        Summary.warnings(verdict).forEach(warning -> warn(voice().finding(warning)));
        Folder folder = folder();
        String built = Objects.requireNonNullElse(retrofit.getValue(), "");
        fonts.join();
        write(
                folder,
                List.of(
                        () -> Tables.write(verdict, folder),
                        () -> folder.write("working.txt", WorkingText.of(verdict))),
                drawn -> Charts.of(verdict, built, drawn),
                Report.ofRun(written(), Main.VERSION, input, built, evaluation, verdict),
                ResultsJson.of(verdict, evaluation.bill(), input.assumptions()));
    }
}
