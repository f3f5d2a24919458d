package pushover.assessment;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.Skeleton;
import pushover.solver.Dof;
import pushover.solver.FrameState;
import pushover.solver.Freedom;
import pushover.solver.Load;

/** The rigid floors of a house's frame: how to load them, and how to read storey drifts from their movement. */
final class Floors {
    private static final List<Dof> IN_PLAN = List.of(Dof.UX, Dof.UY, Dof.RZ);

    final List<FloorMass> masses;
    /** For each storey, the least and greatest x of its columns, then likewise y. */
    private final double[][] extent;

    private final List<String> nodes;
    private final Optional<ReadyModel.Floor> ground;

    Floors(Skeleton model) {
        masses = model.floors();
        extent = new double[masses.size()][];
        nodes = model.masters();
        ground = model.ground();
        Arrays.setAll(
                extent, s -> new double[] {Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE});
        for (Skeleton.Post column : model.posts()) {
            for (Axis axis : Axis.values()) {
                double[] box = extent[column.storey()];
                box[least(axis)] = min(box[least(axis)], column.along(axis));
                box[least(axis) + 1] = max(box[least(axis) + 1], column.along(axis));
            }
        }
    }

    String node(int floor) {
        return nodes.get(floor);
    }

    int count() {
        return masses.size();
    }

    /**
     * The three freedoms of each floor, from the lowest up, and last of a ground floor that can move. A list of their
     * values is called a movement here.
     */
    List<Freedom> freedoms() {
        return Stream.concat(nodes.stream(), ground.map(ReadyModel.Floor::node).stream())
                .flatMap(node -> IN_PLAN.stream().map(dof -> new Freedom(node, dof)))
                .toList();
    }

    List<Double> movement(FrameState state) {
        return freedoms().stream()
                .map(freedom -> state.displacement(freedom.node(), freedom.dof()))
                .toList();
    }

    /** Forces along an axis, moved off the centres of mass towards the greater coordinate by a share of the width. */
    List<Load> loads(Axis axis, List<Double> forces, double eccentricity) {
        List<Load> loads = new ArrayList<>();
        for (int s = 0; s < count(); s++) {
            String master = nodes.get(s);
            loads.add(new Load(master, Skeleton.dof(axis), forces.get(s)));
            if (eccentricity != 0) {
                double width = extent[s][least(axis.other()) + 1] - extent[s][least(axis.other())];
                loads.add(new Load(master, Dof.RZ, turn(axis) * eccentricity * width * forces.get(s)));
            }
        }
        return loads;
    }

    /** A storey's drift along an axis under the centre of mass of the floor on top of it, cm. */
    double drift(List<Double> movement, int storey, Axis axis) {
        return drift(movement, storey, axis, across(storey, axis));
    }

    /** Its drift along an axis at its outermost columns on one side, 0 or 1, cm. */
    double edgeDrift(List<Double> movement, int storey, Axis axis, int side) {
        return drift(movement, storey, axis, extent[storey][least(axis.other()) + side]);
    }

    private double drift(List<Double> movement, int storey, Axis axis, double across) {
        return displacement(movement, storey, axis, across)
                - (storey == 0 && ground.isEmpty()
                        ? 0
                        : displacement(movement, storey == 0 ? count() : storey - 1, axis, across));
    }

    private double displacement(List<Double> movement, int floor, Axis axis, double across) {
        return movement.get(3 * floor + (axis == Axis.X ? 0 : 1))
                + turn(axis) * (across - across(floor, axis)) * movement.get(3 * floor + 2);
    }

    private double across(int floor, Axis axis) {
        FloorMass mass =
                floor < count() ? masses.get(floor) : ground.orElseThrow().mass();
        return axis == Axis.X ? mass.y() : mass.x();
    }

    /** The movement along an axis, per unit of rotation about Z, of a point one unit across. */
    private static int turn(Axis axis) {
        return axis == Axis.X ? -1 : 1;
    }

    private static int least(Axis axis) {
        return axis == Axis.X ? 0 : 2;
    }
}
