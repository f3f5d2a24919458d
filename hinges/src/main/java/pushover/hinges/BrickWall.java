package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.List;
import pushover.hinges.internal.Sources;

/**
 * A brick infill by Chen Yi-hsin's model, as one compression strut. Dimensions are clear, in cm.
 *
 * <p>Only the sill wall has been checked against TEASPA; the other formulas are recalled.
 *
 * @param stress σ, from the load that a confined wall carries, kgf/cm²
 */
public record BrickWall(
        Masonry masonry, double width, double height, double thickness, Confinement confinement, double stress) {

    /** Which edges bear on the frame. */
    public enum Confinement {
        /** Both columns and both beams. */
        FOUR_SIDES,
        /** Both beams and one column. */
        THREE_SIDES,
        /** Both columns and the floor. */
        SILL
    }

    /**
     * A diagonal strut.
     *
     * @param stiffness along the strut, kgf/cm
     * @param crushing compression in kgf against plastic shortening in cm
     */
    public record Strut(double stiffness, List<Backbone.Point> crushing) {
        /** Its peak, kgf. */
        public double force() {
            return Backbone.lastPeak(crushing).force();
        }

        /** At its peak, elastic part included, cm. */
        public double shortening() {
            return Backbone.lastPeak(crushing).deformation() + force() / stiffness;
        }
    }

    /** Infill, which carries no load. */
    public BrickWall(Masonry masonry, double width, double height, double thickness, Confinement confinement) {
        this(masonry, width, height, thickness, confinement, 0);
    }

    /** The strut whose slope has the cosine {@code cos}: force V/cos, shortening Δ·cos. */
    public Strut strut(double cosine, Sheet sheet) {
        String source = confinement == Confinement.SILL ? Sources.TEASPA : Sources.RECALLED;
        double w = sheet.given("W", width, "cm");
        double h = sheet.given("H", height, "cm");
        double t = sheet.given("T", thickness, "cm");
        double fmc = sheet.given("fmc", masonry.mortar(), "kgf/cm2");
        double fbc = sheet.given("fbc", masonry.brick(), "kgf/cm2");
        sheet.given("cos of strut", cosine, "");
        double tau = sheet.put("tau", 0.0337 * pow(fmc, 0.885), "kgf/cm2", "0.0337 fmc^0.885", source);
        if (stress > 0) {
            tau = sheet.put(
                    "tau",
                    tau + masonry.friction() * sheet.given("sigma", stress, "kgf/cm2"),
                    "kgf/cm2",
                    "tau + (0.654 + 0.000505 fmc) sigma",
                    source);
        }
        double fmbt = sheet.put("fmbt", 1.079 * pow(fmc, 0.338), "kgf/cm2", "1.079 fmc^0.338", source);
        double vb = strength(tau, fmbt, source, sheet);
        double r = sheet.put("r", max(0.5, min(2, h / w)), "", "H/W, within 0.5..2", source);
        double eta = sheet.given("eta", confinement == Confinement.FOUR_SIDES ? 0.556 : 0.367, "");
        double eu = 61.29 * (1.67 - 0.64 * r) * eta * pow(fbc, 0.7) * pow(fmc, 0.3);
        sheet.put("Eu", eu, "kgf/cm2", "61.29 (1.67 - 0.64 r) eta fbc^0.7 fmc^0.3", source);
        double nu = 0.15;
        double peak = vb / (eu * t) * ((1.25 + 1.5 * nu) / r + (2 + 1.75 * nu) * r + (2 + 1.5 * nu) * r * r * r);
        sheet.put("Db", peak, "cm", "Vb/(Eu T) (1.475/r + 2.2625 r + 2.225 r^3)", source);
        double vr = confinement == Confinement.SILL
                ? sheet.put("Vr", 0.6 * vb, "kgf", "0.6 Vb", source)
                : sheet.put("Vr", min(tau * t * w, 0.6 * vb), "kgf", "min(tau T W, 0.6 Vb)", source);

        double elastic = peak * vr / vb;
        double end = max(0.02 * h, peak);
        double fallen = min(2 * peak, end);
        if (fallen < 2 * peak) {
            sheet.note("2 Db lies beyond 2% drift, so the fall to Vr ends at 2% drift, or at Db if that is later.");
        }
        if (h > 2 * w) {
            sheet.warn("height is over twice the width, outside the range of the brick stiffness formula");
        }
        return new Strut(
                vb / (peak * cosine * cosine),
                Backbone.points(
                        0,
                        vb / cosine,
                        (fallen - elastic) * cosine,
                        vr / cosine,
                        (end - elastic) * cosine,
                        vr / cosine,
                        (end - elastic) * cosine,
                        0));
    }

    /** Vb, kgf: friction along the bed joints, and splitting of the head joints and bricks that the crack crosses. */
    private double strength(double tau, double fmbt, String source, Sheet sheet) {
        if (confinement == Confinement.SILL) {
            double vb = thickness * (0.7 * width * tau + 0.45 * height * fmbt);
            return sheet.put("Vb", vb, "kgf", "T (0.7 W tau + 0.45 H fmbt)", source);
        }
        double slope = sheet.put("t", masonry.crackSlope(), "", "slope of the stepped crack", source);
        if (confinement == Confinement.THREE_SIDES) {
            double vb = thickness * (width * tau + 0.45 * min(0.5 * width * slope, height) * fmbt);
            return sheet.put("Vb", vb, "kgf", "T (W tau + 0.45 min(W t/2, H) fmbt)", source);
        }
        double stepped = sheet.put("H1", min(height, width * slope), "cm", "min(H, W t)", source);
        double through = max(0, min(height, width) - stepped);
        double vb =
                thickness * (width * tau + 0.45 * stepped * fmbt + 0.225 * through * (fmbt + 0.22 * masonry.brick()));
        return sheet.put(
                "Vb", vb, "kgf", "T (W tau + 0.45 H1 fmbt + 0.225 max(0, min(H, W) - H1) (fmbt + 0.22 fbc))", source);
    }
}
