package pushover.assessment.retrofit;

import static java.lang.Math.max;

import java.util.OptionalDouble;
import java.util.Set;
import pushover.assessment.internal.BeamBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Joints;
import pushover.assessment.internal.Technique;
import pushover.hinges.Bar;
import pushover.hinges.CarbonSheet;

/**
 * Carbon sheet on a beam: as a U for shear, under it for sagging, on top for hogging (retrofit guideline 6.4).
 *
 * @param width of a sheet under or on the beam, cm; empty for the beam's width
 * @param anchors those of the steel clamp at each end, if it is anchored
 */
public record BeamCarbon(CarbonSheet sheet, Set<Purpose> purposes, OptionalDouble width, Ends ends, Fixing anchors)
        implements Technique.OnBeam {
    public BeamCarbon {
        purposes = BeamBuild.checked(purposes, Purpose.Means.CARBON, ends);
    }

    @Override
    public String name() {
        return "beam-cfrp";
    }

    @Override
    public void carryOut(Job job) {
        BeamBuild beam = job.beam();
        double web = job.webDepth();
        double wide = width.orElse(beam.width());
        beam.declare(job, purposes, Purpose.Means.CARBON, ends);
        job.warn("carbon and epoxy need protection from fire (retrofit guideline 4.1)");
        for (Purpose purpose : purposes) {
            double area = (purpose == Purpose.SHEAR ? 2 * web + beam.width() : wide) * job.clearSpan();
            job.takeoff().area(Item.SURFACE, area);
            job.takeoff().area(Item.CARBON, sheet.plies() * area);
            beam.then((added, working) -> {
                if (purpose == Purpose.SHEAR) {
                    double depth =
                            working.put("dfv", max(1, web - 0.2 * beam.depth()), "cm", "d less the slab", "ACI 440.2R");
                    added.shear(working.put(
                            "Vj", sheet.openWrap(beam.fc(), depth, working) * depth, "kgf", "qf dfv", "ACI 440.2R"));
                } else {
                    // As steel of the same stiffness, which "yields" where the sheet comes off.
                    double strain = sheet.debondingStrain(beam.fc(), working);
                    double steel = 0.85 * sheet.stiffness() * wide / Bar.MODULUS;
                    working.put("F", steel * Bar.MODULUS * strain, "kgf", "0.85 n tf Ef efd x width", "ACI 440.2R");
                    double lostAt = max(Joints.SLIP / beam.depth(), (strain - beam.yieldStrain()) / 1.6);
                    working.put(
                            "debonds at", lostAt, "rad", "(efd - fy/Es)/(0.8 h) over a hinge of h/2", "our reading");
                    added.overlay(
                            job,
                            purpose,
                            new BeamBuild.Overlay(steel, Bar.MODULUS * strain, lostAt),
                            ends,
                            anchors,
                            working);
                }
            });
        }
    }
}
