package pushover.assessment.retrofit;

/** How a plate, sheet or bar along a beam gets its force past the face of the column. */
public enum Ends {
    /** It does not, so only the span gains. */
    FREE,
    /** By anchors in the column, in tension. */
    ANCHORED,
    /** It runs on past the column, or is welded to a collar round it. */
    CONTINUOUS
}
