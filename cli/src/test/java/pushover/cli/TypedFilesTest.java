package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pushover.assessment.house.House;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.HouseFile;

/** A house as people type it is the same house as the clean file. */
class TypedFilesTest {
    private static final String COLUMN = "  C1: {type: column, size: 35x60, bars: 12-#9, ties: D10@15, hooks: 135}";

    @TempDir
    Path folder;

    private House house(String... changes) throws IOException {
        return HouseFile.read(Run.edited(folder, "taichung-walls", changes)).house();
    }

    static Stream<Arguments> variations() {
        String block = "  C1:\n    type: column\n    size: 35x60\n    hooks: 135\n    ";
        return Stream.of(
                Arguments.of("ties: D10@15", "ties: #3@15"),
                Arguments.of("stirrups: D10@15", "stirrups: #3 @ 150 mm"),
                Arguments.of("ties: D10@15", "ties: “#3@15”"),
                Arguments.of(COLUMN, block + "ties: #3@15  # assumed\n    bars: 12 #9"),
                Arguments.of(COLUMN, block + "bars: 8-#9 + 4 #9\n    ties: #3@25 was wrong\n      D10@15"),
                Arguments.of(COLUMN, block.replace("C1:", "C1: #1") + "bars: 12D29\n    ties: d10@15"),
                Arguments.of("D29: 4200", "#9: 4200"),
                Arguments.of("{fy: 2800, D29: 4200}", "\n  fy: 2,800\n  #9: 4,200"),
                Arguments.of("{fy: 2800, D29: 4200}", "{fy: 2,800, D29: 4,200}"),
                Arguments.of("A: 1000", "A: 10,000 mm"),
                Arguments.of("size: 35x60", "size: 35X60"),
                Arguments.of("size: 35x60", "size: 35*60"),
                Arguments.of("size: 35x60, ", "size：３５×６０，"),
                Arguments.of(": ", "："),
                Arguments.of(": ", ":"),
                Arguments.of(": ", ":\t"),
                Arguments.of("concrete: {fc: 210}", "ｃｏｎｃｒｅｔｅ：｛ｆｃ：２１０｝"),
                Arguments.of("line: [1, 2]", "line: ［1、2］"),
                Arguments.of("  ", "\t"),
                Arguments.of("\n", " \r\n"),
                Arguments.of("type: column", "Type: COLUMN"),
                Arguments.of("2F-3F", "2f～3f"),
                Arguments.of("format: 1", "\uFEFF%YAML 1.2\n---\nformat: 1"),
                Arguments.of("bars: D10@15}\nloads", "bars: D10@15, in-beams: Yes}\nloads"),
                Arguments.of(
                        COLUMN,
                        "  C0: &usual {type: column, size: 30x30, bars: 12-#9, ties: D10@15}\n"
                                + "  C1: {<<: *usual, Size: 35x60, hooks: 135}"),
                Arguments.of(COLUMN, COLUMN.replace("C1: ", "C0: &c ") + "\n  C1: *c"));
    }

    @ParameterizedTest
    @MethodSource("variations")
    void givesTheSameHouse(String from, String to) throws IOException {
        assertThat(house(from, to)).isEqualTo(house());
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "no", "1e3", "一樓，前", "null"})
    void aNameIsNeverTakenForANumberOrAFlag(String name) throws IOException {
        assertThat(house("1F", name).storeyName(0)).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"台中：甲棟，乙棟", "［舊］街屋", "a:b, 1,200", "No.5#3@15"})
    void punctuationInANameStays(String name) throws IOException {
        assertThat(house("Taichung street house, with walls", name).name()).isEqualTo(name);
        assertThat(house("Taichung street house, with walls", ">\n  " + name).name())
                .isEqualTo(name);
    }

    @Test
    void soDoesThatInAKeyAndAComment() throws IOException {
        Path file = Run.edited(folder, "old-row", "carbon wrap:", "方案一：碳纖，包覆:", "  y: {", "  #3: 900\n  y: {");
        assertThat(HouseFile.read(file).retrofits().alternatives().get(0).name())
                .isEqualTo("方案一：碳纖，包覆");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sds: 0.8|sds: 0,800|`sds` is",
                "height: 380|height: 1e308 m|must be a number",
                "sds: 0.8|sds: 0,8|unknown key `8`",
                "height: 380|height: 3,800 m|outside 150 to 1200",
                "{fc: 210}|{fc: 210, FC: 280}|`fc` is given twice",
                "base: fixed|---|more follows"
            })
    void whatIsAmbiguousIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> house(from, to)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }
}
