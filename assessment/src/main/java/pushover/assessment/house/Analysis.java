package pushover.assessment.house;

/**
 * Choices of method.
 *
 * @param liveFactor the share of the live load that acts, in gravity and in the seismic weight
 * @param addSelfWeight false if the floors' dead load already holds the slabs, members and walls
 * @param varyingAxial true to let the columns' moment strength follow their axial force
 * @param eccentricity accidental, as a share of the plan's width; above zero, each push is made to both sides
 * @param dampingFactor κ, the share of the hysteretic damping that counts
 * @param slabInBeams true to count the slab within the effective flange in the beams' strength
 */
public record Analysis(
        double liveFactor,
        boolean addSelfWeight,
        LoadShape shape,
        boolean varyingAxial,
        double eccentricity,
        double dampingFactor,
        boolean slabInBeams,
        boolean pDelta,
        Modelling modelling) {

    /** The NCREE procedure for an old building. */
    public static final Analysis NCREE = new Analysis(0.5, true, LoadShape.HEIGHT, false, 0, 0.33, true, true);

    /** With the members of the NCREE procedure. */
    public Analysis(
            double liveFactor,
            boolean addSelfWeight,
            LoadShape shape,
            boolean varyingAxial,
            double eccentricity,
            double dampingFactor,
            boolean slabInBeams,
            boolean pDelta) {
        this(
                liveFactor,
                addSelfWeight,
                shape,
                varyingAxial,
                eccentricity,
                dampingFactor,
                slabInBeams,
                pDelta,
                Modelling.NCREE);
    }

    public Analysis with(Modelling other) {
        return new Analysis(
                liveFactor,
                addSelfWeight,
                shape,
                varyingAxial,
                eccentricity,
                dampingFactor,
                slabInBeams,
                pDelta,
                other);
    }

    /** The shape φ. Each floor is pushed in proportion to its weight times φ. */
    public enum LoadShape {
        HEIGHT,
        FIRST_MODE,
        UNIFORM
    }
}
