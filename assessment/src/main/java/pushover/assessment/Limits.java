package pushover.assessment;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import pushover.hinges.Sheet;

/** The limits that set a performance point, as far as a curve alone shows them. */
final class Limits {
    /** A limit, and the place on the curve at which it is reached. */
    record Reached(double place, Performance.Limit limit, String detail) {}

    private Limits() {}

    /** That on the base shear, for an importance factor, if the curve gets there. */
    static Optional<Reached> ofShear(Curve curve, double importance) {
        int peak = curve.peak();
        if (importance == 1.25) {
            return Optional.of(new Reached(peak, Performance.Limit.BASE_SHEAR, "base shear at its peak"));
        }
        boolean after = importance == 1;
        return curve.crossings(0.8 * curve.at(peak).value()).stream()
                .filter(place -> place > peak == after)
                .findFirst()
                .map(place -> new Reached(
                        place,
                        Performance.Limit.BASE_SHEAR,
                        after ? "base shear down to 80% of its peak" : "base shear up to 80% of its peak"));
    }

    /** The storey drift that is allowed, %. */
    static int drift(double importance) {
        return importance == 1 ? 3 : importance == 1.25 ? 2 : 1;
    }

    /** The performance point at a limit, with its working. */
    static Performance performance(CapacitySpectrum conversion, Curve curve, Reached reached, Sheet sheet) {
        Curve toLimit = curve.upTo(reached.place());
        CapacitySpectrum.Point point = conversion.atEnd(toLimit, sheet);
        double demand = sheet.put("AT", conversion.site().demand(), "g", "0.4 SDS", "NCREE procedure");
        Curve ap = new Curve(conversion.along(toLimit.refined()).stream()
                .map(on -> new Curve.Point(on.displacement(), on.ap()))
                .toList());
        OptionalDouble met = ap.crossings(demand).stream()
                .mapToDouble(place -> ap.at(place).displacement())
                .findFirst();
        return new Performance(reached.limit(), reached.detail(), point, met, toLimit.equalAreaCorner());
    }

    /** A warning if a point lies where the Ap formula overrates it. */
    static Optional<String> beyondFloor(CapacitySpectrum.Point point) {
        return point.period() <= 2.5 * point.corner()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "Teq is %.2f s, beyond 2.5 T0, where the Ap formula ignores the spectrum's floor; with"
                                + " the floor Ap would be %.3f g",
                        point.period(),
                        point.ap() * 2.5 * point.corner() / point.period()));
    }
}
