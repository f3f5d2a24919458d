package pushover.hinges;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.hinges.internal.ConcreteCode;

/** The worked tables of the slides on the 2023 concrete code (Ou), to the digits that they print. */
class ConcreteCodeTest {
    @ParameterizedTest
    @CsvSource({
        "280, 0, 0.53, 0.53",
        "280, 0.1, 0.81, 0.64",
        "280, 0.2, 1.09, 0.74",
        "280, 0.3, 1.33, 0.85",
        "280, 0.4, 1.33, 0.95",
        "280, 0.5, 1.33, 1.06",
        "280, 0.6, 1.33, 1.17",
        "560, 0, 0.53, 0.53",
        "560, 0.1, 0.92, 0.74",
        "560, 0.2, 1.32, 0.95",
        "560, 0.3, 1.33, 1.17",
        "560, 0.4, 1.33, 1.38",
        "560, 0.5, 1.33, 1.59",
        "560, 0.6, 1.33, 1.80"
    })
    void coefficientsOfVc(double fc, double load, double current, double old) {
        assertThat(ConcreteCode.shearStress(fc, load * fc) / sqrt(fc)).isCloseTo(current, within(0.005));
        assertThat(ConcreteCode.oldShearStress(fc, load * fc) / sqrt(fc)).isCloseTo(old, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "2800, 0.034, 0.040, 0.046, 0.053",
        "4200, 0.023, 0.027, 0.031, 0.035",
        "4900, 0.019, 0.023, 0.027, 0.030",
        "5600, 0.017, 0.020, 0.023, 0.026"
    })
    void limitsOfRho(double fy, double at280, double at350, double at420, double at490) {
        assertThat(DoubleStream.of(280, 350, 420, 490)
                        .map(fc -> ConcreteCode.ductileRatio(fc, fy))
                        .toArray())
                .containsExactly(new double[] {at280, at350, at420, at490}, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({
        "4200, 280, 2.54, 38, 38",
        "4200, 280, 3.23, 49, 54",
        "4200, 350, 2.54, 34, 36",
        "4200, 350, 3.23, 44, 52",
        "4900, 280, 2.54, 45, 44",
        "4900, 280, 3.23, 57, 63",
        "4900, 350, 2.54, 40, 42",
        "4900, 350, 3.23, 51, 61",
        "5600, 280, 2.54, 51, 50",
        "5600, 280, 3.23, 65, 72",
        "5600, 350, 2.54, 46, 49",
        "5600, 350, 3.23, 58, 70"
    })
    void hookedAndHeadedLengths(double fy, double fc, double bar, double hooked, double headed) {
        assertThat(ConcreteCode.hookLength(fc, fy, bar)).isCloseTo(hooked, within(0.5));
        assertThat(ConcreteCode.headLength(fc, fy, bar)).isCloseTo(headed, within(0.5));
    }

    @Test
    void theFifteenStoreyWall() {
        assertThat(ConcreteCode.higherModes(15, true, 1)).isCloseTo(1.5, within(1e-12));
        assertThat(1.5 * ConcreteCode.higherModes(15, true, 0.8)).isCloseTo(2.1, within(1e-12));
    }

    @Test
    void byHand() {
        // 0.9 + 4/10, and 1.3 + 9/30.
        assertThat(ConcreteCode.higherModes(4, false, 1)).isCloseTo(1.3, within(1e-12));
        assertThat(ConcreteCode.higherModes(9, false, 1)).isCloseTo(1.6, within(1e-12));
        // At d = 75, λs = √(2/4); 2.12 x 0.7071 x 0.2 x √225.
        assertThat(ConcreteCode.shearStress(225, 0, 0.008, ConcreteCode.sizeFactor(75)))
                .isCloseTo(4.497, within(0.001));
        assertThat(ConcreteCode.sizeFactor(20)).isEqualTo(1);
        // A long column: 0.53 x (1 + 2/4) x 15. A long perimeter: 0.265 x (2 + 1) x 15.
        assertThat(ConcreteCode.punchingStress(225, 4, 10, 1)).isCloseTo(11.925, within(1e-9));
        assertThat(ConcreteCode.punchingStress(225, 1, 1, 1)).isCloseTo(11.925, within(1e-9));
    }
}
