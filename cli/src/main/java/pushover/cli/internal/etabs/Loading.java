package pushover.cli.internal.etabs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import pushover.cli.internal.etabs.Storeys.Joint;
import pushover.solver.Dof;
import pushover.solver.Frame;
import pushover.solver.Load;
import pushover.solver.Member;
import pushover.solver.Vector;

/**
 * Loads as they are gathered, in kgf and cm. What lies on a span is spread evenly, with its centre kept by a couple.
 */
final class Loading {
    private final Map<Joint, double[]> atJoints = new LinkedHashMap<>();
    private final IdentityHashMap<Span, Vector> onSpans = new IdentityHashMap<>();
    private final List<Span> order = new ArrayList<>();

    void add(Joint joint, Dof dof, double value) {
        atJoints.computeIfAbsent(joint, key -> new double[6])[Assembly.ALL.indexOf(dof)] += value;
    }

    void add(Joint joint, Vector force) {
        IntStream.range(0, 3).forEach(axis -> add(joint, Assembly.ALL.get(axis), force.get(axis)));
    }

    /** A force whose centre is at a share of a span. */
    void add(Span span, Vector force, double share) {
        if (!onSpans.containsKey(span)) {
            order.add(span);
        }
        onSpans.merge(span, force, Vector::plus);
        add(span.i(), force.times(0.5 - share));
        add(span.j(), force.times(share - 0.5));
    }

    /** A load along a line that changes evenly, from one intensity to another between two distances. */
    void add(Stick stick, Vector direction, double[] intensity, double from, double to) {
        DoubleUnaryOperator at = place -> intensity[0] + (intensity[1] - intensity[0]) * (place - from) / (to - from);
        double start = 0;
        for (Span span : stick.spans) {
            double length = span.line().length();
            double a = max(from, start);
            double b = min(to, start + length);
            if (b > a) {
                // Two triangles, so that intensities of either sign have a centre.
                add(span, direction.times(at.applyAsDouble(a) * (b - a) / 2), (a + (b - a) / 3 - start) / length);
                add(span, direction.times(at.applyAsDouble(b) * (b - a) / 2), (b - (b - a) / 3 - start) / length);
            }
            start += length;
        }
    }

    /** Everything at the joints, as on simple beams. */
    Map<Joint, double[]> lumped() {
        Loading all = copyOfJoints();
        order.forEach(span -> all.halve(span, requireNonNull(onSpans.get(span))));
        return all.atJoints;
    }

    /** The nodal loads, with what bends a member added to a list of span loads. */
    List<Load> loads(Assembly assembly, List<Frame.SpanLoad> spanLoads) {
        Loading rest = copyOfJoints();
        for (Span span : order) {
            Vector force = requireNonNull(onSpans.get(span));
            if (span.member().isPresent()) {
                Member member = span.member().get();
                Segment chord = new Segment(assembly.position(member.i()), assembly.position(member.j()));
                Vector x = chord.direction();
                Vector z = x.cross(member.yAxis()).unit();
                spanLoads.add(new Frame.SpanLoad(
                        member.id(),
                        Segment.dot(force, z.cross(x)) / chord.length(),
                        Segment.dot(force, z) / chord.length()));
                force = x.times(Segment.dot(force, x));
            }
            rest.halve(span, force);
        }
        return loads(rest.atJoints, assembly);
    }

    static List<Load> loads(Map<Joint, double[]> forces, Assembly assembly) {
        List<Load> loads = new ArrayList<>();
        forces.forEach((joint, force) -> IntStream.range(0, force.length)
                .filter(k -> abs(force[k]) > 1e-9)
                .forEach(k -> loads.add(new Load(assembly.node(joint), Assembly.ALL.get(k), force[k]))));
        return loads;
    }

    private Loading copyOfJoints() {
        Loading copy = new Loading();
        atJoints.forEach((joint, force) -> copy.atJoints.put(joint, force.clone()));
        return copy;
    }

    private void halve(Span span, Vector force) {
        add(span.i(), force.times(0.5));
        add(span.j(), force.times(0.5));
    }
}
