package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Work;
import pushover.hinges.Bay;
import pushover.hinges.Joint;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.solver.Dof;
import pushover.solver.Vector;

/** Finds a house's members by place, and works out the clear dimensions between them. */
final class Layout {
    /** A gap or sliver smaller than this, in cm, is none. */
    static final double SLIVER = 10;

    final House house;
    final Grid grid;
    final Fabric fabric;

    /** The house before any work, from whose faces the walls' openings are measured. */
    final Layout existing;

    private final Map<Place, Slab> floors = new HashMap<>();

    /** Carries out the house's works, and refuses with a {@link HouseException} those that cannot be done. */
    Layout(House house) {
        this(house, house.works());
    }

    Layout(House house, List<Work> works) {
        this.house = house;
        grid = house.grid();
        fabric = new Fabric(house);
        house.floors().forEach(floor -> floors.put(new Place(floor.storey(), floor.cell()), floor.slab()));
        existing = works.isEmpty() ? this : new Layout(house, List.of());
        Job.carryOutAll(this, works);
    }

    List<PlacedColumn> columns() {
        return fabric.columns.values().stream().map(build -> build.placed).toList();
    }

    List<PlacedWall> walls() {
        return fabric.walls.stream().map(WallBuild::placed).toList();
    }

    @Nullable
    ColumnBuild columnBuild(int storey, Grid.Point at) {
        return fabric.columns.get(new Place(storey, at));
    }

    @Nullable
    BeamBuild beamBuild(int storey, Grid.Edge edge) {
        return fabric.beams.get(new Place(storey, edge));
    }

    @Nullable
    PlacedColumn column(int storey, Grid.Point at) {
        ColumnBuild build = columnBuild(storey, at);
        return build == null ? null : build.placed;
    }

    @Nullable
    PlacedBeam beam(int storey, Grid.Edge edge) {
        BeamBuild build = beamBuild(storey, edge);
        return build == null ? null : build.placed;
    }

    @Nullable
    Slab floor(int storey, Grid.Point cell) {
        return floors.get(new Place(storey, cell));
    }

    /** The beams along an axis that meet at a crossing on top of a storey. */
    List<PlacedBeam> beamsAt(int storey, Grid.Point at, Axis axis) {
        List<PlacedBeam> found = new ArrayList<>();
        for (int bay = at.index(axis) - 1; bay <= at.index(axis); bay++) {
            PlacedBeam beam = beam(storey, Grid.Edge.of(axis, at.index(axis.other()), bay));
            if (beam != null) {
                found.add(beam);
            }
        }
        return found;
    }

    /** The depth of the deepest of those beams, or zero. */
    double jointDepth(int storey, Grid.Point at, Axis axis) {
        double depth = 0;
        for (PlacedBeam beam : beamsAt(storey, at, axis)) {
            depth = max(depth, beamDepth(storey, beam.edge()));
        }
        return depth;
    }

    Modelling modelling() {
        return house.analysis().modelling();
    }

    /** The joint on top of a column, as it is sheared along an axis. */
    Joint joint(int storey, Grid.Point at, Axis axis) {
        ColumnBuild column = requireNonNull(columnBuild(storey, at));
        // A round column counts as the square of its area.
        double side = column.placed.section().details().round() ? sqrt(Math.PI / 4) : 1;
        double depth = side * column.size(axis);
        List<PlacedBeam> along = beamsAt(storey, at, axis);
        return new Joint(
                column.concrete().fc(),
                depth,
                side * column.size(axis.other()),
                along.stream().mapToDouble(beam -> beam.section().width()).max().orElse(0),
                column(storey + 1, at) != null,
                along.size() == 2,
                beamsAt(storey, at, axis.other()).stream()
                                .filter(beam -> beam.section().width() >= 0.75 * depth)
                                .count()
                        == 2);
    }

    boolean hasBeams(int storey, Grid.Point at) {
        return jointDepth(storey, at, Axis.X) + jointDepth(storey, at, Axis.Y) > 0;
    }

    double beamDepth(int storey, Grid.Edge edge) {
        BeamBuild beam = beamBuild(storey, edge);
        return beam == null ? 0 : beam.depth();
    }

    /** From a crossing to the face of its column on one side, or to the end of a wing wall; zero with no column. */
    double reach(int storey, Grid.Point at, Axis axis, int side) {
        ColumnBuild column = columnBuild(storey, at);
        return column == null ? 0 : column.reach(axis, side);
    }

    /** From a crossing to the face on one side at which a beam on top of the storey begins to bend. */
    double face(int storey, Grid.Point at, Axis axis, int side) {
        ColumnBuild above = columnBuild(storey + 1, at);
        boolean standsOnBeam = column(storey, at) == null || (above != null && above.wing(axis, side) > 0);
        return max(reach(storey, at, axis, side), standsOnBeam ? reach(storey + 1, at, axis, side) : 0);
    }

    /** The stretch of an edge over which the beam on top of a storey is free. */
    Panel.Span betweenFaces(int storey, Grid.Edge edge) {
        return new Panel.Span(
                face(storey, edge.start(), edge.axis(), 1),
                grid.length(edge) - face(storey, edge.end(), edge.axis(), -1));
    }

    double clearSpan(int storey, Grid.Edge edge) {
        return betweenFaces(storey, edge).length();
    }

    /** A cell of the grid, between two levels. */
    Solid.Box cell(Grid.Point cell, double from, double to) {
        Grid.Point far = new Grid.Point(cell.x() + 1, cell.y() + 1);
        return new Solid.Box(
                grid.at(cell, Axis.X), grid.at(far, Axis.X), grid.at(cell, Axis.Y), grid.at(far, Axis.Y), from, to);
    }

    /** The sides of a cell that run along an axis. */
    static List<Grid.Edge> sides(Grid.Point cell, Axis axis) {
        Grid.Edge near = new Grid.Edge(axis, cell);
        return List.of(near, Grid.Edge.of(axis, near.line() + 1, near.bay()));
    }

    Bay bay(PlacedWall wall) {
        Grid.Edge edge = wall.edge();
        double before = reach(wall.storey(), edge.start(), edge.axis(), 1);
        double after = reach(wall.storey(), edge.end(), edge.axis(), -1);
        return new Bay(
                before,
                after,
                beamDepth(wall.storey() - 1, edge) / 2,
                beamDepth(wall.storey(), edge) / 2,
                before > 0 && after > 0);
    }

    /** The clear rectangle of a wall's bay. */
    Panel clear(PlacedWall wall) {
        Bay bay = bay(wall);
        return new Panel(
                grid.length(wall.edge()) - bay.before() - bay.after(),
                house.storeys().get(wall.storey()).height() - 2 * bay.above(),
                List.of());
    }

    /** The wall in its bay. Whatever part of the bay it does not fill is one more opening, unless it is a sliver. */
    Panel panel(PlacedWall wall) {
        Panel clear = clear(wall);
        if (!existing.equals(this)) {
            return cutBack(
                    existing.panel(wall),
                    bay(wall).before() - existing.bay(wall).before(),
                    clear);
        }
        double from = wall.offset();
        double to = min(clear.length(), from + wall.width().orElse(clear.length()));
        double top = wall.height().orElse(clear.height());
        List<Opening> openings = new ArrayList<>(wall.openings());
        if (from > 0) {
            openings.add(new Opening(0, 0, from, clear.height()));
        }
        if (to < clear.length() - 1e-6) {
            openings.add(new Opening(to, 0, clear.length() - to, clear.height()));
        }
        if (top < clear.height() - 1e-6) {
            openings.add(new Opening(from, top, to - from, clear.height() - top));
        }
        openings.removeIf(opening -> min(opening.width(), opening.height()) <= SLIVER);
        return new Panel(clear.length(), clear.height(), openings);
    }

    /** What is left of a panel once its frame has grown: by {@code start} at its first column, and to a clear size. */
    private static Panel cutBack(Panel panel, double start, Panel clear) {
        List<Opening> openings = new ArrayList<>();
        for (Opening opening : panel.openings()) {
            double at = max(0, opening.at() - start);
            double width = min(clear.length(), opening.end() - start) - at;
            double height = min(clear.height(), opening.head()) - opening.sill();
            if (min(width, height) > SLIVER) {
                openings.add(new Opening(at, opening.sill(), width, height));
            }
        }
        return new Panel(clear.length(), clear.height(), openings);
    }

    /** A point of a grid line, a distance past the start of an edge, at a height. */
    Vector position(Grid.Edge edge, double along, double z) {
        return position(edge.start(), z).plus(unit(edge.axis()).times(along));
    }

    Vector position(Grid.Point at, double z) {
        return new Vector(grid.at(at, Axis.X), grid.at(at, Axis.Y), z);
    }

    static Vector unit(Axis axis) {
        return axis == Axis.X ? new Vector(1, 0, 0) : new Vector(0, 1, 0);
    }

    static Dof along(Axis axis) {
        return axis == Axis.X ? Dof.UX : Dof.UY;
    }

    static Dof about(Axis axis) {
        return axis == Axis.X ? Dof.RX : Dof.RY;
    }
}
