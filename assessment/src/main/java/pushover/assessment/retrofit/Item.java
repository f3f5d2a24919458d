package pushover.assessment.retrofit;

import java.util.Locale;

/** What a retrofit is measured and paid in. */
public enum Item {
    /** For each member or bay that is worked on. */
    SET_UP("each"),
    DEMOLITION("m3"),
    /** Stripping the plaster, mending cracks, and plastering again. */
    SURFACE("m2"),
    CONCRETE("m3"),
    FORMWORK("m2"),
    REBAR("kg"),
    BRICKWORK("m3"),
    /** Plates and shapes, made and erected. */
    STEEL("kg"),
    /** Epoxy or grout behind steel. */
    GROUT("m2"),
    /** Each ply. */
    CARBON("m2"),
    ANCHOR("each"),
    THROUGH_BOLT("each"),
    /** Opening a floor round a column, and closing it again. */
    FLOOR_OPENING("each"),
    /** Digging down to a footing and building on to it, or a new one. */
    FOOTING("each"),
    GROUND_BEAM("m");

    private final String unit;

    Item(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    /** As in floor-opening. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
