package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Solid;
import pushover.assessment.retrofit.Item;
import pushover.hinges.Opening;
import pushover.hinges.Panel;

/** A house as blocks. */
public final class Solids {
    /** The blocks that a retrofit adds, and its quantities but for the anchors, which need an analysis. */
    public record Sketch(List<Solid> added, Map<Item, Double> quantities) {}

    private Solids() {}

    /** Empty if the work cannot be done. */
    public static Optional<Sketch> sketch(House house) {
        if (!LoadPaths.problems(house).isEmpty()) {
            return Optional.empty();
        }
        Layout layout = new Layout(house);
        return Optional.of(new Sketch(
                of(layout).stream().filter(solid -> !solid.method().isEmpty()).toList(), layout.fabric.quantities));
    }

    /** What is added to a member comes before the member, so that a drawing can lay one on the other. */
    public static List<Solid> of(House house) {
        return of(new Layout(house));
    }

    private static List<Solid> of(Layout layout) {
        House house = layout.house;
        List<Solid> solids = new ArrayList<>(layout.fabric.solids);
        for (Slab.Floor floor : house.floors()) {
            double top = house.top(floor.storey());
            solids.add(new Solid(
                    house.nameOf(floor),
                    Solid.Kind.SLAB,
                    floor.storey(),
                    layout.cell(floor.cell(), top - floor.slab().thickness(), top),
                    ""));
        }
        layout.fabric.walls.forEach(wall -> addWall(layout, wall, solids));
        for (PlacedBeam beam : house.beams()) {
            double top = house.top(beam.storey());
            Panel.Span span = layout.existing.betweenFaces(beam.storey(), beam.edge());
            Solid.Box box = Solid.Box.on(
                    house.grid(),
                    beam.edge(),
                    span,
                    beam.section().width(),
                    top - beam.section().depth(),
                    top);
            solids.add(new Solid(house.nameOf(beam), Solid.Kind.BEAM, beam.storey(), box, ""));
        }
        for (ColumnBuild build : layout.fabric.columns.values()) {
            PlacedColumn column = build.placed;
            Solid.Box box = Solid.Box.at(
                    house.grid(),
                    column.at(),
                    column.section().sizeX(),
                    column.section().sizeY(),
                    house.top(column.storey() - 1),
                    house.top(column.storey()));
            solids.add(new Solid(house.nameOf(column), Solid.Kind.COLUMN, column.storey(), box, build.addedBy));
        }
        return solids;
    }

    /** In upright strips, cut at every edge of an opening. */
    private static void addWall(Layout layout, WallBuild build, List<Solid> solids) {
        PlacedWall wall = build.placed();
        Panel panel = layout.panel(wall);
        double start = layout.bay(wall).before();
        double floor = layout.house.top(wall.storey() - 1);
        NavigableSet<Double> cuts = new TreeSet<>(List.of(0.0, panel.length()));
        panel.openings().forEach(opening -> cuts.addAll(List.of(opening.at(), opening.end())));
        for (double from : cuts.headSet(cuts.last())) {
            double to = requireNonNull(cuts.higher(from));
            // The strip on its side is a panel too, whose length is the wall's height.
            List<Opening> crossed = panel.openings().stream()
                    .filter(o -> o.at() <= from && o.end() >= to)
                    .map(o -> new Opening(o.sill(), 0, o.height(), 1))
                    .toList();
            for (Panel.Span up : new Panel(panel.height(), 1, crossed).solidBeside(opening -> true)) {
                Solid.Box box = Solid.Box.on(
                        layout.grid,
                        wall.edge(),
                        new Panel.Span(start + from, start + to),
                        build.thickness(),
                        floor + up.from(),
                        floor + up.to());
                solids.add(new Solid(
                        layout.house.nameOf(wall),
                        build.reinforced() ? Solid.Kind.RC_WALL : Solid.Kind.BRICK_WALL,
                        wall.storey(),
                        box,
                        build.method));
            }
        }
    }
}
