package pushover.assessment.check;

import java.util.List;
import pushover.assessment.internal.code.AnchorRules;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Sheet;

/**
 * One group of anchors under its loads, in kgf and cm.
 *
 * @param offAlong of the tension from the group's centre, in the direction of the shear
 * @param offAcross of the tension and the shear, at right angles to that
 * @param factor φ on the nominal strengths
 */
public record LoadedAnchors(
        AnchorGroup group, double tension, double shear, double offAlong, double offAcross, double factor) {
    /** By chapter 9 of the retrofit guideline. */
    public List<Finding> check(Sheet sheet) {
        return AnchorRules.of(this, sheet);
    }
}
