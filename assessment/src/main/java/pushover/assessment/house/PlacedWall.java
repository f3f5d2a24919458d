package pushover.assessment.house;

import java.util.List;
import java.util.OptionalDouble;
import pushover.hinges.Opening;

/**
 * A wall in one bay of one storey, in cm.
 *
 * @param offset from the face of the bay's first column to the wall
 * @param width empty to reach the second column
 * @param height empty to reach the beam above
 * @param openings placed from the face of the first column
 * @param strengthFactors ru for the positive and the negative push, to replace Ono's; or empty
 */
public record PlacedWall(
        int storey,
        Grid.Edge edge,
        WallSection section,
        double offset,
        OptionalDouble width,
        OptionalDouble height,
        List<Opening> openings,
        Model model,
        List<Double> strengthFactors) {

    /** How a reinforced wall with openings is modelled. */
    public enum Model {
        /** Piers if an opening spans the panel or the opening ratio is above 0.7; otherwise one wide column. */
        AUTO,
        WIDE_COLUMN,
        PIERS
    }

    public PlacedWall {
        openings = List.copyOf(openings);
        strengthFactors = List.copyOf(strengthFactors);
    }

    /** A wall that fills its bay, but for the openings. */
    public PlacedWall(int storey, Grid.Edge edge, WallSection section, List<Opening> openings) {
        this(storey, edge, section, 0, OptionalDouble.empty(), OptionalDouble.empty(), openings, Model.AUTO, List.of());
    }

    /** A wall of the same shape, made of something else. */
    public PlacedWall with(WallSection other) {
        return new PlacedWall(storey, edge, other, offset, width, height, openings, model, strengthFactors);
    }
}
