package pushover.assessment.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pushover.assessment.Direction;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.hinges.Backbone;
import pushover.hinges.BrickWall;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.solver.Hinge;
import pushover.solver.Member;

/**
 * A brick wall as compression struts, one for each sense of push. Beside openings only two kinds of piece count: a
 * full-height strip against a column, and a sill that a column bears on. The rest is weight.
 */
final class BrickWallParts implements BayModel {
    /** A strip narrower than this, in cm, holds nothing. */
    private static final double LEAST_STRIP = 30;

    private final Draft draft;
    private final PlacedWall wall;
    private final WallSection.Brick section;
    private final Panel panel;
    private final String name;

    BrickWallParts(Draft draft, PlacedWall wall, WallSection.Brick section) {
        this.draft = draft;
        this.wall = wall;
        this.section = section;
        panel = draft.layout.panel(wall);
        name = draft.layout.house.nameOf(wall);
    }

    @Override
    public void restrain(Restraints restraints) {
        for (int sense = -1; sense <= 1; sense += 2) {
            if (sillHeight(sense) > 0) {
                restraints.hold(
                        wall.storey(),
                        pushing(sense),
                        new Restraints.Hold(wall.edge().axis(), sillHeight(sense), Double.MAX_VALUE, false));
            }
        }
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        for (Direction direction : Direction.along(wall.edge().axis())) {
            int sense = direction.sense();
            String top = draft.joint(wall.storey(), pushing(sense));
            if (panel.openings().isEmpty() && (hasColumn(1) || hasColumn(-1))) {
                addStrut(
                        "",
                        direction,
                        top,
                        panel.length(),
                        panel.height(),
                        hasColumn(1) && hasColumn(-1)
                                ? BrickWall.Confinement.FOUR_SIDES
                                : BrickWall.Confinement.THREE_SIDES);
            }
            for (int end = 1; end >= -1 && !panel.openings().isEmpty(); end -= 2) {
                if (strip(end) > 0) {
                    addStrut(
                            end > 0 ? " strip 1" : " strip 2",
                            direction,
                            top,
                            strip(end),
                            panel.height(),
                            BrickWall.Confinement.THREE_SIDES);
                }
            }
            if (sillHeight(sense) > 0) {
                addStrut(
                        " sill",
                        direction,
                        columns.apply(pushing(sense)).nodeAt(sillHeight(sense)),
                        sillWidth(sense),
                        sillHeight(sense),
                        BrickWall.Confinement.SILL);
            }
        }
    }

    /** The end whose column bears on the wall under a push in this sense. */
    private Grid.Point pushing(int sense) {
        return sense > 0 ? wall.edge().start() : wall.edge().end();
    }

    private boolean hasColumn(int sense) {
        return draft.layout.column(wall.storey(), pushing(sense)) != null;
    }

    /** From that end to an opening. */
    private double distance(int sense, Opening opening) {
        return sense > 0 ? opening.at() : panel.length() - opening.end();
    }

    /** The width of the full-height strip against the column at that end, or zero. */
    private double strip(int sense) {
        double width = panel.openings().stream()
                .mapToDouble(o -> distance(sense, o))
                .min()
                .orElse(0);
        return hasColumn(sense) && width >= LEAST_STRIP ? width : 0;
    }

    /** The height of the sill that the column at that end bears on, or zero. */
    private double sillHeight(int sense) {
        double height = panel.openings().stream()
                .filter(o -> distance(sense, o) < LEAST_STRIP)
                .mapToDouble(Opening::sill)
                .min()
                .orElse(0);
        return hasColumn(sense) && height >= 2 * Layout.SLIVER ? height : 0;
    }

    /** The sill runs until a lower opening cuts it, or a strip that already counts. */
    private double sillWidth(int sense) {
        return panel.openings().stream()
                .filter(o -> o.sill() < sillHeight(sense))
                .mapToDouble(o -> distance(sense, o))
                .min()
                .orElse(panel.length() - strip(-sense));
    }

    private void addStrut(
            String piece,
            Direction direction,
            String top,
            double width,
            double height,
            BrickWall.Confinement confinement) {
        String foot = draft.joint(wall.storey() - 1, pushing(-direction.sense()));
        double length = draft.position(top).minus(draft.position(foot)).length();
        BrickWall brick = new BrickWall(section.masonry(), width, height, section.thickness(), confinement);
        String id = name + piece + " " + direction.label();
        // Infill carries no gravity, so the frame that takes gravity down needs no strut.
        draft.pending.add(new Draft.Pending(name, List.of(), (gravity, sheet) -> {
            double cosine = draft.layout.grid.length(wall.edge()) / length;
            BrickWall.Strut strut = brick.strut(cosine, sheet);
            Hinge hinge = new Hinge(Hinge.Action.N, 0.5, new Backbone(Backbone.points(0, 0), strut.crushing()));
            Member member = new Member(
                    id,
                    top,
                    foot,
                    Member.Properties.bar(strut.stiffness() * length),
                    Layout.unit(wall.edge().axis().other()),
                    0,
                    0,
                    List.of(hinge),
                    true);
            return new Part(
                    name + piece,
                    Part.Kind.BRICK,
                    wall.storey(),
                    List.of(new Part.Piece(member, List.of("brick strut " + direction.label()))),
                    Map.of(direction, hinge.backbone().peak(-1) * cosine),
                    List.of(),
                    sheet);
        }));
    }
}
