package pushover.assessment;

import java.util.List;
import pushover.assessment.retrofit.Bill;

/**
 * What an alternative achieves and takes, beside the house as it stands.
 *
 * @param addedWeight to the seismic weight, kgf; below zero where it takes walls away
 * @param floorLost over all storeys, cm²
 * @param shopfrontLost clear width at eye level, cm
 */
public record Outcome(
        String name,
        Verdict verdict,
        Bill bill,
        double cost,
        double addedWeight,
        double floorLost,
        double shopfrontLost,
        List<Concern> concerns) {
    /** A side effect of a retrofit, with the directions of push in which it shows. */
    public record Concern(Kind kind, List<Direction> directions, String text) {
        /** What goes wrong. */
        public enum Kind {
            LOWERS_CAPACITY,
            WEAK_STOREY_MOVES_UP,
            TWISTS_MORE,
            SHEAR_FAILURE,
            LIFTS_FOOTING
        }

        public Concern {
            directions = List.copyOf(directions);
        }
    }

    public Outcome {
        concerns = List.copyOf(concerns);
    }
}
