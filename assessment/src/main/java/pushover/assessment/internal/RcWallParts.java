package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pushover.assessment.Direction;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedWall;
import pushover.assessment.house.WallSection;
import pushover.hinges.Backbone;
import pushover.hinges.Bay;
import pushover.hinges.BlockWall;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Panel;
import pushover.hinges.RcWall;
import pushover.hinges.Sheet;
import pushover.hinges.internal.WallUpgrade;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;

/** A reinforced wall as one wide column between rigid beams, or as a wide column for each of its piers. */
final class RcWallParts implements BayModel {
    /** Beyond this opening ratio the openings take half of the bay, and the wall is really its piers. */
    private static final double PIER_RATIO = 0.7;
    /** A sill or lintel at least this deep, in cm, holds the beam and columns beside it. */
    private static final double SPANDREL = 30;
    /** A pier shorter than this, in cm, is weight only. */
    private static final double LEAST_PIER = 20;

    /** The friction of a construction joint that nobody roughened. */
    private static final double SMOOTH_JOINT = 0.6;

    private final Draft draft;
    private final WallBuild build;
    private final PlacedWall wall;
    private final WallSection.Reinforced section;
    private final Panel panel;
    private final Bay bay;
    private final String name;
    private final boolean asPiers;

    /** What its dowels leave the whole wall: a share of its strength for each sense of push, and a tension in kgf. */
    private record Limits(double negative, double positive, double tension) {}

    private @Nullable Limits limits;

    /** The columns at the ends of a wide column, once they are finished. */
    private Function<FrameState, List<RcWall.End>> ends = gravity -> List.of(RcWall.End.NONE, RcWall.End.NONE);

    RcWallParts(Draft draft, WallBuild build, WallSection.Reinforced section) {
        this.draft = draft;
        this.build = build;
        wall = build.placed();
        this.section = section;
        panel = draft.layout.panel(wall);
        bay = draft.layout.bay(wall);
        name = draft.layout.house.nameOf(wall);
        boolean split = panel.openings().stream().anyMatch(o -> o.height() >= panel.height() - Layout.SLIVER)
                || panel.piers().stream().noneMatch(pier -> pier.span().length() >= LEAST_PIER);
        asPiers = !panel.openings().isEmpty()
                && (wall.model() == PlacedWall.Model.PIERS
                        || (wall.model() == PlacedWall.Model.AUTO && (split || bay.openingRatio(panel) > PIER_RATIO)));
    }

    @Override
    public void restrain(Restraints restraints) {
        int storey = wall.storey();
        for (Panel.Span span : panel.solidBeside(o -> asPiers && o.sill() < SPANDREL)) {
            restraints.stiffen(storey - 1, wall.edge(), toCentreLines(span));
        }
        for (Panel.Span span : panel.solidBeside(o -> asPiers && o.head() > panel.height() - SPANDREL)) {
            restraints.stiffen(storey, wall.edge(), toCentreLines(span));
        }
        for (Panel.Pier pier : piers()) {
            restraints.meet(storey - 1, wall.edge(), centre(pier));
            restraints.meet(storey, wall.edge(), centre(pier));
        }
        if (asPiers) {
            restraints.hold(storey, wall.edge().start(), hold(0));
            restraints.hold(storey, wall.edge().end(), hold(panel.length()));
        }
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        if (!asPiers) {
            ends = gravity -> Stream.of(wall.edge().start(), wall.edge().end())
                    .map(at -> draft.layout.column(wall.storey(), at) == null
                            ? RcWall.End.NONE
                            : columns.apply(at).end(wall.edge().axis(), gravity))
                    .toList();
        }
        List<Panel.Pier> piers = piers();
        draft.survey
                .walls()
                .add(new Survey.Wall(
                        name,
                        build.method.isEmpty() ? name : build.method,
                        wall,
                        panel,
                        asPiers,
                        IntStream.range(0, piers.size()).mapToObj(this::id).toList(),
                        draft.weights.of(build),
                        build.details));
        for (int k = 0; k < piers.size(); k++) {
            Panel.Pier pier = piers.get(k);
            String id = id(k);
            List<Member> members = List.of(member(id, pier, 0));
            BiFunction<FrameState, Sheet, Part> finish = (gravity, sheet) -> finish(id, pier, gravity, sheet);
            draft.pending.add(
                    build.added()
                            ? Draft.Pending.added(name, members, finish)
                            : new Draft.Pending(name, members, finish));
        }
    }

    private String id(int pier) {
        return asPiers ? name + " pier " + (pier + 1) : name;
    }

    private List<Panel.Pier> piers() {
        return asPiers
                ? panel.piers().stream()
                        .filter(pier -> pier.span().length() >= LEAST_PIER)
                        .toList()
                : List.of(new Panel.Pier(new Panel.Span(0, panel.length()), 0, panel.height()));
    }

    /** The column at one end is free over the height of the pier or opening beside it. */
    private Restraints.Hold hold(double end) {
        Panel.Pier free = panel.piers().stream()
                .filter(pier -> pier.span().from() == end || pier.span().to() == end)
                .findFirst()
                .orElseGet(() -> panel.exposedAt(new Panel.Span(end, end), end));
        return new Restraints.Hold(
                wall.edge().axis(),
                free.foot() >= SPANDREL ? free.foot() : 0,
                free.head() <= panel.height() - SPANDREL ? free.head() : Double.MAX_VALUE,
                true);
    }

    private Panel.Span toCentreLines(Panel.Span span) {
        return new Panel.Span(
                span.from() == 0 ? 0 : bay.before() + span.from(),
                span.to() == panel.length() ? draft.layout.grid.length(wall.edge()) : bay.before() + span.to());
    }

    private double centre(Panel.Pier pier) {
        return bay.before() + (pier.span().from() + pier.span().to()) / 2;
    }

    private RcWall model(Panel.Pier pier, double load) {
        Panel own = asPiers ? new Panel(pier.span().length(), pier.head() - pier.foot(), List.of()) : panel;
        return new RcWall(
                section.concrete(),
                section.thickness(),
                section.horizontal(),
                section.vertical(),
                own,
                asPiers ? new Bay(0, 0, 0, 0, false) : bay,
                load,
                asPiers ? List.of() : wall.strengthFactors(),
                build.boundaryBars);
    }

    /** The wide column, which has no stiffness out of its plane. */
    private Member member(String id, Panel.Pier pier, double load) {
        RcWall.Elastic elastic = model(pier, load).elastic();
        Concrete concrete = section.concrete();
        double height = draft.layout.house.storeys().get(wall.storey()).height();
        return new Member(
                id,
                draft.onEdge(wall.storey() - 1, wall.edge(), centre(pier)),
                draft.onEdge(wall.storey(), wall.edge(), centre(pier)),
                new Member.Properties(
                        concrete.ec(),
                        concrete.shearModulus(),
                        elastic.area(),
                        0,
                        elastic.inertia(),
                        0,
                        elastic.shearArea(),
                        0),
                Layout.unit(wall.edge().axis()).times(-1),
                pier.foot(),
                max(0, height - pier.foot() - elastic.height()),
                List.of(),
                false);
    }

    /** A pier's share of the length of them all. */
    private double share(Panel.Pier pier) {
        return pier.span().length()
                / piers().stream().mapToDouble(p -> p.span().length()).sum();
    }

    /** The gravity load at a pier's mid-height, kgf. */
    private double load(String id, Panel.Pier pier, FrameState gravity) {
        return -gravity.force(id, Hinge.Action.N, 0) + draft.weights.of(build) * share(pier) / 2;
    }

    /** The lateral strength of the whole wall under a load in kgf, for the negative and the positive push, kgf. */
    private double[] strength(double load, FrameState gravity) {
        double[] sum = new double[2];
        for (Panel.Pier pier : piers()) {
            RcWall model = model(pier, load * share(pier));
            RcWall.Hinges hinges = hinges(model, gravity, Sheet.silent());
            Arrays.setAll(sum, k -> sum[k] + strength(model, hinges, 2 * k - 1));
        }
        return sum;
    }

    private RcWall.Hinges hinges(RcWall model, FrameState gravity, Sheet sheet) {
        HingeSet set = draft.layout.modelling().hinges();
        if (wall.section() instanceof WallSection.Block) {
            return BlockWall.hinges(model, set, sheet);
        }
        List<RcWall.End> both = set == HingeSet.NCREE ? List.of() : ends.apply(gravity);
        return both.isEmpty() ? model.hinges(sheet) : model.hinges(both.get(0), both.get(1), SMOOTH_JOINT, sheet);
    }

    private static double strength(RcWall model, RcWall.Hinges hinges, int sense) {
        return min(
                hinges.shear().peak(sense),
                (hinges.foot().peak(sense) + hinges.head().peak(sense))
                        / model.elastic().height());
    }

    /** New concrete adds to what was there only as much as its dowels carry. */
    private Limits dowelled(WallBuild.Dowels dowels, FrameState gravity, Sheet sheet) {
        List<Panel.Pier> piers = piers();
        double load = max(
                0,
                IntStream.range(0, piers.size())
                        .mapToDouble(k -> load(id(k), piers.get(k), gravity))
                        .sum());
        double[] whole = strength(load, gravity);
        double[] old = build.core
                .map(core -> {
                    RcWallParts before = new RcWallParts(
                            draft, new WallBuild(core, "", Optional.empty()), (WallSection.Reinforced) core.section());
                    before.ends = before.asPiers ? before.ends : ends;
                    return before.strength(load, gravity);
                })
                .orElse(new double[2]);
        double added = max(1, max(whole[0] - old[0], whole[1] - old[1]));
        sheet.put(
                "V through the dowels",
                added,
                "kgf",
                "strength if cast with the frame, less that of any old wall in it",
                "our reading");
        // A whole panel bears on its frame at the corners; a pier that ends at a beam bends on its dowels.
        double pull = piers.stream()
                .filter(pier -> asPiers && build.core.isEmpty() && (pier.foot() == 0 || pier.head() == panel.height()))
                .mapToDouble(pier ->
                        section.vertical().yieldPerLength() * pier.span().length())
                .sum();
        Joints.Held held = dowels.carried(added, pull, sheet);
        double carried = added * held.share();
        return new Limits((old[0] + carried) / whole[0], (old[1] + carried) / whole[1], held.tension());
    }

    /** The hinges within the limit of the dowels, and with any upgrades. Diagonal bars are in the widest pier. */
    private RcWall.Hinges retrofitted(
            Panel.Pier pier, RcWall model, RcWall.Hinges plain, FrameState gravity, Sheet sheet) {
        Limits known = limits == null ? dowelled(build.dowels.orElseThrow(), gravity, sheet) : limits;
        limits = known;
        boolean widest = pier.equals(Collections.max(
                piers(), Comparator.comparingDouble(p -> p.span().length())));
        return (widest ? build.upgrade : new WallUpgrade(build.upgrade.confined(), 0))
                .apply(
                        model,
                        plain,
                        sense -> {
                            double share = sense > 0 ? known.positive() : known.negative();
                            return share < 1 ? share * strength(model, plain, sense) : Double.POSITIVE_INFINITY;
                        },
                        sheet);
    }

    private Part finish(String id, Panel.Pier pier, FrameState gravity, Sheet sheet) {
        // A wall that the frame hangs from gains nothing from axial load; its bars are checked as if it had none.
        double elastic = load(id, pier, gravity);
        double load = max(0, elastic);
        if (elastic
                < -0.1
                        * section.vertical().area()
                        / section.vertical().spacing()
                        * section.vertical().bar().fy()
                        * pier.span().length()) {
            sheet.warn("gravity pulls on the wall with over a tenth of its bars' strength,"
                    + " which its hinges do not allow for");
        }
        if (asPiers) {
            sheet.warn("modelled as piers, with any sill or lintel of 30 cm or more taken as rigid and its"
                    + " strength not checked");
        }
        RcWall model = model(pier, load);
        RcWall.Hinges plain = hinges(model, gravity, sheet);
        RcWall.Hinges hinges = build.dowels.isPresent() ? retrofitted(pier, model, plain, gravity, sheet) : plain;
        double height = model.elastic().height();
        double level = panel.openings().stream()
                .mapToDouble(o -> (o.sill() + o.head()) / 2 / height)
                .average()
                .orElse(0.5);
        // With local y against the axis, a push along the axis gives a negative moment at the foot and a negative
        // shear.
        Map<String, Hinge> named = new LinkedHashMap<>();
        named.put("flexure at foot", new Hinge(Hinge.Action.MZ, 0, hinges.foot().swapped()));
        named.put("flexure at head", new Hinge(Hinge.Action.MZ, 1, hinges.head()));
        named.put(
                "shear",
                new Hinge(Hinge.Action.VY, asPiers ? 0.5 : level, hinges.shear().swapped()));
        if (build.added() && limits != null) {
            double tension = sheet.put(
                    "T",
                    max(1, limits.tension() * share(pier)),
                    "kgf",
                    "tension that the dowels hold",
                    "retrofit guideline 9-6");
            named.put(
                    "axial",
                    new Hinge(
                            Hinge.Action.N,
                            1,
                            new Backbone(
                                    Backbone.points(0, tension),
                                    Backbone.points(
                                            0,
                                            0.85
                                                    * section.concrete().fc()
                                                    * model.elastic().area()))));
        }
        Map<Direction, Double> strength = new EnumMap<>(Direction.class);
        for (Direction direction : Direction.along(wall.edge().axis())) {
            strength.put(direction, strength(model, hinges, direction.sense()));
        }
        Part.Piece piece = Part.Piece.of(member(id, pier, load), named);
        return new Part(id, Part.Kind.WALL, wall.storey(), List.of(piece), strength, List.of(), sheet);
    }
}
