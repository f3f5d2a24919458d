package pushover.assessment.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.hinges.HingeSet;

/** Where the model of a house goes beyond what its method covers, with like members named together. */
public final class ModelWarnings {
    private static final int NAMED = 3;

    private ModelWarnings() {}

    /** A few names, and a count of the rest. */
    public static String some(Collection<String> names) {
        return some(names, NAMED);
    }

    private static String some(Collection<String> names, int named) {
        String first = names.stream().limit(named).collect(Collectors.joining(", "));
        return names.size() > named ? first + " and " + (names.size() - named) + " more" : first;
    }

    /** Those of the hinges' formulas. */
    static List<String> of(List<Part> parts) {
        Map<String, Set<String>> grouped = new LinkedHashMap<>();
        parts.forEach(part -> part.sheet()
                .warnings()
                .forEach(text -> grouped.computeIfAbsent(text, key -> new LinkedHashSet<>())
                        .add(part.name())));
        return grouped.entrySet().stream()
                .map(group -> some(group.getValue()) + ": " + group.getKey())
                .toList();
    }

    static List<String> of(Layout layout, List<Part> parts) {
        House house = layout.house;
        Map<String, Set<String>> grouped = new LinkedHashMap<>();
        BiConsumer<String, String> warn = (name, text) ->
                grouped.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(name);
        for (int storey = 0; storey < house.storeys().size(); storey++) {
            if (LoadPaths.connectedBeams(layout, storey).size() > 1) {
                warn.accept(
                        house.storeyName(storey),
                        "the floor on top is in separate parts, which the model joins into one rigid floor");
            }
        }
        for (PlacedColumn column : layout.columns()) {
            if (!layout.hasBeams(column.storey(), column.at())) {
                warn.accept(
                        house.nameOf(column),
                        "no beam reaches the head, so the floor does not hold it;"
                                + " its hinges still assume a fixed head");
            }
        }
        for (PlacedBeam beam : house.beams()) {
            if (beam.storey() >= 0
                    && Stream.of(beam.edge().start(), beam.edge().end())
                            .anyMatch(at -> layout.column(beam.storey(), at) == null)) {
                warn.accept(
                        house.nameOf(beam),
                        "an end has no column under it, so it is a cantilever or rests on other beams;"
                                + " remove it if that is not meant");
            }
        }
        for (PlacedWall wall : layout.walls()) {
            if (wall.section() instanceof WallSection.Brick
                    && !wall.openings().isEmpty()
                    && layout.modelling().hinges() == HingeSet.NCREE) {
                warn.accept(
                        house.nameOf(wall),
                        "of brick with openings, only strips against a column and sills count; the rest is weight");
            }
            if (wall.section() instanceof WallSection.Brick
                    && layout.bay(wall).before() + layout.bay(wall).after() == 0) {
                warn.accept(house.nameOf(wall), "brick that touches no column is weight only");
            }
        }
        List<String> warnings = new ArrayList<>(of(parts));
        grouped.forEach((text, names) -> warnings.add(some(names) + ": " + text));
        layout.fabric.warnings.forEach((text, names) -> warnings.add(some(names, 1) + ": " + text));
        return warnings;
    }
}
