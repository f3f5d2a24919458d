package pushover.cli.internal.read;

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
import pushover.cli.internal.text.Resources;

/** Parses a file, as JSON if its name says so and otherwise as YAML. */
public final class Documents {

    private final Faults faults;
    private int values;

    private Documents(Faults faults) {
        this.faults = faults;
    }

    public static Tree parse(Path file, Faults faults) {
        String text = TextFile.read(file, faults, false).text();

        return isJson(file) ? new Documents(faults).json(text) : YamlTree.of(text, faults);
    }

    static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /** A YAML file of our own. */
    static Tree resource(String name, Faults faults) {
        return YamlTree.of(Resources.text(Documents.class, name), faults);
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
        Ceilings.require(depth, Ceilings.DEPTH, "levels of nesting", line, faults);
        Ceilings.require(++values, Ceilings.VALUES, "values", line, faults);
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
}
