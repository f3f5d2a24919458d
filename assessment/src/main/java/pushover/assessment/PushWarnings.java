package pushover.assessment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Base;
import pushover.assessment.house.House;
import pushover.assessment.house.PlacedColumn;
import pushover.assessment.internal.HouseFrame;
import pushover.assessment.internal.ModelWarnings;
import pushover.assessment.internal.Part;
import pushover.hinges.Section;
import pushover.solver.FrameState;
import pushover.solver.Hinge;

/** What an engineer should know about one push before trusting its Ap. */
final class PushWarnings {
    private static final double STRENGTH_OFF = 0.10;

    private PushWarnings() {}

    static List<String> of(
            HouseFrame model,
            PushReading reading,
            Direction direction,
            List<Double> shares,
            double place,
            CapacitySpectrum.Point point) {
        List<String> warnings = new ArrayList<>();
        if (point.period() > 2.5 * point.corner()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Teq is %.2f s, beyond 2.5 T0, where the Ap formula ignores the spectrum's floor;"
                            + " with the floor Ap would be %.3f g",
                    point.period(),
                    point.ap() * 2.5 * point.corner() / point.period()));
        }
        Set<String> early = new LinkedHashSet<>();
        reading.events.stream().filter(event -> event.displacement() == 0).forEach(event -> early.add(event.member()));
        if (!early.isEmpty()) {
            warnings.add(ModelWarnings.some(early) + ": a hinge yields or lifts under gravity alone");
        }
        double highest = 0;
        for (Curve.Point on : reading.curve.points().subList(0, (int) min(place, reading.curve.peak()) + 1)) {
            highest = max(highest, on.value());
            if (on.value() < 0.8 * highest) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "the base shear drops by over 20%% at %.2f cm, before its peak;"
                                + " the performance point counts on its recovery",
                        on.displacement()));
                break;
            }
        }
        Curve toLimit = reading.curve.upTo(place);
        if (model.house().base().kind() != Base.Kind.SPRINGS) {
            tipping(model, direction, shares, toLimit.at(toLimit.peak()).value())
                    .ifPresent(warnings::add);
        }
        if (!model.house().analysis().varyingAxial()) {
            overturning(model, reading, direction.axis(), min(place, reading.curve.peak()))
                    .ifPresent(warnings::add);
        }
        if (reading.response.residual() > 1e-8 || reading.response.energy().error() > 1e-6) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the solver's own checks are poor (residual %.1e, energy %.1e); please report this house",
                    reading.response.residual(),
                    reading.response.energy().error()));
        }
        return warnings;
    }

    /** Fixed and pinned supports pull without limit, which no footing does. */
    private static Optional<String> tipping(HouseFrame model, Direction direction, List<Double> shares, double shear) {
        House house = model.house();
        int sense = direction.sense();
        double toe = model.columns().stream()
                .filter(column -> column.storey() == 0)
                .mapToDouble(column -> sense * house.grid().at(column.at(), direction.axis()))
                .max()
                .orElseThrow();
        double restoring = 0;
        double lever = 0;
        for (int s = 0; s < shares.size(); s++) {
            FloorMass floor = model.floors().get(s);
            restoring += floor.weight() * (toe - sense * (direction.axis() == Axis.X ? floor.x() : floor.y()));
            lever += shares.get(s) * floor.level();
        }
        return shear * lever <= restoring
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the floors' weight alone would let the house tip at a base shear of %.0f tf,"
                                + " so this Ap counts on foundations that hold it down."
                                + " Check them, or run again with `base: {type: springs}`",
                        max(0, restoring) / lever / 1000));
    }

    /** Compares Mn under the gravity load with Mn under the push, for the columns in which it matters. */
    private static Optional<String> overturning(HouseFrame model, PushReading reading, Axis axis, double place) {
        FrameState state = reading.response.stateAt(place);
        Hinge.Action bending = HouseFrame.columnMoment(axis);
        Map<String, Double> largest = new HashMap<>();
        for (Part part : model.parts()) {
            for (Part.Piece piece : part.kind() == Part.Kind.COLUMN ? part.pieces() : List.<Part.Piece>of()) {
                piece.member().hinges().stream()
                        .filter(hinge -> hinge.action() == bending)
                        .forEach(hinge -> largest.merge(
                                part.name(),
                                abs(state.force(piece.member().id(), bending, hinge.position())),
                                Math::max));
            }
        }
        double worst = STRENGTH_OFF;
        String text = null;
        for (PlacedColumn column : model.columns()) {
            String name = model.house().nameOf(column);
            Section section = model.section(column, axis);
            double assumed = section.nominal(model.gravityLoad(column)).moment();
            double actual = section.nominal(model.load(column, state)).moment();
            if (abs(actual / assumed - 1) > worst && largest.getOrDefault(name, 0.0) >= 0.8 * min(assumed, actual)) {
                worst = abs(actual / assumed - 1);
                text = String.format(
                        Locale.ROOT,
                        "the gravity-only axial load is more than 10%% off:"
                                + " overturning takes %s from %.1f tf to %.1f tf, which changes its Mn by %+.0f%%."
                                + " Run again with `analysis: {axial: varying}`",
                        name,
                        model.gravityLoad(column) / 1000,
                        model.load(column, state) / 1000,
                        100 * (actual / assumed - 1));
            }
        }
        return Optional.ofNullable(text);
    }
}
