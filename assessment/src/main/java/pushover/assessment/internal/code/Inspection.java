package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.FloorMass;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Detailing;
import pushover.assessment.check.Details;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.WallSection;
import pushover.assessment.internal.Skeleton;
import pushover.assessment.internal.Survey;
import pushover.assessment.retrofit.Bill;
import pushover.hinges.SpacedBars;
import pushover.solver.Dof;

/**
 * A house as the rules see it.
 *
 * @param survey under dead and full live load; {@code dead} is the same house under dead load alone
 * @param floors with their seismic weights
 * @param shears of the storeys in the design earthquake, kgf
 * @param nodes at the floors' centres of mass
 */
public record Inspection(
        House house,
        Edition edition,
        Detailing detailing,
        Survey survey,
        Survey dead,
        Forces forces,
        List<FloorMass> floors,
        List<Double> shears,
        List<String> nodes,
        List<Finding> findings) {
    /** Applies every rule. The corners and bond beams of block walls are no moment frame. */
    public void check(Bill bill) {
        List<Survey.Wall> blocks = survey.walls().stream()
                .filter(wall -> wall.placed().section() instanceof WallSection.Block)
                .toList();
        Set<Object> masonry = blocks.stream()
                .flatMap(wall -> {
                    Grid.Edge edge = wall.placed().edge();
                    int s = wall.placed().storey();
                    return Stream.of(
                            List.of(s, edge), List.of(s - 1, edge), List.of(s, edge.start()), List.of(s, edge.end()));
                })
                .collect(Collectors.toSet());
        MaterialRules.grade(general());
        survey.spans().stream()
                .filter(span -> !masonry.contains(
                        List.of(span.placed().storey(), span.placed().edge())))
                .forEach(span -> new BeamRules(this, span).check());
        for (Survey.Post post : survey.posts()) {
            if (post.at()
                    .filter(at -> masonry.contains(List.of(post.storey(), at)))
                    .isEmpty()) {
                new ColumnRules(this, post).check();
                post.at()
                        .ifPresent(
                                at -> List.of(Axis.values()).forEach(axis -> new JointRules(this, post, axis).check()));
            }
            Optional.ofNullable(detailing.footings().get(post.name()))
                    .ifPresent(footing ->
                            FoundationRules.footing(general().on("footing of " + post.name(), footing), post, forces));
        }
        survey.walls().stream()
                .filter(wall -> wall.placed().section() instanceof WallSection.Reinforced
                        && !wall.members().isEmpty())
                .forEach(wall -> new WallRules(this, wall).check());
        blocks.forEach(wall -> new BlockWallRules(this, wall).check());
        blocks.stream()
                .collect(Collectors.groupingBy(wall -> wall.placed().storey(), TreeMap::new, Collectors.toList()))
                .forEach((storey, walls) -> new BlockHouseRules(this, storey, walls).check());
        IntStream.range(0, floors.size()).forEach(storey -> FloorRules.diaphragm(this, storey));
        detailing.collectors().forEach(one -> FloorRules.collector(general().on(one.name(), one)));
        detailing.piles().forEach(one -> FoundationRules.pile(general().on(one.name(), one)));
        detailing.boundaryWalls().forEach(one -> new BoundaryWallRules(general().on(one.name(), one)).check());
        bill.connections().forEach(joint -> AnchorRules.connection(general(), joint));
    }

    /** So that every other bar of a face is held, and none is over 15 cm clear from one that is (25.7.2.3). */
    static double legsNeeded(int bars, double inside, double diameter, boolean within35) {
        // More than this many would not fit in one row.
        int inRow = (int) min(bars, (inside + max(2.5, diameter)) / (diameter + max(2.5, diameter)));
        double pitch = (inside - diameter) / max(1, inRow - 1);
        return max(2, pitch - diameter > 15 || (within35 && 2 * pitch > 35) ? inRow : inRow / 2 + 1);
    }

    /** The ties between the end zones, with as many legs as those at the ends. */
    static SpacedBars middle(Checker c, SpacedBars atEnds) {
        return c.spaced(Detail.MIDDLE_TIES)
                .map(ties -> new SpacedBars(ties.bar(), ties.spacing(), atEnds.legs(), atEnds.share()))
                .orElse(new SpacedBars(atEnds.bar(), Double.POSITIVE_INFINITY, 1));
    }

    Checker general() {
        return new Checker(findings, edition).on(house.name(), detailing.house());
    }

    /**
     * {@code detailed} is the member or method whose details it has. What a new wall was built with needs no repeating.
     */
    Checker checker(String member, String detailed) {
        Details given = detailing
                .members()
                .getOrDefault(detailed, new Details(detailed.contains(" ") ? "" : detailed, Map.of()));
        Map<Detail, Object> values = new EnumMap<>(Detail.class);
        values.putAll(detailing.house().values());
        survey.walls().stream()
                .filter(wall -> wall.name().equals(member))
                .flatMap(wall -> wall.upgrades().stream())
                .forEach(built -> {
                    values.put(Detail.BOUNDARY_BARS, built.boundaryBars());
                    values.put(
                            Detail.BOUNDARY_TIES,
                            built.boundaryTies().<Object>map(ties -> ties).orElse("none"));
                    values.put(
                            Detail.CROSS_TIES,
                            built.crossTies().<Object>map(ties -> ties).orElse("none"));
                    values.put(Detail.DIAGONALS, built.diagonals());
                });
        values.putAll(given.values());
        return general().on(member, new Details(given.name(), values));
    }

    Optional<Survey.Post> post(int storey, Grid.Point at) {
        return survey.posts().stream()
                .filter(post -> post.storey() == storey && post.at().equals(Optional.of(at)))
                .findFirst();
    }

    /** The columns under the ends of a beam, or beside a wall. Those of a tie beam stand on it. */
    List<Survey.Post> ends(int storey, Grid.Edge edge) {
        return Stream.of(edge.start(), edge.end())
                .flatMap(at -> post(max(0, storey), at).stream())
                .toList();
    }

    /** Of concrete or block. */
    Optional<Survey.Wall> wall(int storey, Grid.Edge edge) {
        return survey.walls().stream()
                .filter(wall ->
                        wall.placed().storey() == storey && wall.placed().edge().equals(edge))
                .findFirst();
    }

    /** Those that bend at a joint. */
    List<Survey.Span> beams(int storey, Grid.Point at, Axis axis) {
        return survey.spans().stream()
                .filter(span -> span.placed().storey() == storey
                        && span.placed().edge().axis() == axis
                        && span.joints().contains(at))
                .toList();
    }

    /** The sum over a joint's beams of something that depends on their sense of bending, in the worse sense of sway. */
    double sway(List<Survey.Span> beams, Survey.Post post, ToDoubleBiFunction<Survey.Span, Integer> each) {
        return IntStream.of(1, -1)
                .mapToDouble(push -> beams.stream()
                        .mapToDouble(beam -> each.applyAsDouble(
                                beam,
                                beam.placed().edge().start().equals(post.at().orElseThrow()) ? push : -push))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** A column's share of the Mpr of the beams on top of a storey; infinite where a wall or the ground holds it. */
    double fromBeams(int storey, Survey.Post post, Axis axis) {
        Grid.Point at = post.at().orElseThrow();
        List<Survey.Span> beams = beams(storey, at, axis);
        if (storey < 0
                || beams.isEmpty()
                || beams.size()
                        < house.beams().stream()
                                .filter(beam -> beam.storey() == storey
                                        && beam.edge().axis() == axis
                                        && List.of(
                                                        beam.edge().start(),
                                                        beam.edge().end())
                                                .contains(at))
                                .count()) {
            return Double.POSITIVE_INFINITY;
        }
        return sway(beams, post, (beam, sense) -> Steel.probable(beam.bent(sense), 0))
                / (post(storey, at).isPresent() && post(storey + 1, at).isPresent() ? 2 : 1);
    }

    /** Under its beams, with no wall to shorten it. */
    double clearHeight(Survey.Post post) {
        return house.storeys().get(post.storey()).height()
                - house.beams().stream()
                        .filter(beam -> beam.storey() == post.storey()
                                && List.of(beam.edge().start(), beam.edge().end())
                                        .contains(post.at().orElseThrow()))
                        .mapToDouble(beam -> beam.section().depth())
                        .max()
                        .orElse(0);
    }

    /** Whether a concrete wall stands over it in any storey, and none beside it in that bay. */
    boolean underDiscontinuedWall(Survey.Post post) {
        return post.at().isPresent()
                && survey.walls().stream()
                        .filter(wall -> !wall.asPiers() && wall.placed().storey() > post.storey())
                        .map(wall -> wall.placed().edge())
                        .anyMatch(edge -> List.of(edge.start(), edge.end())
                                        .contains(post.at().get())
                                && wall(post.storey(), edge).isEmpty());
    }

    /** In kgf/cm. */
    double factoredLoad(Survey.Span span) {
        return forces.heavy(
                dead.onBeam(span.placed().storey(), span.placed().edge()),
                survey.onBeam(span.placed().storey(), span.placed().edge()));
    }

    /** The dead and live load at a wall's foot, kgf. */
    double loadOver(Survey.Wall wall) {
        Grid.Edge edge = wall.placed().edge();
        return house.grid().length(edge)
                        * IntStream.range(wall.placed().storey(), floors.size())
                                .mapToDouble(storey -> survey.onBeam(storey, edge))
                                .sum()
                + wall.weight();
    }

    double stackHeight(Survey.Wall wall) {
        return wall.asPiers() ? wall.panel().height() : house.top(last(wall, 1)) - house.top(last(wall, -1) - 1);
    }

    boolean standsOnGround(Survey.Wall wall) {
        return wall.placed().storey() == 0;
    }

    /** Elastic, at the head of its stack, cm. */
    double topDisplacement(Survey.Wall wall) {
        Axis axis = wall.placed().edge().axis();
        FloorMass floor = floors.get(last(wall, 1));
        String node = nodes.get(last(wall, 1));
        double arm = axis == Axis.X
                ? floor.y() - house.grid().at(wall.placed().edge().start(), Axis.Y)
                : house.grid().at(wall.placed().edge().start(), Axis.X) - floor.x();
        return forces.quake(
                axis, state -> state.displacement(node, Skeleton.dof(axis)) + arm * state.displacement(node, Dof.RZ));
    }

    double storeyShear(int storey) {
        return shears.get(storey);
    }

    /** The last storey up or down that the wall goes on through. */
    private int last(Survey.Wall wall, int step) {
        int storey = wall.placed().storey();
        while (wall(storey + step, wall.placed().edge())
                .filter(next -> !next.asPiers())
                .isPresent()) {
            storey += step;
        }
        return storey;
    }
}
