package pushover.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.cli.internal.batch.Journal;
import pushover.cli.internal.batch.Screening;
import pushover.cli.internal.read.District;
import pushover.cli.internal.read.SurveyTable;
import pushover.cli.internal.report.Leaflet;
import pushover.cli.internal.write.BatchResults;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Json;
import pushover.cli.internal.write.Summary;
import pushover.hinges.HingeSet;

/** The screening of many houses. */
final class BatchCommand extends ReportCommand {
    private final OptionSpec survey = option(OptionSpec.builder("--survey")
            .type(Path.class)
            .paramLabel("TABLE")
            .description("CSV or xlsx with a row for each house, whose columns replace values of the template."));
    private final OptionSpec keep =
            words("--keep", "COLUMN", "Columns of the survey that are only copied to the results, such as an address.");
    private final OptionSpec shard = option(OptionSpec.builder("--shard")
            .type(String.class)
            .paramLabel("I/N")
            .description("Does only the Ith of N parts. Afterwards, the same command without it merges them."));
    private final OptionSpec extract = option(OptionSpec.builder("--extract")
            .type(String.class)
            .paramLabel("ID")
            .description("Only writes that row of the survey as house.json, for the other commands."));
    private final OptionSpec hinges = hingesOption();

    BatchCommand(Languages languages) {
        super(
                "batch",
                "FOLDER|TEMPLATE",
                "Ranks a folder of houses, or those of a survey, by capacity over demand.",
                languages);
    }

    @Override
    Predicate<String> outdates() {
        return extract.getValue() == null ? super.outdates() : Folder.HOUSE::equals;
    }

    @Override
    void execute() {
        District district = district();
        if (extract.getValue() != null) {
            folder().write(
                            Folder.HOUSE,
                            ((Json) Json.of(district.named(extract.getValue()).tree())).text());
            say(voice().say("Wrote %a: %a", folder().path().resolve(Folder.HOUSE), extract.getValue()));
            return;
        }
        Matcher part = shard.getValue() == null ? null : parts(shard, "(\\d{1,6})/(\\d{1,6})", "3/8");
        int count = part == null ? 1 : within(shard, Integer.parseInt(part.group(2)), 1, 100_000);
        int index = part == null ? 1 : within(shard, Integer.parseInt(part.group(1)), 1, count);
        List<District.Entry> mine = IntStream.range(0, district.entries().size())
                .filter(k -> k % count == index - 1)
                .mapToObj(district.entries()::get)
                .toList();
        List<Screening> found = screen(mine, index + "-of-" + count);
        if (part != null) {
            say(voice().say(
                            "Part %d of %d is done, with %d houses. When all are, run this without --shard.",
                            index, count, mine.size()));
            return;
        }
        BatchResults results = new BatchResults(district, found, Optional.ofNullable(hinges.getValue()));
        say(results.summary(voice()));
        folder().write("houses.csv", results.csv());
        finish(
                folder(),
                new Leaflet(
                                written(),
                                Main.VERSION,
                                written().say("Screening"),
                                results.title(),
                                results.headline(written()),
                                List.of(BatchResults.caution(written())),
                                List.of(
                                        new Leaflet.Table(written().say("Not analysed"), results.refused(written())),
                                        new Leaflet.Table(
                                                written().say("The weakest first"), results.ranked(written()))),
                                Summary.assumptions(results.assumptions(), written()),
                                district.sources())
                        .html(),
                results.json());
    }

    private District district() {
        if (survey.getValue() != null) {
            return SurveyTable.read(file(), survey.getValue(), given(keep));
        }
        refuseWithout("--survey", keep, extract);
        return District.ofFolder(file(), folder().path());
    }

    /** Whatever an earlier run found for the same input, by the same program, is not analysed again. */
    private List<Screening> screen(List<District.Entry> entries, String part) {
        Optional<HingeSet> set = Optional.ofNullable(hinges.getValue());
        try (Journal journal =
                new Journal(folder(), part, set.map(HingeSet::label).orElse(""), entries)) {
            List<District.Entry> left = entries.stream()
                    .filter(entry -> journal.find(entry).isEmpty())
                    .toList();
            if (left.size() < entries.size()) {
                spec.commandLine()
                        .getErr()
                        .println(voice().say(
                                        "%d of %d houses were done before",
                                        entries.size() - left.size(), entries.size()));
            }
            IntConsumer progress = progress(left.size(), done -> voice().say("analysed %d of %d", done, left.size()));
            AtomicInteger next = new AtomicInteger();
            AtomicInteger done = new AtomicInteger();
            // Each worker takes the next house, so that none waits behind a large one.
            IntStream.range(0, Runtime.getRuntime().availableProcessors())
                    .parallel()
                    .forEach(worker -> {
                        for (int k = next.getAndIncrement(); k < left.size(); k = next.getAndIncrement()) {
                            journal.add(left.get(k), Screening.of(left.get(k), set));
                            progress.accept(done.incrementAndGet());
                        }
                    });
            return entries.stream()
                    .map(entry -> journal.find(entry).orElseThrow())
                    .toList();
        }
    }
}
