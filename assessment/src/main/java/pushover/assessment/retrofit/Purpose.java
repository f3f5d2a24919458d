package pushover.assessment.retrofit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What work on a member is meant to strengthen, and what table 4-1 of the retrofit guideline says of it. */
public enum Purpose {
    AXIAL,
    MOMENT,
    SAGGING,
    HOGGING,
    SHEAR,
    TORSION,
    /** The joint of beam and column. */
    JOINT;

    /** A row of the table. */
    public enum Member {
        COLUMN,
        BEAM,
        SLAB
    }

    /** A column of the table. */
    public enum Means {
        STEEL,
        ENLARGEMENT,
        CARBON
    }

    /** The table's ○, △ and ×. */
    public enum Effect {
        EFFECTIVE,
        NEEDS_CARE,
        NONE
    }

    /** What the table says; empty where it has no such row. */
    public Optional<Effect> effect(Member member, Means means) {
        String marks = switch (this) {
            case AXIAL -> member == Member.COLUMN ? "ooc" : "";
            case MOMENT -> member == Member.COLUMN ? "ooo" : "";
            case SAGGING -> member == Member.COLUMN ? "" : "oco";
            case HOGGING -> member == Member.COLUMN ? "" : "cxc";
            case SHEAR -> member == Member.COLUMN ? "oco" : member == Member.BEAM ? "occ" : "xcx";
            case TORSION -> member == Member.COLUMN ? "oco" : member == Member.BEAM ? "occ" : "";
            case JOINT -> member == Member.SLAB ? "" : "ccx";
        };
        return marks.isEmpty()
                ? Optional.empty()
                : Optional.of(List.of(Effect.values())
                        .get("ocx".indexOf(marks.charAt(List.of(Means.values()).indexOf(means)))));
    }

    /** In lower case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
