package pushover.assessment.retrofit;

import static java.lang.Math.max;
import static java.lang.Math.min;

import pushover.assessment.house.Axis;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;

/**
 * Angles at a column's corners with straps welded between them, for shear and confinement (retrofit guideline 5.3).
 *
 * @param width of a strap, cm
 * @param spacing centre to centre, cm
 * @param angle the leg of each angle, which is as thick as the straps, cm
 */
public record ColumnStraps(Plate plate, double width, double spacing, double angle) implements Technique.OnColumn {
    /** Epoxy behind the steel and mortar over it, cm. */
    private static final double COATS = 2;

    public ColumnStraps {
        if (!(width > 0 && width <= spacing && angle > 0)) {
            throw new IllegalArgumentException("a strap cannot be wider than its spacing");
        }
    }

    @Override
    public String name() {
        return "steel-straps";
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        double narrow = min(column.outline(Axis.X), column.outline(Axis.Y));
        if (spacing > narrow / 2 + 1e-9) {
            throw job.refuse(
                    "has straps further apart than half the column's width, which the retrofit guideline forbids (5.3)",
                    "Reduce `spacing`");
        }
        double length = job.clearHeight();
        double covered = (8 * angle + max(0, column.perimeter() - 8 * angle) * width / spacing) * length;
        job.takeoff().area(Item.SURFACE, column.perimeter() * length);
        job.takeoff().area(Item.GROUT, covered);
        column.weigh(
                job.takeoff().steel(covered * plate.thickness()) + Job.MORTAR * COATS * column.perimeter() * length);
        column.encase(job, plate.thickness() + COATS, 0);
        column.then(
                (bent, axis, sheet) -> ColumnBuild.hooped(bent, plate.hoopForce(width / spacing, sheet), true, sheet));
    }
}
