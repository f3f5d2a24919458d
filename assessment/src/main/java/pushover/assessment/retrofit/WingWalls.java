package pushover.assessment.retrofit;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import pushover.assessment.house.Axis;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Joints;
import pushover.assessment.internal.Technique;
import pushover.assessment.internal.WallBuild;
import pushover.hinges.Bar;
import pushover.hinges.SpacedBars;
import pushover.hinges.internal.WingedColumn;

/**
 * Short concrete walls dowelled to a column and to its beams (retrofit guideline 5.5). A side with no beam over it, or
 * with a concrete wall, gets none.
 *
 * @param side above zero for only the side of greater coordinate, below for only the other, zero for both
 * @param length of each wing from the column's face, cm
 */
public record WingWalls(Axis along, int side, double length, WallSection.Reinforced section, Fixing dowels)
        implements Technique {
    /** The beam must keep this many depths of clear span. */
    private static final double LEAST_SPAN = 2;

    @Override
    public String name() {
        return "wing-walls";
    }

    @Override
    public boolean fits(Job job) {
        return job.hasColumn() && reach(job, -1) + reach(job, 1) > 0;
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        double t = section.thickness();
        double before = reach(job, -1);
        double after = reach(job, 1);
        double height = job.clearHeight();
        double face = column.outline(along.other());
        if (t > min(face, job.beamWidth(along))) {
            throw job.refuse("is thicker than the column or beam that it is dowelled to", "Reduce `thickness`");
        }
        List<Joints.Host> beams = new ArrayList<>();
        column.addWings(job, along, before, after, t, section.concrete());
        for (int way = -1; way <= 1; way += 2) {
            if (reach(job, way) > 0) {
                Job bay = job.beside(along, way);
                if (bay.clearSpan() < LEAST_SPAN * bay.beam().depth()) {
                    throw job.refuse(
                            "leaves a beam with a clear span under twice its depth",
                            "Shorten the wings; the retrofit guideline advises against"
                                    + " them between close columns (5.5)");
                }
                beams.add(bay.beam().host(length));
                bay.wall()
                        .ifPresent(wall -> job.takeoff()
                                .demolish(wall.thickness()
                                        * length
                                        * min(height, wall.placed().height().orElse(height))));
                bay.standOnGround(length);
            }
        }
        double area = (before + after) * height;
        column.weigh(job.takeoff().castWall(section, area));
        job.takeoff().area(Item.SURFACE, beams.size() * face * height);
        Joints.Host side = new Joints.Host(
                height, face, column.outline(along), column.concrete().fc());
        column.finish(along, joined(job, before, after, beams, side));
    }

    /** The hinges of the column with its wings, as far as the dowels in the beams and in its side hold them. */
    private ColumnBuild.Finish joined(Job job, double before, double after, List<Joints.Host> beams, Joints.Host side) {
        double t = section.thickness();
        return (bent, bare, sheet) -> {
            double vc = sheet.put(
                    "Vc of a wing",
                    0.53 * sqrt(section.concrete().fc()) * t * 0.8 * length,
                    "kgf",
                    "0.53 sqrt(f'c) t 0.8 L",
                    "ACI 318");
            Joints.Demand pull = new Joints.Demand(section.vertical().yieldPerLength() * length, vc, 0);
            double held = 1;
            for (Joints.Host beam : beams) {
                held = min(
                        held,
                        job.joints()
                                .row("to the beams", dowels, beam, pull, job.storey() > 0 ? 2 : 1, sheet)
                                .share());
            }
            SpacedBars bars = section.vertical();
            WingedColumn winged = new WingedColumn(
                    bent,
                    before,
                    after,
                    t,
                    section.concrete(),
                    new SpacedBars(new Bar(bars.bar().size(), held * bars.bar().fy()), bars.spacing(), bars.legs()));
            // If the wings slid along the column, the force Q in each joint would add Q e/H to the column's own shear.
            double gain = max(
                    1,
                    winged.strength(1) + winged.strength(-1) - 2 * bare.moment().peak(1));
            double slide = sheet.put(
                    "Q",
                    gain / winged.levers(),
                    "kgf",
                    "(Mn+ + Mn- as one section - 2 Mn)/(sum of the wings' lever arms)",
                    "our reading");

            double share = min(
                    1,
                    job.joints()
                            .row("to the column", dowels, side, Joints.Demand.along(slide), beams.size(), sheet)
                            .share());
            double ties = held * section.horizontal().yieldPerLength() * 0.8 * length;
            double shear = sheet.put(
                    "V of the wings",
                    beams.size() * (held * vc + ties),
                    "kgf",
                    "Vc + Ah fy 0.8 L/s of each, times the share that the beams' dowels carry",
                    "our reading");
            return winged.hinges(bare, sheet.given("share", share, ""), shear, sheet);
        };
    }

    private double reach(Job job, int way) {
        Job bay = job.beside(along, way);
        boolean free = bay.framed() && bay.wall().filter(WallBuild::reinforced).isEmpty();
        return side * way >= 0 && free ? length : 0;
    }
}
