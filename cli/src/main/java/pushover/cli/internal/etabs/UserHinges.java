package pushover.cli.internal.etabs;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pushover.hinges.Backbone;
import pushover.solver.Hinge;

/** The hinges that a model defines and assigns. */
final class UserHinges {
    private static final Map<String, Hinge.Action> ACTIONS = Map.of(
            "P",
            Hinge.Action.N,
            "V2",
            Hinge.Action.VY,
            "V3",
            Hinge.Action.VZ,
            "M2",
            Hinge.Action.MY,
            "M3",
            Hinge.Action.MZ);
    private static final String RIGID =
            "only hinges in one force, with their points and scale factors, are supported; this one cannot yield";

    /** A hinge by its name in the file, at a distance from its line's first end in cm. */
    record Placed(String name, Hinge.Action action, Backbone backbone, double at) {}

    private final Script script;
    private final Map<String, Optional<Placed>> defined = new HashMap<>();

    UserHinges(Script script) {
        this.script = script;
        script.items("HINGE", 1);
        script.items("HINGEASSIGN", 2);
    }

    /** The statements that assign a hinge to a line, each as an item. */
    static List<Entry> assignments(Script script, Stick stick) {
        List<Entry> found = new ArrayList<>();
        stick.assign.each("HINGE", (statement, place) -> found.add(stick.assign.only(statement)));
        Optional.ofNullable(script.items("HINGEASSIGN", 2).get(stick.key()))
                .ifPresent(item -> item.statements.forEach(statement -> found.add(item.only(statement))));
        return found;
    }

    /** ETABS measures a hinge's place along the clear length. */
    List<Placed> on(Stick stick) {
        List<Placed> placed = new ArrayList<>();
        for (Entry one : assignments(script, stick)) {
            String name = one.has("HINGE") ? one.text("HINGE") : one.text("HINGEPROP");
            double share = one.number("RDISTANCE", Double.NaN);
            Optional<Placed> hinge = defined.computeIfAbsent(
                    Statement.key(name),
                    key -> Optional.ofNullable(script.items("HINGE", 1).get(key))
                            .flatMap(this::read));
            if (hinge.isEmpty() || !(share >= 0 && share <= 1)) {
                script.omit(one.line(), name.isEmpty() ? "HINGEASSIGN AUTOHINGETYPE" : "HINGE \"" + name + "\"", RIGID);
            } else {
                script.reportUnread(one.first(), 2);
                placed.add(new Placed(
                        name, hinge.get().action, hinge.get().backbone, stick.offsets[0] + share * stick.clear()));
            }
        }
        return placed;
    }

    private Optional<Placed> read(Entry item) {
        Hinge.Action action = ACTIONS.get(item.has("DOF") ? item.choice("DOF") : item.choice("TYPE"));
        String kind = item.choice("TYPE") + item.choice("CURVETYPE") + item.choice("BEHAVIOR");
        if (action == null || kind.matches(".*(CURVATURE|STRAIN|FORCE CONTROLLED).*")) {
            return Optional.empty();
        }
        List<Backbone.Point> positive = side(item, action, "", "P");
        List<Backbone.Point> negative = side(item, action, "-", "N");
        if (positive.isEmpty() || negative.isEmpty()) {
            return Optional.empty();
        }
        try {
            // ETABS's positive M2 compresses the +3 face, and our My the other.
            Backbone backbone = new Backbone(positive, negative);
            return Optional.of(new Placed(
                    item.use().name(), action, action == Hinge.Action.MY ? backbone.swapped() : backbone, 0));
        } catch (IllegalArgumentException e) {
            throw item.first().fault(item.name() + ": " + e.getMessage(), "Correct it in ETABS");
        }
    }

    /** Points B to E, after which the hinge carries nothing. A side that is not given mirrors the positive. */
    private List<Backbone.Point> side(Entry item, Hinge.Action action, String sign, String suffix) {
        ToDoubleFunction<String> scale =
                key -> abs(item.number(key + "SF" + suffix, item.number(key + "SFP", Double.NaN)));
        // TEASPA writes the scales of a shear hinge under a moment's names too.
        boolean asMoment = item.has("MOMENTSFP");
        double force = scale.applyAsDouble(asMoment ? "MOMENT" : "FORCE") * script.unit(1, action.isMoment() ? 1 : 0);
        double deformation =
                scale.applyAsDouble(asMoment ? "ROTATION" : "DISP") * (action.isMoment() ? 1 : script.length);
        List<Backbone.Point> points = new ArrayList<>();
        for (String letter : List.of("B", "C", "D", "E")) {
            Optional<double[]> point = point(item, sign + letter).or(() -> point(item, letter));
            if (point.isEmpty() || Double.isNaN(force + deformation)) {
                return List.of();
            }
            points.add(new Backbone.Point(
                    points.isEmpty() ? 0 : abs(point.get()[0]) * deformation, abs(point.get()[1]) * force));
        }
        points.add(new Backbone.Point(points.get(3).deformation(), 0));
        // Points beyond the first of no strength say nothing, and the hinge has failed there.
        while (points.size() > 1 && points.get(points.size() - 2).force() == 0) {
            points.remove(points.size() - 1);
        }
        return points.stream().distinct().toList();
    }

    /** As "B" 0 1, or in ETABS 9 as B "0 1". */
    private static Optional<double[]> point(Entry item, String letter) {
        for (Statement statement : item.statements) {
            int place = statement.find(letter, 2, false);
            if (place >= 0) {
                String[] pair = statement.word(place + 1).strip().split("\\s+", -1);
                return Optional.of(new double[] {
                    statement.number(pair[0]), pair.length > 1 ? statement.number(pair[1]) : statement.number(place + 2)
                });
            }
        }
        return Optional.empty();
    }
}
