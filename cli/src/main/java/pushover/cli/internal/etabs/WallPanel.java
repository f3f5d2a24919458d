package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Frame;
import pushover.solver.Hinge;
import pushover.solver.Member;

/**
 * An upright, rectangular wall panel, which becomes one wide column between two rigid edges.
 *
 * @param corners the two at its foot, then the two above them
 */
record WallPanel(Entry assign, int level, Shell shell, List<Joint> corners) {
    /** What a membrane keeps of its stiffness out of its plane, so that its edges cannot spin. */
    private static final double FAINT = 1e-4;

    /** Empty unless the corners are those of an upright rectangle. */
    static Optional<WallPanel> of(Entry assign, int level, Shell shell, List<Joint> corners) {
        List<Joint> rising = corners.stream()
                .sorted(Comparator.comparingDouble(joint -> joint.at().z()))
                .toList();
        if (corners.size() != 4) {
            return Optional.empty();
        }
        List<Joint> ordered = new ArrayList<>(rising.subList(0, 2));
        for (Joint foot : rising.subList(0, 2)) {
            rising.subList(2, 4).stream()
                    .filter(head -> hypot(
                                    head.at().x() - foot.at().x(),
                                    head.at().y() - foot.at().y())
                            < 1)
                    .forEach(ordered::add);
        }
        return Optional.of(new WallPanel(assign, level, shell, ordered))
                .filter(panel -> Set.copyOf(ordered).size() == 4
                        && ordered.size() == 4
                        && panel.edge(0).level()
                        && panel.edge(1).level()
                        && panel.height() > 1);
    }

    String name() {
        return assign.storey() + " wall " + assign.name();
    }

    /** 0 for its foot, 1 for its head. */
    Segment edge(int end) {
        return new Segment(corners.get(2 * end).at(), corners.get(2 * end + 1).at());
    }

    double length() {
        return edge(0).length();
    }

    double height() {
        return edge(1).from().z() - edge(0).from().z();
    }

    /** Its head, as a place for a floor's load. */
    Span head() {
        return new Span(corners.get(2), corners.get(3), Optional.empty());
    }

    void build(Assembly assembly, Collection<Joint> joints, List<Hinge> hinges) {
        List<String> centres = new ArrayList<>();
        for (int end = 0; end <= 1; end++) {
            Segment edge = edge(end);
            String centre = assembly.node(name() + (end == 0 ? " foot" : " head"), edge.at(0.5));
            joints.stream()
                    .filter(joint ->
                            abs(joint.at().z() - edge.from().z()) < 1 && edge.distance(joint.at()) < 2 * Storeys.NEAR)
                    .forEach(joint -> assembly.links.add(new Frame.Link(centre, assembly.node(joint), Assembly.ALL)));
            centres.add(centre);
        }
        double t = shell.thickness();
        double area = t * length();
        double axial = max(FAINT, Shell.modifier(shell.section(), assign, "F22"));
        double plate = shell.membrane() ? FAINT : max(FAINT, Shell.modifier(shell.section(), assign, "M22"));
        Member.Properties properties = new Member.Properties(
                shell.material().e(),
                shell.material().g(),
                axial * area,
                plate * area * t * t / 12,
                axial * area * pow(length(), 2) / 12,
                plate * Profile.torsion(t, length()),
                max(FAINT, Shell.modifier(shell.section(), assign, "F12")) * area * 5 / 6,
                0);
        Stream.of("F11", "M11", "M12", "V13", "V23").forEach(what -> assign.text("PROPMOD" + what));
        assembly.add(
                new Member(
                        name(), centres.get(0), centres.get(1), properties, edge(0).direction(), 0, 0, hinges, false),
                assign.line());
    }
}
