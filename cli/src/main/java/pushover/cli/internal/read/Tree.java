package pushover.cli.internal.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A YAML or JSON document as text, lists and maps, each knowing its line. Nothing is typed: 010 and no stay text. */
public sealed interface Tree {

    int line();

    /** A map of texts, from keys and values in turn. */
    static Pairs map(int line, String... keysAndValues) {
        return new Pairs(
                line,
                IntStream.range(0, keysAndValues.length / 2)
                        .mapToObj(k -> new Pair(line, keysAndValues[2 * k], new Text(line, keysAndValues[2 * k + 1])))
                        .toList());
    }

    /** A map with only one of its keys, which says how to read the rest. Anything but a map stays as it is. */
    default Tree only(String key) {
        return keeping(key::equals);
    }

    default Tree without(List<String> keys) {
        return keeping(key -> !keys.contains(key));
    }

    default boolean has(String key) {
        return only(key) instanceof Pairs map && !map.pairs().isEmpty();
    }

    default Tree with(String key, Tree value) {
        return this instanceof Pairs map
                ? new Pairs(
                        line(),
                        Stream.concat(map.pairs().stream(), Stream.of(new Pair(line(), key, value)))
                                .toList())
                : this;
    }

    private Tree keeping(Predicate<String> kept) {
        return this instanceof Pairs map
                ? new Pairs(
                        line(),
                        map.pairs().stream()
                                .filter(pair -> kept.test(Quantity.plain(pair.key())))
                                .toList())
                : this;
    }

    /** A scalar; empty for no value. */
    record Text(int line, String text) implements Tree {}

    /** A list. */
    record Items(int line, List<Tree> items) implements Tree {}

    /** A map, in the order of the file, with any duplicate keys kept. */
    record Pairs(int line, List<Pair> pairs) implements Tree {}

    /** One entry of a map, at the line of its key. */
    record Pair(int line, String key, Tree value) {}
}
