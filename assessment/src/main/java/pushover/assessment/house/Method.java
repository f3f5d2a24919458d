package pushover.assessment.house;

/** A way of retrofitting, with its sizes. The package {@code retrofit} has them all; no other can be analysed. */
public interface Method {
    /** As a house file names it, such as rc-jacket. */
    String name();
}
