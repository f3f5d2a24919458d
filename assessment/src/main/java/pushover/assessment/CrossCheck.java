package pushover.assessment;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import pushover.assessment.house.Site;

/**
 * The roof displacement that the design earthquake asks for, by another method than NCREE's.
 *
 * @param target cm
 */
public record CrossCheck(Method method, double target) {
    /** Targets that differ by more than this factor disagree strongly. */
    private static final double STRONGLY = 1.5;

    /** So does the other verdict, if the target misses the performance point by more than this share. */
    private static final double MARGIN = 0.1;

    /** The methods. */
    public enum Method {
        ASCE_41("ASCE 41"),
        FEMA_440("FEMA 440"),
        N2("N2");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A bilinear capacity spectrum's corner, in cm and g. */
    private record Corner(double sd, double sa) {
        double period() {
            return 2 * Math.PI * sqrt(sd / (sa * CapacitySpectrum.GRAVITY));
        }
    }

    /** By each method, for a curve of base shear against roof displacement; none if it has no strength. */
    public static List<CrossCheck> of(CapacitySpectrum conversion, Curve curve) {
        Curve rising = curve.upTo(curve.peak());
        if (!(rising.area() > 0)) {
            return List.of();
        }
        Curve.Point top = rising.at(rising.end());
        Corner secant = spectral(conversion, secantCorner(rising));
        Corner flat = spectral(
                conversion, new Curve.Point(2 * (top.displacement() - rising.area() / top.value()), top.value()));
        double pf = conversion.participation();
        return List.of(
                new CrossCheck(Method.ASCE_41, pf * coefficients(conversion, secant)),
                new CrossCheck(Method.FEMA_440, pf * linearised(conversion.site(), secant)),
                new CrossCheck(Method.N2, pf * n2(conversion.site(), flat)));
    }

    /** Whether it gives the other verdict by a clear margin, or a far other displacement. */
    public boolean disagrees(Performance ncree, boolean passes) {
        double capacity = ncree.point().displacement();
        double ratio = target / ncree.demandMetAt().orElse(target);
        return (passes ? target > (1 + MARGIN) * capacity : target < (1 - MARGIN) * capacity)
                || max(ratio, 1 / ratio) > STRONGLY;
    }

    /** Teff/Ti of FEMA 440, 6-7 to 6-9, at a ductility. */
    static double periodRatio(double mu) {
        double m = max(0, mu - 1);
        return mu < 4
                ? 1 + 0.20 * m * m - 0.038 * m * m * m
                : mu <= 6.5 ? 1.28 + 0.13 * m : 1 + 0.89 * (sqrt(m / (1 + 0.05 * (mu - 2))) - 1);
    }

    /** βeff of FEMA 440, 6-4 to 6-6, %. */
    static double damping(double mu) {
        double m = max(0, mu - 1);
        return 5
                + (mu < 4
                        ? 4.9 * m * m - 1.1 * m * m * m
                        : mu <= 6.5 ? 14 + 0.32 * m : 19 * (0.64 * m - 1) / pow(0.64 * m, 2) * pow(periodRatio(mu), 2));
    }

    /** δt/C0 = C1·C2·Sd(Te), cm, with a = 60, for the softest sites. */
    private static double coefficients(CapacitySpectrum conversion, Corner corner) {
        double te = corner.period();
        double cm = conversion.weights().size() >= 3 && te <= 1 ? 0.9 : 1;
        double excess = max(0, cm * acceleration(conversion.site(), te) / (corner.sa() * conversion.massRatio()) - 1);
        double held = max(0.2, te);
        double c1 = te > 1 ? 1 : 1 + excess / (60 * held * held);
        double c2 = te > 0.7 ? 1 : 1 + pow(excess / held, 2) / 800;
        return c1 * c2 * displacement(conversion.site(), te);
    }

    /** The least Sd at which the demand on the equivalent linear system is no more, cm. */
    private static double linearised(Site site, Corner corner) {
        DoubleUnaryOperator asked =
                mu -> displacement(site, corner.period() * periodRatio(mu)) * (5.6 - Math.log(damping(mu))) / 4;
        double mu = 1;
        while (asked.applyAsDouble(mu) > mu * corner.sd()) {
            mu *= 1.0005;
        }
        return mu == 1 ? displacement(site, corner.period()) : mu * corner.sd();
    }

    /** dt* of Eurocode 8, annex B, cm. */
    private static double n2(Site site, Corner corner) {
        double period = corner.period();
        double tc = site.sd1() / site.sds();
        double qu = acceleration(site, period) / corner.sa();
        return displacement(site, period) * (period < tc && qu > 1 ? (1 + (qu - 1) * tc / period) / qu : 1);
    }

    /** ASCE 41's idealisation, to the peak: a secant through 0.6·Vy, then a line to the peak, with the curve's area. */
    private static Curve.Point secantCorner(Curve rising) {
        Curve.Point top = rising.at(rising.end());
        Curve.Point corner = top;
        double strength = top.value();
        for (int round = 0; round < 50; round++) {
            double place = rising.crossings(0.6 * strength).stream().findFirst().orElse((double) rising.end());
            double flexibility =
                    rising.at(place).displacement() / rising.at(place).value();
            double plastic = top.displacement() - flexibility * top.value();
            double balanced = (2 * rising.area() - top.value() * top.displacement()) / plastic;
            if (!(plastic > 1e-6 * top.displacement() && balanced > 0 && flexibility > 0)) {
                break;
            }
            strength = min(top.value(), balanced);
            corner = new Curve.Point(flexibility * strength, strength);
        }
        return corner;
    }

    private static Corner spectral(CapacitySpectrum conversion, Curve.Point point) {
        double weight =
                conversion.weights().stream().mapToDouble(Double::doubleValue).sum();
        return new Corner(
                point.displacement() / conversion.participation(), point.value() / (conversion.massRatio() * weight));
    }

    /** The code's spectrum at 5% damping, with its floor, g. */
    private static double acceleration(Site site, double period) {
        double t0 = site.sd1() / site.sds();
        return site.sds() * (period <= 0.2 * t0 ? 0.4 + 3 * period / t0 : max(0.4, min(1, t0 / period)));
    }

    private static double displacement(Site site, double period) {
        return acceleration(site, period) * CapacitySpectrum.GRAVITY * pow(period / (2 * Math.PI), 2);
    }
}
