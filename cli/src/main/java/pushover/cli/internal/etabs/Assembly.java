package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Member;
import pushover.solver.Vector;

/** The frame while it is put together. */
final class Assembly {
    static final List<Dof> ALL = List.of(Dof.values());

    final Map<String, Vector> nodes = new LinkedHashMap<>();
    final List<Frame.Support> supports = new ArrayList<>();
    final List<Frame.Link> links = new ArrayList<>();
    final List<Member> members = new ArrayList<>();

    /** The line of the file from which each member or node comes. */
    final Map<String, Integer> lines = new HashMap<>();

    /** Where a panel zone parts a joint, the node that its beams meet. */
    private final Map<Joint, String> beamSides = new HashMap<>();

    String node(String id, Vector at) {
        nodes.putIfAbsent(id, at);
        return id;
    }

    String node(Joint joint) {
        return node(joint.id(), joint.at());
    }

    String beamSide(Joint joint) {
        return beamSides.getOrDefault(joint, node(joint));
    }

    Vector position(String node) {
        return requireNonNull(nodes.get(node));
    }

    /** A new node on a rigid arm. */
    String arm(String from, String id, Vector offset) {
        links.add(new Frame.Link(from, node(id, position(from).plus(offset)), ALL));
        return id;
    }

    Member add(Member member, int line) {
        members.add(member);
        lines.put(member.id(), line);
        lines.putIfAbsent(member.i(), line);
        lines.putIfAbsent(member.j(), line);
        return member;
    }

    /** Parts a joint's beams from the rest, but for springs about X and Y in kgf·cm/rad; one of zero is rigid. */
    void panelZone(Joint joint, double aboutX, double aboutY, int line) {
        String side = node(joint.id() + " beams", joint.at());
        beamSides.put(joint, side);
        List<Dof> tied = new ArrayList<>(ALL);
        for (Dof dof : List.of(Dof.RX, Dof.RY)) {
            double stiffness = dof == Dof.RX ? aboutX : aboutY;
            if (stiffness > 0) {
                tied.remove(dof);
                spring(node(joint), arm(side, side + " " + dof.label(), axis(dof)), false, stiffness, line);
            }
        }
        links.add(new Frame.Link(node(joint), side, tied));
    }

    /** A spring from a joint to the ground. */
    void ground(Joint joint, Dof dof, double stiffness, int line) {
        ground(joint, axis(dof), dof.isTranslation(), stiffness, line);
    }

    /** One along a direction, or about it. */
    void ground(Joint joint, Vector way, boolean along, double stiffness, int line) {
        String ground =
                node(joint.id() + " spring " + members.size(), joint.at().plus(way));
        supports.add(new Frame.Support(ground, ALL));
        spring(node(joint), ground, along, stiffness, line);
    }

    /** A member 1 cm long that only stretches, or only twists. */
    private void spring(String from, String to, boolean stretches, double stiffness, int line) {
        Member.Properties properties =
                stretches ? Member.Properties.bar(stiffness) : new Member.Properties(1e-9, stiffness, 1, 0, 0, 1, 0, 0);
        add(
                new Member(
                        to,
                        from,
                        to,
                        properties,
                        abs(position(to).minus(position(from)).z()) < 0.9 ? new Vector(0, 0, 1) : new Vector(1, 0, 0),
                        0,
                        0,
                        List.of(),
                        false),
                line);
    }

    private static Vector axis(Dof dof) {
        int axis = ALL.indexOf(dof) % 3;
        return new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }
}
