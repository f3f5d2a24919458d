package pushover.assessment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import pushover.assessment.Limits.Reached;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.internal.Part;
import pushover.assessment.internal.Skeleton;
import pushover.assessment.internal.Uplift;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Response;

/** Reads one push in the house's terms: its curve, its events, its limits and its storey drifts. */
final class PushReading {

    /** As magnitudes, and no further than zero shear. */
    final Curve curve;

    final List<HingeEvent> events = new ArrayList<>();
    final Response response;
    private final Skeleton model;
    private final Floors floors;
    private final Direction direction;
    private final List<Reached> axialFailures = new ArrayList<>();

    PushReading(Skeleton model, Floors floors, Direction direction, Response response) {
        this.model = model;
        this.floors = floors;
        this.direction = direction;
        this.response = response;
        Curve whole = new Curve(response.curve().stream()
                .map(point -> new Curve.Point(abs(point.displacement()), 0.0 + direction.sense() * point.shear()))
                .toList());
        List<Double> zeros = whole.crossings(0);
        List<Curve.Point> points = new ArrayList<>((zeros.isEmpty() ? whole : whole.upTo(zeros.get(0))).points());
        points.replaceAll(point -> new Curve.Point(point.displacement(), max(0, point.value())));
        curve = new Curve(points);
        Set<String> failed = new HashSet<>();
        for (Response.Event event : response.events()) {
            Part part = model.partOf(event.member());
            Part.Piece piece = model.pieceOf(event.member());
            HingeEvent.Kind kind = kind(event, part, piece.member().hinges().get(event.hinge()));
            // A column loses its axial capacity once; its other hinges then merely fail.
            kind = kind == HingeEvent.Kind.AXIAL_FAILURE && !failed.add(part.name()) ? HingeEvent.Kind.FAILS : kind;
            int place = min(event.point(), curve.end());
            HingeEvent named = new HingeEvent(
                    part.name(),
                    piece.hingeNames().get(event.hinge()),
                    kind,
                    curve.at(place).displacement(),
                    curve.at(place).value());
            events.add(named);
            if (kind == HingeEvent.Kind.AXIAL_FAILURE) {
                axialFailures.add(
                        new Reached(place, Performance.Limit.AXIAL_FAILURE, "axial failure of " + named.name()));
            }
        }
    }

    /** The first of the three limits for an importance factor, or else the end of the push. */
    Reached limit(double importance) {
        List<Reached> limits =
                new ArrayList<>(Limits.ofShear(curve, importance).stream().toList());
        int percent = Limits.drift(importance);
        for (int s = 0; s < floors.count(); s++) {
            double place = driftReaches(s, percent / 100.0);
            if (place <= curve.end()) {
                limits.add(new Reached(
                        place,
                        Performance.Limit.STOREY_DRIFT,
                        percent + "% drift in " + model.house().storeyName(s)));
            }
        }
        limits.addAll(axialFailures);
        limits.add(new Reached(curve.end(), Performance.Limit.END_OF_PUSH, "the end of the push: " + stop()));
        return Collections.min(limits, Comparator.comparingDouble(Reached::place));
    }

    /** The beams and columns whose shear hinge has yielded by a place. */
    Set<String> shearFailures(double place) {
        Set<String> names = new LinkedHashSet<>();
        for (Response.Event event : response.events()) {
            Part part = model.partOf(event.member());
            Hinge.Action action = model.pieceOf(event.member())
                    .member()
                    .hinges()
                    .get(event.hinge())
                    .action();
            boolean shear = action == Hinge.Action.VY || action == Hinge.Action.VZ;
            if (event.point() <= place && shear && (part.kind() == Part.Kind.BEAM || part.kind() == Part.Kind.COLUMN)) {
                names.add(model.subjectOf(event.member()));
            }
        }
        return names;
    }

    /**
     * The footings that are pulled up at the greatest shear before a place, with that pull in kgf. On springs, those
     * that have lifted an edge by then, with no pull.
     */
    Map<String, Double> pulledFootings(double place) {
        Map<String, Double> pulls = new LinkedHashMap<>();
        if (model.house().base().kind() == Base.Kind.SPRINGS) {
            Set<String> once = new HashSet<>();
            for (int k = 0; k < events.size(); k++) {
                HingeEvent event = events.get(k);
                if (response.events().get(k).point() <= place
                        && event.kind() == HingeEvent.Kind.LIFTS_OFF
                        && model.partOf(response.events().get(k).member()).kind() == Part.Kind.FOUNDATION
                        && !once.add(event.member())) {
                    pulls.put(event.member(), 0.0);
                }
            }
            return pulls;
        }
        new Uplift(model)
                .pulls(response.stateAt(min(place, curve.upTo(place).peak())))
                .forEach((at, pull) -> {
                    if (pull > 0) {
                        pulls.put("footing " + model.house().grid().name(at), pull);
                    }
                });
        return pulls;
    }

    /** The frame at a place on the curve, whose last point may lie partway to the response's. */
    FrameState stateAt(double place) {
        int before = curve.end() - 1;
        if (before < 0 || place <= before) {
            return response.stateAt(place);
        }
        double from = response.curve().get(before).shear();
        double to = response.curve().get(before + 1).shear();
        return response.stateAt(before + (place - before) * (direction.sense() * to < 0 ? from / (from - to) : 1));
    }

    String stop() {
        return switch (response.stop()) {
            case TARGET -> "the roof reached 4% of the height";
            case STRENGTH_LOST -> "the base shear fell to 20% of its peak";
            case COLLAPSE ->
                "collapse: "
                        + model.partOf(response.collapsedMember().orElseThrow()).name()
                        + " can no longer carry its load";
        };
    }

    /** A storey's drift along the push under the centre of mass, cm. */
    double drift(double place, int storey) {
        return direction.sense() * Curve.between(place, k -> floors.drift(movement(k), storey, direction.axis()));
    }

    /** Its largest drift, along either axis, at its outermost columns, cm. */
    double largestDrift(double place, int storey) {
        double largest = 0;
        for (int edge = 0; edge < 4; edge++) {
            int which = edge;
            largest = max(largest, abs(Curve.between(place, k -> edgeDrift(k, storey, which))));
        }
        return largest;
    }

    /** Each storey's drift less what the elastic frame takes at that shear, cm. */
    double[] plasticDrifts(double place) {
        double[] plastic = new double[floors.count()];
        int first = 1;
        // The first stretch can be too short to measure, as when struts settle into place.
        while (first < curve.end()
                && curve.at(first).value() < 1e-6 * curve.at(curve.peak()).value()) {
            first++;
        }
        for (int s = 0; first <= curve.end() && curve.at(first).value() > 0 && s < plastic.length; s++) {
            plastic[s] = max(
                    0,
                    drift(place, s)
                            - drift(first, s)
                                    * curve.at(place).value()
                                    / curve.at(first).value());
        }
        return plastic;
    }

    private double driftReaches(int storey, double ratio) {
        double limit = ratio * model.house().storeys().get(storey).height();
        double place = Double.POSITIVE_INFINITY;
        for (int k = 1; k <= curve.end() && place > k; k++) {
            for (int edge = 0; edge < 4; edge++) {
                double from = edgeDrift(k - 1, storey, edge);
                double to = edgeDrift(k, storey, edge);
                place = abs(to) >= limit ? min(place, k - 1 + (Math.copySign(limit, to) - from) / (to - from)) : place;
            }
        }
        return place;
    }

    private double edgeDrift(int point, int storey, int edge) {
        return floors.edgeDrift(movement(point), storey, edge < 2 ? Axis.X : Axis.Y, edge % 2);
    }

    /** The floors' movement at a point of the curve, whose last point may lie partway to the response's. */
    private List<Double> movement(int point) {
        Response.Point to = response.curve().get(point);
        if (point == 0 || direction.sense() * to.shear() >= 0) {
            return to.monitors();
        }
        Response.Point from = response.curve().get(point - 1);
        double share = from.shear() / (from.shear() - to.shear());
        return IntStream.range(0, to.monitors().size())
                .mapToObj(m -> from.monitors().get(m)
                        + share * (to.monitors().get(m) - from.monitors().get(m)))
                .toList();
    }

    private static HingeEvent.Kind kind(Response.Event event, Part part, Hinge hinge) {
        boolean column = part.kind() == Part.Kind.COLUMN || (part.kind() == Part.Kind.FOUNDATION && !hinge.isGap());
        boolean crushes = column && hinge.action() == Hinge.Action.N && event.sense() < 0;
        return switch (event.kind()) {
            case YIELDS ->
                crushes
                        ? HingeEvent.Kind.AXIAL_FAILURE
                        : hinge.isGap() && event.sense() > 0 ? HingeEvent.Kind.LIFTS_OFF : HingeEvent.Kind.YIELDS;
            case SOFTENS -> HingeEvent.Kind.LOSES_STRENGTH;
            case FAILS -> column ? HingeEvent.Kind.AXIAL_FAILURE : HingeEvent.Kind.FAILS;
        };
    }
}
