package pushover.assessment.search;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pushover.assessment.Case;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.retrofit.Prices;

/** Analyses designs, each only as far as it could still be the cheapest for its Ap or the cheapest to meet the aim. */
final class Judge {
    private final House house;
    private final Prices prices;
    private final Aim aim;
    private final Space space;

    /** The pushes of the house as it stands: the worst first, then the worse of the other axis, then the rest. */
    private final List<Case> existing = new ArrayList<>();

    Judge(House house, Prices prices, Aim aim, Space space) {
        this.house = house;
        this.prices = prices;
        this.aim = aim;
        this.space = space;
        List<Case> cases = Evaluation.of(house).verdict().cases().stream()
                .sorted(worstFirst())
                .toList();
        existing.add(cases.get(0));
        cases.stream()
                .filter(result -> axis(result) != axis(cases.get(0)))
                .limit(1)
                .forEach(existing::add);
        cases.stream().filter(result -> !existing.contains(result)).toList().forEach(existing::add);
    }

    Trial standing() {
        return trial(space.nothing(), 0, existing);
    }

    /**
     * Empty if the pieces do not go together, or the house cannot carry them.
     *
     * @param front of cost against Ap so far
     * @param cheapest the cost of the cheapest that meets the aim so far, or infinite
     */
    Optional<Trial> analyse(Space.Design design, List<Trial> front, double cheapest) {
        List<Case> cases = new ArrayList<>();
        Evaluation evaluation;
        try {
            evaluation = Evaluation.of(house.with(space.works(design)));
        } catch (HouseException refused) {
            return Optional.empty();
        }
        double cost = prices.cost(evaluation.bill().quantities());
        double known = front.stream()
                .filter(trial -> trial.cost() <= cost)
                .mapToDouble(Trial::ap)
                .max()
                .orElse(0);
        for (Case next : existing) {
            boolean beaten = cases.stream().anyMatch(result -> result.ap() < known)
                    && (cost > cheapest + 1e-3 || cases.stream().anyMatch(result -> aim.progress(result) < 1));
            // An axis that fell short is always pushed once, to learn what helps along it.
            boolean unknown = aim.progress(next) < 1 && cases.stream().noneMatch(result -> axis(result) == axis(next));
            if (beaten && !unknown) {
                break;
            }
            try {
                cases.addAll(evaluation.verdict(List.of(next.direction())).cases());
            } catch (HouseException refused) {
                return Optional.empty();
            }
        }
        return Optional.of(trial(design, cost, cases));
    }

    /** A direction that was not pushed is taken to be like its opposite, or else to meet the aim as it did before. */
    private Trial trial(Space.Design design, double cost, List<Case> cases) {
        Case worst = Collections.min(cases, worstFirst());
        double progress = Arrays.stream(Axis.values())
                .mapToDouble(axis -> cases.stream()
                        .filter(result -> axis(result) == axis)
                        .mapToDouble(aim::progress)
                        .average()
                        .orElse(1))
                .average()
                .orElseThrow();
        List<Integer> storeys = aim.storeys(worst);
        return new Trial(
                design,
                cost,
                cases.stream().mapToDouble(Case::ap).min().orElseThrow(),
                aim.progress(worst) >= 1 ? 1 : min(progress, Math.nextDown(1.0)),
                axis(worst),
                storeys.isEmpty() ? List.of(0) : storeys);
    }

    private Comparator<Case> worstFirst() {
        return Comparator.comparingDouble(aim::progress).thenComparingDouble(Case::ap);
    }

    private static Axis axis(Case result) {
        return result.direction().axis();
    }
}
