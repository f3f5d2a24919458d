package pushover.assessment.internal;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import pushover.assessment.Direction;
import pushover.assessment.house.Axis;
import pushover.assessment.house.PlacedColumn;
import pushover.hinges.Backbone;
import pushover.hinges.BrickPanel;
import pushover.hinges.Column;
import pushover.hinges.RcWall;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.solver.Dof;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** Turns one column into members, cut wherever a wall holds it, with hinges about both axes. */
final class ColumnParts {
    /** With local y along -X, Mz and Vy resist a push along x. */
    static final Vector Y_AXIS = new Vector(-1, 0, 0);

    /** Sides of the P-M polygon on the tension side, which is nearly straight, and on the curved compression side. */
    private static final int TENSION_SIDES = 6;

    private static final int COMPRESSION_SIDES = 24;

    private final Draft draft;
    private final PlacedColumn column;
    private final ColumnBuild build;
    private final List<Restraints.Hold> holds;
    private final String name;
    private final double height;
    private final double rigidTop;
    /** The heights of the nodes above the floor. */
    private final NavigableSet<Double> levels = new TreeSet<>();

    private final List<Member> members = new ArrayList<>();

    /** How it bends along each axis, once it is finished. */
    private final Map<Axis, Section> sections = new EnumMap<>(Axis.class);

    private final Map<Axis, Backbone> moments = new EnumMap<>(Axis.class);

    private final Map<Direction, Double> strength = new EnumMap<>(Direction.class);
    private final List<Restraints.Bearing> bearings;

    ColumnParts(Draft draft, ColumnBuild build, Restraints restraints) {
        this.draft = draft;
        this.build = build;
        column = build.placed;
        holds = restraints.holds(column.storey(), column.at());
        bearings = restraints.bearings(column.storey(), column.at());
        name = draft.layout.house.nameOf(column);
        height = draft.layout.house.storeys().get(column.storey()).height();
        double alongX = draft.layout.jointDepth(column.storey(), column.at(), Axis.X);
        double alongY = draft.layout.jointDepth(column.storey(), column.at(), Axis.Y);
        rigidTop = alongX > 0 && alongY > 0 ? min(alongX, alongY) : max(alongX, alongY);
        levels.add(0.0);
        levels.add(height);
        // In rising order, so that which of two close levels is kept does not depend on the order of the walls.
        holds.stream()
                .flatMap(hold -> Stream.of(hold.foot(), min(hold.head(), height)))
                .sorted()
                .forEach(level -> {
                    if (abs(snap(level) - level) >= Layout.SLIVER / 2
                            && level < height - rigidTop - Layout.SLIVER / 2) {
                        levels.add(level);
                    }
                });
    }

    /** The column's node nearest to a height above the floor. */
    String nodeAt(double level) {
        double at = snap(level);
        if (at == 0 || at == height) {
            return draft.joint(column.storey() - (at == 0 ? 1 : 0), column.at());
        }
        return draft.node(
                name + " at " + at,
                draft.layout.position(column.at(), draft.layout.house.top(column.storey() - 1) + at));
    }

    void add() {
        Member.Properties properties = properties();
        for (double from : levels.headSet(height)) {
            double to = requireNonNull(levels.higher(from));
            String id = levels.size() == 2 ? name : name + " #" + (members.size() + 1);
            members.add(new Member(
                    id,
                    nodeAt(from),
                    nodeAt(to),
                    properties,
                    Y_AXIS,
                    0,
                    to == height ? rigidTop : 0,
                    List.of(),
                    false));
        }
        for (Axis axis : Axis.values()) {
            Dof[] plane = {Layout.along(axis), Layout.about(axis.other())};
            for (double level : levels.subSet(0.0, false, height, false)) {
                if (level <= foot(axis, true)) {
                    draft.link(nodeAt(0), nodeAt(level), plane);
                } else if (level >= head(axis) && head(axis) < soffit(axis)) {
                    draft.link(nodeAt(height), nodeAt(level), plane);
                }
            }
        }
        draft.weigh(nodeAt(0), draft.weights.of(column) / 2);
        draft.weigh(nodeAt(height), draft.weights.of(column) / 2);
        draft.pending.add(
                build.addedBy.isEmpty()
                        ? new Draft.Pending(name, members, this::finish)
                        : Draft.Pending.added(name, members, this::finish));
    }

    /** The id of the lowest member. */
    String footMember() {
        return members.get(0).id();
    }

    /** The gravity load at the foot, kgf, positive in compression. */
    double load(FrameState state) {
        return -state.force(footMember(), Hinge.Action.N, 0) + draft.weights.of(column) / 2;
    }

    /** Once it is finished. */
    Skeleton.Post post(FrameState gravity) {
        return new Skeleton.Post(
                name, column.storey(), draft.layout.position(column.at(), 0), load(gravity), this::load, sections);
    }

    Member.Properties properties() {
        return build.properties();
    }

    Section section(Axis axis) {
        return requireNonNull(sections.get(axis));
    }

    /** As the end of a wall along an axis, once it is finished. */
    RcWall.End end(Axis axis, FrameState gravity) {
        Section section = section(axis);
        double steel =
                section.layers().stream().mapToDouble(Section.Layer::area).sum();
        return new RcWall.End(
                section.depth(),
                section.area() / section.depth(),
                steel,
                section.tensionStrength() / steel,
                load(gravity),
                Direction.along(axis).stream()
                        .mapToDouble(way -> strength.getOrDefault(way, 0.0))
                        .max()
                        .orElseThrow());
    }

    Backbone momentHinge(Axis axis) {
        return requireNonNull(moments.get(axis));
    }

    static Hinge.Action moment(Axis axis) {
        return axis == Axis.X ? Hinge.Action.MZ : Hinge.Action.MY;
    }

    private double snap(double level) {
        return levels.stream()
                .min(Comparator.comparingDouble(at -> abs(at - level)))
                .orElseThrow();
    }

    private double soffit(Axis axis) {
        return height - max(rigidTop, draft.layout.jointDepth(column.storey(), column.at(), axis));
    }

    /** The level up to which walls hold the column. */
    private double foot(Axis axis, boolean rigidOnly) {
        double foot = 0;
        for (Restraints.Hold hold : holds) {
            double level = snap(hold.foot());
            boolean counts =
                    hold.axis() == axis && (hold.rigid() || !rigidOnly) && level <= soffit(axis) - Layout.SLIVER / 2;
            foot = counts ? max(foot, level) : foot;
        }
        return foot;
    }

    /** The level from which beams or walls hold the column. A hold that would leave it no height is passed over. */
    private double head(Axis axis) {
        double head = soffit(axis);
        for (Restraints.Hold hold : holds) {
            boolean counts = hold.axis() == axis && hold.head() < soffit(axis) && snap(hold.head()) > foot(axis, false);
            head = counts ? min(head, snap(hold.head())) : head;
        }
        return head;
    }

    private Part finish(FrameState gravity, Sheet sheet) {
        double load = load(gravity);
        sheet.note("The first block of lines is for a push along x, the second along y.");
        List<Placed> placed = new ArrayList<>();
        Map<Axis, Column> bents = new EnumMap<>(Axis.class);
        List<Part.AtJoint> flexure = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Column bent = build.along(axis, head(axis) - foot(axis, false), load, sheet);
            Column.Hinges hinges =
                    build.hinges(bent, axis, draft.layout.modelling().hinges(), sheet);
            sections.put(axis, bent.section());
            bents.put(axis, bent);
            moments.put(axis, hinges.moment());
            Function<Backbone, Hinge> bending = moment -> new Hinge(
                    moment(axis),
                    0,
                    moment,
                    draft.layout.house.analysis().varyingAxial() ? interaction(bent, moment) : List.of());
            Hinge end = bending.apply(hinges.moment());
            Backbone lapped = bent.foot(hinges.moment(), sheet);
            Hinge base = lapped.equals(hinges.moment()) ? end : bending.apply(lapped);
            double foot = foot(axis, false);
            String way = " along " + axis.label();
            String atFloor = base.equals(end) ? "flexure at foot" : "lap at foot";
            // Once a brick sill gives way, the column bends from its own foot.
            if (foot > foot(axis, true)) {
                placed.add(new Placed(foot(axis, true), false, base, atFloor + way));
            }
            placed.add(new Placed(foot, false, foot > 0 ? end : base, (foot > 0 ? "flexure at sill" : atFloor) + way));
            placed.add(new Placed(head(axis), true, end, "flexure at head" + way));
            // A push along an axis gives a negative shear.
            List<Direction> ways = Direction.along(axis);
            Backbone sliding = new Backbone(
                    sheared(hinges.shear().positive(), ways.get(1), sheet),
                    sheared(hinges.shear().negative(), ways.get(0), sheet));
            placed.add(new Placed(
                    (foot + head(axis)) / 2,
                    false,
                    new Hinge(axis == Axis.X ? Hinge.Action.VY : Hinge.Action.VZ, 0, sliding),
                    "shear" + way));
            double mn = (hinges.moment().peak(1) + hinges.moment().peak(-1)) / 2;
            double below = (lapped.peak(1) + lapped.peak(-1)) / 2;
            for (Direction direction : ways) {
                strength.put(
                        direction,
                        min((mn + (foot > 0 ? mn : below)) / bent.clearHeight(), sliding.peak(-direction.sense())));
                flexure.add(new Part.AtJoint(column.storey(), column.at(), direction, mn, false));
                flexure.add(new Part.AtJoint(column.storey() - 1, column.at(), direction, below, true));
            }
        }
        placed.add(new Placed(0, false, new Hinge(Hinge.Action.N, 0, Column.axialHinge(section(Axis.X))), "axial"));
        draft.survey
                .posts()
                .add(new Survey.Post(
                        name,
                        build.detailed.isEmpty() ? name : build.detailed,
                        column.storey(),
                        Optional.of(column.at()),
                        bents,
                        List.of(Axis.values()),
                        build.bars,
                        build.faces,
                        members.stream().map(Member::id).toList()));
        return new Part(name, Part.Kind.COLUMN, column.storey(), pieces(placed), strength, flexure, sheet);
    }

    /** One side of a shear hinge, less what brick puts on the column under a push. */
    private List<Backbone.Point> sheared(List<Backbone.Point> own, Direction direction, Sheet sheet) {
        List<Restraints.Bearing> on = bearings.stream()
                .filter(bearing -> bearing.direction() == direction)
                .toList();
        return on.isEmpty()
                ? own
                : BrickPanel.sheared(
                        own,
                        on.stream().mapToDouble(Restraints.Bearing::force).sum(),
                        on.stream().mapToDouble(Restraints.Bearing::sway).max().orElseThrow(),
                        sheet);
    }

    /** A hinge at a height. At a node it belongs to the member above, unless it is marked {@code below}. */
    private record Placed(double level, boolean below, Hinge hinge, String name) {}

    private List<Part.Piece> pieces(List<Placed> placed) {
        List<Part.Piece> pieces = new ArrayList<>();
        for (double from : levels.headSet(height)) {
            double to = min(requireNonNull(levels.higher(from)), height - rigidTop);
            List<Hinge> hinges = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (Placed one : placed) {
                if (one.below() ? one.level() > from && one.level() <= to : one.level() >= from && one.level() < to) {
                    Hinge hinge = one.hinge();
                    hinges.add(new Hinge(
                            hinge.action(), (one.level() - from) / (to - from), hinge.backbone(), hinge.interaction()));
                    names.add(one.name());
                }
            }
            pieces.add(new Part.Piece(members.get(pieces.size()).withHinges(hinges), names));
        }
        return pieces;
    }

    /** The P-M diagram as a polygon through the gravity load, from pure tension to crushing. */
    private List<Hinge.Gain> interaction(Column bent, Backbone moment) {
        Section section = bent.section();
        double least = -0.99
                * min(moment.positive().get(0).force(), moment.negative().get(0).force());
        double atGravity = section.nominal(bent.axialLoad()).moment();
        List<Hinge.Gain> gains = new ArrayList<>();
        for (int k = -TENSION_SIDES; k <= COMPRESSION_SIDES; k++) {
            double p = bent.axialLoad()
                    + (k < 0
                            ? (bent.axialLoad() + section.tensionStrength()) * k / TENSION_SIDES
                            : (section.compressionStrength() - bent.axialLoad()) * k / COMPRESSION_SIDES);
            gains.add(new Hinge.Gain(
                    p - draft.weights.of(column) / 2,
                    max(least, section.nominal(p).moment() - atGravity)));
        }
        return gains;
    }
}
