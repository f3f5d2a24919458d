package pushover.cli.internal.report;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.Case;
import pushover.assessment.FloorMass;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Solid;
import pushover.cli.internal.text.Voice;
import pushover.hinges.Panel;
import pushover.solver.Vector;

/** Plans and elevations of a house as it is analysed. */
final class HouseDrawings {
    /** Plans are cut this far above the floor, cm: through windows, and over most sills. */
    private static final double CUT = 130;

    /** From the bottom of a drawing to its top. */
    private static final List<Solid.Kind> LAYERS = List.of(
            Solid.Kind.SLAB,
            Solid.Kind.BRICK_WALL,
            Solid.Kind.RC_WALL,
            Solid.Kind.CASING,
            Solid.Kind.BEAM,
            Solid.Kind.COLUMN,
            Solid.Kind.STEEL,
            Solid.Kind.RISING_BRACE,
            Solid.Kind.FALLING_BRACE);

    private final House house;
    private final Voice voice;
    private final List<Solid> solids;
    private final double height;

    HouseDrawings(House house, List<Solid> blocks, Voice voice) {
        this.house = house;
        this.voice = voice;
        solids = blocks.stream()
                .filter(solid -> LAYERS.contains(solid.kind()))
                .sorted(Comparator.comparingInt(solid -> LAYERS.indexOf(solid.kind())))
                .toList();
        height = house.top(house.storeys().size() - 1);
    }

    /** The house from outside, with the storeys of a push's mechanism marked. */
    Drawing portrait(Case result) {
        Axis axis = result.direction().axis();
        Canvas canvas = new Canvas(length(axis), height);
        solids.stream()
                .sorted(Comparator.comparingDouble(solid -> -solid.box().from(axis.other())))
                .forEach(solid ->
                        upright(canvas, solid, axis, solid.box().from(axis.other()) > near(axis) ? " far" : ""));
        double from = start(axis) - canvas.text;
        double to = start(axis) + length(axis) + canvas.text;
        for (int s = 0; s < house.storeys().size(); s++) {
            boolean fails = result.mechanism().storeys().contains(house.storeyName(s));
            double middle = (house.top(s - 1) + house.top(s)) / 2;
            if (fails) {
                canvas.rectangle("failing", from, house.top(s - 1), to, house.top(s));
                canvas.label(
                        "alarm",
                        to + canvas.text / 2,
                        middle,
                        1,
                        result.passes() ? voice.say("weakest") : voice.say("gives way"));
            }
            canvas.label(fails ? "alarm" : "", from - canvas.text / 2, middle, -1, house.storeyName(s));
        }
        canvas.line("ground", from - canvas.text, 0, to + canvas.text, 0);
        double centre = (from + to) / 2;
        double reach = 2 * canvas.text * result.direction().sense();
        double level = height + 1.2 * canvas.text;
        canvas.line(
                "arrow",
                centre - reach,
                level,
                centre + reach,
                level,
                centre + 0.7 * reach,
                level + 0.2 * reach,
                centre + reach,
                level,
                centre + 0.7 * reach,
                level - 0.2 * reach);
        canvas.label(
                "",
                centre + abs(reach) + canvas.text / 2,
                level,
                1,
                result.direction().label());
        return canvas.done(
                house.columns().isEmpty()
                        ? voice.say("The building, with the push")
                        : axis == Axis.X
                                ? voice.say("Seen from the street, with the worst push")
                                : voice.say("Seen from the side, with the worst push"));
    }

    /** Each storey, with the centres of mass and stiffness of the floor on top of it. */
    List<Drawing> plans(List<FloorMass> floors, List<Vector> stiffness) {
        List<Drawing> plans = new ArrayList<>();
        for (int s = 0; s < floors.size(); s++) {
            Canvas canvas = plan(s);
            FloorMass floor = floors.get(s);
            double size = canvas.text / 2;
            Vector centre = stiffness.get(s);
            canvas.circle("mass", floor.x(), floor.y(), size);
            canvas.line("stiffness", centre.x() - 1.4 * size, centre.y(), centre.x() + 1.4 * size, centre.y());
            canvas.line("stiffness", centre.x(), centre.y() - 1.4 * size, centre.x(), centre.y() + 1.4 * size);
            plans.add(canvas.done(voice.say(
                    "%s: %s. Mass at (%d, %d), stiffness at (%d, %d) %s",
                    floor.storey(),
                    voice.showForce(floor.weight()),
                    Math.round(voice.length(floor.x())),
                    Math.round(voice.length(floor.y())),
                    Math.round(voice.length(centre.x())),
                    Math.round(voice.length(centre.y())),
                    voice.lengthUnit())));
        }
        return plans;
    }

    /** The storeys in which anything is added. */
    List<Drawing> workedPlans() {
        return house.works().stream()
                .map(work -> work.spot().storey())
                .distinct()
                .sorted()
                .map(s -> plan(s).done(house.storeyName(s)))
                .toList();
    }

    /** Each grid line; those that look alike stand once. */
    List<Drawing> elevations() {
        Map<Drawing, List<String>> alike = new LinkedHashMap<>();
        for (Axis axis : Axis.values()) {
            for (Grid.Line line : house.grid().lines(axis.other())) {
                Canvas canvas = new Canvas(length(axis), height);
                dimensions(canvas, axis, -house.base().depth() - 1.8 * canvas.text, height);
                solids.stream()
                        .filter(solid -> solid.box().from(axis.other()) <= line.at()
                                && solid.box().to(axis.other()) >= line.at())
                        .forEach(solid -> upright(canvas, solid, axis, ""));
                canvas.line("ground", start(axis) - canvas.text, 0, start(axis) + length(axis) + canvas.text, 0);
                for (int s = 0; s < house.storeys().size(); s++) {
                    double middle = (house.top(s - 1) + house.top(s)) / 2;
                    canvas.label(
                            "", start(axis) - 1.2 * canvas.text, middle + 0.6 * canvas.text, -1, house.storeyName(s));
                    canvas.label(
                            "size",
                            start(axis) - 1.2 * canvas.text,
                            middle - 0.6 * canvas.text,
                            -1,
                            size(house.storeys().get(s).height()));
                }
                alike.computeIfAbsent(canvas.done(""), key -> new ArrayList<>()).add(line.name());
            }
        }
        return alike.entrySet().stream()
                .map(entry -> entry.getKey().captioned(voice.say("Line %a", String.join(", ", entry.getValue()))))
                .toList();
    }

    private Canvas plan(int storey) {
        Canvas canvas = new Canvas(length(Axis.X), length(Axis.Y));
        double cut = house.top(storey - 1) + CUT;
        for (boolean overhead : List.of(true, false)) {
            for (Solid solid : solids) {
                Solid.Box box = solid.box();
                boolean above = box.z0() > cut;
                boolean lintel = above && (solid.kind() == Solid.Kind.RC_WALL || solid.kind() == Solid.Kind.BRICK_WALL);
                if (solid.storey() == storey && above == overhead && !lintel) {
                    canvas.rectangle(
                            style(solid) + (above ? " over" : box.z1() <= cut ? " low" : ""),
                            box.x0(),
                            box.y0(),
                            box.x1(),
                            box.y1());
                }
            }
        }
        double front = start(Axis.Y);
        for (Slab.Balcony balcony : house.balconies()) {
            if (balcony.storey() == storey) {
                Solid.Box edge = Solid.Box.on(
                        house.grid(),
                        balcony.edge(),
                        new Panel.Span(0, house.grid().length(balcony.edge())),
                        0,
                        0,
                        0);
                boolean alongX = balcony.edge().axis() == Axis.X;
                canvas.rectangle(
                        "balcony",
                        edge.x0(),
                        edge.y0(),
                        edge.x1() + (alongX ? 0 : balcony.reach()),
                        edge.y1() + (alongX ? balcony.reach() : 0));
                front = min(front, alongX ? edge.y0() + balcony.reach() : front);
            }
        }
        dimensions(canvas, Axis.X, front - 1.8 * canvas.text, start(Axis.Y) + length(Axis.Y));
        List<Grid.Line> lines = house.grid().y();
        double left = start(Axis.X) - 1.2 * canvas.text;
        for (int k = 0; k < lines.size(); k++) {
            canvas.line(
                    "axis",
                    left + 0.3 * canvas.text,
                    lines.get(k).at(),
                    start(Axis.X) + length(Axis.X),
                    lines.get(k).at());
            canvas.label("", left, lines.get(k).at(), -1, lines.get(k).name());
            if (k > 0 && lines.get(k).at() - lines.get(k - 1).at() > 2 * canvas.text) {
                canvas.label(
                        "size",
                        left,
                        (lines.get(k).at() + lines.get(k - 1).at()) / 2,
                        -1,
                        size(lines.get(k).at() - lines.get(k - 1).at()));
            }
        }
        return canvas;
    }

    /** The lines that divide an axis, named below with the bays between them. */
    private void dimensions(Canvas canvas, Axis axis, double level, double top) {
        List<Grid.Line> lines = house.grid().lines(axis);
        for (int k = 0; k < lines.size(); k++) {
            canvas.line(
                    "axis",
                    lines.get(k).at(),
                    level + 0.8 * canvas.text,
                    lines.get(k).at(),
                    top);
            canvas.label("", lines.get(k).at(), level, 0, lines.get(k).name());
            if (k > 0 && lines.get(k).at() - lines.get(k - 1).at() > 4 * canvas.text) {
                canvas.label(
                        "size",
                        (lines.get(k).at() + lines.get(k - 1).at()) / 2,
                        level + 0.4 * canvas.text,
                        0,
                        size(lines.get(k).at() - lines.get(k - 1).at()));
            }
        }
    }

    private static void upright(Canvas canvas, Solid solid, Axis axis, String more) {
        Solid.Box box = solid.box();
        boolean rises = solid.kind() == Solid.Kind.RISING_BRACE;
        if (rises || solid.kind() == Solid.Kind.FALLING_BRACE) {
            canvas.line(
                    "brace", box.from(axis), rises ? box.z0() : box.z1(), box.to(axis), rises ? box.z1() : box.z0());
        } else {
            canvas.rectangle(style(solid) + more, box.from(axis), box.z0(), box.to(axis), box.z1());
        }
    }

    private static String style(Solid solid) {
        return !solid.method().isEmpty()
                ? "new"
                : switch (solid.kind()) {
                    case BRICK_WALL -> "brick";
                    case RC_WALL -> "wall";
                    case SLAB -> "slab";
                    default -> "frame";
                };
    }

    /** What begins beyond this is behind the nearest frame. */
    private double near(Axis axis) {
        return start(axis.other()) + 1;
    }

    private double start(Axis axis) {
        return house.grid().lines(axis).get(0).at();
    }

    private double length(Axis axis) {
        List<Grid.Line> lines = house.grid().lines(axis);
        return lines.get(lines.size() - 1).at() - start(axis);
    }

    private String size(double cm) {
        return Canvas.number(voice.length(cm));
    }
}
