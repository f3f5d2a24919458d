package pushover.assessment.internal.code;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import pushover.assessment.check.Detail;
import pushover.assessment.check.Details;
import pushover.assessment.house.Axis;
import pushover.assessment.house.Grid;
import pushover.assessment.house.House;
import pushover.assessment.house.Slab;
import pushover.hinges.internal.ConcreteCode;

/** Diaphragms and collectors (18.9). */
final class FloorRules {
    private FloorRules() {}

    static void diaphragm(Inspection inspection, int storey) {
        House house = inspection.house();
        Checker c = inspection.general().on(house.storeyName(storey) + " floor", Details.NONE);
        List<Slab.Floor> floors = house.floors().stream()
                .filter(floor -> floor.storey() == storey)
                .toList();
        for (Slab slab : floors.stream().map(Slab.Floor::slab).distinct().toList()) {
            c.atLeast(c.clause("18.9.6.1"), "thickness of diaphragm", "cm", () -> 5, slab::thickness);
            // Clause 24.4, recalled.
            c.atLeast(
                    c.clause("18.9.7.1"),
                    "bar ratio of diaphragm",
                    "",
                    () -> slab.bars().bar().fy() < 4200 ? 0.002 : 0.0018,
                    () -> slab.bars().area() / (slab.bars().spacing() * slab.thickness()));
            c.atMost(c.clause("18.9.7.1"), "spacing of bars in diaphragm", "cm", () -> 45, slab.bars()::spacing);
        }
        double root = sqrt(house.beams().stream()
                .filter(beam -> beam.storey() == storey)
                .mapToDouble(beam -> beam.concrete().fc())
                .min()
                .orElseThrow());
        for (Axis axis : Axis.values()) {
            // The narrowest cut along the push may have to pass the whole storey's shear from one frame to another.
            double strength = Collections.min(floors.stream()
                    .collect(Collectors.groupingBy(
                            floor -> floor.cell().index(axis.other()),
                            Collectors.summingDouble(floor -> house.grid().length(new Grid.Edge(axis, floor.cell()))
                                    * min(
                                            2.12 * root * floor.slab().thickness(),
                                            0.53 * root * floor.slab().thickness()
                                                    + floor.slab().bars().yieldPerLength()))))
                    .values());
            c.under(inspection.forces())
                    .atLeast(
                            c.clause("18.9.9"),
                            "shear strength of diaphragm",
                            "kgf",
                            () -> inspection.storeyShear(storey),
                            () -> 0.6 * strength);
        }
    }

    static void collector(Checker c) {
        DoubleSupplier least = () -> min(c.size(Detail.SIZE, 0), c.size(Detail.SIZE, 1));
        DoubleSupplier core = () -> max(c.size(Detail.SIZE, 0), c.size(Detail.SIZE, 1)) - 2 * c.number(Detail.COVER);
        c.atLeast(
                c.clause("18.9.7.5"),
                "tension of collector",
                "kgf",
                () -> c.number(Detail.TENSION),
                () -> 0.9
                        * c.bars(Detail.BARS).stream()
                                .mapToDouble(bar -> bar.size().area() * min(4200, bar.fy()))
                                .sum());
        String clause = c.clause("18.9.7.6");
        c.when(
                clause,
                "hoops of collector",
                () -> c.number(Detail.COMPRESSION)
                        > 0.2 * c.number(Detail.FC) * c.size(Detail.SIZE, 0) * c.size(Detail.SIZE, 1),
                () -> {
                    c.atMost(
                            clause,
                            "spacing of hoops in collector",
                            "cm",
                            () -> min(
                                    least.getAsDouble() / 3,
                                    min(
                                            Steel.againstBuckling(c.bars(Detail.BARS), true),
                                            Steel.s0(core.getAsDouble() / (c.number(Detail.LEGS) - 1)))),
                            () -> c.spacing(Detail.TIES));
                    c.atLeast(
                            clause,
                            "area of hoops in collector",
                            "",
                            () -> 0.09 * c.number(Detail.FC) / fyt(c),
                            () -> c.number(Detail.LEGS) * c.perLength(Detail.TIES) / core.getAsDouble());
                });
        c.atLeast(
                c.clause("18.9.7.7"),
                "ties over the splices of collector",
                "",
                () -> ConcreteCode.leastStirrupStress(c.number(Detail.FC)) / fyt(c),
                () -> c.number(Detail.LEGS) * c.perLength(Detail.TIES) / c.size(Detail.SIZE, 0));
    }

    static double fyt(Checker c) {
        return c.spaced(Detail.TIES).map(ties -> ties.bar().fy()).orElse(4200.0);
    }
}
