package pushover.assessment.house;

/** A place at which work can be done. */
public sealed interface Spot {
    int storey();

    /** A column, or a crossing that could take one. */
    record OfColumn(int storey, Grid.Point at) implements Spot {}

    /** The beam on top of a storey. */
    record OfBeam(int storey, Grid.Edge edge) implements Spot {}

    /** The space between two columns and two beams, with any wall in it. */
    record OfBay(int storey, Grid.Edge edge) implements Spot {}

    /** The slab on top of a storey. */
    record OfFloor(int storey, Grid.Point cell) implements Spot {}
}
