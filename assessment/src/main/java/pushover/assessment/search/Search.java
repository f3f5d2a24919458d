package pushover.assessment.search;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.Prices;

/**
 * Looks for the front of cost against Ap, and for the cheapest retrofit that meets an aim.
 *
 * <p>A space no larger than the budget is tried whole. Otherwise the search tries each measure by itself, breeds from
 * the best designs so far, and pares the cheapest that meets the aim. Designs are drawn in batches from one seeded
 * sequence, so the number of cores changes the time and not the answer.
 */
public final class Search {
    private static final int BATCH = 16;

    /** Designs that cost more than this many times the cheapest that meets the aim are of no interest. */
    private static final double DEAREST = 2.5;

    /** A step along the front must add this share to Ap to be worth reading. */
    private static final double WORTHWHILE = 0.03;

    /**
     * A retrofit that was found.
     *
     * @param works none for the house as it stands
     * @param ap the least over the directions, g
     */
    public record Point(List<Work> works, double cost, double ap, boolean meetsAim) {
        public Point {
            works = List.copyOf(works);
        }
    }

    /**
     * What a search found.
     *
     * @param front from the house as it stands upwards in cost; it includes the cheapest that meets the aim, if any
     *     does
     * @param designs how many the space holds
     * @param analysed how many were tried
     */
    public record Result(List<Point> front, double designs, int analysed) {
        public Result {
            front = List.copyOf(front);
        }

        /** The cheapest that meets the aim. */
        public Optional<Point> best() {
            return front.stream().filter(Point::meetsAim).findFirst();
        }

        /** Whether every design was tried, so that nothing better exists among them. */
        public boolean exhaustive() {
            return analysed >= designs;
        }
    }

    private final Judge judge;
    private final Space space;
    private final Moves moves;
    private final int budget;
    private final IntConsumer progress;
    private final Set<Space.Design> seen = new HashSet<>();
    private final List<Trial> trials = new ArrayList<>();

    private Search(Judge judge, Space space, int budget, IntConsumer progress) {
        this.judge = judge;
        this.space = space;
        this.budget = budget;
        this.progress = progress;
        moves = new Moves(space);
    }

    /**
     * Searches.
     *
     * @param clear room into which nothing may be built
     * @param budget the most designs to analyse
     * @param progress told how many have been analysed so far
     * @throws HouseException if the house cannot stand, or a measure has no price
     */
    public static Result run(
            House house,
            Prices prices,
            List<Measure> measures,
            List<Solid.Box> clear,
            Aim aim,
            int budget,
            IntConsumer progress) {
        Space space = new Space(house, prices, measures, clear);
        Search search = new Search(new Judge(house, prices, aim, space), space, budget, progress);
        search.seen.add(search.space.nothing());
        search.trials.add(search.judge.standing());
        search.explore();
        return new Result(search.front(), search.space.size(), search.seen.size());
    }

    private void explore() {
        if (space.size() <= budget) {
            analyse(space.all(), budget);
            return;
        }
        analyse(moves.additions(trials.get(0)), budget / 4);
        for (int tenths = 4; tenths <= 9; tenths++) {
            breed(budget * tenths / 10);
            pare(min(budget, seen.size() + budget / 20));
        }
        pare(budget);
        breed(budget);
    }

    private void breed(int until) {
        while (seen.size() < until) {
            List<Trial> near = nearTheAim();
            double limit =
                    DEAREST * best().map(Trial::cost).filter(cost -> cost > 0).orElse(Double.POSITIVE_INFINITY);
            List<Trial> front = Trial.front(trials, Trial::ap).stream()
                    .filter(trial -> trial.cost() <= limit)
                    .toList();
            double cheapest = limit / DEAREST;
            Set<Space.Design> batch = new LinkedHashSet<>();
            for (int draws = 0; batch.size() < BATCH && draws < 200 * BATCH; draws++) {
                // Two of three designs try to undercut the cheapest, and the third to better the front.
                boolean undercut = batch.size() % 3 != 2 && draws < 100 * BATCH;
                Space.Design design = moves.step(moves.any(undercut ? near : front), moves.any(near));
                if (!seen.contains(design) && space.leastCost(design) < (undercut ? cheapest : limit)) {
                    batch.add(design);
                }
            }
            if (batch.isEmpty()) {
                return;
            }
            analyse(List.copyOf(batch), until);
        }
    }

    /** Tries the cheaper neighbours of the cheapest design that meets the aim, until none does. */
    private void pare(int until) {
        while (seen.size() < until && best().isPresent()) {
            Trial best = best().get();
            List<Space.Design> cheaper = moves.neighbours(best.design()).stream()
                    .filter(design ->
                            !seen.contains(design) && space.leastCost(design) <= space.leastCost(best.design()) + 1e-6)
                    .distinct()
                    .limit(BATCH)
                    .toList();
            if (cheaper.isEmpty()) {
                return;
            }
            analyse(cheaper, until);
        }
    }

    /** The last few steps to the aim; and the last two for each mix of measures, so that no good idea dies early. */
    private List<Trial> nearTheAim() {
        List<Trial> steps = Trial.front(trials, Trial::progress);
        List<Trial> near = new ArrayList<>();
        Map<Set<Integer>, List<Trial>> mixes = new LinkedHashMap<>();
        double limit = 1.5 * best().map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
        trials.stream()
                .filter(trial -> trial.cost() <= limit)
                .forEach(trial -> mixes.computeIfAbsent(
                                trial.design().used().stream()
                                        .map(slot -> space.choice(trial.design(), slot)
                                                .kind()
                                                .measure())
                                        .collect(Collectors.toSet()),
                                key -> new ArrayList<>())
                        .add(trial));
        double start = trials.get(0).progress();
        mixes.values().stream()
                .flatMap(mix -> last(Trial.front(mix, Trial::progress), 2).stream())
                .filter(trial ->
                        trial.progress() - start >= (steps.get(steps.size() - 1).progress() - start) / 2)
                .sorted(Comparator.comparingDouble(trial -> trial.cost() / max(1e-9, trial.progress() - start)))
                .limit(12)
                .forEach(near::add);
        near.addAll(last(steps, 6));
        near.addAll(last(steps, 2));
        return near;
    }

    private static List<Trial> last(List<Trial> trials, int count) {
        return trials.subList(max(0, trials.size() - count), trials.size());
    }

    private Optional<Trial> best() {
        return Trial.front(trials.stream().filter(Trial::meetsAim).toList(), Trial::ap).stream()
                .findFirst();
    }

    private void analyse(List<Space.Design> designs, int until) {
        List<Space.Design> fresh = designs.stream()
                .distinct()
                .filter(design -> !seen.contains(design))
                .limit(max(0, until - seen.size()))
                .toList();
        for (int from = 0; from < fresh.size(); from += 4 * BATCH) {
            List<Space.Design> batch = fresh.subList(from, min(fresh.size(), from + 4 * BATCH));
            List<Trial> front = Trial.front(trials, Trial::ap);
            double cheapest = best().map(Trial::cost).orElse(Double.POSITIVE_INFINITY);
            batch.parallelStream()
                    .map(design -> judge.analyse(design, front, cheapest))
                    .toList()
                    .forEach(trial -> trial.ifPresent(trials::add));
            seen.addAll(batch);
            progress.accept(seen.size());
        }
    }

    private List<Point> front() {
        Optional<Trial> best = best();
        double limit = space.size() <= budget
                ? Double.POSITIVE_INFINITY
                : DEAREST * best.map(Trial::cost).filter(cost -> cost > 0).orElse(Double.POSITIVE_INFINITY);
        List<Trial> shown = new ArrayList<>();
        List<Trial> front = Trial.front(trials, Trial::ap);
        for (Trial trial : front) {
            boolean last = trial.equals(front.get(front.size() - 1)) && best.isEmpty();
            if (shown.isEmpty()
                    || last
                    || best.equals(Optional.of(trial))
                    || (trial.cost() <= limit
                            && trial.ap()
                                    >= (1 + WORTHWHILE)
                                            * shown.get(shown.size() - 1).ap())) {
                shown.add(trial);
            }
        }
        best.filter(trial -> !shown.contains(trial)).ifPresent(shown::add);
        shown.sort(Comparator.comparingDouble(Trial::cost));
        return shown.stream()
                .map(trial -> new Point(space.works(trial.design()), trial.cost(), trial.ap(), trial.meetsAim()))
                .toList();
    }
}
