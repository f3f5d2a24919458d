package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Vector;

/** The floors and walls of a model. */
final class Areas {
    final Map<String, Deck> decks = new LinkedHashMap<>();
    final List<WallPanel> panels = new ArrayList<>();

    /** Where each floor's load goes, once the lines are built. */
    final Map<Deck, List<Deck.Bearing>> bearings = new LinkedHashMap<>();

    private final Script script;
    private final List<Deck> openings = new ArrayList<>();

    Areas(Script script, Storeys storeys) {
        this.script = script;
        script.items("AREA", 1);
        script.items("SHELLPROP", 1);
        script.items("AREAASSIGN", 2).forEach((key, assign) -> {
            Statement area =
                    script.defined("AREA", assign.use().name(), assign.first()).first();
            int level = storeys.level(assign.storey(), 0, assign.first());
            int count = (int) max(3, min(area.size(), area.number(3)));
            List<Integer> levels = IntStream.range(0, count)
                    .mapToObj(k -> storeys.level(
                            assign.storey(), area.size() > 4 + count ? area.number(4 + count + k) : 0, area))
                    .toList();
            List<Vector> corners = IntStream.range(0, count)
                    .mapToObj(k -> storeys.position(area.word(4 + k), levels.get(k), area))
                    .toList();
            Deck deck = new Deck(assign, level, Shell.read(script, assign), corners);
            boolean opening = assign.yes("OPENING");
            if (deck.area() > 1 && !Statement.key(area.word(2)).equals("PANEL")) {
                addFloor(key, deck, opening);
                return;
            }
            Optional<WallPanel> panel = deck.shell()
                    .filter(shell -> !opening)
                    .flatMap(shell -> WallPanel.of(
                            assign,
                            level,
                            shell,
                            IntStream.range(0, count)
                                    .mapToObj(k -> storeys.joint(corners.get(k), area.word(4 + k), levels.get(k)))
                                    .toList()));
            panel.ifPresentOrElse(
                    panels::add,
                    () -> script.omit(
                            assign.line(),
                            "AREAASSIGN PANEL",
                            opening
                                    ? "an opening in a wall is left out, so the wall is too stiff"
                                    : "only an upright rectangle with a section can be a wall; this is left out"));
            assign.text("DIAPH");
        });
    }

    /** Sends each floor's load to the beams and walls under it. */
    void bear(Collection<Stick> sticks) {
        Map<Integer, List<Span>> spans = new HashMap<>();
        sticks.stream()
                .filter(stick -> stick.isBeam()
                        || (stick.kind.equals("BEAM")
                                && !stick.upright()
                                && stick.assign.choice("RELEASE").isEmpty()))
                .forEach(stick -> spans.computeIfAbsent(stick.level, key -> new ArrayList<>())
                        .addAll(stick.spans));
        panels.forEach(panel ->
                spans.computeIfAbsent(panel.level(), key -> new ArrayList<>()).add(panel.head()));
        for (Deck deck : decks.values()) {
            List<Span> level = spans.getOrDefault(deck.level(), List.of());
            double z = deck.extent(2).getAverage();
            double slope = deck.extent(2).getMax() - deck.extent(2).getMin();
            List<Span> under = level.stream()
                    .filter(span -> abs(span.line().at(0.5).z() - z) < slope + 30
                            && DoubleStream.of(0.1, 0.5, 0.9)
                                    .anyMatch(share -> deck.covers(span.line().at(share), 1)))
                    .toList();
            if (under.isEmpty()) {
                script.omit(
                        deck.assign().line(),
                        "AREAASSIGN",
                        level.isEmpty()
                                ? "no beam or wall is on its level, so its load is left out"
                                : "no beam or wall is under it, so its load goes to the nearest");
            }
            bearings.put(
                    deck,
                    level.isEmpty()
                            ? List.of()
                            : deck.bearings(
                                    under.isEmpty() ? level : under,
                                    openings.stream()
                                            .filter(opening -> opening.level() == deck.level())
                                            .toList()));
        }
    }

    /** The diaphragm that each joint of a floor belongs to: the floor's own, or else one with no name. */
    Map<Joint, String> diaphragms(Collection<Joint> joints) {
        Map<Joint, String> named = new LinkedHashMap<>();
        Map<Long, List<Joint>> byHeight = joints.stream()
                .collect(Collectors.groupingBy(joint -> Math.round(joint.at().z())));
        for (Deck deck : decks.values()) {
            String name = deck.assign().choice("DIAPH");
            if ((deck.shell().isPresent() || !name.isEmpty())
                    && deck.extent(2).getMax() - deck.extent(2).getMin() < 1) {
                byHeight.getOrDefault(Math.round(deck.corners().get(0).z()), List.of()).stream()
                        .filter(joint -> deck.covers(joint.at(), 1))
                        .forEach(joint -> named.merge(joint, name, (one, other) -> one.isEmpty() ? other : one));
            }
        }
        return named;
    }

    private void addFloor(String key, Deck deck, boolean opening) {
        if (opening) {
            openings.add(deck);
            return;
        }
        decks.put(key, deck);
        deck.shell()
                .filter(shell -> !shell.membrane())
                .ifPresent(shell -> script.omit(
                        shell.section().line(),
                        "SHELLPROP \"" + shell.section().name() + "\"",
                        "a floor's bending stiffness is left out"));
        if (deck.shell().isPresent() && deck.extent(2).getMax() - deck.extent(2).getMin() >= 1) {
            script.omit(deck.assign().line(), "AREAASSIGN", "a sloping floor is load only, on its area in plan");
        }
    }
}
