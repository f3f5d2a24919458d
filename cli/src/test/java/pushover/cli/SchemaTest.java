package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import pushover.assessment.Evaluation;
import pushover.assessment.Verdict;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.HouseFile;

/** The schema against the reader, whose own messages say which keys, words and ranges it takes. */
class SchemaTest {
    private static final Pattern LISTED =
            Pattern.compile("(?:unknown key `zzzzzz`|cannot be \"zzzzzz\").*Use one of: (.*)\\.");
    private static final Pattern RANGE = Pattern.compile("outside (\\S+) to (\\S+)\\. ");
    private static JsonNode definition;
    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void load() throws IOException {
        definition =
                Run.JSON.readTree(Run.ROOT.resolve("schema/house.schema.json").toFile());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(definition);
    }

    private static JsonNode json(String name) throws IOException {
        return Run.JSON.valueToTree(new Load(LoadSettings.builder().build())
                .loadFromString(Files.readString(Run.ROOT.resolve(name + ".yaml"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arcade-house",
                "block-house",
                "new-house",
                "old-row",
                "retrofits",
                "surveyed-house",
                "taichung-bare",
                "taichung-walls"
            })
    void theExamplesAreValid(String name) throws IOException {
        assertThat(schema.validate(json("examples/" + name))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cli/src/test/resources/format-1/house",
                "cli/src/test/resources/format-1/retrofits",
                "examples/block-house",
                "examples/new-house"
            })
    void everyMapHasTheReadersKeysAndEveryValueItsWordsAndRange(String name) throws IOException {
        JsonNode house = json(name);
        assertThat(schema.validate(house)).isEmpty();
        assertThat(refusal(house)).isEmpty();
        assertThat(walk(house, house, definition, "")).isGreaterThan(40);
    }

    /** Returns how many things it has compared. */
    private int walk(JsonNode house, JsonNode node, JsonNode given, String path) throws IOException {
        JsonNode rule = resolved(given, node);
        int compared = 0;
        if (node instanceof ArrayNode list && rule.has("items")) {
            for (JsonNode item : list) {
                compared += walk(house, item, rule.get("items"), path);
            }
        } else if (node instanceof ObjectNode map) {
            List<String> keys = rule.path("properties")
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .toList();
            // The keys of a section's details depend on a type that stands elsewhere in the file.
            if (!keys.isEmpty() && !path.startsWith("/details/sections/")) {
                map.put("zzzzzz", 1);
                assertThat(schema.validate(house)).as(path).isNotEmpty();
                assertThat(keys).as(path).containsExactlyInAnyOrderElementsOf(listed(refusal(house)));
                map.remove("zzzzzz");
                compared++;
            }
            for (String key : map.propertyStream().map(Map.Entry::getKey).toList()) {
                JsonNode inner = keys.isEmpty()
                        ? rule.path("additionalProperties")
                        : rule.get("properties").get(key);
                compared += walk(house, map.get(key), inner, path + "/" + key) + probe(house, map, key, inner, path);
                if (rule.path("required")
                        .valueStream()
                        .anyMatch(needed -> needed.asText().equals(key))) {
                    JsonNode value = map.remove(key);
                    assertThat(refusal(house)).as(path + " without " + key).isNotEmpty();
                    map.set(key, value);
                }
            }
        }
        return compared;
    }

    private int probe(JsonNode house, ObjectNode map, String key, JsonNode given, String path) throws IOException {
        JsonNode value = map.get(key);
        JsonNode rule = resolved(given, value);
        boolean words = rule.has("enum") && !key.equals("format");
        if (words) {
            map.set(key, new TextNode("zzzzzz"));
            assertThat(rule.get("enum")
                            .valueStream()
                            .map(JsonNode::asText)
                            .distinct()
                            .filter(word -> !word.matches("yes|no")))
                    .as(path + "/" + key)
                    .containsExactlyInAnyOrderElementsOf(listed(refusal(house)));
        } else if (rule.has("maximum")) {
            map.put(key, 1e10);
            Matcher range = RANGE.matcher(refusal(house));
            assertThat(range.find()).as(path + "/" + key).isTrue();
            assertThat(List.of(
                            rule.get("minimum").asDouble(), rule.get("maximum").asDouble()))
                    .as(path + "/" + key)
                    .containsExactly(Double.valueOf(range.group(1)), Double.valueOf(range.group(2)));
        }
        map.set(key, value);
        return words || rule.has("maximum") ? 1 : 0;
    }

    /** The branch of a rule that applies to a value. */
    private static JsonNode resolved(JsonNode rule, JsonNode value) {
        if (rule.has("$ref")) {
            return resolved(definition.at(rule.get("$ref").asText().substring(1)), value);
        }
        if (rule.has("if")) {
            boolean met = rule.at("/if/type").asText().equals("array") ? value.isArray() : value.isObject();
            return resolved(rule.get(met ? "then" : "else"), value);
        }
        if (rule.has("anyOf")) {
            return resolved(rule.get("anyOf").get(1), value);
        }
        for (JsonNode branch : rule.path("allOf")) {
            if (!branch.has("if")) {
                return resolved(branch, value);
            }
            String key = branch.at("/if/required/0").asText();
            if (branch.at("/if/properties/" + key + "/const").equals(value.get(key))) {
                return branch.get("then");
            }
        }
        return rule;
    }

    private static List<String> listed(String refusal) {
        Matcher list = LISTED.matcher(refusal);
        assertThat(list.find()).as(refusal).isTrue();
        return List.of(list.group(1).split(", ", -1));
    }

    private String refusal(JsonNode house) throws IOException {
        try {
            HouseFile file = HouseFile.read(Files.writeString(folder.resolve("house.json"), house.toString()));
            file.detailing();
            if (!house.path("retrofits").isEmpty()) {
                file.retrofits().alternatives();
                file.retrofits().search(List.of(), List.of(), Optional.empty());
            }
            return "";
        } catch (BadInput bad) {
            return bad.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1x1, 1960, en",
        "8, 2x4, 1970s, en",
        "5, 3, 1990, zh-TW",
        "2, 1x8, 1999, en",
        "8, 1x2, 2015, zh-TW",
        "3, 6x2, 2020s, en"
    })
    void aNewHouseIsValidAndRuns(String storeys, String bays, String era, String language) throws IOException {
        Path file = folder.resolve("my street/house.yaml");
        String[] words = {"new", file.toString(), "--storeys", storeys, "--bays", bays, "--era", era, "--lang", language
        };
        assertThat(Run.plain(folder, words).status()).isZero();
        assertThat(schema.validate(json(file.toString().replace(".yaml", "")))).isEmpty();
        assertThat(file.resolveSibling("house.schema.json")).exists();
        assertThat(Files.readString(file).contains("# The ")).isEqualTo(language.equals("en"));
        Verdict verdict = Evaluation.of(HouseFile.read(file).house()).verdict();
        assertThat(verdict.floors()).hasSize(Integer.parseInt(storeys));
        assertThat(verdict.governing().ap()).isPositive();

        Files.writeString(file, "mine");
        assertThat(Run.plain(folder, words).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }
}
