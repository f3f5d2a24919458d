package pushover.assessment.retrofit;

import static java.lang.Math.min;

import java.util.OptionalDouble;
import java.util.Set;
import pushover.assessment.internal.BeamBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Joints;
import pushover.assessment.internal.Technique;

/**
 * Steel plate bonded and anchored to a beam: on its sides for shear, under it for sagging, on top for hogging (retrofit
 * guideline 6.2).
 *
 * @param cover for shear, the share of the span that the steel covers: 1 for plates, less for U straps
 * @param width of a plate under or on the beam, cm; empty for the beam's width
 */
public record BeamPlates(
        Plate plate, Set<Purpose> purposes, double cover, OptionalDouble width, Ends ends, Fixing anchors)
        implements Technique.OnBeam {
    public BeamPlates {
        purposes = BeamBuild.checked(purposes, Purpose.Means.STEEL, ends);
        if (!(cover > 0 && cover <= 1) || (cover < 1 && !purposes.equals(Set.of(Purpose.SHEAR)))) {
            throw new IllegalArgumentException("straps are for shear alone, and cannot be wider than their spacing");
        }
    }

    @Override
    public String name() {
        return cover < 1 ? "beam-straps" : "beam-plates";
    }

    @Override
    public void carryOut(Job job) {
        BeamBuild beam = job.beam();
        double web = job.webDepth();
        double wide = width.orElse(beam.width());
        beam.declare(job, purposes, Purpose.Means.STEEL, ends);
        if (plate.thickness() > 0.9) {
            job.warn("the plate is thicker than the 6 to 9 mm that the retrofit guideline advises (6.2.2)");
        }
        for (Purpose purpose : purposes) {
            double girth = purpose == Purpose.SHEAR ? 2 * web + (cover < 1 ? beam.width() : 0) : wide;
            double area = girth * job.clearSpan();
            double covered = purpose == Purpose.SHEAR ? cover * area : area;
            job.takeoff().area(Item.SURFACE, area);
            job.takeoff().area(Item.GROUT, covered);
            beam.weigh(job.takeoff().steel(covered * plate.thickness()));
            beam.then((added, sheet) -> {
                if (purpose == Purpose.SHEAR) {
                    // A crack at mid-depth pulls each half of a side plate off its row of anchors. A U needs no lower
                    // row.
                    double q = plate.hoopForce(cover, sheet);
                    Joints.Host side = new Joints.Host(added.span(), web, beam.width(), beam.fc());
                    double carried = job.joints()
                            .row(
                                    "to the sides",
                                    anchors,
                                    side,
                                    new Joints.Demand(0, 0, q / 2 * added.span()),
                                    cover < 1 ? 2 : 4,
                                    sheet)
                            .share();
                    double depth = sheet.put(
                            "dj",
                            min(web, 0.8 * beam.depth()),
                            "cm",
                            "the web below the slab, at most d",
                            "our reading");
                    added.shear(sheet.put(
                            "Vj",
                            min(1, carried) * q * depth,
                            "kgf",
                            "qj dj, times the share that the anchors carry",
                            "Eurocode 8-3, recalled"));
                } else {
                    double force = sheet.put(
                            "F",
                            wide * plate.thickness() * plate.fy(),
                            "kgf",
                            "yield of the plate",
                            "retrofit guideline 3.2");
                    double carried = job.joints()
                            .row(
                                    purpose == Purpose.SAGGING ? "to the soffit" : "to the top",
                                    anchors,
                                    beam.host(added.span() / 2),
                                    Joints.Demand.along(force),
                                    2,
                                    sheet)
                            .share();
                    added.overlay(
                            job,
                            purpose,
                            new BeamBuild.Overlay(force / plate.fy(), plate.fy(), Double.POSITIVE_INFINITY)
                                    .limited(carried, beam.depth()),
                            ends,
                            anchors,
                            sheet);
                }
            });
        }
    }
}
