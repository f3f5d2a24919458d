package pushover.cli.internal.read;

import static java.lang.Math.min;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import pushover.cli.internal.text.Resources;

/** Parses a file, as JSON if its name says so and otherwise as YAML. */
public final class Documents {

    private static final int DEEPEST = 30;
    private static final int MOST_VALUES = 1_000_000;
    private static final Pattern BARE_BAR = Pattern.compile("[:\\[,-]\\s+#\\d+\\s*@");

    private final Faults faults;
    private int values;

    private Documents(Faults faults) {
        this.faults = faults;
    }

    public static Tree parse(Path file, Faults faults) {
        String text = TextFile.read(file, faults, false).text();
        Documents documents = new Documents(faults);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? documents.json(text) : documents.yaml(text);
    }

    static Tree ofYaml(String text, Faults faults) {
        return new Documents(faults).yaml(text);
    }

    /** A YAML file of our own. */
    static Tree resource(String name, Faults faults) {
        return ofYaml(Resources.text(Documents.class, name), faults);
    }

    private Tree yaml(String text) {
        try {
            Optional<Node> root = new Compose(LoadSettings.builder().build()).composeString(text);
            return tree(
                    root.orElseThrow(() -> faults.fatal(1, "the file is empty", "Start from one of the examples")), 0);
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            List<String> lines = text.lines().toList();
            for (int k = 0; k < min(line, lines.size()); k++) {
                if (BARE_BAR.matcher(lines.get(k)).find()) {
                    throw faults.fatal(
                            k + 1,
                            "YAML takes # after a space for a comment",
                            "Quote the bars, as in \"#3@15\", or write D10@15");
                }
            }
            String since = e.getContextMark()
                    .map(mark -> " (in what begins on line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw faults.fatal(
                    line,
                    "this is not valid YAML: " + e.getProblem() + since,
                    "Check the brackets and commas, and indent with spaces");
        } catch (YamlEngineException e) {
            throw faults.fatal(1, "this is not valid YAML: " + e.getMessage(), "Save it as plain text");
        } catch (StackOverflowError e) {
            throw tooDeep(1);
        }
    }

    private Tree tree(Node node, int depth) {
        int line = line(node);
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw tooDeep(line);
        }
        if (node instanceof SequenceNode list) {
            return new Tree.Items(
                    line,
                    list.getValue().stream().map(item -> tree(item, depth + 1)).toList());
        }
        if (node instanceof MappingNode map) {
            List<Tree.Pair> pairs = new ArrayList<>();
            for (NodeTuple tuple : map.getValue()) {
                String key = tuple.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
                pairs.add(new Tree.Pair(line(tuple.getKeyNode()), key.strip(), tree(tuple.getValueNode(), depth + 1)));
            }
            return new Tree.Pairs(line, pairs);
        }
        return new Tree.Text(line, ((ScalarNode) node).getValue().strip());
    }

    private static int line(Node node) {
        return node.getStartMark().map(Mark::getLine).orElse(0) + 1;
    }

    private Tree json(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                throw faults.fatal(1, "the file is empty", "Start from one of the examples");
            }
            Tree tree = tree(parser, 0);
            if (parser.nextToken() != null) {
                throw faults.fatal(
                        parser.currentLocation().getLineNr(),
                        "more follows the end of the document",
                        "Keep one document in a file");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw faults.fatal(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "this is not valid JSON: "
                            + e.getOriginalMessage()
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                                    .replaceFirst(": (enable|maybe) .*", ""),
                    "Check the brackets, commas and quotes");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Tree tree(JsonParser parser, int depth) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (depth > DEEPEST) {
            throw tooDeep(line);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Tree> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(parser, depth + 1));
            }
            return new Tree.Items(line, items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<Tree.Pair> pairs = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                int at = parser.currentTokenLocation().getLineNr();
                String key = parser.currentName().strip();
                parser.nextToken();
                pairs.add(new Tree.Pair(at, key, tree(parser, depth + 1)));
            }
            return new Tree.Pairs(line, pairs);
        }
        return new Tree.Text(
                line,
                parser.currentToken() == JsonToken.VALUE_NULL
                        ? ""
                        : parser.getText().strip());
    }

    private BadInput tooDeep(int line) {
        return faults.fatal(
                line, "the document nests or repeats itself far beyond any house", "Check its brackets and aliases");
    }
}
