package pushover.cli.internal.write;

import static java.lang.Math.abs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.CurveVerdict;
import pushover.cli.internal.text.Voice;

/** What `assess` shows and writes. */
public final class CurveResults {
    private CurveResults() {}

    public static String summary(CurveVerdict verdict, List<String> assumptions, Voice voice) {
        CapacitySpectrum.Point point = verdict.performance().point();
        double demand = verdict.conversion().site().demand();
        String digits = abs(verdict.ap() - demand) < 0.001 ? "%.5f" : "%.3f";
        Page page = new Page(voice)
                .line(voice.say(
                        "%s: Ap = %s g against a demand of %s g.",
                        verdict.passes() ? voice.say("PASSES") : voice.say("FAILS"),
                        voice.say(digits, verdict.ap()),
                        voice.say(digits, demand)));
        page.line(voice.say(
                "The performance point is at %s and %s: %m.",
                voice.showLength(point.displacement()),
                voice.showForce(point.shear()),
                verdict.performance().detail()));
        return page.crossChecks(List.of(CrossChecks.of(verdict)))
                .assumptions(assumptions)
                .text();
    }

    public static void write(CurveVerdict verdict, Folder folder) {
        folder.write(
                "curve.csv",
                Tables.csv(verdict.points().stream().map(CurveResults::columns).toList()));
        folder.write("working.txt", WorkingText.of(verdict.working()));
    }

    public static String json(CurveVerdict verdict, List<String> warnings, List<String> assumptions) {
        return new Json()
                .put("format", ResultsJson.FORMAT)
                .put("ap", verdict.ap())
                .put("demand", verdict.conversion().site().demand())
                .put("passes", verdict.passes())
                .put("pf1", verdict.conversion().participation())
                .put("alpha1", verdict.conversion().massRatio())
                .put("performance", ResultsJson.performance(verdict.performance()))
                .put("crossChecks", CrossChecks.of(verdict).json())
                .put("warnings", warnings)
                .put("assumptions", assumptions)
                .put(
                        "points",
                        verdict.points().stream()
                                .map(point -> Json.of(columns(point)))
                                .toList())
                .text();
    }

    private static Map<String, Object> columns(CapacitySpectrum.Point point) {
        List<Double> values = List.of(
                point.displacement(),
                point.shear(),
                point.sd(),
                point.sa(),
                point.period(),
                point.damping(),
                point.ap());
        Map<String, Object> columns = new LinkedHashMap<>();
        List.of("displacement", "shear", "sd", "sa", "period", "damping", "ap")
                .forEach(name -> columns.put(name, values.get(columns.size())));
        return columns;
    }
}
