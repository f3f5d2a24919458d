package pushover.hinges.internal;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import pushover.hinges.Backbone;
import pushover.hinges.RcWall;
import pushover.hinges.Sheet;

/**
 * What the three upgrades of ABRI 2014 and the dowels of a new wall do to its hinges. The bars of boundary elements are
 * already in the wall's sections.
 *
 * @param confined whether it has both boundary elements and a web with cross-ties
 * @param diagonals the yield force of the diagonal bars that run one way, kgf
 */
public record WallUpgrade(boolean confined, double diagonals) {
    public static final WallUpgrade NONE = new WallUpgrade(false, 0);

    /** The widest spacings that confine, cm. */
    public static final double BOUNDARY_TIES = 10;

    public static final double CROSS_TIES = 20;

    private static final String TEST = "ABRI specimen 6";
    private static final String TABLE = "ASCE 41-17 table 10-20";
    private static final double RESIDUAL = 0.4;

    /**
     * The hinges.
     *
     * @param plain those of the wall cast with its frame, and without these upgrades
     * @param limit on the shear that its joints can pass to the web, kgf, by the sense of push
     */
    public RcWall.Hinges apply(RcWall wall, RcWall.Hinges plain, IntToDoubleFunction limit, Sheet sheet) {
        RcWall.Elastic elastic = wall.elastic();
        double h = elastic.height();
        double f = pow(h, 3) / (12 * wall.concrete().ec() * elastic.inertia())
                + h / (wall.concrete().shearModulus() * elastic.shearArea());
        double added = diagonals > 0 ? diagonalShear(wall, h, sheet) : 0;
        double most = 2.65 * sqrt(wall.concrete().fc()) * elastic.area();
        if (diagonals > 0) {
            sheet.put("V at most", most, "kgf", "2.65 sqrt(f'c) Acw", "ABRI 2.6");
        }
        double hold = !confined
                ? 0
                : diagonals > 0
                        ? sheet.put(
                                "peak held to", 0.02, "rad", "with all three upgrades; 0.4 of it is left at 0.05", TEST)
                        : sheet.put("peak held to", 0.01, "rad", "with boundary elements and cross-ties", TABLE);
        double end = confined && diagonals > 0 ? 0.05 : 0.02;

        IntFunction<List<Backbone.Point>> shear = sense -> {
            double web = min(plain.shear().peak(sense), limit.applyAsDouble(sense));
            double peak = max(web, min(web + added, most));
            sheet.put(sense > 0 ? "V, +" : "V, -", peak, "kgf", "min(V, limit of the dowels) + Vd", "our reading");
            return reshaped(plain.shear().side(sense), peak, hold * h - f * peak, end * h - f * RESIDUAL * peak);
        };
        // Crossed bars bring the moment that goes with their shear.
        UnaryOperator<Backbone> flexure = hinge -> {
            IntFunction<List<Backbone.Point>> side = sense -> {
                double peak = hinge.peak(sense) + added * h / 2;
                double elasticRotation = f * 2 * peak / (h * h);
                return reshaped(hinge.side(sense), peak, hold - elasticRotation, end - RESIDUAL * elasticRotation);
            };
            return new Backbone(side.apply(1), side.apply(-1));
        };
        return new RcWall.Hinges(
                flexure.apply(plain.foot()),
                flexure.apply(plain.head()),
                new Backbone(shear.apply(1), shear.apply(-1)));
    }

    /** Vd of bars that cross from corner to corner of the widest pier, kgf. */
    private double diagonalShear(RcWall wall, double height, Sheet sheet) {
        double width = wall.panel().piers().stream()
                .mapToDouble(pier -> pier.span().length())
                .max()
                .orElse(0);
        sheet.given("Avd fy", diagonals, "kgf");
        double sine = sheet.put(
                "sin alpha",
                width / hypot(width, height),
                "",
                "diagonal of the widest pier, from the vertical",
                "our reading");
        return sheet.put("Vd", 2 * diagonals * sine, "kgf", "2 Avd fy sin(alpha)", "ABRI 2.6");
    }

    /** The same rise scaled to another peak, which is held to one deformation and has fallen by another. */
    private static List<Backbone.Point> reshaped(List<Backbone.Point> side, double peak, double hold, double end) {
        Backbone.Point top = side.get(side.size() - 2);
        List<Backbone.Point> points = new ArrayList<>();
        side.subList(0, side.size() - 1)
                .forEach(point ->
                        points.add(new Backbone.Point(point.deformation(), point.force() / top.force() * peak)));
        if (hold > top.deformation()) {
            points.add(new Backbone.Point(hold, peak));
        }
        points.add(new Backbone.Point(
                max(max(end, hold), side.get(side.size() - 1).deformation()), RESIDUAL * peak));
        return points;
    }
}
