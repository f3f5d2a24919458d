package pushover.cli.internal.report;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Evaluation;
import pushover.assessment.HingeEvent;
import pushover.assessment.Replay;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.Solid;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Json;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** What report.js needs to show pushes of one house step by step. Its fields are described there. */
final class Collapse {
    /** The greatest of a series of 16-bit numbers. */
    private static final int FULL = 32_000;

    /** A hinge's mark keeps this far from a joint's face, cm. */
    private static final double INSET = 20;

    private static final List<Dof> MOVES = List.of(Dof.UX, Dof.UY, Dof.UZ);

    private final House house;
    private final Frame frame;
    private final Voice voice;
    private final List<Solid> solids;
    private final List<Replay.Track> tracks;
    private final Map<String, Vector> positions = new LinkedHashMap<>();
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<Vector, Integer> nodesAt = new HashMap<>();

    private Collapse(House house, List<Solid> solids, Frame frame, List<Replay.Track> tracks, Voice voice) {
        this.house = house;
        this.frame = frame;
        this.tracks = tracks;
        this.voice = voice;
        this.solids = solids;
        Set<String> masters =
                frame.diaphragms().stream().map(Frame.Diaphragm::master).collect(Collectors.toSet());
        for (Frame.Node node : frame.nodes()) {
            if (!masters.contains(node.id())) {
                nodesAt.putIfAbsent(node.at(), nodes.size());
                nodes.put(node.id(), nodes.size());
                positions.put(node.id(), node.at());
            }
        }
    }

    static Json of(Subject subject, Evaluation evaluation, List<Case> cases) {
        House house = subject.verdict().house();
        Voice voice = subject.voice();
        List<Replay> replays = cases.parallelStream().map(evaluation::replay).toList();
        Collapse collapse = new Collapse(
                house, subject.solids(), evaluation.frame(), replays.get(0).hinges(), voice);
        Map<String, Integer> names = new LinkedHashMap<>();
        Map<List<Object>, Integer> backbones = new LinkedHashMap<>();
        List<List<Object>> hinges = collapse.tracks.stream()
                .map(track -> List.<Object>of(
                        number(names, voice.message(track.member())),
                        number(names, voice.message(track.name())),
                        number(backbones, collapse.backbone(track.hinge()))))
                .toList();
        return new Json()
                .put(
                        "nodes",
                        collapse.positions.values().stream()
                                .map(at -> List.of(Math.round(at.x()), Math.round(at.y()), Math.round(at.z())))
                                .toList())
                .put("names", List.copyOf(names.keySet()))
                .put("backbones", List.copyOf(backbones.keySet()))
                .put("hinges", hinges)
                .put(
                        "storeys",
                        IntStream.range(0, house.storeys().size())
                                .mapToObj(s ->
                                        List.of(house.storeyName(s), Math.round((house.top(s - 1) + house.top(s)) / 2)))
                                .toList())
                .put(
                        "lines",
                        Arrays.stream(Axis.values())
                                .flatMap(axis -> house.grid().lines(axis.other()).stream()
                                        .map(line -> collapse.line(axis, line)))
                                .toList())
                .put(
                        "pushes",
                        IntStream.range(0, cases.size())
                                .parallel()
                                .mapToObj(k -> collapse.push(subject.name(), cases.get(k), replays.get(k)))
                                .toList());
    }

    private List<Object> backbone(Hinge hinge) {
        IntFunction<List<List<Float>>> side = sense -> hinge.backbone().side(sense).stream()
                .map(point ->
                        List.of(brief(deformation(hinge, point.deformation())), brief(force(hinge, point.force()))))
                .toList();
        String kind = hinge.action().isMoment()
                ? "moment"
                : hinge.isGap() ? "gap" : hinge.action() == Hinge.Action.N ? "axial" : "shear";
        return List.of(kind, side.apply(1), side.apply(-1));
    }

    private Json line(Axis axis, Grid.Line line) {
        int across = axis == Axis.X ? 1 : 0;
        Predicate<Member> onLine = member -> Stream.of(member.i(), member.j())
                .allMatch(node -> abs(plane(member, at(node).get(across), axis) - line.at()) < 1e-6);
        List<List<Object>> strokes = new ArrayList<>();
        for (Member member : frame.members()) {
            boolean inFloor = at(member.i()).z() == at(member.j()).z()
                    && member.properties().iy() > 0
                    && !house.beams().isEmpty();
            if (!inFloor && onLine.test(member)) {
                strokes.add(List.of(
                        member.properties().iy() > 0 ? "member" : "stick",
                        List.of(node(member.i()), node(member.j()))));
            }
        }
        // Walls make beams rigid, and those are no members, so a beam is drawn through the nodes along it.
        for (PlacedBeam beam : house.beams()) {
            if (beam.edge().axis() == axis && house.grid().at(beam.edge().start(), axis.other()) == line.at()) {
                double from = house.grid().at(beam.edge().start(), axis);
                double to = house.grid().at(beam.edge().end(), axis);
                strokes.add(List.of(
                        "member",
                        nodesAt.keySet().stream()
                                .filter(at -> at.get(across) == line.at()
                                        && at.z() == house.top(beam.storey())
                                        && at.get(1 - across) >= from
                                        && at.get(1 - across) <= to)
                                .sorted(Comparator.comparingDouble(at -> at.get(1 - across)))
                                .map(nodesAt::get)
                                .toList()));
            }
        }
        List<List<Object>> marks = new ArrayList<>();
        for (int h = 0; h < tracks.size(); h++) {
            Member member = tracks.get(h).piece();
            Hinge.Action action = tracks.get(h).hinge().action();
            boolean inXy = action == Hinge.Action.MZ || action == Hinge.Action.VY;
            if ((action == Hinge.Action.N || inXy == abs(member.yAxis().get(across)) < 0.5) && onLine.test(member)) {
                marks.add(List.of(
                        h,
                        node(member.i()),
                        node(member.j()),
                        brief(share(tracks.get(h), at(member.i()).get(across) - line.at()))));
            }
        }
        return new Json()
                .put("name", voice.say("Line %a", line.name()))
                .put("axis", 1 - across)
                .put("strokes", strokes)
                .put("walls", walls(axis, line))
                .put("marks", marks)
                .put(
                        "labels",
                        house.grid().lines(axis).stream()
                                .map(other -> List.of(other.name(), Math.round(other.at())))
                                .toList());
    }

    /** The springs of a footing stand off its grid lines, and are shown on the nearest. */
    private double plane(Member member, double coordinate, Axis axis) {
        boolean spring = at(member.i()).z() < 0 && member.properties().iz() == 0;
        return !spring
                ? coordinate
                : house.grid().lines(axis.other()).stream()
                        .map(Grid.Line::at)
                        .min(Comparator.comparingDouble(at -> abs(at - coordinate)))
                        .orElseThrow();
    }

    /** How far along its member a hinge is marked. Axial hinges stand aside, for they share a place with others. */
    private double share(Replay.Track track, double offLine) {
        Member member = track.piece();
        double length = at(member.j()).minus(at(member.i())).length();
        double free = length - member.rigidI() - member.rigidJ();
        if (track.hinge().action() == Hinge.Action.N) {
            return offLine > 1e-6 ? 0.7 : (member.rigidI() + 0.28 * free) / length;
        }
        double inset = min(INSET, free / 4);
        return (member.rigidI() + inset + track.hinge().position() * (free - 2 * inset)) / length;
    }

    /** Each piece of wall, with the joints at the corners of its bay and its own corners as shares of the bay. */
    private List<List<Object>> walls(Axis axis, Grid.Line line) {
        List<List<Object>> walls = new ArrayList<>();
        List<Grid.Line> along = house.grid().lines(axis);
        for (Solid solid : solids) {
            Solid.Box box = solid.box();
            int bay = (int)
                    along.stream().filter(other -> other.at() <= box.from(axis)).count();
            boolean wall = solid.kind() == Solid.Kind.RC_WALL || solid.kind() == Solid.Kind.BRICK_WALL;
            if (wall
                    && bay > 0
                    && bay < along.size()
                    && box.from(axis.other()) < line.at()
                    && box.to(axis.other()) > line.at()) {
                double[] s = {along.get(bay - 1).at(), along.get(bay).at()};
                double[] z = {house.top(solid.storey() - 1), house.top(solid.storey())};
                List<Integer> corners = IntStream.range(0, 4)
                        .mapToObj(k -> axis == Axis.X
                                ? new Vector(s[k % 2], line.at(), z[k / 2])
                                : new Vector(line.at(), s[k % 2], z[k / 2]))
                        .map(at -> nodesAt.getOrDefault(at, -1))
                        .toList();
                if (!corners.contains(-1)) {
                    walls.add(List.of(
                            !solid.method().isEmpty() ? "new" : solid.kind() == Solid.Kind.RC_WALL ? "wall" : "brick",
                            corners,
                            List.of(
                                    brief((box.from(axis) - s[0]) / (s[1] - s[0])),
                                    brief((box.z0() - z[0]) / (z[1] - z[0])),
                                    brief((box.to(axis) - s[0]) / (s[1] - s[0])),
                                    brief((box.z1() - z[0]) / (z[1] - z[0])))));
                }
            }
        }
        return walls;
    }

    private Json push(String name, Case result, Replay replay) {
        List<ToDoubleFunction<FrameState>> series = new ArrayList<>();
        positions.keySet().forEach(node -> MOVES.forEach(dof -> series.add(state -> state.displacement(node, dof))));
        List<List<Object>> events = new ArrayList<>();
        for (int h = 0; h < tracks.size(); h++) {
            Replay.Track track = replay.hinges().get(h);
            Hinge hinge = track.hinge();
            series.add(state -> deformation(hinge, state.plastic(track.piece().id(), track.index())));
            series.add(state -> force(hinge, state.force(track.piece().id(), hinge.action(), hinge.position())));
            for (HingeEvent.Kind kind : HingeEvent.Kind.values()) {
                if (track.events().containsKey(kind)) {
                    events.add(List.of(h, kind.label(), track.events().get(kind)));
                }
            }
        }
        ByteBuffer packed = ByteBuffer.allocate(
                series.size() * (Float.BYTES + Short.BYTES * replay.steps().size()));
        for (ToDoubleFunction<FrameState> one : series) {
            double[] values = replay.steps().stream()
                    .map(Replay.Step::state)
                    .mapToDouble(one)
                    .toArray();
            float unit = (float) (Arrays.stream(values)
                            .map(Math::abs)
                            .filter(value -> value > 1e-9)
                            .max()
                            .orElse(0)
                    / FULL);
            packed.putFloat(unit);
            Arrays.stream(values)
                    .limit(unit == 0 ? 0 : values.length)
                    .forEach(value -> packed.putShort((short) Math.round(value / unit)));
        }
        return new Json()
                .put("name", (name + " " + result.direction().label()).strip())
                .put("axis", result.direction().axis() == Axis.X ? 0 : 1)
                .put(
                        "curve",
                        result.curve().points().stream()
                                .map(point -> shown(point.displacement(), point.value()))
                                .toList())
                .put(
                        "steps",
                        replay.steps().stream()
                                .map(step -> shown(step.displacement(), step.shear()))
                                .toList())
                .put("performance", replay.performance())
                .put("events", events)
                .put("series", Base64.getEncoder().encodeToString(Arrays.copyOf(packed.array(), packed.position())));
    }

    private List<Float> shown(double displacement, double shear) {
        return List.of((float) voice.length(displacement), (float) voice.force(shear));
    }

    /** In rad, or the reader's length. */
    private double deformation(Hinge hinge, double value) {
        return hinge.action().isMoment() ? value : voice.length(value);
    }

    /** In the reader's force, times metres for a moment. */
    private double force(Hinge hinge, double value) {
        return voice.force(hinge.action().isMoment() ? value / 100 : value);
    }

    private Vector at(String node) {
        return requireNonNull(positions.get(node));
    }

    private int node(String id) {
        return requireNonNull(nodes.get(id));
    }

    private static <T> int number(Map<T, Integer> known, T value) {
        return known.computeIfAbsent(value, key -> known.size());
    }

    /** To four digits. */
    private static float brief(double value) {
        double scale = value == 0 ? 1 : pow(10, 3 - Math.floor(Math.log10(abs(value))));
        return (float) (Math.round(value * scale) / scale);
    }
}
