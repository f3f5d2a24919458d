package pushover.cli.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Comparison;
import pushover.assessment.Direction;
import pushover.assessment.Outcome;
import pushover.assessment.Verdict;
import pushover.assessment.retrofit.Item;
import pushover.assessment.search.Aim;
import pushover.assessment.search.Search;
import pushover.cli.internal.text.Voice;

/** What the terminal shows of alternatives side by side. The report shows the same sentences and tables. */
public final class ComparisonSummary {
    private final Voice voice;
    private final Compared compared;

    public ComparisonSummary(Compared compared, Voice voice) {
        this.compared = compared;
        this.voice = voice;
    }

    public static String of(Compared compared, Voice voice) {
        ComparisonSummary summary = new ComparisonSummary(compared, voice);
        Page page = new Page(voice);
        summary.headline().forEach(page::line);
        page.table(summary.alternatives())
                .line(summary.priceNote())
                .table(summary.directions())
                .table(summary.quantities());
        page.table(summary.anchors(compared.outcomes())).assumptions(compared.assumptions());
        return page.text();
    }

    public static String of(Found found, Voice voice) {
        ComparisonSummary summary = new ComparisonSummary(found.compared(), voice);
        Page page = new Page(voice);
        summary.headline(found).forEach(page::line);
        page.table(summary.alternatives()).line(summary.priceNote());
        String yaml = found.yaml(found.advised());
        if (!yaml.isEmpty()) {
            page.line("").line(voice.say("Paste this under `retrofits`; front.yaml has them all:"));
            yaml.lines().forEach(page::line);
        }
        return page.table(summary.anchors(List.of(found.advised())))
                .assumptions(found.compared().assumptions())
                .text();
    }

    /**
     * What each retrofit makes worse, and its warnings. One that differs from an earlier only in its figures is
     * counted.
     */
    public static List<String> warnings(List<Outcome> outcomes, Voice voice) {
        List<String> warnings = new ArrayList<>();
        Set<String> said = new HashSet<>();
        int repeated = 0;
        for (Outcome outcome : outcomes) {
            String name = name(outcome, voice);
            concerns(outcome, voice).forEach(text -> warnings.add(voice.say("%s: %s", name, text)));
            for (String text : Summary.warnings(outcome.verdict())) {
                // The warning on overturning comes with nearly every push; any other is said for each alternative.
                String gist = text.contains("`analysis: {axial: varying}`")
                        ? ""
                        : outcome.name() + text.replaceAll("^pushed [^:]*|[\\d.]+", "");
                if (said.add(gist)) {
                    warnings.add(voice.say("%s: %s", name, voice.finding(text)));
                } else {
                    repeated++;
                }
            }
        }
        if (repeated > 0) {
            warnings.add(voice.say("%d more are like these; results.json has them all", repeated));
        }
        return warnings;
    }

    public static List<String> concerns(Outcome outcome, Voice voice) {
        return outcome.concerns().stream()
                .map(concern -> voice.finding(text(concern)))
                .toList();
    }

    static String text(Outcome.Concern concern) {
        return "pushed " + concern.directions().stream().map(Direction::label).collect(Collectors.joining(", ")) + ": "
                + concern.text();
    }

    /** Only the house as it stands has a name of ours. */
    public static String name(Outcome outcome, Voice voice) {
        return outcome.name().equals(Comparison.EXISTING) ? voice.say("existing") : outcome.name();
    }

    public List<String> headline() {
        Optional<Outcome> best = compared.cheapest(new Aim.Pass());
        return List.of(
                best.map(outcome -> outcome.equals(compared.existing())
                                ? voice.say("The house passes as it stands.")
                                : voice.say("The cheapest alternative that passes is %s.", describe(outcome)))
                        .orElseGet(() -> voice.say(
                                "NO ALTERNATIVE PASSES. The strongest is %s.", describe(compared.strongest()))),
                standing());
    }

    public List<String> headline(Found found) {
        boolean pass = found.aim() instanceof Aim.Pass;
        String first;
        if (found.best().isEmpty()) {
            String strongest = describe(compared.strongest());
            first = pass
                    ? voice.say(
                            "NOTHING THAT WAS TRIED PASSES. The strongest is %s. Allow more"
                                    + " methods, larger sizes or more places.",
                            strongest)
                    : voice.say(
                            "NOTHING THAT WAS TRIED REMOVES THE WEAK STOREY. The strongest is %s."
                                    + " Allow more methods, larger sizes or more places.",
                            strongest);
        } else if (found.advised().equals(compared.existing())) {
            first = pass
                    ? voice.say("The house passes as it stands.")
                    : voice.say("The house has no weak storey there as it stands.");
        } else if (pass) {
            first = voice.say("The cheapest retrofit found that passes is %s.", describe(found.advised()));
        } else {
            first = found.advised().verdict().passes()
                    ? voice.say(
                            "The cheapest retrofit found that removes the weak storey is %s. It also passes.",
                            describe(found.advised()))
                    : voice.say(
                            "The cheapest retrofit found that removes the weak storey is %s."
                                    + " The house still FAILS the demand.",
                            describe(found.advised()));
        }
        Optional<Outcome> passing = compared.cheapest(new Aim.Pass());
        if (!pass && passing.isPresent() && !found.advised().verdict().passes()) {
            first += " " + voice.say("The cheapest of these that passes is %s.", describe(passing.get()));
        }
        Search.Result result = found.result();
        return List.of(
                first,
                standing(),
                result.exhaustive()
                        ? voice.say("All %d designs were analysed.", result.analysed())
                        : voice.say(
                                "%d of %.1e possible designs were analysed, so a cheaper one may exist.",
                                result.analysed(), result.designs()));
    }

    /** For each alternative, its governing push. */
    public List<List<String>> alternatives() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                voice.say("Alternative"),
                "Ap g",
                voice.say("Ap/demand"),
                voice.say("Push"),
                voice.say("Peak %s", voice.forceUnit()),
                voice.say("Ductility"),
                voice.say("Mechanism"),
                voice.say("Torsion"),
                voice.say("Added %s", voice.forceUnit()),
                voice.say("Cost"),
                voice.say("Floor lost m2"),
                voice.say("Front lost %s", voice.lengthUnit()),
                voice.say("Side effects")));
        for (Outcome outcome : compared.outcomes()) {
            Case worst = outcome.verdict().governing();
            rows.add(List.of(
                    name(outcome, voice),
                    voice.say("%.3f", worst.ap()),
                    Summary.ratio(worst, voice),
                    worst.direction().label(),
                    voice.say("%.1f", voice.force(worst.peakShear())),
                    voice.say("%.1f", worst.ductility()),
                    Summary.mechanism(worst.mechanism(), voice),
                    voice.say("%.2f", torsion(outcome)),
                    voice.say("%.1f", 0.0 + Math.round(10 * voice.force(outcome.addedWeight())) / 10.0),
                    voice.say("%,.0f", outcome.cost()),
                    voice.say("%.2f", Math.round(outcome.floorLost() / 100) / 100.0),
                    voice.say("%d", Math.round(voice.length(outcome.shopfrontLost()))),
                    outcome.concerns().stream()
                            .map(Outcome.Concern::kind)
                            .distinct()
                            .map(this::brief)
                            .collect(Collectors.collectingAndThen(Collectors.toList(), voice::list))));
        }
        return rows;
    }

    public List<List<String>> directions() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(voice.say("Ap by direction, g")),
                        Arrays.stream(Direction.values()).map(Direction::label))
                .toList());
        for (Outcome outcome : compared.outcomes()) {
            rows.add(Stream.concat(
                            Stream.of(name(outcome, voice)),
                            outcome.verdict().cases().stream().map(result -> voice.say("%.3f", result.ap())))
                    .toList());
        }
        return rows;
    }

    public List<List<String>> quantities() {
        List<Outcome> worked =
                compared.outcomes().subList(1, compared.outcomes().size());
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(voice.say("Quantity"), voice.say("Unit"), voice.say("Price")),
                        worked.stream().map(Outcome::name))
                .toList());
        for (Item item : compared.items()) {
            Stream<String> amounts = worked.stream()
                    .map(outcome -> outcome.bill().quantities().getOrDefault(item, 0.0))
                    .map(amount -> amount == 0
                            ? "-"
                            : item.unit().startsWith("m") ? voice.say("%.1f", amount) : voice.say("%,.0f", amount));
            rows.add(Stream.concat(
                            Stream.of(
                                    voice.message(item.label()),
                                    voice.message(item.unit()),
                                    voice.say(
                                            "%,.0f",
                                            requireNonNull(
                                                    compared.prices().each().get(item)))),
                            amounts)
                    .toList());
        }
        return rows;
    }

    /** The quantities of one alternative, by its place in the list. */
    public List<List<String>> bill(int place) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                voice.say("Item"), voice.say("Quantity"), voice.say("Unit"), voice.say("Price"), voice.say("Cost"))));
        compared.outcomes()
                .get(place)
                .bill()
                .quantities()
                .forEach((item, amount) -> rows.add(List.of(
                        voice.message(item.label()),
                        voice.say("%,.1f", amount),
                        voice.message(item.unit()),
                        voice.say("%,.0f", compared.prices().cost(Map.of(item, 1.0))),
                        voice.say("%,.0f", compared.prices().cost(Map.of(item, amount))))));
        return rows;
    }

    public List<List<String>> anchors(List<Outcome> outcomes) {
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            List<List<String>> own = Summary.anchors(outcome.bill(), voice);
            if (rows.isEmpty()) {
                rows.add(Stream.concat(Stream.of(voice.say("Alternative")), own.get(0).stream())
                        .toList());
            }
            own.stream()
                    .skip(1)
                    .forEach(row -> rows.add(Stream.concat(Stream.of(outcome.name()), row.stream())
                            .toList()));
        }
        return rows;
    }

    public String priceNote() {
        return compared.prices().placeholders()
                ? voice.say(
                        "Costs are in %s at PLACEHOLDER prices, good only for ranking. Give your own with --prices.",
                        compared.prices().currency())
                : voice.say("Costs are in %s.", compared.prices().currency());
    }

    /** The largest over the directions. */
    static double torsion(Outcome outcome) {
        return outcome.verdict().cases().stream()
                .mapToDouble(Case::torsion)
                .max()
                .orElseThrow();
    }

    private String brief(Outcome.Concern.Kind kind) {
        return switch (kind) {
            case LOWERS_CAPACITY -> voice.say("lower Ap");
            case WEAK_STOREY_MOVES_UP -> voice.say("moves up");
            case TWISTS_MORE -> voice.say("twist");
            case SHEAR_FAILURE -> voice.say("shear");
            case LIFTS_FOOTING -> voice.say("uplift");
        };
    }

    private String describe(Outcome outcome) {
        return voice.say(
                "\"%s\", with Ap = %.3f g for %,.0f %s",
                name(outcome, voice),
                outcome.verdict().governing().ap(),
                outcome.cost(),
                compared.prices().currency());
    }

    private String standing() {
        Verdict verdict = compared.existing().verdict();
        return voice.say(
                "%s has Ap = %.3f g as it stands, against a demand of %.3f g.",
                verdict.house().name(),
                verdict.governing().ap(),
                verdict.governing().demand());
    }
}
