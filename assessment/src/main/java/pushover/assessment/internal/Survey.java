package pushover.assessment.internal;

import static java.lang.Math.abs;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.retrofit.NewWall;
import pushover.hinges.Bar;
import pushover.hinges.Beam;
import pushover.hinges.Column;
import pushover.hinges.Joint;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.solver.FrameState;
import pushover.solver.Hinge;

/** The concrete and block members of a house as they were built into its frame, for the code checks. */
public final class Survey {
    /**
     * A column, in cm.
     *
     * @param detailed the member or the method of retrofit whose details it has
     * @param at empty within a bay
     * @param bending the axes along which it resists
     * @param bars those that its ties hold
     * @param faces how many of them stand in each face along x, and along y
     * @param members of the frame: at its foot, and at its head
     */
    public record Post(
            String name,
            String detailed,
            int storey,
            Optional<Grid.Point> at,
            Map<Axis, Column> columns,
            List<Axis> bending,
            List<Bar> bars,
            List<Integer> faces,
            List<String> members) {
        public Column along(Axis axis) {
            return requireNonNull(columns.get(axis));
        }

        public double size(Axis axis) {
            return along(axis).section().depth();
        }

        /** To the outside of the ties. */
        public double core(Axis axis) {
            return size(axis) - 2 * along(axis).cover();
        }

        /** The bars of a face that the legs along an axis can hold. */
        public int inFace(Axis axis) {
            return faces.get(axis == Axis.X ? 1 : 0);
        }

        /** The greatest distance between legs, which are taken as evenly spread. */
        public double hx() {
            return along(Axis.X).details().round()
                    ? 0
                    : Stream.of(Axis.values())
                            .mapToDouble(axis -> (core(axis.other())
                                            - along(axis).ties().bar().size().diameter())
                                    / (along(axis).ties().legs() - 1))
                            .max()
                            .orElseThrow();
        }

        /** Positive in compression. */
        public double load(FrameState state) {
            return -state.force(members.get(0), Hinge.Action.N, 0);
        }

        /** The greatest in any of its lengths. */
        public double shear(Axis axis, FrameState state) {
            Hinge.Action action = at.isEmpty() || axis == Axis.X ? Hinge.Action.VY : Hinge.Action.VZ;
            return members.stream()
                    .map(member -> state.force(member, action, 0.5))
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
        }

        /** At its foot. */
        public double moment(Axis axis, FrameState state) {
            return state.force(members.get(0), ColumnParts.moment(axis), 0);
        }
    }

    /**
     * A free length of beam.
     *
     * @param section with any flange
     * @param joints the crossings at which it ends
     */
    public record Span(
            String member,
            PlacedBeam placed,
            Section section,
            Beam.Strengthening strengthening,
            double clear,
            List<Grid.Point> joints) {
        /** Sagging for a sense above zero, with its compressed face at depth zero. */
        public Section bent(int sense) {
            return (sense > 0 ? strengthening.sagging() : strengthening.hogging())
                    .map(Beam.Flexure::section)
                    .orElse(sense > 0 ? section : section.flipped());
        }

        /** The yield force of the bars that pull, slab included, kgf. */
        public double tension(int sense) {
            return bent(sense).layers().stream()
                    .filter(bars -> bars.depth() > section.depth() / 2)
                    .mapToDouble(bars -> bars.area() * bars.fy())
                    .sum();
        }
    }

    /**
     * A wall.
     *
     * @param members of the frame: its wide column, or its piers
     * @param weight kgf
     * @param upgrades of a new wall
     */
    public record Wall(
            String name,
            String detailed,
            PlacedWall placed,
            Panel panel,
            boolean asPiers,
            List<String> members,
            double weight,
            Optional<NewWall.Details> upgrades) {
        public double shear(FrameState state) {
            return members.stream()
                    .mapToDouble(member -> state.force(member, Hinge.Action.VY, 0.5))
                    .sum();
        }

        /** Of piers, as is the moment, the greatest. */
        public double load(FrameState state) {
            return members.stream()
                    .map(member -> -state.force(member, Hinge.Action.N, 0))
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElse(0.0);
        }

        /** The magnitude at its foot. */
        public double moment(FrameState state) {
            return members.stream()
                    .mapToDouble(member -> abs(state.force(member, Hinge.Action.MZ, 0)))
                    .max()
                    .orElse(0);
        }
    }

    private final Layout layout;
    private final Weights weights;
    private final List<Post> posts = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();

    Survey(Layout layout, Weights weights) {
        this.layout = layout;
        this.weights = weights;
    }

    public List<Post> posts() {
        return posts;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Wall> walls() {
        return walls;
    }

    public Joint joint(int storey, Grid.Point at, Axis axis) {
        return layout.joint(storey, at, axis);
    }

    /** In kgf/cm. */
    public double onBeam(int storey, Grid.Edge edge) {
        return weights.onBeam(storey, edge);
    }
}
