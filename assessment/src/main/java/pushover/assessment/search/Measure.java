package pushover.assessment.search;

import java.util.List;
import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;

/** A method with its sizes, and the spots at which a search may use it. */
public record Measure(Method method, List<Spot> spots) {
    public Measure {
        spots = List.copyOf(spots);
    }
}
