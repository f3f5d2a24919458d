package pushover.cli;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models of our own, each against a hand calculation. E = 200,000 and G = 80,000 kgf/cm². */
class EtabsTest {
    /** A column of 40 along X by 30, 300 high, with 9,806.65 kgf on its head: a mass of 10 kgf·s²/cm. */
    private static final String POST = """
            PROGRAM "ETABS" VERSION "20.0.0"
            UNITS "KGF" "CM" "C"
            STORY "R" HEIGHT 300
            STORY "B" ELEV 0
            MATERIAL "C" WEIGHTPERVOLUME 0
            MATERIAL "C" SYMTYPE "Isotropic" E 200000 U 0.25
            FRAMESECTION "S" MATERIAL "C" SHAPE "Concrete Rectangular" D 40 B 30
            POINT "1" 0 0
            POINT "2" 400 0
            LINE "C1" COLUMN "1" "1" 1
            POINTASSIGN "1" "B" RESTRAINT "UX UY UZ RX RY RZ"
            LINEASSIGN "C1" "R" SECTION "S"
            LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
            POINTLOAD "1" "R" TYPE "FORCE" LC "D" FZ -9806.65
            MASSSOURCE "M" INCLUDELOADS "Yes" ISDEFAULT "Yes"
            MASSSOURCELOAD "M" "D" 1
            END
            """;

    private static final String HINGE = """
            HINGE "H" BEHAVIOR "Deformation Controlled" DOF "M3" TYPE "Moment-Rotation"
            HINGE "H" "B" 0 1 "C" 0.02 1 "D" 0.02 0.2 "E" 0.05 0.2
            HINGE "H" MOMENTSFP 900000 ROTATIONSFP 1 MOMENTSFN 600000 ROTATIONSFN 1
            HINGEASSIGN "C1" "R" HINGEPROP "H" RDISTANCE 0
            LOADPATTERN "P" TYPE "Other" SELFWEIGHT 0
            POINTLOAD "1" "R" TYPE "FORCE" LC "P" FX 1
            LOADCASE "G" TYPE "Nonlinear Static" INITCOND "NONE" LOADPAT "D" SF 1
            LOADCASE "PUSH" TYPE "Nonlinear Static" INITCOND "G" LOADPAT "P" SF 1
            LOADCASE "PUSH" LOADCONTROL "Displacement" DISPLMAG 30 DOF "U1" JOINT "1" "R"
            """;

    private static final String SECOND = """
            LINE "C2" COLUMN "2" "2" 1
            LINE "B1" BEAM "1" "2" 0
            POINTASSIGN "2" "B" RESTRAINT "UX UY UZ RX RY RZ"
            LINEASSIGN "C2" "R" SECTION "S"
            """;

    @TempDir
    Path folder;

    private Run frame(String text, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("model.e2k"), text);
        return Run.of(
                folder.resolve("out"),
                Stream.concat(Stream.of("frame", file), Arrays.stream(flags)).toArray());
    }

    private static String with(String... more) {
        return POST.replace("END\n", String.join("\n", more) + "\nEND\n");
    }

    private static double period(double flexibility) {
        return 2 * Math.PI * sqrt(10 * flexibility);
    }

    /** L³/3EI + L/GAv of the column, with a depth along the sway. */
    private static double cantilever(double length, double depth) {
        return pow(length, 3) / (3 * 2e5 * 100 * depth * depth) + length / (8e4 * 1000);
    }

    private void assertPeriod(String text, int mode, double expected) throws IOException {
        assertThat(frame(text).results().get("periods").get(mode).asDouble())
                .isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void aModelWithoutHingesGivesItsWeightAndPeriods() throws IOException {
        assertPeriod(POST, 0, period(cantilever(300, 30)));
        assertPeriod(POST, 1, period(cantilever(300, 40)));
        JsonNode results = frame(POST).results();
        assertThat(results.get("weight").asDouble()).isCloseTo(9806.65, within(1e-6));
        assertThat(results.get("hingeCount").asInt()).isZero();
        assertThat(results.get("unsupported")).isEmpty();
    }

    @Test
    void etabs9InOtherUnitsAndBig5GivesTheSame() throws IOException {
        String text = """
                PROGRAM "ETABS" VERSION "9.7.3"
                UNITS "KN" "M"
                STORY "屋頂" HEIGHT 3
                STORY "B" ELEV 10
                MATERIAL "C" M 0 W 0 TYPE "ISOTROPIC" E 1,96133E+07 U 0,25
                FRAMESECTION "8"" S" MATERIAL "C" SHAPE "Rectangular" D 0.4 B 0.3
                HINGE "H" TYPE "M3" B "0 1" C "0.02 1" D "0.02 0.2" E "0.05 0.2"
                HINGE "H" TYPE "M3" MOMENTSFP 58.8399 ROTATIONSFP 1
                POINT "1" 0 0
                LINE "C1" COLUMN "1" "1" 1
                POINTASSIGN "1" "B" RESTRAINT "UX UY UZ RX RY RZ"
                POINTASSIGN "1" "屋頂" MASSUXUY 9.80665
                LINEASSIGN "C1" "屋頂" SECTION "8"" S" ANG 0
                LINEASSIGN "C1" "屋頂" HINGE "H" RDISTANCE 0
                STATICNLCASE "X" CONTROL "CONJUGATEDISP" TARGETDISP 0.1 STORY "屋頂" POINT "1" DOF "UX"
                STATICNLCASE "X" LOADTYPE "MODE" NUMBER 2 SCALEFACTOR 1
                END
                """;
        Path file =
                Files.write(folder.resolve("舊.$ET"), text.replace("\n", "\r\n").getBytes("MS950"));
        Run run = Run.of(folder.resolve("out"), "frame", file);
        assertThat(run.results().at("/periods/0").asDouble())
                .isCloseTo(period(cantilever(300, 30)), withinPercentage(1e-4));
        assertThat(run.results().get("peakShear").asDouble()).isCloseTo(600_000.0 / 300, withinPercentage(1e-4));
        assertThat(Files.readString(run.folder().resolve("hinges.csv"))).contains("屋頂");
    }

    @Test
    void modifiersMultiplyAndAnAngleTurnsTheSection() throws IOException {
        String text = with(
                "FRAMESECTION \"S\" I3MOD 0.5",
                "LINEASSIGN \"C1\" \"R\" ANG 90 PROPMODI33 0.5",
                "ACTIVEDOF \"UY UZ RX\"");
        assertPeriod(text, 0, period(pow(300, 3) / (3 * 2e5 * 0.25 * 160_000) + 300 / 8e7));
        assertThat(frame(text).err()).contains("reduced twice");
    }

    @Test
    void rigidZonesAndSpringsCount() throws IOException {
        assertPeriod(
                with("LINEASSIGN \"C1\" \"R\" LENGTHOFFI 100 LENGTHOFFJ 0 RIGIDZONE 0.5"),
                0,
                period(cantilever(250, 30)));
        assertPeriod(
                with("POINTSPRING \"K\" UY 500", "POINTASSIGN \"1\" \"R\" SPRINGPROP \"K\"", "ACTIVEDOF \"UY UZ RX\""),
                0,
                period(1 / (500 + 1 / cantilever(300, 30))));
    }

    @Test
    void aPinnedBeamOnlyTiesItsColumns() throws IOException {
        String text = with(
                SECOND,
                "LINEASSIGN \"B1\" \"R\" SECTION \"S\" RELEASE \"PINNED\"PROPMODA 1E+7",
                "ACTIVEDOF \"UX UZ RY\"");
        assertPeriod(text, 0, period(cantilever(300, 40) / 2));
    }

    /** A beam fixed to the column and pinned on a roller restrains the head with 3EI/L; a panel zone is in series. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReleaseAtOneEndAndAPanelZone(boolean zone) throws IOException {
        String text = with(
                "LINE \"B1\" BEAM \"1\" \"2\" 0",
                "POINTASSIGN \"2\" \"R\" RESTRAINT \"UZ RY\"",
                "LINEASSIGN \"B1\" \"R\" SECTION \"S\" RELEASE \"M3J\" PROPMODA2 1E+9",
                "LINEASSIGN \"C1\" \"R\" PROPMODA 1E+9",
                "ACTIVEDOF \"UX UZ RY\"",
                zone ? "PANELZONE \"Z\" PZTYPE \"From Column\"\nPOINTASSIGN \"1\" \"R\" PANELZONE \"Z\"" : "");
        double ei = 2e5 * 160_000;
        double head = 400 / (3 * ei) + (zone ? 1 / (8e4 * 30 * 40 * 40) : 0);
        assertPeriod(text, 0, period(cantilever(300, 40) - pow(300 * 300 / (2 * ei), 2) / (300 / ei + head)));
    }

    @Test
    void aWallPanelIsAWideColumn() throws IOException {
        String text = with(
                "SHELLPROP \"W\" PROPTYPE \"Wall\" MATERIAL \"C\" WALLTHICKNESS 20",
                "AREA \"W1\" PANEL 4 \"1\" \"2\" \"2\" \"1\" 1 1 0 0",
                "AREAASSIGN \"W1\" \"R\" SECTION \"W\"",
                "LINEASSIGN \"C1\" \"R\" RELEASE \"PINNED\" PROPMODA 0",
                "ACTIVEDOF \"UX UZ RY\"");
        assertPeriod(text, 0, period(pow(300, 3) / (3 * 2e5 * 20 * pow(400, 3) / 12) + 300 / (8e4 * 20 * 400 * 5 / 6)));
    }

    @Test
    void floorLoadsReachTheBeamsByThe45DegreeRule() throws IOException {
        Path model = Run.ROOT.resolve("examples/shophouse.e2k");
        assertThat(Run.of(folder, "export", model, "--to", "frame").status()).isZero();
        JsonNode loads =
                Run.JSON.readTree(folder.resolve("frame.json").toFile()).at("/gravity/uniform");
        ToDoubleFunction<String> on = member -> -loads.valueStream()
                .filter(load -> load.get("member").asText().equals(member))
                .mapToDouble(load -> load.get("wy").asDouble())
                .sum();
        // A panel of 4 by 6 m, with 12 cm of slab, 150 dead and half of 200 live; beams of 30 by 50 on their clear
        // length.
        double q = 0.0288 + 0.015 + 0.01;
        assertThat(on.applyAsDouble("RF beam B1"))
                .isCloseTo((q * 400 * 200 / 2 + 3.6 * 370) / 400, withinPercentage(0.5));
        assertThat(on.applyAsDouble("RF beam B5"))
                .isCloseTo((q * 200 * (600 + 200) / 2 + 3.6 * 560) / 600, withinPercentage(0.5));
    }

    @Test
    void aHingeHasItsOwnStrengthEachWayAndNothingAfterE() throws IOException {
        // Pushed to +X, the foot's +2 face is compressed: positive M3.
        JsonNode results = frame(with(HINGE)).results();
        assertThat(results.get("peakShear").asDouble()).isCloseTo(3000, within(1e-6));
        List<double[]> curve = Curves.of(results.get("curve"));
        assertThat(curve.get(1)[0]).isCloseTo(3000 * cantilever(300, 40), within(1e-9));
        assertThat(curve.get(curve.size() - 1)[1]).isCloseTo(0, within(1e-6));
        assertThat(curve)
                .anyMatch(point -> abs(point[0] - 15 - 600 * cantilever(300, 40)) < 1e-9 && abs(point[1] - 600) < 1e-6);
        assertThat(frame(with(HINGE.replace("\"P\" SF 1", "\"P\" SF -1")))
                        .results()
                        .get("peakShear")
                        .asDouble())
                .isCloseTo(-2000, within(1e-6));
        // Likewise M2 and the +3 face, which is +Y.
        assertThat(frame(with(HINGE.replace("M3", "M2").replace("FX", "FY").replace("U1", "U2")))
                        .results()
                        .get("peakShear")
                        .asDouble())
                .isCloseTo(3000, within(1e-6));
    }

    @Test
    void pDeltaFollowsTheCase() throws IOException {
        JsonNode results =
                frame(with(HINGE, "LOADCASE \"PUSH\" NLGEOMTYPE \"PDelta\"")).results();
        assertThat(results.get("peakShear").asDouble())
                .isCloseTo(3000 * (1 - 9806.65 / 300 * cantilever(300, 40)), within(1e-6));
    }

    @Test
    void whatIsNotSupportedIsListedByNameAndLine() throws IOException {
        Run run = frame(with(
                "LINEASSIGN \"C1\" \"R\" LIMITTENSION 0",
                "LINKASSIGN \"K1\" PROPERTY \"ISO\"",
                "HINGEASSIGN \"C1\" \"R\" AUTOHINGETYPE \"ASCE41-13\" RDISTANCE 0",
                "POINTLOAD \"1\" \"B\" TYPE \"DISPLACEMENT\" LC \"D\" UZ -1",
                "STEELPREFERENCE CODE \"X\""));
        assertThat(run.results()
                        .get("unsupported")
                        .valueStream()
                        .map(one -> one.get("name").asText() + one.get("lines")))
                .containsExactly(
                        "LINEASSIGN LIMITTENSION[17]",
                        "LINKASSIGN[18]",
                        "HINGEASSIGN AUTOHINGETYPE[19]",
                        "POINTLOAD DISPLACEMENT[20]");
        assertThat(run.err()).contains("line 18, LINKASSIGN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "D 40|D 4O|7: `FRAMESECTION` must be a number",
                "SECTION \"S\" M|SECTION \"T\" M|12: there is no FRAMESECTION \"S\"",
                "Concrete Rectangular|W14X30|7: the file gives no properties",
                "UX UY UZ RX RY RZ|UX UY UZ|the frame is unstable",
                "END|$|cut short",
                "\"KGF\"|\"STONE\"|2: these units are unknown"
            })
    void aFaultNamesItsLine(String from, String to, String message) throws IOException {
        Run run = frame(POST.replace(from, to));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
