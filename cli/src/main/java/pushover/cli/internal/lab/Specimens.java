package pushover.cli.internal.lab;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import pushover.cli.internal.text.Voice;
import pushover.hinges.Bar;
import pushover.hinges.BarSize;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.SpacedBars;

/** One kind of laboratory table. Inside, everything is in kgf and cm. */
public interface Specimens {
    /** In kgf/cm², and in kgf. */
    double MPA = 1 / Concrete.MPA;

    double KN = 1000 / Voice.NEWTONS;

    /**
     * What the models say of a specimen.
     *
     * @param strength in the table's unit of force
     * @param drift at 20% loss of strength, %; empty if that is not reached
     */
    record Prediction(double strength, OptionalDouble drift, String mode) {}

    /**
     * What a test gave.
     *
     * @param leftOut the rule that keeps it out of the statistics, or empty
     */
    record Observed(OptionalDouble strength, OptionalDouble drift, String leftOut) {}

    /** A column that no other kind of table has. */
    String mark();

    String unit();

    /** The columns, in lower case, that describe a specimen and its rig. A prediction is given no others. */
    Pattern inputs();

    Prediction predict(LabRow row, HingeSet set);

    Observed measure(LabRow row);

    /** Of a bar of this diameter. */
    static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** Ties or a mesh of any diameter, as the nearest of our bars with the true area. */
    static SpacedBars spaced(double diameter, double fy, double spacing, double legs) {
        BarSize nearest = Collections.min(
                List.of(BarSize.values()), Comparator.comparingDouble(size -> abs(size.diameter() - diameter)));
        int whole = (int) max(1, Math.round(legs));
        return new SpacedBars(
                new Bar(nearest, fy), spacing, whole, max(1e-4, legs * area(diameter)) / (whole * nearest.area()));
    }
}
