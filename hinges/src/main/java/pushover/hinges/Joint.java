package pushover.hinges;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.Stream;

/**
 * A beam-column joint, as it is sheared along one axis. Lengths are in cm.
 *
 * @param depth of the column, along the shear
 * @param width of the column
 * @param beamWidth of the widest beam along the shear
 * @param columnGoesOn whether a column stands above it as well as below
 * @param beamGoesOn whether a beam meets it from both sides along the shear
 * @param confined whether beams across the shear cover three quarters of both of its other faces
 */
public record Joint(
        double fc,
        double depth,
        double width,
        double beamWidth,
        boolean columnGoesOn,
        boolean beamGoesOn,
        boolean confined) {
    private static final String ASCE = "ASCE 41, recalled";

    /** Aj of the new concrete code (15.4.2.4), for a beam on the column's centre line, cm². */
    public double area() {
        return depth * min(width, beamWidth + depth / 2);
    }

    /** Vn/(√f'c·Aj) of a joint with ties, by table 18.5.4.3 of the new concrete code. */
    public double coefficient() {
        long held =
                Stream.of(columnGoesOn, beamGoesOn, confined).filter(is -> is).count();
        return held == 3 ? 5.3 : held == 2 ? 3.9 : held == 1 ? 3.2 : 2.1;
    }

    /**
     * The joint as a hinge on the sum of its beams' moments, kgf·cm against rad. The code's table supposes ties, so a
     * joint without them has the strength of ASCE 41's nonconforming joints.
     *
     * @param lever between the beams' top and bottom bars
     * @param height between the points of no moment in the columns above and below
     */
    public List<Backbone.Point> hinge(boolean tied, double lever, double height, Sheet sheet) {
        double bare = !columnGoesOn ? 4 : (beamGoesOn ? 10 : 6) + (confined ? 2 : 0);
        double gamma = tied
                ? sheet.put("gamma", coefficient(), "", "5.3, 3.9, 3.2, 2.1", "concrete code 18.5.4.3")
                : sheet.put("gamma", bare / 3.77, "", "(12, 10, 8, 6, 4)/3.77", ASCE);
        sheet.put("Aj", area(), "cm2", "h min(b, bw + h/2)", "concrete code 15.4.2.4");
        double vn = sheet.put(
                "Vn, joint", gamma * sqrt(fc) * area(), "kgf", "gamma sqrt(f'c) Aj", "concrete code 18.5.4.3");
        // At a roof no column's shear relieves the joint.
        double relief = columnGoesOn ? min(0.5, sheet.given("jd", lever, "cm") / sheet.given("Hc", height, "cm")) : 0;
        double moment = sheet.put("Mj", vn * lever / (1 - relief), "kgf cm", "Vn jd/(1 - jd/Hc)", "statics");
        double a = sheet.put("a", !tied ? 0.005 : beamGoesOn ? 0.015 : 0.01, "rad", "0.005; 0.015, 0.01", ASCE);
        double b =
                sheet.put("b", (beamGoesOn ? 0.02 : 0.01) + (tied ? 0.01 : 0), "rad", "0.02, 0.01; 0.03, 0.02", ASCE);
        // The beam's bars still hang in the broken joint.
        return Backbone.points(0, moment, a, moment, b, 0.2 * moment);
    }
}
