package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.IntFunction;
import pushover.hinges.internal.Sources;

/** A wall of reinforced hollow concrete block, with only the cells that hold bars filled. */
public final class BlockWall {
    private static final String CODE = "hollow-block code";
    private static final String MATSUMURA = "Matsumura 1988, recalled";

    /** The grades of CNS 8905, with the figures of the hollow-block code's tables R6.2 and R6.4. */
    public enum Grade {
        A(40, 0.65, 300),
        B(60, 0.60, 330),
        C(80, 0.55, 350);

        private final double strength;
        private final double stacking;
        private final double perArea;

        Grade(double strength, double stacking, double perArea) {
            this.strength = strength;
            this.stacking = stacking;
            this.perArea = perArea;
        }

        /** Of one block, on its gross area, kgf/cm². */
        public double strength() {
            return strength;
        }

        /** Of the wall, kgf/cm³. */
        public double unitWeight() {
            return perArea / 1e4 / 19;
        }

        /**
         * The wall as a solid of its gross area: fm = strength × stacking factor, and Em = 900·fm (TMS 402, recalled).
         */
        public Concrete masonry() {
            return new Concrete(strength * stacking, 900 * strength * stacking);
        }
    }

    private BlockWall() {}

    /** The hinges of a wall whose concrete is a grade's masonry. It bends as a concrete wall does. */
    public static RcWall.Hinges hinges(RcWall wall, HingeSet set, Sheet sheet) {
        sheet.warn("no laboratory test of hollow block has been compared with its hinges");
        return new WallHinges(wall, sheet).with(made -> shear(made, set, sheet));
    }

    private static Backbone shear(WallHinges hinges, HingeSet set, Sheet sheet) {
        RcWall wall = hinges.wall;
        double solid = set == HingeSet.NCREE ? byCode(wall, sheet) : byTests(wall, sheet);
        IntFunction<List<Backbone.Point>> side = sense -> {
            double v = sheet.put("V", hinges.openingFactor(sense) * solid, "kgf", "ru Vsu", "ABRI 5.53");
            double held = sheet.put(
                    "Dsu",
                    max(0, 0.002 * wall.height() - hinges.flexibility * v),
                    "cm",
                    "max(0, 0.002 H - f V)",
                    Sources.OURS);
            return Backbone.points(0, v, held, v, held + 0.006 * wall.height(), 0.2 * v);
        };
        return new Backbone(side.apply(1), side.apply(-1));
    }

    /** The stress at which it cracks, or what the horizontal bars carry afterwards, kgf. */
    private static double byCode(RcWall wall, Sheet sheet) {
        double length = wall.panel().length();
        double cracking = sheet.put(
                "Vcr", wall.concrete().fc() / 10 * wall.thickness() * length, "kgf", "fm/10 tw lw", CODE + " R6.1");
        double bars = sheet.put(
                "Vs",
                wall.horizontal().yieldPerLength() * min(0.75 * length, wall.height()),
                "kgf",
                "Ah fy/s min(0.75 lw, H)",
                CODE + " 6.17");
        return sheet.put(
                "Vsu", max(cracking, min(bars, 2 * cracking)), "kgf", "max(Vcr, min(Vs, 2 Vcr))", Sources.OURS);
    }

    /** For a partly grouted wall, kgf. */
    private static double byTests(RcWall wall, Sheet sheet) {
        double t = wall.thickness();
        double d = 0.9 * wall.panel().length();
        double fm = wall.concrete().fc() * Concrete.MPA;
        double edge = max(
                wall.vertical().area(),
                wall.boundaryBars().stream()
                        .mapToDouble(bar -> bar.size().area())
                        .sum());
        double kp = sheet.put(
                "kp", 1.16 * pow(100 * edge / (t * d), 0.3), "", "1.16 (100 At/(tw d))^0.3, d = 0.9 lw", MATSUMURA);
        double stress = 0.64 * kp * (0.76 / (wall.height() / d + 0.7) + 0.012) * sqrt(fm)
                + 0.18 * 0.6 * sqrt(wall.horizontal().yieldPerLength() / t * Concrete.MPA * fm)
                + 0.2 * max(0, wall.axialLoad()) / (t * wall.panel().length()) * Concrete.MPA;
        sheet.put(
                "tau",
                stress,
                "MPa",
                "0.64 kp (0.76/(H/d + 0.7) + 0.012) sqrt(fm) + 0.108 sqrt(rho_h fy fm) + 0.2 N/(tw lw)",
                MATSUMURA);
        return sheet.put("Vsu", stress / Concrete.MPA * t * 0.875 * d, "kgf", "tau tw 0.875 d", MATSUMURA);
    }
}
