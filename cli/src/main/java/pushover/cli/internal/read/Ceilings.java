package pushover.cli.internal.read;

/**
 * The limits on input, which docs/commands.md states. Past them a file is refused before it can fill the memory. Those
 * on a document may never be lowered, for a saved file must keep opening.
 */
public final class Ceilings {
    /** Of any file but JSON. */
    static final int MEGABYTES = 16;

    static final int JSON_MEGABYTES = 50;

    /** Of all that a workbook unpacks to. */
    static final int UNPACKED_MEGABYTES = 64;

    /** Of YAML. */
    static final int CHARACTERS = 3 << 20;

    static final int DEPTH = 30;

    /** In a document with its aliases written out; cells of a table; words of an ETABS file. */
    static final int VALUES = 1_000_000;

    /** Of a table or an ETABS file. */
    static final int LINES = 200_000;

    /** Grid crossings times storeys. */
    static final int CROSSINGS = 5_000;

    /** In one list of a house. */
    static final int ENTRIES = 2_000;

    static final int OPENINGS = 50;

    /** Of a frame or an ETABS model; likewise its nodes. */
    public static final int MEMBERS = 20_000;

    private Ceilings() {}

    /** As {@link #require}, for the size of a model. Format 1 itself has no such limit, so the user may lift it. */
    public static void requireOfModel(long count, int most, String things, int line, Faults faults) {
        if (count > most && !"1".equals(System.getenv("PUSHOVER_LARGE_MODELS"))) {
            throw faults.alone(
                    line,
                    "there are more than " + most + " " + things,
                    "If it is meant to be so large, set the environment variable PUSHOVER_LARGE_MODELS to 1");
        }
    }

    /** Refuses a count of things that is over its limit. */
    public static void require(long count, int most, String things, int line, Faults faults) {
        if (count > most) {
            throw faults.alone(
                    line, "there are more than " + most + " " + things, "Check that it is the right file, or split it");
        }
    }
}
