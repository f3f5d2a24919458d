package pushover.cli.internal.etabs;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Frame;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** Turns one column, beam or brace into a member for each stretch between its joints. */
final class StickMembers {
    /** A stretch that bends over less than this is rigid, cm. */
    private static final double LEAST = 0.1;

    /** What a release leaves of the torsional stiffness, lest a joint of pinned members spin. */
    private static final double FAINT = 1e-6;

    /** The names in the file of each member's hinges. */
    final Map<String, List<String>> hingeNames = new LinkedHashMap<>();

    private final Script script;
    private final Assembly assembly;
    private final Stick stick;
    private final Set<String> released = new HashSet<>();
    private final List<UserHinges.Placed> unplaced;

    /** Where it begins and ends to bend, from its first end. */
    private final double[] flexible = new double[2];

    StickMembers(Script script, Assembly assembly, Stick stick, List<UserHinges.Placed> hinges) {
        this.script = script;
        this.assembly = assembly;
        this.stick = stick;
        unplaced = new ArrayList<>(hinges);
        released.addAll(List.of(stick.assign
                .choice("RELEASE")
                .replace("PINNED", "TI M2I M2J M3I M3J")
                .split(" ")));
        released.stream()
                .filter(word -> !word.matches("|(T|M2|M3)[IJ]"))
                .forEach(word -> script.omit(stick.assign.line(), "LINEASSIGN RELEASE " + word, Omission.LEFT_OUT));
        double factor = max(0, min(1, stick.assign.number("RIGIDZONE", 0)));
        // ETABS puts a release at the face, and makes the offset behind it rigid.
        flexible[0] = stick.offsets[0] * (released.contains("M2I") || released.contains("M3I") ? 1 : factor);
        flexible[1] = stick.line.length()
                - stick.offsets[1] * (released.contains("M2J") || released.contains("M3J") ? 1 : factor);
        List<Double> places = List.copyOf(stick.joints.keySet());
        List<String> nodes = places.stream().map(this::node).toList();
        for (int k = 1; k < places.size(); k++) {
            String id = stick.name() + (places.size() > 2 ? " #" + k : "");
            stick.spans.add(new Span(
                    joint(places.get(k - 1)),
                    joint(places.get(k)),
                    member(id, nodes.get(k - 1), nodes.get(k), places.get(k - 1), places.get(k))));
        }
        unplaced.forEach(hinge -> script.omit(
                stick.assign.line(),
                "HINGE \"" + hinge.name() + "\"",
                "it is where its member cannot bend, and is left out"));
    }

    private Joint joint(double place) {
        return requireNonNull(stick.joints.get(place));
    }

    /** The joint, or a node at the section's centroid if the stiffness is to be moved there. */
    private String node(double place) {
        String node = stick.isBeam() ? assembly.beamSide(joint(place)) : assembly.node(joint(place));
        Entry assign = stick.assign;
        Function<String, Vector> given = end -> new Vector(
                        assign.number("OFFSETX" + end, 0),
                        assign.number("OFFSETY" + end, 0),
                        assign.number("OFFSETZ" + end, 0))
                .times(script.length);
        Vector offset = new Segment(given.apply("I"), given.apply("J")).at(place / stick.line.length());
        // Cardinal points 1 to 9 run from the bottom left to the top right.
        int cardinal = (int) assign.number("CARDINALPT", 10) - 1;
        if (cardinal >= 0 && cardinal < 9) {
            int row = cardinal / 3;
            offset = offset.plus(stick.y.times((1 - row) * stick.profile.depth() / 2))
                    .plus(stick.z.times((cardinal % 3 - 1) * stick.profile.width() / 2));
        }
        return assign.yes("TRANSFORMSTIFF") && offset.length() > 0
                ? assembly.arm(node, stick.name() + " at " + joint(place).id(), offset)
                : node;
    }

    private Optional<Member> member(String id, String i, String j, double from, double to) {
        double start = max(from, flexible[0]);
        double end = min(to, flexible[1]);
        double chord = assembly.position(j).minus(assembly.position(i)).length();
        double free = chord - (start - from) - (to - end);
        if (min(free, end - start) < LEAST) {
            assembly.links.add(new Frame.Link(i, j, Assembly.ALL));
            return Optional.empty();
        }
        Set<Member.Release> releases = EnumSet.noneOf(Member.Release.class);
        for (Member.Release release : Member.Release.values()) {
            boolean atEnd = release.name().endsWith("I") ? start < flexible[0] + LEAST : end > flexible[1] - LEAST;
            if (atEnd && released.contains(release.name().replace("Y_", "2").replace("Z_", "3"))) {
                releases.add(release);
            }
        }
        boolean bar = releases.size() == 4;
        boolean twists =
                (released.contains("TI") && from == 0) || (released.contains("TJ") && to == stick.line.length());
        // Rigid zones stiffen bending and shear only.
        Member.Properties p = stick.profile.properties();
        Member.Properties own = new Member.Properties(
                p.e(),
                p.g(),
                p.area() * free / chord,
                bar ? 0 : p.iy(),
                bar ? 0 : p.iz(),
                p.torsion() * free / chord * (!twists ? 1 : bar ? 0 : FAINT),
                p.avy(),
                p.avz());
        List<Hinge> hinges = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (UserHinges.Placed hinge : List.copyOf(unplaced)) {
            boolean inXy = hinge.action() == Hinge.Action.MZ || hinge.action() == Hinge.Action.VY;
            boolean here = hinge.at() > start - LEAST && (hinge.at() < end - LEAST || end > flexible[1] - LEAST);
            if (here && (hinge.action() == Hinge.Action.N || (inXy ? own.iz() : own.iy()) > 0)) {
                hinges.add(new Hinge(
                        hinge.action(), max(0, min(1, (hinge.at() - start) / (end - start))), hinge.backbone()));
                names.add(hinge.name());
                unplaced.remove(hinge);
            }
        }
        hingeNames.put(id, names);
        return Optional.of(assembly.add(
                new Member(id, i, j, own, stick.y, start - from, to - end, hinges, false, bar ? Set.of() : releases),
                stick.assign.line()));
    }
}
