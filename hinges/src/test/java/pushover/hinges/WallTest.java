package pushover.hinges;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.hinges.internal.WallUpgrade;

/** The specimens are those of ABRI 2014, 440 between column centres by assumption. */
class WallTest {
    private static final SpacedBars MESH = new SpacedBars(new Bar(BarSize.D10, 3956), 20, 2);
    private static final List<Opening> DOOR_AND_WINDOW =
            List.of(new Opening(0, 0, 90, 250), new Opening(120, 110, 120, 140));
    private static final Bay FRAME = new Bay(20, 20, 0, 25, true);

    private static RcWall wall(Panel panel, Bay bay, double load) {
        return new RcWall(Concrete.of(241), 20, MESH, MESH, panel, bay, load, List.of());
    }

    private static double flexibility(RcWall wall) {
        RcWall.Elastic elastic = wall.elastic();
        return pow(elastic.height(), 3) / (12 * wall.concrete().ec() * elastic.inertia())
                + elastic.height() / (wall.concrete().shearModulus() * elastic.shearArea());
    }

    /**
     * By hand: θ = 41.55°, K̄h + K̄v − 1 = 1.204 with both ties elastic. The specimen reached 262 tf with its frame.
     */
    @Test
    void solidWallByStrutAndTie() {
        RcWall wall = wall(new Panel(440, 325, List.of()), new Bay(0, 0, 0, 0, false), 0);
        List<Backbone.Point> shear = wall.hinges(Sheet.silent()).shear().positive();
        assertThat(shear.get(0).force()).isCloseTo(0.87 * sqrt(241) * 20 * 352, withinPercentage(1e-9));
        assertThat(shear.get(1).force()).isCloseTo(248_400, withinPercentage(0.05));
        assertThat(shear.get(2).force()).isEqualTo(0.4 * shear.get(1).force());
        assertThat(shear.get(2).deformation() + flexibility(wall) * shear.get(2).force())
                .isCloseTo(0.02 * 325, within(1e-9));
    }

    /** Expected values are from counting the points of an 880 by 650 raster whose 45° lines miss both openings. */
    @Test
    void onosFactorDiffersBySense() {
        Panel panel = new Panel(400, 300, DOOR_AND_WINDOW);
        assertThat(FRAME.strengthFactor(panel, 1)).isCloseTo(0.479, within(0.001));
        assertThat(FRAME.strengthFactor(panel, -1)).isCloseTo(0.571, within(0.001));
        assertThat(FRAME.strengthFactor(panel.mirrored(), -1)).isCloseTo(FRAME.strengthFactor(panel, 1), within(1e-12));
    }

    /** Specimen 3 carried 92.1 and 127.1 tf at 0.25% drift. Its elastic stiffness cannot be below either secant. */
    @Test
    void kappaAndRsEachStandForTheWholeWallAndMustNotBeAdded() {
        Sheet sheet = Sheet.recording();
        RcWall wall = wall(new Panel(400, 300, DOOR_AND_WINDOW), FRAME, 0);
        wall.hinges(sheet);
        Map<String, Double> value = new HashMap<>();
        sheet.lines().forEach(line -> value.put(line.symbol(), line.value()));
        double inSeries = 1 / (1 / value.get("K by kappa") + value.get("f, solid") / value.get("rs"));
        System.out.printf(
                Locale.ROOT,
                "Specimen 3, kgf/cm: kappa %.0f, rs %.0f, in series %.0f, piers %.0f, used %.0f%n",
                value.get("K by kappa"),
                value.get("rs") / value.get("f, solid"),
                inSeries,
                value.get("K of piers"),
                1 / flexibility(wall));
        assertThat(inSeries).isLessThan(92_100 / 0.8125);
        assertThat(1 / flexibility(wall))
                .isGreaterThan(127_100 / 0.8125)
                .isCloseTo(value.get("K by kappa"), withinPercentage(1e-9));
        assertThat(sheet.warnings()).singleElement().asString().contains("0.46");
    }

    @Test
    void stiffnessNeverFallsBelowThePiers() {
        RcWall wall = wall(new Panel(400, 300, List.of(new Opening(0, 20, 300, 260))), FRAME, 0);
        Sheet sheet = Sheet.recording();
        wall.hinges(sheet);
        double solid = flexibility(wall(new Panel(400, 300, List.of()), FRAME, 0));
        assertThat(sheet.lines())
                .anyMatch(line -> line.symbol().equals("rs") && line.value() < 0)
                .anyMatch(line -> line.symbol().equals("K by rs") && abs(line.value() * solid - 0.25) < 1e-9);
        double pier = pow(325, 3) / (12 * 232_863 * 0.5 * 20 * pow(100, 3) / 12) + 325 / (97_026 * 0.4 * 2000);
        assertThat(flexibility(wall)).isBetween(solid, pier);
    }

    @Test
    void aDoorCutsTheFootAndNotTheHead() {
        RcWall.Hinges cut =
                wall(new Panel(400, 300, DOOR_AND_WINDOW), FRAME, 20_000).hinges(Sheet.silent());
        RcWall.Hinges whole =
                wall(new Panel(400, 300, List.of()), FRAME, 20_000).hinges(Sheet.silent());
        RcWall.Hinges shorter =
                wall(new Panel(310, 300, List.of()), FRAME, 20_000).hinges(Sheet.silent());
        assertThat(cut.head().peak(1)).isCloseTo(whole.head().peak(1), withinPercentage(1e-9));
        assertThat(cut.foot().peak(1)).isCloseTo(shorter.foot().peak(1), withinPercentage(1e-6));
    }

    @Test
    void crackingAboveThePeakStillGivesAValidBackboneAndSaysSo() {
        Sheet sheet = Sheet.recording();
        SpacedBars light = new SpacedBars(new Bar(BarSize.D6, 2800), 45, 1);

        RcWall slender = new RcWall(
                Concrete.of(70),
                20,
                light,
                light,
                new Panel(250, 320, List.of()),
                new Bay(0, 0, 0, 0, false),
                0,
                List.of());
        assertThat(slender.hinges(sheet).shear().positive().get(0).force())
                .isEqualTo(slender.hinges(sheet).shear().peak(1));
        assertThat(sheet.notes()).anyMatch(note -> note.contains("Cracking comes out above"));
    }

    /** By hand, with τ = 1.9844 and f_mbt = 5.1171 for mortar of 100 kgf/cm². */
    @ParameterizedTest
    @CsvSource({
        "ENGLISH, FOUR_SIDES, 400, 33419",
        "ENGLISH, THREE_SIDES, 100, 7986",
        "STRETCHER, FOUR_SIDES, 400, 37434"
    })
    void brickStrength(Masonry.Bond bond, BrickWall.Confinement sides, double width, double strength) {
        BrickWall.Strut strut =
                new BrickWall(new Masonry(100, 150, bond), width, 260, 24, sides).strut(0.8, Sheet.silent());
        assertThat(strut.crushing().get(0).force() * 0.8).isCloseTo(strength, withinPercentage(0.02));
        assertThat(strut.crushing().get(3).force()).isZero();
    }

    /**
     * Specimen 6 reached 222.9 and 218.6 tf with its frame. The model is of the wall alone, and must not exceed them.
     */
    @Test
    void theUpgradedWallStaysBelowItsTest() {
        RcWall wall = new RcWall(
                Concrete.of(262),
                20,
                new SpacedBars(MESH.bar(), 10, 2),
                new SpacedBars(MESH.bar(), 15, 2),
                new Panel(400, 300, DOOR_AND_WINDOW),
                FRAME,
                0,
                List.of(),
                Collections.nCopies(4, new Bar(BarSize.D19, 4200)));
        Backbone shear = new WallUpgrade(true, 3 * 6.469 * 4200)
                .apply(wall, wall.hinges(Sheet.silent()), sense -> Double.POSITIVE_INFINITY, Sheet.silent())
                .shear();
        System.out.printf(Locale.ROOT, "Specimen 6, kgf: %.0f and %.0f%n", shear.peak(1), shear.peak(-1));
        assertThat(shear.peak(1)).isBetween(118_600.0, 222_900.0);
        assertThat(shear.peak(-1)).isBetween(145_400.0, 218_600.0);
    }
}
