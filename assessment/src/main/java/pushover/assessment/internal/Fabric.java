package pushover.assessment.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Method;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.retrofit.Connection;
import pushover.assessment.retrofit.Item;

/** The members of a house as the work on it leaves them, and what that work took. */
final class Fabric {
    /** Something other than a wall that is built into a bay. */
    record Fitting(int storey, Grid.Edge edge, Method method, Function<Draft, BayModel> model) {}

    final Map<Place, ColumnBuild> columns = new LinkedHashMap<>();
    final Map<Place, BeamBuild> beams = new HashMap<>();
    final List<WallBuild> walls = new ArrayList<>();
    final List<Fitting> fittings = new ArrayList<>();

    /** The weight of the fittings in each bay, kgf. */
    final Map<Spot.OfBay, Double> inBays = new LinkedHashMap<>();

    /** Concrete laid on each floor, cm. */
    final Map<Place, Double> toppings = new HashMap<>();

    final List<Solid> solids = new ArrayList<>();
    final Map<Item, Double> quantities = new EnumMap<>(Item.class);
    final List<Connection> connections = new ArrayList<>();

    /** The works that each warning is about. */
    final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    Fabric(House house) {
        house.columns()
                .forEach(column -> columns.put(new Place(column.storey(), column.at()), new ColumnBuild(column, "")));
        house.beams().forEach(beam -> beams.put(new Place(beam.storey(), beam.edge()), new BeamBuild(beam)));
        house.walls().forEach(wall -> walls.add(new WallBuild(wall, "", Optional.empty())));
    }

    Optional<WallBuild> wall(int storey, Grid.Edge edge) {
        return walls.stream()
                .filter(wall ->
                        wall.placed().storey() == storey && wall.placed().edge().equals(edge))
                .findFirst();
    }

    Optional<Fitting> fitting(int storey, Grid.Edge edge) {
        return fittings.stream()
                .filter(fitting -> fitting.storey() == storey && fitting.edge().equals(edge))
                .findFirst();
    }
}
