package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import pushover.hinges.Backbone;

/** Reading a code's table between its rows. */
public final class CodeTables {
    private CodeTables() {}

    /** How far a value lies from one row to another, held to 0 to 1. */
    public static double share(double value, double from, double to) {
        return max(0, min(1, (value - from) / (to - from)));
    }

    /** Between the four corners (0, 0), (0, 1), (1, 0) and (1, 1). */
    public static double between(double[] corners, double x, double y) {
        return (1 - x) * ((1 - y) * corners[0] + y * corners[1]) + x * ((1 - y) * corners[2] + y * corners[3]);
    }

    /** The strength to the deformation a, a share c of it to b, and then nothing: the form of ASCE 41's backbones. */
    public static List<Backbone.Point> plateau(double strength, double a, double b, double c) {
        return Backbone.points(0, strength, a, strength, a, c * strength, b, c * strength, b, 0);
    }
}
