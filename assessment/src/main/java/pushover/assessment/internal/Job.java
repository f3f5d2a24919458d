package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Method;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.house.WallSection;
import pushover.assessment.house.Work;
import pushover.assessment.retrofit.CarbonWrap;
import pushover.assessment.retrofit.Item;
import pushover.hinges.Panel;

/** One piece of work while it is carried out: what stands at its spot, and what it changes there. Lengths are in cm. */
public final class Job {
    /** Unit weight of mortar, kgf/cm³. */
    public static final double MORTAR = 2000e-6;

    /** On the weight of steel shapes, for gussets and stiffeners. */
    public static final double FITTINGS = 1.15;

    /** The slot that lets a casing pass between a column and a wall. */
    private static final double SLOT = 20;

    final Layout layout;
    private final Work work;

    private Job(Layout layout, Work work) {
        this.layout = layout;
        this.work = work;
    }

    /** The method's work at those spots that it fits. */
    public static List<Work> possible(House house, Method method, List<? extends Spot> spots) {
        Layout layout = new Layout(house);
        return spots.stream()
                .map(spot -> new Work(method, spot))
                .filter(work -> new Job(layout, work).fits())
                .toList();
    }

    /** Does all the work: columns, beams, then bays, for each sets the room left to the next; from the ground up. */
    static void carryOutAll(Layout layout, List<Work> works) {
        List<Class<?>> order = List.of(Spot.OfColumn.class, Spot.OfBeam.class, Spot.OfBay.class, Spot.OfFloor.class);
        List<Work> sorted = new ArrayList<>(works);
        // By name last, so that the frame does not depend on the order of the entries.
        sorted.sort(
                Comparator.<Work>comparingInt(work -> order.indexOf(work.spot().getClass()))
                        .thenComparingInt(work -> work.spot().storey())
                        .thenComparing(work -> layout.house.nameOf(work.spot())));
        List<HouseException.Problem> problems = new ArrayList<>();
        for (Work work : sorted) {
            Job job = new Job(layout, work);
            try {
                if (!job.fits()) {
                    throw job.refuse("finds nothing there to work on", "Narrow it to where it can be done");
                }
                if (job.hasColumn()
                        && job.column().placed.section().details().round()
                        && !(work.method() instanceof CarbonWrap)) {
                    throw job.refuse(
                            "is modelled for rectangular columns only",
                            "Use cfrp-wrap on a round column, or leave it out");
                }
                job.takeoff().count(Item.SET_UP, 1);
                ((Technique) work.method()).carryOut(job);
            } catch (HouseException refusal) {
                problems.addAll(refusal.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new HouseException(problems);
        }
    }

    public Spot spot() {
        return work.spot();
    }

    public int storey() {
        return spot().storey();
    }

    /** Of a beam or bay. */
    public Grid.Edge edge() {
        return spot() instanceof Spot.OfBeam beam ? beam.edge() : ((Spot.OfBay) spot()).edge();
    }

    /** From floor to floor. */
    public double height() {
        return layout.house.storeys().get(storey()).height();
    }

    /** Under the beam of a bay, or the deepest on a column. */
    public double clearHeight() {
        return height()
                - (spot() instanceof Spot.OfColumn
                        ? max(
                                layout.jointDepth(storey(), point(), Axis.X),
                                layout.jointDepth(storey(), point(), Axis.Y))
                        : layout.beamDepth(storey(), edge()));
    }

    public double clearSpan() {
        return layout.clearSpan(storey(), edge());
    }

    public boolean hasColumn() {
        return spot() instanceof Spot.OfColumn && layout.column(storey(), point()) != null;
    }

    public boolean hasBeam() {
        return layout.beam(storey(), edge()) != null;
    }

    public boolean hasFloor() {
        return spot() instanceof Spot.OfFloor floor && layout.floor(storey(), floor.cell()) != null;
    }

    /** Whether it is a bay with a beam above, and a beam or the ground below. */
    public boolean framed() {
        return spot() instanceof Spot.OfBay
                && hasBeam()
                && (storey() == 0 || layout.beam(storey() - 1, edge()) != null);
    }

    public boolean betweenColumns() {
        return layout.column(storey(), edge().start()) != null && layout.column(storey(), edge().end()) != null;
    }

    public ColumnBuild column() {
        return requireNonNull(layout.columnBuild(storey(), point()));
    }

    /** The beam itself, or that over a bay. */
    public BeamBuild beam() {
        return requireNonNull(layout.beamBuild(storey(), edge()));
    }

    public Optional<WallBuild> wall() {
        return layout.fabric.wall(storey(), edge());
    }

    public Panel panel(PlacedWall wall) {
        return layout.panel(wall);
    }

    /** The same work, seen from the bay on one side of its column. */
    public Job beside(Axis axis, int side) {
        Grid.Edge edge = Grid.Edge.of(axis, point().index(axis.other()), point().index(axis) - (side > 0 ? 0 : 1));
        return new Job(layout, new Work(work.method(), new Spot.OfBay(storey(), edge)));
    }

    /** The widest beam along an axis at the head or foot of a column, or zero. */
    public double beamWidth(Axis axis) {
        return IntStream.of(storey() - 1, storey())
                .boxed()
                .flatMap(level -> layout.beamsAt(level, point(), axis).stream())
                .mapToDouble(beam -> beam.section().width())
                .max()
                .orElse(0);
    }

    /** The depth of a beam below its slab. */
    public double webDepth() {
        return beam().depth()
                - IntStream.of(-1, 1)
                        .mapToObj(side -> Optional.ofNullable(layout.floor(storey(), edge().cell(side))))
                        .flatMap(Optional::stream)
                        .mapToDouble(Slab::thickness)
                        .max()
                        .orElse(0);
    }

    /** The narrower of the column faces that a beam meets, over a height, as a place for anchors. */
    public Joints.Host columnFace(double length) {
        Axis axis = edge().axis();
        return Stream.of(edge().start(), edge().end())
                .flatMap(at -> Stream.ofNullable(layout.columnBuild(storey(), at)))
                .map(column -> new Joints.Host(
                        length,
                        column.outline(axis.other()),
                        column.outline(axis),
                        column.concrete().fc()))
                .min(Comparator.comparingDouble(Joints.Host::width)
                        .thenComparingDouble(Joints.Host::fc)
                        .thenComparingDouble(Joints.Host::depth))
                .orElseThrow(
                        () -> refuse("has no column to be anchored to", "Say `ends: free`, or leave this beam out"));
    }

    public Takeoff takeoff() {
        return new Takeoff(layout.fabric.quantities);
    }

    public Joints joints() {
        return new Joints(this);
    }

    /** Puts a wall in the bay in place of any other. The core is an old wall that stays part of it. */
    public WallBuild build(PlacedWall wall, Optional<PlacedWall> core) {
        requireNoFitting();
        wall().filter(old -> !old.method.isEmpty()).ifPresent(old -> {
            throw overOtherWork();
        });
        wall().ifPresent(layout.fabric.walls::remove);
        WallBuild built = new WallBuild(wall, work.method().name(), core);
        layout.fabric.walls.add(built);
        return built;
    }

    /** Knocks down the bay's wall, if it has one. */
    public void clearBay() {
        wall().ifPresent(wall -> {
            if (!wall.method.isEmpty()) {
                throw overOtherWork();
            }
            Panel panel = panel(wall.placed());
            takeoff().demolish(wall.thickness() * (panel.length() * panel.height() - panel.openArea()));
            layout.fabric.walls.remove(wall);
            if (!(wall.placed().section() instanceof WallSection.Brick brick) || brick.confined()) {
                warn("the wall that it replaces carries load; shore the beam, and check the columns that take it over");
            }
        });
    }

    /** Knocks down the bay's wall if it is brick, and refuses one of concrete. */
    public void clearBrick() {
        requireNoFitting();
        if (wall().filter(WallBuild::reinforced).isPresent()) {
            throw refuse(
                    "stands where there is a concrete wall", "Leave this bay out, or use thicken-wall or rebuild-wall");
        }
        clearBay();
    }

    public void refuseBlock() {
        if (wall().filter(wall -> wall.placed().section() instanceof WallSection.Block)
                .isPresent()) {
            throw refuse("is not modelled for hollow block", "Use rebuild-wall, or leave this bay out");
        }
    }

    public void requireWallBelow() {
        if (storey() > 0
                && layout.fabric
                        .wall(storey() - 1, edge())
                        .filter(WallBuild::reinforced)
                        .isEmpty()) {
            throw refuse(
                    "has no concrete wall below it; the retrofit guideline requires a new"
                            + " wall to reach the foundation (B.2)",
                    "Add the storeys below");
        }
    }

    /** Lays concrete on the floor, and returns its area, cm². */
    public double top(double thickness) {
        Grid.Point cell = ((Spot.OfFloor) spot()).cell();
        layout.fabric.toppings.merge(new Place(storey(), cell), thickness, Double::sum);
        Solid.Box box = layout.cell(cell, floor() + height(), floor() + height() + thickness);
        show(Solid.Kind.SLAB, box);
        return (box.x1() - box.x0()) * (box.y1() - box.y0());
    }

    /** Adds the weight of what is fitted in the bay, kgf. */
    public void weighInBay(double weight) {
        layout.fabric.inBays.merge((Spot.OfBay) spot(), weight, Double::sum);
    }

    /** Bills a ground beam, where a bay at the ground has no tie beam to stand on. */
    public void standOnGround(double length) {
        takeoff().count(Item.GROUND_BEAM, storey() == 0 && layout.beam(-1, edge()) == null ? length / 100 : 0);
    }

    /** Bills what it takes for a jacket's steel to pass the floor above and, at the ground, to reach the footing. */
    public void passThroughFloors() {
        takeoff().count(Item.FLOOR_OPENING, 1);
        takeoff().count(Item.FOOTING, storey() == 0 ? 1 : 0);
        slotWalls();
    }

    public void warn(String text) {
        layout.fabric
                .warnings
                .computeIfAbsent(text, key -> new LinkedHashSet<>())
                .add(name());
    }

    /** The exception to throw when the work cannot be done here. */
    public HouseException refuse(String cause, String remedy) {
        return new HouseException(List.of(new HouseException.Problem(name(), cause, remedy)));
    }

    String name() {
        return layout.house.nameOf(work);
    }

    Grid.Point point() {
        return ((Spot.OfColumn) spot()).at();
    }

    /** The level of the storey's floor. */
    double floor() {
        return layout.house.top(storey() - 1);
    }

    void show(Solid.Kind kind, Solid.Box box) {
        layout.fabric.solids.add(new Solid(
                layout.house.nameOf(spot()), kind, storey(), box, work.method().name()));
    }

    /** Draws a block in the plane of the bay, with heights from the floor. */
    void show(Solid.Kind kind, Panel.Span along, double thickness, double from, double to) {
        show(kind, Solid.Box.on(layout.grid, edge(), along, thickness, floor() + from, floor() + to));
    }

    void install(Function<Draft, BayModel> model) {
        layout.fabric.fittings.add(new Fabric.Fitting(storey(), edge(), work.method(), model));
    }

    /** Bills a slot in each wall that meets the column. */
    void slotWalls() {
        for (Axis axis : Axis.values()) {
            for (int side = -1; side <= 1; side += 2) {
                beside(axis, side).wall().ifPresent(wall -> {
                    takeoff()
                            .demolish(wall.thickness()
                                    * SLOT
                                    * wall.placed().height().orElse(clearHeight()));
                    warn("walls meet the column; they must be slotted for it to close, and made good");
                });
            }
        }
    }

    private void requireNoFitting() {
        if (layout.fabric.fitting(storey(), edge()).isPresent()) {
            throw overOtherWork();
        }
    }

    private HouseException overOtherWork() {
        return refuse("cannot go over the work that is already there", "Put it first, or leave out `add`");
    }

    private boolean fits() {
        return storey() >= 0
                && storey() < layout.house.storeys().size()
                && work.method() instanceof Technique technique
                && technique.fits(this);
    }
}
