package pushover.hinges;

import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

/**
 * The peak of a solid wall in shear, by the softened strut-and-tie model of Hwang and Lee (ABRI 5.27 to 5.50).
 *
 * @param strength Vsu, kgf
 * @param shearStrain γvh at the peak
 */
record StrutAndTie(double strength, double shearStrain) {

    /**
     * The concrete that the strut has, in cm.
     *
     * @param length of the wall
     * @param depth aw, of the compression zone
     * @param load N, kgf
     */
    record Strut(double length, double depth, double area, double load) {}

    /** Solves the model over the height H, cm. */
    static StrutAndTie of(RcWall wall, Strut zone, double height, Sheet sheet) {
        double fc = wall.concrete().fc();
        double lw = zone.length();
        double aw = zone.depth();
        double n = zone.load();
        double theta =
                sheet.put("theta", atan(height / (lw - 2 * aw / 3)), "rad", "atan(H/(lw - 2 aw/3))", "ABRI 5.27");
        double zeta = sheet.put("zeta", min(0.52, 10.7 / sqrt(fc)), "", "min(0.52, 10.7/sqrt(f'c))", "ABRI 5.29");
        double strut = sheet.put(
                "Cd",
                zeta * fc * zone.area(),
                "kgf",
                zone.area() > aw * wall.thickness() ? "zeta f'c Astr" : "zeta f'c aw tw",
                "ABRI 5.42");
        double gh = sheet.put("gh", share(tan(theta)), "", "(2 tan(theta) - 1)/3, within 0..1", "ABRI 5.30");
        double gv = sheet.put("gv", share(1 / tan(theta)), "", "(2 cot(theta) - 1)/3, within 0..1", "ABRI 5.31");
        double fyh = 0.75 * wall.horizontal().yieldPerLength() * height;
        double fyv = 0.75 * wall.vertical().yieldPerLength() * lw;
        sheet.put("Fyh", fyh, "kgf", "0.75 x yield force of the horizontal bars", "ABRI 5.38");
        sheet.put("Fyv", fyv, "kgf", "0.75 x yield force of the vertical bars", "ABRI 5.39");
        double kh = sheet.put(
                "Kh",
                tieIndex(gh, fyh, strut * cos(theta)),
                "",
                "min(K, 1 + (K - 1) Fyh/(gh K Cd cos(theta))), K = 1/(1 - 0.2 (gh + gh^2))",
                "ABRI 5.40");
        double kv = sheet.put(
                "Kv",
                tieIndex(gv, fyv + 0.75 * n, strut * sin(theta)),
                "",
                "min(K, 1 + (K - 1) (Fyv + 0.75 N)/(gv K Cd sin(theta))), K = 1/(1 - 0.2 (gv + gv^2))",
                "ABRI 5.41");
        double vsu =
                sheet.put("Vsu", (kh + kv - 1) * strut * cos(theta), "kgf", "(Kh + Kv - 1) Cd cos(theta)", "ABRI 5.42");

        double fh =
                sheet.put("Fh", vsu * gh * (1 - gv) / (1 - gh * gv), "kgf", "Vsu gh (1 - gv)/(1 - gh gv)", "ABRI 5.44");
        double fv = vsu * tan(theta) * gv * (1 - gh) / (1 - gh * gv);
        sheet.put("Fv", fv, "kgf", "Vsu tan(theta) gv (1 - gh)/(1 - gh gv)", "ABRI 5.45");
        double eh = min(1, fh / fyh) * wall.horizontal().bar().fy() / Bar.MODULUS;
        double ev = min(1, fv / fyv) * wall.vertical().bar().fy() / Bar.MODULUS;
        sheet.put("eh", eh, "", "min(1, Fh/Fyh) fyh/Es", "ABRI 5.46");
        sheet.put("ev", ev, "", "min(1, Fv/Fyv) fy/Es", "ABRI 5.46");
        double ed = -zeta * (0.002 + 0.001 * (fc - 204) / 815.5);
        sheet.put("ed", ed, "", "-zeta (0.002 + 0.001 (f'c - 204)/815.5)", "ABRI 5.47, 5.48");
        double strain = 2 * (eh + ev - 2 * ed) * sin(theta) * cos(theta);
        return new StrutAndTie(
                vsu, sheet.put("gvh", strain, "", "2 (eh + ev - 2 ed) sin(theta) cos(theta)", "ABRI 5.49"));
    }

    /** The share of the shear that a tie would carry with no other tie. */
    private static double share(double slope) {
        return max(0, min(1, (2 * slope - 1) / 3));
    }

    /** How much a tie of this yield force, kgf, adds to the strut, whose component along the tie is given in kgf. */
    private static double tieIndex(double gamma, double yieldForce, double strut) {
        if (gamma == 0) {
            return 1;
        }
        double elastic = 1 / (1 - 0.2 * (gamma + gamma * gamma));
        return min(elastic, 1 + (elastic - 1) * yieldForce / (gamma * elastic * strut));
    }
}
