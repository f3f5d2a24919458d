package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import pushover.hinges.Backbone;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;

/**
 * A column and its wing walls as one section. The wings add strength until they crush, at the rotations of an
 * unconfined wall (ASCE 41-17 table 10-19); the column then goes on as it would alone.
 *
 * @param before the length of the wing on the side of lesser coordinate, cm, or zero; {@code after} likewise
 * @param thickness of the wings, cm
 * @param vertical the wings' bars, at the stress that their dowels can develop
 */
public record WingedColumn(
        Column column, double before, double after, double thickness, Concrete concrete, SpacedBars vertical) {
    private static final String TABLE = "ASCE 41-17 table 10-19";
    private static final String OURS = Sources.OURS;
    private static final int BARS_IN_WING = 4;

    // Corners of the table: n ≤ 0.1 with v ≤ 4 and v ≥ 6, then n ≥ 0.25 likewise.
    private static final double[] A = {0.008, 0.006, 0.003, 0.002};
    private static final double[] B = {0.015, 0.010, 0.005, 0.004};

    /** Mn about the column's own axis, where its load acts, with the side of this sense compressed, kgf·cm. */
    public double strength(int compressed) {
        Section whole = section();
        double centroid = 0;
        for (Section.Strip strip : whole.strips()) {
            centroid += strip.width() * (strip.to() * strip.to() - strip.from() * strip.from()) / 2 / whole.area();
        }
        double offset = before + column.section().depth() / 2 - centroid;
        double p = column.axialLoad();
        return compressed < 0
                ? whole.nominal(p).moment() + p * offset
                : whole.flipped().nominal(p).moment() - p * offset;
    }

    /** The sum of the distances from the column's axis to the wings' centres, cm. */
    public double levers() {
        double half = column.section().depth() / 2;
        return (before > 0 ? half + before / 2 : 0) + (after > 0 ? half + after / 2 : 0);
    }

    /**
     * The hinges. The moment's positive side compresses the wing {@code after}.
     *
     * @param bare those of the column alone
     * @param share of the gain in moment that the dowels in the column let the wings give
     * @param shear that the wings add, kgf
     */
    public Column.Hinges hinges(Column.Hinges bare, double share, double shear, Sheet sheet) {
        double alone = bare.moment().peak(1);
        double plus = alone + share * max(0, strength(1) - alone);
        double minus = alone + share * max(0, strength(-1) - alone);
        sheet.put("Mn+", plus, "kgf cm", "Mn + share x (Mn as one section - Mn)", OURS);
        sheet.put("Mn-", minus, "kgf cm", "Mn + share x (Mn as one section - Mn)", OURS);
        Section whole = section();
        double fc = whole.concrete().fc();
        // The table's n counts bars in tension that none in compression balance: here, the column's.
        double n = (column.section().tensionStrength() + max(0, column.axialLoad())) / (thickness * whole.depth() * fc);
        sheet.put("n", n, "", "(As fy of the column + P)/(tw lw f'c)", TABLE);
        double v = 3.77 * (plus + minus) / column.clearHeight() / (thickness * whole.depth() * sqrt(fc));
        sheet.put("v", v, "", "3.77 (Mn+ + Mn-)/(H tw lw sqrt(f'c))", TABLE);
        double x = CodeTables.share(n, 0.1, 0.25);
        double y = CodeTables.share(v, 4, 6);
        double a = sheet.put("a", CodeTables.between(A, x, y), "rad", "interpolated in n and v", TABLE);
        double b = sheet.put("b", CodeTables.between(B, x, y), "rad", "interpolated in n and v", TABLE);
        double vn = sheet.put("Vn with wings", bare.shear().peak(1) + shear, "kgf", "Vn + V of the wings", OURS);

        return new Column.Hinges(
                new Backbone(joined(plus, a, b, bare), joined(minus, a, b, bare)),
                bare.shear().scaled(vn / bare.shear().peak(1), 1));
    }

    private static List<Backbone.Point> joined(double strength, double a, double b, Column.Hinges bare) {
        List<Backbone.Point> own = bare.moment().positive();
        Backbone.Point top = Backbone.lastPeak(own);
        double plateau = top.deformation();
        List<Backbone.Point> side =
                new ArrayList<>(Backbone.points(0, strength, min(a, plateau), strength, min(b, plateau), top.force()));
        side.addAll(own.subList(own.lastIndexOf(top), own.size()));
        return side;
    }

    /** With depth running from the end of the wing {@code before}, all of the weaker concrete. */
    private Section section() {
        Section core = column.section();
        double h = core.depth();
        List<Section.Strip> strips = new ArrayList<>(List.of(new Section.Strip(before, before + h, core.area() / h)));
        List<Section.Layer> layers = new ArrayList<>();
        core.layers().forEach(layer -> layers.add(new Section.Layer(before + layer.depth(), layer.area(), layer.fy())));
        for (Panel.Span wing : List.of(new Panel.Span(0, before), new Panel.Span(before + h, before + h + after))) {
            if (wing.length() > 0) {
                strips.add(new Section.Strip(wing.from(), wing.to(), thickness));
                double each = wing.length() / BARS_IN_WING;
                for (int k = 0; k < BARS_IN_WING; k++) {
                    layers.add(new Section.Layer(
                            wing.from() + (k + 0.5) * each,
                            vertical.area() * each / vertical.spacing(),
                            vertical.bar().fy()));
                }
            }
        }
        return new Section(concrete.fc() < core.concrete().fc() ? concrete : core.concrete(), strips, layers);
    }
}
