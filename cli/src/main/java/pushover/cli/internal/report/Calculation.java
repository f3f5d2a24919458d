package pushover.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.Case;
import pushover.assessment.Verdict;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.WorkingText;
import pushover.hinges.Backbone;
import pushover.hinges.Sheet;

/**
 * One block of the calculation sheet, in kgf, cm, s and g.
 *
 * @param hinges the name and the corners of each backbone
 */
public record Calculation(String title, List<String> notes, List<Row> rows, List<List<String>> hinges) {
    /** What may stand next to a symbol in a formula, and not be part of it. */
    private static final Pattern PART_OF_SYMBOL = Pattern.compile("[\\w']");

    /**
     * A formula; or, with no formula, a run of given values in {@code result}.
     *
     * @param inputs the latest value of each symbol that the formula names
     */
    public record Row(String result, String formula, String inputs, String source) {}

    static Calculation ofAp(String title, Case result, Voice voice) {
        CapacitySpectrum conversion = result.conversion();
        return new Calculation(
                title,
                List.of(
                        voice.say(
                                "The performance point is at %m.",
                                result.performance().detail()),
                        voice.say(
                                "From the lowest floor up, w = %a kgf and phi = %a.",
                                WorkingText.numbers(conversion.weights()), WorkingText.numbers(conversion.shape()))),
                rows(result.working(), voice),
                List.of());
    }

    /** Members whose working reads the same are one block. */
    static List<Calculation> ofMembers(Verdict verdict, Voice voice) {
        Map<Calculation, Set<String>> alike = new LinkedHashMap<>();
        for (Verdict.Working member : verdict.working()) {
            Map<String, Set<String>> hinges = new LinkedHashMap<>();
            // Like beams differ in the grid lines that name their ends.
            member.hinges()
                    .forEach((name, backbone) -> hinges.computeIfAbsent(corners(backbone), key -> new LinkedHashSet<>())
                            .add(voice.message(
                                    member.member().contains(" beam ")
                                            ? name.replaceFirst(" (at|near) (?!midspan).*", "")
                                            : name)));
            Calculation block = new Calculation(
                    "",
                    member.notes().stream().map(voice::message).toList(),
                    rows(member.lines(), voice),
                    hinges.entrySet().stream()
                            .map(hinge -> List.of(voice.list(hinge.getValue()), hinge.getKey()))
                            .toList());
            alike.computeIfAbsent(block, key -> new LinkedHashSet<>()).add(voice.message(member.member()));
        }
        return alike.entrySet().stream()
                .map(entry -> new Calculation(
                        voice.list(entry.getValue()), entry.getKey().notes, entry.getKey().rows, entry.getKey().hinges))
                .toList();
    }

    private static String corners(Backbone backbone) {
        return backbone.positive().equals(backbone.negative())
                ? "± " + WorkingText.side(backbone.positive())
                : "+ " + WorkingText.side(backbone.positive()) + "\n− " + WorkingText.side(backbone.negative());
    }

    private static List<Row> rows(List<Sheet.Line> lines, Voice voice) {
        List<Row> rows = new ArrayList<>();
        Map<String, String> known = new LinkedHashMap<>();
        for (Sheet.Line line : lines) {
            String value = WorkingText.number(line.value());
            String result = (voice.message(line.symbol()) + " = " + value + " " + line.unit()).strip();
            boolean run = line.formula().isEmpty()
                    && !rows.isEmpty()
                    && rows.get(rows.size() - 1).formula().isEmpty();
            if (run) {
                result = rows.remove(rows.size() - 1).result() + "; " + result;
            }
            rows.add(new Row(
                    result,
                    voice.message(line.formula()),
                    inputs(line.formula(), known, voice),
                    voice.message(line.source())));
            known.put(line.symbol(), value);
        }
        return rows;
    }

    private static String inputs(String formula, Map<String, String> known, Voice voice) {
        NavigableMap<Integer, String> named = new TreeMap<>();
        boolean[] taken = new boolean[formula.length()];
        // The longest first, so that Da/H is not also read as H.
        for (String symbol : known.keySet().stream()
                .filter(formula::contains)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            for (int at = formula.indexOf(symbol); at >= 0; at = formula.indexOf(symbol, at + 1)) {
                int end = at + symbol.length();
                if (!taken[at] && !joins(formula, at - 1) && !joins(formula, end)) {
                    Arrays.fill(taken, at, end, true);
                    named.put(at, voice.message(symbol) + " = " + known.get(symbol));
                }
            }
        }
        return named.values().stream().distinct().collect(Collectors.joining(", "));
    }

    private static boolean joins(String formula, int at) {
        return at >= 0
                && at < formula.length()
                && PART_OF_SYMBOL.matcher(formula.substring(at, at + 1)).matches();
    }
}
