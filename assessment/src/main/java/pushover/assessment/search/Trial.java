package pushover.assessment.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pushover.assessment.house.Axis;

/**
 * A design that has been analysed.
 *
 * @param ap the least over the directions pushed, g; all are, unless a cheaper design is already better
 * @param progress towards the aim, as the mean over the directions; 1 when it is met
 * @param axis along which it is furthest from the aim, or else has the least Ap
 * @param storeys those whose strengthening would help along it
 */
record Trial(Space.Design design, double cost, double ap, double progress, Axis axis, List<Integer> storeys) {
    boolean meetsAim() {
        return progress >= 1;
    }

    /** Those that no cheaper one equals in a merit, from the cheapest up. */
    static List<Trial> front(List<Trial> trials, ToDoubleFunction<Trial> merit) {
        List<Trial> front = new ArrayList<>();
        // Mirror images differ by rounding alone, which must not choose between them.
        Comparator<Trial> order = Comparator.<Trial>comparingLong(trial -> Math.round(trial.cost() * 1e3))
                .thenComparingLong(trial -> -Math.round(merit.applyAsDouble(trial) * 1e7))
                .thenComparing(trial -> !trial.meetsAim())
                .thenComparingLong(trial -> -Math.round(trial.ap() * 1e7));
        for (Trial trial : trials.stream().sorted(order).toList()) {
            Trial last = front.isEmpty() ? null : front.get(front.size() - 1);
            if (last == null
                    || merit.applyAsDouble(trial) > merit.applyAsDouble(last) + 1e-7
                    || (trial.meetsAim()
                            && !last.meetsAim()
                            && merit.applyAsDouble(trial) >= merit.applyAsDouble(last))) {
                front.add(trial);
            }
        }
        return front;
    }
}
