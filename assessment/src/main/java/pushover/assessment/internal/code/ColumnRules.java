package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import pushover.assessment.check.Detail;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.Survey;
import pushover.hinges.BarSize;
import pushover.hinges.Column;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.ConcreteCode;

/** Columns of a special moment frame (18.4; the old 15.5). */
final class ColumnRules {
    private final Checker c;
    private final Checker shaken;
    private final Inspection inspection;
    private final Survey.Post post;
    private final Column any;
    private final double fc;
    private final double area;
    private final double least;
    private final double most;

    ColumnRules(Inspection inspection, Survey.Post post) {
        this.inspection = inspection;
        this.post = post;
        c = inspection.checker(post.name(), post.detailed());
        shaken = c.under(inspection.forces());
        any = post.along(Axis.X);
        fc = any.section().concrete().fc();
        area = any.section().area();
        least = inspection.forces().least(post::load);
        most = inspection.forces().most(post::load);
    }

    void check() {
        MaterialRules.check(c, any.section().concrete(), post.bars(), any.ties().bar());
        size();
        barRatio();
        MaterialRules.splices(
                c,
                c.clause("18.4.4.3"),
                () -> Double.isFinite(any.details().lap()) ? "ends" : c.word(Detail.SPLICE),
                this::closeSpacing);
        tieDetails();
        spacing();
        for (Axis axis : Axis.values()) {
            confinement(
                    c,
                    c.clause("15.5.4.1", "18.4.5.4"),
                    "area of hoops",
                    post,
                    axis,
                    1,
                    () -> post.along(axis).ties().area()
                            / post.along(axis).ties().spacing());
        }
        if (c.isNew()) {
            heavyLoad();
            biaxialShear();
        }
        post.bending().forEach(this::capacityShear);
        underWall();
    }

    /**
     * Ash/(s·bc) of the legs along an axis, or ρs of round hoops; {@code perLength} is their area over their spacing.
     */
    static void confinement(
            Checker c,
            String clause,
            String rule,
            Survey.Post post,
            Axis axis,
            double share,
            DoubleSupplier perLength) {
        Column column = post.along(axis);
        double fc = column.section().concrete().fc();
        double fyt = column.ties().bar().fy();
        double core = post.core(Axis.X) * post.core(Axis.Y) / (post.size(Axis.X) * post.size(Axis.Y));
        if (column.details().round()) {
            c.atLeast(
                    clause,
                    rule,
                    "",
                    () -> share * max(0.45 * (1 / core - 1), 0.12) * fc / fyt,
                    () -> 2 * perLength.getAsDouble() / column.ties().share() / post.core(axis));
        } else {
            c.atLeast(
                    clause,
                    rule,
                    "",
                    () -> share * ConcreteCode.confinement(fc, fyt, core),
                    () -> perLength.getAsDouble() / post.core(axis.other()));
        }
    }

    /** Within lo of an end. */
    static double closeSpacing(Survey.Post post, boolean isNew) {
        return min(
                min(post.size(Axis.X), post.size(Axis.Y)) / 4,
                min(Steel.againstBuckling(post.bars(), isNew), Steel.s0(post.hx())));
    }

    private double closeSpacing() {
        return closeSpacing(post, c.isNew());
    }

    private void size() {
        double narrow = min(post.size(Axis.X), post.size(Axis.Y));
        c.atLeast(c.clause("15.5.2", "18.4.2"), "least side of column", "cm", () -> 30, () -> narrow);
        c.atLeast(
                c.clause("15.5.2", "18.4.2"),
                "ratio of column's sides",
                "",
                () -> 0.4,
                () -> narrow / max(post.size(Axis.X), post.size(Axis.Y)));
    }

    private void barRatio() {
        double ratio =
                any.section().layers().stream().mapToDouble(Section.Layer::area).sum() / area;
        c.atLeast(c.clause("18.4.4.1"), "least bar ratio of column", "", () -> 0.01, () -> ratio);
        c.atMost(c.clause("18.4.4.1"), "greatest bar ratio of column", "", () -> 0.06, () -> ratio);
        if (any.details().round()) {
            c.atLeast(
                    c.clause("18.4.4.2"),
                    "bars in a round column",
                    "",
                    () -> 6,
                    () -> post.bars().size());
        }
    }

    private void tieDetails() {
        String clause = c.clause("15.5.4.3", "18.4.5.2");
        c.is(clause, "hooks of hoops", () -> any.seismicHooks() ? "135" : "90", "135");
        c.atLeast(
                c.clause("25.7.2.2"),
                "diameter of hoops",
                "cm",
                () -> (Steel.thickest(post.bars()) > BarSize.D32.diameter() ? BarSize.D13 : BarSize.D10).diameter(),
                any.ties().bar().size()::diameter);
        c.atMost(c.clause("18.4.5.7"), "cover without further ties", "cm", () -> 10, any::cover);
        if (!any.details().round()) {
            c.atMost(clause, "distance between legs", "cm", () -> 35, post::hx);
            for (Axis axis : Axis.values()) {
                c.atLeast(
                        c.clause("25.7.2.3"),
                        "legs that hold the bars",
                        "",
                        () -> Inspection.legsNeeded(
                                post.inFace(axis),
                                post.core(axis.other())
                                        - 2 * any.ties().bar().size().diameter(),
                                Steel.thickest(post.bars()),
                                false),
                        post.along(axis).ties()::legs);
            }
        }
    }

    private void spacing() {
        double height = max(post.along(Axis.X).clearHeight(), post.along(Axis.Y).clearHeight());
        c.atMost(
                c.clause("15.5.4.2", "18.4.5.3"),
                "spacing of hoops at the ends",
                "cm",
                this::closeSpacing,
                any.ties()::spacing);
        c.atLeast(
                c.clause("18.4.5.1"),
                "length with close hoops",
                "cm",
                () -> min(height / 2, max(max(post.size(Axis.X), post.size(Axis.Y)), max(height / 6, 45))),
                () -> c.number(Detail.END_ZONE));
        c.atMost(
                c.clause("15.5.3", "18.4.5.5"),
                "spacing of hoops in the middle",
                "cm",
                () -> min(15, Steel.againstBuckling(post.bars(), c.isNew())),
                () -> c.spacing(Detail.MIDDLE_TIES));
    }

    /** What a heavy load or strong concrete adds. */
    private void heavyLoad() {
        if (most <= 0.3 * area * fc && fc <= 700) {
            shaken.atMost(
                    "18.4.5.4", "load for which plain confinement does", "kgf", () -> 0.3 * area * fc, () -> most);
            return;
        }
        double pressure =
                max(1, fc / 1750 + 0.6) * most / (any.ties().bar().fy() * post.core(Axis.X) * post.core(Axis.Y));
        int held = 2
                        * (post.along(Axis.X).ties().legs()
                                + post.along(Axis.Y).ties().legs())
                - 4;
        for (Axis axis : Axis.values()) {
            SpacedBars ties = post.along(axis).ties();
            double ratio = ties.area() / ties.share() / (ties.spacing() * post.core(axis.other()));
            boolean round = any.details().round();
            shaken.atLeast(
                    "18.4.5.4",
                    "area of hoops under heavy load",
                    "",
                    () -> round ? 0.35 * pressure * 4 / Math.PI : 0.2 * held / (held - 2) * pressure,
                    () -> round ? 2 * ratio : ratio);
            if (!round) {
                c.atLeast("18.4.5.2", "legs that hold every bar", "", () -> post.inFace(axis), ties::legs);
                c.atMost("18.4.5.2", "distance between legs under heavy load", "cm", () -> 20, post::hx);
            }
        }
    }

    private void capacityShear(Axis axis) {
        Column column = post.along(axis);
        double moment = IntStream.rangeClosed(0, 4)
                .mapToDouble(k -> Steel.probable(column.section(), least + k * (most - least) / 4))
                .max()
                .orElseThrow();
        // The ends that walls or the ground hold reach their own Mpr.
        boolean free = post.at().isPresent() && column.clearHeight() >= inspection.clearHeight(post) - 1;
        double ends = free
                ? min(moment, inspection.fromBeams(post.storey(), post, axis))
                        + min(moment, inspection.fromBeams(post.storey() - 1, post, axis))
                : 2 * moment;
        double ve = max(ends / column.clearHeight(), shear(axis));
        shaken.atLeast(
                c.clause("18.4.6.1"),
                "shear strength of column at Mpr",
                "kgf",
                () -> ve,
                () -> strength(axis, column.ties(), least >= area * fc / 20));
        shaken.atLeast(
                c.clause("4.4.1", "22.5.5.1"),
                "shear strength in the middle",
                "kgf",
                () -> ve,
                () -> strength(axis, Inspection.middle(c, column.ties()), true));
    }

    private void biaxialShear() {
        double[] use = post.bending().stream()
                .mapToDouble(
                        axis -> shear(axis) / strength(axis, post.along(axis).ties(), true))
                .sorted()
                .toArray();
        if (use.length < 2 || any.details().round()) {
            return;
        }
        if (use[0] <= 0.5) {
            shaken.atMost(
                    "22.5.1.10", "lesser shear, up to which the axes do not interact", "", () -> 0.5, () -> use[0]);
        } else {
            shaken.atMost("22.5.1.11", "shear about both axes", "", () -> 1.5, () -> use[0] + use[1]);
        }
    }

    private void underWall() {
        if (!inspection.underDiscontinuedWall(post)) {
            return;
        }
        // The load that calls for it is passed by almost any earthquake, so only a known one excuses the column.
        if (inspection.forces().shaken() && most <= area * fc / 10) {
            c.atMost(c.clause("18.4.5.6"), "load under a discontinued wall", "kgf", () -> area * fc / 10, () -> most);
        } else {
            c.when(
                    c.clause("18.4.5.6"),
                    "hoops under a discontinued wall",
                    () -> most > area * fc / 10 || c.number(Detail.BASE_SHEAR) > 0,
                    () -> {
                        c.atMost(
                                c.clause("18.4.5.6"),
                                "spacing of hoops under a discontinued wall",
                                "cm",
                                this::closeSpacing,
                                () -> max(
                                        any.ties().spacing(),
                                        any.ties().spacing() > closeSpacing() ? 0 : c.spacing(Detail.MIDDLE_TIES)));
                        for (Axis axis : Axis.values()) {
                            SpacedBars ties = post.along(axis).ties();
                            confinement(
                                    c,
                                    c.clause("18.4.5.6"),
                                    "area of hoops under a discontinued wall",
                                    post,
                                    axis,
                                    1,
                                    () -> ties.share() * ties.legs() * c.perLength(Detail.MIDDLE_TIES));
                        }
                    });
        }
    }

    private double shear(Axis axis) {
        return inspection.forces().largest(state -> post.shear(axis, state));
    }

    /** φVn under the least axial load. */
    private double strength(Axis axis, SpacedBars ties, boolean concrete) {
        Column column = post.along(axis);
        return 0.75
                * column.casing().shearFactor()
                * Steel.shearStrength(
                        c,
                        column.section(),
                        area / column.section().depth(),
                        ties,
                        least / area,
                        concrete,
                        column.casing().shear());
    }
}
