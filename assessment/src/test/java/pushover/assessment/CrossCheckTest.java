package pushover.assessment;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.assessment.house.Site;

class CrossCheckTest {
    /** One floor of 100 tf, elastic and then plastic at 0.2 g, with a period of 0.4 s. */
    private static final double YIELD = 0.2 * 981 * pow(0.4 / (2 * Math.PI), 2);

    private static List<CrossCheck> checks(double sds, double sd1) {
        return CrossCheck.of(
                new CapacitySpectrum(List.of(1e5), List.of(1.0), new Site(sds, sd1, 1), 0.33),
                new Curve(List.of(new Curve.Point(0, 0), new Curve.Point(YIELD, 2e4), new Curve.Point(30, 2e4))));
    }

    /** By hand from FEMA 440's equations. */
    @ParameterizedTest
    @CsvSource({"2, 1.162, 8.80", "5, 1.800, 20.28", "8, 2.1752, 20.59"})
    void theEquivalentSystem(double ductility, double ratio, double damping) {
        assertThat(CrossCheck.periodRatio(ductility)).isCloseTo(ratio, within(1e-4));
        assertThat(CrossCheck.damping(ductility)).isCloseTo(damping, within(0.01));
    }

    /** By hand, with R = 4: C1 = 1 + 3/(60 × 0.16), C2 = 1 + (3/0.4)²/800; and for N2, 1 + 3 × 0.6/0.4. */
    @Test
    void aShortPeriod() {
        List<CrossCheck> checks = checks(0.8, 0.48);
        assertThat(checks.get(0).target()).isCloseTo(1.3125 * 1.0703125 * 4 * YIELD, withinPercentage(1e-6));
        assertThat(checks.get(2).target()).isCloseTo(5.5 * YIELD, withinPercentage(1e-6));
    }

    /**
     * At a ductility of 2, Teff = 1.162 Ti and B = 1.1678, so a plateau of 0.4 × 1.1678/1.162² g asks for just that.
     */
    @Test
    void theLinearisationFindsItsDuctility() {
        assertThat(checks(0.4 * 1.1678 / (1.162 * 1.162), 0.5).get(1).target())
                .isCloseTo(2 * YIELD, withinPercentage(0.3));
    }

    @Test
    void allAgreeWhileTheBuildingIsElastic() {
        assertThat(checks(0.1, 0.1))
                .allSatisfy(check -> assertThat(check.target()).isCloseTo(YIELD / 2, withinPercentage(1e-6)));
    }
}
