package pushover.cli.internal.read;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.Verdict;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.search.Aim;
import pushover.assessment.search.Measure;
import pushover.hinges.Opening;
import pushover.hinges.Panel;

/** What a search may do and must achieve, from the `search` key of a house file and the command's flags. */
public final class SearchPlan {
    /** Left to jackets and portals at each side of a bay that is to stay clear, and the height that stays clear, cm. */
    private static final double MARGIN = 40;

    private static final double HEADROOM = 220;

    /** A coat this thin may reach into a door, cm. */
    private static final double COAT = 5;

    /** Each replaces the key of the same name if it is not empty. */
    record Flags(List<String> methods, List<String> clear, Optional<String> aim) {}

    private final House house;
    private final Plan plan;
    private final RetrofitEntries entries;
    private final Fields f;
    private final List<Measure> measures = new ArrayList<>();
    private final List<Solid.Box> clear = new ArrayList<>();
    private final Map<Grid.Edge, Set<Opening>> doors = new LinkedHashMap<>();

    /** Each method's entry, less its narrowing keys. */
    private final IdentityHashMap<Method, Tree> written = new IdentityHashMap<>();

    private final String aim;
    private final double strengthRatio;
    private final Optional<List<Integer>> targets;

    SearchPlan(House house, Fields root, Plan plan, RetrofitEntries entries, int shopfront, Flags flags) {
        this.house = house;
        this.plan = plan;
        this.entries = entries;
        f = root.optionalMap("search", "aim", "methods", "keep-clear", "storeys", "weak-storeys", "strength-ratio");
        aim = flags.aim().orElseGet(() -> f.assumedChoice("aim", "pass", "weak-storey"));
        strengthRatio = aim.equals("pass") ? 1 : f.assumed("strength-ratio", Quantity.ratio(0.5, 1.5), 0.9);
        targets = f.has("weak-storeys") ? Optional.of(plan.storeys(f, "weak-storeys", false)) : Optional.empty();
        items("keep-clear", flags.clear(), List.of("shopfront", "arcade")).forEach(item -> keepClear(item, shopfront));

        List<Tree> builtIn = ((Tree.Items) Documents.resource("measures.yaml", root.faults)).items();
        List<String> names =
                builtIn.stream().map(SearchPlan::methodOf).distinct().toList();
        List<Integer> storeys = plan.storeys(f, "storeys", false);
        for (Tree item : items(
                "methods",
                flags.methods(),
                names.stream().filter(name -> !name.startsWith("beam")).toList())) {
            String name = item instanceof Tree.Text text ? Fields.match(text.text(), names) : "";
            if (name == null) {
                root.faults.add(
                        item.line(),
                        "there are no sizes for a method " + ((Tree.Text) item).text(),
                        Fields.suggest(((Tree.Text) item).text(), names));
            } else {
                (name.isEmpty()
                                ? Stream.of(item)
                                : builtIn.stream()
                                        .filter(sized -> methodOf(sized).equals(name)))
                        .forEach(sized -> offer(sized, storeys));
            }
        }
        root.faults.throwIfAny();
    }

    public List<Measure> measures() {
        return List.copyOf(measures);
    }

    public List<Solid.Box> clear() {
        return List.copyOf(clear);
    }

    /** The aim, given the house as it stands. The weak storeys are by default those of its governing mechanism. */
    public Aim aim(Verdict existing) {
        if (aim.equals("pass")) {
            return new Aim.Pass();
        }
        List<Integer> weak = targets.orElseGet(() -> {
            List<Integer> failing = new Aim.Pass().storeys(existing.governing());
            List<Integer> chosen = failing.isEmpty() ? List.of(0) : failing.subList(0, 1);
            f.assume("weak-storeys", house.storeyName(chosen.get(0)));
            return chosen;
        });
        return new Aim.NoWeakStorey(weak, strengthRatio, existing.governing().ap() * (1 - 1e-9));
    }

    /** The entries that place this work, each as one line of YAML. */
    public List<String> entries(List<Work> works) {
        return EntryText.of(house, works, method -> requireNonNull(written.get(method)));
    }

    private List<Tree> items(String key, List<String> flag, List<String> usual) {
        if (flag.isEmpty() && !f.has(key)) {
            f.assume(key, String.join(" ", usual));
        }
        return flag.isEmpty() && f.has(key)
                ? f.items(key)
                : (flag.isEmpty() ? usual : flag)
                        .stream().<Tree>map(word -> new Tree.Text(0, word)).toList();
    }

    private void keepClear(Tree item, int shopfront) {
        List<Grid.Line> y = plan.grid.y();
        Tree entry = item;
        if (item instanceof Tree.Text word) {
            String ground = house.storeyName(0);
            switch (Quantity.plain(word.text())) {
                case "none" -> {
                    return;
                }
                case "arcade" -> {
                    plan.edges(0).stream()
                            .filter(edge -> edge.start().y() < shopfront)
                            .forEach(edge -> keepBay(0, edge));
                    return;
                }
                case "shopfront" ->
                    entry = Tree.map(word.line(), "line", y.get(shopfront).name(), "storeys", ground);
                default -> entry = Tree.map(word.line(), "line", word.text(), "storeys", ground);
            }
        }
        Fields kept =
                new Fields(entry, "an entry of keep-clear", f.faults, "storeys", "line", "between", "at", "openings");
        List<Opening> openings = Placements.openings(kept, new IdentityHashMap<>());
        List<Spot> spots = entries.spots(Methods.Target.BAYS, plan.select(kept, false));
        if (spots.isEmpty() && kept.sound()) {
            f.faults.add(
                    kept.line(),
                    "this entry applies nowhere",
                    "Check `line`, `between`, `at` and `storeys` against each other and the storeys' extent");
        }
        for (Spot spot : spots) {
            Grid.Edge edge = ((Spot.OfBay) spot).edge();
            if (openings.isEmpty()) {
                keepBay(spot.storey(), edge);
            } else {
                doors.computeIfAbsent(edge, key -> new LinkedHashSet<>()).addAll(openings);
                double face = face(spot.storey(), edge.start(), edge.axis());
                openings.forEach(door -> keep(
                        spot.storey(),
                        edge,
                        new Panel.Span(face + door.at() + COAT, face + door.end() - COAT),
                        door.sill(),
                        door.head()));
            }
        }
    }

    private void keepBay(int storey, Grid.Edge edge) {
        double from = face(storey, edge.start(), edge.axis()) + MARGIN;
        keep(
                storey,
                edge,
                new Panel.Span(
                        from, max(from + 1, plan.grid.length(edge) - face(storey, edge.end(), edge.axis()) - MARGIN)),
                0,
                HEADROOM);
    }

    private void keep(int storey, Grid.Edge edge, Panel.Span along, double sill, double head) {
        clear.add(Solid.Box.on(plan.grid, edge, along, 1, house.top(storey - 1) + sill, house.top(storey - 1) + head));
    }

    private double face(int storey, Grid.Point at, Axis axis) {
        return house.columns().stream()
                .filter(column -> column.storey() == storey && column.at().equals(at))
                .mapToDouble(column -> column.section().size(axis) / 2)
                .sum();
    }

    /** Offers an entry wherever it may go. A new wall leaves the doors that are to stay clear, and closes none. */
    private void offer(Tree entry, List<Integer> storeys) {
        boolean plainWall = methodOf(entry).equals("rc-wall") && !entry.has("openings");
        Set<Spot> opened = house.walls().stream()
                .filter(wall -> !wall.openings().isEmpty())
                .map(wall -> new Spot.OfBay(wall.storey(), wall.edge()))
                .collect(Collectors.toSet());
        Predicate<Spot> allowed = spot -> storeys.contains(spot.storey()) && !(plainWall && opened.contains(spot));
        add(entry, allowed);
        if (plainWall) {
            for (Set<Opening> openings : new LinkedHashSet<>(doors.values())) {
                List<Tree> items = openings.stream()
                        .<Tree>map(o -> Tree.map(
                                entry.line(),
                                "at",
                                Quantity.show(o.at()),
                                "sill",
                                Quantity.show(o.sill()),
                                "width",
                                Quantity.show(o.width()),
                                "height",
                                Quantity.show(o.height())))
                        .toList();
                add(
                        entry.with("openings", new Tree.Items(entry.line(), items)),
                        allowed.and(spot -> openings.equals(doors.get(((Spot.OfBay) spot).edge()))));
            }
        }
    }

    private void add(Tree entry, Predicate<Spot> allowed) {
        // What is assumed is said for the entries that are found, when they are read back.
        f.faults
                .quietly(() -> entries.entry(entry, "search"))
                .ifPresent(read -> read.method().ifPresent(method -> {
                    written.put(method, entry.without(RetrofitEntries.NARROWING));
                    measures.add(new Measure(
                            method, read.spots().stream().filter(allowed).toList()));
                }));
    }

    private static String methodOf(Tree entry) {
        return entry.only("method") instanceof Tree.Pairs map
                        && !map.pairs().isEmpty()
                        && map.pairs().get(0).value() instanceof Tree.Text name
                ? Quantity.plain(name.text())
                : "";
    }
}
