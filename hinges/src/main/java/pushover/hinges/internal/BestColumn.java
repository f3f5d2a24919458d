package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.Section;
import pushover.hinges.Sheet;

/** The best-estimate hinges of a column. Its rotations are of the chord, elastic part included, until the last step. */
public final class BestColumn {
    private static final String ASCE = "ASCE 41, recalled";
    private static final String SEZEN = "Sezen and Moehle 2004, recalled";
    private static final String MANDER = "Mander 1988, recalled";
    private static final double BAR_FRACTURES = 0.06;

    /** A rectangular casing holds only the corners, and so about this share of the section. */
    private static final double CASING = 0.5;

    /** The strains at the compressed face at which the section is solved. */
    private static final double[] STRAINS = {
        0.001, 0.0015, 0.002, 0.003, 0.004, 0.005, 0.0065, 0.009, 0.013, 0.019, 0.028, 0.04, 0.06, 0.09, 0.14
    };

    /**
     * The only coefficients that were fitted to the tests.
     *
     * @param moment on the section's moment, which the joint or footing beside it confines
     * @param shear on the shear strength
     * @param rotation on that of ASCE 41
     */
    public record Fit(double moment, double shear, double rotation) {
        public static final Fit CHOSEN = new Fit(1.1, 1.3, 1.5);
    }

    private final Column column;
    private final Fit fit;
    private final Sheet sheet;
    private final double h;
    private final double b;
    private final double span;
    private final double fc;
    private final double n;
    private final double fy;
    private final double db;
    private final double hoops;
    private final double yieldCurvature;
    private final double yieldRotation;

    /** The moment against the rotation, until the section fails. */
    private final List<Backbone.Point> curve = new ArrayList<>();

    public BestColumn(Column column, Fit fit, Sheet sheet) {
        this.column = column;
        this.fit = fit;
        this.sheet = sheet;
        Section section = column.section();
        h = sheet.given("h", section.depth(), "cm");
        b = sheet.given("b", section.area() / h, "cm");
        span = sheet.given("H", column.clearHeight(), "cm") / 2;
        fc = sheet.given("f'c", section.concrete().fc(), "kgf/cm2");
        n = sheet.put("n", max(0, sheet.given("P", column.axialLoad(), "kgf")) / (b * h * fc), "", "P/(b h f'c)", ASCE);
        fy = sheet.given(
                "fy",
                section.tensionStrength()
                        / section.layers().stream()
                                .mapToDouble(Section.Layer::area)
                                .sum(),
                "kgf/cm2");
        db = sheet.given("db", column.details().barDiameter(), "cm");
        sheet.given("Ast", column.ties().area(), "cm2");
        sheet.given("fyt", column.ties().bar().fy(), "kgf/cm2");
        sheet.given("s", column.ties().spacing(), "cm");
        hoops = sheet.put(
                "q",
                column.ties().yieldPerLength() + column.casing().confinement(),
                "kgf/cm",
                "Ast fyt/s + qj",
                "statics");
        yieldCurvature = 2.1 * fy / Bar.MODULUS / h;
        yieldRotation = sheet.put(
                "theta_y",
                yieldCurvature * (span / 3 + db * fy * Concrete.MPA / (8 * sqrt(fc * Concrete.MPA)))
                        + 0.0014 * (1 + 1.5 * h / span),
                "rad",
                "2.1 ey/h (H/6 + db fy/(8 sqrt(f'c))) + 0.0014 (1 + 3 h/H), in MPa",
                "Eurocode 8-3, recalled");
    }

    public Column.Hinges hinges() {
        double crushes = bend();
        double mp = sheet.put(
                "Mp", Backbone.lastPeak(curve).force(), "kgf cm", "1.1 x peak, confined, fu = 1.5 fy", Sources.SECTION);
        double vn = shearStrength();
        double demand = sheet.put("Vp/V0", mp / span / vn, "", "2 Mp/(H V0)", SEZEN);
        double ratio = sheet.put(
                "rho_t",
                min(
                        column.seismicHooks() || column.casing().confinement() > 0 ? 0.0175 : 0.0075,
                        hoops / (b * column.ties().bar().fy())),
                "",
                "q/(b fyt) <= 0.0175; 90 deg: 0.0075",
                ASCE);
        double limit = sheet.put(
                "theta_u",
                max(yieldRotation, min(min(crushes, buckles()), shears(demand, ratio, min(mp / span, vn)))),
                "rad",
                "max(theta_y, min(theta_c, theta_bb, theta_s, theta_a))",
                Sources.OURS);
        double lost = (0.5
                                / (5
                                        + min(n, 0.5)
                                                / 0.8
                                                * fc
                                                / (ratio * column.ties().bar().fy()))
                        - 0.01)
                * (1 - CodeTables.share(n, 0.5, 0.7));
        double end = sheet.put(
                "theta_end",
                max(1.25 * limit, yieldRotation + lost),
                "rad",
                "max(1.25 theta_u, theta_y + 0.5/(5 + n f'c/(0.8 rho_t fyt)) - 0.01)",
                ASCE);
        // The fall begins so as to pass 80% of the peak at the limit.
        double falls = max(0.75 * limit, limit - (end - limit) / 4);
        double strength = fit.shear() * vn;
        double elastic = elastic(strength * span);
        double held = max(0, falls - elastic) * 2 * span;
        double weakened = max(held, (limit - 0.8 * elastic) * 2 * span);
        return new Column.Hinges(
                Backbone.symmetric(moment(falls, limit, end)),
                Backbone.symmetric(Backbone.points(
                        0, strength, held, strength, weakened, 0.8 * strength, max(weakened, end * 2 * span), 0)));
    }

    /** Fills the curve, and returns the rotation at which the core crushes, a bar breaks, or a fifth is lost. */
    private double bend() {
        double inset = column.cover() + column.ties().bar().size().diameter() / 2;
        double pressure = sheet.put(
                "fl",
                (effectiveness(inset) * column.ties().yieldPerLength()
                                + CASING * column.casing().confinement())
                        / (b - 2 * inset),
                "kgf/cm2",
                "(alpha Ast fyt/s + 0.5 qj)/bc",
                MANDER);
        double relative = min(0.3, pressure / fc);
        double gain = sheet.put(
                "f'cc/f'c",
                -1.254 + 2.254 * sqrt(1 + 7.94 * relative) - 2 * relative,
                "",
                "-1.254 + 2.254 sqrt(1 + 7.94 fl/f'c) - 2 fl/f'c",
                MANDER);
        double crushing = sheet.put(
                "ecu",
                0.004 + 1.4 * 2 * hoops / (b - 2 * inset) * 0.09 / (gain * fc),
                "",
                "0.004 + 1.4 (2 q/bc) 0.09/f'cc",
                MANDER);
        double slip = 0.022 * db * fy * Concrete.MPA;
        double lp = sheet.put(
                "Lp",
                max(0.08 * span + slip, 2 * slip),
                "cm",
                "max(0.04 H + 0.022 db fy, 0.044 db fy), in MPa",
                "Paulay and Priestley, recalled");
        Fibres fibres = new Fibres(
                column.section(), new Fibres.Core(inset, gain), column.details().hardens() ? Fibres.HARDENING : 1);
        double used = 0;
        double peak = 0;
        curve.add(new Backbone.Point(0, 0));
        for (double strain : STRAINS) {
            Optional<Fibres.State> found = fibres.at(strain, column.axialLoad());
            Backbone.Point last = curve.get(curve.size() - 1);
            if (found.isEmpty() && peak > 0) {
                break;
            }
            if (found.isPresent()) {
                Fibres.State state = found.get();
                double rotation = min(1, state.curvature() / yieldCurvature) * yieldRotation
                        + max(0, state.curvature() - yieldCurvature) * lp;
                double moment = fit.moment() * state.moment();
                peak = max(peak, moment);
                double use = max(max(state.core() / crushing, state.bar() / BAR_FRACTURES), 5 * (1 - moment / peak));
                double share = use > 1 ? (1 - used) / (use - used) : 1;
                if (rotation > last.deformation()) {
                    curve.add(new Backbone.Point(
                            last.deformation() + share * (rotation - last.deformation()),
                            last.force() + share * (moment - last.force())));
                }
                used = use;
            }
            if (used > 1) {
                break;
            }
        }
        if (!(peak > 0)) {
            throw new IllegalArgumentException(
                    "the axial load of " + Math.round(column.axialLoad()) + " kgf alone breaks the column");
        }
        return sheet.put(
                "theta_c",
                curve.get(curve.size() - 1).deformation(),
                "rad",
                "theta_y + (phi - phi_y) Lp at ecu, es = 0.06 or 0.8 Mp",
                Sources.SECTION);
    }

    /** The share of the core that the ties confine. Hooks of 90° open once the cover is gone. */
    private double effectiveness(double inset) {
        double width = b - 2 * inset;
        double depth = h - 2 * inset;
        double s = column.ties().spacing();
        double bays = max(1, column.ties().legs() - 1);
        double arches =
                column.details().round() ? 0 : (pow(width - db, 2) + pow(depth - db, 2)) / (3 * bays * width * depth);
        return sheet.put(
                "alpha",
                !column.seismicHooks()
                        ? 0
                        : max(0, 1 - s / (2 * width)) * max(0, 1 - s / (2 * depth)) * max(0, 1 - arches),
                "",
                "(1 - s/(2 bc)) (1 - s/(2 hc)) (1 - sum(w^2)/(6 bc hc)); 90 deg: 0",
                "Eurocode 8-3, recalled");
    }

    /** V0, before any loss with ductility, kgf. */
    private double shearStrength() {
        double d = 0.8 * h;
        double tension = 1.6 * sqrt(fc);
        double vc = sheet.put(
                "Vc",
                tension
                        / max(2, min(4, span / d))
                        * sqrt(max(0, 1 + column.axialLoad() / (tension * b * h)))
                        * 0.8
                        * b
                        * h,
                "kgf",
                "ft/(a/d) sqrt(1 + P/(ft b h)) 0.8 b h, ft = 1.6 sqrt(f'c), 2 <= a/d <= 4",
                SEZEN);
        double vs = sheet.put("Vs", column.ties().yieldPerLength() * d, "kgf", "Ast fyt 0.8 h/s", SEZEN);
        double added = column.casing().shear() > 0
                ? CodeTables.usableShear(column.casing().shear(), vs, fc, b * d, sheet)
                : 0;
        double v0 = sheet.put(
                "V0",
                column.casing().shearFactor() * (vc + vs + added),
                "kgf",
                "factor x (Vc + Vs + Vj, usable)",
                SEZEN);
        sheet.put("Vn", fit.shear() * v0, "kgf", "1.3 V0", "fitted");
        return v0;
    }

    private double buckles() {
        boolean held = column.ties().spacing() <= 6 * db || column.casing().confinement() > 0;
        double confinement = held ? 2 * hoops / (b - 2 * column.cover()) / fc : 0;
        return sheet.put(
                "theta_bb",
                0.0325 * (1 + 40 * confinement * db / h) * max(0, 1 - n) * (1 + span / (10 * h)),
                "rad",
                "0.0325 (1 + 40 rho_eff db/h) (1 - n) (1 + H/(20 h)); s > 6 db: rho_eff = 0",
                "Berry and Eberhard 2005, recalled");
    }

    /** The rotation at which the shear strength, which falls by 30% from a ductility of 2 to 6, meets the demand. */
    private double shears(double demand, double ratio, double shear) {
        double meets = yieldRotation * (2 + 4 * max(0, 1 - demand) / 0.3);
        double drift = CodeTables.driftAtShearFailure(ratio, shear / (0.8 * b * h), fc, n);
        return min(
                sheet.put("theta_s", max(meets, drift), "rad", "max(theta_y (2 + 4 (1 - Vp/V0)/0.3), Ds/H)", SEZEN),
                sheet.put(
                        "theta_a",
                        fit.rotation()
                                * (yieldRotation + max(0, 0.042 - 0.043 * n + 0.63 * ratio - 0.023 * max(0.2, demand))),
                        "rad",
                        "1.5 (theta_y + 0.042 - 0.043 n + 0.63 rho_t - 0.023 max(0.2, Vp/V0))",
                        "fitted"));
    }

    /** The curve in few corners, less the rotation of the elastic member. */
    private List<Backbone.Point> moment(double falls, double limit, double end) {
        List<Backbone.Point> kept = new ArrayList<>(
                curve.stream().filter(point -> point.deformation() < falls).toList());
        kept.add(new Backbone.Point(falls, at(falls)));
        Backbone.Point top = Backbone.lastPeak(kept);
        double knee = min(1.5 * yieldRotation, top.deformation());
        double first = min(
                at(knee),
                max(
                        0.75 * at(knee),
                        min(
                                0.95 * at(knee),
                                column.section().firstYield(column.axialLoad()).moment())));
        double left = min(top.force(), at(falls));
        List<Backbone.Point> side = new ArrayList<>(Backbone.points(0, first));
        for (Backbone.Point point : Backbone.points(
                knee,
                at(knee),
                top.deformation(),
                top.force(),
                falls,
                left,
                limit,
                min(left, 0.8 * top.force()),
                end,
                0)) {
            Backbone.Point last = side.get(side.size() - 1);
            double plastic = max(last.deformation() + 1e-5, point.deformation() - elastic(point.force()));
            if (point.force() != last.force() || plastic > last.deformation() + 1e-4) {
                side.add(new Backbone.Point(plastic, point.force()));
            }
        }
        return side;
    }

    private double at(double rotation) {
        for (int k = 1; k < curve.size(); k++) {
            Backbone.Point from = curve.get(k - 1);
            Backbone.Point to = curve.get(k);
            if (rotation < to.deformation()) {
                return from.force()
                        + (to.force() - from.force())
                                * CodeTables.share(rotation, from.deformation(), to.deformation());
            }
        }
        return curve.get(curve.size() - 1).force();
    }

    private double elastic(double moment) {
        return moment * span / (3 * column.rigidity());
    }
}
