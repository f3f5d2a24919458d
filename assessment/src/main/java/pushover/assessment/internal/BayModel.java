package pushover.assessment.internal;

import java.util.function.Function;
import pushover.assessment.house.Grid;

/** The way into the frame of one kind of wall, or of anything else that is built into a bay. */
interface BayModel {

    /** Says what the wall does to the columns and beams around it, before they are built. */
    void restrain(Restraints restraints);

    /** Adds the wall's own members, given the storey's column at a crossing. */
    void add(Function<Grid.Point, ColumnParts> columns);
}
