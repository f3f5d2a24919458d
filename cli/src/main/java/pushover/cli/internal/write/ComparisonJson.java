package pushover.cli.internal.write;

import java.util.List;
import pushover.assessment.Direction;
import pushover.assessment.Outcome;
import pushover.assessment.Verdict;
import pushover.assessment.retrofit.Bill;
import pushover.assessment.search.Aim;

/** results.json of `compare` and `search`. Its fields are a promise: add to them, and never change or remove one. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static String of(Compared compared) {
        return head(compared)
                .put(
                        "alternatives",
                        compared.outcomes().stream()
                                .map(ComparisonJson::outcome)
                                .toList())
                .text();
    }

    public static String of(Found found) {
        return head(found.compared())
                .put("aim", found.aim() instanceof Aim.Pass ? "pass" : "weak-storey")
                .put("best", found.best().map(Outcome::name))
                .put("designs", found.result().designs())
                .put("analysed", found.result().analysed())
                .put("exhaustive", found.result().exhaustive())
                .put(
                        "alternatives",
                        found.compared().outcomes().stream()
                                .map(outcome -> outcome(outcome)
                                        .put("meetsAim", Compared.meets(outcome, found.aim()))
                                        .put("yaml", found.yaml(outcome)))
                                .toList())
                .text();
    }

    static List<Json> anchors(Bill bill) {
        return bill.connections().stream()
                .map(connection -> Json.of(ComparisonTables.columns(connection)))
                .toList();
    }

    private static Json head(Compared compared) {
        return new Json()
                .put("format", ResultsJson.FORMAT)
                .put("name", compared.existing().verdict().house().name())
                .put("currency", compared.prices().currency())
                .put("placeholderPrices", compared.prices().placeholders())
                .put("assumptions", compared.assumptions());
    }

    private static Json outcome(Outcome outcome) {
        Verdict verdict = outcome.verdict();
        Json quantities = new Json();
        outcome.bill().quantities().forEach((item, amount) -> quantities.put(item.label(), amount));
        return new Json()
                .put("name", outcome.name())
                .put("cost", outcome.cost())
                .put("governing", verdict.governing().direction().label())
                .put("ap", verdict.governing().ap())
                .put("passes", verdict.passes())
                .put("weight", verdict.weight())
                .put("addedWeight", outcome.addedWeight())
                .put("floorLost", outcome.floorLost())
                .put("shopfrontLost", outcome.shopfrontLost())
                .put("quantities", quantities)
                .put("anchors", anchors(outcome.bill()))
                .put(
                        "sideEffects",
                        outcome.concerns().stream()
                                .map(concern -> new Json()
                                        .put("kind", ResultsJson.word(concern.kind()))
                                        .put(
                                                "directions",
                                                concern.directions().stream()
                                                        .map(Direction::label)
                                                        .toList())
                                        .put("text", concern.text()))
                                .toList())
                .put("warnings", Summary.warnings(verdict))
                .put("cases", verdict.cases().stream().map(ResultsJson::oneCase).toList());
    }
}
