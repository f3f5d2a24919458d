package pushover.cli.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;

/** Writes work as the entries of a house file that would place it. */
final class EntryText {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d]([\\p{L}\\d .@+/-]*[\\p{L}\\d])?");

    private EntryText() {}

    /** One line of YAML for each method, set of storeys, and run of places. */
    static List<String> of(House house, List<Work> works, Function<Method, Tree> written) {
        Grid grid = house.grid();
        Map<List<Object>, NavigableSet<Integer>> stacks = new LinkedHashMap<>();
        for (Work work : works) {
            Spot spot = work.spot();
            Object where = spot instanceof Spot.OfColumn column
                    ? column.at()
                    : spot instanceof Spot.OfBay bay
                            ? bay.edge()
                            : spot instanceof Spot.OfBeam beam ? beam.edge() : List.of(((Spot.OfFloor) spot).cell());
            stacks.computeIfAbsent(List.of(flow(written.apply(work.method())), where), key -> new TreeSet<>())
                    .add(spot.storey());
        }
        Map<String, List<Object>> places = new LinkedHashMap<>();
        stacks.forEach((key, storeys) -> {
            String entry = (String) key.get(0);
            String start = entry.substring(0, entry.length() - 1) + ", storeys: "
                    + list(storeys.stream().map(house::storeyName).toList());
            places.computeIfAbsent(start, unused -> new ArrayList<>()).add(key.get(1));
        });
        List<String> lines = new ArrayList<>();
        places.forEach((start, where) -> {
            List<String> points =
                    only(where, Grid.Point.class).map(grid::name).sorted().toList();
            if (!points.isEmpty()) {
                lines.add(start + ", at: " + list(points) + "}");
            }
            Set<Grid.Edge> edges = only(where, Grid.Edge.class).collect(Collectors.toCollection(LinkedHashSet::new));
            for (Grid.Edge first : edges) {
                if (!edges.contains(Grid.Edge.of(first.axis(), first.line(), first.bay() - 1))) {
                    int end = first.bay() + 1;
                    while (edges.contains(Grid.Edge.of(first.axis(), first.line(), end))) {
                        end++;
                    }
                    lines.add(start + ", line: "
                            + scalar(grid.lines(first.axis().other())
                                    .get(first.line())
                                    .name()) + ", between: " + between(grid, first.axis(), first.bay(), end) + "}");
                }
            }
            only(where, List.class)
                    .map(cell -> (Grid.Point) cell.get(0))
                    .forEach(cell -> lines.add(start + ", between: [" + between(grid, Axis.X, cell.x(), cell.x() + 1)
                            + ", " + between(grid, Axis.Y, cell.y(), cell.y() + 1) + "]}"));
        });
        return lines;
    }

    private static <T> Stream<T> only(List<Object> places, Class<T> type) {
        return places.stream().filter(type::isInstance).map(type::cast);
    }

    private static String between(Grid grid, Axis axis, int from, int to) {
        return list(List.of(
                grid.lines(axis).get(from).name(), grid.lines(axis).get(to).name()));
    }

    private static String list(List<String> names) {
        return names.size() == 1
                ? scalar(names.get(0))
                : names.stream().map(EntryText::scalar).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String flow(Tree tree) {
        if (tree instanceof Tree.Pairs map) {
            return map.pairs().stream()
                    .map(pair -> scalar(pair.key()) + ": " + flow(pair.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return tree instanceof Tree.Items items
                ? items.items().stream().map(EntryText::flow).collect(Collectors.joining(", ", "[", "]"))
                : scalar(((Tree.Text) tree).text());
    }

    /** A string of JSON is one of YAML too. */
    private static String scalar(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : '"'
                        + new String(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                                .quoteAsString(text))
                        + '"';
    }
}
