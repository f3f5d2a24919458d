package pushover.assessment.internal.code;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import pushover.assessment.house.Axis;
import pushover.solver.FrameState;

/**
 * A house's elastic forces, and their factored combinations, in kgf and cm.
 *
 * @param loaded under dead and full live load
 * @param quakes the design earthquake along each axis, off centre to either side; empty if it is not given
 * @param vertical the share of the dead load that the vertical earthquake adds or takes away
 */
public record Forces(FrameState dead, FrameState loaded, Map<Axis, List<FrameState>> quakes, double vertical) {
    boolean shaken() {
        return !quakes.isEmpty();
    }

    /** 1.2·D + 1.0·L, from what D and D + L give. */
    double heavy(double underDead, double underAll) {
        return (0.2 + vertical) * underDead + underAll;
    }

    double heavy(ToDoubleFunction<FrameState> force) {
        return heavy(force.applyAsDouble(dead), force.applyAsDouble(loaded));
    }

    /** 1.2·D + 1.6·L. */
    double gravity(ToDoubleFunction<FrameState> force) {
        return 1.6 * force.applyAsDouble(loaded) - 0.4 * force.applyAsDouble(dead);
    }

    /** The magnitude under the earthquake along an axis. */
    double quake(Axis axis, ToDoubleFunction<FrameState> force) {
        return quakes.getOrDefault(axis, List.of()).stream()
                .mapToDouble(state -> abs(force.applyAsDouble(state)))
                .max()
                .orElse(0);
    }

    double quake(ToDoubleFunction<FrameState> force) {
        return max(quake(Axis.X, force), quake(Axis.Y, force));
    }

    /** 1.2·D + 1.0·L + E. */
    double most(ToDoubleFunction<FrameState> force) {
        return heavy(force) + quake(force);
    }

    /** 0.9·D − E. */
    double least(ToDoubleFunction<FrameState> force) {
        return (0.9 - vertical) * force.applyAsDouble(dead) - quake(force);
    }

    /** The greatest magnitude of a shear or moment. */
    double largest(ToDoubleFunction<FrameState> force) {
        return abs(heavy(force)) + quake(force);
    }
}
