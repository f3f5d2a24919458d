package pushover.hinges;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The strength of a rigid-plastic hinge against its plastic deformation, as magnitudes, for each sense.
 *
 * <p>Each side starts at zero deformation, is linear between its points and constant after the last. Two points at one
 * deformation make a sudden drop.
 */
public record Backbone(List<Point> positive, List<Point> negative) {

    /** A corner: plastic deformation in rad or cm, and force in kgf·cm or kgf. */
    public record Point(double deformation, double force) {}

    public Backbone {
        positive = checked("positive", positive);
        negative = checked("negative", negative);
    }

    public static Backbone symmetric(List<Point> side) {
        return new Backbone(side, side);
    }

    /** One side from pairs of deformation and force. */
    public static List<Point> points(double... pairs) {
        if (pairs.length % 2 != 0) {
            throw new IllegalArgumentException("give a force for every deformation");
        }
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < pairs.length; k += 2) {
            points.add(new Point(pairs[k], pairs[k + 1]));
        }
        return List.copyOf(points);
    }

    /** The positive side for a sense above zero, otherwise the negative. */
    public List<Point> side(int sense) {
        return sense > 0 ? positive : negative;
    }

    /** The same hinge with its senses exchanged. */
    public Backbone swapped() {
        return new Backbone(negative, positive);
    }

    /** The greatest strength in one sense. */
    public double peak(int sense) {
        double peak = 0;
        for (Point point : side(sense)) {
            peak = max(peak, point.force());
        }
        return peak;
    }

    /** The last point of a side at which its strength is greatest. */
    public static Point lastPeak(List<Point> side) {
        return side.stream()
                .reduce((one, later) -> later.force() >= one.force() ? later : one)
                .orElseThrow();
    }

    /** The same hinge with every force, and every deformation, multiplied. */
    public Backbone scaled(double force, double deformation) {
        UnaryOperator<List<Point>> scale = side -> side.stream()
                .map(point -> new Point(deformation * point.deformation(), force * point.force()))
                .toList();
        return new Backbone(scale.apply(positive), scale.apply(negative));
    }

    private static List<Point> checked(String name, List<Point> side) {
        if (side.isEmpty() || side.get(0).deformation() != 0) {
            throw new IllegalArgumentException("the " + name + " side must start at zero plastic deformation");
        }
        double last = 0;
        for (Point point : side) {
            if (!(point.force() >= 0 && Double.isFinite(point.force()))) {
                throw new IllegalArgumentException("the " + name + " side has the force " + point.force()
                        + "; strengths are magnitudes, zero or above, on both sides");
            }
            if (!(point.deformation() >= last && Double.isFinite(point.deformation()))) {
                throw new IllegalArgumentException("the " + name + " side goes back to the deformation "
                        + point.deformation() + "; deformations are magnitudes and must not decrease");
            }
            last = point.deformation();
        }
        return List.copyOf(side);
    }
}
