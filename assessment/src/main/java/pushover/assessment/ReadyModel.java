package pushover.assessment;

import java.util.List;
import java.util.Optional;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.Solid;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.solver.Frame;

/**
 * A building whose frame another program has laid out, with hinges for a push along one axis. The ground floor is at z
 * = 0, and every storey has a column or wall.
 *
 * @param outline its name, site, grid, storeys and choices of method, as a house with no members
 * @param floors from the lowest up
 * @param ground the ground floor, if it can move in plan
 * @param components they hold every member of the frame that has a hinge
 */
public record ReadyModel(
        House outline,
        Axis axis,
        Frame frame,
        List<Floor> floors,
        Optional<Floor> ground,
        List<Component> components,
        List<String> warnings) {
    /** A rigid floor, with the node at its centre of mass, and φ of the lateral load. */
    public record Floor(FloorMass mass, String node, double shape) {}

    /** A member of the frame, with the engineer's name for each of its hinges. */
    public record Piece(String member, List<String> hingeNames) {}

    /**
     * A column, beam, wall or strut.
     *
     * @param storey -1 below the ground floor
     * @param pieces of a column, from its foot up
     * @param strength the storey shear that it can carry, kgf
     * @param load the axial load for which its hinges were made, kgf, positive in compression
     * @param section of a column, as it bends along the axis
     */
    public record Component(
            String name,
            Solid.Kind kind,
            int storey,
            List<Piece> pieces,
            double strength,
            double load,
            Optional<Section> section,
            Sheet sheet) {}

    public ReadyModel {
        floors = List.copyOf(floors);
        components = List.copyOf(components);
        warnings = List.copyOf(warnings);
    }
}
