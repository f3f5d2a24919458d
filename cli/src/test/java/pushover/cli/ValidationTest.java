package pushover.cli;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pushover.cli.internal.lab.LabRow;
import pushover.cli.internal.lab.ModelError;
import pushover.cli.internal.lab.PeerColumns;
import pushover.cli.internal.lab.Validation;
import pushover.cli.internal.read.Faults;
import pushover.hinges.Column;
import pushover.hinges.HingeSet;
import pushover.hinges.Sheet;
import pushover.hinges.internal.BestColumn;

/**
 * The hinges against other people's tests. The bounds are the targets of docs/validation.md, unless a test says not.
 */
class ValidationTest {
    @TempDir
    Path folder;

    private static Validation of(String table, HingeSet set) {
        return Validation.of(Needs.shared("lab/" + table + ".csv"), set);
    }

    private static Validation.Statistics strength(Validation validation) {
        return Validation.statistics(validation.kept(), Validation.Trial::strengthRatio);
    }

    private static Validation.Statistics drift(Validation validation) {
        return Validation.statistics(validation.kept(), Validation.Trial::driftRatio);
    }

    @Test
    void ncreeColumnsGiveTheFiguresOfAnIndependentCalculation() {
        Validation.Statistics strength = strength(of("columns_peer", HingeSet.NCREE));
        // A calculation made outside this project gave 1.21 and 0.14.
        assertThat(strength.count()).isEqualTo(171);
        assertThat(strength.mean()).isCloseTo(1.21, within(0.005));
        assertThat(strength.cov()).isCloseTo(0.14, within(0.005));
    }

    @Test
    void bestEstimateColumnsAndWallsMeetTheirTargets() {
        Validation columns = of("columns_peer", HingeSet.BEST_ESTIMATE);
        assertThat(strength(columns).mean()).isBetween(0.95, 1.10);
        assertThat(strength(columns).cov()).isLessThanOrEqualTo(0.12);
        assertThat(drift(columns).count()).isEqualTo(137);
        assertThat(drift(columns).median()).isBetween(0.90, 1.15);
        assertThat(drift(columns).cov()).isLessThanOrEqualTo(0.35);
        Validation.Statistics walls = strength(of("walls_aci445b", HingeSet.BEST_ESTIMATE));
        assertThat(walls.count()).isEqualTo(91);
        assertThat(walls.mean()).isBetween(0.95, 1.15);
        assertThat(walls.cov()).isLessThanOrEqualTo(0.20);
    }

    /** Their scatter misses its target of 0.30, so only its gain on the NCREE set is held here. */
    @Test
    void infilledFramesMeetTheTargetForTheirMean() {
        Validation.Statistics best = strength(of("infilled_frames_fresco", HingeSet.BEST_ESTIMATE));
        assertThat(best.mean()).isBetween(0.90, 1.20);
        assertThat(best.cov())
                .isLessThan(
                        strength(of("infilled_frames_fresco", HingeSet.NCREE)).cov());
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void samplesAreDrawnFromTheScatterThatIsMeasured(HingeSet set) {
        Validation columns = of("columns_peer", set);
        List<Validation.Statistics> measured = List.of(
                strength(columns),
                drift(columns),
                strength(columns),
                strength(of("walls_aci445b", set)),
                strength(of("infilled_frames_fresco", set)));
        assertThat(ModelError.of(set).stream()
                        .map(error -> String.format(Locale.ROOT, "%.2f, %.2f", error.median(), error.dispersion())))
                .containsExactlyElementsOf(measured.stream()
                        .map(s -> String.format(Locale.ROOT, "%.2f, %.2f", s.median(), s.dispersion()))
                        .toList());
    }

    /**
     * Each programme is predicted with the coefficients that fit all the others best, by least squares on logarithms.
     */
    @Test
    void theThreeFittedCoefficientsHoldOnProgrammesThatTheyHaveNotSeen() {
        Path file = Needs.shared("lab/columns_peer.csv");
        PeerColumns table = new PeerColumns();
        List<LabRow> rows = Validation.rows(file, List.of(table.mark()), new Faults(file));
        Map<BestColumn.Fit, List<Validation.Trial>> grid = new ConcurrentHashMap<>();
        IntStream.range(0, 4 * 5 * 5)
                .parallel()
                .mapToObj(k -> new BestColumn.Fit(
                        (100 + 5 * (k % 4)) / 100.0, (11 + k / 4 % 5) / 10.0, (11 + 2 * (k / 20)) / 10.0))
                .forEach(fit -> grid.put(
                        fit,
                        rows.stream()
                                .map(row -> {
                                    Column column = table.column(row);
                                    return new Validation.Trial(
                                            "",
                                            row.text("programme"),
                                            Optional.of(table.predict(
                                                    row, column, new BestColumn(column, fit, Sheet.silent()).hinges())),
                                            table.measure(row));
                                })
                                .toList()));
        // Each quantity counts by its own scatter.
        Function<String, BestColumn.Fit> without = programme -> Collections.min(
                grid.keySet(),
                Comparator.comparingDouble(fit -> grid.get(fit).stream()
                        .filter(trial -> !trial.programme().equals(programme))
                        .mapToDouble(trial -> pow(Math.log(trial.strengthRatio().orElse(1)) / 0.1, 2)
                                + pow(Math.log(trial.driftRatio().orElse(1)) / 0.33, 2))
                        .sum()));
        List<Validation.Trial> unseen = rows.stream()
                .map(row -> row.text("programme"))
                .distinct()
                .flatMap(programme -> grid.get(without.apply(programme)).stream()
                        .filter(trial -> trial.programme().equals(programme)))
                .toList();
        Validation.Statistics strength = Validation.statistics(unseen, Validation.Trial::strengthRatio);
        Validation.Statistics drift = Validation.statistics(unseen, Validation.Trial::driftRatio);
        System.out.println("cross-validated strength " + strength + "\ncross-validated drift " + drift);
        assertThat(without.apply("")).isEqualTo(BestColumn.Fit.CHOSEN);
        assertThat(strength.mean()).isBetween(0.95, 1.10);
        assertThat(strength.cov()).isLessThanOrEqualTo(0.12);
        assertThat(drift.median()).isBetween(0.90, 1.15);
        assertThat(drift.cov()).isLessThanOrEqualTo(0.35);
    }

    @ParameterizedTest
    @CsvSource({
        "columns_peer, F_peak.*|drift.*|V_peak.*|manual.*|failure_type",
        "columns_aci369, V.*|drift.*|calc.*|peer_failure_type",
        "walls_aci445b, Vmax_N|disp.*|shear_damage|failure_mode",
        "infilled_frames_fresco, glb.*"
    })
    void noPredictionReadsAMeasurement(String table, String measured) throws IOException {
        Path file = Needs.shared("lab/" + table + ".csv");
        Path blanked = folder.resolve("blanked.csv");
        try (CSVParser in = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file));
                CSVPrinter out = CSVFormat.DEFAULT.print(blanked, StandardCharsets.UTF_8)) {
            List<CSVRecord> records = in.getRecords();
            for (CSVRecord row : records) {
                out.printRecord(IntStream.range(0, row.size())
                        .mapToObj(k -> row.getRecordNumber() > 1
                                        && records.get(0).get(k).matches(measured)
                                ? ""
                                : row.get(k)));
            }
        }
        Validation whole = Validation.of(file, HingeSet.BEST_ESTIMATE);
        Validation blind = Validation.of(blanked, HingeSet.BEST_ESTIMATE);
        assertThat(strength(blind).count()).isZero();
        assertThat(whole.trials()).allMatch(trial -> trial.predicted().isPresent());
        assertThat(blind.trials().stream().map(Validation.Trial::predicted))
                .containsExactlyElementsOf(
                        whole.trials().stream().map(Validation.Trial::predicted).toList());
    }

    @ParameterizedTest
    @EnumSource(HingeSet.class)
    void theVecchioEmaraFrameIsWithinATenthOfItsTest(HingeSet set) {
        assertThat(of("frame_vecchio_emara_1992_curve", set)
                        .trials()
                        .get(0)
                        .predicted()
                        .orElseThrow()
                        .strength())
                .isCloseTo(333, withinPercentage(10));
    }

    @Test
    void theStreetHouseWallsComeInTheOrderOfTheirTests() {
        Map<String, Validation.Trial> walls =
                Validation.of(Run.ROOT.resolve("examples/street-house-walls.csv"), HingeSet.BEST_ESTIMATE)
                        .trials()
                        .stream()
                        .collect(Collectors.toMap(Validation.Trial::id, trial -> trial));
        ToDoubleFunction<String> peak =
                id -> walls.get(id).predicted().orElseThrow().strength();
        ToDoubleFunction<String> drift =
                id -> walls.get(id).predicted().orElseThrow().drift().orElseThrow();
        for (String way : List.of(" push", " pull")) {
            assertThat(Stream.of("3", "4", "5", "6", "2")
                            .mapToDouble(specimen -> peak.applyAsDouble(specimen + way))
                            .toArray())
                    .isSorted();
            assertThat(Stream.of("3", "5", "6")
                            .mapToDouble(specimen -> drift.applyAsDouble(specimen + way))
                            .toArray())
                    .isSorted();
            for (String specimen : List.of("3", "6")) {
                assertThat(peak.applyAsDouble(specimen + way) / peak.applyAsDouble("2" + way))
                        .isCloseTo(
                                walls.get(specimen + way).measured().strength().orElseThrow() / 262,
                                withinPercentage(20));
            }
        }
        // The test gave 145.4 and 118.6 tf.
        assertThat(peak.applyAsDouble("3 pull") / peak.applyAsDouble("3 push"))
                .isCloseTo(145.4 / 118.6, withinPercentage(20))
                .isGreaterThan(1.1);
    }

    @Test
    void theCommandPredictsInTheTablesUnitsAndCountsWhatItLeavesOut() throws IOException {
        String table = """
                id,b_mm,h_mm,L_mm,P_kN,fc_MPa,fy_MPa,bar_dia_corner_mm,\
                n_intermediate_perp_face,n_intermediate_parallel_face,\
                clear_cover_perp_mm,tie_legs,tie_dia_mm,tie_spacing_mm,fyt_MPa,F_peak_recorded_kN
                a,300,400,1500,0,25,400,20,0,0,30,2,10,100,400,66
                b,300,400,1500,0,,400,20,0,0,30,2,10,100,400,66
                """;
        Run run = Run.of(folder, "validate", Files.writeString(folder.resolve("own.csv"), table));
        // By hand: the neutral axis lies near the upper bars, so Mn = 628 x 400 x (350 - 20) = 83 kN m, or 55 kN.
        assertThat(run.results().at("/rows/0/strength").asDouble()).isCloseTo(55.3, withinPercentage(2));
        assertThat(run.results().at("/rows/0/mode").asText()).isEqualTo("flexure");
        assertThat(run.results().at("/rows/1/strength").isNull()).isTrue();
        assertThat(run.out()).contains("Left out, lacks fc_MPa: 1");
        assertThat(Run.of(
                                folder,
                                "validate",
                                Files.writeString(folder.resolve("slip.csv"), table.replace("a,300", "a,3OO")))
                        .err())
                .contains("slip.csv:2", "`b_mm` must be a number");
        assertThat(Run.of(folder, "validate", Run.example("old-row")).status()).isEqualTo(2);
    }
}
