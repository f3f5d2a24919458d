package pushover.assessment.retrofit;

import static java.lang.Math.pow;

import java.util.List;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.SpacedBars;

/**
 * A concrete jacket that stops short of both floors, so that only shear and confinement gain (retrofit guideline
 * 5.4.1).
 *
 * @param thickness on each face, cm
 * @param bars those that hold the ties; they carry nothing
 * @param ties closed, with 135° hooks
 * @param gap at each end, cm
 */
public record ShortRcJacket(double thickness, List<Bar> bars, SpacedBars ties, Concrete concrete, double gap)
        implements Technique.OnColumn {
    public ShortRcJacket {
        bars = List.copyOf(bars);
        ColumnBuild.requireGap(gap);
    }

    @Override
    public String name() {
        return "rc-jacket";
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        double length = job.clearHeight() - 2 * gap;
        double oldX = column.outline(Axis.X);
        double oldY = column.outline(Axis.Y);
        job.takeoff().area(Item.SURFACE, column.perimeter() * length);
        column.encase(job, thickness, gap);
        for (Axis axis : Axis.values()) {
            double old = oldX * oldY * pow(axis == Axis.X ? oldX : oldY, 2);
            double added = (column.outline(axis.other()) * pow(column.outline(axis), 3) - old) / 12;
            column.stiffenMiddle(axis, Column.CRACKED_STIFFNESS * concrete.ec() * added, gap, job.clearHeight());
        }
        column.weigh(job.takeoff().concrete((column.outline(Axis.X) * column.outline(Axis.Y) - oldX * oldY) * length));
        job.takeoff().area(Item.FORMWORK, column.perimeter() * length);
        job.takeoff().rebar(bars, length);
        job.takeoff().rebar(ties, (oldX + oldY + 2 * thickness) * length);
        job.warn("table 4-1 asks for care: the joint between old and new concrete is the weak point in shear");
        if (gap > 5) {
            job.warn("the gap is above the 3 to 5 cm of the retrofit guideline");
        }
        column.then((bent, axis, sheet) -> ColumnBuild.hooped(
                bent,
                sheet.put("qj", ties.yieldPerLength(), "kgf/cm", "Av fyt/s of the jacket's ties", "ACI 318"),
                true,
                sheet));
    }
}
