package pushover.hinges.internal;

/** Short names for the sources on a calculation sheet. docs/members.md gives them in full. */
public final class Sources {
    public static final String SECTION = "section analysis";
    public static final String TEASPA = "TEASPA";
    public static final String OURS = "our reading";
    public static final String RECALLED = "Chen Yi-hsin, recalled";

    private Sources() {}
}
