package pushover.cli.internal.lab;

import static java.lang.Math.hypot;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import pushover.assessment.Curve;
import pushover.hinges.Backbone;
import pushover.hinges.Beam;
import pushover.hinges.BrickPanel;
import pushover.hinges.BrickWall;
import pushover.hinges.Column;
import pushover.hinges.Concrete;
import pushover.hinges.HingeSet;
import pushover.hinges.Masonry;
import pushover.hinges.Opening;
import pushover.hinges.Panel;
import pushover.hinges.Section;
import pushover.hinges.Sheet;
import pushover.hinges.SpacedBars;

/** The FRESCO database of frames of one bay and storey, in mm, MPa and kN. */
final class InfilledFrames implements Specimens {
    @Override
    public String mark() {
        return "frm_h_mm";
    }

    @Override
    public String unit() {
        return "kN";
    }

    @Override
    public Pattern inputs() {
        return Pattern.compile("(frm|col|bm|inf|inp)_.*|f[cy]_mpa");
    }

    @Override
    public Prediction predict(LabRow row, HingeSet set) {
        double depth = row.positive("col_h_mm") / 10;
        double beam = row.positive("bm_h_mm") / 10;
        double bay = row.positive("frm_l_mm") / 10 - depth;
        double clear = row.positive("frm_h_mm") / 10 - beam;
        double level = clear + beam / 2;
        double load = KN
                * (row.optional("inp_column_vertical_load_kN").orElse(0)
                        + row.optional("inp_beam_vertical_load_kN_per_m").orElse(0) * bay / 200);
        Rig rig = new Rig();
        double sill = 0;
        Column.Hinges free = column(row, clear, load).hinges(set, Sheet.silent());
        Column.Hinges pushed = free;
        List<BrickPanel.Piece> pieces = pieces(row, bay - depth, clear, set);
        for (BrickPanel.Piece piece : pieces) {
            double top = piece.sill() > 0 ? piece.sill() : level;
            double cosine = bay / hypot(bay, top);
            BrickWall.Strut strut = piece.strut(set, cosine, Sheet.silent());
            rig.strut(top, bay, strut);
            sill = max(sill, piece.sill());
            if (set == HingeSet.BEST_ESTIMATE && piece.name().isEmpty()) {
                pushed = new Column.Hinges(
                        free.moment(),
                        Backbone.symmetric(BrickPanel.sheared(
                                free.shear().positive(),
                                strut.force() * cosine,
                                strut.shortening() / cosine,
                                Sheet.silent())));
            }
        }
        Column column = column(row, clear - sill, load);
        if (sill > 0) {
            rig.column(0, 0, sill, new double[2], column, free);
            pushed = column.hinges(set, Sheet.silent());
        }
        rig.column(0, sill, level, new double[] {0, beam / 2}, column, pushed);
        rig.column(bay, 0, level, new double[] {0, beam / 2}, column, free);
        Section section = section(row, "bm", row.positive("bm_t_mm") / 10, beam);
        rig.beam(bay, level, new Beam(section, section.area() / beam, ties(row, "bm"), bay - depth), set);
        rig.weigh(rig.node(0, level), load);
        rig.weigh(rig.node(bay, level), load);
        Curve curve = rig.push(rig.node(0, level), level);
        boolean shears = pushed.shear().peak(1) < 2 * pushed.moment().peak(1) / (clear - sill);
        return new Prediction(
                Rig.peak(curve) / KN,
                Rig.drift(curve, level),
                shears ? "column_shear" : pieces.isEmpty() ? "flexure" : "infill");
    }

    @Override
    public Observed measure(LabRow row) {
        OptionalDouble peak = row.optional("glb_peak_lateral_load_kN");
        String leftOut = row.optional("repaired_or_strengthened").orElse(0) != 0
                ? "repaired or strengthened"
                : row.word("inf_type").equals("none")
                        ? "no infill"
                        : row.word("note").matches("(suspect|more than one bay|opening type).*")
                                ? "doubted in the table's note"
                                : "";
        return new Observed(peak, OptionalDouble.empty(), leftOut);
    }

    /** A strength that the table lacks is the default of a house file. */
    private static List<BrickPanel.Piece> pieces(LabRow row, double length, double height, HingeSet set) {
        if (row.word("inf_type").equals("none")) {
            return List.of();
        }
        List<Opening> openings = new ArrayList<>();
        for (String kind : List.of("inf_win_", "inf_door_")) {
            if (row.optional(kind + "h_mm").orElse(0) > 0) {
                openings.add(new Opening(
                        row.number(kind + "ph_mm") / 10,
                        row.number(kind + "pv_mm") / 10,
                        row.number(kind + "h_mm") / 10,
                        row.number(kind + "v_mm") / 10));
            }
        }
        Function<String, OptionalDouble> strength = name -> row.optional("inf_" + name + "_MPa").stream()
                .filter(value -> value > 0)
                .map(value -> value * MPA)
                .findFirst();
        Masonry masonry = new Masonry(
                strength.apply("mortar_compressive_strength").orElse(100),
                strength.apply("unit_compressive_strength_height").orElse(150),
                row.word("inf_bnd_pat").equals("english") ? Masonry.Bond.ENGLISH : Masonry.Bond.STRETCHER,
                strength.apply("assembly_compressive_strength_height"));
        double thickness =
                row.positive("inf_ut_mm") / 10 * (row.word("inf_type").startsWith("two") ? 2 : 1);
        return new BrickPanel(masonry, thickness, new Panel(length, height, openings), true, true, 0).pieces(set, 1);
    }

    private static Column column(LabRow row, double height, double load) {
        Section section = section(row, "col", row.positive("col_d_mm") / 10, row.positive("col_h_mm") / 10);
        SpacedBars ties = ties(row, "col");
        double bar = group(row, "col_long_reinf_corner_mm", 2)[1] / 10;
        return new Column(
                section,
                ties,
                section.layers().get(0).depth() - bar / 2 - ties.bar().size().diameter(),
                true,
                height,
                load,
                Column.Casing.NONE,
                new Column.Details(false, bar, Double.POSITIVE_INFINITY, true));
    }

    private static Section section(LabRow row, String member, double width, double depth) {
        ToDoubleFunction<String> area = place -> {
            double[] bars = group(row, member + "_long_reinf_" + place + "_mm", 2);
            return bars[0] * Specimens.area(bars[1] / 10);
        };
        double inset = (row.number(member + "_cover_mm")
                        + group(row, member + "_trans_mid_reinf_mm", 3)[1]
                        + group(row, member + "_long_reinf_corner_mm", 2)[1] / 2)
                / 10;
        double fy = row.positive("fy_MPa") * MPA;
        double corners = area.applyAsDouble("corner") / 2;
        return Section.rectangle(
                Concrete.of(row.positive("fc_MPa") * MPA),
                width,
                depth,
                List.of(
                        new Section.Layer(inset, corners + area.applyAsDouble("top"), fy),
                        new Section.Layer(depth / 2, area.applyAsDouble("mid"), fy),
                        new Section.Layer(depth - inset, corners + area.applyAsDouble("bot"), fy)));
    }

    /** Those between the end zones. */
    private static SpacedBars ties(LabRow row, String member) {
        double[] hoops = group(row, member + "_trans_mid_reinf_mm", 3);
        return Specimens.spaced(
                hoops[1] / 10, row.positive("fy_MPa") * MPA, hoops[2] > 0 ? hoops[2] / 10 : 100, 2 * hoops[0]);
    }

    /** The numbers of 4#12 or 2#8@100; a count that is left out is one. */
    private static double[] group(LabRow row, String name, int count) {
        double[] given = row.numbers(name);
        double[] all = row.word(name).startsWith("#")
                ? DoubleStream.concat(DoubleStream.of(1), Arrays.stream(given)).toArray()
                : given;
        if (all.length != count) {
            throw new LabRow.Lacking("lacks " + name);
        }
        return all;
    }
}
