package pushover.assessment.internal.code;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pushover.assessment.FloorMass;
import pushover.assessment.check.Details;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Survey;
import pushover.hinges.BlockWall;

/** One storey of a hollow-block house (the masonry code, 6.1 to 6.4). */
public final class BlockHouseRules {
    static final String CODE = "masonry ";

    /** Table 6-3, cm/m²: by grade, and then by storey from the top. */
    private static final double[][] QUANTITY = {{15, 21}, {15, 18, 25}, {15, 16, 22}};

    private final Inspection inspection;
    private final House house;
    private final Checker c;
    private final int storey;
    private final List<Survey.Wall> walls;

    BlockHouseRules(Inspection inspection, int storey, List<Survey.Wall> walls) {
        this.inspection = inspection;
        house = inspection.house();
        c = inspection.general().on(house.storeyName(storey), Details.NONE);
        this.storey = storey;
        this.walls = walls;
    }

    /**
     * Each storey's shear by the commentary's 6.2 to 6.4, in the unit of the floors' weights: Z = 0.33, αy = 1.5, and
     * C/Fu = 1.282 as in table R6.9.
     */
    public static double storeyShear(List<Double> weights, List<Double> levels, int storey) {
        IntToDoubleFunction above = from -> IntStream.range(from, weights.size())
                .mapToDouble(k -> weights.get(k) * levels.get(k))
                .sum();
        return 0.33
                / (1.4 * 1.5)
                * 1.282
                * weights.stream().mapToDouble(Double::doubleValue).sum()
                * above.applyAsDouble(storey)
                / above.applyAsDouble(0);
    }

    /** The design stress τD of a shear on an area of wall, with the factor 1.5 for its uneven spread (6.5). */
    public static double shearStress(double shear, double area) {
        return 1.5 * shear / area;
    }

    void check() {
        List<FloorMass> floors = inspection.floors();
        int fromTop = floors.size() - 1 - storey;
        double area = area(storey);
        c.atMost(
                CODE + "6.1.3",
                "mean weight of the floors",
                "kgf/m2",
                () -> 1200,
                () -> IntStream.range(storey, floors.size())
                                .mapToDouble(s -> floors.get(s).weight())
                                .average()
                                .orElseThrow()
                        / area);
        c.atMost(CODE + "6.2.2", "area that walls enclose", "m2", () -> 60, this::largestRoom);
        c.holds(CODE + "6.2.1", "walls meet at the outer corners", this::cornered);
        BlockWall.Grade grade = walls.stream()
                .map(wall -> block(wall).grade())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        double[] table = QUANTITY[List.of(BlockWall.Grade.values()).indexOf(grade)];
        c.atMost(CODE + "6.4.2", "storeys on this grade of block", "", () -> table.length, () -> fromTop + 1);
        double shear = house.site().importance()
                * storeyShear(
                        floors.stream().map(FloorMass::weight).toList(),
                        floors.stream().map(FloorMass::level).toList(),
                        storey);
        for (Axis axis : Axis.values()) {
            Checker along = c.on(house.storeyName(storey) + " along " + axis.label(), Details.NONE);
            List<Survey.Wall> parallel = walls.stream()
                    .filter(wall -> wall.placed().edge().axis() == axis)
                    .toList();
            ToDoubleFunction<Survey.Wall> length = wall -> new BlockWallRules(inspection, wall).structuralLength();
            along.atLeast(
                    CODE + "6.4.2",
                    "wall quantity",
                    "cm/m2",
                    () -> table[min(fromTop, table.length - 1)],
                    () -> parallel.stream().mapToDouble(length).sum() / area);
            along.atMost(
                    CODE + "R6.4",
                    "shear stress in the walls",
                    "kgf/cm2",
                    () -> grade.masonry().fc() / 15,
                    () -> shearStress(
                            shear,
                            parallel.stream()
                                    .mapToDouble(wall -> length.applyAsDouble(wall)
                                            * block(wall).thickness())
                                    .sum()));
        }
    }

    static WallSection.Block block(Survey.Wall wall) {
        return (WallSection.Block) wall.placed().section();
    }

    /** Of the floor on top, with half of its balconies, m². */
    private double area(int level) {
        double balconies = house.balconies().stream()
                .filter(one -> one.storey() == level)
                .mapToDouble(one -> abs(one.reach()) * house.grid().length(one.edge()))
                .sum();
        return (inspection.floors().get(level).area() - balconies / 2) / 1e4;
    }

    private Set<Grid.Point> cells() {
        return house.floors().stream()
                .filter(floor -> floor.storey() == storey)
                .map(Slab.Floor::cell)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean walled(Grid.Edge edge) {
        return walls.stream().anyMatch(wall -> wall.placed().edge().equals(edge));
    }

    /** In m². */
    private double largestRoom() {
        Set<Grid.Point> left = cells();
        double largest = 0;
        while (!left.isEmpty()) {
            List<Grid.Point> room = new ArrayList<>(List.of(left.iterator().next()));
            left.remove(room.get(0));
            for (int k = 0; k < room.size(); k++) {
                for (Axis axis : Axis.values()) {
                    for (int side = 0; side <= 1; side++) {
                        Grid.Edge edge = Grid.Edge.of(
                                axis,
                                room.get(k).index(axis.other()) + side,
                                room.get(k).index(axis));
                        if (!walled(edge) && left.remove(edge.cell(2 * side - 1))) {
                            room.add(edge.cell(2 * side - 1));
                        }
                    }
                }
            }
            largest = max(
                    largest,
                    room.stream()
                                    .mapToDouble(cell -> house.grid().length(new Grid.Edge(Axis.X, cell))
                                            * house.grid().length(new Grid.Edge(Axis.Y, cell)))
                                    .sum()
                            / 1e4);
        }
        return largest;
    }

    /** A corner of a cell is an outer one if the cells beside it there are both empty. */
    private boolean cornered() {
        Set<Grid.Point> cells = cells();
        return cells.stream()
                .allMatch(cell -> IntStream.range(0, 4).allMatch(corner -> {
                    Grid.Edge alongX = Grid.Edge.of(Axis.X, cell.y() + corner / 2, cell.x());
                    Grid.Edge alongY = Grid.Edge.of(Axis.Y, cell.x() + corner % 2, cell.y());
                    return cells.contains(alongX.cell(corner / 2 * 2 - 1))
                            || cells.contains(alongY.cell(corner % 2 * 2 - 1))
                            || (walled(alongX) && walled(alongY));
                }));
    }
}
