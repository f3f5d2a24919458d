package pushover.cli.internal.read;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is wrong with one file, and what was assumed in reading it. Faults are gathered so that one run shows all. */
public final class Faults {

    private record Fault(int line, String cause, String remedy) {}

    private final Path file;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    private @Nullable Source source;

    public Faults(Path file) {
        this.file = file;
    }

    public void add(int line, String cause, String remedy) {
        faults.add(new Fault(line, cause, remedy));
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
    public BadInput all() {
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

    int count() {
        return faults.size();
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw all();
        }
    }
}
