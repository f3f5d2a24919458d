package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pushover.hinges.internal.BestColumn;
import pushover.hinges.internal.CodeTables;
import pushover.hinges.internal.ConcreteCode;
import pushover.hinges.internal.Fibres;
import pushover.hinges.internal.Sources;

/**
 * A beam, with hinges from ASCE 41-17 table 10-7.
 *
 * @param section with its top face at depth zero, and any slab flange
 * @param webWidth bw, cm
 * @param clearSpan Ln, cm
 * @param strengthening what a retrofit has added
 * @param barDiameter of its thinnest main bar, cm; infinite if that is not known
 */
public record Beam(
        Section section,
        double webWidth,
        SpacedBars stirrups,
        double clearSpan,
        Strengthening strengthening,
        double barDiameter) {

    private static final String TABLE = "ASCE 41-17 table 10-7";
    private static final double RESIDUAL = 0.2;

    // Corners of the table: (ρ − ρ')/ρbal ≤ 0 with v ≤ 3 and v ≥ 6, then ≥ 0.5 likewise.
    private static final double[] A_CONFORMING = {0.025, 0.02, 0.02, 0.015};
    private static final double[] B_CONFORMING = {0.05, 0.04, 0.03, 0.02};
    private static final double[] A_OTHER = {0.02, 0.01, 0.01, 0.005};
    private static final double[] B_OTHER = {0.03, 0.015, 0.015, 0.01};

    /**
     * The hinges of a beam.
     *
     * @param moment kgf·cm against rad; positive is sagging
     * @param shear kgf against cm
     */
    public record Hinges(Backbone moment, Backbone shear) {}

    /**
     * What a retrofit does for a beam.
     *
     * @param shear that it carries, kgf
     * @param hoopSpacing of added closed stirrups, cm, or infinite
     */
    public record Strengthening(
            Optional<Flexure> sagging, Optional<Flexure> hogging, double shear, double hoopSpacing) {
        public static final Strengthening NONE =
                new Strengthening(Optional.empty(), Optional.empty(), 0, Double.POSITIVE_INFINITY);
    }

    /**
     * A beam strengthened for one sense of moment.
     *
     * @param section with its compressed face at depth zero
     * @param lostAt the plastic rotation at which the addition comes off, or infinite if it yields
     */
    public record Flexure(Section section, double lostAt) {}

    /** A beam whose bars are known only as layers. */
    public Beam(Section section, double webWidth, SpacedBars stirrups, double clearSpan, Strengthening strengthening) {
        this(section, webWidth, stirrups, clearSpan, strengthening, Double.POSITIVE_INFINITY);
    }

    /** Likewise, as it was built. */
    public Beam(Section section, double webWidth, SpacedBars stirrups, double clearSpan) {
        this(section, webWidth, stirrups, clearSpan, Strengthening.NONE);
    }

    /**
     * The effective flange width, web included, cm (TEASPA).
     *
     * @param span between column centres, cm
     * @param t slab thickness, cm
     * @param spacings distance to the next beam, centre to centre, for each side that has a slab, cm
     */
    public static double flangeWidth(double span, double bw, double t, List<Double> spacings) {
        return switch (spacings.size()) {
            case 0 -> bw;
            case 1 -> bw + max(0, min(min(span / 12, 6 * t), (spacings.get(0) - bw) / 2));
            default -> max(bw, min(min(span / 4, bw + 16 * t), (spacings.get(0) + spacings.get(1)) / 2));
        };
    }

    /** In the best-estimate set its own bars harden along the plateau. */
    public Hinges hinges(HingeSet set, Sheet sheet) {
        Hinges plain = hinges(sheet);
        if (set == HingeSet.NCREE) {
            return plain;
        }
        Backbone moment = plain.moment();
        return new Hinges(
                new Backbone(
                        strengthening.sagging().isPresent()
                                ? moment.positive()
                                : hardened("Mp+", section, moment.positive(), sheet),
                        strengthening.hogging().isPresent()
                                ? moment.negative()
                                : hardened("Mp-", section.flipped(), moment.negative(), sheet)),
                plain.shear());
    }

    /** The plateau rises to the moment at its end, over a hinge half as long as the beam is deep. */
    private static List<Backbone.Point> hardened(String name, Section bent, List<Backbone.Point> plain, Sheet sheet) {
        Fibres fibres = new Fibres(bent, Fibres.Core.NONE, Fibres.HARDENING);
        double a = plain.get(1).deformation();
        double curvature = bent.firstYield(0).curvature() + a / (0.5 * bent.depth());
        double peak = plain.get(0).force();
        Fibres.State before = new Fibres.State(0, 0, 0, 0);
        for (double strain : new double[] {0.0005, 0.001, 0.0015, 0.0022, 0.003, 0.004}) {
            Fibres.State state =
                    before.curvature() < curvature ? fibres.at(strain, 0).orElse(before) : before;
            if (state.curvature() > before.curvature()) {
                peak = max(
                        peak,
                        before.moment()
                                + (state.moment() - before.moment())
                                        * CodeTables.share(curvature, before.curvature(), state.curvature()));
            }
            before = state;
        }
        List<Backbone.Point> side = new ArrayList<>(plain);
        side.set(
                1,
                new Backbone.Point(
                        a,
                        sheet.put(
                                name,
                                BestColumn.Fit.CHOSEN.moment() * peak,
                                "kgf cm",
                                "1.1 M, phi = phi_y + a/(0.5 h), ec <= 0.004, fu = 1.5 fy",
                                Sources.SECTION)));
        return side;
    }

    /** By the NCREE set. */
    public Hinges hinges(Sheet sheet) {
        double bw = sheet.given("bw", webWidth, "cm");
        double h = sheet.given("h", section.depth(), "cm");
        sheet.given("flange width", section.strips().get(0).width(), "cm");
        double span = sheet.given("Ln", clearSpan, "cm");
        double root = sqrt(sheet.given("f'c", section.concrete().fc(), "kgf/cm2"));
        sheet.given("Av", stirrups.area(), "cm2");
        sheet.given("fyt", stirrups.bar().fy(), "kgf/cm2");
        double s = sheet.given("s", stirrups.spacing(), "cm");
        double d = sheet.put("d", 0.8 * h, "cm", "0.8 h", Sources.TEASPA);

        Section upturned = section.flipped();
        Flexure below = strengthening.sagging().orElse(new Flexure(section, Double.POSITIVE_INFINITY));
        Flexure above = strengthening.hogging().orElse(new Flexure(upturned, Double.POSITIVE_INFINITY));
        double sagging = sheet.put("Mn+", below.section().nominal(0).moment(), "kgf cm", "sagging", Sources.SECTION);
        double hogging = sheet.put("Mn-", above.section().nominal(0).moment(), "kgf cm", "hogging", Sources.SECTION);
        double vb = sheet.put("Vb", (sagging + hogging) / span, "kgf", "(Mn+ + Mn-)/Ln", "ABRI 5.1");
        double v = sheet.put("v", 3.77 * vb / (bw * d * root), "", "3.77 Vb/(bw d sqrt(f'c))", TABLE);
        double vs = sheet.put("Vs", stirrups.yieldPerLength() * d, "kgf", "Av fyt d/s", "ABRI 5.2");
        if (strengthening.shear() > 0) {
            double usable = CodeTables.usableShear(
                    strengthening.shear(), vs, section.concrete().fc(), bw * d, sheet);
            boolean closed = Double.isFinite(strengthening.hoopSpacing());
            vs = sheet.put("Vs", vs + usable, "kgf", "Vs + Vj, usable", "ACI 440.2R");
            s = closed ? sheet.given("s", min(s, strengthening.hoopSpacing()), "cm") : s;
        }
        double vn = sheet.put(
                "Vn",
                ConcreteCode.oldShearStress(section.concrete().fc(), 0) * bw * d + vs,
                "kgf",
                "0.53 sqrt(f'c) bw d + Vs",
                "ABRI 5.2");
        double limit = sheet.put(
                "s, limit",
                ConcreteCode.oldHoopSpacing(
                        section.effectiveDepth(),
                        barDiameter,
                        stirrups.bar().size().diameter()),
                "cm",
                "min(d/4, 8 db, 24 dt, 30)",
                "concrete code 15.4.3.2");
        boolean conforming = s <= limit * (1 + 1e-9) && vs >= 0.75 * vb;
        sheet.put("conforming", conforming ? 1 : 0, "", "1 if s <= limit and Vs >= 0.75 Vb", "ASCE 41, recalled");
        if (span < 2 * h) {
            sheet.warn("clear span is under twice the depth: a deep beam, which the beam table does not cover");
        }
        double loss = sheet.put("b in shear", s <= d / 2 ? 0.02 : 0.01, "", "0.02 if s <= d/2, else 0.01", TABLE);
        return new Hinges(
                new Backbone(
                        lost(flexure(below.section(), sagging, v, conforming, true, sheet), below, section, sheet),
                        lost(flexure(above.section(), hogging, v, conforming, false, sheet), above, upturned, sheet)),
                Backbone.symmetric(CodeTables.plateau(vn, 0.003 * span, loss * span, RESIDUAL)));
    }

    private List<Backbone.Point> flexure(
            Section bent, double mn, double v, boolean conforming, boolean sagging, Sheet sheet) {
        double ratio = netSteelRatio(bent);
        sheet.put(sagging ? "r+" : "r-", ratio, "", "(rho - rho')/rho_bal, on the web", TABLE);
        double x = CodeTables.share(ratio, 0, 0.5);
        double y = CodeTables.share(v, 3, 6);
        double a = CodeTables.between(conforming ? A_CONFORMING : A_OTHER, x, y);
        double b = CodeTables.between(conforming ? B_CONFORMING : B_OTHER, x, y);
        sheet.put(sagging ? "a+" : "a-", a, "rad", "interpolated in r and v", TABLE);
        sheet.put(sagging ? "b+" : "b-", b, "rad", "interpolated in r and v", TABLE);
        return CodeTables.plateau(mn, a, b, RESIDUAL);
    }

    /** Once an addition comes off, what is left is the backbone of the beam's own strength. */
    private static List<Backbone.Point> lost(List<Backbone.Point> side, Flexure added, Section own, Sheet sheet) {
        if (Double.isInfinite(added.lostAt())) {
            return side;
        }
        double strength = side.get(0).force();
        double left = sheet.put(
                "Mn, left",
                min(strength, own.nominal(0).moment()),
                "kgf cm",
                "once the addition is off",
                Sources.SECTION);
        double at = min(added.lostAt(), side.get(1).deformation());
        List<Backbone.Point> points = new ArrayList<>(Backbone.points(0, strength, at, strength, at, left));
        side.stream()
                .skip(1)
                .forEach(point -> points.add(new Backbone.Point(point.deformation(), point.force() * left / strength)));
        return points;
    }

    /** (ρ − ρ')/ρbal, with the bars of the lower half in tension. */
    private double netSteelRatio(Section bent) {
        double tension = 0;
        double compression = 0;
        double force = 0;
        double firstMoment = 0;
        for (Section.Layer layer : bent.layers()) {
            if (layer.depth() > bent.depth() / 2) {
                tension += layer.area();
                force += layer.area() * layer.fy();
                firstMoment += layer.area() * layer.depth();
            } else {
                compression += layer.area();
            }
        }
        if (tension == 0) {
            return 0;
        }
        double fy = force / tension;
        double balanced = 0.85 * bent.concrete().beta1() * bent.concrete().fc() / fy * 6120 / (6120 + fy);
        return (tension - compression) / (webWidth * firstMoment / tension) / balanced;
    }
}
