package pushover.assessment.retrofit;

import java.util.Optional;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.assessment.internal.WallBuild;
import pushover.hinges.Concrete;
import pushover.hinges.Panel;
import pushover.hinges.SpacedBars;

/**
 * A concrete skin on a wall, dowelled to the frame (retrofit guideline B.1). On brick the skin acts alone.
 *
 * @param skin what is added
 */
public record ThickenedWall(WallSection.Reinforced skin, Fixing dowels) implements Technique {
    /** Pins between old and new, this far apart each way, cm. */
    private static final double PINS = 50;

    @Override
    public String name() {
        return "thicken-wall";
    }

    @Override
    public boolean fits(Job job) {
        return job.framed() && job.wall().isPresent();
    }

    @Override
    public void carryOut(Job job) {
        PlacedWall old = job.wall().orElseThrow().placed();
        job.refuseBlock();
        Panel panel = job.panel(old);
        double area = panel.length() * panel.height() - panel.openArea();
        job.takeoff().castWall(skin, area);
        job.takeoff().area(Item.SURFACE, area);
        job.takeoff().count(Item.ANCHOR, Math.ceil(area / (PINS * PINS)));
        WallBuild wall;
        if (old.section() instanceof WallSection.Reinforced core) {
            double thickness = core.thickness() + skin.thickness();
            Concrete concrete = skin.concrete().blended(core.concrete(), core.thickness() / thickness);
            wall = job.build(
                    old.with(new WallSection.Reinforced(
                            thickness,
                            concrete,
                            both(skin.horizontal(), core.horizontal()),
                            both(skin.vertical(), core.vertical()))),
                    Optional.of(old));
        } else {
            job.requireWallBelow();
            wall = job.build(old.with(skin), Optional.empty());
            wall.keepBrick(old.section().thickness());
            job.standOnGround(panel.length());
            job.warn("the brick behind the skin counts as weight only");
        }
        wall.dowel(job, dowels, panel);
    }

    /** The new mesh, closer by what the old one yields at. */
    private static SpacedBars both(SpacedBars added, SpacedBars old) {
        return new SpacedBars(
                added.bar(),
                added.spacing() * added.yieldPerLength() / (added.yieldPerLength() + old.yieldPerLength()),
                added.legs());
    }
}
