package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.RetrofitFile;

class CompareCommandTest {
    private static final Path SAVED = Run.ROOT.resolve("cli/src/test/resources/format-1");
    private static final String WRAP = "{method: cfrp-wrap, storeys: 1F, plies: 2}";

    @TempDir
    Path folder;

    @Test
    void setsEachAlternativeBesideTheHouseAsItStands() throws IOException {
        Run run = Run.of(folder, "compare", Run.example("old-row"));
        JsonNode all = run.results().get("alternatives");
        assertThat(all.valueStream().map(one -> one.get("name").asText()))
                .containsExactly("existing", "carbon wrap", "column jackets", "rear walls");
        assertThat(all).allMatch(one -> one.get("cases").size() == 4 && one.has("cost") && one.has("governing"));
        assertThat(all.valueStream().map(one -> one.get("passes").asBoolean()))
                .containsExactly(false, false, true, false);
        assertThat(run.out())
                .startsWith("The cheapest alternative that passes is \"column jackets\"")
                .contains("PLACEHOLDER");
        assertThat(run.err()).contains("rear walls: pushed +x", "twists more");
        assertThat(Files.readAllLines(folder.resolve("alternatives.csv"))).hasSize(17);
        assertThat(Files.readString(folder.resolve("anchors.csv"))).contains("rc-wall of 1F bay D (1-2)");
        assertThat(all.at("/0/cases/0/ap").asDouble())
                .isEqualTo(Run.of(folder, "run", Run.example("old-row")).ap()[0]);
        assertThat(all.at("/1/cases/0/ap").asDouble())
                .isEqualTo(Run.of(folder, "run", Run.example("old-row"), "--retrofit", "carbon wrap")
                        .ap()[0]);
    }

    /** By hand: sixteen columns of 150 round and 345 clear, with two plies that lap by 20. */
    @Test
    void theUsersPricesReplaceThePlaceholders() throws IOException {
        Path prices = Files.writeString(
                folder.resolve("p.yaml"),
                Files.readString(SAVED.resolve("prices.yaml"))
                        .replaceAll("(?m)^(  \\S+): \\d+", "$1: 0")
                        .replace("carbon: 0", "carbon: 100")
                        .replace("TWD", "USD"));
        Run run = Run.of(folder, "compare", Run.example("old-row"), "--prices", prices);
        assertThat(run.results().at("/alternatives/1/cost").asDouble())
                .isCloseTo(100 * 16 * 2 * 1.7 * 3.45, within(1e-6));
        assertThat(run.out()).contains("Costs are in USD.").doesNotContain("PLACEHOLDER");
        Files.writeString(prices, "format: 1\ncurrency: USD\nprices: {carbon: 100}\n");
        Run missing = Run.of(folder, "compare", Run.example("old-row"), "--prices", prices);
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("`set-up`, which has no price");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("{method: steel-jacket, thickness: 5 mm}", "forbids a plate under 6 mm"),
                Arguments.of("{method: steel-jacket, thickness: 6 mm, gap: 0}", "forbids a gap under 3 cm"),
                Arguments.of("{method: steel-jacket, thickness: 6}", "Did you mean 6 mm?"),
                Arguments.of(
                        "{method: steel-straps, thickness: 6 mm, width: 5, spacing: 20}", "half the column's width"),
                Arguments.of("{method: cfrp-wrap, plies: 2, radius: 1}", "corners sharper than 3 cm"),
                Arguments.of("{method: cfrp-wrap, plies: 2, for: joint}", "table 4-1"),
                Arguments.of("{method: cfrp-wrap, plies: 2, for: moment}", "adds no strength for `moment`"),
                Arguments.of("{method: beam-stirrups, stirrups: D13@10, for: hogging}", "table 4-1"),
                Arguments.of("{method: beam-plates, thickness: 6 mm, for: hogging, ends: free}", "must be anchored"),
                Arguments.of("{method: cfrp-warp, plies: 2}", "Did you mean `cfrp-wrap`?"),
                Arguments.of(
                        "{method: rc-wall, line: A, storeys: 2F, thickness: 20, bars: D13@20}",
                        "no concrete wall below"),
                Arguments.of("{method: fill-opening, line: A}", "applies nowhere"),
                Arguments.of("{method: steel-brace, line: A, shape: box200x200x3}", "would buckle first"),
                Arguments.of(
                        "{method: steel-brace, line: A, shape: box75x75x6, anchors: M20@5}", "half their depth apart"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatTheGuidelineForbidsIsRefusedAtItsLine(String entry, String reason) throws IOException {
        Path house = Run.edited(folder, "old-row", WRAP, entry);
        Run run = Run.of(folder.resolve("out"), "compare", house);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).singleElement().asString().contains("house.yaml:37: ", reason);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void runStillPassesOverRetrofitsThatItCannotRead() throws IOException {
        assertThat(Run.of(folder, "run", Run.edited(folder, "old-row", WRAP, "{anything: at all}"))
                        .status())
                .isZero();
        assertThat(Run.of(folder, "compare", Run.example("taichung-bare")).err())
                .contains("no alternatives", "pushover search");
    }

    /** As they were saved. Every later release must read them, whole. */
    @Test
    void format1OpensWithEveryMethod() throws IOException {
        RetrofitFile file = HouseFile.read(SAVED.resolve("retrofits.yaml")).retrofits();
        assertThat(file.alternatives().stream()
                        .map(alternative -> alternative.works().size()))
                .containsExactly(5, 8, 12, 2, 6, 1, 1, 2, 3, 2, 1);
        JsonNode all = Run.of(
                        folder, "compare", SAVED.resolve("retrofits.yaml"), "--prices", SAVED.resolve("prices.yaml"))
                .results()
                .get("alternatives");
        assertThat(all.valueStream().skip(1))
                .hasSize(11)
                .allMatch(one -> one.get("cost").asDouble() > 0 && one.get("ap").asDouble() > 0);
        assertThat(Run.of(folder, "search", SAVED.resolve("retrofits.yaml"))
                        .results()
                        .get("aim")
                        .asText())
                .isEqualTo("weak-storey");
    }
}
