package pushover.assessment.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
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

    /** A moment strength in kgf·cm, at the joint on top of a storey, under a push in one direction. */
    public record AtJoint(int storey, Grid.Point at, Direction direction, double moment) {}
}
