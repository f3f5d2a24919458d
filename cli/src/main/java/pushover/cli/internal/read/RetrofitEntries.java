package pushover.cli.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pushover.assessment.Comparison;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.AddedColumn;
import pushover.assessment.retrofit.Alternative;

/** Turns entries of retrofit into work at places. */
final class RetrofitEntries {
    static final List<String> NARROWING = List.of("storeys", "line", "between", "at");
    private static final String NONE = "none";

    /** An entry's method, or none to take work away; and the spots that its narrowing keys leave. */
    record Entry(Fields fields, Optional<Method> method, List<Spot> spots) {}

    /** An alternative, and the line of the entry that placed each work. */
    record Read(Alternative alternative, int line, Map<Work, Integer> lines) {}

    private final House house;
    private final Plan plan;
    private final Materials materials;
    private final Faults faults;

    RetrofitEntries(House house, Plan plan, Materials materials, Faults faults) {
        this.house = house;
        this.plan = plan;
        this.materials = materials;
        this.faults = faults;
    }

    /** One alternative of a map of them. A later entry replaces an earlier at the same member, unless it says `add`. */
    Read alternative(Fields all, String name) {
        if (Quantity.plain(name).equals(Comparison.EXISTING) || name.isEmpty()) {
            all.fault(name, "an alternative needs a name other than `existing`", "Rename it");
        }
        if (all.items(name).isEmpty()) {
            all.fault(name, "the alternative has no entries", "Give it one, such as {method: cfrp-wrap, plies: 2}");
        }
        Map<Spot, List<Work>> placed = new LinkedHashMap<>();
        Map<Work, Integer> lines = new HashMap<>();
        for (Tree item : all.items(name)) {
            entry(item, name).ifPresent(entry -> {
                Fields f = entry.fields();
                if (entry.method().isEmpty()) {
                    entry.spots().forEach(placed::remove);
                    return;
                }
                boolean adds = f.has("add") && f.choice("add", "false", "true").equals("true");
                List<Work> works =
                        Alternative.where(withNewColumns(placed), entry.method().get(), entry.spots());
                if (works.isEmpty()) {
                    faults.add(
                            f.line(),
                            "this entry applies nowhere",
                            "Check `line`, `between`, `at` and `storeys`, and that what it works on is there");
                }
                for (Work work : works) {
                    List<Work> there = placed.computeIfAbsent(work.spot(), key -> new ArrayList<>());
                    if (!adds) {
                        there.forEach(
                                old -> f.assume("add", "false, so it replaces the work of line " + lines.get(old)));
                        there.clear();
                    }
                    there.add(work);
                    lines.put(work, f.line());
                }
            });
        }
        return new Read(
                new Alternative(
                        name, placed.values().stream().flatMap(List::stream).toList()),
                all.line(name),
                lines);
    }

    /** Empty after a fault. {@code owner} says in messages whose entry it is. */
    Optional<Entry> entry(Tree tree, String owner) {
        Fields named = new Fields(tree.only("method"), "an entry of " + owner, faults, "method");
        String name = named.choice(
                "method",
                Stream.concat(Methods.ALL.keySet().stream(), Stream.of(NONE)).toArray(String[]::new));
        if (!named.sound()) {
            return Optional.empty();
        }
        Optional<Methods.Reader> reader = Optional.ofNullable(Methods.ALL.get(name));
        Stream<String> own = reader.stream().flatMap(it -> Arrays.stream(("add " + it.keys()).split(" ")));
        Fields f = new Fields(
                tree,
                name + " in " + owner,
                faults,
                Stream.of(Stream.of("method"), NARROWING.stream(), own)
                        .flatMap(keys -> keys)
                        .toArray(String[]::new));
        Plan.Selection selection = plan.select(f, false);
        if (reader.isEmpty()) {
            List<Spot> spots = Stream.of(
                            Methods.Target.COLUMNS, Methods.Target.BEAMS, Methods.Target.BAYS, Methods.Target.FLOORS)
                    .flatMap(target -> spots(target, selection).stream())
                    .toList();
            return f.sound() ? Optional.of(new Entry(f, Optional.empty(), spots)) : Optional.empty();
        }
        Methods.Target target = reader.get().target() != Methods.Target.EITHER
                ? reader.get().target()
                : f.has("at") ? Methods.Target.COLUMNS : Methods.Target.BAYS;
        return f.build("method", "Change the entry", reader.get().read().apply(new Methods(f, materials)))
                .map(method -> new Entry(f, Optional.of(method), spots(target, selection)));
    }

    List<Spot> spots(Methods.Target target, Plan.Selection selection) {
        List<Spot> spots = new ArrayList<>();
        for (int storey : selection.storeys()) {
            Stream<Grid.Point> points = plan.points(storey).stream();
            Stream<Grid.Edge> edges = plan.edges(storey).stream().filter(selection.edges());
            Stream<Spot> found = switch (target) {
                case COLUMNS -> points.filter(selection.points()).map(at -> new Spot.OfColumn(storey, at));
                case FLOORS -> points.filter(selection::coversCell).map(at -> new Spot.OfFloor(storey, at));
                case BEAMS -> edges.map(edge -> new Spot.OfBeam(storey, edge));
                case BAYS, EITHER -> edges.map(edge -> new Spot.OfBay(storey, edge));
            };
            found.forEach(spots::add);
        }
        return spots;
    }

    /** The house with the columns that earlier entries add at crossings, between which later work can then stand. */
    private House withNewColumns(Map<Spot, List<Work>> placed) {
        List<Work> columns = placed.values().stream()
                .flatMap(List::stream)
                .filter(work -> work.method() instanceof AddedColumn && work.spot() instanceof Spot.OfColumn)
                .toList();
        House with = house.with(columns);
        return columns.isEmpty() || !Evaluation.check(with).isEmpty() ? house : with;
    }
}
