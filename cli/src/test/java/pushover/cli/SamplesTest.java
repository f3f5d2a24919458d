package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges, and `run --samples`. */
class SamplesTest {
    @TempDir
    Path folder;

    private Run run(String name, Path house, Object... more) {
        return Run.of(
                folder.resolve(name),
                Stream.concat(Stream.of("run", house, "--direction", "+x"), Arrays.stream(more))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fc: 160|fc: 140..180",
                "fc: 160|fc: 140 .. 180 kgf/cm2",
                "ties: D10@25|ties: D10@20..30",
                "size: 30x45|size: 28..32x45",
                "height: 400|height: 3.8..4.2 m"
            })
    void aRangeRunsAtItsMiddleAndSaysSo(String plain, String range) throws IOException {
        Run ranged = run("range", Run.edited(folder, "old-row", plain, range));
        assertThat(ranged.ap())
                .containsExactly(run("plain", Run.example("old-row")).ap(), within(1e-9));
        assertThat(ranged.out()).contains("the middle of each range");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fc: 160|fc: 210..140|runs downwards",
                "fc: 160|fc: 14..21|Did you mean 14 MPa?",
                "hooks: 90|legs: 2..4|must be a whole number",
                "fc: 160|fc: 140..|fc"
            })
    void aBadRangeIsRefused(String plain, String range, String message) throws IOException {
        Run run = run("out", Run.edited(folder, "old-row", plain, range));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("house.yaml:", message);
    }

    @Test
    void samplesRepeatForASeedAndFindTheUnknownThatMatters() throws IOException {
        Path house = Run.edited(
                folder, "old-row", "fy: 2800}", "fy: 2790..2810}", "dead: 150 kgf/m2", "dead: 0..900 kgf/m2");
        JsonNode samples = run("one", house, "--samples", 120).results().get("samples");
        assertThat(run("two", house, "--samples", 120).results().get("samples")).isEqualTo(samples);
        assertThat(run("other", house, "--samples", 120, "--seed", 2).results().at("/samples/ap"))
                .isNotEqualTo(samples.get("ap"));
        List<JsonNode> ranges = samples.get("influences")
                .valueStream()
                .filter(one -> one.get("line").asInt() > 0)
                .toList();
        assertThat(ranges)
                .extracting(one -> one.get("name").asText())
                .containsExactly("dead 0..900 kgf/m2", "fy 2790..2810");
        assertThat(ranges.get(0).get("correlation").asDouble()).isLessThan(-0.3);
        assertThat(samples.get("groundStoreyMechanism").asDouble()).isGreaterThan(0.5);
        // The percentiles, counted again from the table.
        List<String[]> rows = Files.readAllLines(folder.resolve("one/samples.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        for (int percent : List.of(16, 50, 84)) {
            assertThat(rows.stream()
                            .filter(row -> Double.parseDouble(row[1])
                                    < samples.at("/ap/p" + percent).asDouble())
                            .count())
                    .isCloseTo(Math.round(1.2 * percent), within(1L));
        }
        assertThat(samples.at("/bands/0/curve"))
                .allMatch(point -> point.get(1).asDouble() <= point.get(2).asDouble()
                        && point.get(2).asDouble() <= point.get(3).asDouble());
        assertThat(Files.readString(folder.resolve("one/report.html"))).contains("id=\"uncertainty\"");
    }

    @Test
    void theFlagAndTheFileChooseTheSameHinges() throws IOException {
        Run flag = run("flag", Run.example("old-row"), "--hinges", "best-estimate");
        Path file = Run.edited(folder, "old-row", "\ngrid:", "\nanalysis: {hinges: best-estimate}\ngrid:");
        assertThat(run("file", file).ap()).isEqualTo(flag.ap());
        assertThat(flag.results().get("hinges").asText()).isEqualTo("best-estimate");
        assertThat(run("back", file, "--hinges", "ncree").ap())
                .isEqualTo(run("plain", Run.example("old-row")).ap())
                .isNotEqualTo(flag.ap());
    }
}
