package pushover.hinges.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import pushover.hinges.Backbone;
import pushover.hinges.Bar;
import pushover.hinges.Sheet;
import pushover.hinges.SteelShape;

/** Steel frame members and braces, by ASCE 41-13 tables 9-6 and 9-7 and AISC 360 chapter E, all recalled. */
public final class SteelHinges {
    private static final String ASCE = "ASCE 41-13, recalled";
    private static final String AISC = "AISC 360, recalled";
    private static final double KSI = 70.307;

    private SteelHinges() {}

    /** Whether a plate of the shape would buckle locally before the whole (AISC 360 table B4.1a). */
    public static boolean slender(SteelShape shape) {
        double root = sqrt(Bar.MODULUS / shape.fy());
        return shape.kind() == SteelShape.Kind.H
                ? flangeRatio(shape) > 0.56 * root || webRatio(shape) > 3.76 * root
                : max(2 * flangeRatio(shape), webRatio(shape)) > 1.40 * root;
    }

    /**
     * A moment hinge of a member that is held against twisting, kgf·cm against rad.
     *
     * @param shearSpan from the hinge to the point of no moment, cm
     * @param axial the force along it, kgf
     */
    public static Backbone flexure(SteelShape shape, double shearSpan, double axial, Sheet sheet) {
        double fy = sheet.given("Fy", shape.fy(), "kgf/cm2");
        double z = sheet.given("Z", shape.plasticModulus(), "cm3");
        double inertia = sheet.given("I", shape.inertia(), "cm4");
        sheet.given("Ls", shearSpan, "cm");
        double left = max(0.01, 1 - sheet.given("P", axial, "kgf") / (sheet.given("A", shape.area(), "cm2") * fy));
        double mp = min(min(1, 1.18 * left) * z * fy, 0.6 * fy * shape.shearArea() * shearSpan);
        sheet.put("Mp", mp, "kgf cm", "least of Z Fy, 1.18 Z Fy (1 - P/(A Fy)), and 0.6 Fy Aw Ls", ASCE);
        double yielded = z * fy * shearSpan / (3 * Bar.MODULUS * inertia) * left;
        sheet.put("theta_y", yielded, "rad", "Z Fy Ls/(3 Es I) (1 - P/(A Fy))", ASCE);
        double root = sqrt(fy / KSI);
        double flange = shape.kind() == SteelShape.Kind.H
                ? CodeTables.share(flangeRatio(shape) * root, 52, 65)
                : CodeTables.share(2 * flangeRatio(shape) * root, 110, 190);
        double thin = max(flange, CodeTables.share(webRatio(shape) * root, 300, 460));
        sheet.put("thinness", thin, "", "0 for compact plates, to 1 for thin ones", ASCE);
        if (left < 0.8) {
            sheet.warn("axial force is above 0.2 of the steel's yield, where its rotations are overrated");
        }
        return Backbone.symmetric(CodeTables.plateau(
                mp,
                sheet.put("a", (9 - 5 * thin) * yielded, "rad", "(9 - 5 thinness) theta_y", ASCE),
                sheet.put("b", (11 - 5 * thin) * yielded, "rad", "(11 - 5 thinness) theta_y", ASCE),
                sheet.put("c", 0.6 - 0.4 * thin, "", "0.6 - 0.4 thinness", ASCE)));
    }

    /**
     * The axial hinge of a brace, kgf against cm. It yields on the positive side and buckles on the negative.
     *
     * @param length between its gussets, cm
     * @param k the factor on that length for buckling
     */
    public static Backbone brace(SteelShape shape, double length, double k, Sheet sheet) {
        double fy = sheet.given("Fy", shape.fy(), "kgf/cm2");
        double area = sheet.given("A", shape.area(), "cm2");
        double slenderness =
                sheet.given("K", k, "") * sheet.given("L", length, "cm") / sheet.given("r", shape.leastRadius(), "cm");
        double euler = Math.PI * Math.PI * Bar.MODULUS / (slenderness * slenderness);
        sheet.put("Fe", euler, "kgf/cm2", "pi^2 Es/(K L/r)^2", AISC);
        double critical = fy / euler <= 2.25 ? pow(0.658, fy / euler) * fy : 0.877 * euler;
        sheet.put("Fcr", critical, "kgf/cm2", "0.658^(Fy/Fe) Fy up to Fy/Fe = 2.25, then 0.877 Fe", AISC);
        double tension = sheet.put("T", area * fy, "kgf", "A Fy", AISC);
        double buckling = sheet.put("Pcr", area * critical, "kgf", "A Fcr", AISC);
        if (slenderness > 200) {
            sheet.warn("the brace's slenderness is above 200");
        }
        double x = CodeTables.share(slenderness / sqrt(Bar.MODULUS / fy), 2.1, 4.2);
        sheet.put("x", x, "", "0 to 1 as K L/r goes from 2.1 to 4.2 sqrt(Es/Fy)", ASCE);
        double stretch =
                sheet.put("DT", fy * length / Bar.MODULUS, "cm", "Fy L/Es; yields to 9 DT, keeps 0.6 T to 11 DT", ASCE);
        double squash = sheet.put(
                "Dc",
                critical * length / Bar.MODULUS,
                "cm",
                "Fcr L/Es; holds to (1 - x/2) Dc, keeps (0.5 - 0.2 x) Pcr to (7 + 2 x) Dc",
                ASCE);
        return new Backbone(
                CodeTables.plateau(tension, 9 * stretch, 11 * stretch, 0.6),
                CodeTables.plateau(buckling, (1 - x / 2) * squash, (7 + 2 * x) * squash, 0.5 - 0.2 * x));
    }

    private static double flangeRatio(SteelShape shape) {
        return (shape.kind() == SteelShape.Kind.H ? shape.width() : shape.width() - 2 * shape.web())
                / (2 * shape.flange());
    }

    private static double webRatio(SteelShape shape) {
        return (shape.depth() - 2 * shape.flange()) / shape.web();
    }
}
