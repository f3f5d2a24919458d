package pushover.cli;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"taichung-walls, -x, -1", "old-row, +y, 1", "arcade-house, +x, 1"})
    void anExportedFrameGivesTheHousesCurve(String name, String direction, int sense) throws IOException {
        JsonNode house = Run.of(folder, "run", Run.example(name), "--direction", direction)
                .results()
                .at("/cases/0");
        assertThat(Run.of(folder, "export", Run.example(name), "--to", "frame", "--direction", direction)
                        .status())
                .isZero();
        List<double[]> frame = Curves.of(
                Run.of(folder, "frame", folder.resolve("frame.json")).results().get("curve"));
        List<double[]> signed = Curves.of(house.get("curve")).stream()
                .map(p -> new double[] {sense * p[0], sense * p[1]})
                .toList();
        assertThat(frame).hasSameSizeAs(signed);
        assertThat(Curves.difference(frame, signed, 1e-9)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"taichung-walls, +x", "taichung-walls, -y", "taichung-bare, +x", "old-row, +x", "arcade-house, -x"})
    void openSeesGivesTheSameCurve(String name, String direction) throws IOException, InterruptedException {
        Run.of(folder, "export", Run.example(name), "--to", "frame", "--direction", direction);
        assertOpenSeesAgrees(name + " " + direction, folder.resolve("frame.json"));
    }

    /**
     * When the old row's party walls crush together, it can go on square or twist. Both paths balance in force and
     * energy. The twist falls more steeply, so it is the stable one and ours; OpenSees agrees on the square one once
     * the floors cannot twist.
     */
    @Test
    void aSymmetricHouseTwistsWhereThatFallsMoreSteeply() throws IOException, InterruptedException {
        Run.of(folder, "export", Run.example("old-row"), "--to", "frame", "--direction", "+y");
        ObjectNode model =
                (ObjectNode) Run.JSON.readTree(folder.resolve("frame.json").toFile());
        ((ObjectNode) model.get("control")).put("target", 3.3);
        JsonNode twisting = Run.of(folder, "frame", save(model)).results();
        for (JsonNode floor : model.get("diaphragms")) {
            ((ArrayNode) model.get("supports"))
                    .addObject()
                    .put("node", floor.get("master").asText())
                    .putArray("fixed")
                    .add("rz");
        }
        JsonNode square = Run.of(folder, "frame", save(model)).results();
        assertThat(List.of(twisting, square))
                .allMatch(results -> results.get("residual").asDouble() < 1e-8);
        assertThat(twisting.get("peakShear").asDouble())
                .isCloseTo(square.get("peakShear").asDouble(), withinPercentage(0.1));
        assertThat(List.of(twisting, square))
                .allMatch(results -> results.at("/energy/error").asDouble() < 1e-8);
        ToDoubleFunction<JsonNode> last = results ->
                results.get("curve").get(results.get("curve").size() - 1).get(1).asDouble();
        assertThat(last.applyAsDouble(twisting)).isLessThan(0.99 * last.applyAsDouble(square));
        ((ObjectNode) model.get("control")).put("target", 20);
        assertOpenSeesAgrees("old-row +y, held square", save(model));
    }

    private Path save(JsonNode model) throws IOException {
        return Files.writeString(folder.resolve("edited.json"), model.toString());
    }

    private void assertOpenSeesAgrees(String name, Path model) throws IOException, InterruptedException {
        String binary = System.getenv("OPENSEES");
        Assumptions.assumeTrue(binary != null, "needs OPENSEES to name an OpenSees binary");
        List<double[]> ours = Curves.of(
                Run.of(folder.resolve("ours"), "frame", model).results().get("curve"));
        Run.of(folder, "export", model, "--to", "opensees");
        Path log = folder.resolve("log");
        new ProcessBuilder(binary, "model.tcl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        List<double[]> theirs = Curves.of(folder.resolve("curve.csv"));
        double difference = Curves.difference(ours, theirs, abs(theirs.get(1)[0]));
        System.out.printf(
                Locale.ROOT,
                "%s: OpenSees to %.2f of %.2f cm, %.2f%% of the peak%n",
                name,
                theirs.get(theirs.size() - 1)[0],
                ours.get(ours.size() - 1)[0],
                100 * difference);
        assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
                .contains("pushover export:")
                .doesNotContain("stopped converging");
        assertThat(difference).isLessThan(0.01);
    }

    /** Far down the tail of the jacketed house the two P-Deltas part, as docs/verification.md says. */
    @ParameterizedTest
    @CsvSource({"wing walls, 100", "shopfront portals, 100", "braces and a wall, 100", "two jackets, 10.1"})
    void openSeesGivesTheSameCurveForRetrofits(String name, double reach) throws IOException, InterruptedException {
        assertThat(Run.of(folder, "export", Run.example("retrofits"), "--to", "frame", "--retrofit", name)
                        .status())
                .isZero();
        ObjectNode model =
                (ObjectNode) Run.JSON.readTree(folder.resolve("frame.json").toFile());
        model.withObject("control")
                .put("target", min(reach, model.at("/control/target").asDouble()));
        assertOpenSeesAgrees(name, Files.writeString(folder.resolve("frame.json"), model.toString()));
    }

    @Test
    void aNameCannotBecomeACommandInTheScript() throws IOException {
        Path house = Run.edited(
                folder, "taichung-bare", "name: Taichung street house, bare frame", "name: \"a {[b]\\nputs c\\\\\"");
        assertThat(Run.of(folder, "export", house, "--to", "opensees").status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("model.tcl")).get(0)).isEqualTo("# a ??b??puts c?, pushed +x");
    }
}
