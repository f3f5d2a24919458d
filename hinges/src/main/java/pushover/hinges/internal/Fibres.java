package pushover.hinges.internal;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import pushover.hinges.Bar;
import pushover.hinges.Concrete;
import pushover.hinges.Section;

/** A section on the curves of its materials: Mander's concrete, a cover that spalls, and bars that harden. */
public final class Fibres {
    /** fu/fy of ordinary bars. */
    public static final double HARDENING = 1.5;

    /** Strains: where the cover begins to spall and is gone, and where a bar begins to harden and reaches fu. */
    private static final double SPALLS = 0.004;

    private static final double GONE = 0.006;
    private static final double HARDENS = 0.008;
    private static final double STRONGEST = 0.1;

    /** Points of integration over the compressed depth. */
    private static final int POINTS = 10;

    /**
     * The concrete within the ties.
     *
     * @param inset from each face to their centre line, cm
     * @param gain f'cc/f'c
     */
    public record Core(double inset, double gain) {
        public static final Core NONE = new Core(Double.POSITIVE_INFINITY, 1);
    }

    /** A state: moment in kgf·cm, curvature in 1/cm, and the strains at the core's edge and in the deepest bar. */
    public record State(double moment, double curvature, double core, double bar) {}

    private final Section section;
    private final Core core;
    private final double hardening;
    private final Curve plain;
    private final Curve confined;
    private final double centroid;
    private final double deepest;

    /** Popovics's curve through a peak stress and strain. */
    private record Curve(double stress, double strain, double r) {
        static Curve of(double stress, double strain, double modulus) {
            return new Curve(stress, strain, modulus / max(0.1 * modulus, modulus - stress / strain));
        }

        double at(double e) {
            double x = e / strain;
            return stress * x * r / (r - 1 + pow(x, r));
        }
    }

    /** {@code hardening} is fu/fy. */
    public Fibres(Section section, Core core, double hardening) {
        this.section = section;
        this.core = core;
        this.hardening = hardening;
        double fc = section.concrete().fc();
        // Eurocode 2's strain at the peak, which grows with f'c in MPa.
        double peak = max(0.002, 0.0007 * pow(fc * Concrete.MPA, 0.31));
        plain = Curve.of(fc, peak, Concrete.of(fc).ec());
        confined = Curve.of(
                core.gain() * fc,
                peak * (1 + 5 * (core.gain() - 1)),
                Concrete.of(fc).ec());
        centroid = section.strips().stream()
                        .mapToDouble(s -> s.width() * (s.to() * s.to() - s.from() * s.from()) / 2)
                        .sum()
                / section.area();
        deepest = section.layers().stream()
                .mapToDouble(Section.Layer::depth)
                .max()
                .orElseThrow();
    }

    /** With this strain at the compressed face, under a load in kgf; empty if it can no longer carry that. */
    public Optional<State> at(double strain, double load) {
        UnivariateFunction excess = c -> resultant(strain, c)[0] - load;
        double low = 1e-3 * section.depth();
        double high = 3 * section.depth();
        if (excess.value(low) >= 0 || excess.value(high) <= 0) {
            return Optional.empty();
        }
        double c = new BrentSolver(1e-11, 1e-11).solve(200, excess, low, high);
        return Optional.of(new State(
                resultant(strain, c)[1],
                strain / c,
                strain * max(0, 1 - core.inset() / c),
                strain * (deepest / c - 1)));
    }

    /** The force, and its moment about the centroid, with the neutral axis at the depth c. */
    private double[] resultant(double strain, double c) {
        double[] sum = new double[2];
        double spalled = c * max(0, 1 - GONE / strain);
        for (Section.Strip strip : section.strips()) {
            double to = min(c, strip.to());
            double coreFrom = max(strip.from(), core.inset());
            double coreTo = min(to, section.depth() - core.inset());
            double coreWidth = max(0, strip.width() - 2 * core.inset());
            DoubleUnaryOperator cover = e -> plain.at(e) * min(1, (GONE - e) / (GONE - SPALLS));
            add(sum, cover, max(spalled, strip.from()), to, strip.width(), strain, c);
            if (coreWidth > 0) {
                add(sum, cover, max(spalled, coreFrom), coreTo, -coreWidth, strain, c);
                add(sum, confined::at, coreFrom, coreTo, coreWidth, strain, c);
            }
        }
        for (Section.Layer bars : section.layers()) {
            double e = strain * (1 - bars.depth() / c);
            double left = max(0, STRONGEST - abs(e)) / (STRONGEST - HARDENS);
            double stress = abs(e) < HARDENS
                    ? min(Bar.MODULUS * abs(e), bars.fy())
                    : bars.fy() * (hardening - (hardening - 1) * left * left);
            sum[0] += Math.copySign(stress, e) * bars.area();
            sum[1] += Math.copySign(stress, e) * bars.area() * (centroid - bars.depth());
        }
        return sum;
    }

    private void add(
            double[] sum, DoubleUnaryOperator stress, double from, double to, double width, double strain, double c) {
        int points = max(2, POINTS / section.strips().size() + 1);
        double step = (to - from) / points;
        for (int k = 0; k < points && step > 0; k++) {
            double depth = from + (k + 0.5) * step;
            double force = stress.applyAsDouble(strain * (1 - depth / c)) * width * step;
            sum[0] += force;
            sum[1] += force * (centroid - depth);
        }
    }
}
