package pushover.assessment;

import java.util.Locale;

/**
 * Something that happens to a hinge for the first time.
 *
 * @param member as in "1F column B-2"
 * @param hinge as in "shear along x"
 * @param displacement of the roof, cm
 * @param shear base shear, kgf
 */
public record HingeEvent(String member, String hinge, Kind kind, double displacement, double shear) {

    /** What happens. */
    public enum Kind {
        /** For the shear hinge of a reinforced wall, this is cracking. */
        YIELDS,
        LOSES_STRENGTH,
        /** It reaches the end of its backbone. */
        FAILS,
        /** A column can no longer carry its axial load. */
        AXIAL_FAILURE,
        LIFTS_OFF;

        /** In words. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** As in "1F column B-2, shear along x". */
    public String name() {
        return member + ", " + hinge;
    }

    /** Whether it is only a brick strut that the frame moves away from, which is no damage. */
    public boolean opensStrut() {
        return kind == Kind.LIFTS_OFF && hinge.startsWith("brick");
    }
}
