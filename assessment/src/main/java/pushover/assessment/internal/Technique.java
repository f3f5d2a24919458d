package pushover.assessment.internal;

import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;

/** What a method of retrofit does. A new one is one record that implements this, and one line in the reader. */
public interface Technique extends Method {
    /** Whether the job's spot has what the method needs. */
    boolean fits(Job job);

    /** Changes the members at the job's spot, and bills the work. */
    void carryOut(Job job);

    /** One that any column can take. */
    interface OnColumn extends Technique {
        @Override
        default boolean fits(Job job) {
            return job.hasColumn();
        }
    }

    /** One that any beam can take. */
    interface OnBeam extends Technique {
        @Override
        default boolean fits(Job job) {
            return job.spot() instanceof Spot.OfBeam && job.hasBeam();
        }
    }
}
