package pushover.assessment.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Something that a code asks about and a pushover does not need. docs/checks.md says what each means. */
public enum Detail {
    BASE_SHEAR(Kind.RATIO, "house"),
    DISPLACEMENT_FACTOR(Kind.FACTOR, "house"),
    WALL_SHARE(Kind.RATIO, "house"),
    STEEL("house", "weldable", "tested", "other"),
    FOUNDATION_WIDTH(Kind.LENGTH, "block-wall"),
    FOUNDATION_DEPTH(Kind.LENGTH, "block-wall"),

    HOOKS("beam pile", "135", "90"),
    FIRST_HOOP(Kind.LENGTH, "beam"),
    END_ZONE(Kind.LENGTH, "beam column pile"),
    MIDDLE_TIES(Kind.SPACED, "beam column pile"),
    SPLICE("beam column", "none", "middle", "ends", "type-3-couplers"),
    SPLICE_TIES(Kind.SPACED, "beam column"),
    ANCHORAGE("beam", "hooked", "headed", "straight"),
    EMBEDMENT(Kind.LENGTH, "beam footing block-wall boundary-wall"),
    HOOKS_TURN("beam footing", "inward", "outward"),
    JOINT_TIES(Kind.SPACED, "column"),
    JOINT_LEGS(Kind.COUNT, "column"),

    BOUNDARY_LENGTH(Kind.LENGTH, "rc-wall"),
    BOUNDARY_BARS(Kind.BARS, "rc-wall"),
    BOUNDARY_TIES(Kind.SPACED, "rc-wall"),
    CROSS_TIES(Kind.SPACED, "rc-wall"),
    DIAGONALS(Kind.BARS, "rc-wall"),
    BAR_ENDS("rc-wall block-wall boundary-wall", "hooked", "straight"),
    PIER_HOOPS(Kind.SPACED, "rc-wall"),
    PIER_HOOP_EXTENSION(Kind.LENGTH, "rc-wall"),
    TRIM_BARS(Kind.BARS, "rc-wall block-wall"),
    COUPLING_DIAGONALS(Kind.BARS, "rc-wall"),
    COUPLING_TIES(Kind.SPACED, "rc-wall"),

    LAP(Kind.LENGTH, "block-wall boundary-wall"),
    VERTICAL_LAPS("block-wall boundary-wall", "none", "in-wall"),
    CELL_WIDTH(Kind.LENGTH, "block-wall"),
    LINTEL_BEARING(Kind.LENGTH, "block-wall"),

    SIZE(Kind.SIZE, "footing collector"),
    THICKNESS(Kind.LENGTH, "footing boundary-wall"),
    COVER(Kind.LENGTH, "footing collector pile block-wall"),
    FC(Kind.STRESS, "footing collector pile"),
    MESH(Kind.SPACED, "footing"),
    TOP_MESH(Kind.SPACED, "footing"),
    BARS(Kind.BARS, "collector pile"),
    TIES(Kind.SPACED, "footing collector pile"),
    LEGS(Kind.COUNT, "collector"),
    TENSION(Kind.FORCE, "collector"),
    COMPRESSION(Kind.FORCE, "collector pile"),
    TYPE("pile", "cast", "precast", "prestressed"),
    DIAMETER(Kind.LENGTH, "pile"),
    LENGTH(Kind.LENGTH, "pile boundary-wall"),
    BAR_LENGTH(Kind.LENGTH, "pile"),
    GROUND_CLASS("pile", "1", "2", "3"),

    HEIGHT(Kind.LENGTH, "boundary-wall"),
    VERTICAL(Kind.SPACED, "boundary-wall"),
    HORIZONTAL(Kind.SPACED, "boundary-wall"),
    FOOTING_WIDTH(Kind.LENGTH, "boundary-wall"),
    BURIED(Kind.LENGTH, "boundary-wall"),
    RETAINING_WALL(Kind.LENGTH, "boundary-wall"),
    SUPPORTS("boundary-wall", "none", "buttresses", "posts"),
    SUPPORT_SPACING(Kind.LENGTH, "boundary-wall"),
    SUPPORT_FROM_END(Kind.LENGTH, "boundary-wall"),
    SUPPORT_SIZE(Kind.SIZE, "boundary-wall"),
    SUPPORT_HEIGHT(Kind.LENGTH, "boundary-wall"),
    SUPPORT_BARS(Kind.BARS, "boundary-wall"),
    SUPPORT_TIES(Kind.SPACED, "boundary-wall");

    /** The type of a value. Numbers are doubles in kgf and cm, and a size is a list of two. */
    public enum Kind {
        RATIO,
        FACTOR,
        COUNT,
        LENGTH,
        FORCE,
        STRESS,
        SIZE,
        /** A list of {@code Bar}, which may be empty. */
        BARS,
        /** {@code SpacedBars}, or the word none. */
        SPACED,
        WORD
    }

    private final Kind kind;
    private final String owners;
    private final String words;

    Detail(Kind kind, String owners) {
        this.kind = kind;
        this.owners = owners;
        words = "";
    }

    Detail(String owners, String... words) {
        kind = Kind.WORD;
        this.owners = owners;
        this.words = String.join(" ", words);
    }

    /** Those of the house, of a type of section, or of a footing, pile, collector or boundary-wall. */
    public static List<Detail> of(String owner) {
        return Arrays.stream(values())
                .filter(detail -> List.of(detail.owners.split(" ", -1)).contains(owner))
                .toList();
    }

    /** As in a house file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Kind kind() {
        return kind;
    }

    /** Those that a word can be. */
    public List<String> words() {
        return List.of(words.split(" ", -1));
    }
}
