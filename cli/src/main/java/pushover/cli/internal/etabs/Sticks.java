package pushover.cli.internal.etabs;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Vector;

/** Reads the columns, beams and braces, and finds where they meet. */
final class Sticks {
    /** By {@link Statement#key} of label and storey. */
    final Map<String, Stick> all = new LinkedHashMap<>();

    /** Lines with no section, which only pass on their loads. */
    final Map<String, Segment> loadLines = new HashMap<>();

    private final Script script;
    private final Storeys storeys;

    Sticks(Script script, Storeys storeys) {
        this.script = script;
        this.storeys = storeys;
        script.items("LINE", 1);
        script.items("LINEASSIGN", 2).forEach((key, assign) -> {
            Statement line =
                    script.defined("LINE", assign.use().name(), assign.first()).first();
            int level = storeys.level(assign.storey(), 0, assign.first());
            int below = storeys.level(assign.storey(), line.number(5), line);
            Segment between = new Segment(
                    storeys.position(line.word(3), below, line), storeys.position(line.word(4), level, line));
            if (List.of("", "NONE").contains(assign.choice("SECTION"))) {
                loadLines.put(key, between);
                Stream.of("ANG", "CARDINALPT", "RIGIDZONE").forEach(assign::text);
            } else if (between.length() < 5 * Storeys.NEAR) {
                script.omit(assign.line(), "LINEASSIGN", "it has no length, and is left out");
            } else {
                all.put(
                        key,
                        new Stick(
                                assign,
                                level,
                                Statement.key(line.word(2)),
                                storeys.joint(line.word(3), below, line),
                                storeys.joint(line.word(4), level, line),
                                Profile.read(script, assign)));
            }
        });
        if (all.isEmpty()) {
            throw script.faults.fatal(1, "the model has no columns or beams", "Export the model from ETABS again");
        }
    }

    /** Once every object has its joints: joins beams that cross and whatever touches a line, and finds the offsets. */
    void connect() {
        all.values().stream()
                .filter(stick -> stick.isBeam()
                        && meshed(stick)
                        && !stick.assign.choice("MESHATINTERSECTIONS").equals("NO")
                        && !stick.assign.choice("MESH").equals("POINTS"))
                .collect(Collectors.groupingBy(
                        stick -> Math.round(stick.line.from().z()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::cross);
        NavigableMap<Double, List<Joint>> byHeight = storeys.joints().stream()
                .collect(Collectors.groupingBy(joint -> joint.at().z(), TreeMap::new, Collectors.toList()));
        Map<Joint, List<Stick>> meeting = new HashMap<>();
        for (Stick stick : all.values()) {
            if (meshed(stick)) {
                double low = min(stick.line.from().z(), stick.line.to().z()) - Storeys.NEAR;
                double high = max(stick.line.from().z(), stick.line.to().z()) + Storeys.NEAR;
                byHeight.subMap(low, high).values().stream()
                        .flatMap(List::stream)
                        .filter(joint ->
                                stick.line.distance(joint.at()) < Storeys.NEAR && !stick.joints.containsValue(joint))
                        .forEach(joint ->
                                stick.joints.putIfAbsent(stick.line.share(joint.at()) * stick.line.length(), joint));
            }
            stick.joints
                    .values()
                    .forEach(joint -> meeting.computeIfAbsent(joint, key -> new ArrayList<>())
                            .add(stick));
        }
        for (Stick stick : all.values()) {
            for (int end = 0; end <= 1; end++) {
                double auto = offset(stick, end, requireNonNull(meeting.get(stick.end(end))));
                stick.offsets[end] = max(
                        0,
                        stick.assign.number(end == 0 ? "LENGTHOFFI" : "LENGTHOFFJ", auto / script.length)
                                * script.length);
            }
            // As in ETABS, offsets that would leave no clear length shrink to leave 1%.
            double kept = min(1, 0.99 * stick.line.length() / (stick.offsets[0] + stick.offsets[1]));
            Arrays.setAll(stick.offsets, end -> kept * stick.offsets[end]);
        }
    }

    private static boolean meshed(Stick stick) {
        return !stick.assign.choice("AUTOMESH").equals("NO")
                && !stick.assign.choice("MESH").startsWith("NO");
    }

    private void cross(List<Stick> beams) {
        for (int a = 0; a < beams.size(); a++) {
            for (Stick other : beams.subList(0, a)) {
                Stick beam = beams.get(a);
                double[] shares = beam.line.crossing(other.line);
                if (min(shares[0], shares[1]) > 1e-3 && max(shares[0], shares[1]) < 1 - 1e-3) {
                    storeys.joint(beam.line.at(shares[0]), beam.assign.name() + "x" + other.assign.name(), beam.level);
                }
            }
        }
    }

    /** A column is clear up to its deepest beam, and a beam from the face of its largest column. */
    private static double offset(Stick stick, int end, List<Stick> meeting) {
        Vector along = stick.line.direction();
        return meeting.stream()
                .mapToDouble(other -> stick.kind.equals("COLUMN") && end == 1 && other.isBeam()
                        ? other.profile.depth()
                        : stick.isBeam() && other.kind.equals("COLUMN")
                                ? other.profile.reach(Segment.dot(along, other.y), Segment.dot(along, other.z))
                                : 0)
                .max()
                .orElse(0);
    }
}
