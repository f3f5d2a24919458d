package pushover.assessment.internal;

import static java.lang.Math.hypot;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pushover.assessment.Direction;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.hinges.Backbone;
import pushover.hinges.BrickPanel;
import pushover.hinges.BrickWall;
import pushover.hinges.HingeSet;
import pushover.hinges.Panel;
import pushover.hinges.Sheet;
import pushover.solver.Hinge;
import pushover.solver.Member;

/** A brick wall as compression struts, for each sense of push. */
final class BrickWallParts implements BayModel {
    /** Ew/Ec, by which a confined wall and its columns share their load: 550·fm against 15000·√f'c, roughly. */
    private static final double MODULAR_RATIO = 0.15;

    private final Draft draft;
    private final PlacedWall wall;
    private final WallSection.Brick section;
    private final BrickPanel panel;
    private final HingeSet set;
    private final String name;

    BrickWallParts(Draft draft, PlacedWall wall, WallSection.Brick section) {
        this.draft = draft;
        this.wall = wall;
        this.section = section;
        Panel clear = draft.layout.panel(wall);
        panel = new BrickPanel(
                section.masonry(),
                section.thickness(),
                clear,
                columnArea(1) > 0,
                columnArea(-1) > 0,
                section.confined() ? stress(clear) : 0);
        set = draft.layout.modelling().hinges();
        name = draft.layout.house.nameOf(wall);
    }

    @Override
    public void restrain(Restraints restraints) {
        double bay = draft.layout.grid.length(wall.edge());
        double cosine =
                bay / hypot(bay, draft.layout.house.storeys().get(wall.storey()).height());
        for (Direction direction : Direction.along(wall.edge().axis())) {
            Grid.Point column = pushing(direction.sense());
            for (BrickPanel.Piece piece : panel.pieces(set, direction.sense())) {
                if (piece.sill() > 0) {
                    restraints.hold(
                            wall.storey(),
                            column,
                            new Restraints.Hold(wall.edge().axis(), piece.sill(), Double.MAX_VALUE, false));
                } else if (draft.layout.modelling().infillShear()
                        && piece.name().isEmpty()) {
                    BrickWall.Strut strut = piece.strut(set, cosine, Sheet.silent());
                    restraints.bear(
                            wall.storey(),
                            column,
                            new Restraints.Bearing(direction, strut.force() * cosine, strut.shortening() / cosine));
                }
            }
        }
        if (section.confined() && panel.panel().openings().isEmpty()) {
            restraints.stiffen(wall.storey(), wall.edge(), new Panel.Span(0, bay));
        }
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        for (Direction direction : Direction.along(wall.edge().axis())) {
            Grid.Point column = pushing(direction.sense());
            for (BrickPanel.Piece piece : panel.pieces(set, direction.sense())) {
                addStrut(
                        piece,
                        direction,
                        piece.sill() > 0
                                ? columns.apply(column).nodeAt(piece.sill())
                                : draft.joint(wall.storey(), column));
            }
        }
    }

    /** The end whose column bears on the wall under a push in this sense. */
    private Grid.Point pushing(int sense) {
        return sense > 0 ? wall.edge().start() : wall.edge().end();
    }

    private double columnArea(int sense) {
        PlacedColumn column = draft.layout.column(wall.storey(), pushing(sense));
        return column == null ? 0 : column.section().area();
    }

    /** Of the load on its beam and on those over it, the share that its axial stiffness draws, kgf/cm². */
    private double stress(Panel clear) {
        double load =
                IntStream.range(wall.storey(), draft.layout.house.storeys().size())
                                .mapToDouble(storey -> draft.weights.onBeam(storey, wall.edge()))
                                .sum()
                        * draft.layout.grid.length(wall.edge());
        return MODULAR_RATIO
                * load
                / (MODULAR_RATIO * section.thickness() * clear.length() + columnArea(1) + columnArea(-1));
    }

    private void addStrut(BrickPanel.Piece piece, Direction direction, String top) {
        String foot = draft.joint(wall.storey() - 1, pushing(-direction.sense()));
        double length = draft.position(top).minus(draft.position(foot)).length();
        String part = piece.name().isEmpty() ? name : name + " " + piece.name();
        // Infill carries no gravity, so the frame that takes gravity down needs no strut.
        draft.pending.add(new Draft.Pending(name, List.of(), (gravity, sheet) -> {
            double cosine = draft.layout.grid.length(wall.edge()) / length;
            BrickWall.Strut strut = piece.strut(set, cosine, sheet);
            Hinge hinge = new Hinge(Hinge.Action.N, 0.5, new Backbone(Backbone.points(0, 0), strut.crushing()));
            Member member = new Member(
                    part + " " + direction.label(),
                    top,
                    foot,
                    Member.Properties.bar(strut.stiffness() * length),
                    Layout.unit(wall.edge().axis().other()),
                    0,
                    0,
                    List.of(hinge),
                    true);
            return new Part(
                    part,
                    Part.Kind.BRICK,
                    wall.storey(),
                    List.of(new Part.Piece(member, List.of("brick strut " + direction.label()))),
                    Map.of(direction, strut.force() * cosine),
                    List.of(),
                    sheet);
        }));
    }
}
