package pushover.cli.internal.write;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import pushover.assessment.Curve;
import pushover.cli.internal.lab.Specimens;
import pushover.cli.internal.lab.Validation;
import pushover.cli.internal.text.Voice;

/** What `validate` shows and writes. */
public final class ValidationResults {

    private ValidationResults() {}

    public static String summary(Validation validation, Voice voice) {
        Page page = new Page(voice)
                .line(voice.say(
                        "Measured over predicted, with the %s hinges:",
                        validation.set().label()));
        List<List<String>> rows = new ArrayList<>();
        if (validation.overlays().isEmpty()) {
            rows.add(List.of("", voice.say("Rows"), voice.say("Mean"), voice.say("Median"), "CoV"));
            groups(validation).forEach((name, trials) -> {
                rows.addAll(row(
                        voice.say("%m, strength", name),
                        Validation.statistics(trials, Validation.Trial::strengthRatio),
                        voice));
                rows.addAll(row(
                        voice.say("%m, drift", name),
                        Validation.statistics(trials, Validation.Trial::driftRatio),
                        voice));
            });
        } else {
            rows.add(List.of(
                    voice.say("Specimen"),
                    voice.say("Test %s", validation.unit()),
                    voice.say("Model %s", validation.unit()),
                    voice.say("Ratio"),
                    voice.say("Test drift %%"),
                    voice.say("Model drift %%")));
            validation
                    .trials()
                    .forEach(trial -> rows.add(List.of(
                            trial.id(),
                            shown(trial.measured().strength()),
                            voice.say("%.2f", trial.predicted().orElseThrow().strength()),
                            shown(trial.strengthRatio()),
                            shown(trial.measured().drift()),
                            shown(trial.predicted().orElseThrow().drift()))));
        }
        page.table(rows).line("");
        validation.leftOut().forEach((rule, count) -> page.line(voice.say("Left out, %m: %d", rule, count)));
        return page.text();
    }

    public static String json(Validation validation) {
        Json programmes = new Json();
        validation.kept().stream()
                .collect(Collectors.groupingBy(Validation.Trial::programme, TreeMap::new, Collectors.toList()))
                .forEach((name, trials) -> programmes.put(name, statistics(trials)));
        Json leftOut = new Json();
        validation.leftOut().forEach(leftOut::put);
        return new Json()
                .put("format", ResultsJson.FORMAT)
                .put("hinges", validation.set().label())
                .put("unit", validation.unit())
                .put("statistics", statistics(validation.kept()))
                .put("programmes", programmes)
                .put("leftOut", leftOut)
                .put(
                        "rows",
                        validation.trials().stream()
                                .map(trial -> Json.of(predicted(trial)))
                                .toList())
                .text();
    }

    public static void write(Validation validation, Folder folder) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Validation.Trial trial : validation.trials()) {
            Map<String, Object> row = predicted(trial);
            row.put("measuredStrength", trial.measured().strength());
            row.put("measuredDrift", trial.measured().drift());
            row.put("programme", trial.programme());
            row.put("leftOut", trial.measured().leftOut());
            rows.add(row);
        }
        folder.write("validation.csv", Tables.csv(rows));
    }

    public static List<Picture> pictures(Validation validation, String table, Voice voice) {
        String subtitle = table + ", " + validation.set().label();
        if (!validation.overlays().isEmpty()) {
            return validation.overlays().stream()
                    .collect(Collectors.groupingBy(
                            one -> one.name().split(" ", -1)[0], LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(specimen -> new Picture(
                            "specimen-" + specimen.getKey().toLowerCase(Locale.ROOT),
                            voice.say("Specimen %s against its test", specimen.getKey()),
                            subtitle,
                            overlaid(specimen.getValue(), validation, voice)))
                    .toList();
        }
        List<Picture> pictures = new ArrayList<>();
        scatter(
                        validation.kept(),
                        validation.unit(),
                        trial -> trial.measured().strength(),
                        Validation.Trial::strengthRatio,
                        voice)
                .ifPresent(plot -> pictures.add(
                        new Picture("strength", voice.say("Strength, measured against predicted"), subtitle, plot)));
        scatter(validation.kept(), "%", trial -> trial.measured().drift(), Validation.Trial::driftRatio, voice)
                .ifPresent(plot -> pictures.add(new Picture(
                        "drift", voice.say("Drift at 20%% loss, measured against predicted"), subtitle, plot)));
        return pictures;
    }

    /** All that count, then those of each predicted mode. */
    private static Map<String, List<Validation.Trial>> groups(Validation validation) {
        Map<String, List<Validation.Trial>> groups = new LinkedHashMap<>(Map.of("all", validation.kept()));
        groups.putAll(byMode(validation.kept()));
        return groups;
    }

    private static Map<String, List<Validation.Trial>> byMode(List<Validation.Trial> trials) {
        return trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> trial.predicted().orElseThrow().mode(), TreeMap::new, Collectors.toList()));
    }

    private static List<List<String>> row(String name, Validation.Statistics s, Voice voice) {
        return s.count() == 0
                ? List.of()
                : List.of(List.of(
                        name,
                        Integer.toString(s.count()),
                        voice.say("%.3f", s.mean()),
                        voice.say("%.3f", s.median()),
                        voice.say("%.3f", s.cov())));
    }

    private static String shown(OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, "%.2f", value.getAsDouble()) : "-";
    }

    private static Map<String, Object> predicted(Validation.Trial trial) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("id", trial.id());
        row.put("strength", trial.predicted().map(Specimens.Prediction::strength));
        row.put("drift", trial.predicted().map(Specimens.Prediction::drift).orElse(OptionalDouble.empty()));
        row.put("mode", trial.predicted().map(Specimens.Prediction::mode));
        return row;
    }

    private static Json statistics(List<Validation.Trial> trials) {
        Function<Validation.Statistics, Json> json = s -> new Json()
                .put("count", s.count())
                .put("mean", s.mean())
                .put("median", s.median())
                .put("cov", s.cov())
                .put("dispersion", s.dispersion());
        return new Json()
                .put("strength", json.apply(Validation.statistics(trials, Validation.Trial::strengthRatio)))
                .put("drift", json.apply(Validation.statistics(trials, Validation.Trial::driftRatio)));
    }

    /** Points below the line are those that the model overrates. */
    private static Optional<XYPlot> scatter(
            List<Validation.Trial> trials,
            String unit,
            Function<Validation.Trial, OptionalDouble> measured,
            Function<Validation.Trial, OptionalDouble> ratio,
            Voice voice) {
        Plot plot = new Plot("", Plot.logAxis(voice.say("Measured (%s)", unit)));
        plot.plot.setDomainAxis(Plot.logAxis(voice.say("Predicted (%s)", unit)));
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        List<Shape> shapes = List.of(
                new Ellipse2D.Double(-4, -4, 8, 8),
                ShapeUtils.createDiamond(5),
                ShapeUtils.createUpTriangle(4.5f),
                new Rectangle2D.Double(-4, -4, 8, 8));
        int series = 0;
        for (Map.Entry<String, List<Validation.Trial>> mode : byMode(trials).entrySet()) {
            List<Curve.Point> points = mode.getValue().stream()
                    .filter(trial -> ratio.apply(trial).isPresent())
                    .map(trial -> new Curve.Point(
                            measured.apply(trial).orElseThrow()
                                    / ratio.apply(trial).orElseThrow(),
                            measured.apply(trial).orElseThrow()))
                    .toList();
            points.forEach(point ->
                    DoubleStream.of(point.displacement(), point.value()).forEach(span));
            plot.marks(
                    voice.message(mode.getKey()),
                    points,
                    shapes.get(series % shapes.size()),
                    Plot.COLOURS.get(series++));
        }
        if (span.getCount() == 0) {
            return Optional.empty();
        }
        Range range = new Range(0.8 * span.getMin(), 1.25 * span.getMax());
        for (double factor : List.of(1.0, 0.8, 1.25)) {
            plot.line(
                    factor == 1 ? voice.say("equal") : factor < 1 ? "×0.8, ×1.25" : "",
                    DoubleStream.of(range.getLowerBound(), range.getUpperBound())
                            .mapToObj(x -> new Curve.Point(x, factor * x))
                            .toList(),
                    Color.DARK_GRAY,
                    1.2f,
                    factor == 1 ? 0 : 5);
        }
        plot.plot.getDomainAxis().setRange(range);
        plot.plot.getRangeAxis().setRange(range);
        return Optional.of(plot.plot);
    }

    private static XYPlot overlaid(List<Validation.Overlay> overlays, Validation validation, Voice voice) {
        Plot plot = new Plot(
                validation.across().equals("%")
                        ? voice.say("Drift (%%)")
                        : voice.say("Roof displacement (%s)", validation.across()),
                Plot.axis(voice.say("Base shear (%s)", validation.unit())));
        for (Validation.Overlay one : overlays) {
            Color colour = Plot.COLOURS.get(overlays.indexOf(one));
            String way = voice.message(one.name().replaceFirst("^\\S+ ?", ""));
            plot.line(voice.say("model %s", way), one.predicted().points(), colour, 2.4f, 0);
            one.measured()
                    .ifPresent(curve -> plot.marks(
                            voice.say("test %s", way), curve.points(), new Ellipse2D.Double(-3.5, -3.5, 7, 7), colour));
        }
        plot.plot
                .getDomainAxis()
                .setRange(
                        0,
                        validation.across().equals("%")
                                ? 5.2
                                : 1.1
                                                * overlays.get(0).measured().orElseThrow().points().stream()
                                                        .mapToDouble(Curve.Point::displacement)
                                                        .max()
                                                        .orElse(0)
                                        + 1);
        return plot.plot;
    }
}
