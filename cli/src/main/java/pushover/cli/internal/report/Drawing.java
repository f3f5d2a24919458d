package pushover.cli.internal.report;

import java.util.List;

/**
 * A line drawing, in the coordinates of SVG.
 *
 * @param view its viewBox
 * @param wide whether it needs a whole row of the page
 */
public record Drawing(String caption, String view, boolean wide, List<Shape> shapes, List<Label> labels) {
    /** {@code style} is a class of report.css. */
    public record Shape(String style, String path) {}

    /** Text whose middle is at a height; {@code style} says whether it starts, is centred or ends there. */
    public record Label(String style, String x, String y, String size, String text) {}

    Drawing captioned(String other) {
        return new Drawing(other, view, wide, shapes, labels);
    }
}
