package pushover.assessment.internal;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pushover.assessment.Direction;
import pushover.assessment.house.Grid;
import pushover.assessment.house.Solid;
import pushover.assessment.retrofit.Fixing;
import pushover.assessment.retrofit.SteelBraces;
import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.Sheet;
import pushover.hinges.internal.SteelHinges;
import pushover.solver.Hinge;
import pushover.solver.Member;

/** Steel braces as bars from joint to joint, which yield, buckle, or break their anchors. */
public final class BraceParts implements BayModel {
    /** Steel is stronger than its grade, so its anchors are sized for this much more. */
    private static final double OVERSTRENGTH = 1.25;

    private final Draft draft;
    private final Job job;
    private final SteelBraces braces;

    private BraceParts(Draft draft, Job job, SteelBraces braces) {
        this.draft = draft;
        this.job = job;
        this.braces = braces;
    }

    /** Puts the braces in their bay. */
    public static void install(Job job, SteelBraces braces) {
        for (int rises : slopes(braces)) {
            job.show(
                    rises > 0 ? Solid.Kind.RISING_BRACE : Solid.Kind.FALLING_BRACE,
                    job.layout.betweenFaces(job.storey(), job.edge()),
                    braces.shape().width(),
                    0,
                    job.clearHeight());
        }
        job.install(draft -> new BraceParts(draft, job, braces));
    }

    /**
     * Anchors steel to the frame of its bay, and returns the share of its nominal forces that the anchors carry.
     *
     * @param shear along the beams, kgf
     * @param lift along each column, kgf
     * @param rimmed true if it is anchored to the beam below as well
     */
    static double anchor(Job job, Fixing anchors, double shear, double lift, boolean rimmed, Sheet sheet) {
        Joints joints = job.joints();
        Joints.Demand along = Joints.Demand.along(OVERSTRENGTH * shear);
        double carried = joints.row("to the beam above", anchors, job.beam().host(job.clearSpan()), along, 1, sheet)
                .share();
        BeamBuild below = job.layout.beamBuild(job.storey() - 1, job.edge());
        if (rimmed && below != null) {
            carried = min(
                    carried,
                    joints.row("to the beam below", anchors, below.host(job.clearSpan()), along, 1, sheet)
                            .share());
        }
        Joints.Demand up = Joints.Demand.along(OVERSTRENGTH * lift);
        return OVERSTRENGTH
                * min(
                        carried,
                        joints.row("to the columns", anchors, job.columnFace(job.clearHeight()), up, 2, sheet)
                                .share());
    }

    /** Anchors that let go at a force, kgf. */
    static List<Backbone.Point> brittle(double force) {
        return Backbone.points(0, force, Joints.SLIP, force, Joints.SLIP, 0);
    }

    @Override
    public void restrain(Restraints restraints) {
        // The rim is not counted on to stiffen the members that it lines.
    }

    @Override
    public void add(Function<Grid.Point, ColumnParts> columns) {
        Grid.Edge edge = job.edge();
        List<Member> members = new ArrayList<>();
        for (int rises : slopes(braces)) {
            members.add(new Member(
                    job.name() + (rises > 0 ? " rising" : " falling"),
                    draft.joint(job.storey() - 1, rises > 0 ? edge.start() : edge.end()),
                    draft.joint(job.storey(), rises > 0 ? edge.end() : edge.start()),
                    Member.Properties.bar(Bar.MODULUS * braces.shape().area()),
                    Layout.unit(edge.axis().other()),
                    0,
                    0,
                    List.of(),
                    false));
        }
        draft.pending.add(Draft.Pending.added(job.name(), members, (gravity, sheet) -> finish(members, sheet)));
    }

    private Part finish(List<Member> members, Sheet sheet) {
        boolean crossed = members.size() == 2;
        double bay = draft.layout.grid.length(job.edge());
        double cosine =
                sheet.put("cos of brace", bay / hypot(bay, job.height()), "", "between the joints' centres", "statics");
        // Crossed braces hold each other at the middle (ASCE 41, recalled).
        Backbone steel = SteelHinges.brace(
                braces.shape(), hypot(job.clearSpan(), job.clearHeight()), crossed ? 0.5 : 0.9, sheet);
        double tension = steel.peak(1);
        double buckling = steel.peak(-1);
        double together = tension + (crossed ? buckling : 0);
        double held = together
                * anchor(job, braces.anchors(), together * cosine, together * cosine * job.height() / bay, true, sheet);
        Backbone hinge = steel;
        if (held < together) {
            // Crossed braces share the force equally until one buckles.
            double each = sheet.put(
                    "force at the anchors' limit",
                    crossed ? max(held / 2, held - buckling) : held,
                    "kgf",
                    "in the brace that pulls",
                    "statics");
            hinge = new Backbone(brittle(each), each < buckling ? brittle(each) : steel.negative());
        }
        List<Part.Piece> pieces = new ArrayList<>();
        Map<Direction, Double> strength = new EnumMap<>(Direction.class);
        for (int rises : slopes(braces)) {
            String name = (rises > 0 ? "rising brace" : "falling brace") + (held < together ? ", anchors" : "");
            pieces.add(new Part.Piece(
                    members.get(pieces.size()).withHinges(List.of(new Hinge(Hinge.Action.N, 0.5, hinge))),
                    List.of(name)));
            for (Direction direction : Direction.along(job.edge().axis())) {
                strength.merge(direction, hinge.peak(rises * direction.sense()) * cosine, Double::sum);
            }
        }
        return new Part(job.name(), Part.Kind.STEEL, job.storey(), pieces, strength, List.of(), sheet);
    }

    private static List<Integer> slopes(SteelBraces braces) {
        return switch (braces.pattern()) {
            case X -> List.of(1, -1);
            case RISING -> List.of(1);
            case FALLING -> List.of(-1);
        };
    }
}
