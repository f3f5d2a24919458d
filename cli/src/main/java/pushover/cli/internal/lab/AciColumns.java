package pushover.cli.internal.lab;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import pushover.hinges.Column;

/** The ACI 369 database, in inches, psi and kips. Ties that it marks as not seismic are taken to have 90° hooks. */
final class AciColumns extends ColumnTests {
    private static final double INCH = 2.54;
    private static final double KIP = 453.59237;
    private static final double PSI = KIP / 1000 / (INCH * INCH);

    @Override
    public String mark() {
        return "shear_span_in";
    }

    @Override
    public String unit() {
        return "kip";
    }

    @Override
    public Pattern inputs() {
        return Pattern.compile(".*_(in|psi)|p_kip|n_.*|tie_.*|seismic_hoops|spliced|peer_force_recorded_as");
    }

    @Override
    public Column column(LabRow row) {
        double bar = row.positive("bar_dia_face1_in") * INCH;
        double tie = row.number("tie_dia_in") * INCH;
        double lap = row.optional("spliced").orElse(0) > 0
                ? row.positive("splice_length_in") * INCH
                : Double.POSITIVE_INFINITY;
        return column(
                plain(
                        row.positive("fc_psi") * PSI,
                        row.positive("b_in") * INCH,
                        row.positive("h_in") * INCH,
                        row.positive("fy_psi") * PSI),
                layers(
                        row.positive("n_bars_face1") * Specimens.area(bar),
                        (int) row.number("n_middle_layers"),
                        row.number("n_bars_per_middle_layer")
                                * Specimens.area(
                                        row.optional("bar_dia_middle_in").orElse(0) * INCH),
                        row.positive("n_bars_face2") * Specimens.area(row.positive("bar_dia_face2_in") * INCH)),
                row.number("clear_cover_in") * INCH + tie + bar / 2,
                Specimens.spaced(
                        tie,
                        row.positive("fyt_psi") * PSI,
                        row.positive("tie_spacing_in") * INCH,
                        row.number("tie_legs_parallel")),
                new Column.Details(false, bar, lap, true),
                !row.word("seismic_hoops").equals("no"),
                row.positive("shear_span_in") * INCH,
                row.number("P_kip") * KIP);
    }

    @Override
    public Observed measure(LabRow row) {
        return new Observed(
                row.optional("Vmax_kip"),
                row.word("peer_drift80_status").equals("not_reached")
                        ? OptionalDouble.empty()
                        : row.optional("drift80_pct"),
                "");
    }

    @Override
    double force() {
        return KIP;
    }

    @Override
    String rig(LabRow row) {
        return row.word("peer_force_recorded_as");
    }
}
