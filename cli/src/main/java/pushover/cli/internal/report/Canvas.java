package pushover.cli.internal.report;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pushover.cli.internal.text.TextTable;

/** Gathers a drawing, in cm with y upwards. What comes later lies on top. */
final class Canvas {
    /** The height of its text. */
    final double text;

    private final boolean wide;
    private final Set<Drawing.Shape> shapes = new LinkedHashSet<>();
    private final List<Drawing.Label> labels = new ArrayList<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    /** For a subject of about this size. */
    Canvas(double width, double height) {
        wide = width > 2.2 * height && width > 1000;
        text = wide ? min(width / 55, 120) : max(width, height) / 20;
    }

    void rectangle(String style, double x0, double y0, double x1, double y1) {
        path(style, true, x0, y0, x1, y0, x1, y1, x0, y1);
    }

    void line(String style, double... xy) {
        path(style, false, xy);
    }

    void circle(String style, double x, double y, double radius) {
        String arc = "a" + number(radius) + " " + number(radius) + " 0 1 0 ";
        cover(x + radius, y + radius);
        put(new Drawing.Shape(
                style,
                "M" + cover(x - radius, y) + arc + number(2 * radius) + " 0" + arc + number(-2 * radius) + " 0"));
    }

    /** {@code side} is -1 for text that ends at the point, 0 for centred, and 1 for text that starts there. */
    void label(String style, double x, double y, int side, String words) {
        double width = 0.6 * text * TextTable.width(words);
        cover(x + (side - 1) * width / 2, y - 0.7 * text);
        cover(x + (side + 1) * width / 2, y + 0.7 * text);
        labels.add(new Drawing.Label(
                (style + (side < 0 ? " end" : side > 0 ? " start" : "")).strip(),
                number(x),
                number(-y),
                number(text),
                words));
    }

    Drawing done(String caption) {
        double margin = text / 3;
        String view = number(xs.getMin() - margin) + " " + number(-ys.getMax() - margin) + " "
                + number(xs.getMax() - xs.getMin() + 2 * margin) + " " + number(ys.getMax() - ys.getMin() + 2 * margin);
        return new Drawing(caption, view, wide, List.copyOf(shapes), List.copyOf(labels));
    }

    void path(String style, boolean closed, double... xy) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < xy.length; k += 2) {
            path.append(k == 0 ? 'M' : ' ').append(cover(xy[k], xy[k + 1]));
        }
        put(new Drawing.Shape(style, closed ? path + "z" : path.toString()));
    }

    /** Of two alike, only the upper shows. */
    private void put(Drawing.Shape shape) {
        shapes.remove(shape);
        shapes.add(shape);
    }

    private String cover(double x, double y) {
        xs.accept(x);
        ys.accept(y);
        return number(x) + " " + number(-y);
    }

    /** To the millimetre. */
    static String number(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
