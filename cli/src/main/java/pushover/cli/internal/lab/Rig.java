package pushover.cli.internal.lab;

import static java.lang.Math.hypot;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import pushover.assessment.Curve;
import pushover.hinges.Backbone;
import pushover.hinges.Beam;
import pushover.hinges.BrickWall;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Freedom;
import pushover.solver.Hinge;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Push;
import pushover.solver.Pushover;
import pushover.solver.Vector;

/** A specimen as a plane frame in x and z, pushed along x by the solver that `run` uses. */
final class Rig {
    /** The drift ratio at which a push ends. */
    private static final double FAR = 0.15;

    private final List<Frame.Node> nodes = new ArrayList<>();
    private final List<Frame.Support> supports = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Load> gravity = new ArrayList<>();

    /** A cantilever of this rigidity EI, under an axial load. */
    static Curve cantilever(double rigidity, double height, Backbone moment, Backbone shear, double load) {
        Rig rig = new Rig();
        String top = rig.node(0, height);
        rig.member(
                rig.node(0, 0),
                top,
                new Member.Properties(rigidity, rigidity, 1, 0, 1, 0, 0, 0),
                0,
                0,
                List.of(
                        new Hinge(Hinge.Action.MZ, 0, moment.swapped()),
                        new Hinge(Hinge.Action.VY, 0.5, shear.swapped())));
        rig.weigh(top, load);
        return rig.push(top, height);
    }

    /** The displacement at which a curve has fallen to 80% of its peak, as a percentage of a height. */
    static OptionalDouble drift(Curve curve, double height) {
        return curve.crossings(0.8 * (1 + 1e-9) * peak(curve)).stream()
                .filter(place -> place > curve.peak())
                .mapToDouble(place -> 100 * curve.at(place).displacement() / height)
                .findFirst();
    }

    static double peak(Curve curve) {
        return curve.at(curve.peak()).value();
    }

    /** It is fixed if it lies on the ground. */
    String node(double x, double z) {
        Frame.Node node = new Frame.Node(x + " " + z, new Vector(x, 0, z));
        if (!nodes.contains(node)) {
            nodes.add(node);
            if (z == 0) {
                supports.add(new Frame.Support(node.id(), List.of(Dof.values())));
            }
        }
        return node.id();
    }

    void weigh(String node, double load) {
        gravity.add(new Load(node, Dof.UZ, -load));
    }

    /** From one level to another, with rigid lengths at both ends. */
    void column(double x, double from, double to, double[] rigid, Column column, Column.Hinges hinges) {
        member(
                node(x, from),
                node(x, to),
                properties(column.section()),
                rigid[0],
                rigid[1],
                List.of(
                        new Hinge(Hinge.Action.MZ, 0, hinges.moment()), new Hinge(Hinge.Action.MZ, 1, hinges.moment()),
                        new Hinge(Hinge.Action.VY, 0.5, hinges.shear()),
                                new Hinge(Hinge.Action.N, 0, Column.axialHinge(column.section()))));
    }

    /** Over a bay between centre lines. */
    void beam(double bay, double level, Beam beam, HingeSet set) {
        Beam.Hinges hinges = beam.hinges(set, Sheet.silent());
        double face = (bay - beam.clearSpan()) / 2;
        members.add(new Member(
                "m" + members.size(),
                node(0, level),
                node(bay, level),
                properties(beam.section()),
                new Vector(0, 0, 1),
                face,
                face,
                List.of(
                        new Hinge(Hinge.Action.MZ, 0, hinges.moment()),
                        new Hinge(Hinge.Action.MZ, 1, hinges.moment()),
                        new Hinge(Hinge.Action.VY, 0.5, hinges.shear())),
                false));
    }

    /** From the first column at a level to the foot of the second. */
    void strut(double level, double bay, BrickWall.Strut strut) {
        members.add(new Member(
                "m" + members.size(),
                node(0, level),
                node(bay, 0),
                Member.Properties.bar(strut.stiffness() * hypot(bay, level)),
                new Vector(0, 1, 0),
                0,
                0,
                List.of(new Hinge(Hinge.Action.N, 0.5, new Backbone(Backbone.points(0, 0), strut.crushing()))),
                true));
    }

    /** By a force at one node. */
    Curve push(String node, double height) {
        Frame frame =
                new Frame(nodes, supports, members, List.of(), List.of(), List.of(), gravity, List.of(), true, true);
        Push push = new Push(
                List.of(new Load(node, Dof.UX, 1)),
                new Freedom(node, Dof.UX),
                FAR * height,
                List.of(),
                OptionalDouble.of(0.5));
        return new Curve(Pushover.run(frame, push).curve().stream()
                .map(point -> new Curve.Point(point.displacement(), point.shear()))
                .toList());
    }

    private void member(
            String i, String j, Member.Properties properties, double rigidI, double rigidJ, List<Hinge> hinges) {
        members.add(new Member(
                "m" + members.size(), i, j, properties, new Vector(-1, 0, 0), rigidI, rigidJ, hinges, false));
    }

    private static Member.Properties properties(Section section) {
        Concrete concrete = section.concrete();
        return new Member.Properties(
                concrete.ec(),
                concrete.shearModulus(),
                section.area(),
                0,
                Column.CRACKED_STIFFNESS * section.area() * pow(section.depth(), 2) / 12,
                0,
                section.area() * 5 / 6,
                0);
    }
}
