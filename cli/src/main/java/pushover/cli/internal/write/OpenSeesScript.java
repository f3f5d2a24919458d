package pushover.cli.internal.write;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pushover.cli.internal.text.Resources;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Push;
import pushover.solver.Vector;

/** A Tcl script that repeats a push in OpenSees, with that program's own elements, P-Delta and iteration. */
public final class OpenSeesScript {
    private static final int STEPS = 500;
    private static final List<Dof> DOFS = List.of(Dof.values());

    private final Frame frame;
    private final Tcl tcl;
    private final Map<String, Integer> nodes = new HashMap<>();
    /** The stiffness of a constraint, in translation and in rotation. */
    private final double[] rigid = new double[2];

    private OpenSeesScript(Frame frame) {
        this.frame = frame;
        tcl = new Tcl(frame.planar());
    }

    public static String of(String name, Frame frame, Push push) {
        OpenSeesScript script = new OpenSeesScript(frame);
        script.tcl.comment(name);
        script.tcl.put("# Written by pushover. Run it with: OpenSees model.tcl\nwipe\nmodel basic -ndm 3 -ndf"
                + " 6\nset hinges {}");
        script.nodes();
        script.gravity(script.members(false));
        script.tcl.put("\n# ---- Infill, which is built into the standing frame.");
        script.members(true);
        script.push(push);
        return script.tcl + Resources.text(OpenSeesScript.class, "push.tcl");
    }

    private void nodes() {
        Map<String, Set<Dof>> fixed = new HashMap<>();
        frame.supports()
                .forEach(support -> fixed.computeIfAbsent(support.node(), key -> new HashSet<>())
                        .addAll(support.fixed()));
        frame.diaphragms()
                .forEach(floor -> fixed.computeIfAbsent(floor.master(), key -> new HashSet<>())
                        .addAll(List.of(Dof.UZ, Dof.RX, Dof.RY)));
        for (Frame.Node node : frame.nodes()) {
            tcl.comment(node.id());
            nodes.put(node.id(), tcl.node(node.at(), fixed.getOrDefault(node.id(), Set.of())));
        }
    }

    /** Writes the infill, or else the other members and the constraints; returns each one's loadable elements. */
    private Map<String, List<Integer>> members(boolean infill) {
        Map<String, List<Integer>> pieces = new HashMap<>();
        for (Member member : frame.members()) {
            if (member.infill() == infill) {
                OpenSeesMember written = new OpenSeesMember(tcl, member, node(member.i()), node(member.j()));
                pieces.put(member.id(), written.write(frame.pDelta()));
                double[] stiffness = written.stiffness();
                for (int d = 0; d < stiffness.length; d++) {
                    rigid[d / 3] = max(rigid[d / 3], OpenSeesMember.STIFF * stiffness[d]);
                }
            }
        }
        if (!infill) {
            tcl.put("\n# ---- Rigid floors and links, as stiff arms: OpenSees's own constraints cannot be chained.");
            frame.diaphragms()
                    .forEach(floor -> floor.nodes()
                            .forEach(slave -> link(floor.master(), slave, List.of(Dof.UX, Dof.UY, Dof.RZ))));
            frame.links().forEach(link -> link(link.master(), link.slave(), link.dofs()));
        }
        return pieces;
    }

    private void link(String master, String slave, List<Dof> dofs) {
        Vector arm = tcl.position(node(slave)).minus(tcl.position(node(master)));
        int tip = node(master);
        double length = arm.length();
        if (length > 1e-6) {
            tip = tcl.node(tcl.position(node(slave)));
            double inertia = max(rigid[0] * pow(length, 3) / 3, rigid[1] * length);
            Vector across = abs(arm.z()) > 0.9 * length ? new Vector(1, 0, 0) : new Vector(0, 0, 1);
            tcl.element(
                    "elasticBeamColumn",
                    node(master),
                    tip,
                    rigid[0] * length,
                    1.0,
                    1.0,
                    inertia,
                    inertia,
                    inertia,
                    tcl.transformation("Linear", across));
        }
        tcl.element(
                "zeroLength",
                tip,
                node(slave),
                "-mat",
                dofs.stream()
                        .map(dof -> tcl.material("Elastic", rigid[dof.isTranslation() ? 0 : 1]))
                        .toList(),
                "-dir",
                dofs.stream().map(dof -> DOFS.indexOf(dof) + 1).toList());
    }

    private void gravity(Map<String, List<Integer>> pieces) {
        tcl.put("\n# ---- Gravity.\npattern Plain 1 Linear {");
        frame.gravity().forEach(this::load);
        for (Frame.SpanLoad load : frame.spanLoads()) {
            tcl.put(
                    "eleLoad -ele",
                    requireNonNull(pieces.get(load.member())),
                    "-type -beamUniform",
                    load.wy(),
                    load.wz());
        }
        tcl.put("}\nconstraints Plain\nnumberer RCM\nsystem SparseSYM");
        double size = frame.nodes().stream()
                .mapToDouble(node -> node.at().minus(frame.nodes().get(0).at()).length())
                .max()
                .orElse(1);
        tcl.put(
                "test NormDispIncr",
                1e-8 * size,
                "40\nalgorithm KrylovNewton\nintegrator LoadControl 0.05\nanalysis Static");
        tcl.put("if {[analyze 20] != 0} { error {gravity did not converge} }\nloadConst -time 0.0");
    }

    private void push(Push push) {
        tcl.put("\npattern Plain 2 Linear {");
        push.pattern().forEach(this::load);
        tcl.put(
                "}\nset control",
                node(push.control().node()),
                "\nset dof",
                DOFS.indexOf(push.control().dof()) + 1);
        tcl.put("set target", push.target(), "\nset steps", STEPS, "\nset shearPerFactor", push.shearPerFactor());
        tcl.put("set stopShare", push.stopShare().isPresent() ? push.stopShare().getAsDouble() : "{}");
    }

    private void load(Load load) {
        tcl.put(
                "load",
                node(load.node()),
                DOFS.stream().map(dof -> dof == load.dof() ? load.value() : 0.0).toList());
    }

    private int node(String id) {
        return requireNonNull(nodes.get(id));
    }
}
