package pushover.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pushover.assessment.house.Method;
import pushover.assessment.retrofit.BeamCarbon;
import pushover.assessment.retrofit.BeamJacket;
import pushover.assessment.retrofit.BeamPlates;
import pushover.assessment.retrofit.Ends;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.Purpose;
import pushover.hinges.Backbone;
import pushover.hinges.BarSize;

/**
 * The beam is 30 × 60 with 4-D22 over 3-D22 of 2800 in concrete of 210, under a slab of 12. Moments are from a
 * strain-compatibility calculation made apart from this code; alone it gives 1,653,800 sagging and 2,173,900 hogging.
 */
class BeamRetrofitTest {
    private static final String NAME = "1F beam A (1-2)";
    private static final OptionalDouble NARROW = OptionalDouble.of(15);

    /** 0.53 √210 × 30 × 48 + 2 × 0.7133 × 2800 × 48/15. */
    private static final double VN = 23_842;

    private static Backbone moment(Method method) {
        return Retrofits.Built.of(method, Retrofits.BEAM).hinge(NAME, "flexure at 1");
    }

    private static double shear(Method method) {
        return Retrofits.Built.of(method, Retrofits.BEAM)
                .hinge(NAME, "shear at 1")
                .peak(1);
    }

    private static BeamPlates plate(Purpose purpose, Ends ends, Fixing anchors) {
        return new BeamPlates(Retrofits.PLATE, Set.of(purpose), 1, NARROW, ends, anchors);
    }

    /** 9 cm² of 2500 on the tension face. */
    @Test
    void aPlateAddsMomentInItsOwnSenseOnly() {
        Backbone under = moment(plate(Purpose.SAGGING, Ends.CONTINUOUS, Retrofits.THROUGH));
        assertThat(under.peak(1)).isCloseTo(2_867_600, withinPercentage(0.2));
        assertThat(under.peak(-1)).isCloseTo(2_173_900, withinPercentage(0.2));
        Backbone over = moment(plate(Purpose.HOGGING, Ends.CONTINUOUS, Retrofits.THROUGH));
        assertThat(over.peak(1)).isCloseTo(1_653_800, withinPercentage(0.2));
        assertThat(over.peak(-1)).isCloseTo(3_377_700, withinPercentage(0.2));
    }

    @Test
    void aPlateGainsAtTheColumnOnlyWhatItsEndAnchorsHoldAndThenComesOff() {
        assertThat(moment(plate(Purpose.SAGGING, Ends.FREE, Retrofits.M16)).peak(1))
                .isCloseTo(1_653_800, withinPercentage(0.2));
        Backbone anchored = moment(plate(Purpose.SAGGING, Ends.ANCHORED, Retrofits.M16));
        assertThat(anchored.peak(1)).isBetween(1_800_000.0, 2_200_000.0);
        assertThat(anchored.positive().get(2).force()).isCloseTo(1_653_800, withinPercentage(0.2));
    }

    /** Straps of 5 at 20: 0.6 × 0.25 × 2500 over a web of 48. */
    @Test
    void strapsAddShearAndNoMoment() {
        BeamPlates straps = new BeamPlates(
                Retrofits.PLATE, Set.of(Purpose.SHEAR), 0.25, OptionalDouble.empty(), Ends.FREE, Retrofits.THROUGH);
        assertThat(shear(straps)).isCloseTo(VN + 18_000, withinPercentage(0.05));
        assertThat(moment(straps).peak(1)).isCloseTo(1_653_800, withinPercentage(0.2));
    }

    /** 3-D19 of 4200 at a depth of 70; and stirrups of 2 × 0.7133 × 4200/15 over d = 48. */
    @Test
    void aJacketAddsSaggingAndShearAndNoHogging() {
        BeamJacket jacket = new BeamJacket(
                8,
                15,
                Retrofits.bars(3, BarSize.D19),
                Retrofits.hoops(BarSize.D10, 15),
                Retrofits.NEW,
                Ends.CONTINUOUS,
                Retrofits.D13);
        assertThat(moment(jacket).peak(1)).isCloseTo(3_956_700, withinPercentage(0.2));
        assertThat(moment(jacket).peak(-1)).isCloseTo(2_173_900, withinPercentage(0.2));
        assertThat(shear(jacket)).isCloseTo(VN + 19_174, withinPercentage(0.05));
        assertThat(Retrofits.Built.of(jacket, Retrofits.BEAM).addedWeight())
                .isCloseTo((16 * 48 + 46 * 15) * 360 * 2400e-6, withinPercentage(1e-6));
    }

    /**
     * ACI 440.2R by hand: εfd = 0.00948 gives 9,491 kgf; for the U, Le = 51.0 mm, k1 = 0.835, k2 = 0.858, Vf = 7,380.
     */
    @Test
    void carbonAddsMomentUntilItDebondsOrShearAsAU() {
        Backbone under = moment(new BeamCarbon(
                Retrofits.PLY, Set.of(Purpose.SAGGING), OptionalDouble.empty(), Ends.CONTINUOUS, Retrofits.M16));
        assertThat(under.peak(1)).isCloseTo(2_166_900, withinPercentage(0.2));
        assertThat(under.positive().get(2).force()).isCloseTo(1_653_800, withinPercentage(0.2));
        assertThat(shear(new BeamCarbon(
                        Retrofits.PLY, Set.of(Purpose.SHEAR), OptionalDouble.empty(), Ends.FREE, Retrofits.M16)))
                .isCloseTo(VN + 7380, withinPercentage(0.05));
    }
}
