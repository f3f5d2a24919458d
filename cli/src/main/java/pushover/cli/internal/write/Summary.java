package pushover.cli.internal.write;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Direction;
import pushover.assessment.HingeEvent;
import pushover.assessment.Mechanism;
import pushover.assessment.Performance;
import pushover.assessment.StoreyResult;
import pushover.assessment.Verdict;
import pushover.assessment.retrofit.Bill;
import pushover.assessment.retrofit.Connection;
import pushover.cli.internal.text.TextTable;
import pushover.cli.internal.text.Voice;

/** What the terminal shows of one house: the verdict first, then how it came about. The report shows the same. */
public final class Summary {
    private static final int EVENTS_SHOWN = 4;

    private Summary() {}

    public static String of(Verdict verdict, Bill bill, List<String> assumptions, Voice voice) {
        Page page = new Page(voice);
        Case worst = verdict.governing();
        headline(verdict, voice).forEach(page::line);
        page.table(directions(verdict, voice));
        List<String> heldDown = verdict.cases().stream()
                .filter(Summary::countsOnFoundations)
                .map(result -> result.direction().label())
                .toList();
        if (!heldDown.isEmpty()) {
            page.line(voice.say(
                    "Pushed %a, Ap is reached only if the foundations hold the house down.", voice.list(heldDown)));
        }
        page.line("").line(reach(worst, voice));
        TextTable.lines(storeys(worst, voice)).forEach(page::line);
        page.line("");
        for (boolean yielding : List.of(true, false)) {
            List<HingeEvent> events = worst.events().stream()
                    .filter(event -> !event.opensStrut()
                            && yielding
                                    == (event.kind() == HingeEvent.Kind.YIELDS
                                            || event.kind() == HingeEvent.Kind.LIFTS_OFF))
                    .limit(EVENTS_SHOWN)
                    .toList();
            if (!events.isEmpty()) {
                page.line(yielding ? voice.say("First to yield:") : voice.say("First to fail:"));
            }
            events.forEach(event -> page.line(String.format(
                    Locale.ROOT,
                    "  %9s %10s  %s",
                    voice.showLength(event.displacement()),
                    voice.showForce(event.shear()),
                    event(event, voice))));
        }
        return page.crossChecks(verdict.cases().stream().map(CrossChecks::of).toList())
                .table(anchors(bill, voice))
                .assumptions(assumptions)
                .text();
    }

    /** Whether the house would tip before it reaches its Ap, were it not held down. */
    public static boolean countsOnFoundations(Case result) {
        return result.warnings().stream().anyMatch(text -> text.contains("foundations that hold it down"));
    }

    /** The model's warnings, then each push's; one that holds for several pushes stands once. */
    public static List<String> warnings(Verdict verdict) {
        Map<String, List<String>> ways = new LinkedHashMap<>();
        for (Case result : verdict.cases()) {
            result.warnings()
                    .forEach(warning -> ways.computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(result.direction().label()));
        }
        List<String> warnings = new ArrayList<>(verdict.warnings());
        ways.forEach((warning, labels) -> warnings.add("pushed " + String.join(", ", labels) + ": " + warning));
        return warnings;
    }

    /**
     * Ap or the demand. Two figures that differ must not print alike beside a verdict that rests on their difference.
     */
    public static String acceleration(double value, Case result) {
        return String.format(Locale.ROOT, abs(result.ap() - result.demand()) < 0.001 ? "%.5f" : "%.3f", value);
    }

    private static List<String> headline(Verdict verdict, Voice voice) {
        Case worst = verdict.governing();
        boolean all = verdict.cases().size() == Direction.values().length;
        String word = !verdict.passes()
                ? voice.say("FAILS")
                : all ? voice.say("PASSES") : voice.say("PASSES in the directions pushed");
        int warnings = warnings(verdict).size();
        String caution = warnings == 0
                ? ""
                : warnings == 1
                        ? voice.say("Read the warning before relying on this.")
                        : voice.say("Read the %d warnings before relying on this.", warnings);
        return List.of(
                voice.say(
                        "%s: Ap = %s g against a demand of %s g, pushed %s. Mechanism: %s.",
                        word,
                        acceleration(worst.ap(), worst),
                        acceleration(worst.demand(), worst),
                        worst.direction().label(),
                        mechanism(worst.mechanism(), voice)),
                voice.say("%s, %s. %s", verdict.house().name(), voice.showForce(verdict.weight()), caution));
    }

    public static List<List<String>> directions(Verdict verdict, Voice voice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                voice.say("Push"),
                voice.say("Period s"),
                voice.say("Peak %s", voice.forceUnit()),
                "Ap g",
                voice.say("Ap/demand"),
                voice.say("Mechanism"),
                voice.say("Limited by")));
        for (Case result : verdict.cases()) {
            rows.add(List.of(
                    result.direction().label(),
                    voice.say("%.3f", result.period()),
                    voice.say("%.1f", voice.force(result.peakShear())),
                    voice.say("%.3f", result.ap()),
                    ratio(result, voice),
                    mechanism(result.mechanism(), voice),
                    voice.message(result.performance().detail())));
        }
        return rows;
    }

    /** Rounded down, so that a failure never shows as 1.00. */
    public static String ratio(Case result, Voice voice) {
        return ratio(result.ap(), result.demand(), voice);
    }

    static String ratio(double ap, double demand, Voice voice) {
        double ratio = Math.floor(100 * ap / demand) / 100;
        return ap >= demand ? voice.say("%.2f pass", ratio) : voice.say("%.2f FAIL", ratio);
    }

    public static String reach(Case result, Voice voice) {
        Performance performance = result.performance();
        String end = voice.showLength(performance.point().displacement());
        return performance.demandMetAt().isPresent()
                ? voice.say(
                        "Pushed %s, the demand is first met at %s and the capacity ends at %s.",
                        result.direction().label(),
                        voice.showLength(performance.demandMetAt().getAsDouble()),
                        end)
                : voice.say(
                        "Pushed %s, the capacity ends at %.3f g and %s.",
                        result.direction().label(), result.ap(), end);
    }

    /** From the top down. */
    public static List<List<String>> storeys(Case result, Voice voice) {
        List<List<String>> rows = new ArrayList<>();
        for (StoreyResult storey : result.storeys()) {
            StoreyResult.Regularity checks = storey.regularity();
            String flags = Stream.of(
                            checks.weak() ? voice.say("weak") : "",
                            checks.extremelySoft()
                                    ? voice.say("extremely soft")
                                    : checks.soft() ? voice.say("soft") : "",
                            checks.twists() ? voice.say("twists") : "")
                    .filter(flag -> !flag.isEmpty())
                    .collect(Collectors.collectingAndThen(Collectors.toList(), voice::list));
            rows.add(
                    0,
                    List.of(
                            storey.name(),
                            voice.say("%.2f%%", 100 * storey.largestDrift()),
                            voice.say("%.0f%%", 100 * storey.driftShare()),
                            ratio(checks.strengthRatio()),
                            ratio(checks.stiffnessRatio()),
                            voice.say("%.2f", checks.torsionRatio()),
                            ratio(checks.columnToBeam()),
                            flags));
        }
        rows.add(
                0,
                List.of(
                        voice.say("Storey"),
                        voice.say("Drift"),
                        voice.say("Share"),
                        voice.say("Strength/above"),
                        voice.say("Stiffness/above"),
                        voice.say("Torsion"),
                        voice.say("Column/beam"),
                        ""));
        return rows;
    }

    public static String event(HingeEvent event, Voice voice) {
        return voice.say(
                "%a, %a: %a",
                voice.message(event.member()),
                voice.message(event.hinge()),
                voice.message(event.kind().label()));
    }

    /** Like joints are one row, with the figures of the weakest and the count of them all. */
    public static List<List<String>> anchors(Bill bill, Voice voice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                voice.say("Anchors of"),
                voice.say("Joint"),
                voice.say("Provided"),
                voice.say("Count"),
                voice.say("Carry"),
                voice.say("Fail by"),
                voice.say("Needed"),
                voice.say("Needed at phi = 1/3")));
        Function<Optional<Connection.Row>, String> needed = row ->
                row.map(it -> spaced(Integer.toString(it.count()), it, voice)).orElse(voice.say("none suffices"));
        for (Compared.Anchors group : Compared.anchors(bill)) {
            Connection one = group.weakest();
            String members = group.members().size() == 1
                    ? voice.message(one.member())
                    : voice.say("%m and %d more", one.member(), group.members().size() - 1);
            rows.add(List.of(
                    members,
                    voice.message(one.joint()),
                    spaced(one.anchor().name(), one.provided(), voice),
                    Integer.toString(group.count()),
                    voice.say("%.0f%%", Math.floor(100 * one.carried() + 1e-6)),
                    voice.message(one.mode().label()),
                    one.needed().isEmpty() && one.neededThrough().isPresent()
                            ? voice.say("%s, if through", needed.apply(one.neededThrough()))
                            : needed.apply(one.needed()),
                    needed.apply(one.neededByGuideline())));
        }
        return rows;
    }

    /** A line for each part of the file. */
    public static List<String> assumptions(List<String> assumptions, Voice voice) {
        Map<String, List<String>> grouped = new LinkedHashMap<>();
        for (String assumption : assumptions) {
            int colon = assumption.lastIndexOf(": ");
            grouped.computeIfAbsent(colon < 0 ? assumption : assumption.substring(0, colon), key -> new ArrayList<>())
                    .add(voice.message(assumption.substring(colon + 1).strip()));
        }
        return grouped.entrySet().stream()
                .map(group -> assumptions.contains(group.getKey())
                        ? group.getValue().get(0)
                        : voice.say(
                                "%s: %s",
                                group.getKey().contains(" ") ? voice.message(group.getKey()) : group.getKey(),
                                String.join(", ", group.getValue())))
                .toList();
    }

    public static String mechanism(Mechanism mechanism, Voice voice) {
        return mechanism(mechanism.kind(), mechanism.storeys(), voice);
    }

    static String mechanism(Mechanism.Kind kind, List<String> storeys, Voice voice) {
        return switch (kind) {
            case STOREY -> voice.say("storey %s", storeys.get(0));
            case PARTIAL -> voice.say("storeys %s", voice.list(storeys));
            case GLOBAL -> voice.say("whole frame");
            case NONE -> voice.say("none");
        };
    }

    private static String spaced(String anchors, Connection.Row row, Voice voice) {
        return row.spacing() == 0
                ? voice.say("%s, its own bars", anchors)
                : voice.say("%s at %s", anchors, voice.showLength(row.spacing()).replaceFirst("\\.?0+ ", " "));
    }

    private static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? String.format(Locale.ROOT, "%.2f", ratio.getAsDouble()) : "-";
    }
}
