package pushover.assessment.retrofit;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Joints;
import pushover.assessment.internal.Technique;
import pushover.hinges.Bar;
import pushover.hinges.Section;

/**
 * A welded steel box round a column, grouted to it (retrofit guideline 5.2).
 *
 * @param gap at each end, cm; or zero if the corners pass through the floors, and add moment
 */
public record SteelJacket(Plate plate, double gap, Fixing anchors) implements Technique.OnColumn {
    /** Grout behind the plate and mortar over it, cm. */
    private static final double COATS = 3;

    /** The guideline opens this much of the floor at each corner, cm. */
    private static final double CORNER = 20;

    public SteelJacket {
        if (gap != 0) {
            ColumnBuild.requireGap(gap);
        }
    }

    @Override
    public String name() {
        return "steel-jacket";
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        double length = job.clearHeight() - 2 * gap;
        double t = plate.thickness();
        double sizeX = column.outline(Axis.X);
        double sizeY = column.outline(Axis.Y);
        ToDoubleFunction<Axis> size = axis -> axis == Axis.X ? sizeX : sizeY;
        double area = column.perimeter() * length;
        job.takeoff().area(Item.SURFACE, area);
        job.takeoff().area(Item.GROUT, area);
        column.weigh(job.takeoff().steel(area * t) + Job.MORTAR * COATS * area);
        column.encase(job, t + COATS, gap);
        for (Axis axis : Axis.values()) {
            double h = size.applyAsDouble(axis);
            double b = size.applyAsDouble(axis.other());
            column.stiffenMiddle(axis, Bar.MODULUS * t * (b * h * h / 2 + h * h * h / 6), gap, job.clearHeight());
        }
        column.then((bent, axis, sheet) -> ColumnBuild.hooped(bent, plate.hoopForce(1, sheet), true, sheet));
        if (gap > 0) {
            // These only keep the plates from bulging while they are grouted.
            job.takeoff()
                    .count(Item.ANCHOR, 4 * Math.ceil(length / anchors.spacing().orElse(40)));
            return;
        }
        ToDoubleFunction<Axis> leg =
                axis -> max(0, min(CORNER, (size.applyAsDouble(axis) - job.beamWidth(axis.other())) / 2));
        double legs = leg.applyAsDouble(Axis.X) + leg.applyAsDouble(Axis.Y);
        if (legs < 2) {
            throw job.refuse(
                    "has no corner that can pass the beams, which are as wide as the column",
                    "Enlarge the column first with an rc-jacket, or leave a `gap`");
        }
        job.takeoff().steel(4 * legs * t * (job.height() - length));
        job.passThroughFloors();
        column.then((bent, axis, sheet) -> {
            double inFace = leg.applyAsDouble(axis.other());
            double inSide = leg.applyAsDouble(axis);
            double h = bent.section().depth();
            double force = sheet.put(
                    "F",
                    2 * (inFace + inSide) * t * plate.fy(),
                    "kgf",
                    "yield of the two corners that pass the floor on one side",
                    "retrofit guideline 5.2.2");
            Joints.Host face = new Joints.Host(
                    bent.clearHeight() / 2,
                    size.applyAsDouble(axis.other()),
                    h,
                    bent.section().concrete().fc());
            double carried = job.joints()
                    .row("to the faces across " + axis.label(), anchors, face, Joints.Demand.along(force), 4, sheet)
                    .share();
            List<Section.Layer> layers = new ArrayList<>(bent.section().layers());
            double inset = inSide * inSide / 2 / (inFace + inSide);
            for (double depth : List.of(inset, h - inset)) {
                layers.add(new Section.Layer(depth, force / plate.fy(), min(1, carried) * plate.fy()));
            }
            return bent.with(
                    new Section(bent.section().concrete(), bent.section().strips(), layers));
        });
    }
}
