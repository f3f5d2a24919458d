package pushover.assessment.internal;

import static java.lang.Math.min;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pushover.assessment.house.Axis;
import pushover.assessment.house.ColumnSection;
import pushover.assessment.house.Grid;
import pushover.assessment.house.PlacedBeam;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.house.Solid;
import pushover.assessment.house.Spot;
import pushover.assessment.retrofit.AddedColumn;
import pushover.hinges.Backbone;
import pushover.hinges.Column;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.solver.Hinge;
import pushover.solver.Member;

/** A new column within a bay. It bends in the plane of its beam only, for the beam would twist the other way. */
public final class AddedColumnParts implements BayModel {
    private final Draft draft;
    private final Job job;
    private final AddedColumn added;
    private final Panel.Span span;

    private AddedColumnParts(Draft draft, Job job, AddedColumn added, Panel.Span span) {
        this.draft = draft;
        this.job = job;
        this.added = added;
        this.span = span;
    }

    /** Puts the column at its crossing or in its bay. */
    public static void install(Job job, AddedColumn added) {
        Layout layout = job.layout;
        int storey = job.storey();
        boolean atCrossing = job.spot() instanceof Spot.OfColumn;
        boolean carried = atCrossing
                ? layout.column(storey - 1, job.point()) != null
                : layout.fabric
                        .fitting(storey - 1, job.edge())
                        .filter(below -> below.method() instanceof AddedColumn other
                                && other.offset().equals(added.offset()))
                        .isPresent();
        if (storey > 0 && !carried) {
            throw job.refuse(
                    "has no column below it; the retrofit guideline requires a new"
                            + " column to reach the foundation (B.3)",
                    "Add the storeys below");
        }
        if (atCrossing) {
            ColumnBuild build = new ColumnBuild(
                    new PlacedColumn(storey, job.point(), added.section(), added.concrete(), false), added.name());
            layout.fabric.columns.put(new Place(storey, job.point()), build);
            Axis along = job.beamWidth(Axis.X) >= job.beamWidth(Axis.Y) ? Axis.X : Axis.Y;
            PlacedBeam beam = Stream.of(along, along.other())
                    .flatMap(axis -> layout.beamsAt(storey, job.point(), axis).stream())
                    .findFirst()
                    .orElseThrow(
                            () -> job.refuse("finds nothing there to work on", "Narrow it to where it can be done"));
            double[] held = new double[1];
            build.then((bent, axis, sheet) -> {
                held[0] = axis == Axis.X ? held(job, added, beam, sheet) : held[0];
                return bent.with(weakened(bent.section(), held[0]));
            });
            return;
        }
        job.clearBrick();
        Axis axis = job.edge().axis();
        double centre = added.offset().orElse(layout.grid.length(job.edge()) / 2);
        Panel.Span span = new Panel.Span(
                centre - added.section().size(axis) / 2,
                centre + added.section().size(axis) / 2);
        Panel.Span free = layout.betweenFaces(storey, job.edge());
        if (min(span.from() - free.from(), free.to() - span.to()) < 3 * Layout.SLIVER) {
            throw job.refuse("does not fit its bay", "Move it with `offset`, from the bay's first grid line");
        }
        job.weighInBay(
                Weights.CONCRETE * added.section().sizeX() * added.section().sizeY() * job.clearHeight());
        job.show(Solid.Kind.COLUMN, span, added.section().size(axis.other()), 0, job.clearHeight());
        job.install(draft -> new AddedColumnParts(draft, job, added, span));
    }

    @Override
    public void restrain(Restraints restraints) {
        for (int level = job.storey() - 1; level <= job.storey(); level++) {
            restraints.stiffen(level, job.edge(), span);
            restraints.meet(level, job.edge(), centre());
        }
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        Axis axis = job.edge().axis();
        ColumnSection section = added.section();
        Member.Properties full = Stiffness.rectangle(added.concrete(), section.size(axis), section.size(axis.other()));
        Member member = new Member(
                job.name(),
                draft.onEdge(job.storey() - 1, job.edge(), centre()),
                draft.onEdge(job.storey(), job.edge(), centre()),
                new Member.Properties(full.e(), full.g(), full.area(), 0, full.iz(), 0, full.avy(), 0),
                Layout.unit(axis).times(-1),
                0,
                job.beam().depth(),
                List.of(),
                false);
        draft.pending.add(Draft.Pending.added(job.name(), List.of(member), (gravity, sheet) -> finish(member, sheet)));
    }

    private Part finish(Member member, Sheet sheet) {
        Axis axis = job.edge().axis();
        ColumnSection section = added.section();
        Column cast = section.bent(axis, added.concrete(), job.clearHeight(), 0);
        draft.survey
                .posts()
                .add(new Survey.Post(
                        job.name(),
                        added.name(),
                        job.storey(),
                        Optional.empty(),
                        Map.of(
                                axis,
                                cast,
                                axis.other(),
                                section.bent(axis.other(), added.concrete(), job.clearHeight(), 0)),
                        List.of(axis),
                        section.bars(),
                        List.of(section.barsAlong(Axis.X), section.barsAlong(Axis.Y)),
                        List.of(member.id())));
        Column dowelled = cast.with(weakened(cast.section(), held(job, added, job.beam().placed, sheet)));
        sheet.note(
                "The first block of lines is for the dowelled head, and any second for a foot cast with its footing.");
        Column.Hinges head = dowelled.hinges(job.layout.modelling().hinges(), sheet);
        Column.Hinges foot =
                job.storey() == 0 ? cast.hinges(job.layout.modelling().hinges(), sheet) : head;
        Backbone axial = new Backbone(
                Column.axialHinge(dowelled.section()).positive(),
                Column.axialHinge(cast.section()).negative());
        List<Hinge> hinges = List.of(
                new Hinge(Hinge.Action.MZ, 0, foot.moment()),
                new Hinge(Hinge.Action.MZ, 1, head.moment()),
                new Hinge(Hinge.Action.VY, 0.5, foot.shear()),
                new Hinge(Hinge.Action.N, 0, axial));
        double strength =
                min(foot.shear().peak(1), (foot.moment().peak(1) + head.moment().peak(1)) / job.clearHeight());
        Part.Piece piece = new Part.Piece(
                member.withHinges(hinges), List.of("flexure at foot", "flexure at head", "shear", "axial"));
        return new Part(
                job.name(),
                Part.Kind.COLUMN,
                job.storey(),
                List.of(piece),
                Part.bothWays(axis, strength),
                List.of(),
                sheet);
    }

    private double centre() {
        return (span.from() + span.to()) / 2;
    }

    /** The share of their yield that the bars reach, dowelled into a beam. */
    private static double held(Job job, AddedColumn added, PlacedBeam beam, Sheet sheet) {
        ColumnSection section = added.section();
        Axis axis = beam.edge().axis();
        double inset = 2 * section.cover() + 4;
        Joints.Host host = new Joints.Host(
                section.size(axis) - inset,
                beam.section().width(),
                beam.section().depth(),
                beam.concrete().fc());
        return min(
                1,
                job.joints()
                        .bars(
                                "to the beams",
                                added.dowels(),
                                section.bars(),
                                host,
                                section.size(axis.other()) - inset,
                                job.storey() > 0 ? 2 : 1,
                                sheet));
    }

    private static Section weakened(Section section, double share) {
        return new Section(
                section.concrete(),
                section.strips(),
                section.layers().stream()
                        .map(layer -> new Section.Layer(layer.depth(), share * layer.area(), layer.fy()))
                        .toList());
    }
}
