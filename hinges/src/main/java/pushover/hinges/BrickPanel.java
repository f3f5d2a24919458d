package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;

/**
 * A brick wall in its bay, as compression struts. Beside openings the NCREE set counts two kinds of piece: a
 * full-height strip against a column, and a sill that a column bears on. The rest is weight.
 *
 * @param thickness cm
 * @param first whether a column stands at the panel's start; likewise {@code second}, at its end
 * @param stress the vertical stress in a wall that carries load, kgf/cm²; zero for infill
 */
public record BrickPanel(Masonry masonry, double thickness, Panel panel, boolean first, boolean second, double stress) {
    /** A strip narrower than this, in cm, holds nothing. */
    private static final double LEAST_STRIP = 30;

    /** Likewise for a sill's height. */
    private static final double LEAST_SILL = 20;

    /** The share of a strut that bears on the column below the joint (Burton and Deierlein 2014, recalled). */
    private static final double ON_COLUMN = 0.25;

    /**
     * One strut.
     *
     * @param name empty for the whole panel
     * @param sill the height at which the pushing column bears on it, cm; zero if that is at the column's head
     * @param share of the wall's strength and stiffness that its openings leave
     */
    public record Piece(String name, BrickWall wall, double sill, double share) {
        /** The strut whose slope has this cosine. */
        public BrickWall.Strut strut(HingeSet set, double cosine, Sheet sheet) {
            // No test behind the regression was of a sill or a strip.
            return set == HingeSet.BEST_ESTIMATE
                            && name.isEmpty()
                            && wall.confinement() == BrickWall.Confinement.FOUR_SIDES
                    ? InfillStrut.of(wall, share, cosine, sheet)
                    : wall.strut(cosine, sheet);
        }
    }

    /** The struts that bear under a push in one sense. */
    public List<Piece> pieces(HingeSet set, int sense) {
        if (whole(set)) {
            double open = panel.openArea() / (panel.length() * panel.height());
            // Al-Chaar 2002, recalled.
            return List.of(piece(
                    "",
                    panel.length(),
                    panel.height(),
                    first && second ? BrickWall.Confinement.FOUR_SIDES : BrickWall.Confinement.THREE_SIDES,
                    1 - 1.6 * open + 0.6 * open * open));
        }
        List<Piece> pieces = new ArrayList<>();
        for (int end = 1; end >= -1; end -= 2) {
            if (strip(end) > 0) {
                pieces.add(piece(
                        end > 0 ? "strip 1" : "strip 2",
                        strip(end),
                        panel.height(),
                        BrickWall.Confinement.THREE_SIDES,
                        1));
            }
        }
        if (sillHeight(sense) > 0) {
            pieces.add(piece("sill", sillWidth(sense), sillHeight(sense), BrickWall.Confinement.SILL, 1));
        }
        return pieces;
    }

    /**
     * One side of a column's shear hinge, less what struts put on it below the joint.
     *
     * @param force of the struts, across the column, kgf
     * @param sway at which they reach it, cm
     */
    public static List<Backbone.Point> sheared(List<Backbone.Point> own, double force, double sway, Sheet sheet) {
        double vn = Backbone.lastPeak(own).force();
        double left = sheet.put(
                "Vn, infill",
                max(0.1 * vn, vn - ON_COLUMN * sheet.given("V, infill", force, "kgf")),
                "kgf",
                "max(0.1 Vn, Vn - 0.25 V, infill)",
                "Burton and Deierlein 2014, recalled");
        double end = own.get(own.size() - 1).deformation();
        // The column does not break before the wall has loaded it.
        return Backbone.points(
                0, left, min(end, max(sway, Backbone.lastPeak(own).deformation())), left, end, 0);
    }

    /** Whether one strut stands for it: it is solid, or its openings leave both columns braced to their heads. */
    private boolean whole(HingeSet set) {
        if (panel.openings().isEmpty()) {
            return first || second;
        }
        return set == HingeSet.BEST_ESTIMATE
                && first
                && second
                && panel.openArea() < 0.6 * panel.length() * panel.height()
                && panel.openings().stream()
                        .allMatch(o -> min(distance(1, o), distance(-1, o)) >= 0.1 * panel.length()
                                && o.height() < 0.95 * panel.height());
    }

    private Piece piece(String name, double width, double height, BrickWall.Confinement confinement, double share) {
        boolean sill = confinement == BrickWall.Confinement.SILL;
        return new Piece(
                name,
                new BrickWall(masonry, width, height, thickness, confinement, sill ? 0 : stress),
                sill ? height : 0,
                share);
    }

    private boolean hasColumn(int sense) {
        return sense > 0 ? first : second;
    }

    /** From the end that pushes in this sense to an opening. */
    private double distance(int sense, Opening opening) {
        return sense > 0 ? opening.at() : panel.length() - opening.end();
    }

    /** The width of the full-height strip against the column at that end, or zero. */
    private double strip(int sense) {
        double width = panel.openings().stream()
                .mapToDouble(o -> distance(sense, o))
                .min()
                .orElse(0);
        return hasColumn(sense) && width >= LEAST_STRIP ? width : 0;
    }

    /** The height of the sill that the column at that end bears on, or zero. */
    private double sillHeight(int sense) {
        double height = panel.openings().stream()
                .filter(o -> distance(sense, o) < LEAST_STRIP)
                .mapToDouble(Opening::sill)
                .min()
                .orElse(0);
        return hasColumn(sense) && height >= LEAST_SILL ? height : 0;
    }

    /** The sill runs until a lower opening cuts it, or a strip that already counts. */
    private double sillWidth(int sense) {
        return panel.openings().stream()
                .filter(o -> o.sill() < sillHeight(sense))
                .mapToDouble(o -> distance(sense, o))
                .min()
                .orElse(panel.length() - strip(-sense));
    }
}
