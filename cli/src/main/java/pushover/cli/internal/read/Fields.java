package pushover.cli.internal.read;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A map in a file, read key by key. A value that cannot be read adds a fault and gives a stand-in (NaN, empty), so that
 * reading goes on; {@link #sound} says whether that happened.
 */
final class Fields {
    private static final Map<String, String> FLAGS = Map.of("yes", "true", "no", "false", "是", "true", "否", "false");

    final Faults faults;
    private final String what;
    private final int line;
    private final Map<String, Tree.Pair> pairs = new LinkedHashMap<>();
    private final int faultsBefore;
    /** True if the map itself was absent or malformed, which makes its missing keys no news. */
    private final boolean absent;

    private int harmless;

    /** Reads a map with the given keys; with none given, any key is a name. {@code what} names it in messages. */
    Fields(@Nullable Tree tree, String what, Faults faults, String... keys) {
        this.faults = faults;
        this.what = what;
        faultsBefore = faults.count();
        line = tree == null ? 0 : tree.line();
        absent = !(tree instanceof Tree.Pairs);
        if (tree != null && absent) {
            faults.add(line, what + " must be a map", "Write it as {key: value, key: value}");
        }
        for (Tree.Pair pair : tree instanceof Tree.Pairs map ? map.pairs() : List.<Tree.Pair>of()) {
            String key = keys.length == 0 ? pair.key() : match(pair.key(), Arrays.asList(keys));
            if (key == null) {
                faults.add(
                        pair.line(),
                        "unknown key `" + pair.key() + "` in " + what,
                        suggest(pair.key(), Arrays.asList(keys)));
                harmless++;
            } else if (pairs.putIfAbsent(key, pair) != null) {
                faults.add(pair.line(), "`" + key + "` is given twice in " + what, "Keep one");
            }
        }
    }

    /** The choice that a text names, whatever its letter case or width; null if none. */
    static @Nullable String match(String text, Collection<String> choices) {
        if (choices.contains(text)) {
            return text;
        }
        List<String> alike = choices.stream()
                .filter(choice -> Quantity.plain(choice).equals(Quantity.plain(text)))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** A remedy that names the nearest choice, or else all of them. */
    static String suggest(String text, Collection<String> choices) {
        return choices.stream()
                .filter(choice -> text.length() > 2
                        && text.length() < 100
                        && abs(text.length() - choice.length()) <= 2
                        && distance(Quantity.plain(text), Quantity.plain(choice)) <= 2)
                .min(Comparator.comparingInt(choice -> distance(Quantity.plain(text), Quantity.plain(choice))))
                .map(choice -> "Did you mean `" + choice + "`?")
                .orElse("Use one of: " + choices.stream().limit(30).collect(Collectors.joining(", ")));
    }

    /** Whether every value read so far, here and below, could be had. */
    boolean sound() {
        return !absent && faults.count() == faultsBefore + harmless;
    }

    int line() {
        return line;
    }

    int line(String key) {
        Tree.Pair pair = pairs.get(key);
        return pair == null ? line : pair.line();
    }

    Set<String> keys() {
        return pairs.keySet();
    }

    boolean has(String key) {
        return pairs.containsKey(key);
    }

    void fault(String key, String cause, String remedy) {
        faults.add(line(key), cause, remedy);
    }

    @Nullable
    Tree optional(String key) {
        Tree.Pair pair = pairs.get(key);
        return pair == null ? null : pair.value();
    }

    @Nullable
    Tree required(String key) {
        if (!has(key) && !absent) {
            faults.add(line, what + " has no `" + key + "`", "Add it");
        }
        return optional(key);
    }

    /** A required scalar; empty after a fault. */
    String text(String key) {
        Tree tree = required(key);
        return tree == null ? "" : text(key, tree);
    }

    String text(String key, Tree tree) {
        if (tree instanceof Tree.Text scalar && !scalar.text().isEmpty()) {
            return scalar.text();
        }
        faults.add(
                tree.line(),
                "`" + key + "` needs one value",
                tree instanceof Tree.Text
                        ? "Give one; if it begins with #, quote it, for YAML takes that for a comment"
                        : "Take it out of its brackets");
        return "";
    }

    double number(String key, Quantity quantity) {
        Tree tree = required(key);
        return tree == null ? Double.NaN : number(key, tree, quantity);
    }

    double number(String key, Tree tree, Quantity quantity) {
        String text = text(key, tree);
        return text.isEmpty() ? Double.NaN : quantity.read(key, text, tree.line(), faults);
    }

    /** A number whose absence means something plain, such as no offset. */
    double number(String key, Quantity quantity, double otherwise) {
        return has(key) ? number(key, quantity) : otherwise;
    }

    OptionalDouble optionalNumber(String key, Quantity quantity) {
        return has(key) ? OptionalDouble.of(number(key, quantity)) : OptionalDouble.empty();
    }

    /** Refuses at once a file of a later format, whose other faults would mislead. */
    void requireFormat(int format) {
        if (has("format") && number("format", Quantity.ratio(1, 1000)) > format) {
            throw faults.alone(line("format"), "this version reads format " + format + " only", "Use a newer pushover");
        }
        if (!has("format") && !absent) {
            faults.add(line, what + " has no `format`", "Begin the file with `format: 1`");
        }
    }

    /** A number whose default is a guess about the house, and so is reported. */
    double assumed(String key, Quantity quantity, double otherwise) {
        if (!has(key)) {
            assume(key, (Quantity.show(otherwise) + " " + quantity.unit()).strip());
        }
        return number(key, quantity, otherwise);
    }

    /** One of some words; the first after a fault. */
    String choice(String key, String... choices) {
        String text = text(key);
        String choice = match(
                Arrays.asList(choices).contains("true") ? FLAGS.getOrDefault(Quantity.plain(text), text) : text,
                Arrays.asList(choices));
        if (choice == null && !text.isEmpty()) {
            fault(key, "`" + key + "` cannot be \"" + text + "\"", suggest(text, Arrays.asList(choices)));
        }
        return choice == null ? choices[0] : choice;
    }

    /** One of some words, of which the first is the reported default. */
    String assumedChoice(String key, String... choices) {
        if (!has(key)) {
            assume(key, choices[0]);
        }
        return has(key) ? choice(key, choices) : choices[0];
    }

    void assume(String key, String value) {
        faults.assume(what + ": " + key + " " + value);
    }

    /** The items of a list. One value stands for a list of one, and an absent key for none. */
    List<Tree> items(String key) {
        Tree tree = optional(key);
        return tree == null ? List.of() : tree instanceof Tree.Items list ? list.items() : List.of(tree);
    }

    /** The maps in a list. Each is made when it is reached, so that it answers for its own faults alone. */
    void each(String key, String name, Consumer<Fields> reader, String... keys) {
        for (Tree item : items(key)) {
            reader.accept(new Fields(item, name, faults, keys));
        }
    }

    Fields map(String key, String... keys) {
        return new Fields(required(key), key, faults, keys);
    }

    Fields optionalMap(String key, String... keys) {
        return new Fields(optional(key), key, faults, keys);
    }

    /** A map that stands for one of its values, and is named after both. */
    Fields inner(@Nullable Tree tree, String key, String... keys) {
        return new Fields(tree, key + " of " + what, faults, keys);
    }

    String what() {
        return what;
    }

    /** Builds something from sound values, and turns its refusal into a fault. */
    <T> Optional<T> build(String key, String remedy, Supplier<T> builder) {
        try {
            return sound() ? Optional.of(builder.get()) : Optional.empty();
        } catch (IllegalArgumentException e) {
            fault(key, what + ": " + e.getMessage(), remedy);
            return Optional.empty();
        }
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = min(replace, min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
