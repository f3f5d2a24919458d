package pushover.cli.internal.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.cli.internal.batch.Screening;
import pushover.cli.internal.read.District;
import pushover.cli.internal.text.Voice;
import pushover.hinges.HingeSet;

/** What `batch` shows and writes. */
public final class BatchResults {
    private static final int SHOWN = 10;

    private record House(District.Entry entry, Screening found) {}

    private final District district;

    /** The flag that replaced each file's choice. */
    private final Optional<HingeSet> hinges;

    /** The weakest first, and of equals the first in the input. */
    private final List<House> ranked;

    private final List<House> refused;

    /** {@code found} is in the order of the district's entries. */
    public BatchResults(District district, List<Screening> found, Optional<HingeSet> hinges) {
        this.hinges = hinges;
        this.district = district;
        List<House> all = IntStream.range(0, found.size())
                .mapToObj(k -> new House(district.entries().get(k), found.get(k)))
                .toList();
        ranked = all.stream()
                .filter(house -> house.found().analysed())
                .sorted(Comparator.comparingDouble(house -> house.found().ratio()))
                .toList();
        refused = all.stream().filter(house -> !house.found().analysed()).toList();
    }

    public String title() {
        return district.name() + hinges.map(set -> " (" + set.label() + ")").orElse("");
    }

    public String headline(Voice voice) {
        return voice.say(
                "Houses that fail: %d; that pass: %d; not analysed: %d.",
                failing(), ranked.size() - failing(), refused.size());
    }

    public static String caution(Voice voice) {
        return voice.say("A screening says which houses to look at first. Before relying on"
                + " one, give it to `pushover run` and read its warnings.");
    }

    /** With its head, as is {@link #refused}. */
    public List<List<String>> ranked(Voice voice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                List.of(voice.say("Rank"), voice.say("House")),
                district.kept(),
                List.of(
                        voice.say("Ap/demand"),
                        "Ap g",
                        voice.say("Push"),
                        voice.say("Mechanism"),
                        voice.say("Warnings"))));
        for (House house : ranked) {
            Screening found = house.found();
            rows.add(row(
                    List.of(Integer.toString(rows.size()), house.entry().id()),
                    house.entry().kept(),
                    List.of(
                            Summary.ratio(found.ap(), found.demand(), voice),
                            voice.say("%.3f", found.ap()),
                            found.direction().label(),
                            Summary.mechanism(found.mechanism(), found.storeys(), voice),
                            Integer.toString(found.warnings()))));
        }
        return rows;
    }

    public List<List<String>> refused(Voice voice) {
        return Stream.concat(
                        Stream.of(List.of(voice.say("House"), voice.say("Why"))),
                        refused.stream()
                                .map(house -> List.of(
                                        house.entry().id(), house.found().why(voice))))
                .toList();
    }

    /** Of any house. */
    public List<String> assumptions() {
        return Stream.concat(
                        district.assumptions().stream(),
                        ranked.stream().flatMap(house -> house.found().assumptions().stream()))
                .distinct()
                .toList();
    }

    public String summary(Voice voice) {
        Page page = new Page(voice)
                .line(headline(voice))
                .line(caution(voice))
                .table(ranked(voice).stream().limit(SHOWN + 1).toList());
        if (!refused.isEmpty()) {
            page.line("").line(voice.say("Not analysed"));
            refused.stream()
                    .limit(SHOWN)
                    .forEach(house -> page.line(house.found().why(voice)));
        }
        return page.assumptions(assumptions()).text();
    }

    public String csv() {
        return Tables.csv(rows().toList());
    }

    public String json() {
        return new Json()
                .put("format", ResultsJson.FORMAT)
                .put("name", district.name())
                .put("hinges", hinges.map(HingeSet::label))
                .put("failing", failing())
                .put("passing", ranked.size() - failing())
                .put("notAnalysed", refused.size())
                .put("assumptions", assumptions())
                .text();
    }

    private long failing() {
        return ranked.stream()
                .filter(house -> house.found().ap() < house.found().demand())
                .count();
    }

    private Stream<Map<String, Object>> rows() {
        return Stream.concat(
                IntStream.range(0, ranked.size()).mapToObj(k -> columns(k + 1, ranked.get(k))),
                refused.stream().map(house -> columns(0, house)));
    }

    private Map<String, Object> columns(int rank, House house) {
        Screening found = house.found();
        Function<Object, Object> known = value -> found.analysed() ? value : "";
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("rank", known.apply(rank));
        columns.put("id", house.entry().id());
        columns.put("status", !found.analysed() ? "not-analysed" : found.ap() < found.demand() ? "fail" : "pass");
        columns.put("ratio", known.apply(found.ratio()));
        columns.put("ap", known.apply(found.ap()));
        columns.put("demand", known.apply(found.demand()));
        columns.put("direction", known.apply(Tables.way(found.direction())));
        columns.put("mechanism", known.apply(ResultsJson.word(found.mechanism())));
        columns.put("storeys", String.join(" ", found.storeys()));
        columns.put("weight", known.apply(found.weight()));
        columns.put("warnings", known.apply(found.warnings()));
        columns.put("fromTemplate", String.join(" ", house.entry().blank()));
        columns.put("error", found.why(Voice.PLAIN));
        for (int k = 0; k < district.kept().size(); k++) {
            String heading = district.kept().get(k);
            columns.put(
                    columns.containsKey(heading) ? "survey " + heading : heading,
                    house.entry().kept().get(k));
        }
        return columns;
    }

    private static List<String> row(List<String> first, List<String> kept, List<String> last) {
        return Stream.of(first, kept, last).flatMap(List::stream).toList();
    }
}
