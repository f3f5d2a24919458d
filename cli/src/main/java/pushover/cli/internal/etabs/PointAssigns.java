package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Member;
import pushover.solver.Vector;

/** What is assigned to joints: supports, springs, panel zones, diaphragms and masses. */
final class PointAssigns {
    /** The diaphragm that each joint names, in capitals. */
    final Map<Joint, String> diaphragms = new LinkedHashMap<>();

    /** Added masses, as weights in kgf; and as polar moments of weight, kgf·cm². */
    final Map<Joint, double[]> masses = new LinkedHashMap<>();

    /** Those that are held in plan. */
    final Set<Joint> held = new HashSet<>();

    private final Script script;
    private final Map<Entry, Joint> joints = new LinkedHashMap<>();

    PointAssigns(Script script, Storeys storeys) {
        this.script = script;
        script.items("POINT", 1);
        for (Entry item : script.items("POINTASSIGN", 2).values()) {
            int level = storeys.level(item.use().storey(), 0, item.first());
            // Only what can hold or load a line may split it.
            if (Stream.of("RESTRAINT", "SPRINGPROP", "MASSUXUY", "DIAPH", "PANELZONE")
                            .anyMatch(item::has)
                    || item.first().unread(3).stream().anyMatch(key -> key.startsWith("SPRING"))) {
                joints.put(item, storeys.joint(item.name(), level, item.first()));
            }
        }
    }

    void build(Assembly assembly, Collection<Stick> sticks) {
        Map<Joint, List<Stick>> meeting = new HashMap<>();
        sticks.forEach(stick -> stick.joints
                .values()
                .forEach(joint ->
                        meeting.computeIfAbsent(joint, key -> new ArrayList<>()).add(stick)));
        Set<Joint> done = new HashSet<>();
        joints.forEach((item, joint) -> {
            List<String> fixed = List.of(item.choice("RESTRAINT").split(" "));
            List<Dof> dofs = Assembly.ALL.stream()
                    .filter(dof -> fixed.contains(dof.name()))
                    .toList();
            assembly.supports.add(new Frame.Support(assembly.node(joint), dofs));
            if (dofs.containsAll(List.of(Dof.UX, Dof.UY))) {
                held.add(joint);
            }
            if (item.has("DIAPH") && !item.choice("DIAPH").equals("FROM AREA")) {
                diaphragms.put(joint, item.choice("DIAPH"));
            }
            if (item.has("MASSUXUY") || item.has("MASSRZ")) {
                masses.put(joint, new double[] {
                    item.number("MASSUXUY", 0) * script.unit(1, -1) * Masses.GRAVITY,
                    item.number("MASSRZ", 0) * script.unit(1, 1) * Masses.GRAVITY
                });
            }
            // Masses move in plan only.
            Stream.of("MASSUZ", "MASSRX", "MASSRY").forEach(item::text);
            if (done.add(joint)) {
                springs(assembly, item, joint);
                panelZone(assembly, item, joint, meeting.getOrDefault(joint, List.of()));
            }
        });
    }

    private void springs(Assembly assembly, Entry item, Joint joint) {
        Entry spring = item.has("SPRINGPROP")
                ? script.defined("POINTSPRING", item.text("SPRINGPROP"), item.first())
                        .use()
                : item;
        for (Dof dof : Assembly.ALL) {
            double stiffness = spring.number((spring.equals(item) ? "SPRING" : "") + dof.name(), 0)
                    * script.unit(1, dof.isTranslation() ? -1 : 1);
            if (stiffness > 0) {
                assembly.ground(joint, dof, stiffness, item.line());
            }
        }
    }

    /** The joint's web in shear: K = G·t·dc·db, of the column under it and the deepest beam in each plane. */
    private void panelZone(Assembly assembly, Entry item, Joint joint, List<Stick> meeting) {
        if (!item.has("PANELZONE")) {
            return;
        }
        Optional<Entry> zone = Optional.ofNullable(script.items("PANELZONE", 1).get(item.choice("PANELZONE")))
                .map(Entry::use);
        if (zone.filter(it -> it.choice("PZTYPE").equals("FROM COLUMN") && it.number("PZDOUBLER", 0) == 0)
                .isEmpty()) {
            script.omit(item.line(), "POINTASSIGN PANELZONE", Omission.LEFT_OUT);
            return;
        }
        boolean majorOnly = zone.get().choice("PZACTIVEDIRECTIONS").equals("MAJOR");
        meeting.stream()
                .filter(Stick::upright)
                .min(Comparator.comparingDouble(column -> column.line.from().z()))
                .ifPresent(column -> {
                    double[] about = new double[2];
                    for (Stick beam : meeting.stream().filter(Stick::isBeam).toList()) {
                        Vector along = beam.line.direction();
                        boolean major = abs(Segment.dot(along, column.y)) > 0.7;
                        Member.Properties p = column.profile.properties();
                        // A rectangle's web is its whole area, of which the shear area is 5/6.
                        double web = min(p.area(), 1.2 * (major ? p.avy() : p.avz()));
                        int axis = abs(along.x()) > 0.7 ? 1 : 0;
                        about[axis] = max(about[axis], major || !majorOnly ? p.g() * web * beam.profile.depth() : 0);
                    }
                    if (about[0] + about[1] > 0) {
                        assembly.panelZone(joint, about[0], about[1], item.line());
                    }
                });
    }
}
