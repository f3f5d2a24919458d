package pushover.assessment.retrofit;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pushover.assessment.house.Axis;
import pushover.assessment.internal.ColumnBuild;
import pushover.assessment.internal.Job;
import pushover.assessment.internal.Technique;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.Section;
import pushover.hinges.SpacedBars;

/**
 * A concrete jacket whose bars pass through the floors: one larger column (retrofit guideline 5.4.2).
 *
 * @param thickness on each face, cm
 * @param bars a multiple of four of each size; they stand at the corners, clear of the beams
 * @param ties with 135° hooks
 * @param cover clear, to the ties, cm
 */
public record RcJacket(double thickness, List<Bar> bars, SpacedBars ties, Concrete concrete, double cover)
        implements Technique.OnColumn {
    /** On the shear strength, for the joint between the two concretes (Eurocode 8-3, recalled). */
    private static final double JOINT = 0.9;

    /** A bar's distances from the column's axis, cm. It stands for one in each quarter. */
    private record Placed(Bar bar, double x, double y) {}

    public RcJacket {
        bars = bars.stream().sorted(Comparator.comparing(Bar::size).reversed()).toList();
        for (int k = 0; k < max(1, bars.size()); k += 4) {
            if (k + 3 >= bars.size() || !bars.get(k).equals(bars.get(k + 3))) {
                throw new IllegalArgumentException(
                        "the bars stand in four like corners, so each size needs a multiple of four");
            }
        }
        if (thickness
                < cover + ties.bar().size().diameter() + bars.get(0).size().diameter()) {
            throw new IllegalArgumentException("the cover, ties and bars do not fit in the jacket's thickness");
        }
    }

    @Override
    public String name() {
        return "rc-jacket";
    }

    @Override
    public void carryOut(Job job) {
        ColumnBuild column = job.column();
        column.requireUntouched(job);
        double oldArea = column.outline(Axis.X) * column.outline(Axis.Y);
        job.takeoff().area(Item.SURFACE, column.perimeter() * job.height());
        double x = column.outline(Axis.X) + 2 * thickness;
        double y = column.outline(Axis.Y) + 2 * thickness;
        // Eurocode 8 lets the jacket's concrete stand for the whole; a weaker core is counted here for what it is.
        Concrete whole = concrete.blended(column.concrete(), oldArea / (x * y));
        List<Placed> placed = place(job, x, y);
        column.enlarge(thickness, whole);
        column.recage(
                name(),
                bars,
                2
                        * (int) placed.stream()
                                .filter(one -> one.y() == placed.get(0).y())
                                .count(),
                2
                        * (int) placed.stream()
                                .filter(one -> one.x() == placed.get(0).x())
                                .count());
        column.weigh(job.takeoff().concrete((x * y - oldArea) * job.height()));
        column.show(job, 0, job.height());
        placed.forEach(one -> IntStream.range(0, 4)
                .forEach(k -> column.showBar(
                        job,
                        k % 2 == 0 ? one.x() : -one.x(),
                        k < 2 ? one.y() : -one.y(),
                        one.bar().size().diameter())));
        job.takeoff().area(Item.FORMWORK, column.perimeter() * job.height());
        job.takeoff().rebar(bars, job.height());
        job.takeoff().rebar(ties, (x + y - 4 * cover) * job.height());
        job.passThroughFloors();
        column.then((bent, axis, sheet) -> {
            double depth = axis == Axis.X ? x : y;
            List<Section.Layer> layers = new ArrayList<>();
            bent.section()
                    .layers()
                    .forEach(old -> layers.add(new Section.Layer(old.depth() + thickness, old.area(), old.fy())));
            for (Placed one : placed) {
                for (int side = -1; side <= 1; side += 2) {
                    layers.add(new Section.Layer(
                            depth / 2 + side * (axis == Axis.X ? one.x() : one.y()),
                            2 * one.bar().size().area(),
                            one.bar().fy()));
                }
            }
            sheet.note(
                    "Jacketed: one section with the old and new bars, the new ties alone, and f'c averaged by area.");
            return new Column(
                    Section.rectangle(whole, x * y / depth, depth, layers),
                    ties,
                    cover,
                    true,
                    bent.clearHeight(),
                    bent.axialLoad(),
                    new Column.Casing(0, 0, JOINT));
        });
    }

    /** From each corner along the two faces in turn, as far as the beams allow. */
    private List<Placed> place(Job job, double x, double y) {
        double diameter = bars.get(0).size().diameter();
        double inset = cover + ties.bar().size().diameter() + diameter / 2;
        double pitch = diameter + max(4, 1.5 * diameter);
        double cornerX = x / 2 - inset;
        double cornerY = y / 2 - inset;
        double clearX = (job.beamWidth(Axis.Y) + diameter) / 2;
        double clearY = (job.beamWidth(Axis.X) + diameter) / 2;
        List<double[]> places = new ArrayList<>();
        if (cornerX >= clearX && cornerY >= clearY) {
            places.add(new double[] {cornerX, cornerY});
            for (int k = 1; k < bars.size(); k++) {
                if (cornerX - k * pitch >= max(clearX, pitch / 2)) {
                    places.add(new double[] {cornerX - k * pitch, cornerY});
                }
                if (cornerY - k * pitch >= max(clearY, pitch / 2)) {
                    places.add(new double[] {cornerX, cornerY - k * pitch});
                }
            }
        }
        if (4 * places.size() < bars.size()) {
            throw job.refuse(
                    "has room for " + 4 * places.size() + " bars to pass the beams",
                    "Use fewer and larger bars, a thicker jacket, or `through: false`");
        }
        List<Placed> placed = new ArrayList<>();
        for (int k = 0; 4 * k < bars.size(); k++) {
            placed.add(new Placed(bars.get(4 * k), places.get(k)[0], places.get(k)[1]));
        }
        return placed;
    }
}
