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
import pushover.assessment.internal.HouseFrame;
import pushover.assessment.internal.ModelWarnings;
import pushover.assessment.internal.Part;
import pushover.assessment.internal.Skeleton;
import pushover.hinges.Section;
import pushover.solver.FrameState;
import pushover.solver.Hinge;

/** What an engineer should know about one push before trusting its Ap. */
final class PushWarnings {
    private static final double STRENGTH_OFF = 0.10;

    private PushWarnings() {}

    static List<String> of(
            Skeleton model,
            PushReading reading,
            Direction direction,
            List<Double> shares,
            double place,
            CapacitySpectrum.Point point) {
        List<String> warnings = new ArrayList<>();
        Limits.beyondFloor(point).ifPresent(warnings::add);
        Set<String> early = new LinkedHashSet<>();
        reading.events.stream()
                .filter(event -> event.displacement() == 0 && !event.opensStrut())
                .forEach(event -> early.add(event.member()));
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
    private static Optional<String> tipping(Skeleton model, Direction direction, List<Double> shares, double shear) {

        int sense = direction.sense();
        double toe = model.posts().stream()
                .filter(column -> column.storey() == 0)
                .mapToDouble(column -> sense * column.along(direction.axis()))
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
                                + " so this Ap counts on foundations that hold it down"
                                + (model instanceof HouseFrame
                                        ? ". Check them, or run again with `base: {type: springs}`"
                                        : ""),
                        max(0, restoring) / lever / 1000));
    }

    /** Compares Mn under the gravity load with Mn under the push, for the columns in which it matters. */
    private static Optional<String> overturning(Skeleton model, PushReading reading, Axis axis, double place) {
        FrameState state = reading.response.stateAt(place);

        Map<String, Double> largest = new HashMap<>();
        for (Part part : model.parts()) {
            for (Part.Piece piece : part.kind() == Part.Kind.COLUMN ? part.pieces() : List.<Part.Piece>of()) {
                Hinge.Action bending = abs(piece.member().yAxis().get(axis == Axis.X ? 0 : 1)) > 0.7
                        ? Hinge.Action.MZ
                        : Hinge.Action.MY;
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
        for (Skeleton.Post column : model.posts()) {
            String name = column.name();
            Section section = column.sections().get(axis);
            if (section == null) {
                continue;
            }
            double assumed = section.nominal(column.gravityLoad()).moment();
            double actual = section.nominal(column.load().applyAsDouble(state)).moment();
            if (abs(actual / assumed - 1) > worst && largest.getOrDefault(name, 0.0) >= 0.8 * min(assumed, actual)) {
                worst = abs(actual / assumed - 1);
                text = String.format(
                        Locale.ROOT,
                        "the gravity-only axial load is more than 10%% off: overturning takes %s from %.1f tf"
                                + " to %.1f tf, which changes its Mn by %+.0f%%"
                                + (model instanceof HouseFrame ? ". Run again with `analysis: {axial: varying}`" : ""),
                        name,
                        column.gravityLoad() / 1000,
                        column.load().applyAsDouble(state) / 1000,
                        100 * (actual / assumed - 1));
            }
        }
        return Optional.ofNullable(text);
    }
}
