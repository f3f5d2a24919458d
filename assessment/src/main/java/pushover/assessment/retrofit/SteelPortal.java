package pushover.assessment.retrofit;

import pushover.assessment.internal.Job;
import pushover.assessment.internal.PortalParts;
import pushover.assessment.internal.Technique;
import pushover.hinges.SteelShape;
import pushover.hinges.internal.SteelHinges;

/**
 * A steel portal inside a bay, anchored to the beam and columns, in place of any brick there (retrofit guideline B.4).
 *
 * @param fixedFeet true if its feet are built into a new ground beam, false if they are pinned
 */
public record SteelPortal(SteelShape columns, SteelShape beam, boolean fixedFeet, Fixing anchors) implements Technique {
    public SteelPortal {
        if (SteelHinges.slender(columns) || SteelHinges.slender(beam)) {
            throw new IllegalArgumentException("a plate of the shape is so thin that it would buckle first");
        }
    }

    @Override
    public String name() {
        return "steel-frame";
    }

    @Override
    public boolean fits(Job job) {
        return job.framed() && job.betweenColumns();
    }

    @Override
    public void carryOut(Job job) {
        if (job.clearSpan() < 4 * columns.depth() || job.clearHeight() < 3 * beam.depth()) {
            throw job.refuse("does not fit its bay", "Use smaller shapes");
        }
        if (fixedFeet && job.storey() > 0) {
            throw job.refuse(
                    "has fixed feet above the ground, where only a beam would hold them", "Say `feet: pinned`");
        }
        job.clearBrick();
        double contact = 2 * job.clearHeight() * columns.width() + job.clearSpan() * beam.width();
        job.takeoff().area(Item.SURFACE, contact);
        job.takeoff().area(Item.GROUT, contact);
        job.weighInBay(job.takeoff()
                .steel(Job.FITTINGS * (2 * job.clearHeight() * columns.area() + job.clearSpan() * beam.area())));
        job.takeoff().count(Item.FOOTING, job.storey() == 0 ? 2 : 0);
        job.takeoff().count(Item.GROUND_BEAM, fixedFeet ? job.clearSpan() / 100 : 0);
        PortalParts.install(job, this);
    }
}
