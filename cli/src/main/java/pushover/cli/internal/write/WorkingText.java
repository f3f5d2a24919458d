package pushover.cli.internal.write;

import static java.lang.Math.max;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pushover.assessment.Case;
import pushover.assessment.Verdict;
import pushover.hinges.Backbone;
import pushover.hinges.Sheet;

/** The calculation sheet as plain text: every formula with its source and result, as the analysis recorded it. */
public final class WorkingText {
    private static final MathContext DIGITS = new MathContext(5);

    private WorkingText() {}

    public static String of(Verdict verdict) {
        StringBuilder text = new StringBuilder(verdict.house().name())
                .append("\nUnits: kgf, cm, s, g. Sources and symbols: docs/members.md, docs/method.md.\n");
        for (Case result : verdict.cases()) {
            text.append("\n== Ap, pushed ")
                    .append(result.direction().label())
                    .append(": ")
                    .append(result.performance().detail())
                    .append('\n');
            text.append("  phi = ")
                    .append(numbers(result.conversion().shape()))
                    .append("\n  w = ")
                    .append(numbers(result.conversion().weights()))
                    .append(" kgf\n  share of the load = ")
                    .append(numbers(result.conversion().shares()))
                    .append('\n');
            append(text, result.working());
        }
        // Members whose working reads the same are shown once.
        Map<String, Set<String>> alike = new LinkedHashMap<>();
        for (Verdict.Working member : verdict.working()) {
            StringBuilder sheet = new StringBuilder();
            member.notes().forEach(note -> sheet.append("  Note: ").append(note).append('\n'));
            append(sheet, member.lines());
            new LinkedHashSet<>(member.hinges().values())
                    .forEach(backbone -> sheet.append("  Backbone (plastic deformation, force) of ")
                            .append(kind(member, backbone))
                            .append("\n    + ")
                            .append(side(backbone.positive()))
                            .append("\n    - ")
                            .append(side(backbone.negative()))
                            .append('\n'));
            alike.computeIfAbsent(sheet.toString(), key -> new LinkedHashSet<>())
                    .add(member.member());
        }
        alike.forEach((sheet, names) -> text.append("\n== ")
                .append(String.join(", ", names))
                .append('\n')
                .append(sheet));
        return text.toString();
    }

    public static String of(List<Sheet.Line> lines) {
        StringBuilder text = new StringBuilder();
        append(text, lines);
        return text.toString();
    }

    private static String kind(Verdict.Working member, Backbone backbone) {
        return member.hinges().entrySet().stream()
                .filter(entry -> entry.getValue().equals(backbone))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining("; "));
    }

    private static void append(StringBuilder text, List<Sheet.Line> lines) {
        for (Sheet.Line line : lines) {
            String result = "  " + line.symbol() + " = " + number(line.value()) + " " + line.unit();
            text.append(result.stripTrailing());
            if (!line.formula().isEmpty()) {
                text.append(" ".repeat(max(2, 38 - result.stripTrailing().length())))
                        .append(line.formula())
                        .append("  [")
                        .append(line.source())
                        .append(']');
            }
            text.append('\n');
        }
    }

    public static String side(List<Backbone.Point> points) {
        return points.stream()
                .map(point -> "(" + number(point.deformation()) + ", " + number(point.force()) + ")")
                .collect(Collectors.joining(" "));
    }

    public static String numbers(List<Double> values) {
        return values.stream().map(WorkingText::number).collect(Collectors.joining(", "));
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
