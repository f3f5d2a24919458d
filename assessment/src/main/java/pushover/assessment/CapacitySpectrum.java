package pushover.assessment;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import pushover.assessment.house.Site;
import pushover.hinges.Sheet;

/**
 * Turns a capacity curve into the ground acceleration Ap that brings the house to each point of it, by the NCREE
 * procedure and the spectrum of Taiwan's seismic code.
 *
 * @param weights of the floors from the lowest up, kgf
 * @param shape φ at those floors; it is scaled to 1 at the last
 * @param dampingFactor κ
 */
public record CapacitySpectrum(List<Double> weights, List<Double> shape, Site site, double dampingFactor) {

    /** g in cm/s², as TEASPA takes it. */
    public static final double GRAVITY = 981;

    private static final String SOURCE = "NCREE procedure";
    private static final double[] DAMPING = {0.02, 0.05, 0.10, 0.20, 0.30, 0.40, 0.50};
    private static final UnivariateFunction BS =
            new LinearInterpolator().interpolate(DAMPING, new double[] {0.80, 1.00, 1.33, 1.60, 1.79, 1.87, 1.93});
    private static final UnivariateFunction B1 =
            new LinearInterpolator().interpolate(DAMPING, new double[] {0.80, 1.00, 1.25, 1.50, 1.63, 1.70, 1.75});

    /**
     * A point of the capacity spectrum.
     *
     * @param displacement of the roof, cm
     * @param shear kgf
     * @param sd cm
     * @param sa g
     * @param period Teq, s; zero where there is no shear
     * @param damping βeq
     * @param corner T0 of the damped spectrum, s
     * @param ap g
     */
    public record Point(
            double displacement,
            double shear,
            double sd,
            double sa,
            double period,
            double damping,
            double corner,
            double ap) {}

    public CapacitySpectrum {
        if (weights.isEmpty() || weights.size() != shape.size() || shape.get(shape.size() - 1) == 0) {
            throw new IllegalArgumentException("give a weight and a shape for every floor, with a roof that moves");
        }
        weights = List.copyOf(weights);
        double roof = shape.get(shape.size() - 1);
        shape = shape.stream().map(phi -> phi / roof).toList();
    }

    /** Each floor's share of the lateral load, wφ/Σwφ. */
    public List<Double> shares() {
        double total = moment(1);
        return IntStream.range(0, weights.size())
                .mapToObj(k -> weights.get(k) * shape.get(k) / total)
                .toList();
    }

    /** PF1 = Σwφ/Σwφ². */
    public double participation() {
        return moment(1) / moment(2);
    }

    /** α1 = (Σwφ)²/(W·Σwφ²). */
    public double massRatio() {
        return moment(1) * participation() / moment(0);
    }

    /** The spectrum at every point of a curve of base shear against roof displacement. */
    public List<Point> along(Curve curve) {
        List<Point> points = new ArrayList<>();
        Sheet silent = Sheet.silent();
        double area = 0;
        for (int k = 0; k <= curve.end(); k++) {
            area += k == 0 ? 0 : new Curve(curve.points().subList(k - 1, k + 1)).area();
            points.add(point(curve.points().get(k), area, silent));
        }
        return points;
    }

    /** The spectrum at the end of such a curve, with its working. */
    public Point atEnd(Curve curve, Sheet sheet) {
        return point(curve.at(curve.end()), curve.area(), sheet);
    }

    /** The code's spectrum over its ground acceleration, at a period in s and a damping ratio: Sa/Ap of a point. */
    public double amplification(double period, double damping) {
        double bs = BS.value(min(0.5, damping));
        double t0 = site.sd1() * bs / (site.sds() * B1.value(min(0.5, damping)));
        return period <= 0.2 * t0 ? 1 + (2.5 / bs - 1) * period / (0.2 * t0) : 2.5 / bs * min(1, t0 / period);
    }

    private Point point(Curve.Point at, double area, Sheet sheet) {
        double roof = sheet.given("roof displacement", at.displacement(), "cm");
        double shear = sheet.given("V", at.value(), "kgf");
        double weight = sheet.given("W", moment(0), "kgf");
        double sds = sheet.given("SDS", site.sds(), "g");
        double sd1 = sheet.given("SD1", site.sd1(), "g s");
        sheet.given("kappa", dampingFactor, "");
        double pf = sheet.put("PF1", participation(), "", "sum(w phi)/sum(w phi^2)", SOURCE);
        double alpha = sheet.put("alpha1", massRatio(), "", "sum(w phi)^2/(W sum(w phi^2))", SOURCE);
        double sd = sheet.put("Sd", roof / pf, "cm", "roof displacement/PF1", SOURCE);
        double sa = sheet.put("Sa", shear / (alpha * weight), "g", "V/(alpha1 W)", SOURCE);
        if (!(sa > 0 && sd > 0)) {
            return new Point(roof, shear, sd, sa, 0, 0.05, sd1 / sds, 0);
        }
        double period =
                sheet.put("Teq", 2 * Math.PI * sqrt(sd / (sa * GRAVITY)), "s", "2 pi sqrt(Sd/(981 Sa))", SOURCE);
        double under =
                sheet.put("Ae", area / (pf * alpha * weight), "g cm", "area under the capacity spectrum", SOURCE);
        double hysteretic = max(0, (4 * under - 2 * sa * sd) / (Math.PI * sa * sd));
        sheet.put("beta0", hysteretic, "", "(4 Ae - 2 Sa Sd)/(pi Sa Sd), not below 0", SOURCE);
        double damping = sheet.put("betaEq", 0.05 + dampingFactor * hysteretic, "", "0.05 + kappa beta0", SOURCE);
        double bs = sheet.put("Bs", BS.value(min(0.5, damping)), "", "table, at betaEq", "seismic code");
        double b1 = sheet.put("B1", B1.value(min(0.5, damping)), "", "table, at betaEq", "seismic code");
        double t0 = sheet.put("T0", sd1 * bs / (sds * b1), "s", "SD1 Bs/(SDS B1)", "seismic code");
        String formula = period <= 0.2 * t0
                ? "Sa/(1 + (2.5/Bs - 1) Teq/(0.2 T0))"
                : period <= t0 ? "Bs Sa/2.5" : "Bs Sa Teq/(2.5 T0)";
        double ap = sheet.put("Ap", sa / amplification(period, damping), "g", formula, SOURCE);
        return new Point(roof, shear, sd, sa, period, damping, t0, ap);
    }

    /** Σwφⁿ. */
    private double moment(int power) {
        double sum = 0;
        for (int k = 0; k < weights.size(); k++) {
            sum += weights.get(k) * pow(shape.get(k), power);
        }
        return sum;
    }
}
