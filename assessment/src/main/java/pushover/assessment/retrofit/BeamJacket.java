package pushover.assessment.retrofit;

import java.util.EnumSet;
import java.util.List;
import pushover.assessment.internal.BeamBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.Bar;
import pushover.hinges.Concrete;
import pushover.hinges.SpacedBars;

/**
 * New stirrups round a beam and through its slab, in concrete, with or without more depth and bottom bars (retrofit
 * guideline 6.3). As table 4-1 says, it adds no hogging strength.
 *
 * @param thickness on each side, cm
 * @param deeper cm
 * @param bottom the new bars; empty for stirrups alone
 * @param dowels how the new bars are set in the columns, if they are anchored; only the depth, factor and rule count
 */
public record BeamJacket(
        double thickness,
        double deeper,
        List<Bar> bottom,
        SpacedBars stirrups,
        Concrete concrete,
        Ends ends,
        Fixing dowels)
        implements Technique.OnBeam {
    /** From the new soffit to the centre of the new bars, cm. */
    private static final double INSET = 5;

    public BeamJacket {
        bottom = List.copyOf(bottom);
        if (!(thickness > 0 && deeper > 0) || (!bottom.isEmpty() && deeper < INSET + 2)) {
            throw new IllegalArgumentException("new bars need at least 7 cm under the beam");
        }
    }

    @Override
    public String name() {
        return bottom.isEmpty() ? "beam-stirrups" : "beam-jacket";
    }

    @Override
    public void carryOut(Job job) {
        BeamBuild beam = job.beam();
        double web = job.webDepth();
        double span = job.clearSpan();
        double width = beam.width() + 2 * thickness;
        job.takeoff().area(Item.SURFACE, (2 * web + beam.width()) * span);
        job.takeoff().area(Item.FORMWORK, (2 * (web + deeper) + width) * span);
        beam.weigh(job.takeoff().concrete((2 * thickness * web + width * deeper) * span));
        job.takeoff().rebar(bottom, span);
        job.takeoff().rebar(stirrups, (beam.depth() + deeper + width) * span);
        job.takeoff().count(Item.THROUGH_BOLT, Math.ceil(span / stirrups.spacing()));
        beam.enlarge(thickness, deeper);
        beam.declare(
                job,
                bottom.isEmpty() ? EnumSet.of(Purpose.SHEAR) : EnumSet.of(Purpose.SAGGING, Purpose.SHEAR),
                Purpose.Means.ENLARGEMENT,
                ends);
        beam.then((added, sheet) -> {
            double depth = added.section().depth();
            added.stirrups(
                    sheet.put(
                            "Vj",
                            stirrups.yieldPerLength() * 0.8 * depth,
                            "kgf",
                            "Av fyt d/s of the new stirrups",
                            "ACI 318"),
                    stirrups.spacing());
            if (!bottom.isEmpty()) {
                double area =
                        bottom.stream().mapToDouble(bar -> bar.size().area()).sum();
                double force = bottom.stream()
                        .mapToDouble(bar -> bar.size().area() * bar.fy())
                        .sum();
                BeamBuild.Overlay bars = new BeamBuild.Overlay(area, force / area, Double.POSITIVE_INFINITY);
                added.inSpan(Purpose.SAGGING, bars, deeper - INSET);
                if (ends != Ends.FREE) {
                    double carried = ends == Ends.CONTINUOUS
                            ? 1
                            : job.joints()
                                    .bars(
                                            "to the columns",
                                            dowels,
                                            bottom,
                                            job.columnFace(0),
                                            width - 2 * INSET,
                                            2,
                                            sheet);
                    added.atEnds(Purpose.SAGGING, bars.limited(carried, depth), deeper - INSET);
                }
            }
        });
    }
}
