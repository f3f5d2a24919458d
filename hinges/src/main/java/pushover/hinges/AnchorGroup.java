package pushover.hinges;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Locale;

/**
 * A rectangular pattern of anchors that one attachment ties together, in plain cracked concrete (ABRI retrofit
 * guideline, chapter 9). Strengths are nominal, in kgf.
 *
 * @param fc of the concrete that holds them, kgf/cm²
 * @param along the pattern in the direction of the shear, which acts towards its edge {@code after}
 * @param across the pattern at right angles to that
 * @param thickness of the concrete in the direction of the holes, cm
 */
public record AnchorGroup(Anchor anchor, double fc, Line along, Line across, double thickness, Rule rule) {
    private static final String GUIDE = "retrofit guideline ";

    /**
     * Anchors at an even spacing, in cm.
     *
     * @param before from the first anchor to the concrete's edge, or infinite; {@code after} likewise from the last
     */
    public record Line(int count, double spacing, double before, double after) {
        public Line {
            if (count < 1 || !(before > 0 && after > 0) || !(count == 1 || spacing > 0)) {
                throw new IllegalArgumentException("anchors need a count, a spacing and edge distances above 0");
            }
        }

        /** One anchor between two edges. */
        public static Line single(double before, double after) {
            return new Line(1, 0, before, after);
        }

        private double length() {
            return (count - 1) * spacing;
        }

        /** The width that cones of this radius cover: overlaps count once, and nothing counts beyond an edge. */
        private double covered(double radius) {
            return min(before, radius) + (count - 1) * min(spacing, 2 * radius) + min(after, radius);
        }
    }

    /** How the concrete is judged. */
    public enum Rule {
        /** Shear at an edge by equation 9-14. */
        EQUATION,
        /** Shear at an edge as tables 9-5 and 9-6 scale it, which is lower near an edge. */
        TABLES,
        /** The rods run through the member and are anchored behind it, so only their steel can fail. */
        THROUGH
    }

    /** How a group fails. */
    public enum Mode {
        STEEL,
        PULL_OUT,
        BREAKOUT,
        PRY_OUT;

        /** In words. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The least strength over the modes, kgf, and its mode. */
    public record Strength(double force, Mode mode) {
        private Strength or(double other, Mode its) {
            return other < force ? new Strength(other, its) : this;
        }
    }

    public int count() {
        return along.count() * across.count();
    }

    /** Nn, with the pull off the group's centre by these distances in cm, each at most half a spacing. */
    public Strength tension(double offAlong, double offAcross, Sheet sheet) {
        Strength steel = new Strength(
                sheet.put("Ns", count() * anchor.steelTension(), "kgf", "n Ase fy", GUIDE + "9-3"), Mode.STEEL);
        if (rule == Rule.THROUGH) {
            return steel;
        }
        double bond = sheet.put("Npn", count() * anchor.pullOut(), "kgf", "n 100 pi d0 hef", GUIDE + "9-4");
        return steel.or(bond, Mode.PULL_OUT).or(cones(offAlong, offAcross, sheet), Mode.BREAKOUT);
    }

    /** Ncbg = ψ1·(AN/AN0)·Nb (9-5 to 9-9). */
    public double cones(double offAlong, double offAcross, Sheet sheet) {
        double hef = anchor.depth();
        double nb = sheet.put("Nb", anchor.cone(fc), "kgf", "7.187 sqrt(f'c) hef^1.5", GUIDE + "9-8");
        double area = along.covered(1.5 * hef) * across.covered(1.5 * hef);
        sheet.put("AN", area, "cm2", "projected cones of radius 1.5 hef, within the edges", GUIDE + "9-6");
        double psi = offCentre(offAlong, along, hef) * offCentre(offAcross, across, hef);
        sheet.put("psi1", psi, "", "1/(1 + 2 e/(3 hef))", GUIDE + "9-9");
        return sheet.put("Ncbg", psi * area / (9 * hef * hef) * nb, "kgf", "psi1 AN/(9 hef^2) Nb", GUIDE + "9-6");
    }

    /** Vn, with the shear off the group's centre by this distance in cm, at most half a spacing. */
    public Strength shear(double offAcross, Sheet sheet) {
        Strength steel = new Strength(
                sheet.put("Vs", count() * anchor.steelShear(), "kgf", "0.6 n Ase fy", GUIDE + "9-10"), Mode.STEEL);
        if (rule == Rule.THROUGH) {
            return steel;
        }
        double ahead = towards(along.after() + along.length(), across, offAcross, sheet);
        // Shear along an edge has twice the strength of shear towards it (9.4.2).
        double beside = 2 * towards(min(across.before(), across.after()) + across.length(), along, 0, sheet);
        double edge = min(ahead, beside);
        if (Double.isFinite(edge)) {
            sheet.put("Vcbg", edge, "kgf", "least of V towards an edge ahead, and 2 V for one beside", GUIDE + "9.4.2");
        }
        // The guideline names this mode and gives no formula for it.
        double pryOut = (anchor.depth() < 6.5 ? 1 : 2) * cones(0, 0, Sheet.silent());
        sheet.put("Vcp", pryOut, "kgf", "2 Ncbg, or Ncbg if hef < 6.5 cm", "ACI 318, recalled");
        return steel.or(edge, Mode.BREAKOUT).or(pryOut, Mode.PRY_OUT);
    }

    /** The share of the strength that tension and shear use together, from the share that each uses alone (9-16). */
    public static double utilisation(double tension, double shear) {
        return max(max(tension, shear), (tension + shear) / 1.2);
    }

    /** ψ2·(AV/AV0)·Vb for the row farthest from an edge, which takes all the shear (9-11 to 9-15). */
    private double towards(double distance, Line row, double off, Sheet sheet) {
        if (Double.isInfinite(distance)) {
            return distance;
        }
        boolean hemmedIn = max(thickness, max(row.before(), row.after())) < 1.5 * distance;
        double c1 = hemmedIn ? thickness / 1.5 : distance;
        sheet.put("c1", c1, "cm", "to the edge; h/1.5 if three more faces are near", GUIDE + "9.4.2");
        double vb = rule == Rule.TABLES
                ? sheet.put(
                        "Vb",
                        anchor.tabulatedBreakout(fc, c1),
                        "kgf",
                        "0.6 Ase fy (c1/c)^2, c developing the steel",
                        GUIDE + "tables 9-5, 9-6")
                : sheet.put(
                        "Vb",
                        anchor.edgeBreakout(fc, c1),
                        "kgf",
                        "1.86 (L/d0)^0.2 sqrt(d0 f'c) c1^1.5",
                        GUIDE + "9-14");
        double area = row.covered(1.5 * c1) * min(thickness, 1.5 * c1);
        sheet.put("AV", area, "cm2", "projected half cones of radius 1.5 c1, within the faces", GUIDE + "9-12");
        double psi = sheet.put("psi2", offCentre(off, row, c1), "", "1/(1 + 2 e/(3 c1))", GUIDE + "9-15");
        return sheet.put("V", psi * area / (4.5 * c1 * c1) * vb, "kgf", "psi2 AV/(4.5 c1^2) Vb", GUIDE + "9-12");
    }

    private static double offCentre(double off, Line line, double scale) {
        if (abs(off) > (line.count() == 1 ? 0 : line.spacing() / 2)) {
            throw new IllegalArgumentException("the load is off centre by more than half the anchors' spacing");
        }
        return 1 / (1 + 2 * abs(off) / (3 * scale));
    }
}
