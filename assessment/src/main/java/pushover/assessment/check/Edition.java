package pushover.assessment.check;

/** Of Taiwan's concrete code. */
public enum Edition {
    /** With its seismic rules in chapter 15. */
    OLD,
    /** That of 2023, with them in chapter 18. */
    NEW
}
