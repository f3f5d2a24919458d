package pushover.cli;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pushover.assessment.Evaluation;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Base;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Site;
import pushover.cli.internal.read.HouseFile;

/** What a house file can say, and what it is told when it is wrong. Line numbers are those of the examples. */
class HouseFileTest {
    @TempDir
    Path folder;

    private List<String> faults(String name, String... changes) throws IOException {
        Run run = Run.of(folder.resolve("out"), "run", Run.edited(folder, name, changes));
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
        return run.err()
                .lines()
                .map(line -> line.substring(line.indexOf("house.yaml:") + "house.yaml:".length()))
                .toList();
    }

    private House house(String name, String... changes) throws IOException {
        return HouseFile.read(Run.edited(folder, name, changes)).house();
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of("base: fixed", "bsae: fixed", "17: unknown key `bsae`", "Did you mean `base`?"),
                Arguments.of("fc: 210", "fc: 21", "6: `fc` is 21 kgf/cm2", "Did you mean 21 MPa?"),
                Arguments.of("height: 380", "height: 3.8", "13: `height` is 3.8 cm", "Did you mean 3.8 m?"),
                Arguments.of("900 kgf/m2", "900", "19: `dead` is 900 kgf/cm2", "Did you mean 900 kgf/m2?"),
                Arguments.of("height: 380", "height: 380 kgf", "13: `height`", "no unit for it"),
                Arguments.of("2: 400}", "2: 4}", "10: grid lines 1 and 2 are 4 cm apart", "4.5 m"),
                Arguments.of("12-#9", "40-#9", "22: section C1: the bars do not fit", "Check the bars"),
                Arguments.of("top: 5-#6", "top: 20-#8", "23: section G1: the bars do not fit", "rows"),
                Arguments.of("12-#9", "11-#9", "22: section C1", "even number"),
                Arguments.of(
                        "  - {name: 2F",
                        "\t- {name: 2F",
                        "14: some lines are indented with tabs",
                        "Indent with spaces"),
                Arguments.of("{section: G1}", "*beams", "29: no anchor &beams", "Check the name"),
                Arguments.of(
                        "at: 150,",
                        "at: 250,",
                        "37: 1F wall A (1-2) opening 2 lies outside its wall",
                        "Move or shrink"),
                Arguments.of("at: 150,", "at: 100,", "37: 1F wall A (1-2) opening 2 overlaps opening 1", "Move one"),
                Arguments.of(
                        "{section: C1}",
                        "{section: C1}\n  - {section: none, at: B-2, storeys: 1F}",
                        "27: 2F column B-2 stands on nothing",
                        "on: beam"),
                Arguments.of("{section: G1}", "{section: G2}", "29: there is no beam section G2", "G1"),
                Arguments.of("line: [1, 2]", "line: [1, 3]", "31: there is no grid line 3", "1, 2, C, B, A"),
                Arguments.of("storeys: 2F-3F", "storeys: 2F-5F", "41: there is no storey 2F-5F", "4F"),
                Arguments.of("line: [1, 2]", "line: 1, between: [B, B]", "31: this entry applies nowhere", "Check"),
                Arguments.of(
                        "sd1: 0.45",
                        "sd1: 0.45, taipei-basin: 1",
                        "5: the site must be given in exactly one way",
                        "ground-class"),
                Arguments.of("base: fixed", "base: fixed\nbase: pinned", "18: `base` is given twice", "Keep one"),
                Arguments.of("format: 1", "format: 2", "3: this version reads format 1 only", "newer"),
                Arguments.of("{fc: 210}", "{fc: 210", "7: this is not valid YAML", "line 6"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void oneSlipGivesOneMessageWithItsLineCauseAndRemedy(String from, String to, String start, String remedy)
            throws IOException {
        assertThat(faults("taichung-walls", from, to))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(remedy);
    }

    @Test
    void allTheErrorsOfAFileComeInOneRun() throws IOException {
        assertThat(faults(
                        "taichung-walls",
                        "fc: 210",
                        "fc: 21",
                        "hooks: 135",
                        "hoks: 135",
                        "12-#9",
                        "40-#9",
                        "at: 150,",
                        "at: 250,",
                        "{section: C1}",
                        "{section: C1}\n  - {section: none, at: B-2, storeys: 1F}"))
                .extracting(line -> line.substring(0, line.indexOf(':')))
                .containsExactly("6", "22", "22", "27", "38");
    }

    @Test
    void aHouseThatFailsUnderGravityNamesTheMember() throws IOException {
        assertThat(faults(
                        "taichung-bare",
                        "900 kgf/m2",
                        "4900 kgf/m2",
                        "top: 5-#6, bottom: 3-#6",
                        "top: 2-#3, bottom: 2-#3"))
                .singleElement()
                .asString()
                .matches("28: \\dF beam .* fails under gravity.*Check the loads.*");
        assertThat(faults("taichung-bare", "900 kgf/m2", "4900 kgf/m2", "35x60, bars: 12-#9", "20x20, bars: 4-#4"))
                .singleElement()
                .asString()
                .matches("26: 1F column .* fails under gravity.*more like it.*");
    }

    @Test
    void aMissingOrEmptyFileIsBadInput() throws IOException {
        assertThat(Run.of(folder, "run", folder.resolve("none.yaml")).err())
                .contains("none.yaml: there is no such file");
        assertThat(Run.of(folder, "run", Files.writeString(folder.resolve("e.yaml"), "# nothing\n"))
                        .err())
                .contains("e.yaml:1: the file is empty");
        assertThat(Run.of(folder, "run", Files.writeString(folder.resolve("t.yaml"), "text\n"))
                        .err())
                .contains("t.yaml:1: the house must be a map");
    }

    @Test
    void theArcadeHouseSaysWhatRealHousesHave() throws IOException {
        House house = house("arcade-house");
        assertThat(house.site()).isEqualTo(Site.ofZone(0.7, 0.4, 2, 1));
        assertThat(house.columns().stream().filter(PlacedColumn::planted).map(house::nameOf))
                .containsExactly("2F column A-1", "2F column A-2", "3F column A-1", "3F column A-2");
        assertThat(house.columns().stream().filter(column -> column.storey() == 3))
                .hasSize(4)
                .allMatch(column -> column.concrete().fc() == 175);
        assertThat(house.floors().stream().filter(floor -> floor.storey() == 3))
                .singleElement()
                .matches(floor -> abs(floor.slab().live() - 0.01) < 1e-12);
        assertThat(house.beams().stream().filter(beam -> beam.storey() < 0)).hasSize(7);
        assertThat(house.balconies()).hasSize(2).allMatch(balcony -> balcony.reach() == 100);
        assertThat(house.base().kind()).isEqualTo(Base.Kind.SPRINGS);
    }

    @Test
    void aLaterEntryOverridesAnEarlier() throws IOException {
        House house = house(
                "old-row",
                "# sill walls: they make short columns",
                "\n  - {section: none, line: D, between: [2, 3], storeys: [1F, 3F]}");
        assertThat(house.walls().stream()
                        .filter(wall -> wall.height().isPresent())
                        .map(house::nameOf))
                .hasSize(7)
                .contains("2F wall D (2-3)")
                .doesNotContain("1F wall D (2-3)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "Big5"})
    void readsTheEncodingsThatWindowsSaves(String encoding) throws IOException {
        String text = Files.readString(Run.example("taichung-bare"))
                .replace("Taichung street house, bare frame", "台中街屋")
                .replace("size: 35x60", "size:\u3000３５×６０")
                .replace("\n", "\r\n");
        House house = HouseFile.read(Files.write(folder.resolve("my house.yaml"), text.getBytes(encoding)))
                .house();
        assertThat(house.name()).isEqualTo("台中街屋");
        assertThat(house.columns()).isEqualTo(house("taichung-bare").columns());
    }

    /** The first released format, kept as it was saved. Every later release must read it, whole. */
    @ParameterizedTest
    @ValueSource(strings = {"house.yaml", "house.json"})
    void format1Opens(String name) {
        House house = HouseFile.read(
                        Run.ROOT.resolve("cli/src/test/resources/format-1").resolve(name))
                .house();
        assertThat(house.columns()).hasSize(12);
        assertThat(house.walls()).hasSize(3);
        assertThat(house.columns().get(0).section().tiesY().legs()).isEqualTo(3);
        assertThat(house.walls().get(0).strengthFactors()).containsExactly(0.5, 0.6);
        assertThat(house.analysis())
                .isEqualTo(new Analysis(0.25, true, Analysis.LoadShape.UNIFORM, true, 0.05, 0.5, false, false));
        assertThat(Evaluation.of(house).verdict().governing().ap()).isPositive();
    }
}
