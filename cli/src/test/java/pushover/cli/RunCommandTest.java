package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pushover.cli.internal.write.Picture;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"old-row", "taichung-walls"})
    void streetHousesCollapseInTheGroundStoreyAlongTheStreet(String name) throws IOException {
        JsonNode results = Run.of(folder, "run", Run.example(name)).results();
        assertThat(results.get("cases")
                        .valueStream()
                        .map(result -> result.get("direction").asText()))
                .containsExactly("+x", "-x", "+y", "-y");
        for (int k = 0; k < 2; k++) {
            assertThat(results.at("/cases/" + k + "/mechanism").toString())
                    .isEqualTo("{\"kind\":\"storey\",\"storeys\":[\"1F\"]}");
        }
        assertThat(results.get("governing").asText()).endsWith("x");
    }

    /** By hand: four floors of 40 m² at 900 + 200 kgf/m², and a demand of 0.4 × 0.8. */
    @Test
    void printsTheVerdictFirstAndWritesEverything() throws IOException {
        Run run = Run.of(folder, "run", Run.example("taichung-walls"));
        JsonNode results = run.results();
        assertThat(run.out()).matches("(?s)PASSES: Ap = 0\\.\\d+ g against a demand of 0\\.320 g.*");
        assertThat(results.get("format").asInt()).isEqualTo(1);
        assertThat(results.get("weight").asDouble()).isCloseTo(176_000, within(1e-6));
        assertThat(results.at("/cases/0").fieldNames())
                .toIterable()
                .contains(
                        "direction",
                        "period",
                        "peakShear",
                        "ap",
                        "demand",
                        "passes",
                        "mechanism",
                        "stop",
                        "residual",
                        "curve");
        assertThat(results.get("warnings").toString()).contains("1F wall A (1-2)", "opening ratio is above 0.46");
        assertThat(run.err()).contains("opening ratio is above 0.46");
        assertThat(results.get("assumptions").toString()).contains("section C1: cover 4 cm");
        assertThat(Files.readAllLines(folder.resolve("storeys.csv"))).hasSize(17);
        assertThat(Files.readString(folder.resolve("hinges.csv"))).contains("1F column B-2, shear");
        assertThat(Files.readString(folder.resolve("working.txt"))).contains("== 1F wall A (1-2)", "[ABRI 5.42]");
        assertThat(Files.readAllLines(folder.resolve("curves.csv")).size()).isGreaterThan(800);
        Assumptions.assumeTrue(Picture.available() || System.getenv("CI") != null, "needs a font");
        for (String picture : List.of("capacity", "ap", "drift")) {
            assertThat(ImageIO.read(folder.resolve(picture + ".png").toFile()).getWidth())
                    .isEqualTo(900);
            assertThat(Files.readString(folder.resolve(picture + ".svg")))
                    .contains("<svg", "Taichung street house, with walls");
        }
    }

    /**
     * By hand: 176 tf on a base 10 m deep resists 880 tf·m about its toe. Pushed along y, the party walls carry several
     * hundred tf, which would give more than that even at the first floor's 3.8 m.
     */
    @Test
    void theTableSaysWhichApCountsOnTheFoundations() throws IOException {
        String caution = "Ap is reached only if the foundations hold the house down.";
        assertThat(Run.of(folder, "run", Run.example("taichung-walls"), "--direction", "+y")
                        .out())
                .contains("Pushed +y, " + caution);
        Path lifting = Run.edited(
                folder, "taichung-walls", "base: fixed", "base: {type: springs, footing: 150x150, subgrade: 5}");
        assertThat(Run.of(folder, "run", lifting, "--direction", "+y").out())
                .contains("Ap/demand")
                .doesNotContain(caution);
    }

    /** By hand, one bare frame sways at about 22 tf, where a ground-storey mechanism would need 48 tf. */
    @Test
    void theBareTaichungFrameSwaysByItsBeams() throws IOException {
        Path house = Run.edited(
                folder,
                "taichung-bare",
                "bars: D10@15}\nloads",
                "bars: D10@15, in-beams: false}\nanalysis: {p-delta: false}\nloads");
        JsonNode result =
                Run.of(folder, "run", house, "--direction", "+x").results().at("/cases/0");
        assertThat(result.get("peakShear").asDouble() / 3).isCloseTo(22_000, withinPercentage(10));
        assertThat(result.at("/mechanism/kind").asText()).isIn("partial", "global");
    }

    /** 1 kgf = 9.80665 N. */
    @Test
    void theSameHouseInSiUnitsGivesTheSameNumbers() throws IOException {
        double[] usual = Run.of(folder, "run", Run.example("taichung-walls")).ap();
        Path si = Run.edited(
                folder,
                "taichung-walls",
                "fc: 210",
                "fc: 20.593965 MPa",
                "fy: 2800, D29: 4200",
                "fy: 274.5862 MPa, D29: 411.8793 N/mm2",
                "2: 400}",
                "2: 4 m}",
                "B: 500, A: 1000",
                "B: 5000 mm, A: 10 m",
                "height: 380",
                "height: 3.8 m",
                "thickness: 15",
                "thickness: 150 mm",
                "900 kgf/m2",
                "8.825985 kPa",
                "200 kgf/m2",
                "1.96133 kN/m²",
                "35x60",
                "350x600 mm",
                "30x60",
                "0.3 m × 0.6 m",
                "D10@15",
                "D10@150 mm",
                "width: 120",
                "width: 1.2 m",
                "12-#9",
                "12-D29");
        assertThat(Run.of(folder, "run", si).ap()).containsExactly(usual, within(1e-9));
    }

    @Test
    void directionNarrowsTheRunAndTheVerdictSaysSo() throws IOException {
        Run run = Run.of(folder, "run", Run.example("old-row"), "--direction", "-y");
        assertThat(run.results().get("cases")).hasSize(1);
        assertThat(run.out()).startsWith("PASSES in the directions pushed");
        assertThat(Run.of(folder, "run", Run.example("old-row"), "--direction", "up")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aFolderThatCannotBeWrittenIsBadInput() throws IOException {
        Run run = Run.of(Files.writeString(folder.resolve("taken"), "mine"), "run", Run.example("taichung-bare"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write", "--out").doesNotContain("Exception");
        assertThat(folder.resolve("taken")).hasContent("mine");
    }
}
