package pushover.cli.internal.etabs;

import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.cli.internal.read.Ceilings;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.text.Resources;

/** An ETABS text file as statements, with its units and with whatever of it is left out. */
final class Script {
    private static final Set<String> HARMLESS = Resources.text(Script.class, "harmless.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Arrays.stream(line.split(" ")))
            .collect(Collectors.toSet());

    /** A line of text, and its number in the user's file; 0 for one of ours. */
    record Line(int number, String text) {}

    final List<Line> lines;
    final Faults faults;

    /** One unit of the file, in kgf and in cm. */
    final double force;

    final double length;

    /** Whether it is of ETABS 9 or earlier. */
    final boolean old;

    private final Map<String, List<Statement>> statements = new LinkedHashMap<>();
    private final Map<String, Map<String, Entry>> items = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Map<List<String>, Set<Integer>> omitted = new LinkedHashMap<>();

    Script(List<Line> lines, Faults faults) {
        this.lines = lines;
        this.faults = faults;
        boolean comments = false;

        for (Line line : lines) {
            Statement statement = new Statement(line.number(), line.text(), faults);

            comments =
                    statement.keyword.equals("STARTCOMMENTS") || (comments && !statement.keyword.equals("ENDCOMMENTS"));
            if (!comments && !statement.keyword.isEmpty() && !statement.keyword.startsWith("$")) {
                statements
                        .computeIfAbsent(statement.keyword, key -> new ArrayList<>())
                        .add(statement);
            }
        }
        Ceilings.requireOfModel(
                Stream.of("LINEASSIGN", "AREAASSIGN")
                        .mapToInt(keyword ->
                                statements.getOrDefault(keyword, List.of()).size())
                        .sum(),
                Ceilings.MEMBERS,
                "members",
                0,
                faults);
        Statement units = all("UNITS").stream()
                .findFirst()
                .orElseThrow(() -> faults.fatal(
                        1,
                        "this is no ETABS text file, for it has no `UNITS`",
                        "In ETABS, use File > Export > ETABS .e2k Text File"));
        force = Quantity.FORCE.factor(Quantity.plain(units.word(1)).replaceFirst("^ton$", "tf"));
        length = Quantity.length(0, 1).factor(Quantity.plain(units.word(2)));
        if (Double.isNaN(force + length)
                || units.word(1).isEmpty()
                || units.word(2).isEmpty()) {
            throw units.fault("these units are unknown", "Use one of: KGF, TONF, N, KN, LB, KIP; MM, CM, M, IN, FT");
        }
        if (all("END").isEmpty()) {
            throw faults.fatal(
                    lines.size(), "the file is cut short, for it has no `END`", "Export the model from ETABS again");
        }
        old = whole("PROGRAM").text("VERSION").matches("[6-9]\\..*");
    }

    static List<Line> numbered(String text) {
        List<Line> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Line(lines.size() + 1, line)));
        return lines;
    }

    /** What one of the file's units of forceᵃ·lengthᵇ is in kgf and cm. */
    double unit(int forcePower, int lengthPower) {
        return pow(force, forcePower) * pow(length, lengthPower);
    }

    List<Statement> all(String keyword) {
        asked.add(keyword);
        return statements.getOrDefault(keyword, List.of());
    }

    /** The statements of a keyword that names nothing. */
    Entry whole(String keyword) {
        Entry item = new Entry(0);
        item.statements.addAll(all(keyword));
        return item;
    }

    /** By {@link Statement#key} of the first one or two words after the keyword. */
    Map<String, Entry> items(String keyword, int names) {
        return items.computeIfAbsent(keyword, unused -> {
            Map<String, Entry> named = new LinkedHashMap<>();
            for (Statement statement : all(keyword)) {
                String key = names == 1
                        ? Statement.key(statement.peek(1))
                        : Statement.key(statement.peek(1), statement.peek(2));
                named.computeIfAbsent(key, name -> new Entry(names)).statements.add(statement);
            }
            return named;
        });
    }

    /** The definition that a statement refers to. */
    Entry defined(String keyword, String name, Statement by) {
        Entry item = items(keyword, 1).get(Statement.key(name));
        if (item == null) {
            throw by.fault("there is no " + keyword + " \"" + name + "\"", "Export the model from ETABS again");
        }
        return item;
    }

    void omit(int line, String name, String effect) {
        omitted.computeIfAbsent(List.of(name, effect), key -> new TreeSet<>()).add(line);
    }

    /** Once the model is built: what was noted, every statement that nothing asked for, and every unread key. */
    List<Omission> omissions() {
        statements.forEach((keyword, list) -> {
            if (!asked.contains(keyword) && !HARMLESS.contains(keyword) && !keyword.endsWith("PREFERENCE")) {
                list.forEach(statement -> omit(statement.line, keyword, Omission.LEFT_OUT));
            }
        });
        items.values().stream()
                .flatMap(named -> named.values().stream())
                .filter(item -> item.used)
                .forEach(item -> item.statements.forEach(statement -> reportUnread(statement, item.names)));
        return omitted.entrySet().stream()
                .map(entry -> new Omission(entry.getKey().get(0), entry.getKey().get(1), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparingInt(one -> one.lines().get(0)))
                .toList();
    }

    void reportUnread(Statement statement, int names) {
        statement.unread(names + 1).stream()
                .filter(key -> !HARMLESS.contains(key))
                .forEach(key -> omit(statement.line, statement.keyword + " " + key, Omission.LEFT_OUT));
    }
}
