package pushover.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Detailing;
import pushover.assessment.check.Edition;
import pushover.assessment.check.Finding;
import pushover.assessment.house.Analysis;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.assessment.house.HouseException;
import pushover.assessment.internal.HouseFrame;
import pushover.assessment.internal.code.Forces;
import pushover.assessment.internal.code.Inspection;
import pushover.solver.Elastic;
import pushover.solver.FrameState;

/** A house, with any retrofit, against Taiwan's concrete and masonry codes. docs/checks.md lists the clauses. */
public final class CodeCheck {
    private CodeCheck() {}

    /**
     * Every rule for every member, failures first.
     *
     * @throws HouseException if the house cannot stand
     */
    public static List<Finding> of(House house, Edition edition, Detailing detailing) {
        HouseFrame usual = frame(house, house.analysis().liveFactor());
        HouseFrame dead = frame(house, 0);
        HouseFrame loaded = frame(house, 1);
        Floors floors = new Floors(usual);
        Elastic elastic = new Elastic(usual.frame());
        double total = (Double) detailing.house().values().getOrDefault(Detail.BASE_SHEAR, 0.0)
                * floors.masses.stream().mapToDouble(FloorMass::weight).sum();
        double period = elastic.modes().get(0).period();
        Function<Axis, List<Double>> forces = axis ->
                StoreyChecks.designForces(usual, floors, Direction.along(axis).get(0), period).stream()
                        .map(share -> share * total)
                        .toList();
        Map<Axis, List<FrameState>> quakes = new EnumMap<>(Axis.class);
        for (Axis axis : total > 0 ? List.of(Axis.values()) : List.<Axis>of()) {
            quakes.put(
                    axis,
                    Stream.of(-StoreyChecks.ACCIDENTAL, StoreyChecks.ACCIDENTAL)
                            .map(off -> elastic.under(floors.loads(axis, forces.apply(axis), off)))
                            .toList());
        }
        List<Double> shears = IntStream.range(0, floors.count())
                .mapToObj(storey -> Stream.of(Axis.values())
                        .mapToDouble(axis -> forces.apply(axis).stream()
                                .skip(storey)
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .max()
                        .orElseThrow())
                .toList();
        // The source leaves the vertical earthquake to the seismic code; this is ACI 318's, recalled.
        double vertical = edition == Edition.NEW ? 0.2 * house.site().sds() : 0;
        List<Finding> findings = new ArrayList<>();
        new Inspection(
                        house,
                        edition,
                        detailing,
                        loaded.survey(),
                        dead.survey(),
                        new Forces(
                                new Elastic(dead.frame()).gravity(),
                                new Elastic(loaded.frame()).gravity(),
                                quakes,
                                vertical),
                        floors.masses,
                        shears,
                        usual.masters(),
                        findings)
                .check(usual.bill());
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::status))
                .toList();
    }

    /** Strengths in a code are nominal, whatever the pushover takes, and the slab counts in the beams. */
    private static HouseFrame frame(House house, double live) {
        Analysis own = house.analysis();
        return new HouseFrame(
                house.with(new Analysis(
                        live, own.addSelfWeight(), own.shape(), false, 0, own.dampingFactor(), true, false)),
                false);
    }
}
