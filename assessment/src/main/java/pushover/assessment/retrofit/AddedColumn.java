package pushover.assessment.retrofit;

import java.util.OptionalDouble;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Spot;
import pushover.assessment.internal.AddedColumnParts;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.Concrete;

/**
 * A concrete column built under a beam: within a bay, or at a crossing that has none (retrofit guideline B.3).
 *
 * @param offset within a bay, from its first grid line to the column's centre, cm; empty for the middle
 * @param dowels how its bars are set in the beams; only the depth, factor and rule count
 */
public record AddedColumn(ColumnSection section, Concrete concrete, OptionalDouble offset, Fixing dowels)
        implements Technique {
    @Override
    public String name() {
        return "add-column";
    }

    @Override
    public boolean fits(Job job) {
        return job.spot() instanceof Spot.OfColumn
                ? !job.hasColumn() && job.beamWidth(Axis.X) + job.beamWidth(Axis.Y) > 0
                : job.framed();
    }

    @Override
    public void carryOut(Job job) {
        AddedColumnParts.install(job, this);
        double height = job.clearHeight();
        job.takeoff().concrete(section.sizeX() * section.sizeY() * height);
        job.takeoff().area(Item.FORMWORK, 2 * (section.sizeX() + section.sizeY()) * height);
        job.takeoff().rebar(section.bars(), job.height());
        job.takeoff().rebar(section.tiesX(), (section.sizeX() + section.sizeY()) * height);
        job.takeoff().count(Item.FOOTING, job.storey() == 0 ? 1 : 0);
    }
}
