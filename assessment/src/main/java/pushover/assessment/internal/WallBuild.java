package pushover.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.NewWall;
import pushover.hinges.Bar;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.Sheet;
import pushover.hinges.internal.WallUpgrade;

/** A wall as the work on it leaves it. */
public final class WallBuild {
    /** The joints between new concrete and old. */
    public interface Dowels {
        /** What they carry of a shear and a tension along the wall, in kgf. */
        Joints.Held carried(double shear, double tension, Sheet sheet);
    }

    /** The method that built or changed it, or empty. */
    final String method;

    /** The wall that was there, if it is still part of this one. */
    final Optional<PlacedWall> core;

    Optional<Dowels> dowels = Optional.empty();
    Optional<NewWall.Details> details = Optional.empty();
    List<Bar> boundaryBars = List.of();
    WallUpgrade upgrade = WallUpgrade.NONE;

    /** The thickness of brick that is kept behind it, cm. */
    double brick;

    private final PlacedWall placed;

    WallBuild(PlacedWall placed, String method, Optional<PlacedWall> core) {
        this.placed = placed;
        this.method = method;
        this.core = core;
        if (placed.section() instanceof WallSection.Block block) {
            boundaryBars = block.edgeBars();
        }
    }

    public PlacedWall placed() {
        return placed;
    }

    public boolean reinforced() {
        return placed.section() instanceof WallSection.Reinforced;
    }

    /** Overall, cm. */
    public double thickness() {
        return placed.section().thickness() + brick;
    }

    public void keepBrick(double thickness) {
        brick = thickness;
    }

    public void upgrade(NewWall.Details built, WallUpgrade effect) {
        details = Optional.of(built);
        boundaryBars = built.boundaryBars();
        upgrade = effect;
    }

    public void dowel(Dowels joints) {
        dowels = Optional.of(joints);
    }

    /** Dowels it to the frame. The joints at its head and foot limit it; the columns get the spacing of the head. */
    public void dowel(Job job, Fixing fixing, Panel panel) {
        double head = solid(panel, opening -> opening.head() > panel.height() - Layout.SLIVER);
        double foot = solid(panel, opening -> opening.sill() < Layout.SLIVER);
        BeamBuild below = job.layout.beamBuild(placed.storey() - 1, placed.edge());
        dowel((shear, tension, sheet) -> {
            Joints.Demand demand = new Joints.Demand(tension, shear, 0);
            Joints.Held carried = head == 0
                    ? new Joints.Held(0, 0)
                    : job.joints()
                            .row(
                                    "to the beam above and the columns",
                                    fixing,
                                    job.beam().host(head),
                                    demand,
                                    1 + 2 * panel.height() / head,
                                    sheet);
            // With no beam below, the wall is cast with its own ground beam.
            return below == null || foot == 0
                    ? carried
                    : carried.orWeaker(
                            job.joints().row("to the beam below", fixing, below.host(foot), demand, 1, sheet));
        });
    }

    /** Whether it was built into the standing frame, which already carried the house. */
    boolean added() {
        return !method.isEmpty() && core.isEmpty();
    }

    private static double solid(Panel panel, Predicate<Opening> cutBy) {
        return panel.solidBeside(cutBy).stream().mapToDouble(Panel.Span::length).sum();
    }
}
