package pushover.assessment.house;

import java.util.stream.DoubleStream;
import pushover.hinges.HingeSet;

/**
 * Which member models are used, and for which failures.
 *
 * @param joints true to let beam-column joints fail in shear
 * @param infillShear true to let brick struts shear the columns that they bear on
 */
public record Modelling(HingeSet hinges, boolean joints, boolean infillShear, Scatter scatter) {
    /** The NCREE procedure, whose joints are rigid and whose struts bear on the joints alone. */
    public static final Modelling NCREE = new Modelling(HingeSet.NCREE, false, false, Scatter.NONE);

    public static final Modelling BEST_ESTIMATE = new Modelling(HingeSet.BEST_ESTIMATE, true, true, Scatter.NONE);

    /** Factors on every hinge of a kind, for what the models may have wrong. The drift is the columns' plastic one. */
    public record Scatter(
            double columnStrength, double columnDrift, double beamStrength, double wallStrength, double brickStrength) {
        public static final Scatter NONE = new Scatter(1, 1, 1, 1, 1);

        public Scatter {
            if (!DoubleStream.of(columnStrength, columnDrift, beamStrength, wallStrength, brickStrength)
                    .allMatch(factor -> factor > 0)) {
                throw new IllegalArgumentException("factors must be above 0");
            }
        }
    }

    public Modelling with(Scatter other) {
        return new Modelling(hinges, joints, infillShear, other);
    }
}
