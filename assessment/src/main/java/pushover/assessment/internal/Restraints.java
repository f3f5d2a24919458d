package pushover.assessment.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.hinges.Panel;

/** What walls do to the frame around them: they shorten columns and make stretches of beam rigid. */
final class Restraints {

    /**
     * A wall's hold on a column along one axis, in cm above the floor.
     *
     * @param rigid true if the column cannot bend outside {@code foot} to {@code head}; false if a strut bears on it
     */
    record Hold(Axis axis, double foot, double head, boolean rigid) {}

    /**
     * Brick that bears on a column's head under a push: its force across the column in kgf, reached at a sway in cm.
     */
    record Bearing(Direction direction, double force, double sway) {}

    private final Map<Place, List<Bearing>> bearings = new HashMap<>();
    private final Map<Place, List<Hold>> holds = new HashMap<>();
    private final Map<Place, List<Panel.Span>> rigid = new HashMap<>();
    private final Map<Place, List<Double>> centres = new HashMap<>();

    void hold(int storey, Grid.Point column, Hold hold) {
        holds.computeIfAbsent(new Place(storey, column), key -> new ArrayList<>())
                .add(hold);
    }

    void bear(int storey, Grid.Point column, Bearing bearing) {
        bearings.computeIfAbsent(new Place(storey, column), key -> new ArrayList<>())
                .add(bearing);
    }

    List<Bearing> bearings(int storey, Grid.Point column) {
        return bearings.getOrDefault(new Place(storey, column), List.of());
    }

    /** Makes a stretch of the beam on top of a storey rigid, measured from the start of its edge. */
    void stiffen(int storey, Grid.Edge edge, Panel.Span span) {
        rigid.computeIfAbsent(new Place(storey, edge), key -> new ArrayList<>()).add(span);
    }

    /** Notes that a wide column meets the beam on top of a storey. */
    void meet(int storey, Grid.Edge edge, double along) {
        centres.computeIfAbsent(new Place(storey, edge), key -> new ArrayList<>())
                .add(along);
    }

    List<Hold> holds(int storey, Grid.Point column) {
        return holds.getOrDefault(new Place(storey, column), List.of());
    }

    List<Panel.Span> rigid(int storey, Grid.Edge edge) {
        return rigid.getOrDefault(new Place(storey, edge), List.of());
    }

    List<Double> centres(int storey, Grid.Edge edge) {
        return centres.getOrDefault(new Place(storey, edge), List.of());
    }
}
