package pushover.hinges;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import pushover.hinges.internal.Sources;

/** The strut of a framed panel by Huang and Burton's regression on tests (2020), which is in kN, mm and MPa. */
final class InfillStrut {
    private static final String SOURCE = "Huang and Burton 2020";
    private static final double KN = 1000 / 9.80665;

    private InfillStrut() {}

    /** {@code share} is what openings leave of it, and {@code cosine} is of the strut's slope in the frame. */
    static BrickWall.Strut of(BrickWall wall, double share, double cosine, Sheet sheet) {
        double w = sheet.given("W", wall.width(), "cm");
        double h = sheet.given("H", wall.height(), "cm");
        double t = 10 * sheet.given("T", wall.thickness(), "cm");
        sheet.given("cos of strut", cosine, "");
        double diagonal = 10 * hypot(w, h);
        Masonry masonry = wall.masonry();
        double fm = masonry.prism().isPresent()
                ? sheet.given("fm", masonry.prism().getAsDouble() * Concrete.MPA, "MPa")
                : sheet.put(
                        "fm",
                        0.63 * pow(masonry.brick() * Concrete.MPA, 0.49) * pow(masonry.mortar() * Concrete.MPA, 0.32),
                        "MPa",
                        "0.63 fbc^0.49 fmc^0.32",
                        "Kaushik 2007, recalled");
        double em = sheet.put("Em", 550 * fm, "MPa", "550 fm", "Kaushik 2007, recalled");
        sheet.put("R", share, "", "1 - 1.6 r + 0.6 r^2, r = opening area/clear area", "Al-Chaar 2002, recalled");
        double ke = sheet.put(
                "Ke",
                share * 10 * KN * 0.0143 * pow(em, 0.618) * pow(t, 0.694) * pow(h / w, -1.096),
                "kgf/cm",
                "R 0.0143 Em^0.618 T^0.694 (H/W)^-1.096, in kN, mm, MPa",
                SOURCE);
        double fc = sheet.put(
                "Fc",
                share * KN * 0.003766 * pow(fm, 0.196) * pow(t, 0.867) * pow(diagonal, 0.792),
                "kgf",
                "R 0.003766 fm^0.196 T^0.867 Ld^0.792, in kN, mm, MPa",
                SOURCE);
        if (wall.stress() > 0) {
            sheet.given("sigma", wall.stress(), "kgf/cm2");
            fc = sheet.put(
                    "Fc",
                    fc + share * masonry.friction() * wall.stress() * wall.thickness() * w / cosine,
                    "kgf",
                    "Fc + R (0.654 + 0.000505 fmc) sigma T W/cos",
                    Sources.OURS);
        }
        double dc = sheet.put(
                "dc",
                0.0154 * pow(em, -0.197) * pow(h / w, 0.978) * diagonal / 10,
                "cm",
                "0.0154 Em^-0.197 (H/W)^0.978 Ld",
                SOURCE);
        double fall = sheet.put(
                "Kpc", 1.278 * pow(fm, -0.357) * pow(t, -0.517) * ke, "kgf/cm", "1.278 fm^-0.357 T^-0.517 Ke", SOURCE);
        double peak = max(0, dc - fc / ke);
        double fallen = peak + 0.6 * fc * (1 / fall + 1 / ke);
        // The regression keeps its residual for ever; the wall is taken to fall out at 2% drift, as in the NCREE set.
        double end = max(fallen, 0.02 * h * cosine);
        return new BrickWall.Strut(
                ke, Backbone.points(0, peak > 0 ? 0.72 * fc : fc, peak, fc, fallen, 0.4 * fc, end, 0.4 * fc, end, 0));
    }
}
