package pushover.cli.internal.lab;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import pushover.hinges.Column;

/** The PEER database, in mm, MPa and kN. It does not give the ties' hooks, which are taken as 135°. */
public final class PeerColumns extends ColumnTests {
    @Override
    public String mark() {
        return "bar_dia_corner_mm";
    }

    @Override
    public String unit() {
        return "kN";
    }

    @Override
    public Pattern inputs() {
        return Pattern.compile("[bhl]_mm|p_kn|f(c|y|yt)_mpa|n_.*|bar_dia_.*|clear_cover_.*|tie_.*|force_recorded_as");
    }

    @Override
    public Column column(LabRow row) {
        double corner = row.positive("bar_dia_corner_mm") / 10;
        double other = Specimens.area(
                row.optional("bar_dia_intermediate_mm").orElse(0) > 0
                        ? row.number("bar_dia_intermediate_mm") / 10
                        : corner);
        double face = 2 * Specimens.area(corner) + row.number("n_intermediate_perp_face") * other;
        double tie = row.number("tie_dia_mm") / 10;
        return column(
                plain(
                        row.positive("fc_MPa") * MPA,
                        row.positive("b_mm") / 10,
                        row.positive("h_mm") / 10,
                        row.positive("fy_MPa") * MPA),
                layers(face, (int) row.number("n_intermediate_parallel_face"), 2 * other, face),
                row.number("clear_cover_perp_mm") / 10 + tie + corner / 2,
                Specimens.spaced(
                        tie,
                        row.positive("fyt_MPa") * MPA,
                        row.positive("tie_spacing_mm") / 10,
                        row.number("tie_legs")),
                new Column.Details(false, corner, Double.POSITIVE_INFINITY, true),
                true,
                row.positive("L_mm") / 10,
                row.number("P_kN") * KN);
    }

    @Override
    public Observed measure(LabRow row) {
        OptionalDouble effective = row.optional("F_peak_effective_kN");
        return new Observed(
                effective.isPresent() ? effective : row.optional("F_peak_recorded_kN"),
                row.word("drift80_recorded_status").equals("not_reached")
                        ? OptionalDouble.empty()
                        : row.optional("drift80_recorded_pct"),
                "");
    }

    @Override
    double force() {
        return KN;
    }

    @Override
    String rig(LabRow row) {
        return row.word("force_recorded_as");
    }
}
