package pushover.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import pushover.hinges.Sheet;

/**
 * Ap of a capacity curve from any program.
 *
 * @param points the spectrum at each point of the curve
 */
public record CurveVerdict(
        CapacitySpectrum conversion,
        Curve curve,
        List<CapacitySpectrum.Point> points,
        Performance performance,
        List<String> warnings,
        List<Sheet.Line> working) {
    /**
     * Judges a curve of base shear against roof displacement, as magnitudes, that never goes backwards.
     *
     * @param height of the roof, cm, if it is known. Some storey drifts at least as much as the whole.
     */
    public static CurveVerdict of(CapacitySpectrum conversion, Curve curve, OptionalDouble height) {
        double importance = conversion.site().importance();
        List<Limits.Reached> limits =
                new ArrayList<>(Limits.ofShear(curve, importance).stream().toList());
        int percent = Limits.drift(importance);
        Curve reach = new Curve(curve.points().stream()
                .map(point -> new Curve.Point(point.displacement(), point.displacement()))
                .toList());
        height.ifPresent(roof -> reach.crossings(roof * percent / 100)
                .forEach(place -> limits.add(
                        new Limits.Reached(place, Performance.Limit.STOREY_DRIFT, percent + "% drift of the roof"))));
        limits.add(new Limits.Reached(curve.end(), Performance.Limit.END_OF_PUSH, "the end of the curve"));
        Limits.Reached first = Collections.min(limits, Comparator.comparingDouble(Limits.Reached::place));
        Sheet sheet = Sheet.recording();
        Performance performance = Limits.performance(conversion, curve, first, sheet);
        List<String> warnings = new ArrayList<>(
                List.of("a curve shows no storey's drift and no column's axial failure; check that neither"
                        + " limit comes before this point"));
        if (first.place() == curve.end()
                && curve.at(curve.end()).value() > 0.8 * curve.at(curve.peak()).value()) {
            warnings.add("the curve ends before it has lost strength, so the building may withstand more");
        }
        Limits.beyondFloor(performance.point()).ifPresent(warnings::add);
        return new CurveVerdict(
                conversion,
                curve,
                List.copyOf(conversion.along(curve)),
                performance,
                List.copyOf(warnings),
                sheet.lines());
    }

    /** In g. */
    public double ap() {
        return performance.point().ap();
    }

    public boolean passes() {
        return ap() >= conversion.site().demand();
    }
}
