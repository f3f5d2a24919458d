package pushover.assessment.retrofit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Joints;
import pushover.assessment.internal.Technique;
import pushover.assessment.internal.WallBuild;
import pushover.hinges.Opening;

/**
 * A door or window filled with what its wall is made of: concrete dowelled to its edges, or brick toothed into them.
 *
 * @param opening its place in the wall's list, from zero; empty to fill the whole bay
 */
public record FilledOpening(OptionalInt opening, Fixing dowels) implements Technique {
    @Override
    public String name() {
        return "fill-opening";
    }

    @Override
    public boolean fits(Job job) {
        return job.framed()
                && job.wall()
                        .map(WallBuild::placed)
                        .filter(wall -> opening.isPresent()
                                ? opening.getAsInt() < wall.openings().size()
                                : !job.panel(wall).openings().isEmpty())
                        .isPresent();
    }

    @Override
    public void carryOut(Job job) {
        PlacedWall old = job.wall().orElseThrow().placed();
        job.refuseBlock();
        List<Opening> left = new ArrayList<>(old.openings());
        opening.ifPresent(left::remove);
        PlacedWall filled = opening.isPresent()
                ? new PlacedWall(
                        old.storey(),
                        old.edge(),
                        old.section(),
                        old.offset(),
                        old.width(),
                        old.height(),
                        left,
                        PlacedWall.Model.AUTO,
                        List.of())
                : new PlacedWall(old.storey(), old.edge(), old.section(), List.of());
        List<Opening> closed = new ArrayList<>(job.panel(old).openings());
        closed.removeAll(job.panel(filled).openings());
        double area = closed.stream().mapToDouble(o -> o.width() * o.height()).sum();
        WallBuild wall = job.build(filled, Optional.of(old));
        if (old.section() instanceof WallSection.Reinforced section) {
            job.takeoff().castWall(section, area);
            double across = closed.stream().mapToDouble(Opening::width).sum();
            double up = closed.stream().mapToDouble(Opening::height).sum();
            Joints.Host edge = new Joints.Host(
                    across,
                    section.thickness(),
                    Double.POSITIVE_INFINITY,
                    section.concrete().fc());
            wall.dowel((shear, tension, sheet) -> job.joints()
                    .row("round the opening", dowels, edge, Joints.Demand.along(shear), 2 + 2 * up / across, sheet));
        } else {
            job.takeoff().count(Item.BRICKWORK, area * old.section().thickness() / 1e6);
            job.takeoff().area(Item.SURFACE, 2 * area);
            job.warn("the new brick must be toothed into the old and wedged under the beam, to act as one panel");
        }
    }
}
