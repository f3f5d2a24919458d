package pushover.cli.internal.etabs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pushover.solver.Vector;

/** The storeys of a model from its base up, and the joints at which its points stand on them. */
final class Storeys {
    /** The floor on top of a storey, and its elevation in cm. */
    record Level(String name, double z) {}

    /** A place where objects meet. {@code point} and {@code level} are the first by which the file named it. */
    record Joint(String id, Vector at, String point, int level) {}

    /** Points nearer than this are one, cm. */
    static final double NEAR = 0.2;

    final List<Level> levels = new ArrayList<>();
    private final Script script;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<List<Long>, Joint> joints = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();

    Storeys(Script script) {
        this.script = script;
        List<Entry> items = new ArrayList<>(script.items("STORY", 1).values());
        if (items.size() < 2) {
            throw script.faults.fatal(1, "the model has no storeys", "Export the model from ETABS again");
        }
        Collections.reverse(items);
        double z = items.get(0).number("ELEV", 0) * script.length;
        for (Entry item : items) {
            z += levels.isEmpty() ? 0 : item.positive("HEIGHT") * script.length;
            numbers.put(Statement.key(item.name()), levels.size());
            levels.add(new Level(item.name(), z));
        }
    }

    double z(int level) {
        return levels.get(level).z();
    }

    String name(int level) {
        return levels.get(level).name();
    }

    Optional<Integer> level(String name) {
        return Optional.ofNullable(numbers.get(Statement.key(name)));
    }

    /** The level that is some storeys below a named one. */
    int level(String name, double below, Statement by) {
        return level(name)
                .map(top -> top - (int) below)
                .filter(level -> below >= 0 && level >= 0)
                .orElseThrow(() -> by.fault(
                        "there is no storey " + name + (below == 0 ? "" : " - " + (int) below),
                        "Export the model from ETABS again"));
    }

    /** A third coordinate is measured down from the level. */
    Vector position(String point, int level, Statement by) {
        Statement p = script.defined("POINT", point, by).first();
        return new Vector(
                p.number(2) * script.length,
                p.number(3) * script.length,
                z(level) - (p.size() > 4 ? p.number(4) * script.length : 0));
    }

    Joint joint(String point, int level, Statement by) {
        return joint(position(point, level, by), point, level);
    }

    Joint joint(Vector at, String point, int level) {
        return find(at).orElseGet(() -> {
            String id = name(level) + " joint " + point;
            while (!ids.add(id)) {
                id += "'";
            }
            Joint joint = new Joint(id, at, point, level);
            joints.put(cell(at, 0), joint);
            return joint;
        });
    }

    Optional<Joint> find(Vector at) {
        return IntStream.range(0, 27)
                .mapToObj(k -> joints.get(cell(at, k)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    Collection<Joint> joints() {
        return joints.values();
    }

    /** The cell of a point for 0, and its neighbours up to 26. */
    private static List<Long> cell(Vector at, int neighbour) {
        int[] step = {0, 1, -1};
        return List.of(
                Math.round(at.x() / NEAR) + step[neighbour % 3],
                Math.round(at.y() / NEAR) + step[neighbour / 3 % 3],
                Math.round(at.z() / NEAR) + step[neighbour / 9]);
    }
}
