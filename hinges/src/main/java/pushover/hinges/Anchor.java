package pushover.hinges;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;

/**
 * One chemical anchor or dowel, by chapter 9 of the ABRI retrofit guideline. Strengths are nominal, in kgf.
 *
 * @param name as in M20 or D13
 * @param diameter d0, cm
 * @param area Ase, cm²
 * @param fy kgf/cm²
 * @param depth hef, the embedment, cm
 */
public record Anchor(String name, double diameter, double area, double fy, double depth) {
    /** Bond of the epoxy, kgf/cm². */
    private static final double BOND = 100;

    public Anchor {
        if (!(diameter > 0 && area > 0 && fy > 0 && depth > 0)) {
            throw new IllegalArgumentException("an anchor needs a diameter, area, strength and depth above 0");
        }
    }

    /** The rods of tables 9-3 and 9-4, from M8 to M24, with the tables' diameters, gross areas and depths. */
    public static List<Anchor> rods() {
        return List.of(
                rod("M8", 0.8, 7.5),
                rod("M10", 1.05, 9.5),
                rod("M12", 1.2, 10.5),
                rod("M16", 1.6, 13.5),
                rod("M20", 2, 17),
                rod("M24", 2.4, 21));
    }

    /** A reinforcing bar set 15 diameters deep (6.3.2). */
    public static Anchor dowel(Bar bar) {
        BarSize size = bar.size();
        return new Anchor(size.name(), size.diameter(), size.area(), bar.fy(), 15 * size.diameter());
    }

    /** The same anchor at another depth, cm. */
    public Anchor setAt(double other) {
        return new Anchor(name, diameter, area, fy, other);
    }

    /** Ns = Ase·fy (9-3). */
    public double steelTension() {
        return area * fy;
    }

    /** Npn = 100·π·d0·hef (9-4). */
    public double pullOut() {
        return BOND * Math.PI * diameter * depth;
    }

    /** Nb = 7.187·√f'c·hef^1.5, with f'c in kgf/cm² (9-8). */
    public double cone(double fc) {
        return 7.187 * sqrt(fc) * pow(depth, 1.5);
    }

    /** Vs = 0.6·Ase·fy (9-10). */
    public double steelShear() {
        return 0.6 * area * fy;
    }

    /** Vb = 1.86·(L/d0)^0.2·√d0·√f'c·c1^1.5, with L = hef up to 8·d0, towards an edge c1 cm away (9-14). */
    public double edgeBreakout(double fc, double c1) {
        return edgeCoefficient(fc, min(8, depth / diameter)) * pow(c1, 1.5);
    }

    /**
     * The edge distance at which tables 9-5 and 9-6 let Vb reach a force in kgf, cm. They print L = 8·d0, but every
     * figure in them is that of L = 4·d0.
     */
    public double tabulatedEdge(double fc, double force) {
        return pow(force / edgeCoefficient(fc, min(4, depth / diameter)), 2.0 / 3);
    }

    /** Vb as tables 9-5 and 9-6 give it: Vs, scaled by the square of c1 over the edge distance that develops Vs. */
    public double tabulatedBreakout(double fc, double c1) {
        return steelShear() * pow(c1 / tabulatedEdge(fc, steelShear()), 2);
    }

    private double edgeCoefficient(double fc, double bearingDiameters) {
        return 1.86 * pow(bearingDiameters, 0.2) * sqrt(diameter * fc);
    }

    private static Anchor rod(String name, double diameter, double depth) {
        return new Anchor(name, diameter, Math.PI * diameter * diameter / 4, 4200, depth);
    }
}
