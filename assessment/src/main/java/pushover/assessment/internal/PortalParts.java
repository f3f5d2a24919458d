package pushover.assessment.internal;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.Solid;
import pushover.assessment.retrofit.SteelPortal;
import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.Panel;
import pushover.hinges.Sheet;
import pushover.hinges.SteelShape;
import pushover.hinges.internal.SteelHinges;
import pushover.solver.Dof;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Vector;

/** A steel portal as a frame of its own, whose beam moves with the floor above and whose feet stand on the joints. */
public final class PortalParts implements BayModel {
    private final Draft draft;
    private final Job job;
    private final SteelPortal portal;

    /** The centre lines of its columns, along the bay, and the height of that of its beam. */
    private final Panel.Span legs;

    private final double height;

    private PortalParts(Draft draft, Job job, SteelPortal portal) {
        this.draft = draft;
        this.job = job;
        this.portal = portal;
        Panel.Span free = job.layout.betweenFaces(job.storey(), job.edge());
        legs = new Panel.Span(
                free.from() + portal.columns().depth() / 2,
                free.to() - portal.columns().depth() / 2);
        height = job.clearHeight() - portal.beam().depth() / 2;
    }

    /** Puts the portal in its bay. */
    public static void install(Job job, SteelPortal portal) {
        Panel.Span free = job.layout.betweenFaces(job.storey(), job.edge());
        double depth = portal.columns().depth();
        double top = job.clearHeight();
        job.show(
                Solid.Kind.STEEL,
                new Panel.Span(free.from(), free.from() + depth),
                portal.columns().width(),
                0,
                top);
        job.show(
                Solid.Kind.STEEL,
                new Panel.Span(free.to() - depth, free.to()),
                portal.columns().width(),
                0,
                top);
        job.show(
                Solid.Kind.STEEL,
                free,
                portal.beam().width(),
                top - portal.beam().depth(),
                top);
        job.install(draft -> new PortalParts(draft, job, portal));
    }

    @Override
    public void restrain(Restraints restraints) {
        // It stands beside the concrete frame, and is not counted on to stiffen its members.
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        Axis axis = job.edge().axis();
        List<Member> members = new ArrayList<>();
        List<String> heads = new ArrayList<>();
        for (Grid.Point end : List.of(job.edge().start(), job.edge().end())) {
            double along = heads.isEmpty() ? legs.from() : legs.to();
            String id = job.name() + " column " + (heads.size() + 1);
            String foot = draft.inFloor(
                    job.storey() - 1, id + " foot", draft.layout.position(job.edge(), along, job.floor()));
            String head = draft.inFloor(
                    job.storey(), id + " head", draft.layout.position(job.edge(), along, job.floor() + height));
            draft.support(foot, Layout.about(axis));
            draft.support(head, Layout.about(axis));
            Dof[] held = portal.fixedFeet() ? new Dof[] {Dof.UZ, Layout.about(axis.other())} : new Dof[] {Dof.UZ};
            draft.link(draft.joint(job.storey() - 1, end), foot, held);
            members.add(new Member(
                    id,
                    foot,
                    head,
                    properties(portal.columns()),
                    Layout.unit(axis).times(-1),
                    0,
                    portal.beam().depth() / 2,
                    List.of(),
                    false));
            heads.add(head);
        }
        double face = portal.columns().depth() / 2;
        members.add(new Member(
                job.name() + " beam",
                heads.get(0),
                heads.get(1),
                properties(portal.beam()),
                new Vector(0, 0, 1),
                face,
                face,
                List.of(),
                false));
        draft.pending.add(Draft.Pending.added(job.name(), members, (gravity, sheet) -> finish(members, sheet)));
    }

    private Part finish(List<Member> members, Sheet sheet) {
        double clear = height - portal.beam().depth() / 2;
        double span = legs.length() - portal.columns().depth();
        sheet.note("The first block of lines is for the steel beam, the second for its columns.");
        Backbone beam = SteelHinges.flexure(portal.beam(), span / 2, 0, sheet);
        double uplift = 2 * beam.peak(1) / span;
        Backbone column = SteelHinges.flexure(portal.columns(), portal.fixedFeet() ? clear / 2 : clear, uplift, sheet);
        double foot = portal.fixedFeet() ? column.peak(1) : 0;
        double strength = 2 * min((foot + column.peak(1)) / clear, (foot + uplift * legs.length() / 2) / height);
        sheet.put("V", strength, "kgf", "the lesser of the sway mechanisms in its columns and in its beam", "statics");

        double lifts = (strength * height - 2 * foot) / legs.length();
        double carried = BraceParts.anchor(job, portal.anchors(), strength, lifts, false, sheet);
        List<Part.Piece> pieces = new ArrayList<>();
        for (Member member : members) {
            boolean isBeam = pieces.size() == 2;
            String which = isBeam ? "steel beam" : "steel column " + (pieces.size() + 1);
            Map<String, Hinge> named = new LinkedHashMap<>();
            if (isBeam || portal.fixedFeet()) {
                named.put(
                        which + (isBeam ? ", first end" : ", foot"),
                        new Hinge(Hinge.Action.MZ, 0, isBeam ? beam : column));
            }
            named.put(
                    which + (isBeam ? ", second end" : ", head"),
                    new Hinge(Hinge.Action.MZ, 1, isBeam ? beam : column));
            if (!isBeam && carried < 1) {
                named.put(
                        which + ", anchors",
                        new Hinge(
                                Hinge.Action.VY, 0.5, Backbone.symmetric(BraceParts.brittle(carried * strength / 2))));
            }
            pieces.add(Part.Piece.of(member, named));
        }
        return new Part(
                job.name(),
                Part.Kind.STEEL,
                job.storey(),
                pieces,
                Part.bothWays(job.edge().axis(), min(1, carried) * strength),
                List.of(),
                sheet);
    }

    private static Member.Properties properties(SteelShape shape) {
        return new Member.Properties(
                Bar.MODULUS, Bar.MODULUS / 2.6, shape.area(), 0, shape.inertia(), 0, shape.shearArea(), 0);
    }
}
