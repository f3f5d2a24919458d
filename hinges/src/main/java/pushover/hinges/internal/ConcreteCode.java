package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * Formulas of Taiwan's concrete code that the checks and the hinges share, in kgf and cm. Clauses are the new code's.
 */
public final class ConcreteCode {
    private ConcreteCode() {}

    /** Vc/(bw·d) of the old code, under an axial stress that is positive in compression (4-3, 4-4). */
    public static double oldShearStress(double fc, double axial) {
        return axial < 0 ? 0 : 0.53 * (1 + axial / 140) * sqrt(fc);
    }

    /** Vc/(bw·d) with at least the minimum of stirrups (22.5.5.1a). */
    public static double shearStress(double fc, double axial) {
        return bounded(0.53 * sqrt(fc), fc, axial);
    }

    /** Likewise with fewer, for a ratio ρw of tension bars and a size factor (22.5.5.1c). */
    public static double shearStress(double fc, double axial, double ratio, double size) {
        return bounded(2.12 * size * Math.cbrt(ratio) * sqrt(fc), fc, axial);
    }

    /** λs (22.5.5.1.3). */
    public static double sizeFactor(double depth) {
        return min(1, sqrt(2 / (1 + depth / 25)));
    }

    /** Av,min·fyt/(bw·s) (18.9.7.7). */
    public static double leastStirrupStress(double fc) {
        return max(0.2 * sqrt(fc), 3.5);
    }

    /** vc round a column with sides in the ratio β, for αs·d/bo and a size factor (22.6.5.2). */
    public static double punchingStress(double fc, double beta, double perimeterTerm, double size) {
        return min(1.06, min(0.53 * (1 + 2 / beta), 0.265 * (2 + perimeterTerm))) * size * sqrt(fc);
    }

    /** The widest spacing of a beam's hoops within two depths of its ends, by the old code (15.4.3.2). */
    public static double oldHoopSpacing(double depth, double bar, double hoop) {
        return min(min(depth / 4, 30), min(8 * bar, 24 * hoop));
    }

    /** How many diameters of a bar of this fy its ties may be apart, by the new code (18.3.4.4, 18.4.5.3). */
    public static double diameters(double fy) {
        return fy <= 4200 * 1.03 ? 6 : fy <= 5000 ? 5.5 : 5;
    }

    /** The greatest ρ of a beam (18.3.3.1), before the cap of 0.025. */
    public static double ductileRatio(double fc, double fy) {
        return (fc + 100) / (4 * fy);
    }

    /** ldh of a bar with a 90° hook (18.5.5.1). */
    public static double hookLength(double fc, double fy, double bar) {
        return max(0.06 * fy * bar / sqrt(fc), max(8 * bar, 15));
    }

    /**
     * ldt of a headed bar in a tied joint, with the factor 1.1 (18.5.5.2). ψc is ACI 318's f'c/15000 psi + 0.6,
     * recalled.
     */
    public static double headLength(double fc, double fy, double bar) {
        return 1.1 * max(1.25 * fy * min(1, fc / 1055 + 0.6) / (32 * sqrt(fc)) * pow(bar, 1.5), max(8 * bar, 15));
    }

    /** ωv of a slender wall (18.7.3.1.3, 18.7.3.1.4), whose building's walls take a share η of the earthquake. */
    public static double higherModes(double storeys, boolean dynamic, double share) {
        double plain = storeys <= 6 ? 0.9 + storeys / 10 : min(1.8, 1.3 + storeys / 30);
        return 1 + ((dynamic ? min(plain, min(1.6, 1.2 + storeys / 50)) : plain) - 1) * share;
    }

    /** Ash/(s·bc) of rectangular hoops round a core with this share of the gross area (table 18.4.5.4 a, b). */
    public static double confinement(double fc, double fyt, double coreShare) {
        return max(0.3 * (1 / coreShare - 1), 0.09) * fc / fyt;
    }

    private static double bounded(double plain, double fc, double axial) {
        return max(0, min(1.33 * sqrt(fc), plain + min(axial / 6, 0.05 * fc)));
    }
}
