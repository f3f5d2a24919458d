package pushover.cli;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.assessment.Curve;
import pushover.cli.internal.read.CurveFile;
import pushover.cli.internal.read.Faults;

/** The chain from a plain model and a member file. */
class TeaspaTest {
    private static final Path MODEL = Run.ROOT.resolve("examples/shophouse.e2k");
    private static final Path MEMBERS = Run.ROOT.resolve("examples/shophouse-members.txt");

    @TempDir
    Path folder;

    private Path edited(Path file, String... changes) throws IOException {
        String text = Files.readString(file);
        for (int k = 0; k < changes.length; k += 2) {
            assertThat(text).containsPattern(changes[k]);
            text = text.replaceAll(changes[k], changes[k + 1]);
        }
        return Files.writeString(folder.resolve(file.getFileName()), text);
    }

    private Run run(Path model, Path members, String direction) {
        return Run.of(folder.resolve("run"), "run", model, "--members", members, "--direction", direction);
    }

    /**
     * The same house as a house file, whose frame other code lays out; its loads differ only in how they are lumped.
     */
    @Test
    void itAgreesWithTheSameHouseAsAHouseFile() throws IOException {
        JsonNode house = Run.of(
                        folder.resolve("house"),
                        "run",
                        Run.ROOT.resolve("cli/src/test/resources/shophouse.yaml"),
                        "--direction",
                        "+x")
                .results()
                .at("/cases/0");
        JsonNode model = run(MODEL, MEMBERS, "+x").results().at("/cases/0");
        for (String field : List.of("period", "peakShear", "ap")) {
            System.out.println("ETABS model over house file, " + field + ": "
                    + model.get(field).asDouble() / house.get(field).asDouble());
            assertThat(model.get(field).asDouble())
                    .as(field)
                    .isCloseTo(house.get(field).asDouble(), withinPercentage(3));
        }
        assertThat(model.at("/mechanism/kind")).isEqualTo(house.at("/mechanism/kind"));
        assertThat(folder.resolve("run/report.html")).exists();
    }

    @ParameterizedTest
    @CsvSource({"20.0.0, +x", "20.0.0, -x", "9.7.3, +x"})
    void theExportedModelGivesTheSameCurve(String version, String direction) throws IOException {
        Path model =
                edited(MODEL, "20.0.0", version, "LOADPATTERN", version.startsWith("9") ? "LOADCASE" : "LOADPATTERN");
        assertSameCurveAfterExport(model, MEMBERS, direction);
        assertThat(Files.readString(folder.resolve("model.e2k")))
                .contains(version.startsWith("9") ? "STATICNLCASE" : "HINGEASSIGN", "\r\n");
        assertThat(run(folder.resolve("model.e2k"), MEMBERS, direction).err()).contains("has our hinges already");
    }

    private void assertSameCurveAfterExport(Path model, Path members, String direction) throws IOException {
        List<double[]> ours = Curves.of(run(model, members, direction).results().at("/cases/0/curve"));
        assertThat(Run.of(folder, "export", model, "--members", members, "--direction", direction, "--to", "etabs")
                        .status())
                .isZero();
        List<double[]> again = Curves.of(Run.of(folder.resolve("again"), "frame", folder.resolve("model.e2k"))
                        .results()
                        .get("curve"))
                .stream()
                .map(point -> new double[] {abs(point[0]), abs(point[1])})
                .toList();
        assertThat(Curves.difference(again, ours, 1e-6)).isLessThan(1e-6);
    }

    @Test
    void aMemberFileOfTheOtherAxisIsRefused() {
        assertThat(run(MODEL, MEMBERS, "+y").err()).contains("shophouse-members.txt:", "is turned across this push");
        assertThat(Run.of(folder, "run", MODEL, "--members", MEMBERS).err()).contains("--direction");
    }

    @Test
    void aColumnWithNoRowIsWarnedOf() throws IOException {
        assertThat(run(MODEL, edited(MEMBERS, "C1 +2F .*", ""), "+x").err())
                .contains("2F column C1: it resists this push and has no hinges");
    }

    @Test
    void aWallNeedsItsBarsAndThenYields() throws IOException {
        Path model = edited(
                MODEL,
                "\\$ LOAD PATTERNS",
                "SHELLPROP \"W\" PROPTYPE \"Wall\" MATERIAL \"C210\" WALLTHICKNESS 15\nAREA \"W1\" PANEL 4"
                        + " \"1\" \"2\" \"2\" \"1\" 1 1 0 0\nAREAASSIGN \"W1\" \"2F\" SECTION \"W\"");
        assertThat(run(model, MEMBERS, "+x").err()).contains("the member file has no bars for them");
        Run run = run(
                model,
                edited(MEMBERS, "\\$ COLUMN DATA", "\\$ WALL PANEL PROPERTIES\nW 210 2800 3 20 1\n\\$ COLUMN DATA"),
                "+x");
        assertThat(run.results().get("unsupported")).isEmpty();
        assertThat(Files.readString(run.folder().resolve("working.txt"))).contains("2F wall W1", "Vsu");
    }

    @Test
    void theSchoolFollowsEtabsAndGoesOn() throws IOException {
        JsonNode results = Run.of(folder, "frame", Needs.shared("etabs/school_3storey_hinges_x.e2k"))
                .results();
        Curve theirs = CurveFile.read(
                        Needs.shared("etabs/school_3storey_pushover_x.xlsx"), List.of(), new Faults(folder))
                .curve();
        List<double[]> ours = Curves.of(results.get("curve"));
        double difference = Curves.difference(
                ours,
                theirs.points().stream()
                        .map(point -> new double[] {
                            point.displacement() - theirs.at(0).displacement(), point.value()
                        })
                        .toList(),
                0);
        System.out.printf(Locale.ROOT, "School against ETABS: %.2f%% of the peak%n", 100 * difference);
        assertThat(difference).isLessThan(0.05);
        assertThat(results.get("hingeCount").asInt()).isEqualTo(899);
        assertThat(results.get("unsupported")).isEmpty();
        assertThat(results.get("residual").asDouble()).isLessThan(1e-8);
        assertThat(ours.get(ours.size() - 1)[0]).isGreaterThan(20);
    }

    /** The member file holds ETABS's own axial loads, and the hinged model the struts that an engineer drew. */
    @Test
    void theSchoolRunsFromItsPlainModel() throws IOException {
        Path model = Needs.shared("etabs/school_3storey.e2k");
        Path members = Needs.shared("etabs/school_3storey_members_x.txt");
        assertSameCurveAfterExport(model, members, "+x");
        String events = Files.readString(folder.resolve("model.e2k"));
        assertThat(Pattern.compile("LINE \"PO-D").matcher(events).results()).hasSize(60);
        assertThat(Pattern.compile("POINT \"PO-D\\d+F\" +\\d750 ")
                        .matcher(events)
                        .results())
                .hasSize(12);
        JsonNode given = run(model, members, "+x").results();
        assertThat(given.at("/cases/0/peakShear").asDouble()).isCloseTo(437_064, withinPercentage(5));
        assertThat(Files.size(folder.resolve("run/report.html"))).isLessThan(2_000_000);
        JsonNode own = run(
                        model, edited(members, "(?s)\\$ AXIAL LOAD.*?\\$ COLUMN SECTION", "\\$ COLUMN SECTION"), "+x")
                .results();
        double[] off = given.get("columnLoads")
                .propertyStream()
                .mapToDouble(
                        load -> abs(own.get("columnLoads").get(load.getKey()).asDouble()
                                        / load.getValue().asDouble()
                                - 1))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "School's axial loads against ETABS: median %.1f%%, worst %.1f%%%n",
                100 * off[off.length / 2],
                100 * off[off.length - 1]);
        assertThat(own.at("/cases/0/ap").asDouble())
                .isCloseTo(given.at("/cases/0/ap").asDouble(), withinPercentage(5));
    }

    @Test
    void otherVersionsAreRead() throws IOException {
        // By hand, in tf: a 12 by 12 m slab of 0.15, 12 beams of 0.6 by 0.8 by 5.4, 9 columns of 0.6 by 0.6 by 3; at
        // 2.4.
        JsonNode old = Run.of(folder, "frame", Needs.shared("etabs/frame_4storey_v9.$ET"))
                .results();
        assertThat(old.get("weight").asDouble())
                .isCloseTo(2400 * (21.6 + 12 * 2.592 + 9 * 1.08), withinPercentage(0.2));
        assertThat(old.get("unsupported")).hasSize(2);
        assertThat(Run.of(folder, "frame", Needs.shared("etabs/frame_1storey_v20.e2k"))
                        .results()
                        .get("periods"))
                .hasSize(3);
    }
}
