package pushover.assessment;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A curve that is straight between its points. A <em>place</em> on it counts points: 2.5 is halfway from the third to
 * the fourth. Places stay distinct on a vertical drop, where displacements do not.
 */
public record Curve(List<Point> points) {

    /** Ap is not straight between the corners of a curve, so its spectrum has about this many points besides. */
    private static final int SPECTRUM_POINTS = 200;

    /** A displacement in cm, and what the curve gives there: a base shear in kgf, or Ap in g. */
    public record Point(double displacement, double value) {}

    public Curve {
        points = List.copyOf(points);
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a curve needs a point");
        }
    }

    /** The value at a place of anything that is known at each point. */
    static double between(double place, IntToDoubleFunction atPoint) {
        int before = (int) place;
        double from = atPoint.applyAsDouble(before);
        return place == before ? from : from + (place - before) * (atPoint.applyAsDouble(before + 1) - from);
    }

    public Point at(double place) {
        return new Point(
                between(place, k -> points.get(k).displacement()),
                between(place, k -> points.get(k).value()));
    }

    /** The place of the last point. */
    public int end() {
        return points.size() - 1;
    }

    /** The place of the greatest value; on a plateau, of its far end. */
    public int peak() {
        double greatest = points.stream().mapToDouble(Point::value).max().orElseThrow();
        int peak = end();
        while (points.get(peak).value() < greatest - 1e-9 * abs(greatest)) {
            peak--;
        }
        return peak;
    }

    /** The part up to a place. */
    public Curve upTo(double place) {
        List<Point> kept = new ArrayList<>(points.subList(0, (int) place + 1));
        if (place > (int) place) {
            kept.add(at(place));
        }
        return new Curve(kept);
    }

    /** Every place at which the curve passes a value, in order. */
    public List<Double> crossings(double value) {
        List<Double> places = new ArrayList<>();
        for (int k = 0; k < end(); k++) {
            double from = points.get(k).value() - value;
            double to = points.get(k + 1).value() - value;
            if (from != 0 && from * to <= 0) {
                places.add(k + from / (from - to));
            }
        }
        return places;
    }

    /** The area under the curve. */
    public double area() {
        double area = 0;
        for (int k = 0; k < end(); k++) {
            area += (points.get(k).value() + points.get(k + 1).value())
                    / 2
                    * (points.get(k + 1).displacement() - points.get(k).displacement());
        }
        return area;
    }

    /**
     * The corner of the bilinear curve that has the same area and a flat top at the greatest value. Empty while the
     * curve is still elastic, that is, when the corner would lie at its end or beyond.
     */
    public Optional<Point> equalAreaCorner() {
        double top = points.get(peak()).value();
        double last = points.get(end()).displacement();
        double corner = 2 * (last - area() / top);
        return corner < last * (1 - 1e-9) ? Optional.of(new Point(corner, top)) : Optional.empty();
    }

    /** The same curve with points along its straight stretches. */
    Curve refined() {
        double step = at(end()).displacement() / SPECTRUM_POINTS;
        List<Point> all = new ArrayList<>(List.of(at(0)));
        for (int k = 0; k < end(); k++) {
            int parts = (int) max(1, Math.ceil((at(k + 1).displacement() - at(k).displacement()) / step));
            for (int part = 1; part <= parts; part++) {
                all.add(at(k + (double) part / parts));
            }
        }
        return new Curve(all);
    }
}
