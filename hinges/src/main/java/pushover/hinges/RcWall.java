package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pushover.hinges.internal.Sources;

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

    /**
     * A boundary column or flange, in cm and kgf.
     *
     * @param depth along the wall
     * @param barArea of all its vertical bars
     * @param shear what its own hinges carry, which the panel's must not count again
     */
    public record End(double depth, double width, double barArea, double fy, double axialLoad, double shear) {
        public static final End NONE = new End(0, 0, 0, 0, 0, 0);
    }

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

    /** By the NCREE set. */
    public Hinges hinges(Sheet sheet) {
        return new WallHinges(this, sheet).with(WallHinges::alone);
    }

    /**
     * By the best-estimate set, in which the columns at the panel's start and end are part of its strut.
     *
     * @param friction of the joint at its base: 0.6 if it was left smooth, 1.0 if it was roughened (ACI 318)
     */
    public Hinges hinges(End near, End far, double friction, Sheet sheet) {
        Hinges plain = new WallHinges(this, sheet).with(hinges -> hinges.framed(near, far, friction));
        // Shear along its edges makes wall and columns one section, so the panel need not bend in double curvature to
        // carry
        // its shear. The head passes on whatever the columns' own axial hinges allow.
        double couple = min(near.barArea() * near.fy() + near.axialLoad(), far.barArea() * far.fy() + far.axialLoad())
                * (panel.length() + (near.depth() + far.depth()) / 2);
        double gain =
                1 + max(0, couple) / min(plain.head().peak(1), plain.head().peak(-1));
        if (gain > 1) {
            sheet.put("Mn, head/Mn", gain, "", "1 + (As fy + P) l/Mn", Sources.OURS);
        }
        return new Hinges(plain.foot(), plain.head().scaled(gain, 1), plain.shear());
    }

    double height() {
        return panel.height() + bay.above();
    }

    boolean solid() {
        return panel.openings().isEmpty();
    }

    double grossInertia(double length) {
        return thickness * pow(length, 3) / 12;
    }

    /** Sway per unit shear in double curvature, cm/kgf (ABRI 5.15). */
    private double solidFlexibility(double length, double h) {
        return pow(h, 3) / (12 * concrete.ec() * 0.5 * grossInertia(length))
                + h / (concrete.shearModulus() * 0.4 * thickness * length);
    }

    /** Sway per unit shear, cm/kgf. κ and rs each stand for the whole wall, so the softer is taken and not the sum. */
    double flexibility(Sheet sheet) {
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
    Section section(Predicate<Opening> cutBy, List<Bar> boundary) {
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
    List<Double> boundaryElements() {
        return solid()
                ? List.of(thickness / 2, panel.length() - thickness / 2)
                : panel.openings().stream()
                        .flatMap(o -> Stream.of(o.at() - thickness / 2, o.end() + thickness / 2))
                        .distinct()
                        .toList();
    }
}
