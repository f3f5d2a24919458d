package pushover.hinges;

import static java.lang.Math.atan;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import pushover.hinges.internal.BestColumn;
import pushover.hinges.internal.CodeTables;
import pushover.hinges.internal.ConcreteCode;
import pushover.hinges.internal.Sources;

/**
 * A column bent about one axis, with the hinges of the NCREE method (ABRI 2014, 5.5 to 5.12).
 *
 * @param section with its depth along the push, and bars symmetric about the axis
 * @param cover clear cover to the ties, cm
 * @param seismicHooks true for ties with 135° hooks, false for 90°
 * @param clearHeight H, less any wall that restrains the column, cm
 * @param axialLoad P at the foot, kgf, positive in compression
 * @param casing what a retrofit has put round it
 */
public record Column(
        Section section,
        SpacedBars ties,
        double cover,
        boolean seismicHooks,
        double clearHeight,
        double axialLoad,
        Casing casing,
        Details details) {

    /** Share of EcIg with which beams and columns are elastic. */
    public static final double CRACKED_STIFFNESS = 0.7;

    private static final String TABLE = "ASCE 41-17 table 10-8";

    /**
     * The hinges of a column. At the last point of either, the column can no longer carry its axial load.
     *
     * @param moment at both ends, kgf·cm against rad
     * @param shear at mid-height, kgf against cm
     */
    public record Hinges(Backbone moment, Backbone shear) {}

    /**
     * What a jacket or wrap does for a column.
     *
     * @param shear that it carries, kgf
     * @param confinement the force of its hoops per height, both sides together, kgf/cm; it counts as further ties
     * @param shearFactor on the whole shear strength, for a joint between old and new concrete
     */
    public record Casing(double shear, double confinement, double shearFactor) {
        public static final Casing NONE = new Casing(0, 0, 1);
    }

    /**
     * What a section's layers do not show.
     *
     * @param barDiameter of the largest bars, cm
     * @param lap the length over which the bars are lapped at the foot, cm; infinite if they run through
     * @param hardens false if some of the steel is held by anchors, and so cannot pass its yield
     */
    public record Details(boolean round, double barDiameter, double lap, boolean hardens) {
        /** Of a rectangle whose outermost bars touch its ties and run through. */
        public static Details of(Section section, SpacedBars ties, double cover) {
            double outermost = section.layers().stream()
                    .mapToDouble(Section.Layer::depth)
                    .min()
                    .orElseThrow();
            return new Details(
                    false,
                    max(0.3, 2 * (outermost - cover - ties.bar().size().diameter())),
                    Double.POSITIVE_INFINITY,
                    true);
        }
    }

    /** A rectangular column whose bars run through. */
    public Column(
            Section section,
            SpacedBars ties,
            double cover,
            boolean seismicHooks,
            double clearHeight,
            double axialLoad,
            Casing casing) {
        this(section, ties, cover, seismicHooks, clearHeight, axialLoad, casing, Details.of(section, ties, cover));
    }

    /** Likewise with no casing. */
    public Column(
            Section section,
            SpacedBars ties,
            double cover,
            boolean seismicHooks,
            double clearHeight,
            double axialLoad) {
        this(section, ties, cover, seismicHooks, clearHeight, axialLoad, Casing.NONE);
    }

    /** The same column inside one more casing, which carries a shear in kgf and confines with a force in kgf/cm. */
    public Column cased(double shear, double confinement) {
        Casing both = new Casing(casing.shear() + shear, casing.confinement() + confinement, casing.shearFactor());
        return new Column(section, ties, cover, seismicHooks, clearHeight, axialLoad, both, details);
    }

    /** The same column with other bars or concrete. */
    public Column with(Section other) {
        return new Column(
                other,
                ties,
                cover,
                seismicHooks,
                clearHeight,
                axialLoad,
                casing,
                new Details(details.round(), details.barDiameter(), details.lap(), false));
    }

    /** The EI with which it is elastic, kgf·cm². */
    public double rigidity() {
        return CRACKED_STIFFNESS
                * section.concrete().ec()
                * section.area()
                * pow(section.depth(), 2)
                / (details.round() ? 16 : 12);
    }

    public Hinges hinges(HingeSet set, Sheet sheet) {
        if (set == HingeSet.NCREE) {
            return hinges(sheet);
        }
        warnOutsideTests(axialLoad / (section.area() * section.concrete().fc()), clearHeight / section.depth(), sheet);
        return new BestColumn(this, BestColumn.Fit.CHOSEN, sheet).hinges();
    }

    /** The moment hinge at the foot, where the bars may be lapped, from that of bars that run through. */
    public Backbone foot(Backbone continuous, Sheet sheet) {
        return Double.isInfinite(details.lap()) ? continuous : LapSplice.hinge(this, continuous, sheet);
    }

    /** By the NCREE set. */
    public Hinges hinges(Sheet sheet) {
        double h = sheet.given("h", section.depth(), "cm");
        double b = sheet.given("b", section.area() / h, "cm");
        double height = sheet.given("H", clearHeight, "cm");
        double p = sheet.given("P", axialLoad, "kgf");
        double fc = sheet.given("f'c", section.concrete().fc(), "kgf/cm2");
        sheet.given("Ec", section.concrete().ec(), "kgf/cm2");
        sheet.given("Ast", ties.area(), "cm2");
        sheet.given("fyt", ties.bar().fy(), "kgf/cm2");
        sheet.given("s", ties.spacing(), "cm");
        sheet.put("dc", coreDepth(), "cm", "h - 2 cover - tie diameter", Sources.TEASPA);
        double d = sheet.put("d", 0.8 * h, "cm", "0.8 h", Sources.TEASPA);

        double mn = sheet.put("Mn", section.nominal(p).moment(), "kgf cm", "concrete strain 0.003", Sources.SECTION);
        if (!(mn > 0)) {
            throw new IllegalArgumentException("the axial load of " + Math.round(p) + " kgf alone breaks the column");
        }
        double first = min(0.95 * mn, section.firstYield(p).moment());
        double my = sheet.put("My", first, "kgf cm", "first yield, at most 0.95 Mn", Sources.SECTION);
        double vb = sheet.put("Vb", 2 * mn / height, "kgf", "2 Mn/H", "ABRI 5.5");
        double yieldDrift = vb * height * height / (12 * rigidity());
        sheet.put("Dy/H", yieldDrift, "", "Vb H^2/(12 x 0.7 Ec Ig)", "ABRI 5.5");
        double shearDrift =
                CodeTables.driftAtShearFailure(ties.area() / (b * ties.spacing()), vb / (b * d), fc, p / (b * h * fc));
        sheet.put(
                "Ds/H",
                shearDrift,
                "",
                "max(0.01, 0.03 + 4 Ast/(b s) - Vb/(133 b d sqrt(f'c)) - P/(40 b h f'c))",
                "ABRI 5.6");
        double k = seismicHooks ? 1 : hookFactor(shearDrift / (2 * yieldDrift));
        sheet.put("k'", k, "", "135 deg hooks: 1; 90 deg: 1 to 0.7 as Ds/(2 Dy) goes from 2 to 6", Sources.TEASPA);
        sheet.put("t", crackSlope(), "", "min(tan 65 deg, H/h)", "ABRI 5.7");
        double axialDrift = sheet.put(
                "Da/H",
                driftAtAxialFailure(k * ties.yieldPerLength()),
                "",
                "0.04 (1 + t^2)/(t + P s/(k' Ast fyt dc t))",
                "ABRI 5.7");
        double vn = shearStrength(b, h, d, sheet);
        double slip = min(driftAtAxialFailure(ties.yieldPerLength() + casing.confinement()), 0.04) * height;
        sheet.put("slip at V = 0", slip, "cm", "H min(Da/H with k' = 1, 0.04)", Sources.TEASPA);

        double pointD = max(yieldDrift, shearDrift - yieldDrift);
        if (pointD > shearDrift - yieldDrift) {
            sheet.note("Ds - Dy is less than Dy, so the moment hinge has no plateau: D is put at C.");
        }
        if (casing.confinement() > 0) {
            Drifts confined = confined(new Drifts(shearDrift - yieldDrift, axialDrift), k, vb / vn, sheet);
            pointD = max(pointD, confined.plateau());
            axialDrift = max(axialDrift, confined.axial());
        }
        warnOutsideTests(p / (b * h * fc), height / h, sheet);
        return new Hinges(
                Backbone.symmetric(Backbone.points(0, my, yieldDrift, mn, pointD, mn, max(axialDrift, pointD), 0)),
                Backbone.symmetric(Backbone.points(0, vn, slip, 0)));
    }

    /** The plastic rotations at which the moment begins to fall, and at which the axial load is lost. */
    private record Drifts(double plateau, double axial) {}

    /**
     * The same formulas with the casing as further ties. They were fitted to lightly tied columns, so what they gain is
     * bounded by ASCE 41.
     */
    private Drifts confined(Drifts bare, double k, double shearRatio, Sheet sheet) {
        double b = section.area() / section.depth();
        double fyt = ties.bar().fy();
        double fc = section.concrete().fc();
        double own = ties.yieldPerLength() / (b * fyt);
        double ratio = min(0.0175, own + sheet.given("qj", casing.confinement(), "kgf/cm") / (b * fyt));
        sheet.put("rho_t", ratio, "", "Ast/(b s) + qj/(b fyt), at most 0.0175", TABLE);
        double n = sheet.put("n", max(0, axialLoad) / (section.area() * fc), "", "P/(b h f'c)", TABLE);
        double a = 0.042 - 0.043 * n + 0.63 * ratio - 0.023 * max(0.2, shearRatio);
        sheet.put("a", a, "rad", "0.042 - 0.043 n + 0.63 rho_t - 0.023 max(0.2, Vb/Vn)", TABLE);
        double last = (0.5 / (5 + min(n, 0.5) / 0.8 * fc / (ratio * fyt)) - 0.01) * (1 - CodeTables.share(n, 0.5, 0.7));
        sheet.put(
                "b of table",
                last,
                "rad",
                "0.5/(5 + n f'c/(0.8 rho_t fyt)) - 0.01, to 0 as n goes from 0.5 to 0.7",
                TABLE);
        return new Drifts(
                sheet.put(
                        "D, cased",
                        min(a, bare.plateau() + 4 * max(0, ratio - own)),
                        "rad",
                        "min(a, (Ds - Dy)/H with rho_t)",
                        Sources.OURS),
                sheet.put(
                        "E, cased",
                        min(last, driftAtAxialFailure(k * ties.yieldPerLength() + casing.confinement())),
                        "rad",
                        "min(b of table, Da/H with qj added to the ties)",
                        Sources.OURS));
    }

    /** Yield of the whole section, in kgf against cm; tension is positive. */
    public static Backbone axialHinge(Section section) {
        return new Backbone(
                Backbone.points(0, section.tensionStrength()), Backbone.points(0, section.compressionStrength()));
    }

    /** k', for ties whose 90° hooks open as the ductility grows (TEASPA). */
    private static double hookFactor(double ductility) {
        return max(0.7, min(1, 1 - 0.3 * (ductility - 2) / 4));
    }

    /** Δa/H, with the force of the ties per height in kgf/cm (ABRI 5.7). */
    private double driftAtAxialFailure(double hoops) {
        double t = crackSlope();
        return 0.04 * (1 + t * t) / (t + max(0, axialLoad) / (hoops * coreDepth() * t));
    }

    private double crackSlope() {
        return min(tan(Math.toRadians(65)), clearHeight / section.depth());
    }

    private double coreDepth() {
        return section.depth() - 2 * cover - ties.bar().size().diameter();
    }

    /** Vn, kgf (ABRI 5.9 to 5.12). */
    private double shearStrength(double b, double h, double d, Sheet sheet) {
        double root = sqrt(section.concrete().fc());
        double sigma = sheet.put("sigma", max(0, axialLoad) / (b * h), "kgf/cm2", "P/(b h)", "ABRI 5.12");
        double ft = sheet.put("ft", 1.06 * root, "kgf/cm2", "1.06 sqrt(f'c)", "ABRI 5.12");
        double angle = Math.PI / 4 - atan(sigma / (2 * ft * sqrt(1 + sigma / ft))) / 2;
        sheet.put("alpha", angle, "rad", "pi/4 - atan(sigma/(2 ft sqrt(1 + sigma/ft)))/2", "ABRI 5.12");
        double vc = ConcreteCode.oldShearStress(section.concrete().fc(), axialLoad / (b * h)) * b * d;
        sheet.put("Vc", vc, "kgf", "0.53 (1 + sigma/140) sqrt(f'c) b d; 0 in tension", "ABRI 5.10");
        double vs = ties.yieldPerLength() * d / tan(angle);
        sheet.put("Vs", vs, "kgf", "Ast fyt d cot(alpha)/s", "ABRI 5.11");
        if (casing.equals(Casing.NONE)) {
            return sheet.put("Vn", vc + vs, "kgf", "Vc + Vs", "ABRI 5.9");
        }
        double added =
                CodeTables.usableShear(casing.shear(), vs, section.concrete().fc(), b * d, sheet);
        double factor = sheet.given("factor", casing.shearFactor(), "");
        return sheet.put("Vn", factor * (vc + vs + added), "kgf", "factor x (Vc + Vs + Vj, usable)", "ABRI 5.9");
    }

    private void warnOutsideTests(double axialRatio, double slenderness, Sheet sheet) {
        if (details.round()) {
            sheet.warn("the formulas are for rectangles, and no test of a round column has been compared with them");
        }
        if (axialRatio > 0.6) {
            sheet.warn("axial load is above 0.6 Ag f'c, beyond the tests behind the column drift formulas");
        }
        if (axialRatio < 0) {
            sheet.warn("gravity puts the column in tension; its concrete is given no shear strength");
        }
        if (slenderness < 2) {
            sheet.warn("clear height is under twice the depth, too squat for the column shear and drift formulas");
        }
    }
}
