package pushover.assessment;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Spot;
import pushover.assessment.house.Work;
import pushover.assessment.internal.HouseFrame;
import pushover.assessment.internal.Uplift;
import pushover.assessment.retrofit.Alternative;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.WingWalls;
import pushover.hinges.BarSize;
import pushover.solver.Hinge;
import pushover.solver.Pushover;
import pushover.solver.Response;

class ComparisonTest {
    private static Outcome outcome(Houses house, List<Work> works) {
        return new Comparison(house.build(), Retrofits.prices(), 0).of(new Alternative("a", works));
    }

    private static List<Outcome.Concern.Kind> kinds(Outcome outcome) {
        return outcome.concerns().stream()
                .filter(concern -> concern.directions().contains(Direction.PLUS_X))
                .map(Outcome.Concern::kind)
                .toList();
    }

    /** Slim columns under strong beams, so that one storey sways. */
    private static Houses slim() {
        Houses house = Houses.box(380, 320, 320);
        ColumnSection section =
                new ColumnSection(30, 30, Houses.bars(4, BarSize.D19), 2, Houses.TIES, Houses.TIES, true, 4);
        house.columns.replaceAll(c -> new PlacedColumn(c.storey(), c.at(), section, c.concrete(), false));
        return house;
    }

    /** By hand: a quarter of 70² − 40² lies inside each corner, and 15 cm of each jacket in the front. */
    @Test
    void jacketsTakeFloorAndShopfrontAndCostTheirQuantities() {
        Outcome outcome =
                outcome(Retrofits.box(), Retrofits.everywhere(Retrofits.box().build(), Retrofits.JACKET, 0));
        assertThat(outcome.floorLost()).isCloseTo(3300, within(1e-6));
        assertThat(outcome.shopfrontLost()).isCloseTo(30, within(1e-6));
        // Each: set-up, floor and footing; 5.12 m² of surface, 8.96 of formwork, 1.056 m³; 61.1 + 94.7 kg of bars.
        assertThat(outcome.cost() / 4).isCloseTo(2000 * (3 + 5.12 + 8.96 + 1.056) + 50 * 155.8, withinPercentage(0.05));
    }

    @Test
    void jacketsInTheGroundStoreyAloneMoveTheWeakStoreyUp() {
        Outcome outcome = outcome(slim(), Retrofits.everywhere(slim().build(), Retrofits.JACKET, 0));
        assertThat(outcome.concerns()).anyMatch(concern -> concern.text().endsWith("from 1F to 2F"));
        assertThat(kinds(outcome)).doesNotContain(Outcome.Concern.Kind.TWISTS_MORE);
    }

    @Test
    void aWallOnOneSideTwistsTheHouseAndLiftsItsFooting() {
        Outcome outcome = outcome(Retrofits.box(), List.of(new Work(Retrofits.wall(Retrofits.THROUGH), Retrofits.BAY)));
        assertThat(kinds(outcome)).contains(Outcome.Concern.Kind.TWISTS_MORE, Outcome.Concern.Kind.LIFTS_FOOTING);
    }

    @Test
    void longWingsMakeTheBeamBetweenThemFailInShear() {
        Outcome outcome = outcome(
                Retrofits.box(),
                Retrofits.everywhere(
                        Retrofits.box().build(), new WingWalls(Axis.X, 0, 115, Retrofits.WALL, Retrofits.THROUGH), 0));
        assertThat(outcome.concerns())
                .anyMatch(concern -> concern.kind() == Outcome.Concern.Kind.SHEAR_FAILURE
                        && concern.text().contains("1F beam"));
    }

    @Test
    void aWrapHasNoSideEffect() {
        assertThat(outcome(slim(), Retrofits.everywhere(slim().build(), new CarbonWrap(Retrofits.PLY, true, 3), 0))
                        .concerns())
                .isEmpty();
    }

    /** Statics: the pulls of the push sum to zero, and with the columns' own moments they balance the push. */
    @ParameterizedTest
    @EnumSource(Axis.class)
    void thePullsOnTheFootingsBalanceTheOverturning(Axis axis) {
        Houses box = Retrofits.box();
        box.base = Base.PINNED;
        List<Work> walls = IntStream.of(0, 1)
                .mapToObj(line ->
                        new Work(Retrofits.wall(Retrofits.THROUGH), new Spot.OfBay(0, Grid.Edge.of(axis, line, 0))))
                .toList();
        House house = box.build().with(walls);
        HouseFrame model = new HouseFrame(house, false);
        Response response = Pushover.run(
                model.frame(), Evaluation.of(house).push(Direction.along(axis).get(0), 0));
        Map<Grid.Point, Double> still = new Uplift(model).pulls(response.stateAt(0));
        Map<Grid.Point, Double> pushed = new Uplift(model).pulls(response.stateAt(1));
        double moment = 0;
        double sum = 0;
        for (Grid.Point at : pushed.keySet()) {
            moment -= (pushed.get(at) - still.get(at)) * house.grid().at(at, axis);
            sum += pushed.get(at) - still.get(at);
        }
        for (PlacedColumn column : house.columns()) {
            ToDoubleFunction<Integer> foot = place -> response.stateAt(place)
                    .force(house.nameOf(column), axis == Axis.X ? Hinge.Action.MZ : Hinge.Action.MY, 0);
            moment += abs(foot.applyAsDouble(1) - foot.applyAsDouble(0));
        }
        assertThat(sum).isCloseTo(0, within(1e-3));
        assertThat(moment).isCloseTo(response.curve().get(1).shear() * 320, withinPercentage(1e-4));
        assertThat(still.values()).allMatch(pull -> pull < 0);
    }
}
