package pushover.cli.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pushover.cli.internal.read.Tree;

/** A JSON object, built key by key. Values are text, numbers, booleans, lists, objects or optionals; empty is null. */
public final class Json {
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** A document that was read, with each value as text. */
    public static Object of(Tree tree) {
        if (tree instanceof Tree.Pairs map) {
            Json json = new Json();
            map.pairs().forEach(pair -> json.put(pair.key(), of(pair.value())));
            return json;
        }
        return tree instanceof Tree.Items list
                ? list.items().stream().map(Json::of).toList()
                : ((Tree.Text) tree).text();
    }

    static Json of(Map<String, Object> values) {
        Json json = new Json();
        values.forEach(json::put);
        return json;
    }

    public Json put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    Json putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    /** The text, with a line for each key of a large object and each item of a list of objects. */
    public String text() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(new Lines());
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> entry : object.values.entrySet()) {
                out.writeFieldName(entry.getKey());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof OptionalDouble optional) {
            write(out, optional.orElse(Double.NaN));
        } else if (value instanceof Optional<?> optional) {
            write(out, optional.isPresent() ? optional.get() : Double.NaN);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }

    /** Breaks lines between the keys of the outermost objects, and between the items of lists of lists or objects. */
    private static final class Lines extends com.fasterxml.jackson.core.util.MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            int depth = out.getOutputContext().getNestingDepth();
            boolean inList = out.getOutputContext().getParent().inArray();
            out.writeRaw(inList ? "\n" + " ".repeat(depth) + "{" : "{");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(out.getOutputContext().getNestingDepth() == 1 ? ",\n " : ", ");
        }
    }
}
