package pushover.assessment.internal;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pushover.assessment.FloorMass;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.solver.Vector;

/** Weighs a house: the load on each beam, and each floor's seismic weight with its centre. */
final class Weights {
    /** Unit weights, kgf/cm³. */
    static final double CONCRETE = 2400e-6;

    private static final double BRICK = 1900e-6;

    /** Weight, with its first and second moments in plan. */
    private static final class Sum {
        private double weight;
        private Vector first = new Vector(0, 0, 0);
        private double second;
        private double area;
    }

    private final Layout layout;
    private final House house;
    /**
     * One if members and walls are to be weighed, zero if the dead load holds those that were there before any work.
     */
    private final double self;

    private final Map<Place, Double> onBeams = new HashMap<>();
    private final Sum[] sums;

    Weights(Layout layout) {
        this.layout = layout;
        house = layout.house;
        self = house.analysis().addSelfWeight() ? 1 : 0;
        sums = new Sum[house.storeys().size()];
        Arrays.setAll(sums, storey -> new Sum());
        house.floors().forEach(this::addFloor);
        house.balconies().forEach(this::addBalcony);
        house.beams().forEach(this::addBeam);
        boolean worked = !house.works().isEmpty();
        layout.fabric.walls.forEach(wall -> addWall(layout, wall, worked ? 1 : self));
        if (worked && self == 0) {
            layout.existing.fabric.walls.forEach(wall -> addWall(layout.existing, wall, -1));
        }
        layout.fabric.inBays.forEach((bay, weight) -> {
            load(bay.storey() - 1, bay.edge(), weight);
            addLine(bay.storey(), weight / 2, bay.edge(), layout.grid.length(bay.edge()) / 2);
            addLine(bay.storey() - 1, weight / 2, bay.edge(), layout.grid.length(bay.edge()) / 2);
        });
        for (PlacedColumn column : layout.columns()) {
            addMass(column.storey(), of(column) / 2, layout.position(column.at(), 0), 0);
            addMass(column.storey() - 1, of(column) / 2, layout.position(column.at(), 0), 0);
        }
    }

    /** Whether a floor has beams on both of its sides that run along an axis. */
    static boolean spans(Layout layout, Slab.Floor floor, Axis axis) {
        return Layout.sides(floor.cell(), axis).stream().allMatch(side -> layout.beam(floor.storey(), side) != null);
    }

    /** The load on the beam over a storey, spread evenly between centre lines, kgf/cm. */
    double onBeam(int storey, Grid.Edge edge) {
        return onBeams.getOrDefault(new Place(storey, edge), 0.0) / layout.grid.length(edge);
    }

    double of(PlacedColumn column) {
        double height = house.storeys().get(column.storey()).height();
        ColumnBuild before = layout.existing.columnBuild(column.storey(), column.at());
        return requireNonNull(layout.columnBuild(column.storey(), column.at())).weight(height)
                - (before == null ? 0 : (1 - self) * before.weight(height));
    }

    double of(WallBuild wall) {
        return (wall.added() ? 1 : self) * weight(layout, wall);
    }

    private static double weight(Layout in, WallBuild wall) {
        Panel panel = in.panel(wall.placed());
        double perArea = (wall.placed().section() instanceof WallSection.Block block
                                ? block.grade().unitWeight()
                                : wall.reinforced() ? CONCRETE : BRICK)
                        * wall.placed().section().thickness()
                + BRICK * wall.brick;
        return perArea * (panel.length() * panel.height() - panel.openArea());
    }

    double of(Slab.Balcony balcony) {
        return pressure(balcony.slab()) * abs(balcony.reach()) * layout.grid.length(balcony.edge());
    }

    /** The floor on top of a storey. */
    FloorMass floor(int storey) {
        Sum sum = sums[storey];
        Vector centre = sum.first.times(1 / sum.weight);
        return new FloorMass(
                house.storeyName(storey),
                house.top(storey),
                sum.area,
                sum.weight,
                centre.x(),
                centre.y(),
                sum.second - sum.weight * pow(centre.length(), 2));
    }

    private double pressure(Slab slab) {
        return self * CONCRETE * slab.thickness()
                + slab.dead()
                + house.analysis().liveFactor() * slab.live();
    }

    /** By 45° lines from the corners; a slab with beams on only one pair of sides spans between those. */
    private void addFloor(Slab.Floor floor) {
        double a = layout.grid.length(new Grid.Edge(Axis.X, floor.cell()));
        double b = layout.grid.length(new Grid.Edge(Axis.Y, floor.cell()));
        double q = pressure(floor.slab())
                + CONCRETE * layout.fabric.toppings.getOrDefault(new Place(floor.storey(), floor.cell()), 0.0);
        double shorter = min(a, b);
        for (Axis axis : Axis.values()) {
            double twoWay = shorter / 2 * ((axis == Axis.X ? a : b) - shorter / 2);
            double area = spans(layout, floor, axis.other()) ? twoWay : a * b / 2;
            if (spans(layout, floor, axis)) {
                Layout.sides(floor.cell(), axis).forEach(side -> load(floor.storey(), side, q * area));
            }
        }
        Vector centre = layout.position(floor.cell(), 0).plus(new Vector(a / 2, b / 2, 0));
        addMass(floor.storey(), q * a * b, centre, (a * a + b * b) / 12);
        sums[floor.storey()].area += a * b;
    }

    private void addBalcony(Slab.Balcony balcony) {
        double length = layout.grid.length(balcony.edge());
        Vector centre = middle(balcony.edge())
                .plus(Layout.unit(balcony.edge().axis().other()).times(balcony.reach() / 2));
        load(balcony.storey(), balcony.edge(), of(balcony));
        addMass(balcony.storey(), of(balcony), centre, (length * length + pow(balcony.reach(), 2)) / 12);
        sums[balcony.storey()].area += length * abs(balcony.reach());
    }

    private void addBeam(PlacedBeam beam) {
        double area = beam.section().width() * beam.section().depth();
        for (int side = -1; side <= 1; side += 2) {
            // Slabs are weighed up to the centre line.
            Slab slab = layout.floor(beam.storey(), beam.edge().cell(side));
            area -= slab == null ? 0 : slab.thickness() * beam.section().width() / 2;
        }
        double weight = self * CONCRETE * area * layout.existing.clearSpan(beam.storey(), beam.edge())
                + beam.load() * layout.grid.length(beam.edge())
                + requireNonNull(layout.beamBuild(beam.storey(), beam.edge())).addedWeight();
        load(beam.storey(), beam.edge(), weight);
        addLine(beam.storey(), weight, beam.edge(), layout.grid.length(beam.edge()) / 2);
    }

    /** A wall rests on the beam below; its mass goes to the two floors by the height of its centre. */
    private void addWall(Layout in, WallBuild build, double factor) {
        PlacedWall wall = build.placed();
        double weight = factor * weight(in, build);
        if (factor * weight <= 0) {
            return;
        }
        Panel panel = in.panel(wall);
        double whole = panel.length() * panel.height();
        double along = whole * panel.length() / 2;
        double up = whole * panel.height() / 2;
        for (Opening opening : panel.openings()) {
            along -= opening.width() * opening.height() * (opening.at() + opening.end()) / 2;
            up -= opening.width() * opening.height() * (opening.sill() + opening.head()) / 2;
        }
        double solid = whole - panel.openArea();
        double upper = up / solid / house.storeys().get(wall.storey()).height();
        double centre = in.bay(wall).before() + along / solid;
        load(wall.storey() - 1, wall.edge(), weight);
        addLine(wall.storey(), upper * weight, wall.edge(), centre);
        addLine(wall.storey() - 1, (1 - upper) * weight, wall.edge(), centre);
    }

    private Vector middle(Grid.Edge edge) {
        return layout.position(edge, layout.grid.length(edge) / 2, 0);
    }

    private void load(int storey, Grid.Edge edge, double weight) {
        onBeams.merge(new Place(storey, edge), weight, Double::sum);
    }

    private void addLine(int storey, double weight, Grid.Edge edge, double centre) {
        addMass(storey, weight, layout.position(edge, centre, 0), pow(layout.grid.length(edge), 2) / 12);
    }

    private void addMass(int storey, double weight, Vector at, double gyrationSquared) {
        if (storey >= 0) {
            sums[storey].weight += weight;
            sums[storey].first = sums[storey].first.plus(at.times(weight));
            sums[storey].second += weight * (gyrationSquared + pow(at.length(), 2));
        }
    }
}
