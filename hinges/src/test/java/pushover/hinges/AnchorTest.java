package pushover.hinges;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables and equations are those of chapter 9 of the ABRI retrofit guideline. Rods 0 to 5 are M8 to M24. */
class AnchorTest {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final AnchorGroup.Line ALONE = AnchorGroup.Line.single(FAR, FAR);
    private static final Anchor M16 = Anchor.rods().get(3);

    private static AnchorGroup group(Anchor anchor, double fc, AnchorGroup.Line along, AnchorGroup.Line across) {
        return new AnchorGroup(anchor, fc, along, across, FAR, AnchorGroup.Rule.EQUATION);
    }

    private static double cones(Anchor anchor, double fc, double one, double other) {
        return group(anchor, fc, AnchorGroup.Line.single(FAR, one), AnchorGroup.Line.single(FAR, other))
                .cones(0, 0, Sheet.silent());
    }

    /** The tables round each step, to whole kgf and to areas of three decimals. */
    @ParameterizedTest
    @CsvSource({
        "0, 210, 2113, 1885, 2139, 2020, 1830, 1908, 1566",
        "0, 280, 2113, 1885, 2470, 2333, 2113, 2203, 1808",
        "0, 350, 2113, 1885, 2762, 2609, 2363, 2464, 2022",
        "1, 210, 3637, 3134, 3050, 2595, 2381, 2208, 1859",
        "1, 280, 3637, 3134, 3521, 2996, 2749, 2549, 2146",
        "1, 350, 3637, 3134, 3937, 3350, 3074, 2850, 2400",
        "2, 210, 4750, 3958, 3544, 2897, 2672, 2368, 2015",
        "2, 280, 4750, 3958, 4092, 3345, 3085, 2734, 2326",
        "2, 350, 4750, 3958, 4575, 3740, 3449, 3057, 2601",
        "3, 210, 8446, 6786, 5166, 3859, 3603, 2882, 2514",
        "3, 280, 8446, 6786, 5965, 4455, 4161, 3328, 2902",
        "3, 350, 8446, 6786, 6669, 4981, 4652, 3721, 3245",
        "4, 210, 13196, 10681, 7300, 5081, 4795, 3537, 3150",
        "4, 280, 13196, 10681, 8429, 5867, 5537, 4084, 3637",
        "4, 350, 13196, 10681, 9424, 6560, 6190, 4566, 4066",
        "5, 210, 19001, 15834, 10023, 6602, 6284, 4349, 3940",
        "5, 280, 19001, 15834, 11573, 7623, 7256, 5022, 4549",
        "5, 350, 19001, 15834, 12939, 8523, 8112, 5615, 5086",
    })
    void tensionOfTables93And94(
            int rod,
            double fc,
            double steel,
            double bond,
            double cone,
            double edge10,
            double edge8,
            double corner10,
            double corner8) {
        Anchor anchor = Anchor.rods().get(rod);
        double[] ours = {
            anchor.steelTension(),
            anchor.pullOut(),
            cones(anchor, fc, FAR, FAR),
            cones(anchor, fc, 10, FAR),
            cones(anchor, fc, 8, FAR),
            cones(anchor, fc, 10, 10),
            cones(anchor, fc, 8, 8)
        };
        assertThat(ours)
                .containsExactly(new double[] {steel, bond, cone, edge10, edge8, corner10, corner8}, within(2.0));
        AnchorGroup.Strength least = group(anchor, fc, ALONE, ALONE).tension(0, 0, Sheet.silent());
        assertThat(least.force()).isCloseTo(min(bond, cone), within(1.0));
        assertThat(least.mode()).isEqualTo(bond < cone ? AnchorGroup.Mode.PULL_OUT : AnchorGroup.Mode.BREAKOUT);
    }

    /** The edge distances, in mm, that develop the steel at 6300 and at 4200 kgf/cm². */
    @ParameterizedTest
    @CsvSource({
        "0, 210, 1268, 152.85, 116.69",
        "0, 280, 1268, 138.87, 106.02",
        "0, 350, 1268, 128.92, 98.42",
        "1, 210, 2182, 200.54, 153.04",
        "1, 280, 2182, 182.21, 139.05",
        "1, 350, 2182, 169.15, 129.08",
        "2, 210, 2850, 229.20, 174.91",
        "2, 280, 2850, 208.24, 158.92",
        "2, 350, 2850, 193.31, 147.52",
        "3, 210, 5068, 305.62, 233.25",
        "3, 280, 5068, 277.68, 211.92",
        "3, 350, 5068, 257.77, 196.73",
        "4, 210, 7918, 382.04, 291.55",
        "4, 280, 7918, 347.10, 264.89",
        "4, 350, 7918, 322.22, 245.90",
        "5, 210, 11400, 458.39, 349.82",
        "5, 280, 11400, 416.48, 317.83",
        "5, 350, 11400, 386.62, 295.05",
    })
    void edgeDistancesOfTables95And96(int rod, double fc, double steel, double atRupture, double atYield) {
        Anchor anchor = Anchor.rods().get(rod);
        assertThat(anchor.steelShear()).isCloseTo(steel, within(2.0));
        assertThat(10 * anchor.tabulatedEdge(fc, 1.5 * anchor.steelShear()))
                .isCloseTo(atRupture, withinPercentage(0.1));
        assertThat(10 * anchor.tabulatedEdge(fc, anchor.steelShear())).isCloseTo(atYield, withinPercentage(0.1));
        // With the L = 8 d0 that the tables print, equation 9-14 gives 2^0.2 times their force at that distance.
        assertThat(anchor.edgeBreakout(fc, atYield / 10) / steel).isCloseTo(pow(2, 0.2), withinPercentage(0.1));
    }

    /** The tables give the same shear for every rod at a short edge distance. */
    @ParameterizedTest
    @CsvSource({
        "30, 8384, 10157, 11786",
        "25, 5822, 7053, 8185",
        "20, 3726, 4514, 5238",
        "15, 2096, 2539, 2946",
        "10, 932, 1128, 1309",
        "8, 596, 722, 838"
    })
    void shearNearAnEdgeOfTables95And96(double edge, double at210, double at280, double at350) {
        for (Anchor rod : Anchor.rods()) {
            Map.of(210, at210, 280, at280, 350, at350).forEach((fc, tabulated) -> {
                assertThat(rod.tabulatedBreakout(fc, edge)).isCloseTo(tabulated, withinPercentage(0.1));
                AnchorGroup one = new AnchorGroup(
                        rod, fc, AnchorGroup.Line.single(FAR, edge), ALONE, FAR, AnchorGroup.Rule.TABLES);
                assertThat(one.shear(0, Sheet.silent()).force())
                        .isCloseTo(min(tabulated, rod.steelShear()), withinPercentage(0.1));
            });
        }
    }

    /** By hand: cones of 20.25 cover (40.5 + 20)² = 3660.25 cm² of 1640.25, with Nb = 5166; ψ1 = 1/(1 + 10/40.5). */
    @Test
    void overlappingConesCountOnceAndEccentricityReducesThem() {
        AnchorGroup.Line pair = new AnchorGroup.Line(2, 20, FAR, FAR);
        AnchorGroup four = group(M16, 210, pair, pair);
        assertThat(four.tension(0, 0, Sheet.silent()).force()).isCloseTo(11_528, within(2.0));
        assertThat(four.tension(5, 0, Sheet.silent()).force()).isCloseTo(9245, within(2.0));
        AnchorGroup.Line apart = new AnchorGroup.Line(2, 60, FAR, FAR);
        assertThat(group(M16, 210, apart, apart).tension(0, 0, Sheet.silent()).force())
                .isCloseTo(4 * 5166, within(4.0));
        assertThatIllegalArgumentException().isThrownBy(() -> four.tension(11, 0, Sheet.silent()));
    }

    /** By hand: Vb = 1.86 × 8^0.2 × √(1.6 × 210) × 10^1.5 = 1634.2 kgf, with half cones of radius 15. */
    @Test
    void shearTowardsAnEdgeAndAlongIt() {
        AnchorGroup.Line near = AnchorGroup.Line.single(FAR, 10);
        AnchorGroup.Line pair = new AnchorGroup.Line(2, 20, FAR, FAR);
        assertThat(group(M16, 210, near, ALONE).shear(0, Sheet.silent()).force())
                .isCloseTo(1634.2, within(0.2));
        assertThat(group(M16, 210, ALONE, near).shear(0, Sheet.silent()).force())
                .isCloseTo(2 * 1634.2, within(0.4));
        assertThat(group(M16, 210, near, pair).shear(0, Sheet.silent()).force())
                .isCloseTo(1634.2 * 50 / 30, within(0.4));
        assertThat(group(M16, 210, near, pair).shear(5, Sheet.silent()).force())
                .isCloseTo(1634.2 * 50 / 30 * 0.75, within(0.4));
        AnchorGroup thin = new AnchorGroup(M16, 210, near, ALONE, 12, AnchorGroup.Rule.EQUATION);
        assertThat(thin.shear(0, Sheet.silent()).force()).isCloseTo(1634.2 * 12 / 15, within(0.2));
    }

    /** Equation 9-16: a fifth of one costs the other nothing, and beyond that the shares add up to 1.2. */
    @ParameterizedTest
    @CsvSource({"1, 0.2, 1", "0.1, 1, 1", "0.6, 0.6, 1", "0.9, 0.6, 1.25", "0.3, 0.3, 0.5"})
    void tensionWithShear(double tension, double shear, double used) {
        assertThat(AnchorGroup.utilisation(tension, shear)).isCloseTo(used, within(1e-12));
    }
}
