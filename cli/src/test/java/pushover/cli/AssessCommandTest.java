package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The curve is the second vector of the method's notes, worked by hand: Ap = 0.4008 g at 12 cm. */
class AssessCommandTest {
    @TempDir
    Path folder;

    private Run assess(Path file, String... flags) {
        return Run.of(
                folder.resolve("out"),
                Stream.concat(
                                Stream.of(
                                        "assess",
                                        file,
                                        "--weights",
                                        "100tf,100000,80 tf",
                                        "--heights",
                                        "500,800,10m",
                                        "--sds",
                                        "0.8",
                                        "--sd1",
                                        "0.45"),
                                Arrays.stream(flags))
                        .toArray());
    }

    private Run assess(String text, String... flags) throws IOException {
        return assess(Files.writeString(folder.resolve("curve.txt"), text.replace('|', '\n')), flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0|1 80000|3 100000|6 100000|12 80000",
                "1,80000|3,100000|6,100000|12,80000|15,20000",
                "Push X||Step,Base Force,Monitored Displ|,tonf,mm|0,0,0|1,80,10|2,100,30|3,100,60|4,80,120",
                "位移 (cm);剪力 (tf)|0;0|-1,0;-80,0|-3,0;-100,0|-6,0;-100,0|-12,0;-80,0",
                "Step Displacement Base Force A-B|0 0 0 9|1 -1 80000 9|2 -3 100000 8|3 -6 100000 8|4 -12 80000 7",
                "d,V|0,0|1.0,\"80,000\"|3,\"100,000\"|6,\"100,000\"|12,\"80,000\"",
                "0\t0|1\t80000|3\t100000|2\t20000|3\t100000|6\t100000|12\t80000"
            })
    void everyFormOfTheCurveGivesTheSameAp(String text) throws IOException {
        JsonNode results = assess(text).results();
        assertThat(results.get("ap").asDouble()).isCloseTo(0.4008, within(1e-4));
        assertThat(results.at("/points/2/ap").asDouble()).isCloseTo(0.2238, within(1e-4));
        assertThat(results.at("/crossChecks/2/target").asDouble()).isCloseTo(4.261, within(2e-3));
    }

    @Test
    void aWorkbookIsRead() throws IOException {
        Path file = folder.resolve("curve.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("one");
            Object[][] rows = {
                {"TABLE: Base Shear vs Monitored Displacement"},
                {"Step", "Monitored Displ", "Base Force"},
                {"", "m", "kN"},
                {0, 0, 0},
                {1, 0.01, 784.532},
                {2, 0.03, 980.665},
                {3, 0.06, 980.665},
                {4, 0.12, 784.532}
            };
            for (int r = 0; r < rows.length; r++) {
                for (int c = 0; c < rows[r].length; c++) {
                    if (rows[r][c] instanceof Number number) {
                        sheet.value(r, c, number);
                    } else {
                        sheet.value(r, c, rows[r][c].toString());
                    }
                }
            }
        }
        assertThat(assess(file).results().get("ap").asDouble()).isCloseTo(0.4008, within(1e-4));
    }

    @Test
    void aCurveThatEndsGoingBackwardsHasDropped() throws IOException {
        Run run = assess("0 0|1 80000|3 100000|6 100000|5 30000");
        assertThat(run.results().at("/performance/displacement").asDouble()).isEqualTo(6);
        assertThat(run.results().at("/performance/shear").asDouble()).isCloseTo(80_000, within(1e-6));
        assertThat(run.err()).contains("backwards: 1");
    }

    @Test
    void theImportanceChoosesThePoint() throws IOException {
        assertThat(assess("0 0|1 80000|3 100000|6 100000|12 80000", "--importance", "1.25")
                        .results()
                        .get("ap")
                        .asDouble())
                .isCloseTo(0.2922, within(1e-4));
    }

    @Test
    void whatCouldBeMisreadIsRefusedOrWarnedOf() throws IOException {
        assertThat(assess("0 0|1 80,000|3 100,000").err()).contains("curve.txt:2: the comma in 80,000");
        assertThat(assess("0 0|1 80000|3 1OOOOO").err()).contains("curve.txt:3: this row is no step");
        assertThat(assess("0 0|1 80|3 100|12 80").err()).contains("check the units");
        assertThat(assess("0 0|1 80|3 100|6 100|12 80", "--curve-units", "tf,cm")
                        .results()
                        .get("ap")
                        .asDouble())
                .isCloseTo(0.4008, within(1e-4));
    }

    /** TEASPA's own output for its example school. */
    @Test
    void teaspasPointsAreReproduced() throws IOException {
        Path file =
                Files.writeString(folder.resolve("c.txt"), "0.0208 0\n2.1937 217769\n3.6393 333915\n5.4065 401756\n");
        JsonNode results = Run.of(
                        folder,
                        "assess",
                        file,
                        "--members",
                        Needs.shared("etabs/school_3storey_members_x.txt"),
                        "--heights",
                        "360,720,1080")
                .results();
        assertThat(results.get("points")
                        .valueStream()
                        .mapToDouble(point -> point.get("ap").asDouble())
                        .toArray())
                .containsExactly(new double[] {0, 0.074325, 0.121181, 0.172017}, within(1e-5));
    }
}
