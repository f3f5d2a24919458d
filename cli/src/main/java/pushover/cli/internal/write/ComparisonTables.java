package pushover.cli.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.Case;
import pushover.assessment.Outcome;
import pushover.assessment.retrofit.Connection;

/** The CSV files of alternatives side by side, in kgf, cm, s and g. */
public final class ComparisonTables {
    private ComparisonTables() {}

    public static void write(Compared compared, Folder folder) {
        List<List<Object>> pushes = new ArrayList<>();
        List<List<Object>> curves = new ArrayList<>();
        List<List<Object>> quantities = new ArrayList<>();
        List<List<Object>> anchors = new ArrayList<>();
        for (Outcome outcome : compared.outcomes()) {
            for (Case result : outcome.verdict().cases()) {
                String way = Tables.way(result.direction());
                pushes.add(List.of(
                        outcome.name(),
                        way,
                        result.ap(),
                        result.ap() / result.demand(),
                        result.passes(),
                        result.peakShear(),
                        result.ductility(),
                        ResultsJson.word(result.mechanism().kind()),
                        String.join(" ", result.mechanism().storeys()),
                        result.torsion(),
                        outcome.addedWeight(),
                        outcome.cost(),
                        outcome.floorLost(),
                        outcome.shopfrontLost()));
                result.curve()
                        .points()
                        .forEach(
                                point -> curves.add(List.of(outcome.name(), way, point.displacement(), point.value())));
            }
            outcome.bill()
                    .quantities()
                    .forEach((item, amount) -> quantities.add(List.of(
                            outcome.name(),
                            item.label(),
                            item.unit(),
                            amount,
                            compared.prices().cost(Map.of(item, amount)))));
            outcome.bill()
                    .connections()
                    .forEach(connection -> anchors.add(
                            Tables.prefixed(outcome.name(), columns(connection).values())));
        }
        folder.write(
                "alternatives.csv",
                Tables.csv(
                        List.of(
                                "alternative",
                                "direction",
                                "ap",
                                "apOverDemand",
                                "passes",
                                "peakShear",
                                "ductility",
                                "mechanism",
                                "storeys",
                                "torsion",
                                "addedWeight",
                                "cost",
                                "floorLost",
                                "shopfrontLost"),
                        pushes));
        folder.write("curves.csv", Tables.csv(List.of("alternative", "direction", "displacement", "shear"), curves));
        folder.write(
                "quantities.csv", Tables.csv(List.of("alternative", "item", "unit", "quantity", "cost"), quantities));
        folder.write("anchors.csv", Tables.csv(Tables.prefixed("alternative", ANCHOR_COLUMNS), anchors));
    }

    private static final List<String> ANCHOR_COLUMNS = List.of(
            "member",
            "joint",
            "anchor",
            "depth",
            "count",
            "spacing",
            "tension",
            "shear",
            "carried",
            "mode",
            "neededCount",
            "neededSpacing",
            "guidelineCount",
            "guidelineSpacing",
            "throughCount",
            "throughSpacing");

    /** A joint's figures by name, for the table and for results.json alike. */
    static Map<String, Object> columns(Connection one) {
        List<Object> values = List.of(
                one.member(),
                one.joint(),
                one.anchor().name(),
                one.anchor().depth(),
                one.provided().count(),
                one.provided().spacing(),
                one.tension(),
                one.shear(),
                one.carried(),
                one.mode().label(),
                one.needed().map(Connection.Row::count),
                one.needed().map(Connection.Row::spacing),
                one.neededByGuideline().map(Connection.Row::count),
                one.neededByGuideline().map(Connection.Row::spacing),
                one.neededThrough().map(Connection.Row::count),
                one.neededThrough().map(Connection.Row::spacing));
        Map<String, Object> columns = new LinkedHashMap<>();
        ANCHOR_COLUMNS.forEach(name -> columns.put(name, values.get(columns.size())));
        return columns;
    }
}
