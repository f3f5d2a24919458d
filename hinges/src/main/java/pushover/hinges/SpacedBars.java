package pushover.hinges;

/**
 * Bars repeated at a spacing: ties, stirrups, or the mesh of a wall or slab.
 *
 * @param spacing cm
 * @param legs bars in each set: the legs of a tie that run along the shear, or the layers of a mesh
 * @param share of the legs' nominal area that acts: π/4 for a round hoop
 */
public record SpacedBars(Bar bar, double spacing, int legs, double share) {

    public SpacedBars {
        if (!(spacing > 0) || legs < 1 || !(share > 0)) {
            throw new IllegalArgumentException("spacing and legs must be above 0, were " + spacing + " and " + legs);
        }
    }

    /** Straight bars of their nominal size. */
    public SpacedBars(Bar bar, double spacing, int legs) {
        this(bar, spacing, legs, 1);
    }

    /** Area of one set, cm². */
    public double area() {
        return share * legs * bar.size().area();
    }

    /** Yield force per length, kgf/cm. */
    public double yieldPerLength() {
        return area() * bar.fy() / spacing;
    }
}
