package pushover.assessment.retrofit;

import static java.lang.Math.hypot;

import pushover.assessment.internal.BraceParts;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.SteelShape;
import pushover.hinges.internal.SteelHinges;

/** Steel braces in a rim that is anchored to the beams and columns of a bay, in place of any brick there. */
public record SteelBraces(SteelShape shape, Pattern pattern, Fixing anchors) implements Technique {
    /** How the braces run. One that rises has its head at the greater coordinate. */
    public enum Pattern {
        X,
        RISING,
        FALLING
    }

    public SteelBraces {
        if (SteelHinges.slender(shape)) {
            throw new IllegalArgumentException("a plate of the shape is so thin that it would buckle first");
        }
    }

    @Override
    public String name() {
        return "steel-brace";
    }

    @Override
    public boolean fits(Job job) {
        return job.framed() && job.betweenColumns();
    }

    @Override
    public void carryOut(Job job) {
        job.clearBrick();
        double rim = 2 * (job.clearSpan() + job.clearHeight());
        double braces = (pattern == Pattern.X ? 2 : 1) * hypot(job.clearSpan(), job.clearHeight());
        job.takeoff().area(Item.SURFACE, rim * job.beam().width());
        job.takeoff().area(Item.GROUT, rim * job.beam().width());
        // The rim is taken to be of the same shape.
        job.weighInBay(job.takeoff().steel(Job.FITTINGS * (rim + braces) * shape.area()));
        job.standOnGround(job.clearSpan());
        BraceParts.install(job, this);
    }
}
