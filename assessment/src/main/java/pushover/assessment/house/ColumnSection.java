package pushover.assessment.house;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;

/**
 * A column, in cm, with bars symmetric about both axes.
 *
 * @param bars all of them; the four largest stand at the corners
 * @param barsAlongX bars in each face that runs along x, corners included
 * @param tiesX the ties, with the legs that run along x; likewise {@code tiesY}
 * @param seismicHooks true for 135° hooks, false for 90°
 * @param cover clear, to the ties
 */
public record ColumnSection(
        double sizeX,
        double sizeY,
        List<Bar> bars,
        int barsAlongX,
        SpacedBars tiesX,
        SpacedBars tiesY,
        boolean seismicHooks,
        double cover,
        Details details) {

    /** Strips into which a circle is cut. */
    private static final int STRIPS = 12;

    /**
     * What old columns differ in.
     *
     * @param round true if both sizes are a diameter, and the bars stand evenly on a circle within round hoops
     * @param lap the length over which the bars are lapped above each floor, cm; infinite if they run through
     * @param tiedJoint whether the joint at its head has ties
     */
    public record Details(boolean round, double lap, boolean tiedJoint) {
        public static final Details PLAIN = new Details(false, Double.POSITIVE_INFINITY, false);
    }

    public ColumnSection {
        bars = bars.stream().sorted(Comparator.comparing(Bar::size).reversed()).toList();
        if (bars.size() < 4 || bars.size() % 2 != 0 || barsAlongX < 2 || barsAlongX > bars.size() / 2) {
            throw new IllegalArgumentException(
                    "a column needs an even number of bars, four or more, with one in each corner");
        }
        int alongY = bars.size() / 2 + 2 - barsAlongX;
        double largest = bars.get(0).size().diameter();
        double inset = cover + tiesX.bar().size().diameter() + largest / 2;
        double gap = (details.round()
                        ? (sizeX - 2 * inset) * Math.sin(Math.PI / bars.size())
                        : min((sizeX - 2 * inset) / (barsAlongX - 1), (sizeY - 2 * inset) / (alongY - 1)))
                - largest;
        if (details.round() && sizeX != sizeY) {
            throw new IllegalArgumentException("a round column has one size");
        }
        if (gap < max(2.5, largest) - 1e-9) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the bars do not fit: %d by %d leaves %.1f cm between them, and %.1f cm is needed",
                    barsAlongX,
                    alongY,
                    gap,
                    max(2.5, largest)));
        }
    }

    /** A rectangular column whose bars run through. */
    public ColumnSection(
            double sizeX,
            double sizeY,
            List<Bar> bars,
            int barsAlongX,
            SpacedBars tiesX,
            SpacedBars tiesY,
            boolean seismicHooks,
            double cover) {
        this(sizeX, sizeY, bars, barsAlongX, tiesX, tiesY, seismicHooks, cover, Details.PLAIN);
    }

    /** In cm². */
    public double area() {
        return sizeX * sizeY * (details.round() ? Math.PI / 4 : 1);
    }

    /** The column as it bends along an axis, over a clear height in cm and under a load in kgf. */
    public Column bent(Axis axis, Concrete concrete, double height, double load) {
        SpacedBars ties = ties(axis);
        return new Column(
                section(axis, concrete),
                details.round() ? new SpacedBars(ties.bar(), ties.spacing(), ties.legs(), Math.PI / 4) : ties,
                cover,
                seismicHooks,
                height,
                load,
                Column.Casing.NONE,
                new Column.Details(details.round(), bars.get(0).size().diameter(), details.lap(), true));
    }

    /** The number of bars along x that spaces {@code count} bars most evenly; {@code inset} is to their centres. */
    public static int evenLayout(double sizeX, double sizeY, int count, double inset) {
        int best = 2;
        double least = Double.POSITIVE_INFINITY;
        for (int alongX = 2; alongX <= count / 2; alongX++) {
            double widest = max((sizeX - 2 * inset) / (alongX - 1), (sizeY - 2 * inset) / (count / 2.0 + 1 - alongX));
            if (widest <= least) {
                least = widest;
                best = alongX;
            }
        }
        return best;
    }

    public double size(Axis axis) {
        return axis == Axis.X ? sizeX : sizeY;
    }

    /** Bars in each face that runs along an axis, corners included. */
    public int barsAlong(Axis axis) {
        return axis == Axis.X ? barsAlongX : bars.size() / 2 + 2 - barsAlongX;
    }

    public SpacedBars ties(Axis axis) {
        return axis == Axis.X ? tiesX : tiesY;
    }

    /** The section for a push along an axis. Bars of mixed sizes are averaged among the corners, and among the rest. */
    public Section section(Axis axis, Concrete concrete) {
        double depth = size(axis);
        double inset =
                cover + tiesX.bar().size().diameter() + bars.get(0).size().diameter() / 2;
        if (details.round()) {
            return circle(concrete, inset);
        }
        int rows = barsAlong(axis);
        List<Section.Layer> layers = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double at = inset + (depth - 2 * inset) * row / (rows - 1);
            boolean face = row == 0 || row == rows - 1;
            if (face) {
                layers.add(average(at, 2, bars.subList(0, 4)));
            }
            int others = face ? barsAlong(axis.other()) - 2 : 2;
            if (others > 0) {
                layers.add(average(at, others, bars.subList(4, bars.size())));
            }
        }
        return Section.rectangle(concrete, size(axis.other()), depth, layers);
    }

    private Section circle(Concrete concrete, double inset) {
        double r = sizeX / 2;
        DoubleUnaryOperator areaTo = depth ->
                r * r * Math.acos(max(-1, 1 - depth / r)) - (r - depth) * sqrt(max(0, depth * (2 * r - depth)));
        double step = sizeX / STRIPS;
        return new Section(
                concrete,
                IntStream.range(0, STRIPS)
                        .mapToObj(k -> new Section.Strip(
                                k * step,
                                (k + 1) * step,
                                (areaTo.applyAsDouble((k + 1) * step) - areaTo.applyAsDouble(k * step)) / step))
                        .toList(),
                IntStream.range(0, bars.size())
                        .mapToObj(k -> average(r - (r - inset) * Math.cos(2 * Math.PI * k / bars.size()), 1, bars))
                        .toList());
    }

    private static Section.Layer average(double depth, int count, List<Bar> from) {
        double area = 0;
        double force = 0;
        for (Bar bar : from) {
            area += bar.size().area();
            force += bar.size().area() * bar.fy();
        }
        return new Section.Layer(depth, count * area / from.size(), force / area);
    }
}
