package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.hinges.BarSize;
import pushover.hinges.Column;
import pushover.hinges.HingeSet;
import pushover.hinges.Masonry;

/** The failures of old houses, in whole frames. */
class OldHousesTest {

    private static Houses house(Modelling modelling, ColumnSection.Details details, double... heights) {
        Houses house = Houses.box(heights);
        ColumnSection c = Houses.COLUMN;
        ColumnSection section = new ColumnSection(40, 40, c.bars(), 3, c.tiesX(), c.tiesY(), true, 4, details);
        house.columns.replaceAll(
                column -> new PlacedColumn(column.storey(), column.at(), section, column.concrete(), false));
        house.analysis = Analysis.NCREE.with(modelling);
        return house;
    }

    private static Modelling modelling(HingeSet set, boolean joints, boolean infill) {
        return new Modelling(set, joints, infill, Modelling.Scatter.NONE);
    }

    private static List<String> yielded(Case result) {
        return result.events().stream()
                .filter(event -> event.kind() == HingeEvent.Kind.YIELDS)
                .map(event -> event.member() + ", " + event.hinge())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void aShortLapLowersAp(HingeSet set) {
        Case lapped = house(modelling(set, false, false), new ColumnSection.Details(false, 20, false), 320, 320)
                .push(Direction.PLUS_X);
        assertThat(yielded(lapped)).contains("1F column A-1, lap at foot along x");
        assertThat(lapped.ap())
                .isLessThan(house(modelling(set, false, false), ColumnSection.Details.PLAIN, 320, 320)
                        .push(Direction.PLUS_X)
                        .ap());
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void aJointWithoutTiesLimitsThePortal(HingeSet set) {
        Function<Boolean, Case> push = tied -> {
            Houses house = house(
                    modelling(set, true, false), new ColumnSection.Details(false, Double.POSITIVE_INFINITY, tied), 320);
            ColumnSection c = house.columns.get(0).section();
            ColumnSection strong = new ColumnSection(
                    40, 40, Houses.bars(12, BarSize.D25), 4, c.tiesX(), c.tiesY(), true, 4, c.details());
            house.columns.replaceAll(column -> new PlacedColumn(0, column.at(), strong, column.concrete(), false));
            return house.push(Direction.PLUS_X);
        };
        // By hand, a knee without ties holds 4/3.77 x 14.49 x 1600 x 48 = 11.8 tf m, and with them 23.4; the beam 22 or
        // more in hogging, which a push along +x brings at line 2.
        assertThat(yielded(push.apply(false))).contains("1F beam A (1-2), joint A-2");
        assertThat(push.apply(false).peakShear())
                .isLessThan(0.95 * push.apply(true).peakShear());
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void infillShearsTheColumnThatPushesIt(Direction direction) {
        Function<Boolean, Case> push = shears -> {
            Houses house = house(modelling(HingeSet.NCREE, false, shears), ColumnSection.Details.PLAIN, 320);
            IntStream.of(0, 1)
                    .forEach(line -> house.walls.add(new PlacedWall(
                            0,
                            Grid.Edge.of(direction.axis(), line, 0),
                            new WallSection.Brick(48, new Masonry(200, 200, Masonry.Bond.ENGLISH)),
                            List.of())));
            return house.push(direction);
        };
        String pushing = direction.sense() > 0 ? "A-1" : "B-2";
        String other = direction.sense() > 0 ? "B-2" : "A-1";
        String shear = ", shear along " + direction.axis().label();
        assertThat(yielded(push.apply(true)))
                .contains("1F column " + pushing + shear)
                .doesNotContain("1F column " + other + shear);
        assertThat(yielded(push.apply(false))).noneMatch(event -> event.endsWith(shear));
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void confinedBrickIsStrongerThanInfill(HingeSet set) {
        Function<Boolean, Case> push = confined -> {
            Houses house = house(modelling(set, false, false), ColumnSection.Details.PLAIN, 320);
            IntStream.of(0, 1)
                    .forEach(line -> house.walls.add(new PlacedWall(
                            0,
                            Grid.Edge.of(Axis.X, line, 0),
                            new WallSection.Brick(24, new Masonry(100, 150, Masonry.Bond.ENGLISH), confined),
                            List.of())));
            return house.push(Direction.PLUS_X);
        };
        assertThat(push.apply(true).peakShear())
                .isGreaterThan(1.01 * push.apply(false).peakShear());
    }

    @Test
    void aRoundColumnHasTheMomentOfACircle() {
        ColumnSection round = house(
                        Modelling.NCREE, new ColumnSection.Details(true, Double.POSITIVE_INFINITY, false), 320)
                .columns
                .get(0)
                .section();
        Column column = round.bent(Axis.X, Houses.CONCRETE, 260, 40_000);
        assertThat(column.section().area()).isCloseTo(Math.PI * 400, within(1e-6));
        // From a separate program that cuts the circle into 20,000 strips.
        assertThat(column.section().nominal(40_000).moment()).isCloseTo(1_233_390, withinPercentage(0.5));
    }

    @Test
    void aFactorOnAllStrengthsScalesAPlasticCollapse() {
        DoubleFunction<Case> push = factor -> {
            Houses house = Houses.box(320);
            house.analysis = new Analysis(
                    0.5,
                    true,
                    Analysis.LoadShape.HEIGHT,
                    false,
                    0,
                    0.33,
                    true,
                    false,
                    Modelling.NCREE.with(new Modelling.Scatter(factor, 1, factor, 1, 1)));
            return house.push(Direction.PLUS_X);
        };
        assertThat(push.apply(1.2).peakShear()).isCloseTo(1.2 * push.apply(1).peakShear(), withinPercentage(0.5));
    }
}
