package pushover.cli.internal.etabs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nonlinear static cases of a model. */
final class Cases {
    /** The roof drift to which a model with no usable target is pushed. */
    static final double TARGET = 0.04;

    private final Script script;
    private final Map<String, Entry> all = new LinkedHashMap<>();

    Cases(Script script) {
        this.script = script;
        script.whole("PDELTA");
        script.items("SEISMIC", 1);
        script.items("WIND", 1);
        all.putAll(script.items("STATICNLCASE", 1));
        script.items("LOADCASE", 1).forEach((name, item) -> {
            if (item.choice("TYPE").equals("NONLINEAR STATIC")) {
                all.put(name, item);
            }
        });
    }

    /** The pushover case of a name, or else the first; empty if there is none. */
    Optional<Entry> pushover(Optional<String> name) {
        List<Entry> pushes = all.values().stream()
                .filter(item -> (item.choice("LOADCONTROL") + item.choice("CONTROL")).matches(".*(DISP|QUASI).*")
                        && item.choice("DOF").matches("U[12XY]"))
                .toList();
        List<String> names = pushes.stream().map(Entry::name).toList();
        if (name.isPresent()) {
            return Optional.of(pushes.stream()
                    .filter(item -> item.name().equalsIgnoreCase(name.get()))
                    .findFirst()
                    .orElseThrow(() -> script.faults.fatal(
                            0, "there is no pushover case " + name.get(), "Use one of: " + String.join(", ", names))));
        }
        if (pushes.size() > 1) {
            script.faults.assume("--case: " + names.get(0) + " (" + String.join(", ", names) + ")");
        }
        return pushes.stream().findFirst();
    }

    /** The patterns of the cases from which one starts. */
    Map<String, Double> before(Entry push) {
        Map<String, Double> factors = new LinkedHashMap<>();
        Set<Entry> seen = new HashSet<>(Set.of(push));
        for (Entry item = start(push); item != null && seen.add(item); item = start(item)) {
            patterns(item.use()).forEach((name, factor) -> factors.merge(name, factor, Double::sum));
            // A case of gravity is applied in full, whatever it watches meanwhile.
            Stream.of(
                            "LOADCONTROL",
                            "CONTROL",
                            "DISPLMAG",
                            "TARGETDISP",
                            "DOF",
                            "STORY",
                            "POINT",
                            "NLGEOMTYPE",
                            "GEONONLIN")
                    .forEach(item::text);
            item.each("JOINT", (statement, place) -> List.of(statement.word(place), statement.word(place + 1)));
        }
        return factors;
    }

    boolean pDelta(Entry push) {
        String kind = push.choice("NLGEOMTYPE") + push.choice("GEONONLIN");
        if (kind.contains("LARGE")) {
            script.omit(push.line(), push.first().keyword + " " + kind, "it is analysed with P-Delta alone");
        }
        return !kind.isEmpty() && !kind.equals("NONE");
    }

    /** Its own load patterns. */
    Map<String, Double> patterns(Entry item) {
        Map<String, Double> factors = new LinkedHashMap<>();
        terms(item, "LOADPAT", "STATIC", "LOAD", (name, factor) -> factors.merge(name, factor, Double::sum));
        return factors;
    }

    /** Acts on each term of a kind, given its key since ETABS 2013, and its type and key before. */
    void terms(Entry item, String key, String oldType, String oldKey, BiConsumer<String, Double> action) {
        item.each(
                key,
                (statement, place) -> action.accept(
                        Statement.key(statement.word(place)),
                        item.only(statement).number("SF")));
        for (Statement statement : item.statements) {
            Entry term = item.only(statement);
            if (term.choice("LOADTYPE").startsWith(oldType)) {
                action.accept(term.choice(oldKey), term.number("SCALEFACTOR"));
            }
        }
    }

    private @Nullable Entry start(Entry item) {
        return all.get(item.choice("INITCOND") + item.choice("STARTFROM"));
    }
}
