package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.Survey;
import pushover.hinges.BarSize;
import pushover.hinges.internal.ConcreteCode;

/** Spread footings (18.10.2, with the shear of 22.5 and 22.6) and piles (18.10.5). */
final class FoundationRules {
    private FoundationRules() {}

    static void footing(Checker c, Survey.Post post, Forces forces) {
        double load = max(forces.gravity(post::load), forces.most(post::load));
        DoubleSupplier d = () -> c.number(Detail.THICKNESS) - c.number(Detail.COVER) - c.diameter(Detail.MESH);
        DoubleSupplier pressure = () -> load / (c.size(Detail.SIZE, 0) * c.size(Detail.SIZE, 1));
        Checker shaken = c.under(forces);
        for (Axis axis : Axis.values()) {
            int along = axis == Axis.X ? 0 : 1;
            // The column's moment, spread over the base, raises the pressure on one side. A footing has no size effect.
            shaken.atLeast(
                    c.clause("4.4.1", "22.5.5.1"),
                    "one-way shear strength of footing",
                    "kgf",
                    () -> (pressure.getAsDouble() * c.size(Detail.SIZE, 1 - along)
                                    + 6
                                            * forces.largest(state -> post.moment(axis, state))
                                            / pow(c.size(Detail.SIZE, along), 2))
                            * max(0, (c.size(Detail.SIZE, along) - post.size(axis)) / 2 - d.getAsDouble()),
                    () -> 0.75
                            * c.size(Detail.SIZE, 1 - along)
                            * d.getAsDouble()
                            * (c.isNew()
                                    ? ConcreteCode.shearStress(
                                            c.number(Detail.FC), 0, c.perLength(Detail.MESH) / d.getAsDouble(), 1)
                                    : ConcreteCode.oldShearStress(c.number(Detail.FC), 0)));
        }
        double x = post.size(Axis.X);
        double y = post.size(Axis.Y);
        DoubleSupplier perimeter = () -> 2 * (x + y) + 4 * d.getAsDouble();
        shaken.atLeast(
                c.clause("22.6.5.2"),
                "two-way shear strength of footing",
                "kgf",
                () -> max(0, load - pressure.getAsDouble() * (x + d.getAsDouble()) * (y + d.getAsDouble())),
                () -> 0.75
                        * perimeter.getAsDouble()
                        * d.getAsDouble()
                        * ConcreteCode.punchingStress(
                                c.number(Detail.FC),
                                max(x, y) / min(x, y),
                                40 * d.getAsDouble() / perimeter.getAsDouble(),
                                1));
        dowels(c, post);
        if (forces.least(post::load) < 0) {
            c.atLeast(
                    c.clause("18.10.2.4"),
                    "top bars of a footing that is pulled",
                    "",
                    () -> 0.002,
                    () -> c.perLength(Detail.TOP_MESH) / c.number(Detail.THICKNESS));
        } else {
            shaken.atLeast(
                    c.clause("18.10.2.4"), "least load on footing", "kgf", () -> 0, () -> forces.least(post::load));
        }
    }

    private static void dowels(Checker c, Survey.Post post) {
        c.atLeast(
                c.clause("18.10.2.1"),
                "anchorage of column's bars in footing",
                "cm",
                () -> ConcreteCode.hookLength(c.number(Detail.FC), Steel.fy(post.bars()), Steel.thickest(post.bars())),
                () -> c.number(Detail.EMBEDMENT));
        c.is(c.clause("18.10.2.2"), "hooks turn under the column", () -> c.word(Detail.HOOKS_TURN), "inward");
        c.when(
                c.clause("18.10.2.3"),
                "spacing of hoops within footing",
                () -> min(c.size(Detail.SIZE, 0) - post.size(Axis.X), c.size(Detail.SIZE, 1) - post.size(Axis.Y))
                        < c.number(Detail.THICKNESS),
                () -> c.atMost(
                        c.clause("18.10.2.3"),
                        "spacing of hoops within footing",
                        "cm",
                        () -> ColumnRules.closeSpacing(post, c.isNew()),
                        () -> c.spacing(Detail.TIES)));
    }

    /** A round pile. */
    static void pile(Checker c) {
        c.is(c.clause("18.10.5.4"), "hooks of hoops", () -> c.word(Detail.HOOKS), "135");
        if (c.isNew()) {
            c.when("18.10.5", "rules for piles", () -> c.word(Detail.TYPE).equals("prestressed"), () -> prestressed(c));
            if (c.has(Detail.TYPE) && !c.word(Detail.TYPE).equals("prestressed")) {
                reinforced(c, c.word(Detail.TYPE).equals("precast"));
            }
            return;
        }
        c.atLeast(
                "15.10.4.3",
                "confined length of pile",
                "cm",
                () -> max(5 * c.number(Detail.DIAMETER), 180),
                () -> c.number(Detail.END_ZONE));
        c.atMost(
                "15.10.4.3",
                "spacing of hoops at the pile's head",
                "cm",
                () -> closeSpacing(c),
                () -> c.spacing(Detail.TIES));
        c.atLeast(
                "15.10.4.3",
                "volume of hoops at the pile's head",
                "",
                () -> max(0.12, 0.45 * (pow(c.number(Detail.DIAMETER) / core(c), 2) - 1)) * strengths(c),
                () -> volume(c, Detail.TIES));
    }

    private static void reinforced(Checker c, boolean precast) {
        String clause = precast ? "18.10.5.10.2" : "18.10.5.7.1";
        DoubleSupplier diameter = () -> c.number(Detail.DIAMETER);
        BooleanSupplier soft = () -> c.word(Detail.GROUND_CLASS).equals("3");
        c.atLeast(
                clause,
                "bar ratio of pile",
                "",
                () -> precast ? 0.01 : 0.005,
                () -> Steel.area(c.bars(Detail.BARS)) / area(c));
        c.atLeast(
                clause,
                "reinforced length of pile",
                "cm",
                () -> soft.getAsBoolean()
                        ? c.number(Detail.LENGTH)
                        : min(
                                c.number(Detail.LENGTH),
                                max(c.number(Detail.LENGTH) / 2, max(305, 3 * diameter.getAsDouble()))),
                () -> c.number(Detail.BAR_LENGTH));
        c.atLeast(
                clause,
                "confined length of pile",
                "cm",
                () -> (soft.getAsBoolean() ? 7 : 3) * diameter.getAsDouble(),
                () -> c.number(Detail.END_ZONE));
        c.atLeast(
                clause,
                "diameter of hoops",
                "cm",
                () -> (diameter.getAsDouble() > 50 ? BarSize.D13 : BarSize.D10).diameter(),
                () -> min(c.diameter(Detail.TIES), c.diameter(Detail.MIDDLE_TIES)));
        c.atMost(
                clause,
                "spacing of hoops at the pile's head",
                "cm",
                () -> closeSpacing(c),
                () -> c.spacing(Detail.TIES));
        c.atLeast(
                clause,
                "volume of hoops at the pile's head",
                "",
                () -> (soft.getAsBoolean() ? 0.12 : 0.06) * strengths(c),
                () -> volume(c, Detail.TIES));
        c.atMost(
                clause,
                "spacing of hoops down the pile",
                "cm",
                () -> min(12 * Steel.thinnest(c.bars(Detail.BARS)), min(diameter.getAsDouble() / 2, precast ? 15 : 30)),
                () -> c.spacing(Detail.MIDDLE_TIES));
    }

    /** Its `bars` stand for its strands, by their diameter. */
    private static void prestressed(Checker c) {
        String clause = "18.10.5.10.3";
        DoubleSupplier load = () -> c.number(Detail.COMPRESSION) / (c.number(Detail.FC) * area(c));
        DoubleSupplier needed = () -> min(0.2, 0.06 * (2.8 + 2.3 * load.getAsDouble())) * strengths(c);
        c.atLeast(
                clause,
                "confined length of pile",
                "cm",
                () -> min(c.number(Detail.LENGTH), 1065),
                () -> c.number(Detail.END_ZONE));
        c.atMost(
                clause,
                "spacing of hoops at the pile's head",
                "cm",
                () -> min(0.2 * c.number(Detail.DIAMETER), min(6 * Steel.thinnest(c.bars(Detail.BARS)), 15)),
                () -> c.spacing(Detail.TIES));
        c.atLeast(clause, "volume of hoops at the pile's head", "", needed, () -> volume(c, Detail.TIES));
        c.atLeast(
                clause,
                "volume of hoops down the pile",
                "",
                () -> needed.getAsDouble() / 2,
                () -> volume(c, Detail.MIDDLE_TIES));
        c.atMost(clause, "spacing of hoops down the pile", "cm", () -> 15, () -> c.spacing(Detail.MIDDLE_TIES));
        c.atMost("18.10.5.10.4", "axial load ratio of pile", "", () -> 0.4, load);
    }

    private static double closeSpacing(Checker c) {
        return min(c.number(Detail.DIAMETER) / 4, min(Steel.againstBuckling(c.bars(Detail.BARS), c.isNew()), 15));
    }

    private static double area(Checker c) {
        return Math.PI * pow(c.number(Detail.DIAMETER), 2) / 4;
    }

    private static double core(Checker c) {
        return c.number(Detail.DIAMETER) - 2 * c.number(Detail.COVER);
    }

    /** f'c/fyt. */
    private static double strengths(Checker c) {
        return c.number(Detail.FC) / min(7000, FloorRules.fyt(c));
    }

    /** ρs. */
    private static double volume(Checker c, Detail hoops) {
        return 4 * c.perLength(hoops) / core(c);
    }
}
