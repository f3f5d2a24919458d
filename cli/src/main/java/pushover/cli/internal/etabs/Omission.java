package pushover.cli.internal.etabs;

import java.util.List;

/**
 * Something in a model that is not analysed as ETABS would.
 *
 * @param name its words in the file
 * @param effect what is done instead
 */
public record Omission(String name, String effect, List<Integer> lines) {
    static final String LEFT_OUT = "it is not supported, and is left out";

    /** As a warning. */
    public String text() {
        return "line " + lines.get(0) + ", " + name + ": " + effect
                + (lines.size() > 1 ? " (and " + (lines.size() - 1) + " more like it)" : "");
    }
}
