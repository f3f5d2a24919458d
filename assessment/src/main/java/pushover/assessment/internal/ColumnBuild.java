package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Solid;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Panel;
import pushover.hinges.Sheet;
import pushover.solver.Member;

/** A column with whatever has been put round it. Lengths are in cm. */
public final class ColumnBuild {
    /** A change to the column as it bends along an axis, made once its height and load are known. */
    public interface Step {
        Column apply(Column bent, Axis axis, Sheet sheet);
    }

    /** A change to its hinges. The positive side of the moment that comes back compresses the greater coordinate. */
    public interface Finish {
        Column.Hinges apply(Column bent, Column.Hinges hinges, Sheet sheet);
    }

    final PlacedColumn placed;

    /** The method that added the whole column, or empty. */
    final String addedBy;

    /** The method whose ties and bars are the outer ones, or empty; those bars; and their number along x and y. */
    String detailed;

    List<Bar> bars;
    List<Integer> faces;

    private final double[] size;
    private final double[] outline;
    private final double[][] wings = new double[2][2];
    private final double[] stiffening = {1, 1};
    private final List<Step> steps = new ArrayList<>();
    private final Map<Axis, Finish> finishes = new EnumMap<>(Axis.class);
    private Concrete concrete;
    private double weight;
    private boolean cased;

    ColumnBuild(PlacedColumn placed, String addedBy) {
        this.placed = placed;
        this.addedBy = addedBy;
        concrete = placed.concrete();
        detailed = addedBy;
        bars = placed.section().bars();
        faces = List.of(placed.section().barsAlong(Axis.X), placed.section().barsAlong(Axis.Y));
        size = new double[] {placed.section().sizeX(), placed.section().sizeY()};
        outline = size.clone();
    }

    /** Refuses a gap at the end of a jacket that would close as the frame sways. */
    public static void requireGap(double gap) {
        if (!(gap >= 3)) {
            throw new IllegalArgumentException(
                    "the retrofit guideline forbids a gap under 3 cm, which would close as the frame sways (5.2.1)");
        }
    }

    /** The column inside hoops of this force per height, kgf/cm, which cross a crack at 45°. */
    public static Column hooped(Column bent, double force, boolean confines, Sheet sheet) {
        double shear = sheet.put(
                "Vj", force * 0.8 * bent.section().depth(), "kgf", "force of the casing per height x d", "ACI 440.2R");
        return bent.cased(shear, confines ? force : 0);
    }

    public Concrete concrete() {
        return concrete;
    }

    /** Its overall size along an axis, without wings. */
    public double outline(Axis axis) {
        return outline[index(axis)];
    }

    public double perimeter() {
        return 2 * (outline[0] + outline[1]);
    }

    public void then(Step step) {
        steps.add(step);
    }

    public void finish(Axis axis, Finish finish) {
        finishes.put(axis, finish);
    }

    /** Adds a weight, kgf. */
    public void weigh(double added) {
        weight += added;
    }

    public void requireUntouched(Job job) {
        if (cased || !finishes.isEmpty() || size[0] != placed.section().sizeX()) {
            throw job.refuse("cannot go over the work that is already there", "Put it first, or leave out `add`");
        }
    }

    /** Makes it larger on every face, as one section. */
    public void enlarge(double thickness, Concrete whole) {
        for (int k = 0; k < 2; k++) {
            size[k] += 2 * thickness;
            outline[k] = size[k];
        }
        concrete = whole;
    }

    /** Notes the bars of a jacket, of which so many stand in each face along x and along y. */
    public void recage(String method, List<Bar> outer, int alongX, int alongY) {
        detailed = method;
        bars = outer;
        faces = List.of(alongX, alongY);
    }

    /** Closes a casing round it, for which any wall against it must be slotted. */
    public void encase(Job job, double thickness, double gap) {
        job.slotWalls();
        coat(job, thickness, gap);
    }

    /** Puts a casing on it that does not bend with it at its ends. */
    public void coat(Job job, double thickness, double gap) {
        if (cased || !finishes.isEmpty()) {
            throw job.refuse("cannot go over the work that is already there", "Put it first, or leave out `add`");
        }
        cased = true;
        Arrays.setAll(outline, k -> outline[k] + 2 * thickness);
        show(job, gap, job.clearHeight() - gap);
    }

    /** Draws one of a jacket's bars, at distances from the column's axis. */
    public void showBar(Job job, double x, double y, double diameter) {
        Solid.Box at =
                Solid.Box.at(job.layout.grid, placed.at(), diameter, diameter, job.floor(), job.floor() + job.height());
        job.show(Solid.Kind.BAR, new Solid.Box(at.x0() + x, at.x1() + x, at.y0() + y, at.y1() + y, at.z0(), at.z1()));
    }

    /** Draws its outline between two heights above the floor. */
    public void show(Job job, double from, double to) {
        job.show(
                Solid.Kind.CASING,
                Solid.Box.at(
                        job.layout.grid, placed.at(), outline[0], outline[1], job.floor() + from, job.floor() + to));
    }

    /**
     * Adds a rigidity EI, kgf·cm², except near the ends: a casing that stops there takes a depth of the column to pick
     * up its share. In double curvature, the middle share r of the height holds r³ of the flexibility.
     */
    public void stiffenMiddle(Axis axis, double rigidity, double gap, double height) {
        double middle = pow(max(0, 1 - 2 * (gap + size[index(axis)]) / height), 3);
        stiffening[index(axis)] = 1 / (1 - middle + middle / (1 + rigidity / rigidity(axis)));
    }

    /** Adds wings along an axis, with which it has half the gross rigidity of the whole, as a wall has. */
    public void addWings(Job job, Axis axis, double before, double after, double thickness, Concrete theirs) {
        if (cased || finishes.containsKey(axis)) {
            throw job.refuse("cannot go over the work that is already there", "Put it first, or leave out `add`");
        }
        wings[index(axis)] = new double[] {before, after};
        double h = size[index(axis)];
        double area = size[0] * size[1];
        double first = 0;
        double second = area * h * h / 12;
        for (int side = -1; side <= 1; side += 2) {
            double length = wing(axis, side);
            double arm = side * (h + length) / 2;
            area += thickness * length;
            first += thickness * length * arm;
            second += thickness * length * (arm * arm + length * length / 12);
            if (length > 0) {
                Panel.Span span = new Panel.Span(arm - length / 2, arm + length / 2);
                job.show(
                        Solid.Kind.RC_WALL,
                        Solid.Box.on(
                                job.layout.grid,
                                new Grid.Edge(axis, placed.at()),
                                span,
                                thickness,
                                job.floor(),
                                job.floor() + job.clearHeight()));
            }
        }
        double whole = 0.5 * min(concrete.ec(), theirs.ec()) * (second - first * first / area);
        stiffening[index(axis)] = max(1, whole / rigidity(axis));
    }

    /** From its axis to the face on one side, or to the end of a wing. */
    double reach(Axis axis, int side) {
        return size[index(axis)] / 2 + wing(axis, side);
    }

    /** As it bends, without wings or a casing that stops short. */
    double size(Axis axis) {
        return size[index(axis)];
    }

    double wing(Axis axis, int side) {
        return wings[index(axis)][side > 0 ? 1 : 0];
    }

    /** Its weight over a storey's height, kgf. */
    double weight(double height) {
        return Weights.CONCRETE * placed.section().area() * height + weight;
    }

    Member.Properties properties() {
        Member.Properties plain = placed.section().details().round()
                ? Stiffness.circle(concrete, size[0])
                : Stiffness.rectangle(concrete, size[0], size[1]);
        return new Member.Properties(
                plain.e(),
                plain.g(),
                plain.area(),
                plain.iy() * stiffening[1],
                plain.iz() * stiffening[0],
                plain.torsion(),
                plain.avy(),
                plain.avz());
    }

    /** The column as it bends along an axis, over a clear height and under a load in kgf. */
    Column along(Axis axis, double height, double load, Sheet sheet) {
        Column bent = placed.section().bent(axis, placed.concrete(), height, load);
        if (stiffening[index(axis)] != 1) {
            sheet.put("EI/EI0", stiffening[index(axis)], "", "stiffening by the casing or wings", "our reading");
        }
        for (Step step : steps) {
            bent = step.apply(bent, axis, sheet);
        }
        return bent;
    }

    /** Its hinges, signed as the frame's. */
    Column.Hinges hinges(Column bent, Axis axis, HingeSet set, Sheet sheet) {
        Finish finish = finishes.get(axis);
        if (finish == null) {
            return bent.hinges(set, sheet);
        }
        Column.Hinges made = finish.apply(bent, bent.hinges(set, sheet), sheet);
        // A positive Mz compresses the side of lesser x, and a positive My that of greater y.
        return axis == Axis.X ? new Column.Hinges(made.moment().swapped(), made.shear()) : made;
    }

    private double rigidity(Axis axis) {
        return Column.CRACKED_STIFFNESS * concrete.ec() * size[0] * size[1] * pow(size[index(axis)], 2) / 12;
    }

    private static int index(Axis axis) {
        return axis == Axis.X ? 0 : 1;
    }
}
