package pushover.cli.internal.lab;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import pushover.assessment.Curve;
import pushover.hinges.Backbone;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;

/** Columns, each as its equivalent cantilever. */
public abstract class ColumnTests implements Specimens {
    /** Where a column yields first and its shear is above this share of its strength, shear ends it (ASCE 41). */
    private static final double SHEAR_CRITICAL = 0.6;

    /** The specimen, as a column in double curvature. */
    public abstract Column column(LabRow row);

    /** The table's unit of force, kgf. */
    abstract double force();

    /** How the rig's force was recorded, or empty. */
    abstract String rig(LabRow row);

    @Override
    public Prediction predict(LabRow row, HingeSet set) {
        Column column = column(row);
        return predict(row, column, column.hinges(set, Sheet.silent()));
    }

    /** The strength is the base moment over the length. The drift has P-Delta in it if the recorded force had. */
    public Prediction predict(LabRow row, Column column, Column.Hinges hinges) {
        double span = column.clearHeight() / 2;
        Backbone moment = column.foot(hinges.moment(), Sheet.silent());
        DoubleFunction<Curve> push = load ->
                Rig.cantilever(column.rigidity(), span, moment, hinges.shear().scaled(1, 0.5), load);
        Curve effective = push.apply(0);
        boolean net = !rig(row).startsWith("effective") && !rig(row).startsWith("actuator");
        double ratio = moment.peak(1) / span / hinges.shear().peak(1);
        return new Prediction(
                Rig.peak(effective) / force(),
                Rig.drift(net ? push.apply(column.axialLoad()) : effective, span),
                ratio > 1
                        ? "shear"
                        : !moment.equals(hinges.moment())
                                ? "splice"
                                : ratio > SHEAR_CRITICAL ? "flexure_shear" : "flexure");
    }

    /** {@code areas} are of evenly spaced layers, and {@code inset} is to the centre of the outer ones. */
    static Column column(
            Section plain,
            double[] areas,
            double inset,
            SpacedBars ties,
            Column.Details details,
            boolean hooked,
            double span,
            double load) {
        double pitch = (plain.depth() - 2 * inset) / (areas.length - 1);
        Section section = new Section(
                plain.concrete(),
                plain.strips(),
                IntStream.range(0, areas.length)
                        .filter(k -> areas[k] > 0)
                        .mapToObj(k -> new Section.Layer(
                                inset + k * pitch,
                                areas[k],
                                plain.layers().get(0).fy()))
                        .toList());
        // Our tie is the nearest size, so the cover makes up the difference.
        double cover = inset - details.barDiameter() / 2 - ties.bar().size().diameter();
        return new Column(section, ties, cover, hooked, 2 * span, load, Column.Casing.NONE, details);
    }

    /** A rectangle whose bars are yet to be laid out. */
    static Section plain(double fc, double width, double depth, double fy) {
        return Section.rectangle(Concrete.of(fc), width, depth, List.of(new Section.Layer(0, 0, fy)));
    }

    /** The outer layers, and like ones between them. */
    static double[] layers(double first, int between, double each, double last) {
        double[] areas = new double[max(0, min(100, between)) + 2];
        Arrays.fill(areas, each);
        areas[0] = first;
        areas[areas.length - 1] = last;
        return areas;
    }
}
