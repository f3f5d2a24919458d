package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

/**
 * Normal-weight concrete.
 *
 * @param fc cylinder strength f'c, kgf/cm²
 * @param ec elastic modulus, kgf/cm²
 */
public record Concrete(double fc, double ec) {

    /** One kgf/cm², in MPa. */
    public static final double MPA = 0.0980665;

    private static final double POISSON = 0.2;

    public Concrete {
        if (!(fc > 0 && ec > 0)) {
            throw new IllegalArgumentException("f'c and Ec must be above 0, were " + fc + " and " + ec);
        }
    }

    /** Ec = 15000√f'c, as in the concrete code before 2023 and in TEASPA. */
    public static Concrete of(double fc) {
        return new Concrete(fc, 15000 * sqrt(fc));
    }

    /** Ec = 12000√f'c, as in the 2023 concrete code. */
    public static Concrete of2023(double fc) {
        return new Concrete(fc, 12000 * sqrt(fc));
    }

    /** This concrete round a core of another, which has a share of the area: their mean by area, or this if weaker. */
    public Concrete blended(Concrete core, double share) {
        return core.fc >= fc ? this : new Concrete(fc + share * (core.fc - fc), ec + share * (core.ec - ec));
    }

    /** G = Ec/(2(1 + ν)), kgf/cm². */
    public double shearModulus() {
        return ec / (2 * (1 + POISSON));
    }

    /** Depth of the stress block over that of the neutral axis: 0.85 up to 280 kgf/cm², less 0.05 per 70 above. */
    double beta1() {
        return max(0.65, min(0.85, 0.85 - 0.05 * (fc - 280) / 70));
    }
}
