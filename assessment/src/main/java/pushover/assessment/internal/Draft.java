package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.FloorMass;
import pushover.assessment.house.Grid;
import pushover.hinges.Sheet;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.FrameState;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Vector;

/** A frame under construction. Hinges come later, because they depend on the axial loads that this frame gives. */
final class Draft {

    /** A part's name and elastic members, and how to finish it once gravity has been taken down. */
    record Pending(String name, List<Member> members, BiFunction<FrameState, Sheet, Part> finish) {
        /** What a member that is built into the standing frame keeps of its stiffness, while gravity is taken down. */
        private static final double UNLOADED = 1e-5;

        /**
         * A part that is built into the standing frame, and so takes none of the load that the hinges are found for.
         */
        static Pending added(String name, List<Member> members, BiFunction<FrameState, Sheet, Part> finish) {
            return new Pending(name, members.stream().map(Pending::unloaded).toList(), finish);
        }

        private static Member unloaded(Member m) {
            Member.Properties p = m.properties();
            Member.Properties soft = new Member.Properties(
                    UNLOADED * p.e(), UNLOADED * p.g(), p.area(), p.iy(), p.iz(), p.torsion(), p.avy(), p.avz());
            return new Member(m.id(), m.i(), m.j(), soft, m.yAxis(), m.rigidI(), m.rigidJ(), m.hinges(), m.infill());
        }
    }

    final Layout layout;
    final Weights weights;
    final Survey survey;
    final List<Pending> pending = new ArrayList<>();
    private final Map<String, Vector> nodes = new LinkedHashMap<>();
    private final Map<Integer, Set<String>> inFloor = new HashMap<>();
    private final List<Frame.Support> supports = new ArrayList<>();
    private final List<Frame.Link> links = new ArrayList<>();
    private final List<Load> gravity = new ArrayList<>();
    private final List<Frame.SpanLoad> spanLoads = new ArrayList<>();

    Draft(Layout layout) {
        this.layout = layout;
        weights = new Weights(layout);
        survey = new Survey(layout, weights);
    }

    String node(String id, Vector at) {
        nodes.putIfAbsent(id, at);
        return id;
    }

    Vector position(String node) {
        return requireNonNull(nodes.get(node));
    }

    /** The node at a crossing on top of a storey. It is part of the floor only if a beam reaches it. */
    String joint(int storey, Grid.Point at) {
        String id = node(
                layout.house.storeyName(storey) + " joint " + layout.grid.name(at),
                layout.position(at, layout.house.top(storey)));
        return storey < 0 || layout.hasBeams(storey, at) ? tieToFloor(storey, id) : id;
    }

    /** A node on the beam line on top of a storey, a distance from the start of an edge. */
    String onEdge(int storey, Grid.Edge edge, double along) {
        String id = layout.house.storeyName(storey) + " line " + layout.grid.name(edge) + " at "
                + Math.round(along * 1000) / 1000.0;
        return tieToFloor(storey, node(id, layout.position(edge, along, layout.house.top(storey))));
    }

    /** A node that moves in plan with the floor on top of a storey. */
    String inFloor(int storey, String id, Vector at) {
        return tieToFloor(storey, node(id, at));
    }

    void support(String node, Dof... fixed) {
        supports.add(new Frame.Support(node, List.of(fixed)));
    }

    void link(String master, String slave, Dof... dofs) {
        links.add(new Frame.Link(master, slave, List.of(dofs)));
    }

    /** A weight that acts at an offset from a node. */
    void weigh(String node, double weight, Vector offset) {
        Vector moment = offset.cross(new Vector(0, 0, -weight));
        for (Load load : List.of(
                new Load(node, Dof.UZ, -weight),
                new Load(node, Dof.RX, moment.x()),
                new Load(node, Dof.RY, moment.y()))) {
            if (load.value() != 0) {
                gravity.add(load);
            }
        }
    }

    void weigh(String node, double weight) {
        weigh(node, weight, new Vector(0, 0, 0));
    }

    void weighAlong(String member, double perLength) {
        spanLoads.add(new Frame.SpanLoad(member, -perLength, 0));
    }

    /** The frame of these members, with a master node at each floor's centre of mass. */
    Frame frame(List<Member> members, List<FloorMass> floors) {
        List<Frame.Node> all = new ArrayList<>();
        nodes.forEach((id, at) -> all.add(new Frame.Node(id, at)));
        List<Frame.Diaphragm> diaphragms = new ArrayList<>();
        List<Load> masses = new ArrayList<>();
        for (int storey = 0; storey < floors.size(); storey++) {
            FloorMass floor = floors.get(storey);
            String master = HouseFrame.master(floor);
            all.add(new Frame.Node(master, new Vector(floor.x(), floor.y(), floor.level())));
            diaphragms.add(new Frame.Diaphragm(master, List.copyOf(inFloor.getOrDefault(storey, Set.of()))));
            masses.add(new Load(master, Dof.UX, floor.weight() / CapacitySpectrum.GRAVITY));
            masses.add(new Load(master, Dof.UY, floor.weight() / CapacitySpectrum.GRAVITY));
            masses.add(new Load(master, Dof.RZ, floor.polarMoment() / CapacitySpectrum.GRAVITY));
        }
        return new Frame(
                all,
                supports,
                members,
                diaphragms,
                links,
                masses,
                gravity,
                spanLoads,
                false,
                layout.house.analysis().pDelta());
    }

    private String tieToFloor(int storey, String node) {
        if (inFloor.computeIfAbsent(storey, key -> new LinkedHashSet<>()).add(node) && storey < 0) {
            support(node, Dof.UX, Dof.UY, Dof.RZ);
        }
        return node;
    }
}
