package pushover.assessment.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pushover.assessment.FloorMass;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.house.Modelling;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.Slab;
import pushover.assessment.house.WallSection;
import pushover.assessment.retrofit.Bill;
import pushover.hinges.Sheet;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.FrameState;
import pushover.solver.Member;
import pushover.solver.Vector;

/** The three-dimensional frame of a house, with what is needed to read its results in the house's own terms. */
public final class HouseFrame extends Skeleton {

    private final Map<PlacedColumn, ColumnParts> columns = new LinkedHashMap<>();

    private final Frame frame;
    private final Bill bill;
    private final Survey survey;

    /**
     * Builds the frame.
     *
     * @param working true to record the calculation of every hinge
     * @throws HouseException if the house cannot stand
     */
    public HouseFrame(House house, boolean working) {
        super(house);
        List<HouseException.Problem> problems = new ArrayList<>(LoadPaths.problems(house));
        if (!problems.isEmpty()) {
            throw new HouseException(problems);
        }
        Draft draft = new Draft(new Layout(house));
        survey = draft.survey;
        lay(draft);
        for (int storey = 0; storey < house.storeys().size(); storey++) {
            floors.add(draft.weights.floor(storey));
            masters.add(master(floors.get(storey)));
        }
        List<Member> bare = new ArrayList<>();
        for (Draft.Pending pending : draft.pending) {
            bare.addAll(pending.members());
            pending.members().forEach(member -> subjectOf.put(member.id(), pending.name()));
        }
        FrameState gravity;
        try {
            gravity = new Elastic(draft.frame(bare, floors)).gravity();
        } catch (FrameException e) {
            throw explain(e);
        }
        Modelling modelling = house.analysis().modelling();
        List<Part> finished = new ArrayList<>();
        for (Draft.Pending pending : draft.pending) {
            try {
                finished.add(pending.finish()
                        .apply(gravity, working ? Sheet.recording() : Sheet.silent())
                        .with(modelling.scatter()));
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
        UnaryOperator<Part> jointed =
                modelling.joints() ? new JointHinges(draft.layout, finished)::apply : part -> part;
        finished.stream().map(jointed).forEach(this::add);
        frame = draft.frame(
                parts.stream()
                        .flatMap(part -> part.pieces().stream())
                        .map(Part.Piece::member)
                        .toList(),
                floors);
        columns.values().forEach(column -> posts.add(column.post(gravity)));
        warnings.addAll(ModelWarnings.of(draft.layout, parts));
        bill = new Bill(draft.layout.fabric.quantities, draft.layout.fabric.connections);
    }

    /** The node at a floor's centre of mass. */
    static String master(FloorMass floor) {
        return floor.storey() + " floor";
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public Bill bill() {
        return bill;
    }

    public Survey survey() {
        return survey;
    }

    /** What is built into one bay. */
    private record InBay(int storey, Grid.Edge edge, BayModel model) {}

    private static BayModel model(Draft draft, WallBuild build) {
        PlacedWall wall = build.placed();
        if (wall.section() instanceof WallSection.Reinforced section) {
            return new RcWallParts(draft, build, section);
        }
        if (wall.section() instanceof WallSection.Block section) {
            return new RcWallParts(draft, build, section.asReinforced());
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
            ColumnParts made = new ColumnParts(draft, build, restraints);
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
