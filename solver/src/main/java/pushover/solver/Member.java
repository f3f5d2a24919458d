package pushover.solver;

import static java.lang.Math.min;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A straight Timoshenko member. Local x runs from i to j, y is {@code yAxis}, and z = x × y.
 *
 * @param rigidI length at i that is rigid in every respect; likewise {@code rigidJ}
 * @param infill true for a strut built into the standing frame. It carries no gravity load, and needs a gap hinge.
 *     Infill struts come in crossing pairs of which one bears, so linear analyses count each at half its stiffness.
 */
public record Member(
        String id,
        String i,
        String j,
        Properties properties,
        Vector yAxis,
        double rigidI,
        double rigidJ,
        List<Hinge> hinges,
        boolean infill,
        Set<Release> releases) {

    /** A moment that is zero at one end of the flexible length. */
    public enum Release {
        MY_I,
        MY_J,
        MZ_I,
        MZ_J;
        /** The name in files, as in Mz-i. */
        public String label() {
            return "M" + name().substring(1).toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Moduli and section. Iz resists bending in the x-y plane. A shear area of zero means no shear deformation. */
    public record Properties(
            double e, double g, double area, double iy, double iz, double torsion, double avy, double avz) {

        public Properties {
            double least = min(min(min(iy, iz), torsion), min(avy, avz));
            if (!(e > 0 && g > 0 && area > 0 && least >= 0) || !Double.isFinite(e + g + area + iy + iz + torsion)) {
                throw new IllegalArgumentException("E, G and A must be above 0, and no other property below 0");
            }
        }

        /** A pin-ended bar with the axial rigidity EA. */
        public static Properties bar(double rigidity) {
            return new Properties(rigidity, rigidity, 1, 0, 0, 0, 0, 0);
        }
    }

    public Member {
        hinges = List.copyOf(hinges);
        releases = Set.copyOf(releases);
        if (!(rigidI >= 0 && rigidJ >= 0)) {
            throw new IllegalArgumentException("rigid ends must not be negative");
        }
        if (infill && (hinges.size() != 1 || !hinges.get(0).isGap() || properties.iy() + properties.iz() > 0)) {
            throw new IllegalArgumentException("an infill strut is a bar with one axial hinge of no tensile strength");
        }
        for (Hinge hinge : hinges) {
            boolean inXy = hinge.action() == Hinge.Action.MZ || hinge.action() == Hinge.Action.VY;
            if (hinge.action() != Hinge.Action.N && (inXy ? properties.iz() : properties.iy()) == 0) {
                throw new IllegalArgumentException(
                        "a hinge in " + hinge.action().label() + " needs bending stiffness");
            }
        }
    }

    /** A member with no releases. */
    public Member(
            String id,
            String i,
            String j,
            Properties properties,
            Vector yAxis,
            double rigidI,
            double rigidJ,
            List<Hinge> hinges,
            boolean infill) {
        this(id, i, j, properties, yAxis, rigidI, rigidJ, hinges, infill, Set.of());
    }

    /** The same member with other hinges. */
    public Member withHinges(List<Hinge> others) {
        return new Member(id, i, j, properties, yAxis, rigidI, rigidJ, others, infill, releases);
    }
}
