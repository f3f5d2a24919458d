package pushover.assessment;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Solid;
import pushover.assessment.internal.HouseFrame;
import pushover.assessment.internal.LoadPaths;
import pushover.assessment.internal.Part;
import pushover.assessment.internal.ReadyFrame;
import pushover.assessment.internal.Skeleton;
import pushover.assessment.internal.Solids;
import pushover.assessment.retrofit.Bill;
import pushover.hinges.Backbone;
import pushover.hinges.Sheet;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.FrameState;
import pushover.solver.Freedom;
import pushover.solver.Load;
import pushover.solver.Push;
import pushover.solver.Pushover;
import pushover.solver.Response;
import pushover.solver.Vector;

/** The seismic evaluation of one house: builds its frame once, and pushes it in any direction. */
public final class Evaluation {
    /** The roof drift ratio at which a push ends, as in TEASPA's example. It is past every limit on storey drift. */
    private static final double TARGET = 0.04;

    private static final double STOP_SHARE = 0.2;
    private final House house;
    private final boolean working;
    private final Skeleton model;
    private final Floors floors;
    private final Elastic elastic;
    private final List<Elastic.Mode> modes;

    /** The pushes so far, kept only with the working, for what is read from them later. */
    private final Map<List<Object>, PushReading> pushes = new ConcurrentHashMap<>();

    private Evaluation(Skeleton model, boolean working) {
        house = model.house();
        this.working = working;
        this.model = model;
        floors = new Floors(model);
        elastic = new Elastic(model.frame());
        modes = elastic.modes();
    }

    /**
     * Builds the frame and its hinges.
     *
     * @throws HouseException if the house cannot stand
     */
    public static Evaluation of(House house) {
        return new Evaluation(new HouseFrame(house, false), false);
    }

    /** Like {@link #of}, and records the calculation of every hinge and of Ap. */
    public static Evaluation withWorking(House house) {
        return new Evaluation(new HouseFrame(house, true), true);
    }

    /** Of a frame that another program has laid out, with its working. */
    public static Evaluation ofReady(ReadyModel model) {
        return new Evaluation(new ReadyFrame(model), true);
    }

    /** What is wrong with the places and sizes of a house's members, without analysing it. */
    public static List<HouseException.Problem> check(House house) {
        return List.copyOf(LoadPaths.problems(house));
    }

    /** A house as blocks, with its retrofit. */
    public static List<Solid> solids(House house) {
        return List.copyOf(Solids.of(house));
    }

    /** What the house's retrofit takes; nothing if it has none. */
    public Bill bill() {
        return model.bill();
    }

    /** The analysis model. */
    public Frame frame() {
        return model.frame();
    }

    /** The push in a direction, with the loads off centre by a signed share of the plan's width. */
    public Push push(Direction direction, double eccentricity) {
        Axis axis = direction.axis();
        FloorMass roof = floors.masses.get(floors.count() - 1);
        return new Push(
                floors.loads(axis, conversion(axis).shares(), eccentricity),
                new Freedom(floors.node(floors.count() - 1), Skeleton.dof(axis)),
                direction.sense() * TARGET * roof.level(),
                floors.freedoms(),
                OptionalDouble.of(STOP_SHARE));
    }

    /**
     * Pushes in all four directions.
     *
     * @throws HouseException if the house fails under gravity
     */
    public Verdict verdict() {
        return verdict(List.of(Direction.values()));
    }

    /** Pushes in the given directions, in parallel. */
    public Verdict verdict(List<Direction> directions) {
        List<Case> cases;
        try {
            cases = directions.parallelStream().map(this::worstCase).toList();
        } catch (FrameException e) {
            throw model.explain(e);
        }
        Map<String, Double> loads = new LinkedHashMap<>();
        model.posts().forEach(column -> loads.put(column.name(), column.gravityLoad()));
        return new Verdict(
                house,
                floors.masses,
                loads,
                cases,
                model.warnings(),
                working
                        ? model.parts().stream()
                                .map(Evaluation::workingOf)
                                .filter(one -> !one.hinges().isEmpty())
                                .toList()
                        : List.of());
    }

    /** One of this house's pushes, step by step. */
    public Replay replay(Case result) {
        return Replay.of(model, reading(result.direction(), result.eccentricity()));
    }

    /** For each floor, the point at which a force on that floor alone would not turn it, in cm. */
    public List<Vector> stiffnessCentres() {
        return IntStream.range(0, floors.count())
                .mapToObj(s -> {
                    FloorMass floor = floors.masses.get(s);
                    // By reciprocity, it is the point that a torque on the floor does not move.
                    String master = floors.node(s);
                    FrameState twisted = elastic.under(List.of(new Load(master, Dof.RZ, 1)));
                    double turn = twisted.displacement(master, Dof.RZ);
                    return new Vector(
                            floor.x() - twisted.displacement(master, Dof.UY) / turn,
                            floor.y() + twisted.displacement(master, Dof.UX) / turn,
                            floor.level());
                })
                .toList();
    }

    private static Verdict.Working workingOf(Part part) {
        Map<String, Backbone> hinges = new LinkedHashMap<>();
        for (Part.Piece piece : part.pieces()) {
            for (int h = 0; h < piece.hingeNames().size(); h++) {
                hinges.put(
                        piece.hingeNames().get(h),
                        piece.member().hinges().get(h).backbone());
            }
        }
        return new Verdict.Working(
                part.name(), part.sheet().lines(), part.sheet().notes(), Collections.unmodifiableMap(hinges));
    }

    private Case worstCase(Direction direction) {
        double eccentricity = house.analysis().eccentricity();
        Case one = judge(direction, eccentricity);
        Case other = eccentricity == 0 ? one : judge(direction, -eccentricity);
        return other.ap() < one.ap() ? other : one;
    }

    PushReading reading(Direction direction, double eccentricity) {
        List<Object> key = List.of(direction, eccentricity);
        PushReading reading = pushes.get(key);
        if (reading == null) {
            reading = new PushReading(
                    model, floors, direction, Pushover.run(model.frame(), push(direction, eccentricity)));
        }
        if (working) {
            pushes.put(key, reading);
        }
        return reading;
    }

    private Case judge(Direction direction, double eccentricity) {
        PushReading reading = reading(direction, eccentricity);
        Response response = reading.response;
        requireSoundUnderGravity(reading);
        CapacitySpectrum conversion = conversion(direction.axis());
        Limits.Reached reached = reading.limit(house.site().importance());
        Sheet sheet = working ? Sheet.recording() : Sheet.silent();
        Performance performance = Limits.performance(conversion, reading.curve, reached, sheet);

        // The mechanism is that of collapse, even where the importance puts the performance point earlier.
        double collapse = reading.limit(1).place();
        double[] plastic = reading.plasticDrifts(collapse);
        Mechanism mechanism = Mechanism.of(
                house.storeys(), plastic, reading.curve.at(collapse).displacement());
        double period = mode(direction.axis()).period();
        List<StoreyResult.Regularity> checks = StoreyChecks.of(model, floors, elastic, direction, period);
        double place = reached.place();
        double total = IntStream.range(0, floors.count())
                .mapToDouble(s -> reading.drift(place, s))
                .sum();
        List<StoreyResult> storeys = new ArrayList<>();
        for (int s = 0; s < floors.count(); s++) {
            double height = house.storeys().get(s).height();
            storeys.add(new StoreyResult(
                    house.storeyName(s),
                    conversion.shares().get(s),
                    reading.drift(place, s) / height,
                    reading.largestDrift(place, s) / height,
                    total == 0 ? 0 : reading.drift(place, s) / total,
                    mechanism.kind() == Mechanism.Kind.NONE
                            ? 0
                            : plastic[s] / Arrays.stream(plastic).sum(),
                    checks.get(s)));
        }
        List<String> warnings =
                PushWarnings.of(model, reading, direction, conversion.shares(), place, performance.point());
        if (house.analysis().shape() == Analysis.LoadShape.FIRST_MODE && !modeSways(direction.axis())) {
            warnings.add("the mode with the most mass moves the floors different ways,"
                    + " so the deflection under their weights stands in for it");
        }
        if (floors.count() > 1 && mechanism.storeys().equals(List.of(house.storeyName(floors.count() - 1)))) {
            warnings.add("only the top storey gives way, far from the shape that the capacity spectrum"
                    + " assumes, so Ap is rough and the storeys below are untested."
                    + " Run again with that storey strengthened");
        }
        return new Case(
                direction,
                eccentricity,
                period,
                house.site().demand(),
                reading.curve,
                conversion,
                conversion.along(reading.curve.refined()),
                performance,
                mechanism,
                storeys,
                reading.events,
                reading.stop(),
                response.residual(),
                response.energy(),
                warnings,
                sheet.lines());
    }

    /** A member that has lost strength before any push has failed, even if the frame still stands. */
    private void requireSoundUnderGravity(PushReading reading) {
        for (Response.Event event : reading.response.events()) {
            if (event.point() == 0
                    && event.kind() != Response.Event.Kind.YIELDS
                    && reading.response.stateAt(0).plastic(event.member(), event.hinge()) != 0) {
                throw new HouseException(List.of(new HouseException.Problem(
                        model.subjectOf(event.member()),
                        "fails under gravity, in "
                                + model.pieceOf(event.member()).hingeNames().get(event.hinge()),
                        "Check the loads and their units, and this member's size and bars")));
            }
        }
    }

    private CapacitySpectrum conversion(Axis axis) {
        List<Double> sway = house.analysis().shape() == Analysis.LoadShape.FIRST_MODE ? firstMode(axis) : List.of();
        List<Double> shape = IntStream.range(0, floors.count())
                .mapToObj(s -> switch (house.analysis().shape()) {
                    case HEIGHT -> model.shape(s);
                    case UNIFORM -> 1.0;
                    case FIRST_MODE -> sway.get(s);
                })
                .toList();
        return new CapacitySpectrum(
                floors.masses.stream().map(FloorMass::weight).toList(),
                shape,
                house.site(),
                house.analysis().dampingFactor());
    }

    /** Whether that mode moves every floor the same way. In a house that twists, it may not. */
    private boolean modeSways(Axis axis) {
        double roof = movement(mode(axis), floors.count() - 1, axis);
        return IntStream.range(0, floors.count()).allMatch(s -> movement(mode(axis), s, axis) * roof > 0);
    }

    /** The shape of that mode if it is a sway; otherwise Rayleigh's, the deflection under the floors' own weights. */
    private List<Double> firstMode(Axis axis) {
        if (modeSways(axis)) {
            return IntStream.range(0, floors.count())
                    .mapToObj(s -> movement(mode(axis), s, axis))
                    .toList();
        }
        FrameState state = elastic.under(
                floors.loads(axis, floors.masses.stream().map(FloorMass::weight).toList(), 0));
        return model.masters().stream()
                .map(node -> state.displacement(node, Skeleton.dof(axis)))
                .toList();
    }

    /** The mode with the most mass along an axis. */
    private Elastic.Mode mode(Axis axis) {
        List<Load> masses = model.frame().masses();
        return Collections.max(
                modes,
                Comparator.comparingDouble(mode -> abs(IntStream.range(0, masses.size())
                        .filter(k -> masses.get(k).dof() == Skeleton.dof(axis))
                        .mapToDouble(k -> masses.get(k).value() * mode.shape().get(k))
                        .sum())));
    }

    private static double movement(Elastic.Mode mode, int floor, Axis axis) {
        return mode.shape().get(3 * floor + (axis == Axis.X ? 0 : 1));
    }
}
