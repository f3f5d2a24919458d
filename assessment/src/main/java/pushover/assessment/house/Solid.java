package pushover.assessment.house;

import static java.lang.Math.max;
import static java.lang.Math.min;

import pushover.hinges.Panel;

/**
 * A block of a house, for drawing it and for measuring the room that it takes.
 *
 * @param member as in "1F column B-2"
 * @param method the retrofit that brought it, or empty
 */
public record Solid(String member, Kind kind, int storey, Box box, String method) {
    /** What a block is. A brace fills the box of its bay, and rises towards the greater coordinate or falls. */
    public enum Kind {
        COLUMN,
        BEAM,
        RC_WALL,
        BRICK_WALL,
        /** Round or on a column or beam. */
        CASING,
        /** Of a concrete jacket. */
        BAR,
        STEEL,
        RISING_BRACE,
        FALLING_BRACE,
        SLAB
    }

    /** From the least to the greatest x, y and z, cm. */
    public record Box(double x0, double x1, double y0, double y1, double z0, double z1) {
        /** Over a stretch of an edge measured from its start, and as far to each side of it as half the thickness. */
        public static Box on(Grid grid, Grid.Edge edge, Panel.Span along, double thickness, double z0, double z1) {
            double start = grid.at(edge.start(), edge.axis());
            double line = grid.at(edge.start(), edge.axis().other());
            return edge.axis() == Axis.X
                    ? new Box(
                            start + along.from(),
                            start + along.to(),
                            line - thickness / 2,
                            line + thickness / 2,
                            z0,
                            z1)
                    : new Box(
                            line - thickness / 2,
                            line + thickness / 2,
                            start + along.from(),
                            start + along.to(),
                            z0,
                            z1);
        }

        /** Centred on a crossing. */
        public static Box at(Grid grid, Grid.Point at, double sizeX, double sizeY, double z0, double z1) {
            double x = grid.at(at, Axis.X);
            double y = grid.at(at, Axis.Y);
            return new Box(x - sizeX / 2, x + sizeX / 2, y - sizeY / 2, y + sizeY / 2, z0, z1);
        }

        public double from(Axis axis) {
            return axis == Axis.X ? x0 : y0;
        }

        public double to(Axis axis) {
            return axis == Axis.X ? x1 : y1;
        }

        /** Whether they share more than a face. */
        public boolean overlaps(Box other) {
            double least = min(min(x1, other.x1) - max(x0, other.x0), min(y1, other.y1) - max(y0, other.y0));
            return min(least, min(z1, other.z1) - max(z0, other.z0)) > 1e-6;
        }
    }
}
