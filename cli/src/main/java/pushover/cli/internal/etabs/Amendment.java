package pushover.cli.internal.etabs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Statements to add to an ETABS text file, and lines to take out of it. Every name that it adds begins with PO-. */
final class Amendment {
    static final String PREFIX = "PO-";

    /** Each keyword in the order of a file, with its heading since ETABS 2013 and before. */
    private static final List<List<String>> ORDER = Stream.of(
                    "DIAPHRAGM|DIAPHRAGM NAMES|DIAPHRAGM NAMES",
                    "MATERIAL|MATERIAL PROPERTIES|MATERIAL PROPERTIES",
                    "FRAMESECTION|FRAME SECTIONS|FRAME SECTIONS",
                    "HINGE|FRAME HINGE PROPERTIES|FRAME HINGE PROPERTIES",
                    "POINT|POINT COORDINATES|POINT COORDINATES",
                    "LINE|LINE CONNECTIVITIES|LINE CONNECTIVITIES",
                    "POINTASSIGN|POINT ASSIGNS|POINT ASSIGNS",
                    "LINEASSIGN|LINE ASSIGNS|LINE ASSIGNS",
                    "HINGEASSIGN|FRAME HINGE ASSIGNMENTS|",
                    "AREAASSIGN||",
                    "LOADPATTERN|LOAD PATTERNS|",
                    "LOADCASE||STATIC LOADS",
                    "POINTLOAD|POINT OBJECT LOADS|POINT OBJECT LOADS",
                    "ACTIVEDOF||",
                    "LOADCASE|LOAD CASES|",
                    "STATICNLCASE||STATIC NONLINEAR CASES",
                    "COMBO||",
                    "END||")
            .map(row -> List.of(row.split("\\|", -1)))
            .toList();

    private final Script script;
    private final Map<String, List<String>> added = new HashMap<>();
    private final Set<Integer> dropped = new HashSet<>();

    Amendment(Script script) {
        this.script = script;
    }

    /** A line of text stays as it is; any other word is a number, or else a name to be quoted. */
    void add(String template, Object... values) {
        Object[] words = Arrays.stream(values)
                .map(value -> value instanceof Double number
                        ? number(number)
                        : value instanceof String name ? '"' + name.replace("\"", "\"\"") + '"' : value.toString())
                .toArray();
        added.computeIfAbsent(template.substring(0, template.indexOf(' ')), key -> new ArrayList<>())
                .add("  " + String.format(Locale.ROOT, template, words));
    }

    void drop(int line) {
        dropped.add(line);
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /** Our cases come before the model's own, and all else after. */
    List<Script.Line> applied() {
        List<Script.Line> lines = new ArrayList<>(script.lines.stream()
                .filter(line -> !dropped.contains(line.number()))
                .toList());
        for (int k = 0; k < ORDER.size(); k++) {
            String keyword = ORDER.get(k).get(0);
            String heading = "$ " + ORDER.get(k).get(script.old ? 2 : 1);
            if (heading.length() > 2 && added.containsKey(keyword)) {
                List<Integer> own = places(lines, text -> text.startsWith(keyword + " "));
                List<Integer> headed = places(lines, heading::equals);
                List<String> block = new ArrayList<>(added.get(keyword));
                int at = !own.isEmpty()
                        ? (keyword.endsWith("CASE") ? own.get(0) : own.get(own.size() - 1) + 1)
                        : !headed.isEmpty() ? headed.get(0) + 1 : before(lines, k);
                if (own.isEmpty() && headed.isEmpty()) {
                    block.add(0, heading);
                    block.add("");
                }
                lines.addAll(
                        at, block.stream().map(text -> new Script.Line(0, text)).toList());
            }
        }
        return lines;
    }

    /** The place of the heading of the first section that comes later. */
    private int before(List<Script.Line> lines, int order) {
        int place = ORDER.subList(order + 1, ORDER.size()).stream()
                .flatMap(later -> places(lines, text -> (text + " ").startsWith(later.get(0) + " ")).stream()
                        .limit(1))
                .findFirst()
                .orElse(lines.size());
        int heading = place - 1;
        while (heading > 0 && !lines.get(heading).text().startsWith("$")) {
            heading--;
        }
        return heading > 0
                        && lines.subList(heading + 1, place).stream()
                                .noneMatch(line -> ORDER.stream()
                                        .anyMatch(known -> line.text().strip().startsWith(known.get(0) + " ")))
                ? heading
                : place;
    }

    private static List<Integer> places(List<Script.Line> lines, Predicate<String> test) {
        return IntStream.range(0, lines.size())
                .filter(k -> test.test(Statement.key(lines.get(k).text().strip().replace('\t', ' '))))
                .boxed()
                .toList();
    }
}
