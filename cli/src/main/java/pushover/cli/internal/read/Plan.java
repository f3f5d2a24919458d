package pushover.cli.internal.read;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;

/** The grid and storeys of a house file, and the places that an entry's narrowing keys pick out of them. */
final class Plan {
    /** The name by which an entry of beams means the tie beams. */
    private static final String GROUND = "ground";

    private static final int MOST_LINES = 100;
    private static final int MOST_STOREYS = 30;

    private record Line(Axis axis, int index) {}

    /** The storeys of an entry, and the crossings and bays that it covers in plan. */
    record Selection(List<Integer> storeys, Predicate<Grid.Point> points, Predicate<Grid.Edge> edges) {
        boolean coversCell(Grid.Point cell) {
            return points.test(cell) && points.test(new Grid.Point(cell.x() + 1, cell.y() + 1));
        }
    }

    final Grid grid;
    final List<House.Storey> storeys = new ArrayList<>();
    /** Each storey's own concrete strength, or NaN. */
    final List<Double> strengths = new ArrayList<>();

    final Map<String, Integer> storeyLines = new LinkedHashMap<>();
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final List<Predicate<Grid.Point>> extents = new ArrayList<>();

    private Plan(Grid grid) {
        this.grid = grid;
        for (Axis axis : Axis.values()) {
            for (int k = 0; k < grid.lines(axis).size(); k++) {
                lines.put(grid.lines(axis).get(k).name(), new Line(axis, k));
            }
        }
    }

    /** Empty if the grid or the storeys cannot be read. */
    static Optional<Plan> read(Fields root) {
        int before = root.faults.count();
        Fields axes = root.map("grid", "x", "y");
        Set<String> names = new HashSet<>();
        List<Grid.Line> x = lines(axes.map("x"), names);
        List<Grid.Line> y = lines(axes.map("y"), names);
        Optional<Plan> plan = axes.build("x", "Give each line its own coordinate", () -> new Plan(new Grid(x, y)));
        if (root.required("storeys") != null
                && (root.items("storeys").isEmpty() || root.items("storeys").size() > MOST_STOREYS)) {
            root.fault("storeys", "a house needs 1 to " + MOST_STOREYS + " storeys", "List them from the ground up");
        }
        Ceilings.requireOfModel(
                (long) x.size() * y.size() * root.items("storeys").size(),
                Ceilings.CROSSINGS,
                "grid crossings in all the storeys",
                root.line("grid"),
                root.faults);
        List<Boolean> sound = new ArrayList<>();
        root.each(
                "storeys",
                "a storey",
                f -> {
                    House.Storey storey =
                            new House.Storey(f.text("name"), f.number("height", Quantity.length(150, 1200)));
                    plan.ifPresent(made -> made.addStorey(f, storey));
                    sound.add(!storey.name().isEmpty() && !Double.isNaN(storey.height()));
                },
                "name",
                "height",
                "fc",
                "between");
        boolean usable = root.faults.count() == before
                || (!sound.contains(false) && !sound.isEmpty() && sound.size() <= MOST_STOREYS);
        return plan.filter(made -> usable);
    }

    /** What an entry's `storeys`, `line`, `between` and `at` leave. */
    Selection select(Fields f, boolean groundAllowed) {
        Predicate<Grid.Point> range = between(f);
        List<Line> on = f.items("line").stream()
                .flatMap(item -> line(f, "line", item).stream())
                .toList();
        Set<Grid.Point> at =
                f.items("at").stream().flatMap(item -> point(f, item).stream()).collect(Collectors.toSet());
        Predicate<Grid.Point> points = point -> range.test(point)
                && (!f.has("at") || at.contains(point))
                && (!f.has("line") || on.stream().anyMatch(line -> point.index(line.axis()) == line.index()));
        Predicate<Grid.Edge> edges = edge -> range.test(edge.start())
                && range.test(edge.end())
                && (!f.has("at") || at.contains(edge.start()) || at.contains(edge.end()))
                && (!f.has("line") || on.contains(new Line(edge.axis().other(), edge.line())));
        return new Selection(storeys(f, "storeys", groundAllowed), points, edges);
    }

    /** The crossings within a storey's extent. */
    List<Grid.Point> points(int storey) {
        List<Grid.Point> points = new ArrayList<>();
        for (int y = 0; y < grid.y().size(); y++) {
            for (int x = 0; x < grid.x().size(); x++) {
                points.add(new Grid.Point(x, y));
            }
        }
        points.removeIf(extents.get(max(0, storey)).negate());
        return points;
    }

    /** The bays within a storey's extent. */
    List<Grid.Edge> edges(int storey) {
        Set<Grid.Point> points = new LinkedHashSet<>(points(storey));
        return Arrays.stream(Axis.values())
                .flatMap(axis -> points.stream().map(point -> new Grid.Edge(axis, point)))
                .filter(edge -> points.contains(edge.end()))
                .toList();
    }

    double strength(int storey) {
        return strengths.get(max(0, storey));
    }

    private static List<Grid.Line> lines(Fields f, Set<String> names) {
        List<Grid.Line> lines = new ArrayList<>();
        for (String name : f.keys()) {
            if (!names.add(Quantity.plain(name))) {
                f.fault(name, "two grid lines are named " + name, "Give every line, in x and in y, its own name");
            }
            lines.add(new Grid.Line(name, f.number(name, Quantity.length(-100_000, 100_000))));
        }
        lines.sort(Comparator.comparingDouble(Grid.Line::at));
        for (int k = 1; k < lines.size(); k++) {
            double bay = lines.get(k).at() - lines.get(k - 1).at();
            if (bay < 50 || bay > 2000) {
                f.fault(
                        lines.get(k).name(),
                        "grid lines " + lines.get(k - 1).name() + " and "
                                + lines.get(k).name() + " are " + Quantity.show(bay) + " cm apart, outside 50 to 2000",
                        "Give each line's coordinate in cm, or with a unit, as in 4.5 m");
            }
        }
        if (lines.size() > MOST_LINES) {
            f.faults.add(
                    f.line(),
                    "there are more than " + MOST_LINES + " grid lines one way",
                    "Split the row at its joints");
        }
        return lines;
    }

    private void addStorey(Fields f, House.Storey storey) {
        if (storeyLines.putIfAbsent(storey.name(), f.line()) != null
                || Quantity.plain(storey.name()).equals(GROUND)) {
            f.fault(
                    "name",
                    "the storey name " + storey.name() + " is taken",
                    "Give each storey its own name, other than `ground`");
        }
        storeys.add(storey);
        strengths.add(f.number("fc", Materials.FC, Double.NaN));
        extents.add(between(f));
    }

    /** One pair of parallel lines, or a list of pairs. */
    private Predicate<Grid.Point> between(Fields f) {
        List<Tree> items = f.items("between");
        List<List<Tree>> pairs = !items.isEmpty() && items.stream().allMatch(Tree.Items.class::isInstance)
                ? items.stream().map(item -> ((Tree.Items) item).items()).toList()
                : f.has("between") ? List.of(items) : List.of();
        Predicate<Grid.Point> range = point -> true;
        for (List<Tree> pair : pairs) {
            List<Line> ends = pair.stream()
                    .flatMap(item -> line(f, "between", item).stream())
                    .toList();
            if (ends.size() == 2
                    && pair.size() == 2
                    && ends.get(0).axis() == ends.get(1).axis()) {
                range = range.and(point -> (point.index(ends.get(0).axis())
                                        - ends.get(0).index())
                                * (point.index(ends.get(0).axis()) - ends.get(1).index())
                        <= 0);
            } else if (ends.size() == pair.size()) {
                f.fault(
                        "between",
                        "`between` needs two parallel grid lines",
                        "Write it as in [A, C], or [[1, 2], [A, C]] for both ways");
            }
        }
        return range;
    }

    private Optional<Line> line(Fields f, String key, Tree item) {
        String text = f.text(key, item);
        Optional<Line> line =
                Optional.ofNullable(Fields.match(text, lines.keySet())).map(lines::get);
        if (line.isEmpty() && !text.isEmpty()) {
            f.faults.add(item.line(), "there is no grid line " + text, Fields.suggest(text, lines.keySet()));
        }
        return line;
    }

    /** A crossing as B-2, 2-B or B2. */
    private Optional<Grid.Point> point(Fields f, Tree item) {
        String text = Quantity.plain(f.text("at", item));
        List<Grid.Point> found = new ArrayList<>();
        for (int x = 0; x < grid.x().size(); x++) {
            for (int y = 0; y < grid.y().size(); y++) {
                String a = Quantity.plain(grid.x().get(x).name());
                String b = Quantity.plain(grid.y().get(y).name());
                if (List.of(b + "-" + a, a + "-" + b, b + a, a + b).contains(text)) {
                    found.add(new Grid.Point(x, y));
                }
            }
        }
        if (found.size() != 1 && !text.isEmpty()) {
            f.faults.add(
                    item.line(),
                    "`at` is \"" + f.text("at", item) + "\", which names no one crossing",
                    "Write it as in " + grid.name(new Grid.Point(0, 0)));
        }
        return found.stream().findFirst();
    }

    /** Names, and ranges such as 2F-4F. */
    List<Integer> storeys(Fields f, String key, boolean groundAllowed) {
        if (!f.has(key)) {
            return IntStream.range(0, storeys.size()).boxed().toList();
        }
        Set<Integer> chosen = new TreeSet<>();
        for (Tree item : f.items(key)) {
            String text = f.text(key, item);
            List<Integer> found = groundAllowed && Quantity.plain(text).equals(GROUND) ? List.of(-1) : range(text);
            if (found.isEmpty() && !text.isEmpty()) {
                f.faults.add(
                        item.line(),
                        "there is no storey " + text,
                        Fields.suggest("", storeyLines.keySet()) + "; or a range from a lower to a higher");
            }
            chosen.addAll(found);
        }
        return List.copyOf(chosen);
    }

    private List<Integer> range(String typed) {
        if (storey(typed) >= 0) {
            return List.of(storey(typed));
        }
        String text = typed.substring(0, min(typed.length(), 200)).replaceAll("\\.\\.|[~～–—－]", "-");
        for (int dash = text.indexOf('-'); dash >= 0; dash = text.indexOf('-', dash + 1)) {
            int from = storey(text.substring(0, dash));
            int to = storey(text.substring(dash + 1));
            if (from >= 0 && to >= from) {
                return IntStream.rangeClosed(from, to).boxed().toList();
            }
        }
        return List.of();
    }

    private int storey(String text) {
        List<String> names = storeys.stream().map(House.Storey::name).toList();
        String name = Fields.match(text, names);
        return name == null ? -1 : names.indexOf(name);
    }
}
