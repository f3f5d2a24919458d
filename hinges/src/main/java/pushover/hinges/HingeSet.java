package pushover.hinges;

import java.util.Locale;

/** A family of member models. docs/validation.md measures each against laboratory tests. */
public enum HingeSet {
    /** The NCREE procedure, which reviewers know. */
    NCREE,
    /** Published mechanical models that aim at the middle of the tests, with no margin of safety. */
    BEST_ESTIMATE;

    /** As in a house file. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
