package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pushover.assessment.FloorMass;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.assessment.retrofit.Bill;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.solver.Dof;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** The three-dimensional frame of a house, with what is needed to read its results in the house's own terms. */
public final class HouseFrame {
    private final House house;
    private final List<FloorMass> floors = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> partOf = new HashMap<>();
    private final Map<String, String> subjectOf = new HashMap<>();
    private final Map<PlacedColumn, ColumnParts> columns = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final FrameState gravity;
    private final Frame frame;
    private final Bill bill;

    /**
     * Builds the frame.
     *
     * @param working true to record the calculation of every hinge
     * @throws HouseException if the house cannot stand
     */
    public HouseFrame(House house, boolean working) {
        this.house = house;
        List<HouseException.Problem> problems = new ArrayList<>(LoadPaths.problems(house));
        if (!problems.isEmpty()) {
            throw new HouseException(problems);
        }
        Draft draft = new Draft(new Layout(house));
        lay(draft);
        for (int storey = 0; storey < house.storeys().size(); storey++) {
            floors.add(draft.weights.floor(storey));
        }
        List<Member> bare = new ArrayList<>();
        for (Draft.Pending pending : draft.pending) {
            bare.addAll(pending.members());
            pending.members().forEach(member -> subjectOf.put(member.id(), pending.name()));
        }
        try {
            gravity = new Elastic(draft.frame(bare, floors)).gravity();
        } catch (FrameException e) {
            throw explain(e);
        }
        List<Member> members = new ArrayList<>();
        for (Draft.Pending pending : draft.pending) {
            try {
                Part part = pending.finish().apply(gravity, working ? Sheet.recording() : Sheet.silent());
                parts.add(part);
                for (Part.Piece piece : part.pieces()) {
                    members.add(piece.member());
                    partOf.put(piece.member().id(), part);
                }
            } catch (IllegalArgumentException e) {
                problems.add(new HouseException.Problem(
                        pending.name(),
                        "fails under gravity: " + e.getMessage(),
                        "Check the loads and their units, and this member's size, bars and openings"));
            }
        }
        if (!problems.isEmpty()) {
            throw new HouseException(problems);
        }
        frame = draft.frame(members, floors);
        warnings.addAll(ModelWarnings.of(draft.layout, parts));
        bill = new Bill(draft.layout.fabric.quantities, draft.layout.fabric.connections);
    }

    /** The node at a floor's centre of mass. */
    public static String master(FloorMass floor) {
        return floor.storey() + " floor";
    }

    /** The translation along an axis. */
    public static Dof dof(Axis axis) {
        return Layout.along(axis);
    }

    /** The moment with which a column resists a push along an axis. */
    public static Hinge.Action columnMoment(Axis axis) {
        return ColumnParts.moment(axis);
    }

    public House house() {
        return house;
    }

    public Frame frame() {
        return frame;
    }

    public List<FloorMass> floors() {
        return floors;
    }

    public List<Part> parts() {
        return parts;
    }

    public Bill bill() {
        return bill;
    }

    /** Those at the grid's crossings, with any that a retrofit has added. */
    public Set<PlacedColumn> columns() {
        return columns.keySet();
    }

    /** The section with which a column bends along an axis, with any jacket and without any wings. */
    public Section section(PlacedColumn column, Axis axis) {
        return requireNonNull(columns.get(column)).section(axis);
    }

    public List<String> warnings() {
        return warnings;
    }

    public Part partOf(String member) {
        return requireNonNull(partOf.get(member));
    }

    public Part.Piece pieceOf(String member) {
        return partOf(member).pieces().stream()
                .filter(piece -> piece.member().id().equals(member))
                .findFirst()
                .orElseThrow();
    }

    /** A column's axial load at its foot under gravity, kgf. */
    public double gravityLoad(PlacedColumn column) {
        return load(column, gravity);
    }

    /** A column's axial load at its foot in some state, kgf, positive in compression. */
    public double load(PlacedColumn column, FrameState state) {
        return requireNonNull(columns.get(column)).load(state);
    }

    /** The solver's refusal, in the house's terms. */
    public HouseException explain(FrameException refusal) {
        String subject = subjectOf.getOrDefault(refusal.subject(), "");
        boolean named = !subject.isEmpty() && refusal.kind() == FrameException.Kind.FAILS_UNDER_GRAVITY;
        String cause = named
                ? "fails under gravity: a mechanism forms through it before any push"
                : (subject.isEmpty() ? "the house " : "") + "cannot stand: " + refusal.getMessage();
        return new HouseException(List.of(new HouseException.Problem(
                subject, cause, "Check the loads and their units, and the members and supports there")));
    }

    /** The name by which the house knows a member of the frame, or empty. */
    public String subjectOf(String member) {
        return subjectOf.getOrDefault(member, "");
    }

    /** What is built into one bay. */
    private record InBay(int storey, Grid.Edge edge, BayModel model) {}

    private static BayModel model(Draft draft, WallBuild build) {
        PlacedWall wall = build.placed();
        if (wall.section() instanceof WallSection.Reinforced section) {
            return new RcWallParts(draft, build, section);
        }
        if (wall.section() instanceof WallSection.Brick section) {
            return new BrickWallParts(draft, wall, section);
        }
        throw new IllegalArgumentException("no model for " + wall.section());
    }

    private void lay(Draft draft) {
        Layout layout = draft.layout;
        Restraints restraints = new Restraints();
        List<InBay> bays = new ArrayList<>();
        layout.fabric.walls.forEach(
                wall -> bays.add(new InBay(wall.placed().storey(), wall.placed().edge(), model(draft, wall))));
        layout.fabric.fittings.forEach(fitting -> bays.add(
                new InBay(fitting.storey(), fitting.edge(), fitting.model().apply(draft))));
        bays.forEach(bay -> bay.model().restrain(restraints));
        Foundations foundations = new Foundations(draft);
        for (ColumnBuild build : layout.fabric.columns.values()) {
            PlacedColumn column = build.placed;
            ColumnParts made = new ColumnParts(draft, build, restraints.holds(column.storey(), column.at()));
            columns.put(column, made);
            made.add();
            if (column.storey() == 0) {
                foundations.underColumn(column, made);
            }
        }
        for (PlacedBeam beam : house.beams()) {
            new BeamParts(draft, beam.storey(), beam.edge()).add(restraints);
        }
        Set<Grid.Point> wallEnds = new LinkedHashSet<>();
        for (InBay wall : bays) {
            wall.model().add(at -> requireNonNull(columns.get(layout.column(wall.storey(), at))));
            if (wall.storey() == 0 && layout.beam(-1, wall.edge()) == null) {
                // With no tie beam, a wall or pier that reaches no column stands on a footing of its own.
                new BeamParts(draft, -1, wall.edge())
                        .add(restraints)
                        .forEach(node -> foundations.bear("footing " + node, node));
                Stream.of(wall.edge().start(), wall.edge().end())
                        .filter(at -> layout.column(0, at) == null)
                        .forEach(wallEnds::add);
            }
        }
        wallEnds.forEach(at -> foundations.bear("footing " + layout.grid.name(at), draft.joint(-1, at)));
        for (Slab.Balcony balcony : house.balconies()) {
            // The weight is on the beam; this adds only the moment of its overhang, to the joints.
            Vector arm = Layout.unit(balcony.edge().axis().other()).times(balcony.reach() / 2);
            for (Grid.Point end : List.of(balcony.edge().start(), balcony.edge().end())) {
                draft.weigh(draft.joint(balcony.storey(), end), draft.weights.of(balcony) / 2, arm);
                draft.weigh(draft.joint(balcony.storey(), end), -draft.weights.of(balcony) / 2);
            }
        }
    }
}
