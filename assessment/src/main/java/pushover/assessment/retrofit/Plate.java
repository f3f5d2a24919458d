package pushover.assessment.retrofit;

import pushover.hinges.Sheet;

/**
 * Steel plate: one sheet, or straps.
 *
 * @param thickness cm
 * @param fy kgf/cm²
 */
public record Plate(double thickness, double fy) {
    /** In cm (retrofit guideline 5.2.1). */
    private static final double THINNEST = 0.6;

    public Plate {
        if (!(thickness >= THINNEST - 1e-9 && fy > 0)) {
            throw new IllegalArgumentException("the retrofit guideline forbids a plate under 6 mm (5.2.1)");
        }
    }

    /**
     * The force per length of member with which two sides resist shear, kgf/cm. It is half their yield, so that they
     * stay elastic and keep the cracks closed.
     *
     * @param cover the share of the length that the steel covers
     */
    double hoopForce(double cover, Sheet sheet) {
        sheet.given("tj", thickness, "cm");
        sheet.given("fyj", fy, "kgf/cm2");
        sheet.given("bj/sj", cover, "");
        return sheet.put("qj", thickness * cover * fy, "kgf/cm", "0.5 x 2 tj (bj/sj) fyj", "Eurocode 8-3, recalled");
    }
}
