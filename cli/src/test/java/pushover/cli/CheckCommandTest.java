package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures are by hand, from the clauses, for the examples. */
class CheckCommandTest {
    private static final String[] WALL = {
        "\ncolumns:",
        "  W1: {type: rc-wall, thickness: 20, bars: D10@25, layers: 2}\nwalls:"
                + " [{section: W1, line: A, between: [1, 2], storeys: 1F}]\ncolumns:"
    };

    @TempDir
    Path folder;

    private Run check(Path file, Object... flags) {
        return Run.of(
                folder.resolve("out"),
                Stream.concat(Stream.of("check", file), Stream.of(flags)).toArray());
    }

    private static List<CSVRecord> rows(Run run, String rule, String member) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(run.folder().resolve("checks.csv"))))
                .stream()
                .filter(row ->
                        row.get("rule").startsWith(rule) && row.get("member").startsWith(member))
                .toList();
    }

    private static void assertFigure(Run run, String rule, String member, String side, double expected)
            throws IOException {
        assertThat(Double.parseDouble(rows(run, rule, member).get(0).get(side)))
                .as(rule)
                .isCloseTo(expected, withinPercentage(0.1));
    }

    private static List<String> failures(Run run) throws IOException {
        return rows(run, "", "").stream()
                .filter(row -> row.get("status").equals("fail"))
                .map(row -> row.get("rule"))
                .distinct()
                .toList();
    }

    @Test
    void aFrameByTheNewCode() throws IOException {
        Run run = check(Run.example("new-house"));
        assertThat(run.results().get("passes").asBoolean()).isTrue();
        // d = 55 - 4 - 0.953 - 1.91/2 = 49.09, and √f'c = 16.733.
        assertFigure(run, "clear span", "1F beam", "required", 4 * 49.09);
        assertFigure(run, "least bar ratio", "1F beam", "required", 14 / 4200.0);
        assertFigure(run, "least bar ratio", "1F beam", "provided", 3 * 2.865 / (35 * 49.09));
        assertFigure(run, "spacing of hoops at the ends", "1F beam", "required", 6 * 1.91);
        assertFigure(run, "shear strength of beam", "1F beam", "provided", 0.75 * 2 * 0.7133 * 4200 * 49.09 / 10);
        assertFigure(run, "anchorage of beam", "1F beam", "required", 0.06 * 4200 * 1.91 / 16.733);
        assertFigure(run, "tension of tie beam", "ground beam", "provided", 0.9 * 6 * 2.865 * 4200);
        // The core is 47 x 47.
        assertFigure(run, "area of hoops", "1F column", "required", 0.3 * (3025 / 2209.0 - 1) * 280 / 4200);
        assertFigure(run, "area of hoops", "1F column", "provided", 4 * 1.267 / (10 * 47));
        assertFigure(run, "spacing of hoops at the ends", "1F column", "required", 6 * 2.22);
        assertFigure(run, "depth of joint for bars", "1F column", "required", 20 * 1.91);
        assertFigure(run, "shear strength of joint", "3F column A-1", "provided", 0.85 * 2.1 * 16.733 * 55 * 55);
        // The footing's d = 70 - 7.5 - 1.91 = 60.59, and ρ = 2.865/(15 d), whose cube root is 0.1466.
        assertFigure(run, "one-way", "footing", "provided", 0.75 * 2.12 * 0.1466 * 16.733 * 240 * 60.59);
        assertFigure(run, "two-way", "footing", "provided", 0.75 * 1.06 * 16.733 * 4 * (55 + 60.59) * 60.59);
        assertFigure(
                run,
                "shear strength of diaphragm",
                "1F",
                "provided",
                0.6 * 1000 * (0.53 * 16.733 * 15 + 2 * 0.7133 * 4200 / 20));
    }

    @Test
    void theSameFrameByTheOldCode() throws IOException {
        Run run = check(Run.example("new-house"), "--edition", "old");
        assertFigure(run, "concrete strength", "1F beam", "required", 210);
        assertFigure(run, "spacing of hoops at the ends", "1F beam", "required", 49.09 / 4);
        assertFigure(run, "shear strength of joint", "3F column A-1", "provided", 0.85 * 3.2 * 16.733 * 55 * 55);
        assertFigure(run, "one-way", "footing", "provided", 0.75 * 0.53 * 16.733 * 240 * 60.59);
        assertThat(rows(run, "spacing of hoops at the ends", "1F beam").get(0).get("clause"))
                .isEqualTo("15.4.3.2");
    }

    @Test
    void aSquatWallAndTheColumnsUnderOneThatStops() throws IOException {
        double vn = 20 * 555 * (0.8 * 16.733 + 2 * 0.7133 * 4200 / (25 * 20));
        Run squat = check(Run.edited(folder, "new-house", WALL));
        // lw = 555 and αc = 0.8. It yields before it shears, so φ = 0.75; with heavier columns it does not.
        assertFigure(squat, "shear strength of wall", "1F wall", "provided", 0.75 * vn);
        assertThat(rows(squat, "spacing of hoops under a discontinued", "")).isEmpty();

        assertFigure(
                check(Run.edited(folder, "new-house", WALL[0], WALL[1], "12-#7", "16-#10")),
                "shear strength of wall",
                "1F wall",
                "provided",
                0.6 * vn);

        Run stopped = check(Run.edited(
                folder,
                "new-house",
                WALL[0],
                WALL[1].replace("1F", "2F-3F"),
                "middle-ties: D13@13",
                "middle-ties: D10@13"));
        assertThat(rows(stopped, "area of hoops under a discontinued", ""))
                .extracting(row -> row.get("member") + " " + row.get("status"))
                .containsOnly("1F column A-2 fail");
        // The corner column is under Ag·f'c/10, and so is excused.
        assertFigure(stopped, "load under a discontinued", "1F column A-1", "required", 55 * 55 * 28);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "new-house|{fc: 280,|{fc: 245,|concrete strength",
                "new-house|{fy: 4200}|{fy: 6300}|strength of main bars",
                "new-house|steel: weldable|steel: other|bars of a weldable grade, or tested",
                "new-house|35x55|24x55|width of beam",
                "new-house|35x55, top: 3-#6|35x55, top: 2-#5|least bar ratio of beam",
                "new-house|35x55, top: 3-#6|35x55, top: 8-#9|greatest bar ratio of beam",
                "new-house|35x55, top: 3-#6|35x55, top: 6-#7|sagging over hogging strength",
                "new-house|first-hoop: 5|first-hoop: 8|first hoop from the face",
                "new-house|hooks: 135, first|hooks: 90, first|hooks of hoops",
                "new-house|splice: none|splice: ends|place of splices",
                "new-house|anchorage: hooked|anchorage: straight|anchorage of beam's bars in joint",
                "new-house|size: 55x55|size: 28x75|least side of column",
                "new-house|size: 55x55|size: 28x75|ratio of column's sides",
                "new-house|size: 55x55, bars: 12-#7|size: 35x35, bars: 8-#5|strong column, weak beam",
                "new-house|12-#7|12-#5|least bar ratio of column",
                "new-house|legs: 4, hooks|legs: 2, hooks|area of hoops",
                "new-house|joint-ties: D13@10|joint-ties: none|spacing of ties in joint",
                "new-house|base-shear: 0.18|base-shear: 0.95|shear strength of diaphragm",
                "new-house|thickness: 70|thickness: 28|two-way shear strength of footing",
                "new-house|bars: D10@20|bars: D6@50|bar ratio of diaphragm",
                "block-house|thickness: 19|thickness: 14|thickness of block wall",
                "block-house|dead: 110|dead: 900|mean weight of the floors",
                "block-house|bars: D10@40, edge|bars: D10@80, edge|spacing of vertical bars",
                "block-house|edge-bars: 1-D19|edge-bars: 1-D13|bars beside openings",
                "block-house|at: 130|at: 20|length of wall beside an opening",
                "block-house|{section: W1, line: [B, 2], openings: [{at: 145, width: 90, height:"
                        + " 210}]}|{section: none, line: [B, 2]}|area that walls enclose",
                "block-house|130, sill: 90, width: 120|20, sill: 90, width: 340|wall quantity",
                "block-house|size: 20x45|size: 20x28|depth of bond beam",
                "block-house|foundation-depth: 60|foundation-depth: 50|depth of strip footing",
                "block-house|height: 180, thickness|height: 220, thickness|height of boundary wall",
                "block-house|support-spacing: 320|support-spacing: 400|spacing of supports",
                "anchors|tension: 1.5 tf|tension: 9 tf|tension and shear together",
                "anchors|thickness: 45|thickness: 18|thickness of the concrete"
            })
    void oneChangeToAFileThatPassesFailsItsRule(String example, String from, String to, String rule)
            throws IOException {
        assertThat(failures(check(Run.edited(folder, example, from, to)))).contains(rule);
    }

    @Test
    void theBlockHousePassesAndRuns() throws IOException {
        Run run = check(Run.example("block-house"));
        assertThat(run.results().get("passes").asBoolean()).isTrue();
        // Three lines of 820 cm, less four windows and two doors, on 64 m².
        assertFigure(run, "wall quantity", "1F along x", "provided", (3 * 820 - 4 * 120 - 2 * 90) / 64.0);
        assertFigure(run, "wall quantity", "1F along x", "required", 16);
        assertFigure(run, "anchorage of bars", "1F wall", "required", 30 * 1.91);
        assertFigure(run, "lap of horizontal", "1F wall", "required", 35 * 0.953);
        assertThat(Run.of(folder, "run", Run.example("block-house"))
                        .results()
                        .get("passes")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void anchorsByThemselves() throws IOException {
        Run run = check(Run.example("anchors"));
        assertThat(run.results().get("passes").asBoolean()).isTrue();
        assertFigure(run, "spacing of anchors", "4-M20", "required", 17 / 2.0);
        assertThat(run.folder().resolve("working.txt")).exists();
        assertThat(check(Run.edited(folder, "anchors", "size: M20, ", "")).err())
                .contains("house.yaml:4: anchors has no `size`");
    }

    @Test
    void whatIsNotKnownNamesItsKeyAndLikeMembersAreOneRow() throws IOException {
        Run run = check(Run.edited(folder, "new-house", "first-hoop: 5, ", "", "base-shear: 0.18", ""));
        assertThat(run.out())
                .startsWith("NOT ENOUGH DATA")
                .containsPattern(
                        "first hoop from the face +<= 5 cm +G1: first-hoop +G1 +1F beam A \\(1-2\\) and 35 more")
                .containsPattern("shear strength of diaphragm +\\? +base-shear");
        assertThat(run.results().get("passes").asBoolean()).isFalse();
    }

    @Test
    void aRetrofitIsCheckedAsItIsBuilt() throws IOException {
        Run run = check(Run.example("old-row"), "--retrofit", "column jackets");
        assertThat(run.results().at("/checks/0/status").asText()).isEqualTo("fail");
        assertFigure(run, "least side of column", "1F column A-1", "provided", 30 + 2 * 15);
        assertFigure(run, "least side of column", "1F column B-1", "provided", 30);
        assertThat(check(Run.example("old-row"), "--retrofit", "rear walls").out())
                .contains("anchors carry", "Advice: put a tied boundary element");
    }

    @Test
    void aSlipInTheDetailsHasItsLine() throws IOException {
        assertThat(check(Run.edited(folder, "new-house", "first-hoop", "frist-hoop"))
                        .err())
                .contains("house.yaml:34: unknown key `frist-hoop`", "Did you mean `first-hoop`?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"taichung-walls", "block-house", "new-house", "anchors"})
    void theRulesAreInChinese(String example) {
        Run run = check(Run.example(example), "--lang", "zh-TW");
        assertThat(run.out()
                        .lines()
                        .filter(line -> line.matches("[(\\d磚補A].*"))
                        .map(line -> line.split(" {2,}", -1))
                        .filter(cells -> cells.length > 3)
                        .map(cells -> cells[1]))
                .isNotEmpty()
                .noneMatch(rule -> rule.matches(".*[a-z]{3}.*"));
    }

    @Test
    void shearsAboutBothAxesAddOnceEachIsOverAHalf() throws IOException {
        Run run = check(Run.edited(
                folder,
                "new-house",
                "base-shear: 0.18",
                "base-shear: 0.95",
                "ties: D13@10, legs: 4",
                "ties: D10@25, legs: 2"));
        assertThat(failures(run)).contains("shear about both axes");
    }
}
