package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import pushover.hinges.Backbone;
import pushover.hinges.Sheet;

/** What several members take from codes: reading a table between its rows, and the like. */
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

    /** A column's Δs/H, from the tie ratio, the shear stress and f'c in kgf/cm², and P/(Ag·f'c) (ABRI 5.6). */
    public static double driftAtShearFailure(double tieRatio, double v, double fc, double axialRatio) {
        return max(0.01, 0.03 + 4 * tieRatio - v / (133 * sqrt(fc)) - axialRatio / 40);
    }

    /** How much of the shear of a retrofit can be added to that of the hoops before a web of b·d cm² crushes, kgf. */
    public static double usableShear(double added, double hoops, double fc, double web, Sheet sheet) {
        double usable = max(0, min(added, 2.12 * sqrt(fc) * web - hoops));
        return sheet.put("Vj, usable", usable, "kgf", "min(Vj, 2.12 sqrt(f'c) b d - Vs)", "ACI 440.2R");
    }
}
