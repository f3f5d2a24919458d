package pushover.hinges;

import java.util.OptionalDouble;

/**
 * Brickwork of Taiwan's common 23 × 11 × 6 cm brick, with joints of 1 cm.
 *
 * @param mortar compressive strength f_mc, kgf/cm²
 * @param brick compressive strength f_bc, kgf/cm²
 * @param prism the strength of a tested prism, kgf/cm², which the best-estimate set takes in place of those two
 */
public record Masonry(double mortar, double brick, Bond bond, OptionalDouble prism) {

    /** How the bricks are laid, which sets the slope of a stepped crack. */
    public enum Bond {
        ENGLISH,
        STRETCHER
    }

    /** With no prism tested. */
    public Masonry(double mortar, double brick, Bond bond) {
        this(mortar, brick, bond, OptionalDouble.empty());
    }

    /** Of a bed joint (Chen Yi-hsin). */
    double friction() {
        return 0.654 + 0.000505 * mortar;
    }

    /** tanθ of the stepped crack: two courses up for one brick along. */
    double crackSlope() {
        return 2 * (6 + 1.0) / (bond == Bond.STRETCHER ? 23 + 1 : 11 + 1);
    }
}
