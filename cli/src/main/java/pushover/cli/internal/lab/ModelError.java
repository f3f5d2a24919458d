package pushover.cli.internal.lab;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import pushover.hinges.HingeSet;

/**
 * How far a model lies from the tests: measured over predicted, as lognormal. A test holds these to what `validate`
 * gives.
 *
 * @param dispersion the standard deviation of its logarithm
 */
public record ModelError(String name, double median, double dispersion) {
    /** A factor is drawn no further from the median than this many dispersions, beyond which there are few tests. */
    private static final double WIDEST = 2.5;

    /** In the order of {@link Modelling.Scatter}. No table has beams, which get the scatter of the columns. */
    public static List<ModelError> of(HingeSet set) {
        double[] m = set == HingeSet.NCREE
                ? new double[] {1.18, 0.13, 0.87, 0.46, 1.10, 0.25, 1.19, 0.59}
                : new double[] {1.00, 0.10, 1.04, 0.35, 1.06, 0.21, 0.99, 0.37};
        return List.of(
                new ModelError("model of the columns' strength", m[0], m[1]),
                new ModelError("model of the columns' drift", m[2], m[3]),
                new ModelError("model of the beams' strength", m[0], m[1]),
                new ModelError("model of the concrete walls' strength", m[4], m[5]),
                new ModelError("model of the brick walls' strength", m[6], m[7]));
    }

    /** The factor that this share of the tests lies below. */
    double at(double share) {
        return median * Math.exp(dispersion * max(-WIDEST, min(WIDEST, sqrt(2) * Erf.erfInv(2 * share - 1))));
    }
}
