package pushover.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import pushover.assessment.house.Base;
import pushover.assessment.house.House;
import pushover.assessment.internal.ModelWarnings;

/** What a retrofit can make worse, as it shows in one house up to each performance point. */
final class SideEffects {
    /** A rise in the torsion ratio that is worth a warning, even below the code's limit. */
    private static final double TWIST = 0.1;

    /** A pull on a footing, or a rise in it, below which nothing is said, kgf. */
    private static final double PULL = 1000;

    /**
     * One push.
     *
     * @param sheared the beams and columns that fail in shear
     * @param pulls on each footing that is pulled up, kgf; zero for one on springs that has lifted
     */
    private record Signs(Case result, Set<String> sheared, Map<String, Double> pulls) {}

    private final House house;
    private final List<Signs> pushes = new ArrayList<>();

    SideEffects(Evaluation evaluation, Verdict verdict) {
        house = verdict.house();
        for (Case result : verdict.cases()) {
            PushReading reading = evaluation.reading(result.direction(), result.eccentricity());
            double place = reading.limit(house.site().importance()).place();
            pushes.add(new Signs(result, reading.shearFailures(place), reading.pulledFootings(place)));
        }
    }

    /** What is worse than it was before. */
    List<Outcome.Concern> since(SideEffects before) {
        Map<List<Object>, List<Direction>> found = new LinkedHashMap<>();
        for (int k = 0; k < pushes.size(); k++) {
            Signs now = pushes.get(k);
            Signs then = before.pushes.get(k);
            BiConsumer<Outcome.Concern.Kind, Optional<String>> note = (kind, text) ->
                    text.ifPresent(said -> found.computeIfAbsent(List.of(kind, said), key -> new ArrayList<>())
                            .add(now.result().direction()));
            note.accept(Outcome.Concern.Kind.LOWERS_CAPACITY, lowers(then.result(), now.result()));
            note.accept(Outcome.Concern.Kind.WEAK_STOREY_MOVES_UP, movesUp(then.result(), now.result()));
            note.accept(Outcome.Concern.Kind.TWISTS_MORE, twists(then.result(), now.result()));
            note.accept(Outcome.Concern.Kind.SHEAR_FAILURE, shears(then, now));
            note.accept(Outcome.Concern.Kind.LIFTS_FOOTING, lifts(then, now));
        }
        return found.entrySet().stream()
                .map(entry -> new Outcome.Concern(
                        (Outcome.Concern.Kind) entry.getKey().get(0), entry.getValue(), (String)
                                entry.getKey().get(1)))
                .sorted(Comparator.comparing(Outcome.Concern::kind))
                .toList();
    }

    private static Optional<String> lowers(Case then, Case now) {
        return now.ap() > 0.95 * then.ap()
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "Ap falls from %.2f to %.2f g", then.ap(), now.ap()));
    }

    private Optional<String> movesUp(Case then, Case now) {
        boolean local = now.mechanism().kind() == Mechanism.Kind.STOREY
                || now.mechanism().kind() == Mechanism.Kind.PARTIAL;
        return !local || then.mechanism().storeys().isEmpty() || lowest(now) <= lowest(then)
                ? Optional.empty()
                : Optional.of("the weak storey only moves up, from " + house.storeyName(lowest(then)) + " to "
                        + house.storeyName(lowest(now)));
    }

    private int lowest(Case result) {
        return house.storeys().stream()
                .map(House.Storey::name)
                .toList()
                .indexOf(result.mechanism().storeys().get(0));
    }

    private static Optional<String> twists(Case then, Case now) {
        boolean passesLimit = now.torsion() > 1.2 && now.torsion() > then.torsion() + 0.02;
        return !passesLimit && now.torsion() < then.torsion() + TWIST
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the house twists more: its torsion ratio goes from %.2f to"
                                + " %.2f, where the code's limit is 1.2",
                        then.torsion(),
                        now.torsion()));
    }

    private static Optional<String> shears(Signs then, Signs now) {
        Set<String> fresh = new LinkedHashSet<>(now.sheared());
        fresh.removeAll(then.sheared());
        return fresh.isEmpty()
                ? Optional.empty()
                : Optional.of(ModelWarnings.some(fresh) + ": fails in shear, which it did not before");
    }

    private Optional<String> lifts(Signs then, Signs now) {
        boolean springs = house.base().kind() == Base.Kind.SPRINGS;
        List<Map.Entry<String, Double>> worse = now.pulls().entrySet().stream()
                .filter(pull -> springs
                        ? !then.pulls().containsKey(pull.getKey())
                        : pull.getValue() > 1.1 * then.pulls().getOrDefault(pull.getKey(), 0.0) + PULL)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        String names = ModelWarnings.some(worse.stream().map(Map.Entry::getKey).toList());
        return worse.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        springs
                                ? names + ": lifts off, which it did not before"
                                : String.format(
                                        Locale.ROOT,
                                        "%s: pulled up harder than before, with up to %.0f tf; Ap"
                                                + " counts on the foundation holding that down",
                                        names,
                                        worse.get(0).getValue() / 1000));
    }
}
