package pushover.assessment;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pushover.assessment.internal.Part;
import pushover.assessment.internal.Skeleton;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Response;

/**
 * One push, step by step, for showing it.
 *
 * @param steps exact states of the frame, in order, from that under gravity to the end of the push
 * @param performance the step that is the performance point
 * @param hinges every hinge of the frame, in the order of its members
 */
public record Replay(List<Step> steps, int performance, List<Track> hinges) {
    /** The steps up to the performance point, and those after it; a few more mark the peak and first events. */
    private static final int BEFORE = 22;

    private static final int AFTER = 12;

    /** The frame at a roof displacement in cm and a base shear in kgf, both as magnitudes. */
    public record Step(double displacement, double shear, FrameState state) {}

    /**
     * What happens to a hinge.
     *
     * @param member as in "1F column B-2"
     * @param name as in "shear along x"
     * @param piece the member of the frame that holds it, and {@code index} its place in that member's list
     * @param events the first step by which each has happened
     */
    public record Track(String member, String name, Member piece, int index, Map<HingeEvent.Kind, Integer> events) {
        public Track {
            events = Map.copyOf(events);
        }

        public Hinge hinge() {
            return piece.hinges().get(index);
        }
    }

    public Replay {
        steps = List.copyOf(steps);
        hinges = List.copyOf(hinges);
    }

    static Replay of(Skeleton model, PushReading reading) {
        Curve curve = reading.curve;
        double limit = reading.limit(model.house().site().importance()).place();
        NavigableSet<Double> places = new TreeSet<>(List.of(0.0, limit, (double) curve.peak(), (double) curve.end()));
        places.addAll(evenly(curve, 0, limit, BEFORE));
        places.addAll(evenly(curve, limit, curve.end(), AFTER));
        List<Response.Event> events = reading.response.events();
        IntToDoubleFunction placeOf = k -> min(events.get(k).point(), curve.end());
        Set<HingeEvent.Kind> seen = EnumSet.noneOf(HingeEvent.Kind.class);
        IntStream.range(0, events.size())
                .filter(k -> seen.add(reading.events.get(k).kind()))
                .forEach(k -> places.add(placeOf.applyAsDouble(k)));
        Map<List<Object>, Map<HingeEvent.Kind, Integer>> happened = new HashMap<>();
        for (int k = 0; k < events.size(); k++) {
            happened.computeIfAbsent(
                            List.of(events.get(k).member(), events.get(k).hinge()), key -> new HashMap<>())
                    .putIfAbsent(
                            reading.events.get(k).kind(),
                            places.headSet(placeOf.applyAsDouble(k)).size());
        }
        List<Track> tracks = new ArrayList<>();
        for (Part part : model.parts()) {
            for (Part.Piece piece : part.pieces()) {
                for (int h = 0; h < piece.hingeNames().size(); h++) {
                    tracks.add(new Track(
                            part.name(),
                            piece.hingeNames().get(h),
                            piece.member(),
                            h,
                            happened.getOrDefault(List.<Object>of(piece.member().id(), h), Map.of())));
                }
            }
        }
        return new Replay(
                places.stream()
                        .map(place -> new Step(
                                curve.at(place).displacement(), curve.at(place).value(), reading.stateAt(place)))
                        .toList(),
                places.headSet(limit).size(),
                tracks);
    }

    /** Places at equal lengths along the curve as it is drawn, so that a sudden drop gets its share. */
    private static List<Double> evenly(Curve curve, double from, double to, int count) {
        double width = max(1e-9, curve.at(to).displacement());
        double height = max(1e-9, curve.at(curve.peak()).value());
        List<Curve.Point> lengths = new ArrayList<>(List.of(new Curve.Point(0, 0)));
        for (int k = 1; k <= curve.end(); k++) {
            double length = hypot(
                    (curve.at(k).displacement() - curve.at(k - 1).displacement()) / width,
                    (curve.at(k).value() - curve.at(k - 1).value()) / height / 2);
            lengths.add(new Curve.Point(k, lengths.get(k - 1).value() + length));
        }
        Curve along = new Curve(lengths);
        double start = along.at(from).value();
        double step = (along.at(to).value() - start) / count;
        return IntStream.range(1, step > 0 ? count : 1)
                .boxed()
                .flatMap(k -> along.crossings(start + k * step).stream().limit(1))
                .toList();
    }
}
