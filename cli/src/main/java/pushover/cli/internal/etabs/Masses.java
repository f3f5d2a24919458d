package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Load;
import pushover.solver.Vector;

/** The rigid floors of a model, and its mass, which moves in plan only. Masses are given as weights, in kgf. */
final class Masses {
    /** As ETABS takes it, cm/s². */
    static final double GRAVITY = 980.665;

    /** With more joints than this that have a mass of their own, the modes would take minutes. */
    private static final int MOST = 600;

    /**
     * A diaphragm on one level, or a joint that has none.
     *
     * @param node at its centre of mass
     * @param polar the moment of its weight about that centre, kgf·cm²
     */
    record Lump(String name, int level, String node, Vector centre, double weight, double polar, List<Joint> joints) {}

    final List<Lump> floors = new ArrayList<>();

    /** All that can move. */
    final List<Lump> lumps = new ArrayList<>();

    /** Of the whole model, with what rests on its supports. */
    final double weight;

    private final Map<Joint, double[]> weights = new LinkedHashMap<>();

    Masses(Script script, Storeys storeys, Patterns patterns, PointAssigns points, Areas areas, Assembly assembly) {
        source(script, patterns, points);
        weight = weights.values().stream().mapToDouble(one -> one[0]).sum();
        weights.keySet().removeAll(points.held);
        Map<Joint, String> named = areas.diaphragms(storeys.joints());
        named.putAll(points.diaphragms);
        named.values().removeIf(name -> name.equals("DISCONNECTED"));
        Map<Integer, Map<String, List<Joint>>> levels = new TreeMap<>();
        named.forEach((joint, name) -> levels.computeIfAbsent(level(joint, storeys), key -> new TreeMap<>())
                .computeIfAbsent(name, key -> new ArrayList<>())
                .add(joint));
        levels.values()
                .removeIf(level -> level.values().stream().flatMap(List::stream).anyMatch(points.held::contains));
        levels.forEach((level, groups) -> joinUnnamed(script, level, groups, areas));
        IdentityHashMap<List<Joint>, List<Joint>> carried = new IdentityHashMap<>();
        Map<Joint, List<Joint>> groupOf = new LinkedHashMap<>();
        levels.values()
                .forEach(groups -> groups.values().forEach(group -> group.forEach(joint -> groupOf.put(joint, group))));
        weights.forEach((joint, own) -> {
            // What hangs between floors moves with the nearest.
            Optional<List<Joint>> group = Optional.ofNullable(groupOf.get(joint))
                    .or(() -> groupOf.keySet().stream()
                            .filter(other -> abs(other.at().z() - joint.at().z()) < 200)
                            .min(Comparator.comparingDouble(
                                    other -> other.at().minus(joint.at()).length()))
                            .map(groupOf::get));
            if (group.isPresent()) {
                carried.computeIfAbsent(group.get(), key -> new ArrayList<>()).add(joint);
            } else if (own[0] > 1e-9) {
                lumps.add(new Lump("", joint.level(), assembly.node(joint), joint.at(), own[0], 0, List.of()));
            }
        });
        if (lumps.size() > MOST) {
            throw script.faults.fatal(
                    1, "more than " + MOST + " joints have mass and no rigid floor", "Assign diaphragms in ETABS");
        }
        levels.forEach((level, groups) -> groups.forEach((name, joints) -> floors.add(lump(
                name,
                level,
                storeys.name(level) + " floor" + (groups.size() > 1 ? " " + name : ""),
                joints,
                carried.getOrDefault(joints, List.of())))));
        floors.forEach(floor -> assembly.node(floor.node(), floor.centre()));
        lumps.addAll(floors);
    }

    List<Frame.Diaphragm> diaphragms(Assembly assembly) {
        return floors.stream()
                .map(floor -> new Frame.Diaphragm(
                        floor.node(),
                        floor.joints().stream().map(assembly::node).toList()))
                .toList();
    }

    List<Load> masses() {
        return lumps.stream()
                .flatMap(lump -> Stream.of(
                        new Load(lump.node(), Dof.UX, lump.weight() / GRAVITY),
                        new Load(lump.node(), Dof.UY, lump.weight() / GRAVITY),
                        new Load(lump.node(), Dof.RZ, lump.polar() / GRAVITY)))
                .filter(mass -> mass.value() > 0)
                .toList();
    }

    /** That of the nearest floor, for a joint may have been named from the storey above. */
    private static int level(Joint joint, Storeys storeys) {
        return joint.level() > 0
                        && abs(storeys.z(joint.level() - 1) - joint.at().z()) < 1
                ? joint.level() - 1
                : joint.level();
    }

    private void source(Script script, Patterns patterns, PointAssigns points) {
        Map<String, Double> factors = new LinkedHashMap<>();
        Entry options = script.whole("MASSOPTIONS");
        options.each(
                "LOAD",
                (statement, place) -> factors.merge(
                        Statement.key(statement.word(place)),
                        options.only(statement).number("FACTOR"),
                        Double::sum));
        boolean loads = options.choice("SOURCE").matches(".*(LOADS|BOTH).*");
        boolean elements = !options.choice("SOURCE").equals("LOADS");
        boolean added = elements;
        List<Statement> terms = script.all("MASSSOURCELOAD");
        Optional<Entry> source = script.items("MASSSOURCE", 1).values().stream()
                .max(Comparator.comparing(item -> item.yes("ISDEFAULT")));
        if (source.isPresent()) {
            terms.stream()
                    .filter(term -> term.word(1).equalsIgnoreCase(source.get().name()))
                    .forEach(term -> factors.merge(Statement.key(term.word(2)), term.number(3), Double::sum));
            loads = source.get().yes("INCLUDELOADS");
            elements = source.get().yes("INCLUDEELEMENTS");
            added = source.get().yes("INCLUDEADDEDMASS");
            if (source.get().yes("INCLUDEMOVE")) {
                script.omit(source.get().line(), "MASSSOURCE INCLUDEMOVE", Omission.LEFT_OUT);
            }
        }
        patterns.of(loads ? factors : Map.of(), elements ? 1 : 0)
                .lumped()
                .forEach((joint, force) -> weights.put(joint, new double[] {-force[2], 0}));
        if (added) {
            points.masses.forEach((joint, mass) ->
                    weights.merge(joint, mass, (one, other) -> new double[] {one[0] + other[0], other[1]}));
        }
    }

    /** A floor with no diaphragm is rigid too: with the level's diaphragm, if that is its only one. */
    private static void joinUnnamed(Script script, int level, Map<String, List<Joint>> groups, Areas areas) {
        for (String name : groups.keySet()) {
            Optional.ofNullable(script.items("DIAPHRAGM", 1).get(name))
                    .filter(item -> item.choice("TYPE").startsWith("SEMI"))
                    .ifPresent(item -> script.omit(item.line(), "DIAPHRAGM SEMIRIGID", "it is taken as rigid in plan"));
        }
        if (groups.size() == 1 && groups.containsKey("")) {
            areas.decks.values().stream()
                    .filter(deck -> deck.level() == level)
                    .limit(1)
                    .forEach(deck -> script.omit(
                            deck.assign().line(), "AREAASSIGN", "a floor with no diaphragm is taken as rigid in plan"));
        } else if (groups.size() == 2 && groups.containsKey("")) {
            List<Joint> loose = requireNonNull(groups.remove(""));
            groups.values().forEach(group -> group.addAll(loose));
        }
    }

    private Lump lump(String name, int level, String node, List<Joint> joints, List<Joint> carried) {
        ToDoubleFunction<ToDoubleFunction<Vector>> sum = term -> carried.stream()
                .mapToDouble(joint -> requireNonNull(weights.get(joint))[0] * term.applyAsDouble(joint.at()))
                .sum();
        double total = sum.applyAsDouble(at -> 1);
        Vector any = joints.get(0).at();
        Vector centre = total > 0
                ? new Vector(sum.applyAsDouble(Vector::x) / total, sum.applyAsDouble(Vector::y) / total, any.z())
                : any;
        double polar = sum.applyAsDouble(at -> pow(at.x() - centre.x(), 2) + pow(at.y() - centre.y(), 2))
                + carried.stream()
                        .mapToDouble(joint -> requireNonNull(weights.get(joint))[1])
                        .sum();
        return new Lump(name, level, node, centre, total, polar, joints);
    }
}
