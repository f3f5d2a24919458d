package pushover.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.assessment.Verdict;
import pushover.cli.internal.etabs.Building;
import pushover.cli.internal.etabs.EtabsModel;
import pushover.cli.internal.etabs.Teaspa;
import pushover.cli.internal.lab.Samples;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.report.Origin;
import pushover.cli.internal.report.Report;
import pushover.cli.internal.write.Charts;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Json;
import pushover.cli.internal.write.Picture;
import pushover.cli.internal.write.ResultsJson;
import pushover.cli.internal.write.SampleResults;
import pushover.cli.internal.write.Summary;
import pushover.cli.internal.write.Tables;
import pushover.cli.internal.write.WorkingText;

/** The evaluation of a house. */
final class RunCommand extends ReportCommand {
    private static final int MOST_SAMPLES = 10_000;

    private final OptionSpec direction = option(OptionSpec.builder("--direction")
            .type(List.class)
            .auxiliaryTypes(Direction.class)
            .splitRegex(",")
            .paramLabel("D")
            .description("+x, -x, +y or -y, or several with commas. Default: all four."));

    private final OptionSpec retrofit = retrofitOption();

    private final OptionSpec hinges = hingesOption();
    private final OptionSpec samples = option(OptionSpec.builder("--samples")
            .type(Integer.class)
            .paramLabel("N")
            .description("Also analyses N houses drawn from the file's ranges and the models' measured error."));
    private final OptionSpec seed = option(OptionSpec.builder("--seed")
            .type(long.class)
            .defaultValue("1")
            .paramLabel("S")
            .description("The seed of those samples. Default: 1."));
    private final TeaspaOptions teaspa = new TeaspaOptions(this);
    private final OptionSpec pushCase = caseOption();

    RunCommand(Languages languages) {
        super("run", "HOUSE", "Evaluates a house: Ap against the demand, and the mechanism.", languages);
    }

    @Override
    void execute() {
        // Fonts take a while to load, so they load during the analysis.
        CompletableFuture<Boolean> fonts = CompletableFuture.supplyAsync(Picture::available);
        List<Direction> named = direction.getValue();
        List<Direction> chosen = Arrays.stream(Direction.values())
                .filter(way -> named == null || named.contains(way))
                .toList();
        if (EtabsModel.isModel(file())) {
            refuseWithout("a house file", retrofit, hinges, samples, seed);
            runEtabs(named == null ? List.of() : chosen);
        } else {
            refuseWithout("an ETABS model", teaspa.members, teaspa.importance, teaspa.damping, pushCase);
            int count = samples.getValue() == null ? 0 : count(samples, 10, MOST_SAMPLES);
            if (count == 0) {
                refuseWithout("--samples", seed);
            }
            HouseFile input = HouseFile.read(file(), Optional.ofNullable(hinges.getValue()));
            Evaluation evaluation = input.analyse(retrofit.getValue(), Evaluation::withWorking);
            Verdict verdict = input.analyse(retrofit.getValue(), house -> evaluation.verdict(chosen));
            Optional<Samples> drawn = count == 0
                    ? Optional.empty()
                    : Optional.of(Samples.of(
                            input,
                            retrofit.getValue(),
                            chosen,
                            count,
                            seed.<Long>getValue(),
                            progress(count, done -> voice().say("analysed %d of %d", done, count))));
            finish(
                    evaluation,
                    verdict,
                    Origin.of(input, List.of(input.source()), input.assumptions()),
                    drawn,
                    results -> drawn.map(all -> results.put("samples", SampleResults.json(all)))
                            .orElse(results));
        }
        fonts.join();
    }

    private void runEtabs(List<Direction> named) {
        Path members = teaspa.members.getValue();
        if (members == null) {
            throw new BadInput(
                    "--members",
                    "it is missing",
                    "Add it; or push a model that has its own hinges with `pushover frame`");
        }
        if (named.size() > 1) {
            throw new BadInput("--direction", "a member file describes one direction", "Keep one");
        }
        Teaspa chain = new Teaspa(
                file(),
                members,
                Optional.ofNullable(pushCase.getValue()),
                named.stream().findFirst());
        Building building =
                Building.of(chain, String.valueOf(file().getFileName()), teaspa.importance(), teaspa.dampingFactor());
        Evaluation evaluation = chain.model().solve(() -> Evaluation.ofReady(building.model()));
        Verdict verdict = chain.model().solve(() -> evaluation.verdict(List.of(chain.direction())));
        finish(
                evaluation,
                verdict,
                Origin.of(chain, building, teaspa.assumptions(chain.assumptions())),
                Optional.empty(),
                results -> ResultsJson.with(results, chain.model()));
    }

    private void finish(
            Evaluation evaluation,
            Verdict verdict,
            Origin origin,
            Optional<Samples> sampled,
            UnaryOperator<Json> more) {
        say(Summary.of(verdict, evaluation.bill(), origin.assumptions(), voice()));
        sampled.ifPresent(all -> say(SampleResults.summary(all, voice())));
        Summary.warnings(verdict).forEach(warning -> warn(voice().finding(warning)));
        Folder folder = folder();
        String built = Objects.requireNonNullElse(retrofit.getValue(), "");
        write(
                folder,
                List.of(
                        () -> Tables.write(verdict, folder),
                        () -> folder.write("working.txt", WorkingText.of(verdict)),
                        () -> sampled.ifPresent(all -> SampleResults.write(all, folder))),
                drawn -> Stream.concat(
                                Charts.of(verdict, built, drawn).stream(),
                                sampled.stream()
                                        .map(all -> SampleResults.picture(
                                                all,
                                                verdict.governing(),
                                                verdict.house().name(),
                                                drawn)))
                        .toList(),
                Report.ofRun(written(), Main.VERSION, origin, built, evaluation, verdict, sampled),
                more.apply(ResultsJson.of(verdict, evaluation.bill(), origin.assumptions()))
                        .text());
    }
}
