package pushover.assessment.retrofit;

import java.util.OptionalDouble;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;

/**
 * The anchors or dowels of a retrofit.
 *
 * @param spacing cm; empty to have the widest chosen that carries the member's strength
 * @param factor φ on their strength in the analysis: 1 for the nominal strength, as of every hinge
 */
public record Fixing(Anchor anchor, OptionalDouble spacing, double factor, AnchorGroup.Rule rule) {
    /** The φ with which the retrofit guideline designs anchors (A.5). */
    public static final double DESIGN_FACTOR = 1.0 / 3;

    public Fixing {
        if (!(factor > 0 && factor <= 1)) {
            throw new IllegalArgumentException("the factor on the anchors must be above 0, and at most 1");
        }
        if (rule != AnchorGroup.Rule.THROUGH && spacing.isPresent() && spacing.getAsDouble() < anchor.depth() / 2) {
            throw new IllegalArgumentException("anchors must be at least half their depth apart (table 9-1)");
        }
    }

    /** At the spacing needed, and their nominal strength. */
    public static Fixing of(Anchor anchor) {
        return new Fixing(anchor, OptionalDouble.empty(), 1, AnchorGroup.Rule.EQUATION);
    }
}
