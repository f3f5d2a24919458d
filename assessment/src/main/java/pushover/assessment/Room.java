package pushover.assessment;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;

/** The room that a house's columns, walls and braces take. */
final class Room {
    /** Above the floor, cm. */
    private static final double EYE = 150;

    /** A jacket's gap is no room: what begins this near the floor, in cm, stands on it. */
    private static final double ANKLE = 20;

    private final House house;
    private final List<Solid> solids;

    Room(House house) {
        this.house = house;
        solids = Evaluation.solids(house);
    }

    /** The floor area under them, within the house, cm². */
    double taken() {
        double area = 0;
        for (Solid slab : solids) {
            if (slab.kind() == Solid.Kind.SLAB && slab.method().isEmpty()) {
                Solid.Box cell = slab.box();
                List<Solid.Box> inside = at(slab.storey(), ANKLE).stream()
                        .filter(box -> box.x1() > cell.x0() && box.x0() < cell.x1())
                        .toList();
                NavigableSet<Double> cuts = new TreeSet<>(List.of(cell.x0(), cell.x1()));
                inside.forEach(box -> cuts.addAll(List.of(max(cell.x0(), box.x0()), min(cell.x1(), box.x1()))));
                for (double from : cuts.headSet(cell.x1())) {
                    double to = requireNonNull(cuts.higher(from));
                    area += (to - from) * covered(inside, Axis.Y, (from + to) / 2, cell.y0(), cell.y1());
                }
            }
        }
        return area;
    }

    /** The width that they block at eye level on a y line of the ground storey, cm. */
    double blocked(int line) {
        List<Grid.Line> x = house.grid().x();
        return covered(
                at(0, EYE),
                Axis.X,
                house.grid().y().get(line).at(),
                x.get(0).at(),
                x.get(x.size() - 1).at());
    }

    private List<Solid.Box> at(int storey, double height) {
        double level = house.top(storey - 1) + height;
        return solids.stream()
                .filter(solid -> solid.storey() == storey)
                .map(Solid::box)
                .filter(box -> box.z0() <= level && box.z1() > level)
                .toList();
    }

    /** How much of a line along an axis lies in any box, between two points of it. */
    private static double covered(List<Solid.Box> boxes, Axis axis, double across, double from, double to) {
        double length = 0;
        double reached = from;
        for (Solid.Box box : boxes.stream()
                .filter(b -> b.from(axis.other()) < across && b.to(axis.other()) > across)
                .sorted(Comparator.comparingDouble(b -> b.from(axis)))
                .toList()) {
            length += max(0, min(to, box.to(axis)) - max(reached, box.from(axis)));
            reached = max(reached, box.to(axis));
        }
        return length;
    }
}
