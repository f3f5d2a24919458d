package pushover.assessment.internal.code;

import static java.lang.Math.min;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import pushover.assessment.check.Detail;
import pushover.hinges.Bar;
import pushover.hinges.Concrete;

/** Concrete and bars (18.2; the old 15.3). */
final class MaterialRules {
    private MaterialRules() {}

    static void check(Checker c, Concrete concrete, List<Bar> bars, Bar ties) {
        c.atLeast(
                c.clause("15.3.4.1", "18.2.5.1"),
                "concrete strength",
                "kgf/cm2",
                () -> c.isNew() ? 280 : 210,
                concrete::fc);
        strength(c, c.clause("15.3.5.1", "20.2.2.5"), "strength of main bars", c.isNew() ? 5600 : 4200, Steel.fy(bars));
        strength(c, c.clause("15.3.5.2", "20.2.2.4"), "strength of ties", c.isNew() ? 7000 : 4200, ties.fy());
    }

    /** A grade given in MPa is the same grade: SD420 is 4283 kgf/cm². */
    private static void strength(Checker c, String clause, String rule, double limit, double fy) {
        c.atMost(clause, rule, "kgf/cm2", () -> limit, () -> fy <= 1.02 * limit ? min(fy, limit) : fy);
    }

    static void grade(Checker c) {
        c.is(
                c.clause("15.3.5.1", "20.2.2.5"),
                "bars of a weldable grade, or tested",
                () -> c.word(Detail.STEEL),
                "weldable",
                "tested");
    }

    /** Laps, welds and ordinary couplers stay clear of the hinges. */
    static void splices(Checker c, String clause, Supplier<String> where, DoubleSupplier spacing) {
        c.is(clause, "place of splices", where, "none", "middle", "type-3-couplers");
        if (c.has(Detail.SPLICE) && where.get().equals("middle")) {
            c.atMost(clause, "spacing of hoops over laps", "cm", spacing, () -> c.spacing(Detail.SPLICE_TIES));
        }
    }
}
