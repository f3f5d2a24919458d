package pushover.cli.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pushover.assessment.Outcome;
import pushover.assessment.retrofit.Bill;
import pushover.assessment.retrofit.Connection;
import pushover.assessment.retrofit.Item;
import pushover.assessment.retrofit.Prices;
import pushover.assessment.search.Aim;

/**
 * Alternatives side by side.
 *
 * @param outcomes the house as it stands first
 */
public record Compared(List<Outcome> outcomes, Prices prices, List<String> assumptions) {
    /** Anchors of one size, joint and outcome, which a reader needs only once. */
    public record Anchors(List<String> members, Connection weakest, int count) {}

    public Outcome existing() {
        return outcomes.get(0);
    }

    /** The cheapest that meets an aim in every direction. */
    public Optional<Outcome> cheapest(Aim aim) {
        return outcomes.stream().filter(outcome -> meets(outcome, aim)).min(Comparator.comparingDouble(Outcome::cost));
    }

    /** The cheapest that passes, or else the strongest. */
    public Outcome advised() {
        return cheapest(new Aim.Pass()).orElseGet(this::strongest);
    }

    public Outcome strongest() {
        return Collections.max(
                outcomes,
                Comparator.comparingDouble(
                        outcome -> outcome.verdict().governing().ap()));
    }

    /** The items that any alternative needs. */
    public List<Item> items() {
        return Arrays.stream(Item.values())
                .filter(item -> outcomes.stream()
                        .anyMatch(outcome -> outcome.bill().quantities().containsKey(item)))
                .toList();
    }

    public static boolean meets(Outcome outcome, Aim aim) {
        return outcome.verdict().cases().stream().allMatch(result -> aim.progress(result) >= 1);
    }

    public static List<Anchors> anchors(Bill bill) {
        Map<List<Object>, List<Connection>> alike = new LinkedHashMap<>();
        for (Connection one : bill.connections()) {
            List<Object> key = List.of(
                    one.member().substring(0, one.member().indexOf(' ')),
                    one.joint(),
                    one.anchor(),
                    one.provided().spacing(),
                    one.mode(),
                    one.needed().map(Connection.Row::spacing),
                    one.neededThrough().map(Connection.Row::spacing),
                    one.neededByGuideline().map(Connection.Row::spacing));
            alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(one);
        }
        return alike.values().stream()
                .map(group -> new Anchors(
                        group.stream().map(Connection::member).distinct().toList(),
                        Collections.min(group, Comparator.comparingDouble(Connection::carried)),
                        group.stream().mapToInt(one -> one.provided().count()).sum()))
                .toList();
    }
}
