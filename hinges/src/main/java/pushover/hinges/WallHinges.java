package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import pushover.hinges.internal.Sources;

/** Makes the hinges of a wide column (ABRI 2014, chapter 5). */
final class WallHinges {
    /** An opening this close to the foot or the head, in cm, cuts that section. */
    static final double KERB = 10;

    private static final double RESIDUAL = 0.4;

    final RcWall wall;

    /** Sway per unit shear, cm/kgf. */
    final double flexibility;

    private final Sheet sheet;
    private final double aw;
    private final double solidYield;
    private final double slip;

    WallHinges(RcWall wall, Sheet sheet) {
        this.wall = wall;
        this.sheet = sheet;
        double lw = sheet.given("lw", wall.panel().length(), "cm");
        double tw = sheet.given("tw", wall.thickness(), "cm");
        double h = sheet.given("H", wall.height(), "cm");
        double n = sheet.given("N", wall.axialLoad(), "kgf");
        double fc = sheet.given("f'c", wall.concrete().fc(), "kgf/cm2");
        sheet.given("Ec", wall.concrete().ec(), "kgf/cm2");
        sheet.given("db", wall.vertical().bar().size().diameter(), "cm");
        sheet.given("fy", wall.vertical().bar().fy(), "kgf/cm2");
        sheet.given("fyh", wall.horizontal().bar().fy(), "kgf/cm2");
        sheet.put("d", 0.8 * lw, "cm", "0.8 lw", "ABRI 5.21, corrected");
        double zone = min(0.7, 0.25 + 0.85 * max(0, n) / (tw * lw * fc));
        if (zone == 0.7) {
            sheet.warn("axial load is above 0.53 Aw f'c; the compression zone is held to 0.7 of the length");
        }
        aw = sheet.put("aw", zone * lw, "cm", "(0.25 + 0.85 N/(tw lw f'c)) lw", "ABRI 5.22, corrected");
        flexibility = wall.flexibility(sheet);
        solidYield = 2
                * wall.section(opening -> false, wall.solid() ? wall.boundaryBars() : List.of())
                        .firstYield(n)
                        .moment()
                / h;
        sheet.put("Vfy, solid", solidYield, "kgf", "2 My/H", Sources.SECTION);
        slip = h
                * wall.vertical().bar().size().diameter()
                * pow(wall.vertical().bar().fy(), 2)
                / (8 * 1.6 * sqrt(fc) * Bar.MODULUS * (0.8 * lw - aw));
        sheet.put("slip", slip, "cm", "H db fy^2/(8 x 1.6 sqrt(f'c) Es (d - aw)), at yield", "ABRI 5.21, corrected");
    }

    /** The moment hinges, and then a shear hinge. */
    RcWall.Hinges with(Function<WallHinges, Backbone> shear) {
        // A push towards the far end compresses that end at the foot, and the near end at the head.
        Section foot = wall.section(opening -> opening.sill() <= KERB, wall.boundaryBars());
        Section head = wall.section(opening -> opening.head() >= wall.panel().height() - KERB, wall.boundaryBars());
        RcWall.Hinges hinges = new RcWall.Hinges(
                new Backbone(flexure("My, foot, +", foot.flipped()), flexure("My, foot, -", foot)),
                new Backbone(flexure("My, head, +", head), flexure("My, head, -", head.flipped())),
                shear.apply(this));
        if (wall.bay().openingRatio(wall.panel()) > 0.46) {
            sheet.warn("opening ratio is above 0.46, the largest for which the wide-column method was checked");
        }
        if (wall.height() > 2 * wall.panel().length()) {
            sheet.warn("height is over twice the length, more slender than the strut-and-tie model is meant for");
        }
        return hinges;
    }

    /** The shear hinge of the panel by itself. */
    Backbone alone() {
        double vcr = crackingShear();
        StrutAndTie peak = panelStrut(sheet);
        IntFunction<List<Backbone.Point>> side = sense -> {
            double ru = openingFactor(sense);
            return shear(
                    ru * vcr, sheet.put("V", ru * peak.strength(), "kgf", "ru Vsu", "ABRI 5.53"), peak, solidYield);
        };
        return new Backbone(side.apply(1), side.apply(-1));
    }

    /** The shear hinge that, with the hinges of the columns at its ends, gives the strength of them all together. */
    Backbone framed(RcWall.End near, RcWall.End far, double friction) {
        double vcr = crackingShear();
        FramedWall whole = new FramedWall(wall, near, far, sheet);
        double sliding = whole.sliding(friction);
        double columns = sheet.given("Vc1 + Vc2", near.shear() + far.shear(), "kgf");
        IntFunction<List<Backbone.Point>> side = sense -> {
            StrutAndTie peak = whole.strut(sense);
            double ru = openingFactor(sense);
            double all =
                    sheet.put("V, all", min(ru * peak.strength(), sliding), "kgf", "min(ru Vsu, Vslide)", "ABRI 5.53");
            // Strong columns do not leave a thin panel with less than half.
            double own = max(
                    all - columns,
                    0.5 * min(all, ru * panelStrut(Sheet.silent()).strength()));
            return shear(
                    ru * vcr,
                    sheet.put("V", own, "kgf", "V, all - Vc1 - Vc2 >= 0.5 ru Vsu(lw)", Sources.OURS),
                    peak,
                    2 * whole.firstYield(sense).moment() / wall.height());
        };
        return new Backbone(side.apply(1), side.apply(-1));
    }

    /** ru. */
    double openingFactor(int sense) {
        String name = sense > 0 ? "ru, +" : "ru, -";
        return wall.strengthFactors().isEmpty()
                ? sheet.put(
                        name,
                        wall.bay().strengthFactor(wall.panel(), sense),
                        "",
                        "sqrt(Ae/(l h))",
                        "ABRI 5.54, our reading")
                : sheet.given(name, wall.strengthFactors().get(sense > 0 ? 0 : 1), "");
    }

    private StrutAndTie panelStrut(Sheet on) {
        return StrutAndTie.of(
                wall,
                new StrutAndTie.Strut(wall.panel().length(), aw, aw * wall.thickness(), max(0, wall.axialLoad())),
                wall.height(),
                on);
    }

    /**
     * One side of the shear hinge, kgf against cm, from the shears at cracking, at the peak and at flexural yield (ABRI
     * 5.43 to 5.59).
     */
    private List<Backbone.Point> shear(double cracking, double v, StrutAndTie solid, double yields) {
        double slipped = yields > 0 ? slip / yields * v : 0;
        double peak = wall.solid()
                ? sheet.put(
                        "Dsu",
                        solid.shearStrain() * wall.height() + v * crackedBending() + slipped,
                        "cm",
                        "gvh H + V H^3/(12 Ec 0.35 Ig) + slip V/Vfy",
                        "ABRI 5.43")
                : sheet.put(
                        "Dsu",
                        v * flexibility * 0.5 / 0.35 + slipped,
                        "cm",
                        "V f 0.5/0.35 + slip V/Vfy",
                        "ABRI 5.59, corrected");
        if (cracking > v) {
            sheet.note("Cracking comes out above the strut-and-tie peak, so the hinge yields at the peak.");
        }
        return backbone(min(cracking, v), v, peak);
    }

    /** One side of a moment hinge, kgf·cm against rad (ABRI 5.17 to 5.21). */
    private List<Backbone.Point> flexure(String name, Section bent) {
        Section.State nominal = bent.nominal(wall.axialLoad());
        Section.State first = bent.firstYield(wall.axialLoad());
        double mn = nominal.moment();
        if (!(mn > 0 && first.moment() > 0)) {
            throw new IllegalArgumentException(
                    "the axial load of " + Math.round(wall.axialLoad()) + " kgf alone breaks the wall");
        }
        if (first.moment() > mn) {
            sheet.note("The concrete crushes before a bar yields, so My is taken as Mn.");
        }
        double h = wall.height();
        double my = sheet.put(name, min(first.moment(), mn), "kgf cm", "first bar yields", Sources.SECTION);
        sheet.put("Mn", mn, "kgf cm", "concrete strain 0.003", Sources.SECTION);
        double curvature = max(0, nominal.curvature() - first.curvature());
        sheet.put("phi_u - phi_y", curvature, "1/cm", "at Mn and My, not below 0", Sources.SECTION);
        double v = sheet.put("Vfu", 2 * mn / h, "kgf", "2 Mn/H", "ABRI 5.18");
        double lp = sheet.put("Lp", min(wall.panel().length(), h) / 2, "cm", "min(lw, H)/2", "ABRI 5.19");
        double shearPart = 1.2
                * v
                * h
                / (wall.concrete().shearModulus()
                        * wall.thickness()
                        * wall.panel().length());
        double elastic = wall.solid()
                ? sheet.put(
                        "De",
                        v * crackedBending() + shearPart,
                        "cm",
                        "Vfu H^3/(12 Ec 0.35 Ig) + 1.2 Vfu H/(G tw lw)",
                        "ABRI 5.17-5.21")
                : sheet.put("De", v * flexibility * 0.5 / 0.35, "cm", "Vfu f 0.5/0.35", "ABRI 5.59, corrected");
        double peak = elastic + curvature * lp * (h - lp) + slip * mn / my;
        sheet.put("Dfu", peak, "cm", "De + (phi_u - phi_y) Lp (H - Lp) + slip Mn/My", "ABRI 5.17-5.21");
        return backbone(2 * my / h, v, peak).stream()
                .map(point -> new Backbone.Point(point.deformation() / h, point.force() * h / 2))
                .toList();
    }

    /** Bending sway per unit shear at the peak, cm/kgf (ABRI 5.51). */
    private double crackedBending() {
        return pow(wall.height(), 3)
                / (12
                        * wall.concrete().ec()
                        * 0.35
                        * wall.grossInertia(wall.panel().length()));
    }

    /** Vcr of the solid wall, kgf. */
    private double crackingShear() {
        double lw = wall.panel().length();
        double d = 0.8 * lw;
        double root = sqrt(wall.concrete().fc());
        double web = 0.87 * root * wall.thickness() * d + wall.axialLoad() * d / (4 * lw);
        sheet.put("Vcr1", web, "kgf", "0.87 sqrt(f'c) tw d + N d/(4 lw)", "ABRI 5.24");
        if (wall.height() <= lw) {
            return max(0, web);
        }
        double flexural = (0.16 * root
                        + lw
                                * (0.33 * root + 0.2 * wall.axialLoad() / (wall.thickness() * lw))
                                / ((wall.height() - lw) / 2))
                * wall.thickness()
                * d;
        sheet.put(
                "Vcr2",
                flexural,
                "kgf",
                "(0.16 sqrt(f'c) + lw (0.33 sqrt(f'c) + 0.2 N/(tw lw))/(H/2 - lw/2)) tw d",
                "ABRI 5.25, corrected");
        return max(0, min(web, flexural));
    }

    /** Shear in kgf against plastic sway in cm: the total sway less what the elastic member takes at that shear. */
    private List<Backbone.Point> backbone(double first, double peak, double swayAtPeak) {
        double atPeak = swayAtPeak - flexibility * peak;
        if (atPeak < 0) {
            sheet.note("The peak comes out before the elastic member reaches it, so the hinge yields at the peak.");
        }
        double end = max(0.02 * wall.height(), max(swayAtPeak, flexibility * peak)) - flexibility * RESIDUAL * peak;
        sheet.put("plastic sway at 0.4 of peak", end, "cm", "max(0.02 H, sway at peak) - 0.4 f x peak", "ABRI ch. 5");
        return atPeak > 0
                ? Backbone.points(0, first, atPeak, peak, end, RESIDUAL * peak)
                : Backbone.points(0, peak, end, RESIDUAL * peak);
    }
}
