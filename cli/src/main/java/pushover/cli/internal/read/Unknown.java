package pushover.cli.internal.read;

/**
 * A quantity that a house file gives as a range.
 *
 * @param text as it is written
 * @param low in kgf and cm; likewise {@code high}
 */
public record Unknown(int line, String key, String text, double low, double high) {
    /** The value at a share of the way from one end to the other. */
    public double at(double share) {
        return low + share * (high - low);
    }
}
