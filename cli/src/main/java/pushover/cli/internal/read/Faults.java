package pushover.cli.internal.read;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is wrong with one file, and what was assumed in reading it. Faults are gathered so that one run shows all. */
public final class Faults {

    private record Fault(int line, String cause, String remedy) {}

    /** With so many, it is the wrong file, and reading on would only take time. */
    private static final int MOST = 1000;

    private final Path file;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    private final Set<Unknown> unknowns = new LinkedHashSet<>();
    private @Nullable Source source;

    /** How far along each range its value is; null where a file may have no ranges. */
    private @Nullable Map<Unknown, Double> shares;

    public Faults(Path file) {
        this.file = file;
    }

    public synchronized void add(int line, String cause, String remedy) {
        faults.add(new Fault(line, cause.length() > 500 ? cause.substring(0, 500) + "..." : cause, remedy));
        if (faults.size() >= MOST) {
            throw all();
        }
    }

    /** Adds a fault after which reading cannot go on, and returns the exception to throw. */
    public BadInput fatal(int line, String cause, String remedy) {
        add(line, cause, remedy);
        return all();
    }

    /** The exception for one fault, without the others. */
    BadInput alone(int line, String cause, String remedy) {
        return new Faults(file).fatal(line, cause, remedy);
    }

    /** Reads something without noting what it assumes. */
    <T> T quietly(Supplier<T> reader) {
        List<String> before = assumptions();
        T read = reader.get();
        assumptions.retainAll(before);
        return read;
    }

    /** Every fault, in the order of the file. */
    public synchronized BadInput all() {
        return new BadInput(faults.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Fault::line))
                .map(f -> new BadInput.Fault(file + (f.line() > 0 ? ":" + f.line() : ""), f.cause(), f.remedy()))
                .toList());
    }

    /** The file as it was read. */
    public Source source() {
        return requireNonNull(source);
    }

    void read(Source read) {
        source = read;
    }

    /** The values that the file left to us. */
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public void assume(String text) {
        assumptions.add(text);
    }

    boolean takesRanges() {
        return shares != null;
    }

    void allowRanges() {
        shares = Objects.requireNonNullElse(shares, Map.of());
    }

    /** For reading the same file again, with these shares. */
    Faults drawn(Map<Unknown, Double> others) {
        Faults again = new Faults(file);
        again.source = source;
        again.shares = others;
        return again;
    }

    /** Its middle, unless it has been drawn. */
    double value(Unknown range) {
        unknowns.add(range);
        assume("the middle of each range: " + range.key() + " " + range.text());
        return range.at(requireNonNull(shares).getOrDefault(range, 0.5));
    }

    List<Unknown> unknowns() {
        return List.copyOf(unknowns);
    }

    int count() {
        return faults.size();
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw all();
        }
    }
}
