package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pushover.assessment.house.Site;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.read.TextFile;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Concrete;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;

/** TEASPA's single input file, in kgf and cm. Its rows are read when they are asked for. */
public final class MemberFile {
    private static final Pattern HEADING =
            Pattern.compile("\\$\\s*([a-z ]+ (properties|data|parameters?)|axial load)\\s*");
    private static final String SITE = "SITE SPECTRUM PARAMETER";
    private static final String SECTIONS = "COLUMN SECTION PROPERTIES";
    private static final List<String> BLOCKS = List.of(
            "BUILDING PROPERTIES",
            SITE,
            "BRICK WALL PROPERTIES",
            "WALL PANEL PROPERTIES",
            "COLUMN PROPERTIES",
            "BEAM PROPERTIES",
            "COLUMN DATA",
            "BEAM DATA",
            "AXIAL LOAD",
            SECTIONS);

    static final Quantity FC = Quantity.stress(70, 1000, "MPa");
    static final Quantity FY = Quantity.stress(1500, 8000, "MPa");
    static final Quantity SIZE = Quantity.length(5, 3000);

    /** A line of a block. */
    record Row(int line, List<String> words, Faults faults) {
        String word(int place) {
            if (place >= words.size()) {
                throw fault("this row ends too soon", "See docs/etabs.md");
            }
            return words.get(place);
        }

        double number(int place, String name, Quantity quantity) {
            double value = quantity.read(name, word(place), line, faults);
            faults.throwIfAny();
            return value;
        }

        int count(int place, String name, int least, int most) {
            double value = number(place, name, Quantity.ratio(least, most));
            if (value != Math.rint(value)) {
                throw fault("`" + name + "` must be a whole number", "Give a count");
            }
            return (int) value;
        }

        /** By its number, as in #3. */
        BarSize bar(int place) {
            return BarSize.numbered(count(place, "bar", 2, 11)).orElseThrow();
        }

        BadInput fault(String cause, String remedy) {
            return faults.fatal(line, cause, remedy);
        }
    }

    final Faults faults;
    private final Map<String, List<Row>> blocks = new HashMap<>();

    public MemberFile(Path file) {
        faults = new Faults(file);
        List<String> lines = TextFile.read(file, faults, true).text().lines().toList();
        String block = "";
        for (int k = 0; k < lines.size(); k++) {
            String text =
                    Normalizer.normalize(lines.get(k), Normalizer.Form.NFKC).strip();
            Matcher heading = HEADING.matcher(Quantity.plain(text).replaceAll("\\s+", " "));
            if (heading.matches()) {
                block = Statement.key(heading.group(1))
                        .replace("PARAMETERS", "PARAMETER")
                        .replace("BEAM SECTION", "COLUMN SECTION");
            } else if (!text.isEmpty() && !text.startsWith("$")) {
                if (!BLOCKS.contains(block)) {
                    throw faults.fatal(
                            k + 1,
                            "this row is in no block that is supported",
                            "Use one of: " + String.join(", ", BLOCKS));
                }
                blocks.computeIfAbsent(block, key -> new ArrayList<>())
                        .add(new Row(k + 1, List.of(text.split("\\s+")), faults));
            }
        }
    }

    /** Of the floors from the lowest up, kgf. */
    public List<Double> weights() {
        return required("BUILDING PROPERTIES").stream()
                .map(row -> row.number(0, "Weight", new Quantity(1, 0, "kgf", 2000, 1e8, "tf")))
                .toList();
    }

    /** φ of each floor: a mode's shape, or the height above the ground. */
    public List<Double> shape() {
        List<Double> shape = new ArrayList<>();
        for (Row row : required("BUILDING PROPERTIES")) {
            shape.add(abs(row.number(1, "Mode", Quantity.ratio(-1e6, 1e6))));
            if (shape.get(shape.size() - 1) <= (shape.size() == 1 ? 0 : shape.get(shape.size() - 2))) {
                throw row.fault(
                        "the heights or the mode must grow from floor to floor",
                        "List the floors from the lowest up, with heights above the ground");
            }
        }
        return shape;
    }

    public Site site(double importance) {
        Row row = required(SITE).get(0);
        return new Site(
                row.number(0, "S_DS", Quantity.ratio(0.1, 2.5)),
                row.number(1, "S_D1", Quantity.ratio(0.1, 2.5)),
                importance);
    }

    List<Row> rows(String block) {
        return blocks.getOrDefault(block, List.of());
    }

    List<Row> required(String block) {
        if (rows(block).isEmpty()) {
            throw faults.fatal(0, "the file has no `$ " + block + "`", "Add it");
        }
        return rows(block);
    }

    /** The one row of a block that begins with a name. */
    Optional<Row> find(String block, String name) {
        List<Row> found = rows(block).stream()
                .filter(row -> row.word(0).equalsIgnoreCase(name))
                .toList();
        if (found.size() > 1) {
            throw found.get(1).fault("`" + name + "` is given twice in $ " + block.replace(" ", "_"), "Keep one");
        }
        return found.stream().findFirst();
    }

    Row named(String block, String name, Row by) {
        return find(block, name)
                .orElseThrow(() -> by.fault("there is no " + name + " under `$ " + block + "`", "Add it"));
    }

    /** A name, then its sizes, then a row for each layer of bars from the compressed face. */
    Section section(String name, double fc, Row by) {
        List<Row> all = rows(SECTIONS);
        int start = IntStream.range(0, all.size())
                .filter(k ->
                        all.get(k).words().size() == 1 && all.get(k).word(0).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> by.fault("there is no " + name + " under `$ " + SECTIONS + "`", "Add it"));
        List<Row> rows = all.stream()
                .skip(start + 1L)
                .takeWhile(row -> row.words().size() > 1)
                .toList();
        if (rows.size() < 3
                || (rows.get(0).words().size() != 2 && rows.get(0).words().size() != 4)) {
            throw all.get(start)
                    .fault(
                            "a section needs its two or four sizes, and two or more layers of bars",
                            "See docs/etabs.md");
        }
        double[] size = IntStream.range(0, rows.get(0).words().size())
                .mapToDouble(k -> rows.get(0).number(k, "size", k == 0 ? Quantity.length(0, 3000) : SIZE))
                .toArray();
        double depth = size[size.length - 2];
        List<Section.Strip> strips = size.length == 2 || size[0] == 0
                ? List.of(new Section.Strip(0, depth, size[size.length - 1]))
                : List.of(
                        new Section.Strip(0, min(depth, size[0]), size[1]),
                        new Section.Strip(min(depth, size[0]), depth, size[3]));
        List<Section.Layer> layers = new ArrayList<>();
        for (Row row : rows.subList(1, rows.size())) {
            for (int k = 2; k < max(3, row.words().size()); k++) {
                layers.add(new Section.Layer(
                        row.number(0, "depth", Quantity.length(1, depth - 1)),
                        row.bar(k).area(),
                        row.number(1, "fy", FY)));
            }
        }
        return new Section(Concrete.of(fc), strips, layers);
    }

    /** From the fields f_yt, cover, hoop, spacing and num_hoop, which begin at a place. */
    static SpacedBars ties(Row row, int place) {
        return new SpacedBars(
                new Bar(row.bar(place + 2), row.number(place, "f_yt", FY)),
                row.number(place + 3, "spacing", Quantity.length(3, 100)),
                row.count(place + 4, "num_hoop", 1, 30));
    }
}
