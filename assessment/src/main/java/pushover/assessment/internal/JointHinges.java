package pushover.assessment.internal;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.hinges.Backbone;
import pushover.hinges.Sheet;
import pushover.solver.Hinge;

/**
 * Beam-column joints that are weaker than both their beams and their columns. Such a joint becomes a further hinge at
 * the end of each beam, with that beam's share of its strength.
 */
final class JointHinges {
    /** In the sense in which a joint is strong enough, its hinge is this much stronger than the beam. */
    private static final double NEVER = 10;

    private record Key(int storey, Grid.Point at, Direction direction) {}

    private final Layout layout;
    private final Map<Key, Double> beams = new HashMap<>();
    private final Map<Key, Double> columns = new HashMap<>();

    JointHinges(Layout layout, List<Part> parts) {
        this.layout = layout;
        for (Part part : parts) {
            part.flexure()
                    .forEach(end -> (part.kind() == Part.Kind.BEAM ? beams : columns)
                            .merge(new Key(end.storey(), end.at(), end.direction()), end.moment(), Double::sum));
        }
    }

    /** A beam with the hinges of any weak joints at its ends; any other part as it is. */
    Part apply(Part part) {
        if (part.kind() != Part.Kind.BEAM || part.flexure().isEmpty()) {
            return part;
        }
        Part.Piece piece = part.pieces().get(0);
        List<Hinge> hinges = new ArrayList<>(piece.member().hinges());
        List<String> names = new ArrayList<>(piece.hingeNames());
        for (Part.AtJoint plus : part.flexure().stream()
                .filter(end -> end.direction().sense() > 0)
                .toList()) {
            Part.AtJoint minus = part.flexure().stream()
                    .filter(end -> end.direction().sense() < 0 && end.first() == plus.first())
                    .findFirst()
                    .orElseThrow();
            List<Backbone.Point> joint = joint(plus, Sheet.silent());
            if (joint.isEmpty() || !(weak(plus, joint) || weak(minus, joint))) {
                continue;
            }
            joint(plus, part.sheet());
            // A push along the beam makes its first end sag and its second hog.
            Backbone first = new Backbone(side(plus, joint, part.sheet()), side(minus, joint, part.sheet()));
            hinges.add(new Hinge(Hinge.Action.MZ, plus.first() ? 0 : 1, plus.first() ? first : first.swapped()));
            names.add("joint " + layout.grid.name(plus.at()));
        }
        return part.with(List.of(new Part.Piece(piece.member().withHinges(hinges), names)));
    }

    private boolean weak(Part.AtJoint end, List<Backbone.Point> joint) {
        Key key = new Key(end.storey(), end.at(), end.direction());
        return joint.get(0).force() < min(beams.getOrDefault(key, 0.0), columns.getOrDefault(key, 0.0));
    }

    private List<Backbone.Point> side(Part.AtJoint end, List<Backbone.Point> joint, Sheet sheet) {
        if (!weak(end, joint)) {
            return Backbone.points(0, NEVER * end.moment());
        }
        double share = sheet.put(
                "Mn/sum(Mn)",
                end.moment() / beams.getOrDefault(new Key(end.storey(), end.at(), end.direction()), 0.0),
                "",
                "",
                "statics");
        return Backbone.symmetric(joint).scaled(share, 1).positive();
    }

    /** Empty where no column stands below. */
    private List<Backbone.Point> joint(Part.AtJoint end, Sheet sheet) {
        ColumnBuild below = layout.columnBuild(end.storey(), end.at());
        if (below == null) {
            return List.of();
        }
        Axis axis = end.direction().axis();
        boolean above = layout.column(end.storey() + 1, end.at()) != null;
        double height = (layout.house.top(end.storey() + (above ? 1 : 0)) - layout.house.top(end.storey() - 1)) / 2;
        return layout.joint(end.storey(), end.at(), axis)
                .hinge(
                        below.placed.section().details().tiedJoint(),
                        0.8 * layout.jointDepth(end.storey(), end.at(), axis),
                        height,
                        sheet);
    }
}
