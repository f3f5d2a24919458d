package pushover.cli.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pushover.cli.internal.read.FrameFile;
import pushover.hinges.Backbone;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Freedom;
import pushover.solver.Hinge;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Push;

/** A frame and its push as the JSON that the frame command reads. */
public final class FrameJson {
    private final Map<Backbone, String> backbones = new LinkedHashMap<>();

    private FrameJson() {}

    public static String of(String name, Frame frame, Push push) {
        FrameJson writer = new FrameJson();
        List<Json> members = frame.members().stream().map(writer::member).toList();
        Json backbones = new Json();
        writer.backbones.forEach((backbone, id) -> backbones.put(
                id, new Json().put("positive", side(backbone.positive())).put("negative", side(backbone.negative()))));
        List<String> dofs = labels(List.of(Dof.values()));
        return new Json()
                .put("format", 1)
                .put("name", name)
                .put("units", "kgf, cm, s")
                .putIf(frame.planar(), "plane", "xz")
                .put("pDelta", frame.pDelta())
                .put(
                        "nodes",
                        each(
                                frame.nodes(),
                                n -> new Json()
                                        .put("id", n.id())
                                        .put("x", n.at().x())
                                        .put("y", n.at().y())
                                        .put("z", n.at().z())))
                .put(
                        "supports",
                        each(
                                frame.supports(),
                                s -> new Json().put("node", s.node()).put("fixed", labels(s.fixed()))))
                .put("backbones", backbones)
                .put("members", members)
                .put(
                        "diaphragms",
                        each(
                                frame.diaphragms(),
                                d -> new Json().put("master", d.master()).put("nodes", d.nodes())))
                .put(
                        "links",
                        each(
                                frame.links(),
                                l -> new Json()
                                        .put("master", l.master())
                                        .put("slave", l.slave())
                                        .put("dofs", labels(l.dofs()))))
                .put("masses", loads(frame.masses(), dofs))
                .put(
                        "gravity",
                        new Json()
                                .put("nodal", loads(frame.gravity(), FrameFile.LOADS))
                                .put(
                                        "uniform",
                                        each(
                                                frame.spanLoads(),
                                                w -> new Json()
                                                        .put("member", w.member())
                                                        .put("wy", w.wy())
                                                        .put("wz", w.wz()))))
                .put("lateral", loads(push.pattern(), FrameFile.LOADS))
                .put(
                        "control",
                        freedom(push.control())
                                .put("target", push.target())
                                .putIf(push.stopShare().isPresent(), "stopShare", push.stopShare()))
                .put(
                        "monitors",
                        each(
                                push.monitors(),
                                m -> freedom(m)
                                        .put("name", m.node() + " " + m.dof().label())))
                .text();
    }

    private Json member(Member member) {
        Member.Properties p = member.properties();
        return new Json()
                .put("id", member.id())
                .put("i", member.i())
                .put("j", member.j())
                .put("E", p.e())
                .put("G", p.g())
                .put("A", p.area())
                .put("Iy", p.iy())
                .put("Iz", p.iz())
                .put("J", p.torsion())
                .putIf(p.avy() > 0, "Avy", p.avy())
                .putIf(p.avz() > 0, "Avz", p.avz())
                .put(
                        "yAxis",
                        List.of(
                                member.yAxis().x(),
                                member.yAxis().y(),
                                member.yAxis().z()))
                .putIf(member.rigidI() + member.rigidJ() > 0, "rigidEnds", List.of(member.rigidI(), member.rigidJ()))
                .putIf(member.infill(), "infill", true)
                .putIf(
                        !member.releases().isEmpty(),
                        "releases",
                        member.releases().stream()
                                .map(Member.Release::label)
                                .sorted()
                                .toList())
                .put("hinges", each(member.hinges(), this::hinge));
    }

    private Json hinge(Hinge hinge) {
        return new Json()
                .put("at", Character.isDigit(hinge.place().charAt(0)) ? hinge.position() : hinge.place())
                .put("dof", hinge.action().label())
                .put("backbone", backbones.computeIfAbsent(hinge.backbone(), key -> "H" + (backbones.size() + 1)))
                .putIf(
                        !hinge.interaction().isEmpty(),
                        "interaction",
                        hinge.interaction().stream()
                                .map(g -> List.of(g.compression(), g.strength()))
                                .toList());
    }

    private static List<Json> loads(List<Load> loads, List<String> names) {
        List<Dof> dofs = List.of(Dof.values());
        return each(
                loads,
                load -> new Json().put("node", load.node()).put(names.get(dofs.indexOf(load.dof())), load.value()));
    }

    private static Json freedom(Freedom freedom) {
        return new Json().put("node", freedom.node()).put("dof", freedom.dof().label());
    }

    private static List<List<Double>> side(List<Backbone.Point> points) {
        return points.stream()
                .map(point -> List.of(point.deformation(), point.force()))
                .toList();
    }

    private static List<String> labels(List<Dof> dofs) {
        return dofs.stream().map(Dof::label).toList();
    }

    private static <T> List<Json> each(List<T> items, Function<T, Json> writer) {
        return items.stream().map(writer).toList();
    }
}
