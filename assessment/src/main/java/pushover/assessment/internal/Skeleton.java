package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pushover.assessment.FloorMass;
import pushover.assessment.ReadyModel;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.retrofit.Bill;
import pushover.hinges.Section;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.FrameState;
import pushover.solver.Vector;

/** A frame with its floors and named parts: all that pushing and judging it needs, whoever laid it out. */
public abstract class Skeleton {
    /**
     * A column in one storey.
     *
     * @param gravityLoad the axial load for which its hinges were made, kgf, positive in compression
     * @param load likewise at its foot in any state
     * @param sections with which it bends along each axis, where that is known
     */
    public record Post(
            String name,
            int storey,
            Vector at,
            double gravityLoad,
            ToDoubleFunction<FrameState> load,
            Map<Axis, Section> sections) {
        public double along(Axis axis) {
            return axis == Axis.X ? at.x() : at.y();
        }
    }

    final House house;
    final List<FloorMass> floors = new ArrayList<>();
    final List<String> masters = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    final List<Post> posts = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Map<String, String> subjectOf = new HashMap<>();
    private final Map<String, Part> partOf = new HashMap<>();

    Skeleton(House house) {
        this.house = house;
    }

    /** The translation along an axis. */
    public static Dof dof(Axis axis) {
        return Layout.along(axis);
    }

    public abstract Frame frame();

    public abstract Bill bill();

    /** The ground floor, if it can move. */
    public Optional<ReadyModel.Floor> ground() {
        return Optional.empty();
    }

    /** φ of a floor, where the load goes by height. */
    public double shape(int floor) {
        return floors.get(floor).level();
    }

    public final House house() {
        return house;
    }

    public final List<FloorMass> floors() {
        return floors;
    }

    /** The node at each floor's centre of mass. */
    public final List<String> masters() {
        return masters;
    }

    public final List<Part> parts() {
        return parts;
    }

    public final List<Post> posts() {
        return posts;
    }

    public final List<String> warnings() {
        return warnings;
    }

    public final Part partOf(String member) {
        return requireNonNull(partOf.get(member));
    }

    public final Part.Piece pieceOf(String member) {
        return partOf(member).pieces().stream()
                .filter(piece -> piece.member().id().equals(member))
                .findFirst()
                .orElseThrow();
    }

    /** The name by which the house knows a member of the frame, or empty. */
    public final String subjectOf(String member) {
        return subjectOf.getOrDefault(member, "");
    }

    /** The solver's refusal, in the house's terms. */
    public final HouseException explain(FrameException refusal) {
        String subject = subjectOf(refusal.subject());
        boolean named = !subject.isEmpty() && refusal.kind() == FrameException.Kind.FAILS_UNDER_GRAVITY;
        String cause = named
                ? "fails under gravity: a mechanism forms through it before any push"
                : (subject.isEmpty() ? "the house " : "") + "cannot stand: " + refusal.getMessage();
        return new HouseException(List.of(new HouseException.Problem(
                subject, cause, "Check the loads and their units, and the members and supports there")));
    }

    final void add(Part part) {
        parts.add(part);
        part.pieces().forEach(piece -> partOf.put(piece.member().id(), part));
    }
}
