package pushover.assessment.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pushover.assessment.check.Details;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.assessment.check.LoadedAnchors;
import pushover.assessment.internal.Joints;
import pushover.assessment.retrofit.Connection;
import pushover.hinges.AnchorGroup;
import pushover.hinges.Sheet;

/** Chemical anchors (chapter 9 of the retrofit guideline). */
public final class AnchorRules {
    private static final String GUIDE = "guideline ";

    private AnchorRules() {}

    public static List<Finding> of(LoadedAnchors loaded, Sheet sheet) {
        List<Finding> findings = new ArrayList<>();
        AnchorGroup group = loaded.group();
        Checker c = new Checker(findings, Edition.NEW)
                .on(group.count() + "-" + group.anchor().name(), Details.NONE);
        AnchorGroup.Strength tension = group.tension(loaded.offAlong(), loaded.offAcross(), sheet);
        AnchorGroup.Strength shear = group.shear(loaded.offAcross(), sheet);
        c.atLeast(
                GUIDE + "9.3",
                "tension of anchors, by " + tension.mode().label(),
                "kgf",
                loaded::tension,
                () -> loaded.factor() * tension.force());
        c.atLeast(
                GUIDE + "9.4",
                "shear of anchors, by " + shear.mode().label(),
                "kgf",
                loaded::shear,
                () -> loaded.factor() * shear.force());
        c.atMost(
                GUIDE + "9.5",
                "tension and shear together",
                "",
                () -> 1,
                () -> AnchorGroup.utilisation(loaded.tension() / tension.force(), loaded.shear() / shear.force())
                        / loaded.factor());
        if (group.rule() != AnchorGroup.Rule.THROUGH) {
            double depth = group.anchor().depth();
            Stream.of(group.along(), group.across())
                    .filter(line -> line.count() > 1)
                    .forEach(line ->
                            c.atLeast(GUIDE + "9-1", "spacing of anchors", "cm", () -> depth / 2, line::spacing));
            c.atLeast(GUIDE + "9-1", "thickness of the concrete", "cm", () -> depth + Joints.BEHIND, group::thickness);
        }
        return findings;
    }

    /** A retrofit's joint, with the guideline's φ of 1/3. */
    static void connection(Checker general, Connection joint) {
        Checker c = general.on(joint.member(), new Details(joint.joint(), Map.of()));
        if (joint.neededByGuideline().isPresent()) {
            c.atLeast(
                    GUIDE + "9.2",
                    "number of anchors",
                    "",
                    joint.neededByGuideline().get()::count,
                    joint.provided()::count);
        } else {
            c.advising("no spacing of this anchor suffices; use larger or deeper ones, or through bolts")
                    .holds(GUIDE + "9.2", "anchors carry the work's strength at phi = 1/3", () -> false);
        }
    }
}
