package pushover.assessment.retrofit;

import static java.lang.Math.max;
import static java.lang.Math.min;

import pushover.assessment.house.Axis;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.CarbonSheet;

/**
 * Carbon sheet wound round a column, for shear and drift capacity (retrofit guideline 5.6).
 *
 * @param closed false for a U, which confines nothing
 * @param radius to which the corners are rounded, cm
 */
public record CarbonWrap(CarbonSheet sheet, boolean closed, double radius) implements Technique.OnColumn {
    /** Mortar against fire, and the lap of each ply, cm. */
    private static final double COAT = 2;

    private static final double LAP = 20;

    public CarbonWrap {
        if (!(radius >= 3)) {
            throw new IllegalArgumentException(
                    "the retrofit guideline forbids corners sharper than 3 cm, which cut the fibres (5.6)");
        }
    }

    @Override
    public String name() {
        return "cfrp-wrap";
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        double longer = max(column.outline(Axis.X), column.outline(Axis.Y));
        boolean compact = longer <= 90 && longer <= 1.5 * min(column.outline(Axis.X), column.outline(Axis.Y)) + 1e-9;
        job.takeoff().area(Item.SURFACE, column.perimeter() * job.clearHeight());
        job.takeoff().area(Item.CARBON, sheet.plies() * (column.perimeter() + LAP) * job.clearHeight());
        column.weigh(Job.MORTAR * COAT * column.perimeter() * job.clearHeight());
        if (closed) {
            column.encase(job, COAT, 0);
        } else {
            column.coat(job, COAT, 0);
        }
        if (closed && !compact) {
            job.warn("a side is over 90 cm or 1.5 times the other, where ACI 440.2R"
                    + " allows no confinement; only shear gains");
        }
        job.warn("carbon and epoxy need protection from fire (retrofit guideline 4.1)");
        column.then((bent, axis, working) -> ColumnBuild.hooped(
                bent,
                closed
                        ? sheet.closedWrap(working)
                        : sheet.openWrap(
                                bent.section().concrete().fc(),
                                0.8 * bent.section().depth(),
                                working),
                closed && compact,
                working));
    }
}
