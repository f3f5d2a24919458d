package pushover.assessment.retrofit;

import java.util.List;
import java.util.function.UnaryOperator;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.internal.Job;

/** A named retrofit: a function from a house to the same house with work done to it. */
public record Alternative(String name, List<Work> works) implements UnaryOperator<House> {
    public Alternative {
        works = List.copyOf(works);
    }

    /** A method's work at those of some spots that have what it needs, such as a column to wrap. */
    public static List<Work> where(House house, Method method, List<? extends Spot> spots) {
        return Job.possible(house, method, spots);
    }

    @Override
    public House apply(House house) {
        return house.with(works);
    }
}
