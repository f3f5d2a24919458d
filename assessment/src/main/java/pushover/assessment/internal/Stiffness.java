package pushover.assessment.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.solver.Member;

/** The elastic properties of beams and columns. */
final class Stiffness {
    /** No hinge limits torsion, so it is taken as cracked, lest it hold a twisting storey up. */
    private static final double CRACKED_TORSION = 0.1;

    private Stiffness() {}

    /** A rectangle with its depth along local y: 0.7·EcIg, the gross area, and 5/6 of it in shear. */
    static Member.Properties rectangle(Concrete concrete, double depth, double width) {
        double area = depth * width;
        double thin = min(depth, width);
        double ratio = thin / max(depth, width);
        // Saint-Venant's constant of a rectangle, cm⁴.
        double torsion = area * thin * thin * (1.0 / 3 - 0.21 * ratio * (1 - pow(ratio, 4) / 12));
        double cracked = Column.CRACKED_STIFFNESS * area / 12;
        return new Member.Properties(
                concrete.ec(),
                concrete.shearModulus(),
                area,
                cracked * width * width,
                cracked * depth * depth,
                CRACKED_TORSION * torsion,
                area * 5 / 6,
                area * 5 / 6);
    }

    /** Likewise for a circle. */
    static Member.Properties circle(Concrete concrete, double diameter) {
        double area = Math.PI * diameter * diameter / 4;
        double inertia = area * diameter * diameter / 16;
        double cracked = Column.CRACKED_STIFFNESS * inertia;
        return new Member.Properties(
                concrete.ec(),
                concrete.shearModulus(),
                area,
                cracked,
                cracked,
                CRACKED_TORSION * 2 * inertia,
                0.9 * area,
                0.9 * area);
    }
}
