package pushover.cli.internal.etabs;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.cli.internal.read.FrameFile;
import pushover.solver.Vector;

/** The load patterns of a model. A combination is a factor for each, by its name in capitals. */
final class Patterns {
    private static final Vector DOWN = new Vector(0, 0, -1);

    /** The points at which a line with no section passes on its load. */
    private static final int POINTS = 20;

    private final Script script;
    private final Storeys storeys;
    private final Sticks sticks;
    private final Areas areas;

    Patterns(Script script, Storeys storeys, Sticks sticks, Areas areas) {
        this.script = script;
        this.storeys = storeys;
        this.sticks = sticks;
        this.areas = areas;
        script.items("SHELLUNIFORMLOADSET", 1);
        script.all("POINTLOAD").forEach(this::joint);
    }

    /** ETABS 9 calls them load cases. */
    String keyword() {
        return script.old ? "LOADCASE" : "LOADPATTERN";
    }

    /** Dead loads and half of the live loads, as in NCREE's procedure. */
    Map<String, Double> usualGravity() {
        Map<String, Double> factors = new LinkedHashMap<>();
        script.items(keyword(), 1).forEach((name, pattern) -> {
            if (pattern.choice("TYPE").matches(".*(DEAD|LIVE).*")) {
                factors.put(name, pattern.choice("TYPE").contains("DEAD") ? 1 : 0.5);
            }
        });
        return factors;
    }

    /** How many times a combination holds the structure's own weight. */
    double selfWeight(Map<String, Double> factors) {
        return script.items(keyword(), 1).entrySet().stream()
                .mapToDouble(pattern -> factors.getOrDefault(pattern.getKey(), 0.0)
                        * pattern.getValue().number("SELFWEIGHT", 0))
                .sum();
    }

    /** The loads of a combination, and besides them the elements' mass, as a weight, times a factor. */
    Loading of(Map<String, Double> factors, double mass) {
        Loading loading = new Loading();
        double weight = selfWeight(factors);
        for (Stick stick : sticks.all.values()) {
            String option = stick.assign.choice("SELFWEIGHTOPTION");
            boolean clear = option.startsWith("CLEAR") || (stick.isBeam() && !option.startsWith("FULL"));
            double each = weight * stick.profile.weight() + mass * stick.profile.mass();
            loading.add(
                    stick,
                    DOWN,
                    new double[] {each, each},
                    clear ? stick.offsets[0] : 0,
                    stick.line.length() - (clear ? stick.offsets[1] : 0));
        }
        areas.decks
                .values()
                .forEach(deck -> deck.shell()
                        .ifPresent(shell ->
                                press(loading, deck, DOWN.times(weight * shell.weight() + mass * shell.mass()))));
        areas.panels.forEach(panel -> panel.corners()
                .forEach(corner -> loading.add(
                        corner,
                        DOWN.times((weight * panel.shell().weight()
                                        + mass * panel.shell().mass())
                                * panel.length()
                                * panel.height()
                                / 4))));
        each("POINTLOAD", factors, (load, factor) -> atPoint(loading, load, factor));
        each("LINELOAD", factors, (load, factor) -> onLine(loading, load, factor));
        each("AREALOAD", factors, (load, factor) -> onArea(loading, load, factor));
        for (Statement statement : script.all("AREALOAD")) {
            int set = statement.find("UNIFLOADSET", 3, false);
            if (set >= 0) {
                Entry loads = script.defined("SHELLUNIFORMLOADSET", statement.word(set + 1), statement);
                loads.each(
                        "LOADPAT",
                        (term, place) -> deck(statement)
                                .ifPresent(deck -> press(
                                        loading,
                                        deck,
                                        DOWN.times(factors.getOrDefault(Statement.key(term.word(place)), 0.0)
                                                * loads.only(term).number("VALUE")
                                                * script.unit(1, -2)))));
            }
        }
        return loading;
    }

    private void each(String keyword, Map<String, Double> factors, BiConsumer<Entry, Double> action) {
        for (Statement statement : script.all(keyword)) {
            Entry load = new Entry(2).only(statement);
            double factor = factors.getOrDefault(load.choice("LC"), 0.0);
            if (factor != 0) {
                action.accept(load, factor);
            }
        }
    }

    private Joint joint(Statement load) {
        return storeys.joint(load.word(1), storeys.level(load.word(2), 0, load), load);
    }

    private void atPoint(Loading loading, Entry load, double factor) {
        if (!load.choice("TYPE").equals("FORCE")) {
            leaveOut(load);
            return;
        }
        for (int k = 0; k < Assembly.ALL.size(); k++) {
            loading.add(
                    joint(load.first()),
                    Assembly.ALL.get(k),
                    factor * load.number(FrameFile.LOADS.get(k), 0) * script.unit(1, k < 3 ? 0 : 1));
        }
    }

    private void onLine(Loading loading, Entry load, double factor) {
        String key = Statement.key(load.name(), load.storey());
        Stick stick = sticks.all.get(key);
        Segment line = stick != null ? stick.line : sticks.loadLines.get(key);
        Optional<Vector> direction = direction(load, stick);
        String type = load.choice("TYPE");
        if (line == null || direction.isEmpty() || !type.matches("(UNIF|TRAP|POINT)F")) {
            leaveOut(load);
            return;
        }
        double from = max(0, min(1, load.number("RDSTART", 0)));
        double to = max(from, min(1, load.number("RDEND", 1)));
        double[] intensity = type.equals("TRAPF")
                ? new double[] {load.number("FSTART"), load.number("FEND")}
                : new double[] {load.number("FVAL"), load.number("FVAL")};
        double scale = factor * script.unit(1, -1);
        if (type.equals("POINTF")) {
            script.omit(
                    load.line(),
                    "LINELOAD POINTF",
                    "it is spread over its span, with the same reactions but less moment");
            from = max(0, min(1 - 1e-6, load.number("RDIST")));
            to = from + 1e-6;
            scale = factor * script.force / (1e-6 * line.length());
        }
        if (stick != null) {
            loading.add(stick, direction.get().times(scale), intensity, from * line.length(), to * line.length());
            return;
        }
        List<Span> spans = sticks.all.values().stream()
                .flatMap(other -> other.spans.stream())
                .toList();
        for (int k = 0; k < POINTS; k++) {
            double share = (k + 0.5) / POINTS;
            Vector at = line.at(from + share * (to - from));
            Span nearest = Collections.min(
                    spans, Comparator.comparingDouble(span -> span.line().distance(at)));
            loading.add(
                    nearest,
                    direction
                            .get()
                            .times(scale
                                    * (intensity[0] + share * (intensity[1] - intensity[0]))
                                    * (to - from)
                                    * line.length()
                                    / POINTS),
                    nearest.line().share(at));
        }
    }

    private void onArea(Loading loading, Entry load, double factor) {
        Optional<Vector> direction = direction(load, null);
        if (direction.isEmpty() || !load.choice("TYPE").equals("UNIFF")) {
            leaveOut(load);
        } else {
            deck(load.first())
                    .ifPresent(deck -> press(
                            loading, deck, direction.get().times(factor * load.number("FVAL") * script.unit(1, -2))));
        }
    }

    private Optional<Deck> deck(Statement load) {
        Deck deck = areas.decks.get(Statement.key(load.word(1), load.word(2)));
        if (deck == null) {
            script.omit(load.line, "AREALOAD", "it is on no floor, and is left out");
        }
        return Optional.ofNullable(deck);
    }

    private void press(Loading loading, Deck deck, Vector pressure) {
        requireNonNull(areas.bearings.get(deck))
                .forEach(bearing -> loading.add(bearing.span(), pressure.times(bearing.area()), bearing.share()));
    }

    private static Optional<Vector> direction(Entry load, @Nullable Stick stick) {
        double plan = stick == null
                ? 1
                : hypot(stick.line.direction().x(), stick.line.direction().y());
        return Optional.ofNullable(
                switch (load.choice("DIR")) {
                    case "GRAV" -> DOWN;
                    case "GRAVPROJ" -> DOWN.times(plan);
                    case "X" -> new Vector(1, 0, 0);
                    case "Y" -> new Vector(0, 1, 0);
                    case "Z" -> new Vector(0, 0, 1);
                    case "1" -> stick == null ? null : stick.line.direction();
                    case "2" -> stick == null ? null : stick.y;
                    case "3" -> stick == null ? null : stick.z;
                    default -> null;
                });
    }

    private void leaveOut(Entry load) {
        script.omit(
                load.line(),
                (load.first().keyword + " " + load.choice("TYPE") + " " + load.choice("DIR")).strip(),
                Omission.LEFT_OUT);
    }
}
