package pushover.assessment.check;

import java.util.Map;

/** The details of one thing, by its name in the file. Each value has the type of its {@link Detail.Kind}. */
public record Details(String name, Map<Detail, Object> values) {
    public static final Details NONE = new Details("", Map.of());

    public Details {
        values = Map.copyOf(values);
    }
}
