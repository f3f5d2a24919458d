package pushover.cli.internal.lab;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import pushover.assessment.Curve;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.read.TableFile;
import pushover.hinges.HingeSet;
import pushover.solver.FrameException;

/**
 * A laboratory table beside what one set of hinges predicts for it.
 *
 * @param unit of its forces
 * @param across what the overlays' displacements are in
 * @param overlays for a table of whole structures; otherwise empty
 */
public record Validation(HingeSet set, String unit, List<Trial> trials, String across, List<Overlay> overlays) {
    /** One specimen. One that cannot be predicted is left out, for what it lacks. */
    public record Trial(
            String id, String programme, Optional<Specimens.Prediction> predicted, Specimens.Observed measured) {
        /** Measured over predicted. */
        public OptionalDouble strengthRatio() {
            return ratio(
                    measured.strength(),
                    predicted.stream()
                            .mapToDouble(Specimens.Prediction::strength)
                            .findFirst());
        }

        public OptionalDouble driftRatio() {
            return ratio(
                    measured.drift(), predicted.map(Specimens.Prediction::drift).orElse(OptionalDouble.empty()));
        }

        private static OptionalDouble ratio(OptionalDouble test, OptionalDouble model) {
            return test.orElse(0) > 0 && model.orElse(0) > 0
                    ? OptionalDouble.of(test.getAsDouble() / model.getAsDouble())
                    : OptionalDouble.empty();
        }
    }

    /** Two curves in the table's units; {@code height} is the displacement of a drift of 100%. */
    public record Overlay(String name, Optional<Curve> measured, Curve predicted, double height) {
        private Trial trial() {
            return new Trial(
                    name,
                    "",
                    Optional.of(new Specimens.Prediction(Rig.peak(predicted), Rig.drift(predicted, height), "")),
                    new Specimens.Observed(
                            measured.stream().mapToDouble(Rig::peak).findFirst(),
                            measured.map(curve -> Rig.drift(curve, height)).orElse(OptionalDouble.empty()),
                            measured.isPresent() ? "" : "no test result"));
        }
    }

    /**
     * Of measured over predicted.
     *
     * @param dispersion the standard deviation of its logarithm
     */
    public record Statistics(int count, double mean, double median, double cov, double dispersion) {
        public static Statistics of(double[] ratios) {
            DescriptiveStatistics all = new DescriptiveStatistics(ratios);
            return new Statistics(
                    ratios.length,
                    all.getMean(),
                    all.getPercentile(50),
                    all.getStandardDeviation() / all.getMean(),
                    new DescriptiveStatistics(
                                    Arrays.stream(ratios).map(Math::log).toArray())
                            .getStandardDeviation());
        }
    }

    public static Validation of(Path file, HingeSet set) {
        Faults faults = new Faults(file);
        List<Specimens> kinds = List.of(new PeerColumns(), new AciColumns(), new WallTests(), new InfilledFrames());
        List<LabRow> rows = rows(
                file,
                Stream.concat(kinds.stream().map(Specimens::mark), Stream.of("roof_disp_mm", "load_tf"))
                        .toList(),
                faults);
        for (Specimens kind : kinds) {
            if (rows.get(0).has(kind.mark())) {
                return new Validation(
                        set,
                        kind.unit(),
                        rows.parallelStream().map(row -> trial(kind, row, set)).toList(),
                        "",
                        List.of());
            }
        }
        try {
            boolean frame = rows.get(0).has("roof_disp_mm");
            List<Overlay> overlays =
                    frame ? List.of(Structures.vecchioEmara(rows, set)) : Structures.streetHouseWalls(rows, set);
            return new Validation(
                    set,
                    frame ? "kN" : "tf",
                    overlays.stream().map(Overlay::trial).toList(),
                    frame ? "mm" : "%",
                    overlays);
        } catch (LabRow.Lacking e) {
            throw faults.fatal(0, "a row " + e.getMessage(), "Correct it, or take it out");
        }
    }

    /** Those below the first row that names one of these columns. */
    public static List<LabRow> rows(Path file, List<String> marks, Faults faults) {
        TableFile table = TableFile.read(file, faults);
        TableFile.Row head = table.rows().stream()
                .filter(row -> row.cells().stream().map(Quantity::plain).anyMatch(marks::contains))
                .findFirst()
                .orElseThrow(() -> faults.fatal(
                        1, "its headings are those of no laboratory table that we know", "See docs/validation.md"));
        Map<String, Integer> columns = table.columns(head);
        List<LabRow> rows = table.rows().stream()
                .filter(row -> row.line() > head.line())
                .map(row -> new LabRow(table, row, columns, faults))
                .toList();
        if (rows.isEmpty()) {
            throw faults.fatal(head.line(), "the table has no rows", "Check that it is the right file");
        }
        return rows;
    }

    /** The trials that count. */
    public List<Trial> kept() {
        return trials.stream()
                .filter(trial -> trial.measured().leftOut().isEmpty())
                .toList();
    }

    /** How many trials each rule left out. */
    public Map<String, Long> leftOut() {
        return trials.stream()
                .map(trial -> trial.measured().leftOut())
                .filter(rule -> !rule.isEmpty())
                .collect(Collectors.groupingBy(rule -> rule, TreeMap::new, Collectors.counting()));
    }

    public static Statistics statistics(List<Trial> some, Function<Trial, OptionalDouble> ratio) {
        return Statistics.of(some.stream()
                .flatMapToDouble(trial -> ratio.apply(trial).stream())
                .toArray());
    }

    private static Trial trial(Specimens kind, LabRow row, HingeSet set) {
        String why;
        try {
            return new Trial(
                    row.id(),
                    row.text("programme"),
                    Optional.of(kind.predict(row.only(kind.inputs()), set)),
                    kind.measure(row));
        } catch (LabRow.Lacking e) {
            why = String.valueOf(e.getMessage());
        } catch (IllegalArgumentException | FrameException e) {
            why = "cannot be modelled: " + e.getMessage();
        }
        return new Trial(
                row.id(),
                row.text("programme"),
                Optional.empty(),
                new Specimens.Observed(OptionalDouble.empty(), OptionalDouble.empty(), why));
    }
}
