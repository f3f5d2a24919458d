package pushover.cli.internal.write;

import static java.lang.Math.max;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Curve;
import pushover.assessment.Outcome;
import pushover.assessment.house.Axis;
import pushover.cli.internal.text.Voice;

/** The pictures of alternatives side by side. */
public final class ComparisonCharts {
    /** More curves than this cannot be told apart. */
    private static final int MOST_CURVES = 6;

    private ComparisonCharts() {}

    public static List<Picture> of(Compared compared, Voice voice) {
        return with(compared.advised(), voice, overlay(compared.outcomes(), voice), front(compared, false, voice));
    }

    /** The overlay has the house as it stands, the advised retrofit, and a spread of the others. */
    public static List<Picture> of(Found found, Voice voice) {
        List<Outcome> all = found.compared().outcomes();
        int step = max(1, (int) Math.ceil((all.size() - 1.0) / (MOST_CURVES - 2)));
        List<Outcome> shown = IntStream.range(0, all.size())
                .filter(k -> k % step == 0
                        || all.get(k).name().equals(found.advised().name()))
                .mapToObj(all::get)
                .toList();
        return with(found.advised(), voice, overlay(shown, voice), front(found.compared(), true, voice));
    }

    /** Those of the advised alternative too. */
    private static List<Picture> with(Outcome advised, Voice voice, Picture... pictures) {
        return Stream.concat(
                        Stream.of(pictures),
                        Charts.of(advised.verdict(), ComparisonSummary.name(advised, voice), voice).stream())
                .toList();
    }

    /** Along each axis, the push with the lesser Ap. */
    private static Picture overlay(List<Outcome> outcomes, Voice voice) {
        List<Plot> panels = new ArrayList<>();
        List<Case> drawn = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Plot plot = new Plot("", Plot.axis(Charts.shearLabel(axis, voice)));
            List<Case> cases = outcomes.stream()
                    .map(outcome -> Charts.worstAlongEachAxis(outcome.verdict()).get(axis == Axis.X ? 0 : 1))
                    .toList();
            for (int k = 0; k < cases.size(); k++) {
                Color colour = k == 0 ? Color.BLACK : Plot.COLOURS.get((k - 1) % Plot.COLOURS.size());
                plot.line(
                        label(outcomes.get(k), k, voice),
                        Charts.shown(cases.get(k).curve().points(), voice),
                        colour,
                        2.2f,
                        k > Plot.COLOURS.size() ? 7 : 0);
            }
            Charts.markPerformance(plot, cases, voice);
            panels.add(plot);
            drawn.addAll(cases);
        }
        String house = outcomes.get(0).verdict().house().name();
        return new Picture(
                "compare",
                voice.say("Capacity curves of the alternatives"),
                house,
                Charts.stacked(panels, drawn, voice));
    }

    private static Picture front(Compared compared, boolean joined, Voice voice) {
        Plot plot = new Plot(
                voice.say("Cost (%s)", Picture.drawable(compared.prices().currency(), "")),
                Plot.axis(voice.say("Ground acceleration Ap (g)")));
        List<Outcome> outcomes = compared.outcomes();
        Function<Outcome, Curve.Point> place = outcome ->
                new Curve.Point(outcome.cost(), outcome.verdict().governing().ap());
        double dearest =
                max(1, outcomes.stream().mapToDouble(Outcome::cost).max().orElseThrow());
        Charts.demand(plot, compared.existing().verdict().governing().demand(), 1.06 * dearest, voice);
        if (joined) {
            List<Curve.Point> steps = new ArrayList<>();
            for (Outcome outcome : outcomes) {
                steps.add(new Curve.Point(
                        outcome.cost(),
                        steps.isEmpty()
                                ? place.apply(outcome).value()
                                : steps.get(steps.size() - 1).value()));
                steps.add(place.apply(outcome));
            }
            plot.line("", steps, Color.GRAY, 1.2f, 0);
        }
        plot.marks(
                voice.say("passes"),
                outcomes.stream()
                        .filter(outcome -> outcome.verdict().passes())
                        .map(place)
                        .toList(),
                new Ellipse2D.Double(-5, -5, 10, 10),
                Plot.COLOURS.get(0));
        plot.marks(
                voice.say("does not pass"),
                outcomes.stream()
                        .filter(outcome -> !outcome.verdict().passes())
                        .map(place)
                        .toList(),
                new Rectangle2D.Double(-4.5, -4.5, 9, 9),
                Plot.COLOURS.get(1));
        for (int k = 0; k < outcomes.size(); k++) {
            Curve.Point at = place.apply(outcomes.get(k));
            boolean crowded = !joined
                    && k > 0
                    && outcomes.stream()
                            .map(place)
                            .anyMatch(other -> other.displacement() > at.displacement()
                                    && other.displacement() < at.displacement() + 0.2 * dearest
                                    && Math.abs(other.value() / at.value() - 1) < 0.05);
            plot.label(
                    joined && k > 0 ? Integer.toString(k) : label(outcomes.get(k), k, voice),
                    at,
                    crowded || at.displacement() > 0.8 * dearest);
        }
        plot.plot.getDomainAxis().setRange(-0.02 * dearest, 1.06 * dearest);
        plot.plot.getRangeAxis().setUpperMargin(0.12);
        return new Picture(
                "cost",
                voice.say("Cost against Ap"),
                compared.prices().placeholders()
                        ? voice.say("At placeholder prices")
                        : compared.existing().verdict().house().name(),
                plot.plot);
    }

    private static String label(Outcome outcome, int place, Voice voice) {
        return Picture.drawable(ComparisonSummary.name(outcome, voice), "#" + place);
    }
}
