package pushover.cli.internal.write;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import pushover.assessment.Curve;

/** One set of axes in the project's style, to which lines and marks are added. */
final class Plot {
    /** Okabe and Ito's, which colour-blind readers can tell apart. */
    static final List<Color> COLOURS = IntStream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
            .mapToObj(Color::new)
            .toList();

    final XYPlot plot;
    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

    private final List<String> names = new ArrayList<>();

    Plot(String across, ValueAxis up) {
        renderer.setLegendItemLabelGenerator((dataset, series) -> names.get(series));
        plot = new XYPlot(data, axis(across), up, renderer);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        renderer.setLegendLine(new java.awt.geom.Line2D.Double(-12, 0, 12, 0));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
    }

    static NumberAxis axis(String label) {
        return styled(new NumberAxis(label));
    }

    static NumberAxis logAxis(String label) {
        return styled(new LogarithmicAxis(label));
    }

    private static NumberAxis styled(NumberAxis axis) {
        axis.setLabelFont(Picture.font(Font.PLAIN, 15));
        axis.setTickLabelFont(Picture.font(Font.PLAIN, 14));
        axis.setUpperMargin(0.08);
        return axis;
    }

    /** Each name once, with the lines before the marks. */
    static LegendItemCollection legend(List<Plot> plots) {
        Map<String, LegendItem> named = new LinkedHashMap<>();
        for (Plot one : plots) {
            LegendItemCollection items = one.plot.getLegendItems();
            IntStream.range(0, items.getItemCount())
                    .mapToObj(items::get)
                    .forEach(item -> named.putIfAbsent(item.getLabel(), item));
        }
        LegendItemCollection once = new LegendItemCollection();
        named.values().stream()
                .sorted(Comparator.comparing(LegendItem::isShapeVisible))
                .forEach(once::add);
        return once;
    }

    /** Text below a point and to its right, or else above it and to its left. */
    void label(String text, Curve.Point at, boolean left) {
        XYTextAnnotation note = new XYTextAnnotation(left ? text + "  " : "  " + text, at.displacement(), at.value());
        note.setFont(Picture.font(Font.PLAIN, 14));
        note.setTextAnchor(left ? TextAnchor.BOTTOM_RIGHT : TextAnchor.TOP_LEFT);
        plot.addAnnotation(note);
    }

    /** Shades the space between two lines. */
    void band(List<Curve.Point> low, List<Curve.Point> high) {
        List<Curve.Point> round = new ArrayList<>(high);
        Collections.reverse(round);
        round.addAll(low);
        renderer.addAnnotation(
                new XYPolygonAnnotation(
                        round.stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.displacement(), point.value()))
                                .toArray(),
                        null,
                        null,
                        new Color(0xCFE5F3)),
                Layer.BACKGROUND);
    }

    /** A line; {@code dash} is the length of its dashes, or zero. An unnamed one stays out of the legend. */
    void line(String name, List<Curve.Point> points, Color colour, float width, float dash) {
        int series = add(name, points, colour);
        renderer.setSeriesShapesVisible(series, false);
        renderer.setSeriesStroke(
                series,
                new BasicStroke(
                        width,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dash > 0 ? new float[] {dash, dash * 0.6f} : null,
                        0));
    }

    void marks(String name, List<Curve.Point> points, Shape shape, Color fill) {
        int series = add(name, points, Color.BLACK);
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShape(series, shape);
        renderer.setSeriesFillPaint(series, fill);
    }

    private int add(String name, List<Curve.Point> points, Color colour) {
        int index = data.getSeriesCount();
        // Keyed by place, for a user may give an alternative the name of one of our marks.
        XYSeries series = new XYSeries(index, false, true);
        names.add(name);
        points.forEach(point -> series.add(point.displacement(), point.value(), false));
        data.addSeries(series);
        renderer.setSeriesPaint(index, colour);
        renderer.setSeriesVisibleInLegend(index, !name.isEmpty() && !points.isEmpty());
        return index;
    }
}
