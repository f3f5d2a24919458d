package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Method;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.ColumnStraps;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Item;
import pushover.assessment.retrofit.ShortRcJacket;
import pushover.assessment.retrofit.SteelJacket;
import pushover.assessment.retrofit.WingWalls;
import pushover.hinges.Anchor;
import pushover.hinges.Backbone;
import pushover.hinges.BarSize;
import pushover.hinges.SpacedBars;

/**
 * The column is 40 × 40 with 8-D19 and D10@15 of 2800 in concrete of 210, 260 clear, under 5,513 kgf. Moments are from
 * a strain-compatibility calculation made apart from this code; alone it gives Mn = 1,106,400 kgf·cm.
 */
class ColumnRetrofitTest {
    private static final String NAME = "1F column A-1";
    private static final Retrofits.Built BARE = Retrofits.Built.of(Retrofits.box());

    private static Retrofits.Built with(Method method) {
        return Retrofits.Built.of(method, Retrofits.COLUMN);
    }

    private static Backbone moment(Retrofits.Built built) {
        return built.hinge(NAME, "flexure at foot along x");
    }

    private static double shear(Retrofits.Built built) {
        return built.hinge(NAME, "shear along x").peak(1);
    }

    private static double plateau(Retrofits.Built built) {
        return moment(built).positive().get(2).deformation();
    }

    /**
     * Vj = q × 32, with q = 0.95 × 2 × 0.0167 × 2.35e6 × 0.004 for the wrap, 0.6 × 0.4 × 2500 for the straps, and 2 ×
     * 0.7133 × 4200/10 for the ties. Their own weight adds a little more.
     */
    static Stream<Arguments> casings() {
        return Stream.of(
                Arguments.of(new CarbonWrap(Retrofits.PLY, true, 3), 9544),
                Arguments.of(new ColumnStraps(Retrofits.PLATE, 5, 12.5, 7.5), 19_200),
                Arguments.of(
                        new ShortRcJacket(10, List.of(), Retrofits.hoops(BarSize.D10, 10), Retrofits.NEW, 3), 19_174));
    }

    @ParameterizedTest
    @MethodSource("casings")
    void aCasingThatStopsShortAddsShearAndDriftAndNoMoment(Method casing, double added) {
        Retrofits.Built cased = with(casing);
        assertThat(shear(cased) - shear(BARE)).isCloseTo(added, withinPercentage(1.5));
        assertThat(plateau(cased)).isGreaterThan(1.1 * plateau(BARE));
        // Only the casing's weight reaches the moment: as axial load, on a lever of about 15 cm.
        double load = cased.verdict().columnLoads().get(NAME) - 5513;
        assertThat(moment(cased).peak(1) - 15.5 * load).isCloseTo(1_106_400, withinPercentage(0.2));
    }

    /** The plates could carry 48,000, so the web governs: 0.53 (1 + 5948/224000) √210 × 1280 + 2.12 √210 × 1280. */
    @Test
    void aSteelJacketWithItsGapIsLimitedByTheConcrete() {
        Retrofits.Built cased = with(new SteelJacket(Retrofits.PLATE, 3, Retrofits.M16));
        assertThat(shear(cased)).isCloseTo(49_416, withinPercentage(0.05));
        assertThat(moment(cased).peak(1)).isCloseTo(1_106_400, withinPercentage(1));
        assertThat(cased.bill().quantities().get(Item.STEEL))
                .isCloseTo(160 * 254 * 0.6 * 7850e-6, withinPercentage(1e-6));
    }

    /** Corners of 5 + 5 cm pass the beams: 12 cm² at 1.25 cm from each face, which gives Mn = 2,227,900. */
    @Test
    void aContinuousSteelJacketAddsMomentAsFarAsItsAnchorsHold() {
        assertThat(moment(with(new SteelJacket(Retrofits.PLATE, 0, Retrofits.THROUGH)))
                        .peak(1))
                .isCloseTo(2_227_900, withinPercentage(0.2));
        Retrofits.Built weak =
                with(new SteelJacket(Retrofits.PLATE, 0, Fixing.of(Anchor.rods().get(0))));
        assertThat(moment(weak).peak(1)).isBetween(1_200_000.0, 2_200_000.0);
        assertThat(weak.bill().connections())
                .allMatch(joint -> joint.carried() < 1 && joint.needed().isEmpty());
    }

    /** 70 × 70 of f'c = 257, with 4-D25 of 4200 and the old bars, under 8,047 kgf: Mn = 4,804,500. */
    @Test
    void aJacketThroughTheFloorsIsOneLargerColumn() {
        Retrofits.Built jacketed = with(Retrofits.JACKET);
        assertThat(moment(jacketed).peak(1)).isCloseTo(4_804_500, withinPercentage(0.5));
        assertThat(jacketed.addedWeight()).isCloseTo(3300 * 320 * 2400e-6 / 2, withinPercentage(1e-6));
        assertThat(jacketed.bill().quantities().get(Item.CONCRETE)).isCloseTo(0.33 * 3.2, withinPercentage(1e-6));
        assertThat(jacketed.verdict().governing().period())
                .isLessThan(0.9 * BARE.verdict().governing().period());
    }

    /** With a wing of 60 × 15 towards +x: 1,880,900 with the wing pulled, and 4,851,400 with it compressed. */
    @Test
    void aWingIsStrongestWhenThePushCompressesIt() {
        Retrofits.Built winged = with(new WingWalls(Axis.X, 1, 60, Retrofits.WALL, Retrofits.THROUGH));
        // A push in +x gives a negative moment at the foot, and compresses its +x side.
        assertThat(moment(winged).peak(-1)).isCloseTo(4_851_400, withinPercentage(2));
        assertThat(moment(winged).peak(1)).isCloseTo(1_880_900, withinPercentage(2));
        assertThat(winged.hinge(NAME, "flexure at foot along y").peak(1)).isCloseTo(1_106_400, withinPercentage(2));
        Retrofits.Built turned = with(new WingWalls(Axis.Y, 1, 60, Retrofits.WALL, Retrofits.THROUGH));
        // A push in +y gives a positive My at the foot.
        assertThat(turned.hinge(NAME, "flexure at foot along y").peak(1)).isCloseTo(4_851_400, withinPercentage(2));
    }

    @Test
    void aWrapRoundABrittleColumnRaisesApAndNotThePeak() {
        Houses house = Retrofits.box();
        SpacedBars ties = Houses.spaced(BarSize.D10, 30, 2);
        house.columns.replaceAll(c -> new PlacedColumn(
                0,
                c.at(),
                new ColumnSection(30, 30, Houses.bars(8, BarSize.D16), 3, ties, ties, false, 4),
                c.concrete(),
                false));
        house.floors.replaceAll(f -> new Slab.Floor(0, f.cell(), new Slab(12, ties, 0.6, 0.02)));
        Case before = house.push(Direction.PLUS_X);
        Work[] wraps = Retrofits.everywhere(house.build(), new CarbonWrap(Retrofits.PLY, true, 3), 0)
                .toArray(Work[]::new);
        Case after = Retrofits.Built.of(house, wraps).verdict().governing();
        assertThat(after.peakShear()).isCloseTo(before.peakShear(), withinPercentage(1));
        assertThat(after.performance().point().displacement())
                .isGreaterThan(1.2 * before.performance().point().displacement());
        assertThat(after.ap()).isGreaterThan(before.ap());
    }
}
