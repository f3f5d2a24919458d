package pushover.assessment.retrofit;

import java.util.Optional;
import pushover.hinges.Anchor;
import pushover.hinges.AnchorGroup;

/**
 * The anchors along one joint between new work and old.
 *
 * @param joint as in "to the beam above"
 * @param tension what a row must carry for the member to reach its strength, kgf; likewise {@code shear}
 * @param provided as analysed and priced
 * @param carried the share of those forces that they can carry together; below 1 they limit the member
 * @param needed the fewest that carry those forces in the analysis; empty if no spacing does
 * @param neededByGuideline likewise with the guideline's φ of 1/3
 * @param neededThrough like {@code needed}, if they ran through the old member, so that only their steel could fail
 */
public record Connection(
        String member,
        String joint,
        Anchor anchor,
        double tension,
        double shear,
        Row provided,
        double carried,
        AnchorGroup.Mode mode,
        Optional<Row> needed,
        Optional<Row> neededByGuideline,
        Optional<Row> neededThrough) {
    /** A number of anchors, over all the rows of a joint, and their spacing in cm: zero for a member's own bars. */
    public record Row(int count, double spacing) {}
}
