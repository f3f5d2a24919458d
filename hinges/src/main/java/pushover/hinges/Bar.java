package pushover.hinges;

/** One reinforcing bar, with its yield strength in kgf/cm². */
public record Bar(BarSize size, double fy) {

    /** Es, kgf/cm². */
    public static final double MODULUS = 2.04e6;

    public Bar {
        if (!(fy > 0)) {
            throw new IllegalArgumentException("fy must be above 0 kgf/cm², was " + fy);
        }
    }
}
