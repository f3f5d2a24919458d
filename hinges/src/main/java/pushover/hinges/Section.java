package pushover.hinges;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A reinforced concrete section bent about one axis. Depths run from the compressed face, in cm.
 *
 * <p>Plane sections, no concrete in tension, elastic-plastic bars, no reduction factor. Axial load is positive in
 * compression, and moments are taken about the centroid of the concrete.
 */
public record Section(Concrete concrete, List<Strip> strips, List<Layer> layers) {

    private static final double CRUSHING_STRAIN = 0.003;

    /** Concrete of one width between two depths. */
    public record Strip(double from, double to, double width) {}

    /** Bars at one depth: their area in cm² and yield strength in kgf/cm². */
    public record Layer(double depth, double area, double fy) {}

    /** A moment in kgf·cm, and the curvature at which it is reached in 1/cm. */
    public record State(double moment, double curvature) {}

    private record Resultant(double force, double momentAboutFace) {}

    public Section {
        if (strips.isEmpty() || layers.isEmpty()) {
            throw new IllegalArgumentException("a section needs concrete and bars");
        }
        strips = List.copyOf(strips);
        layers = List.copyOf(layers);
    }

    public static Section rectangle(Concrete concrete, double width, double depth, List<Layer> layers) {
        return new Section(concrete, List.of(new Strip(0, depth, width)), layers);
    }

    /** The same section with its other face compressed. */
    public Section flipped() {
        double h = depth();
        return new Section(
                concrete,
                strips.stream()
                        .map(s -> new Strip(h - s.to(), h - s.from(), s.width()))
                        .toList(),
                layers.stream()
                        .map(l -> new Layer(h - l.depth(), l.area(), l.fy()))
                        .toList());
    }

    /** Overall depth, cm. */
    public double depth() {
        double depth = 0;
        for (Strip strip : strips) {
            depth = max(depth, strip.to());
        }
        return depth;
    }

    /** To the centroid of the bars in the lower half, cm; 0.8 of the depth if there are none. */
    public double effectiveDepth() {
        List<Layer> low =
                layers.stream().filter(bars -> bars.depth() > 0.51 * depth()).toList();
        return low.isEmpty()
                ? 0.8 * depth()
                : low.stream().mapToDouble(bars -> bars.area() * bars.depth()).sum()
                        / low.stream().mapToDouble(Layer::area).sum();
    }

    /** Gross area Ag, cm². */
    public double area() {
        double area = 0;
        for (Strip strip : strips) {
            area += strip.width() * (strip.to() - strip.from());
        }
        return area;
    }

    /** Pull at which all bars yield, kgf. */
    public double tensionStrength() {
        double force = 0;
        for (Layer layer : layers) {
            force += layer.area() * layer.fy();
        }
        return force;
    }

    /** P0 = 0.85·f'c·(Ag − As) + As·fy, kgf. */
    public double compressionStrength() {
        return crushed(1e6 * depth()).force();
    }

    /** Mn under the axial load p in kgf: concrete strain 0.003, Whitney's block. Zero if p alone breaks it. */
    public State nominal(double p) {
        double c = root(x -> crushed(x).force() - p, 1e-6 * depth(), 1e3 * depth());
        return Double.isNaN(c) ? new State(0, 0) : new State(aboutCentroid(crushed(c)), CRUSHING_STRAIN / c);
    }

    /** My under the axial load p in kgf: the deepest bars reach yield, with elastic concrete. */
    public State firstYield(double p) {
        Layer deepest = layers.get(0);
        for (Layer layer : layers) {
            boolean level = abs(layer.depth() - deepest.depth()) < 1e-6;
            if (level ? layer.fy() < deepest.fy() : layer.depth() > deepest.depth()) {
                deepest = layer;
            }
        }
        double d = deepest.depth();
        double strain = deepest.fy() / Bar.MODULUS;
        double c = root(x -> elastic(x, strain / (d - x)).force() - p, -1e3 * d, d * (1 - 1e-6));
        if (Double.isNaN(c)) {
            return new State(0, 0);
        }
        double curvature = strain / (d - c);
        return new State(aboutCentroid(elastic(c, curvature)), curvature);
    }

    private Resultant crushed(double c) {
        double a = concrete.beta1() * c;
        double stress = 0.85 * concrete.fc();
        double force = 0;
        double moment = 0;
        for (Strip strip : strips) {
            double to = min(a, strip.to());
            double part = stress * strip.width() * max(0, to - strip.from());
            force += part;
            moment += part * (strip.from() + to) / 2;
        }
        for (Layer layer : layers) {
            // A bar displaces concrete; it enters the block over 1 cm, which keeps the force continuous.
            double displaced = stress * max(0, min(1, a - layer.depth() + 0.5));
            double part = layer.area() * (barStress(layer, CRUSHING_STRAIN * (1 - layer.depth() / c)) - displaced);
            force += part;
            moment += part * layer.depth();
        }
        return new Resultant(force, moment);
    }

    private Resultant elastic(double c, double curvature) {
        double force = 0;
        double moment = 0;
        for (Strip strip : strips) {
            double a = strip.from();
            double b = max(a, min(c, strip.to()));
            double k = concrete.ec() * curvature * strip.width();
            force += k * (c * (b - a) - (b * b - a * a) / 2);
            moment += k * (c * (b * b - a * a) / 2 - (b * b * b - a * a * a) / 3);
        }
        for (Layer layer : layers) {
            double part = layer.area() * barStress(layer, curvature * (c - layer.depth()));
            force += part;
            moment += part * layer.depth();
        }
        return new Resultant(force, moment);
    }

    private double aboutCentroid(Resultant resultant) {
        double firstMoment = 0;
        for (Strip strip : strips) {
            firstMoment += strip.width() * (strip.to() * strip.to() - strip.from() * strip.from()) / 2;
        }
        return max(0, resultant.force() * firstMoment / area() - resultant.momentAboutFace());
    }

    private static double barStress(Layer layer, double strain) {
        return max(-layer.fy(), min(layer.fy(), Bar.MODULUS * strain));
    }

    /** The root of a rising function, or NaN if the bounds hold none. */
    private static double root(UnivariateFunction f, double low, double high) {
        if (f.value(low) >= 0 || f.value(high) <= 0) {
            return Double.NaN;
        }
        return new BrentSolver(1e-14, 1e-12).solve(500, f, low, high);
    }
}
