package pushover.assessment.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.Modelling;
import pushover.hinges.Sheet;
import pushover.solver.Hinge;
import pushover.solver.Member;

/**
 * A column, beam, wall or strut of the house, once its hinges are known.
 *
 * @param pieces the frame's members that stand for it
 * @param strength the storey shear that it can carry, kgf, for each direction that it resists
 * @param flexure the moment strength that it brings to joints
 */
public record Part(
        String name,
        Kind kind,
        int storey,
        List<Piece> pieces,
        Map<Direction, Double> strength,
        List<AtJoint> flexure,
        Sheet sheet) {

    /** What a part is. */
    public enum Kind {
        COLUMN,
        BEAM,
        WALL,
        BRICK,
        STEEL,
        FOUNDATION
    }

    /** One strength, kgf, for both directions along an axis. */
    static Map<Direction, Double> bothWays(Axis axis, double strength) {
        return Direction.along(axis).stream().collect(Collectors.toMap(direction -> direction, direction -> strength));
    }

    /** A member of the frame, with the engineer's name for each of its hinges. */
    public record Piece(Member member, List<String> hingeNames) {
        static Piece of(Member bare, Map<String, Hinge> hinges) {
            return new Piece(bare.withHinges(List.copyOf(hinges.values())), List.copyOf(hinges.keySet()));
        }
    }

    /**
     * A moment strength in kgf·cm, at the joint on top of a storey, under a push in one direction. {@code first} is
     * true at a member's foot, or at its end of lesser coordinate.
     */
    public record AtJoint(int storey, Grid.Point at, Direction direction, double moment, boolean first) {}

    Part with(List<Piece> others) {
        return new Part(name, kind, storey, others, strength, flexure, sheet);
    }

    /** With the factors for its kind on its hinges. Those that only bear or crush along a member stay as they are. */
    Part with(Modelling.Scatter scatter) {
        double force = switch (kind) {
            case COLUMN, FOUNDATION -> scatter.columnStrength();
            case BEAM -> scatter.beamStrength();
            case WALL -> scatter.wallStrength();
            case BRICK -> scatter.brickStrength();
            case STEEL -> 1;
        };
        double deformation = kind == Kind.COLUMN || kind == Kind.FOUNDATION ? scatter.columnDrift() : 1;
        if (force == 1 && deformation == 1) {
            return this;
        }
        UnaryOperator<Hinge> scale = hinge -> hinge.action() == Hinge.Action.N && kind != Kind.BRICK
                ? hinge
                : new Hinge(
                        hinge.action(),
                        hinge.position(),
                        hinge.backbone().scaled(force, deformation),
                        hinge.interaction().stream()
                                .map(gain -> new Hinge.Gain(gain.compression(), force * gain.strength()))
                                .toList());
        return new Part(
                name,
                kind,
                storey,
                pieces.stream()
                        .map(piece -> new Piece(
                                piece.member()
                                        .withHinges(piece.member().hinges().stream()
                                                .map(scale)
                                                .toList()),
                                piece.hingeNames()))
                        .toList(),
                strength.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, way -> force * way.getValue())),
                flexure.stream()
                        .map(end ->
                                new AtJoint(end.storey(), end.at(), end.direction(), force * end.moment(), end.first()))
                        .toList(),
                sheet);
    }
}
