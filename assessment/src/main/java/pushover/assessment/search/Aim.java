package pushover.assessment.search;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.IntStream;
import pushover.assessment.Case;
import pushover.assessment.StoreyResult;

/** What a retrofit is to achieve. */
public sealed interface Aim {
    /** How near one push comes: 1 when it is there, and less the further off it is. */
    double progress(Case result);

    /** The storeys whose strengthening would bring one push nearer, from the lowest up. */
    List<Integer> storeys(Case result);

    /** Ap reaches the demand. */
    record Pass() implements Aim {
        @Override
        public double progress(Case result) {
            return min(1, result.ap() / result.demand());
        }

        @Override
        public List<Integer> storeys(Case result) {
            return IntStream.range(0, result.storeys().size())
                    .filter(s -> result.mechanism()
                            .storeys()
                            .contains(result.storeys().get(s).name()))
                    .boxed()
                    .toList();
        }
    }

    /**
     * Some storeys are no longer weak or soft, and Ap does not fall.
     *
     * @param targets those storeys
     * @param strengthRatio that each must reach, as {@link StoreyResult.Regularity} measures it
     * @param leastAp that of the house as it stands, g
     */
    record NoWeakStorey(List<Integer> targets, double strengthRatio, double leastAp) implements Aim {
        public NoWeakStorey {
            targets = targets.stream().sorted().toList();
        }

        @Override
        public double progress(Case result) {
            double progress = min(1, result.ap() / leastAp);
            for (int storey : targets) {
                StoreyResult.Regularity checks = result.storeys().get(storey).regularity();
                double stiffness = min(
                        checks.stiffnessRatio().orElse(1) / 0.7,
                        checks.meanStiffnessRatio().orElse(1) / 0.8);
                progress *=
                        min(1, checks.strengthRatio().orElse(strengthRatio) / strengthRatio) * sqrt(min(1, stiffness));
            }
            return progress;
        }

        @Override
        public List<Integer> storeys(Case result) {
            return targets;
        }
    }
}
