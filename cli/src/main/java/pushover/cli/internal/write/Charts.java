package pushover.cli.internal.write;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.CurveVerdict;
import pushover.assessment.Direction;
import pushover.assessment.HingeEvent;
import pushover.assessment.StoreyResult;
import pushover.assessment.Verdict;
import pushover.assessment.house.Axis;
import pushover.assessment.house.House;
import pushover.cli.internal.text.Voice;

/** The pictures of one house. */
public final class Charts {
    private static final Color HIGHLIGHT = new Color(0xF0E442);

    private Charts() {}

    /** {@code retrofit} is the name of the alternative that they show, or empty. */
    public static List<Picture> of(Verdict verdict, String retrofit, Voice voice) {
        String house =
                retrofit.isEmpty() ? verdict.house().name() : verdict.house().name() + " / " + retrofit;
        Stream<Picture> spectra = worstAlongEachAxis(verdict).stream()
                .map(result -> new Picture(
                        "spectrum-" + result.direction().axis().label(),
                        voice.say(
                                "Capacity spectrum against the demand, pushed %s",
                                result.direction().label()),
                        house,
                        spectrum(
                                result.conversion(),
                                result.spectrum(),
                                result.performance().point(),
                                voice)));
        return Stream.concat(
                        spectra,
                        Stream.of(
                                new Picture("capacity", voice.say("Capacity curves"), house, capacity(verdict, voice)),
                                new Picture("ap", voice.say("Ap against displacement"), house, ap(verdict, voice)),
                                new Picture(
                                        "drift",
                                        voice.say("Storey drift at the performance point"),
                                        house,
                                        byStorey(
                                                verdict,
                                                voice.say("Drift at the column that drifts most (%%)"),
                                                voice,
                                                (result, s) -> 100
                                                        * result.storeys()
                                                                .get(s)
                                                                .largestDrift())),
                                new Picture(
                                        "shear",
                                        voice.say("Storey shear at the performance point"),
                                        house,
                                        byStorey(
                                                verdict,
                                                voice.say("Storey shear (%s)", voice.forceUnit()),
                                                voice,
                                                (result, s) -> voice.force(result.performance()
                                                                .point()
                                                                .shear())
                                                        * result.storeys().stream()
                                                                .skip(s)
                                                                .mapToDouble(StoreyResult::loadShare)
                                                                .sum()))))
                .toList();
    }

    public static Picture of(CurveVerdict verdict, String name, Voice voice) {
        return new Picture(
                "spectrum",
                voice.say("Capacity spectrum against the demand"),
                name,
                spectrum(
                        verdict.conversion(),
                        verdict.points(),
                        verdict.performance().point(),
                        voice));
    }

    /** Along each axis that was pushed, the push with the lesser Ap; of equals, the positive. */
    public static List<Case> worstAlongEachAxis(Verdict verdict) {
        return Arrays.stream(Axis.values())
                .flatMap(axis -> verdict.cases().stream()
                        .filter(result -> result.direction().axis() == axis)
                        .reduce((one, other) -> other.ap() < one.ap() * (1 - 1e-9) ? other : one)
                        .stream())
                .toList();
    }

    /** The house passes if its performance point lies outside the demand at that point's damping. */
    private static XYPlot spectrum(
            CapacitySpectrum conversion, List<CapacitySpectrum.Point> points, CapacitySpectrum.Point end, Voice voice) {
        double asked = conversion.site().demand();
        Plot plot = new Plot(
                voice.say("Spectral displacement Sd (%s)", voice.lengthUnit()),
                Plot.axis(voice.say("Spectral acceleration Sa (g)")));
        BiFunction<Double, Double, List<Curve.Point>> demand = (ground, damping) -> IntStream.rangeClosed(0, 150)
                .mapToObj(k -> {
                    double period = k * k * max(3, 2 * end.period()) / (150 * 150);
                    double sa = ground * conversion.amplification(period, damping);
                    return new Curve.Point(
                            voice.length(sa * CapacitySpectrum.GRAVITY * pow(period / (2 * Math.PI), 2)), sa);
                })
                .toList();
        plot.line(voice.say("demand %.3f g, 5%% damping", asked), demand.apply(asked, 0.05), Color.GRAY, 1.4f, 3);
        plot.line(
                voice.say("demand at %.1f%% damping", 100 * end.damping()),
                demand.apply(asked, end.damping()),
                Plot.COLOURS.get(1),
                2.2f,
                0);
        plot.line(
                voice.say("the same, scaled to Ap = %.3f g", end.ap()),
                demand.apply(end.ap(), end.damping()),
                Plot.COLOURS.get(2),
                1.6f,
                7);
        plot.line(
                voice.say("capacity"),
                points.stream()
                        .map(p -> new Curve.Point(voice.length(p.sd()), p.sa()))
                        .toList(),
                Plot.COLOURS.get(0),
                2.6f,
                0);
        markPerformance(plot, voice, List.of(new Curve.Point(voice.length(end.sd()), end.sa())));
        plot.plot
                .getDomainAxis()
                .setRange(0, voice.length(max(0.1, 1.8 * end.sd() * max(1, min(2, asked / max(1e-3, end.ap()))))));
        return plot.plot;
    }

    /** One panel for each axis, because party walls make the two differ tenfold. */
    private static XYPlot capacity(Verdict verdict, Voice voice) {
        List<Plot> panels = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            List<Case> cases = verdict.cases().stream()
                    .filter(result -> result.direction().axis() == axis)
                    .toList();
            if (cases.isEmpty()) {
                continue;
            }
            Plot plot = new Plot("", Plot.axis(shearLabel(axis, voice)));
            cases.forEach(result -> line(plot, result, shown(result.curve().points(), voice)));
            plot.marks(
                    voice.say("first yield"),
                    first(cases, HingeEvent.Kind.YIELDS, voice),
                    new Ellipse2D.Double(-4, -4, 8, 8),
                    Color.WHITE);
            plot.marks(
                    voice.say("first loss of strength"),
                    first(cases, HingeEvent.Kind.LOSES_STRENGTH, voice),
                    ShapeUtils.createDownTriangle(5),
                    Color.WHITE);
            plot.marks(
                    voice.say("first axial failure"),
                    first(cases, HingeEvent.Kind.AXIAL_FAILURE, voice),
                    new Rectangle2D.Double(-4, -4, 8, 8),
                    Color.BLACK);
            markPerformance(plot, cases, voice);
            panels.add(plot);
        }
        return stacked(panels, verdict.cases(), voice);
    }

    /** Panels of capacity curves over one axis of displacement, with one legend. */
    static XYPlot stacked(List<Plot> plots, List<Case> cases, Voice voice) {
        CombinedDomainXYPlot panels = new CombinedDomainXYPlot(Plot.axis(roofLabel(voice)));
        panels.setGap(16);
        plots.forEach(plot -> panels.add(plot.plot));
        // Long after the performance point a curve says little, and would squeeze the part that matters.
        double reach = cases.stream()
                .mapToDouble(result -> min(
                        result.curve().at(result.curve().end()).displacement(),
                        2.5
                                * max(
                                        result.performance().point().displacement(),
                                        result.curve().at(result.curve().peak()).displacement())))
                .max()
                .orElseThrow();
        panels.getDomainAxis().setRange(0, reach > 0 ? 1.04 * voice.length(reach) : 1);
        panels.setFixedLegendItems(Plot.legend(plots));
        return panels;
    }

    /** Only as far as the performance point: an Ap beyond it is not one that the house withstands. */
    private static XYPlot ap(Verdict verdict, Voice voice) {
        Plot plot = new Plot(roofLabel(voice), Plot.axis(voice.say("Ground acceleration Ap (g)")));
        List<Curve.Point> ends = new ArrayList<>();
        for (Case result : verdict.cases()) {
            List<Curve.Point> points = toPerformance(result).stream()
                    .map(p -> new Curve.Point(voice.length(p.displacement()), p.ap()))
                    .toList();
            ends.add(points.get(points.size() - 1));
            line(plot, result, points);
        }
        demand(
                plot,
                verdict.governing().demand(),
                1.05
                        * ends.stream()
                                .mapToDouble(Curve.Point::displacement)
                                .max()
                                .orElseThrow(),
                voice);
        markPerformance(plot, voice, ends);
        return plot.plot;
    }

    private static XYPlot byStorey(
            Verdict verdict, String label, Voice voice, ToDoubleBiFunction<Case, Integer> value) {
        List<House.Storey> storeys = verdict.house().storeys();
        SymbolAxis names = new SymbolAxis(
                voice.say("Storey"),
                IntStream.range(0, storeys.size())
                        .mapToObj(s -> Picture.drawable(storeys.get(s).name(), Integer.toString(s + 1)))
                        .toArray(String[]::new));
        names.setGridBandsVisible(false);
        names.setLabelFont(Plot.axis("").getLabelFont());
        names.setTickLabelFont(Plot.axis("").getTickLabelFont());
        names.setRange(-0.5, storeys.size() - 0.5);
        Plot plot = new Plot(label, names);
        for (Case result : verdict.cases()) {
            List<Curve.Point> steps = new ArrayList<>();
            for (int s = 0; s < storeys.size(); s++) {
                steps.add(new Curve.Point(value.applyAsDouble(result, s), s - 0.5));
                steps.add(new Curve.Point(value.applyAsDouble(result, s), s + 0.5));
            }
            line(plot, result, steps);
        }
        return plot.plot;
    }

    private static List<CapacitySpectrum.Point> toPerformance(Case result) {
        CapacitySpectrum.Point end = result.performance().point();
        return Stream.concat(
                        result.spectrum().stream()
                                .takeWhile(p -> p.displacement() < end.displacement()
                                        || (p.displacement() == end.displacement() && p.shear() > end.shear())),
                        Stream.of(end))
                .toList();
    }

    static void demand(Plot plot, double demand, double reach, Voice voice) {
        plot.line(
                voice.say("demand %.3f g", demand),
                List.of(new Curve.Point(0, demand), new Curve.Point(reach, demand)),
                Color.BLACK,
                1.2f,
                3);
    }

    static void markPerformance(Plot plot, List<Case> cases, Voice voice) {
        markPerformance(
                plot,
                voice,
                shown(
                        cases.stream()
                                .map(result -> result.performance().point())
                                .map(p -> new Curve.Point(p.displacement(), p.shear()))
                                .toList(),
                        voice));
    }

    private static void markPerformance(Plot plot, Voice voice, List<Curve.Point> points) {
        plot.marks(voice.say("performance point"), points, ShapeUtils.createDiamond(6.5f), HIGHLIGHT);
    }

    /** Points of base shear against displacement, in the reader's units. */
    static List<Curve.Point> shown(List<Curve.Point> points, Voice voice) {
        return points.stream()
                .map(point -> new Curve.Point(voice.length(point.displacement()), voice.force(point.value())))
                .toList();
    }

    static String shearLabel(Axis axis, Voice voice) {
        return voice.say("Base shear along %s (%s)", axis.label(), voice.forceUnit());
    }

    private static String roofLabel(Voice voice) {
        return voice.say("Roof displacement (%s)", voice.lengthUnit());
    }

    /** Negative pushes are dashed, so that the curves of a symmetric house both show. */
    private static void line(Plot plot, Case result, List<Curve.Point> points) {
        plot.line(
                result.direction().label(),
                points,
                Plot.COLOURS.get(List.of(Direction.values()).indexOf(result.direction())),
                2.2f,
                result.direction().sense() > 0 ? 0 : 7);
    }

    private static List<Curve.Point> first(List<Case> cases, HingeEvent.Kind kind, Voice voice) {
        return shown(
                cases.stream()
                        .flatMap(result -> result.events().stream()
                                .filter(event -> event.kind() == kind)
                                .limit(1))
                        .map(event -> new Curve.Point(event.displacement(), event.shear()))
                        .toList(),
                voice);
    }
}
