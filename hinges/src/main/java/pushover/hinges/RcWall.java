package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A reinforced concrete wall, solid or with openings, as one equivalent wide column (ABRI 2014, chapter 5). It is the
 * clear panel alone: boundary columns are members of their own.
 *
 * @param thickness tw, cm
 * @param axialLoad N, kgf, positive in compression
 * @param strengthFactors ru for the positive and negative push, to replace Ono's; or empty
 * @param boundaryBars those of a boundary element at each side of each opening, or at each end of a solid wall
 */
public record RcWall(
        Concrete concrete,
        double thickness,
        SpacedBars horizontal,
        SpacedBars vertical,
        Panel panel,
        Bay bay,
        double axialLoad,
        List<Double> strengthFactors,
        List<Bar> boundaryBars) {

    /** An opening this close to the foot or the head, in cm, cuts that section. */
    private static final double KERB = 10;

    private static final double RESIDUAL = 0.4;

    /**
     * The elastic wide column.
     *
     * @param height H, from the foot to the centre of the beam above, cm
     * @param area cm²
     * @param inertia in the wall's plane, cracked, cm⁴
     * @param shearArea cracked, cm²
     */
    public record Elastic(double height, double area, double inertia, double shearArea) {}

    /** The hinges. On the positive side of each, the top of the wall moves towards the far end of the panel. */
    public record Hinges(Backbone foot, Backbone head, Backbone shear) {}

    public RcWall {
        strengthFactors = List.copyOf(strengthFactors);
        boundaryBars = List.copyOf(boundaryBars);
    }

    /** A wall with no boundary elements. */
    public RcWall(
            Concrete concrete,
            double thickness,
            SpacedBars horizontal,
            SpacedBars vertical,
            Panel panel,
            Bay bay,
            double axialLoad,
            List<Double> strengthFactors) {
        this(concrete, thickness, horizontal, vertical, panel, bay, axialLoad, strengthFactors, List.of());
    }

    public Elastic elastic() {
        double softer = solidFlexibility(panel.length(), height()) / flexibility(Sheet.silent());
        double net = panel.solidBeside(opening -> true).stream()
                .mapToDouble(Panel.Span::length)
                .sum();
        // Openings at different levels can hide every straight load path; the wall still bears.
        double bearing = max(net, 0.1 * panel.length());
        return new Elastic(
                height(),
                thickness * bearing,
                softer * 0.5 * grossInertia(panel.length()),
                softer * 0.4 * thickness * panel.length());
    }

    public Hinges hinges(Sheet sheet) {
        double lw = sheet.given("lw", panel.length(), "cm");
        double tw = sheet.given("tw", thickness, "cm");
        double h = sheet.given("H", height(), "cm");
        double n = sheet.given("N", axialLoad, "kgf");
        double fc = sheet.given("f'c", concrete.fc(), "kgf/cm2");
        sheet.given("Ec", concrete.ec(), "kgf/cm2");
        sheet.given("db", vertical.bar().size().diameter(), "cm");
        sheet.given("fy", vertical.bar().fy(), "kgf/cm2");
        sheet.given("fyh", horizontal.bar().fy(), "kgf/cm2");
        sheet.put("d", 0.8 * lw, "cm", "0.8 lw", "ABRI 5.21, corrected");
        double zone = min(0.7, 0.25 + 0.85 * max(0, n) / (tw * lw * fc));
        if (zone == 0.7) {
            sheet.warn("axial load is above 0.53 Aw f'c; the compression zone is held to 0.7 of the length");
        }
        double aw = sheet.put("aw", zone * lw, "cm", "(0.25 + 0.85 N/(tw lw f'c)) lw", "ABRI 5.22, corrected");
        double f = flexibility(sheet);
        double solidYield = 2
                * section(opening -> false, solid() ? boundaryBars : List.of())
                        .firstYield(n)
                        .moment()
                / h;
        sheet.put("Vfy, solid", solidYield, "kgf", "2 My/H", Sources.SECTION);
        double slip = h
                * vertical.bar().size().diameter()
                * pow(vertical.bar().fy(), 2)
                / (8 * 1.6 * sqrt(fc) * Bar.MODULUS * (0.8 * lw - aw));
        sheet.put("slip", slip, "cm", "H db fy^2/(8 x 1.6 sqrt(f'c) Es (d - aw)), at yield", "ABRI 5.21, corrected");

        // A push towards the far end compresses that end at the foot, and the near end at the head.
        Section foot = section(opening -> opening.sill() <= KERB, boundaryBars);
        Section head = section(opening -> opening.head() >= panel.height() - KERB, boundaryBars);
        Backbone footHinge = new Backbone(
                flexure("My, foot, +", foot.flipped(), f, slip, sheet), flexure("My, foot, -", foot, f, slip, sheet));
        Backbone headHinge = new Backbone(
                flexure("My, head, +", head, f, slip, sheet), flexure("My, head, -", head.flipped(), f, slip, sheet));

        double vcr = crackingShear(sheet);
        StrutAndTie peak = StrutAndTie.of(this, aw, h, sheet);
        double slipPerShear = solidYield > 0 ? slip / solidYield : 0;
        Backbone shear =
                new Backbone(shear(1, vcr, peak, f, slipPerShear, sheet), shear(-1, vcr, peak, f, slipPerShear, sheet));
        if (bay.openingRatio(panel) > 0.46) {
            sheet.warn("opening ratio is above 0.46, the largest for which the wide-column method was checked");
        }
        if (h > 2 * lw) {
            sheet.warn("height is over twice the length, more slender than the strut-and-tie model is meant for");
        }
        return new Hinges(footHinge, headHinge, shear);
    }

    private double height() {
        return panel.height() + bay.above();
    }

    private boolean solid() {
        return panel.openings().isEmpty();
    }

    private double grossInertia(double length) {
        return thickness * pow(length, 3) / 12;
    }

    /** Sway per unit shear in double curvature, cm/kgf (ABRI 5.15). */
    private double solidFlexibility(double length, double h) {
        return pow(h, 3) / (12 * concrete.ec() * 0.5 * grossInertia(length))
                + h / (concrete.shearModulus() * 0.4 * thickness * length);
    }

    /** Sway per unit shear, cm/kgf. κ and rs each stand for the whole wall, so the softer is taken and not the sum. */
    private double flexibility(Sheet sheet) {
        double lw = panel.length();
        double h = height();
        double whole = solidFlexibility(lw, h);
        sheet.put(solid() ? "f" : "f, solid", whole, "cm/kgf", "H^3/(12 Ec 0.5 Ig) + H/(G 0.4 tw lw)", "ABRI 5.15");
        if (solid()) {
            return whole;
        }
        double rn =
                sheet.put("Rn", max(0, axialLoad) / (thickness * lw * concrete.fc()), "", "N/(tw lw f'c)", "ABRI 5.60");
        double ro =
                sheet.put("Ro", pow(bay.openingRatio(panel), 2), "", "opening area/(l h), centre lines", Sources.OURS);
        double ra = sheet.put("Ra", h / lw, "", "H/lw", Sources.OURS);
        double kappa = bay.boundaryColumns()
                ? sheet.put(
                        "kappa",
                        0.597 * (0.565 + 0.621 * rn) * (0.525 - 0.607 * ro) * (0.0029 + 0.44 * ra),
                        "",
                        "0.597 (0.565 + 0.621 Rn) (0.525 - 0.607 Ro) (0.0029 + 0.44 Ra)",
                        "ABRI 5.61")
                : sheet.put(
                        "kappa",
                        0.596 * (0.549 + 1.778 * rn) * (0.531 - 0.688 * ro) * (0.213 + 0.4 * ra),
                        "",
                        "0.596 (0.549 + 1.778 Rn) (0.531 - 0.688 Ro) (0.213 + 0.4 Ra)",
                        "ABRI 5.60");
        double rs = 1 - 1.1 * 1.25 * sqrt(panel.openArea() / (lw * panel.height()));
        sheet.put("rs", rs, "", "1 - 1.1 x 1.25 sqrt(opening area/clear area)", "ABRI 5.55");
        double byKappa = 12 * concrete.ec() * 0.5 * kappa * grossInertia(lw) / pow(h, 3);
        sheet.put("K by kappa", byKappa, "kgf/cm", "12 Ec 0.5 kappa Ig/H^3", "ABRI 5.59, corrected");
        double net = 0;
        double piers = 0;
        for (Panel.Span span : panel.solidBeside(opening -> true)) {
            net += span.length();
            piers += 1 / solidFlexibility(span.length(), h);
        }
        sheet.put("rs of piers", net / lw, "", "length that no opening cuts/lw", Sources.OURS);
        double byRs = sheet.put(
                "K by rs", max(rs, net / lw) / whole, "kgf/cm", "max(rs, rs of piers)/(f, solid)", "ABRI 5.56");
        sheet.put("K of piers", piers, "kgf/cm", "each as a solid wall of height H", Sources.OURS);
        double k = max(max(piers, 0.01 / whole), min(byKappa, byRs));
        if (k > min(byKappa, byRs)) {
            sheet.note("The formulas give less stiffness than the bare piers (or 1% of the solid wall), which govern.");
        }
        return sheet.put("f", 1 / k, "cm/kgf", "1/max(K of piers, min(K by kappa, K by rs))", Sources.OURS);
    }

    /** A horizontal cut through the chosen openings, with depth running from the near end. */
    private Section section(Predicate<Opening> cutBy, List<Bar> boundary) {
        List<Panel.Span> spans = panel.solidBeside(cutBy);
        if (spans.isEmpty()) {
            throw new IllegalArgumentException("openings leave no wall at its foot or head; model it as piers");
        }
        double start = spans.get(0).from();
        List<Section.Strip> strips = new ArrayList<>();
        List<Section.Layer> layers = new ArrayList<>();
        for (Panel.Span span : spans) {
            strips.add(new Section.Strip(span.from() - start, span.to() - start, thickness));
            int count = (int) max(2, min(40, Math.round(span.length() / vertical.spacing() + 1e-6)));
            double each = span.length() / count;
            for (int k = 0; k < count; k++) {
                layers.add(new Section.Layer(
                        span.from() - start + (k + 0.5) * each,
                        vertical.area() * each / vertical.spacing(),
                        vertical.bar().fy()));
            }
            for (double at : boundary.isEmpty() ? List.<Double>of() : boundaryElements()) {
                if (at > span.from() && at < span.to()) {
                    boundary.forEach(bar ->
                            layers.add(new Section.Layer(at - start, bar.size().area(), bar.fy())));
                }
            }
        }
        return new Section(concrete, strips, layers);
    }

    /** The centres of the boundary elements, which are as deep as the wall is thick. */
    private List<Double> boundaryElements() {
        return solid()
                ? List.of(thickness / 2, panel.length() - thickness / 2)
                : panel.openings().stream()
                        .flatMap(o -> Stream.of(o.at() - thickness / 2, o.end() + thickness / 2))
                        .distinct()
                        .toList();
    }

    /** One side of a moment hinge, kgf·cm against rad (ABRI 5.17 to 5.21). */
    private List<Backbone.Point> flexure(String name, Section bent, double f, double slip, Sheet sheet) {
        Section.State nominal = bent.nominal(axialLoad);
        Section.State first = bent.firstYield(axialLoad);
        double mn = nominal.moment();
        if (!(mn > 0 && first.moment() > 0)) {
            throw new IllegalArgumentException(
                    "the axial load of " + Math.round(axialLoad) + " kgf alone breaks the wall");
        }
        if (first.moment() > mn) {
            sheet.note("The concrete crushes before a bar yields, so My is taken as Mn.");
        }
        double h = height();
        double my = sheet.put(name, min(first.moment(), mn), "kgf cm", "first bar yields", Sources.SECTION);
        sheet.put("Mn", mn, "kgf cm", "concrete strain 0.003", Sources.SECTION);
        double curvature = max(0, nominal.curvature() - first.curvature());
        sheet.put("phi_u - phi_y", curvature, "1/cm", "at Mn and My, not below 0", Sources.SECTION);
        double v = sheet.put("Vfu", 2 * mn / h, "kgf", "2 Mn/H", "ABRI 5.18");
        double lp = sheet.put("Lp", min(panel.length(), h) / 2, "cm", "min(lw, H)/2", "ABRI 5.19");
        double shearPart = 1.2 * v * h / (concrete.shearModulus() * thickness * panel.length());
        double elastic = solid()
                ? sheet.put(
                        "De",
                        v * crackedBending() + shearPart,
                        "cm",
                        "Vfu H^3/(12 Ec 0.35 Ig) + 1.2 Vfu H/(G tw lw)",
                        "ABRI 5.17-5.21")
                : sheet.put("De", v * f * 0.5 / 0.35, "cm", "Vfu f 0.5/0.35", "ABRI 5.59, corrected");
        double peak = elastic + curvature * lp * (h - lp) + slip * mn / my;
        sheet.put("Dfu", peak, "cm", "De + (phi_u - phi_y) Lp (H - Lp) + slip Mn/My", "ABRI 5.17-5.21");
        return backbone(2 * my / h, v, peak, f, sheet).stream()
                .map(point -> new Backbone.Point(point.deformation() / h, point.force() * h / 2))
                .toList();
    }

    /** Bending sway per unit shear at the peak, cm/kgf (ABRI 5.51). */
    private double crackedBending() {
        return pow(height(), 3) / (12 * concrete.ec() * 0.35 * grossInertia(panel.length()));
    }

    /** Vcr of the solid wall, kgf. */
    private double crackingShear(Sheet sheet) {
        double lw = panel.length();
        double d = 0.8 * lw;
        double root = sqrt(concrete.fc());
        double web = 0.87 * root * thickness * d + axialLoad * d / (4 * lw);
        sheet.put("Vcr1", web, "kgf", "0.87 sqrt(f'c) tw d + N d/(4 lw)", "ABRI 5.24");
        if (height() <= lw) {
            return max(0, web);
        }
        double flexural =
                (0.16 * root + lw * (0.33 * root + 0.2 * axialLoad / (thickness * lw)) / ((height() - lw) / 2))
                        * thickness
                        * d;
        sheet.put(
                "Vcr2",
                flexural,
                "kgf",
                "(0.16 sqrt(f'c) + lw (0.33 sqrt(f'c) + 0.2 N/(tw lw))/(H/2 - lw/2)) tw d",
                "ABRI 5.25, corrected");
        return max(0, min(web, flexural));
    }

    /** One side of the shear hinge, kgf against cm (ABRI 5.43 to 5.59). */
    private List<Backbone.Point> shear(int sense, double vcr, StrutAndTie solid, double f, double slip, Sheet sheet) {
        String name = sense > 0 ? "ru, +" : "ru, -";
        double ru = strengthFactors.isEmpty()
                ? sheet.put(name, bay.strengthFactor(panel, sense), "", "sqrt(Ae/(l h))", "ABRI 5.54, our reading")
                : sheet.given(name, strengthFactors.get(sense > 0 ? 0 : 1), "");
        double v = sheet.put("V", ru * solid.strength(), "kgf", "ru Vsu", "ABRI 5.53");
        double slipped = slip * v;
        double peak = solid()
                ? sheet.put(
                        "Dsu",
                        solid.shearStrain() * height() + v * crackedBending() + slipped,
                        "cm",
                        "gvh H + V H^3/(12 Ec 0.35 Ig) + slip V/Vfy",
                        "ABRI 5.43")
                : sheet.put(
                        "Dsu", v * f * 0.5 / 0.35 + slipped, "cm", "V f 0.5/0.35 + slip V/Vfy", "ABRI 5.59, corrected");
        if (vcr > solid.strength()) {
            sheet.note("Cracking comes out above the strut-and-tie peak, so the hinge yields at the peak.");
        }
        return backbone(min(ru * vcr, v), v, peak, f, sheet);
    }

    /** Shear in kgf against plastic sway in cm: the total sway less what the elastic member takes at that shear. */
    private List<Backbone.Point> backbone(double first, double peak, double swayAtPeak, double f, Sheet sheet) {
        double atPeak = swayAtPeak - f * peak;
        if (atPeak < 0) {
            sheet.note("The peak comes out before the elastic member reaches it, so the hinge yields at the peak.");
        }
        double end = max(0.02 * height(), max(swayAtPeak, f * peak)) - f * RESIDUAL * peak;
        sheet.put("plastic sway at 0.4 of peak", end, "cm", "max(0.02 H, sway at peak) - 0.4 f x peak", "ABRI ch. 5");
        return atPeak > 0
                ? Backbone.points(0, first, atPeak, peak, end, RESIDUAL * peak)
                : Backbone.points(0, peak, end, RESIDUAL * peak);
    }
}
