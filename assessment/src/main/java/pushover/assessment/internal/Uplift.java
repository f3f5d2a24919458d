package pushover.assessment.internal;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.solver.Dof;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Vector;

/** The pull on the footings of a house on fixed or pinned supports, which the model lets grow without limit. */
public final class Uplift {
    private final Skeleton model;
    private final Grid grid;
    private final Map<String, Vector> nodes = new HashMap<>();

    public Uplift(Skeleton model) {
        this.model = model;
        grid = model.house().grid();
        model.frame().nodes().forEach(node -> nodes.put(node.id(), node.at()));
    }

    /**
     * The upward force at each crossing of the ground floor, kgf, less the weight there. What stands within a bay is
     * shared between its two ends, as a ground beam would; tie beams are not counted on to spread it further.
     */
    public Map<Grid.Point, Double> pulls(FrameState state) {
        Map<Grid.Point, Double> pulls = new LinkedHashMap<>();
        for (Member member : model.frame().members()) {
            Vector i = at(member.i());
            Vector j = at(member.j());
            if (min(i.z(), j.z()) == 0 && i.z() != j.z()) {
                double up = state.force(member.id(), Hinge.Action.N, 0)
                        * abs(j.z() - i.z())
                        / j.minus(i).length();
                // Upright members have their local y against their bay, so a positive Mz lifts the bay's far end.
                double moment = member.properties().iz() == 0
                        ? 0
                        : state.force(member.id(), Hinge.Action.MZ, 0)
                                + member.rigidI() * state.force(member.id(), Hinge.Action.VY, 0);
                share(i.z() == 0 ? i : j, up, moment, pulls);
            }
        }
        for (Load load : model.frame().gravity()) {
            if (load.dof() == Dof.UZ && at(load.node()).z() == 0) {
                share(at(load.node()), load.value(), 0, pulls);
            }
        }
        return pulls;
    }

    private void share(Vector at, double up, double moment, Map<Grid.Point, Double> pulls) {
        Grid.Point start = new Grid.Point(before(grid.x(), at.x()), before(grid.y(), at.y()));
        double alongX = at.x() - grid.at(start, Axis.X);
        double alongY = at.y() - grid.at(start, Axis.Y);
        if (alongX + alongY < 1e-6) {
            pulls.merge(start, up, Double::sum);
            return;
        }
        Grid.Edge edge = new Grid.Edge(alongX > alongY ? Axis.X : Axis.Y, start);
        double far = (up * (alongX + alongY) + moment) / grid.length(edge);
        pulls.merge(start, up - far, Double::sum);
        pulls.merge(edge.end(), far, Double::sum);
    }

    private static int before(List<Grid.Line> lines, double coordinate) {
        return (int) lines.stream()
                .skip(1)
                .filter(line -> line.at() <= coordinate + 1e-7)
                .count();
    }

    private Vector at(String node) {
        return requireNonNull(nodes.get(node));
    }
}
