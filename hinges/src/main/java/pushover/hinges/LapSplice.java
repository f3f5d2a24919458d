package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import pushover.hinges.internal.CodeTables;
import pushover.hinges.internal.Sources;

/** The foot of a column whose bars are lapped there, by ASCE 41-17 section 10.3.5 and table 10-8, recalled. */
final class LapSplice {
    private static final String ASCE = "ASCE 41, recalled";

    private LapSplice() {}

    /** The moment hinge, given that of continuous bars. */
    static Backbone hinge(Column column, Backbone continuous, Sheet sheet) {
        Section section = column.section();
        double fc = section.concrete().fc();
        double steel =
                section.layers().stream().mapToDouble(Section.Layer::area).sum();
        double fy = section.tensionStrength() / steel;
        double db = sheet.given("db", column.details().barDiameter(), "cm");
        double lap = sheet.given("lb", column.details().lap(), "cm");
        double fyt = column.ties().bar().fy();
        double hoops = column.ties().yieldPerLength() + column.casing().confinement();
        double toFace = column.cover() + column.ties().bar().size().diameter() + db / 2;
        // Laps split along a face, on which lie up to half of the bars.
        double inFace = max(2, steel / (Math.PI * db * db / 4) / 4 + 1);
        double apart = (section.area() / section.depth() - 2 * toFace) / (inFace - 1);
        double held = sheet.put(
                "(cb + Ktr)/db",
                min(2.5, (min(toFace, apart / 2) + hoops / (105 * inFace)) / db),
                "",
                "Ktr = Atr fyt/(105 s n); <= 2.5",
                "ACI 318, recalled");
        double ld = sheet.put(
                "ld",
                max(30, 0.28 * fy * (db < 2 ? 0.8 : 1) * db / (sqrt(fc) * held)),
                "cm",
                "max(30, 0.28 fy psi_s db/(sqrt(f'c) (cb + Ktr)/db))",
                "ACI 318, recalled");
        if (lap >= ld) {
            return continuous;
        }
        double fs = sheet.put(
                "fs", min(1, 1.25 * pow(lap / ld, 2.0 / 3)) * fy, "kgf/cm2", "min(1, 1.25 (lb/ld)^(2/3)) fy", ASCE);
        // Only the bars that pull can slip.
        Section slipping = new Section(
                section.concrete(),
                section.strips(),
                section.layers().stream()
                        .map(bars -> bars.depth() < 0.49 * section.depth()
                                ? bars
                                : new Section.Layer(bars.depth(), bars.area(), min(fs, bars.fy())))
                        .toList());
        double mn = sheet.put(
                "Mn, lap", slipping.nominal(column.axialLoad()).moment(), "kgf cm", "fy = fs", Sources.SECTION);
        double ratio = sheet.put(
                "rho_t",
                min(0.0075, hoops / fyt * section.depth() / section.area()),
                "",
                "min(0.0075, Ast/(b s))",
                ASCE);
        double n = max(0, column.axialLoad()) / (section.area() * fc);
        double a = sheet.put(
                "a",
                min(0.025, ratio * fyt * section.area() / (8 * steel * fy)),
                "rad",
                "min(0.025, rho_t fyt/(8 rho_l fy))",
                ASCE);
        double b = sheet.put(
                "b",
                max(a, min(0.06, 0.012 - 0.085 * n + 12 * ratio)),
                "rad",
                "max(a, min(0.06, 0.012 - 0.085 P/(Ag f'c) + 12 rho_t))",
                ASCE);
        double c = sheet.put("c", min(0.4, 0.15 + 36 * ratio), "", "min(0.4, 0.15 + 36 rho_t)", ASCE);
        sheet.warn("the lap is shorter than the bars need, and limits the foot");
        return new Backbone(side(continuous.positive(), mn, a, b, c), side(continuous.negative(), mn, a, b, c));
    }

    /** A lap makes the foot neither stronger nor more ductile than it was. */
    private static List<Backbone.Point> side(List<Backbone.Point> own, double mn, double a, double b, double c) {
        Backbone.Point top = Backbone.lastPeak(own);
        double strength = min(mn, top.force());
        double end = min(b, own.get(own.size() - 1).deformation());
        return CodeTables.plateau(strength, min(a, min(end, top.deformation())), end, c);
    }
}
