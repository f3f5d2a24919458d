package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pushover.solver.Vector;

/**
 * A floor, or an area that only carries load.
 *
 * @param shell empty if it has no section
 */
record Deck(Entry assign, int level, Optional<Shell> shell, List<Vector> corners) {
    /** The side of the cells into which a floor is cut, cm; a floor has from 12 to 48 of them each way. */
    private static final double CELL = 25;

    /** Some area of a floor, in cm², that bears on a span, at a share of that span's length. */
    record Bearing(Span span, double area, double share) {}

    /** In plan, cm². */
    double area() {
        return abs(IntStream.range(0, corners.size())
                        .mapToDouble(k -> corners.get(k)
                                .cross(corners.get((k + 1) % corners.size()))
                                .z())
                        .sum())
                / 2;
    }

    DoubleSummaryStatistics extent(int axis) {
        return corners.stream().mapToDouble(corner -> corner.get(axis)).summaryStatistics();
    }

    /** Whether a point lies within it or on its edge, in plan. */
    boolean covers(Vector point, double edge) {
        boolean inside = false;
        for (int k = 0; k < corners.size(); k++) {
            Vector a = flat(corners.get(k));
            Vector b = flat(corners.get((k + 1) % corners.size()));
            if (edge > 0 && !a.equals(b) && new Segment(a, b).distance(flat(point)) < edge) {
                return true;
            }
            inside ^= a.y() > point.y() != b.y() > point.y()
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
        }
        return inside;
    }

    /**
     * Each part of the floor goes to its nearest support, which for a rectangle is the rule of 45°. A floor that spans
     * one way looks only along its span.
     */
    List<Bearing> bearings(List<Span> supports, List<Deck> openings) {
        double angle = Math.toRadians(assign.number("ANG", 0));
        Vector way = new Vector(Math.cos(angle), Math.sin(angle), 0);
        boolean oneWay = shell.filter(Shell::oneWay).isPresent();
        List<Vector> cells = cells();
        List<Segment> lines = supports.stream()
                .map(span -> new Segment(flat(span.i().at()), flat(span.j().at())))
                .toList();
        double[][] sums = new double[supports.size()][2];
        for (Vector cell : cells) {
            if (openings.stream().noneMatch(opening -> opening.covers(cell, 0))) {
                double[] distances = lines.stream()
                        .mapToDouble(line -> distance(line, cell, oneWay ? way : null))
                        .toArray();
                double least = Arrays.stream(distances).min().orElseThrow();
                int[] nearest = IntStream.range(0, distances.length)
                        .filter(k -> distances[k] <= least + 1e-6)
                        .toArray();
                for (int k : nearest) {
                    sums[k][0] += 1.0 / nearest.length;
                    sums[k][1] += lines.get(k).share(cell) / nearest.length;
                }
            }
        }
        return IntStream.range(0, sums.length)
                .filter(k -> sums[k][0] > 0)
                .mapToObj(
                        k -> new Bearing(supports.get(k), sums[k][0] * area() / cells.size(), sums[k][1] / sums[k][0]))
                .toList();
    }

    /** What is not in the line of a one-way span comes after all that is. */
    private static double distance(Segment line, Vector cell, @Nullable Vector way) {
        if (way == null) {
            return line.distance(cell);
        }
        double[] shares = line.crossing(new Segment(cell, cell.plus(way)));
        return shares[0] >= 0 && shares[0] <= 1 ? abs(shares[1]) : 1e6 + line.distance(cell);
    }

    private List<Vector> cells() {
        DoubleSummaryStatistics x = extent(0);
        DoubleSummaryStatistics y = extent(1);
        int across = 2 * (int) max(6, min(24, (x.getMax() - x.getMin()) / CELL / 2));
        int along = 2 * (int) max(6, min(24, (y.getMax() - y.getMin()) / CELL / 2));
        List<Vector> cells = IntStream.range(0, across * along)
                .mapToObj(k -> {
                    int row = k / across;
                    return new Vector(
                            x.getMin() + (k % across + 0.5) / across * (x.getMax() - x.getMin()),
                            y.getMin() + (row + 0.5) / along * (y.getMax() - y.getMin()),
                            0);
                })
                .filter(cell -> covers(cell, 0))
                .toList();
        return cells.isEmpty() ? corners.stream().map(Deck::flat).toList() : cells;
    }

    private static Vector flat(Vector point) {
        return new Vector(point.x(), point.y(), 0);
    }
}
