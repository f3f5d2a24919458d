package pushover.cli.internal.write;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.Direction;
import pushover.cli.internal.lab.Samples;
import pushover.cli.internal.text.Voice;

/** What a run shows and writes of its samples. */
public final class SampleResults {
    private static final int BAND_POINTS = 60;

    private SampleResults() {}

    public static List<String> sentences(Samples samples, Voice voice) {
        double[] ap = samples.ap();
        List<String> lines = new ArrayList<>(List.of(
                voice.say(
                        "In %d samples, Ap is %.3f, %.3f and %.3f g at the 16th, 50th and 84th percentile.",
                        samples.draws().size(), ap[0], ap[1], ap[2]),
                voice.say(
                        "The house passes in %.0f%% of them, and has a ground-storey mechanism in %.0f%%.",
                        100 * samples.share(Samples.Draw::passes), 100 * samples.share(Samples.Draw::groundStorey))));
        samples.influences().stream()
                .filter(one -> one.line() > 0)
                .findFirst()
                .ifPresent(first -> lines.add(voice.say(
                        "Of what can be tested on site, %a (line %d) matters most.", first.name(), first.line())));
        if (samples.share(draw -> draw.curves().isEmpty()) > 0) {
            lines.add(voice.say(
                    "In %.1f%% it fails under gravity, which counts as Ap = 0.",
                    100 * samples.share(draw -> draw.curves().isEmpty())));
        }
        return lines;
    }

    public static List<List<String>> influences(Samples samples, Voice voice) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                voice.say("Unknown"),
                voice.say("Line"),
                voice.say("Rank correlation with Ap"),
                voice.say("Share of the spread"))));
        samples.influences()
                .forEach(one -> rows.add(List.of(
                        one.line() > 0 ? one.name() : voice.message(one.name()),
                        one.line() > 0 ? Integer.toString(one.line()) : "-",
                        voice.say("%+.2f", one.correlation()),
                        voice.say("%.0f%%", 100 * pow(one.correlation(), 2)))));
        return rows;
    }

    public static String summary(Samples samples, Voice voice) {
        Page page = new Page(voice);
        sentences(samples, voice).forEach(page::line);
        return page.table(influences(samples, voice)).text();
    }

    public static Json json(Samples samples) {
        double[] ap = samples.ap();
        return new Json()
                .put("count", samples.draws().size())
                .put("seed", samples.seed())
                .put("ap", new Json().put("p16", ap[0]).put("p50", ap[1]).put("p84", ap[2]))
                .put("passes", samples.share(Samples.Draw::passes))
                .put("groundStoreyMechanism", samples.share(Samples.Draw::groundStorey))
                .put("failsUnderGravity", samples.share(draw -> draw.curves().isEmpty()))
                .put(
                        "influences",
                        samples.influences().stream()
                                .map(one -> new Json()
                                        .put("name", one.name())
                                        .put("line", one.line())
                                        .put("correlation", one.correlation()))
                                .toList())
                .put(
                        "bands",
                        samples.directions().stream()
                                .map(way ->
                                        new Json().put("direction", way.label()).put("curve", band(samples, way)))
                                .toList());
    }

    public static void write(Samples samples, Folder folder) {
        List<Object> head = new ArrayList<>(List.of("sample", "ap", "passes", "groundStoreyMechanism"));
        samples.inputs()
                .forEach(input ->
                        head.add(input.line() > 0 ? input.name() + " (line " + input.line() + ")" : input.name()));
        List<List<Object>> rows = new ArrayList<>();
        for (Samples.Draw draw : samples.draws()) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1, draw.ap(), draw.passes(), draw.groundStorey()));
            row.addAll(draw.values());
            rows.add(row);
        }
        folder.write("samples.csv", Tables.csv(head, rows));
    }

    /** The band round one push of the house at the middle of its ranges. */
    public static Picture picture(Samples samples, Case middle, String house, Voice voice) {
        Plot plot = new Plot(
                voice.say("Roof displacement (%s)", voice.lengthUnit()),
                Plot.axis(Charts.shearLabel(middle.direction().axis(), voice)));
        List<List<Double>> band = band(samples, middle.direction());
        IntFunction<List<Curve.Point>> line = column -> Charts.shown(
                band.stream()
                        .map(point -> new Curve.Point(point.get(0), point.get(column)))
                        .toList(),
                voice);
        plot.band(line.apply(1), line.apply(3));
        plot.line(voice.say("16th and 84th percentile"), line.apply(1), Plot.COLOURS.get(0), 1, 0);
        plot.line("", line.apply(3), Plot.COLOURS.get(0), 1, 0);
        plot.line(voice.say("Median"), line.apply(2), Plot.COLOURS.get(0), 2.6f, 0);
        plot.line(
                voice.say("as described"), Charts.shown(middle.curve().points(), voice), Plot.COLOURS.get(1), 2.2f, 7);
        plot.plot
                .getDomainAxis()
                .setRange(0, voice.length(max(0.1, band.get(BAND_POINTS).get(0))));
        return new Picture(
                "band",
                voice.say(
                        "Capacity curves of the samples, pushed %s",
                        middle.direction().label()),
                house,
                plot.plot);
    }

    /** A displacement with the three percentiles of the base shear there, as far as half of the pushes go. */
    private static List<List<Double>> band(Samples samples, Direction direction) {
        List<Optional<Curve>> curves = samples.draws().stream()
                .map(draw -> Optional.ofNullable(draw.curves().get(direction)))
                .toList();
        double reach = Samples.percentiles(curves.stream()
                .mapToDouble(
                        curve -> curve.map(it -> it.at(it.end()).displacement()).orElse(0.0)))[1];
        return IntStream.rangeClosed(0, BAND_POINTS)
                .mapToObj(k -> {
                    // Closer at first, where the curves bend.
                    double at = reach * pow((double) k / BAND_POINTS, 1.5);
                    double[] shears = Samples.percentiles(curves.stream()
                            .mapToDouble(curve -> curve.map(it -> shear(it, at)).orElse(0.0)));
                    return List.of(at, shears[0], shears[1], shears[2]);
                })
                .toList();
    }

    /** Zero beyond the end. */
    private static double shear(Curve curve, double displacement) {
        for (int k = 1; k <= curve.end(); k++) {
            Curve.Point from = curve.points().get(k - 1);
            Curve.Point to = curve.points().get(k);
            if (to.displacement() >= displacement && to.displacement() > from.displacement()) {
                return curve.at(k
                                - 1
                                + max(0, displacement - from.displacement())
                                        / (to.displacement() - from.displacement()))
                        .value();
            }
        }
        return 0;
    }
}
