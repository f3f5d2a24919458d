package pushover.cli.internal.etabs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** The statements about one named thing. Where a key is repeated, the last counts. */
final class Entry {
    final List<Statement> statements = new ArrayList<>();

    /** How many names come before its keys. */
    final int names;

    /** Whether it is part of the analysis, so that a key of its that was not read matters. */
    boolean used;

    Entry(int names) {
        this.names = names;
    }

    Statement first() {
        return statements.get(0);
    }

    int line() {
        return first().line;
    }

    String name() {
        return first().peek(1);
    }

    /** Of an assignment. */
    String storey() {
        return first().peek(2);
    }

    Entry use() {
        used = true;
        return this;
    }

    /** Acts on each statement that has a key, with the place of the key's value. */
    void each(String key, BiConsumer<Statement, Integer> action) {
        for (Statement statement : statements) {
            int place = statement.find(key, names + 1, true);
            if (place >= 0) {
                action.accept(statement, place + 1);
            }
        }
    }

    /** One statement of it, as an item. */
    Entry only(Statement statement) {
        Entry one = new Entry(names);
        one.statements.add(statement);
        return one;
    }

    boolean has(String key) {
        return value(key, (statement, place) -> true).isPresent();
    }

    /** Empty if the key is absent. */
    String text(String key) {
        return value(key, Statement::word).orElse("");
    }

    /** In capitals. */
    String choice(String key) {
        return Statement.key(text(key));
    }

    boolean yes(String key) {
        return choice(key).equals("YES");
    }

    double number(String key, double otherwise) {
        return value(key, (statement, place) -> statement.number(place)).orElse(otherwise);
    }

    double number(String key) {
        return value(key, (statement, place) -> statement.number(place))
                .orElseThrow(
                        () -> first().fault(name() + " has no `" + key + "`", "Export the model from ETABS again"));
    }

    /** A size, a modulus or the like. */
    double positive(String key) {
        if (!(number(key) > 0)) {
            throw first().fault("`" + key + "` must be above 0", "Correct it in ETABS");
        }
        return number(key);
    }

    private <T> Optional<T> value(String key, BiFunction<Statement, Integer, T> reader) {
        List<T> found = new ArrayList<>();
        each(key, (statement, place) -> found.add(reader.apply(statement, place)));
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(found.size() - 1));
    }
}
