package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
    @TempDir
    Path folder;

    @Test
    void whatItPrintsCanBePastedAndBringsAFailingHouseToAPass() throws IOException {
        Run run = Run.of(folder, "search", Run.example("old-row"), "--methods", "rc-jacket,cfrp-wrap", "--budget", 200);
        JsonNode found = run.results();
        assertThat(run.out())
                .startsWith("The cheapest retrofit found that passes")
                .contains("a cheaper one may exist");
        assertThat(run.err()).contains("analysed 200 of at most 200");
        List<JsonNode> front = found.get("alternatives").valueStream().toList();
        assertThat(front.get(0).get("passes").asBoolean()).isFalse();
        for (String field : List.of("cost", "ap")) {
            assertThat(front.stream().map(point -> point.get(field).asDouble()).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
        String house = Files.readString(Run.example("old-row"));
        Path pasted = Files.writeString(
                folder.resolve("pasted.yaml"),
                house.substring(0, house.indexOf("retrofits:")) + Files.readString(folder.resolve("front.yaml")));
        JsonNode compared = Run.of(folder, "compare", pasted).results().get("alternatives");
        assertThat(compared.valueStream().map(one -> one.get("cases")))
                .containsExactlyElementsOf(
                        front.stream().map(one -> one.get("cases")).toList());
        assertThat(compared.valueStream()
                        .filter(one -> one.get("passes").asBoolean())
                        .findFirst()
                        .orElseThrow()
                        .get("name"))
                .isEqualTo(found.get("best"));
    }

    @Test
    void saysSoWhenNothingPasses() throws IOException {
        Run run = Run.of(
                folder,
                "search",
                Run.edited(folder, "old-row", "sds: 0.8, sd1: 0.45", "sds: 1.6, sd1: 0.9"),
                "--methods",
                "cfrp-wrap",
                "--budget",
                60);
        assertThat(run.out()).startsWith("NOTHING THAT WAS TRIED PASSES");
        assertThat(run.results().get("best").isNull()).isTrue();
    }

    @Test
    void wallsStayOutOfTheShopfrontAndTheArcadeAndLeaveTheDoors() throws IOException {
        Run run = Run.of(folder, "search", Run.example("retrofits"), "--methods", "rc-wall", "--budget", 80);
        List<String> ground = run.results()
                .get("alternatives")
                .valueStream()
                .flatMap(one -> one.get("yaml").asText().lines())
                .filter(line -> line.contains("1F"))
                .toList();
        assertThat(ground).isNotEmpty().noneMatch(line -> line.matches(".*line: [AB],.*|.*between: \\[A,.*"));
        assertThat(ground.stream().filter(line -> line.matches(".*line: [CD],.*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("openings: [{at: 30, sill: 0, width: 90, height: 220}]"));
    }

    @Test
    void removingTheWeakStoreyIsAnAimOfItsOwn() throws IOException {
        JsonNode found = Run.of(folder, "search", Run.example("old-row"), "--aim", "weak-storey", "--budget", 200)
                .results();
        JsonNode best = found.get("alternatives")
                .valueStream()
                .filter(one -> one.get("name").equals(found.get("best")))
                .findFirst()
                .orElseThrow();
        assertThat(found.at("/alternatives/0/cases/0/storeys/0/weak").asBoolean())
                .isTrue();
        assertThat(best.get("cases"))
                .allMatch(result -> !result.at("/storeys/0/weak").asBoolean()
                        && !result.at("/storeys/0/soft").asBoolean());
    }

    @Test
    void anUnknownMethodOrAimIsBadInput() {
        assertThat(Run.of(folder, "search", Run.example("old-row"), "--methods", "rc-jackit")
                        .err())
                .contains("Did you mean `rc-jacket`?");
        assertThat(Run.of(folder, "search", Run.example("old-row"), "--aim", "cheap")
                        .status())
                .isEqualTo(2);
    }
}
