package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.PlacedColumn;
import pushover.hinges.Backbone;
import pushover.solver.Dof;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** What lies under the ground floor: buried lengths of column, supports, and footings that can lift off. */
final class Foundations {
    /** The length of a spring's bar, cm. It has no bearing on the result. */
    private static final double SPRING = 100;
    /** The soil is elastic: its springs would yield only at this settlement, cm. */
    private static final double SETTLEMENT = 1000;

    private final Draft draft;
    private final Base base;

    Foundations(Draft draft) {
        this.draft = draft;
        base = draft.layout.house.base();
    }

    /** Supports a column of the ground storey, through its buried length if it has one. */
    void underColumn(PlacedColumn column, ColumnParts above) {
        String top = draft.joint(-1, column.at());
        String name = "footing " + draft.layout.grid.name(column.at());
        if (base.depth() == 0) {
            bear(name, top);
            return;
        }
        String foot = draft.node(name, draft.layout.position(column.at(), -base.depth()));
        draft.support(foot, Dof.UX, Dof.UY, Dof.RZ);
        bear(name, foot);
        double ties =
                max(draft.layout.jointDepth(-1, column.at(), Axis.X), draft.layout.jointDepth(-1, column.at(), Axis.Y));
        String id = "buried column " + draft.layout.grid.name(column.at());
        Member stub = new Member(
                id,
                foot,
                top,
                above.properties(),
                ColumnParts.Y_AXIS,
                0,
                min(ties, 0.9 * base.depth()),
                List.of(),
                false);
        draft.pending.add(new Draft.Pending(draft.layout.house.nameOf(column), List.of(stub), (gravity, sheet) -> {
            sheet.note("The moment hinges are those of the column above. Buried in soil, it has no shear hinge.");
            List<Hinge> hinges = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (Axis axis : Axis.values()) {
                Backbone moment = above.momentHinge(axis);
                for (int end = 0; end <= 1; end++) {
                    hinges.add(new Hinge(ColumnParts.moment(axis), end, moment));
                    names.add((end == 0 ? "flexure at foot along " : "flexure at head along ") + axis.label());
                }
            }
            return new Part(
                    id,
                    Part.Kind.FOUNDATION,
                    -1,
                    List.of(new Part.Piece(stub.withHinges(hinges), names)),
                    Map.of(),
                    List.of(),
                    sheet);
        }));
    }

    /** Supports a node that is already held in plan, in the way that the base says. */
    void bear(String name, String node) {
        switch (base.kind()) {
            case FIXED -> draft.support(node, Dof.UZ, Dof.RX, Dof.RY);
            case PINNED -> draft.support(node, Dof.UZ);
            case SPRINGS -> onSprings(name, node, base.footing().orElseThrow());
        }
    }

    /** Four springs at the Gauss points of the footing, which give its vertical and rocking stiffness exactly. */
    private void onSprings(String name, String node, Base.Footing footing) {
        draft.weigh(node, footing.weight());
        double k = footing.subgrade() * footing.sizeX() * footing.sizeY() / 4;
        Hinge gap =
                new Hinge(Hinge.Action.N, 0.5, new Backbone(Backbone.points(0, 0), Backbone.points(0, k * SETTLEMENT)));
        List<Part.Piece> pieces = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int x = corner % 2 == 0 ? -1 : 1;
            int y = corner < 2 ? -1 : 1;
            String side = (x > 0 ? "+x" : "-x") + (y > 0 ? "+y" : "-y");
            Vector at = draft.position(node)
                    .plus(new Vector(x * footing.sizeX(), y * footing.sizeY(), 0).times(1 / sqrt(12)));
            String top = draft.node(name + " " + side, at);
            String ground = draft.node(name + " " + side + " soil", at.minus(new Vector(0, 0, SPRING)));
            draft.support(ground, Dof.values());
            draft.support(top, Dof.UX, Dof.UY, Dof.RX, Dof.RY, Dof.RZ);
            draft.link(node, top, Dof.UZ);
            pieces.add(new Part.Piece(
                    new Member(
                            top,
                            ground,
                            top,
                            Member.Properties.bar(k * SPRING),
                            ColumnParts.Y_AXIS,
                            0,
                            0,
                            List.of(gap),
                            false),
                    List.of("uplift of corner " + side)));
        }
        draft.pending.add(
                new Draft.Pending(name, pieces.stream().map(Part.Piece::member).toList(), (gravity, sheet) -> {
                    sheet.put("k", k, "kgf/cm", "subgrade modulus x area/4, for each of four springs", "Winkler bed");
                    return new Part(name, Part.Kind.FOUNDATION, -1, pieces, Map.of(), List.of(), sheet);
                }));
    }
}
