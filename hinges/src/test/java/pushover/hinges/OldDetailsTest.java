package pushover.hinges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Laps, joints, infill and hollow block. Every expected value is a hand calculation. */
class OldDetailsTest {
    private static final Bar TIE = new Bar(BarSize.D10, 2800);
    private static final Masonry BRICK = new Masonry(100, 150, Masonry.Bond.ENGLISH);

    /** 30 deep by 45, 8-D19, D10@25. */
    private static Column column(double lap, double spacing, double load) {
        Section section = Section.rectangle(
                Concrete.of(160),
                45,
                30,
                List.of(
                        new Section.Layer(5.908, 3 * 2.865, 2800),
                        new Section.Layer(15, 2 * 2.865, 2800),
                        new Section.Layer(24.092, 3 * 2.865, 2800)));
        return new Column(
                section,
                new SpacedBars(TIE, spacing, 2),
                4,
                true,
                300,
                load,
                Column.Casing.NONE,
                new Column.Details(false, 1.91, lap, true));
    }

    private static double line(Sheet sheet, String symbol) {
        return sheet.lines().stream()
                .filter(line -> line.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void aShortLapWeakensTheFootAndALongOneDoesNot(HingeSet set) {
        Column lapped = column(25, 25, 20_000);
        Backbone continuous = lapped.hinges(set, Sheet.silent()).moment();
        Sheet sheet = Sheet.recording();
        Backbone foot = lapped.foot(continuous, sheet);
        // 0.28 x 2800 x 0.8 x 1.91/(12.649 x 2.5), then 1.25 x (25/37.88)^(2/3) x 2800.
        assertThat(line(sheet, "ld")).isCloseTo(37.88, within(0.01));
        assertThat(line(sheet, "fs")).isCloseTo(2653, within(1.0));
        // 0.001268 x 1350/(8 x 22.92).
        assertThat(foot.positive().get(1).deformation()).isCloseTo(0.00934, within(1e-5));
        assertThat(foot.peak(1)).isLessThan(continuous.peak(1));
        assertThat(column(38, 25, 20_000).foot(continuous, sheet)).isEqualTo(continuous);
    }

    @Test
    void bestEstimateShearAndBucklingFollowTheirFormulas() {
        Sheet sheet = Sheet.recording();
        column(25, 25, 43_200).hinges(HingeSet.BEST_ESTIMATE, sheet);
        // 20.239/4 x sqrt(1 + 32/20.239) x 1080 + 1.4266 x 2800 x 24/25.
        assertThat(line(sheet, "V0")).isCloseTo(8779 + 3835, withinPercentage(0.05));
        // 0.0325 x 0.8 x 1.5, for ties too far apart to hold a bar.
        assertThat(line(sheet, "theta_bb")).isCloseTo(0.039, within(1e-9));
    }

    @Test
    void closerTiesAndLessLoadGiveMoreDrift() {
        double[] drifts = Stream.of(column(25, 30, 90_000), column(25, 30, 30_000), column(25, 8, 30_000))
                .mapToDouble(column -> {
                    Sheet sheet = Sheet.recording();
                    column.hinges(HingeSet.BEST_ESTIMATE, sheet);
                    return line(sheet, "theta_u");
                })
                .toArray();
        assertThat(drifts).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, true, 5.3",
        "true, true, false, 3.9",
        "true, false, true, 3.9",
        "true, false, false, 3.2",
        "false, true, true, 3.9",
        "false, true, false, 3.2",
        "false, false, true, 3.2",
        "false, false, false, 2.1"
    })
    void aJointHasTheStrengthOfTheCodesTable(boolean column, boolean beam, boolean confined, double coefficient) {
        assertThat(new Joint(210, 40, 40, 30, column, beam, confined).coefficient())
                .isEqualTo(coefficient);
    }

    @Test
    void anOuterJointWithoutTiesIsHalfAsStrong() {
        Joint joint = new Joint(210, 40, 40, 30, true, false, false);
        // 6/3.77 x 14.491 x 1600 x 48/(1 - 48/320), and 3.2 in place of 6/3.77.
        assertThat(joint.hinge(false, 48, 320, Sheet.silent()).get(0).force())
                .isCloseTo(2.0838e6, withinPercentage(0.01));
        assertThat(joint.hinge(true, 48, 320, Sheet.silent()).get(0).force())
                .isCloseTo(4.1899e6, withinPercentage(0.01));
    }

    @Test
    void anOpeningTakesItsShareOfTheStrut() {
        Masonry tested = new Masonry(100, 150, Masonry.Bond.ENGLISH, OptionalDouble.of(5 / Concrete.MPA));
        ToDoubleFunction<List<Opening>> force =
                openings -> new BrickPanel(tested, 24, new Panel(400, 300, openings), true, true, 0)
                        .pieces(HingeSet.BEST_ESTIMATE, 1)
                        .get(0)
                        .strut(HingeSet.BEST_ESTIMATE, 0.8, Sheet.silent())
                        .force();
        // 0.003766 x 5^0.196 x 240^0.867 x 5000^0.792 = 508.3 kN; a fifth of it open leaves 0.704.
        assertThat(force.applyAsDouble(List.of())).isCloseTo(508.3 / 9.80665e-3, withinPercentage(0.05));
        assertThat(force.applyAsDouble(List.of(new Opening(100, 90, 200, 120))))
                .isCloseTo(0.704 * 508.3 / 9.80665e-3, withinPercentage(0.05));
    }

    @Test
    void theLoadOnAConfinedWallAddsFriction() {
        ToDoubleFunction<Double> force =
                stress -> new BrickWall(BRICK, 400, 300, 24, BrickWall.Confinement.FOUR_SIDES, stress)
                        .strut(1, Sheet.silent())
                        .force();
        // 0.7045 x 2 x 24 x 400.
        assertThat(force.applyAsDouble(2.0) - force.applyAsDouble(0.0)).isCloseTo(13_526.4, within(0.1));
    }

    @Test
    void hollowBlockHasTheCodesStressOrMatsumurasStrength() {
        SpacedBars bars = new SpacedBars(TIE, 40, 1);
        RcWall wall = new RcWall(
                BlockWall.Grade.C.masonry(),
                19,
                bars,
                bars,
                new Panel(300, 270, List.of()),
                new Bay(0, 0, 0, 0, false),
                0,
                List.of());
        // 80 x 0.55/10 x 19 x 300.
        assertThat(BlockWall.hinges(wall, HingeSet.NCREE, Sheet.silent())
                        .shear()
                        .peak(1))
                .isCloseTo(25_080, within(1e-6));
        // kp = 0.3217; (0.64 x 0.3217 x 0.4591 x 2.0772 + 0.108 x sqrt(0.2577 x 4.315)) = 0.3102 MPa on 19 x 236.25.
        assertThat(BlockWall.hinges(wall, HingeSet.BEST_ESTIMATE, Sheet.silent())
                        .shear()
                        .peak(1))
                .isCloseTo(14_200, withinPercentage(0.1));
    }
}
