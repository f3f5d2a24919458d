package pushover.assessment.retrofit;

import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.SpacedBars;

/**
 * Concrete laid on a floor (retrofit guideline 7.2). In a push it is weight and nothing else.
 *
 * @param thickness added, cm
 * @param mesh each way
 */
public record ThickenedSlab(double thickness, SpacedBars mesh) implements Technique {
    /** Studs between old and new, this far apart each way, cm. */
    private static final double STUDS = 50;

    @Override
    public String name() {
        return "thicken-slab";
    }

    @Override
    public boolean fits(Job job) {
        return job.hasFloor();
    }

    @Override
    public void carryOut(Job job) {
        double area = job.top(thickness);
        job.takeoff().concrete(area * thickness);
        job.takeoff().area(Item.SURFACE, area);
        job.takeoff().rebar(mesh, 2 * area);
        job.takeoff().count(Item.ANCHOR, Math.ceil(area / (STUDS * STUDS)));
        if (thickness < 5) {
            job.warn("it is thinner than the 5 cm that the retrofit guideline gives as the least (7.2)");
        }
    }
}
