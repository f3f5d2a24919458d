package pushover.cli.internal.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.Evaluation;
import pushover.assessment.FloorMass;
import pushover.assessment.HingeEvent;
import pushover.assessment.Outcome;
import pushover.assessment.Verdict;
import pushover.assessment.house.House;
import pushover.assessment.house.Modelling;
import pushover.cli.internal.lab.Samples;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.text.Resources;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Compared;
import pushover.cli.internal.write.ComparisonSummary;
import pushover.cli.internal.write.Found;
import pushover.cli.internal.write.Json;
import pushover.cli.internal.write.Summary;

/**
 * Everything in report.html but its charts.
 *
 * @param subjects the house as it stands first
 * @param featured the one whose model, pushes and hinges are shown in full
 */
public record Report(
        Voice voice,
        String version,
        Origin origin,
        List<Subject> subjects,
        Subject featured,
        Evaluation evaluation,
        Optional<Alternatives> alternatives,
        Optional<Samples> samples) {
    /** What only a comparison has; {@code headline} is its verdict. */
    public record Alternatives(List<String> headline, ComparisonSummary summary) {}

    /** What the template gets; {@code charts} holds SVG by the picture's name. */
    public record Parts(Report report, Map<String, String> charts, String style, String script, String data) {
        /** Nothing may be fetched, and no script but ours may run. */
        public String policy() {
            String hash = Base64.getEncoder().encodeToString(Source.sha256(script.getBytes(StandardCharsets.UTF_8)));
            return "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + hash + "'";
        }
    }

    /** Of one house; {@code retrofit} is empty if it is as it stands. */
    public static Report ofRun(
            Voice voice,
            String version,
            Origin origin,
            String retrofit,
            Evaluation evaluation,
            Verdict verdict,
            Optional<Samples> samples) {
        Subject subject = new Subject(
                retrofit,
                verdict,
                evaluation.bill(),
                List.of(),
                "",
                origin.solids().apply(verdict.house()),
                voice);
        return new Report(voice, version, origin, List.of(subject), subject, evaluation, Optional.empty(), samples);
    }

    /** Of a search if {@code found} is present, and otherwise of a comparison. */
    public static Report ofComparison(
            Voice voice, String version, Origin origin, Compared compared, Optional<Found> found) {
        ComparisonSummary summary = new ComparisonSummary(compared, voice);
        List<Subject> subjects = compared.outcomes().stream()
                .map(outcome -> new Subject(
                        ComparisonSummary.name(outcome, voice),
                        outcome.verdict(),
                        outcome.bill(),
                        ComparisonSummary.concerns(outcome, voice),
                        found.map(front -> front.yaml(outcome)).orElse(""),
                        origin.solids().apply(outcome.verdict().house()),
                        voice))
                .toList();
        Outcome advised = found.map(Found::advised).orElseGet(compared::advised);
        return new Report(
                voice,
                version,
                origin,
                subjects,
                subjects.get(compared.outcomes().indexOf(advised)),
                Evaluation.of(advised.verdict().house()),
                Optional.of(new Alternatives(found.map(summary::headline).orElseGet(summary::headline), summary)),
                Optional.empty());
    }

    public String html(Map<String, String> charts) {
        return render(
                "report.jte",
                new Parts(
                        this,
                        charts,
                        Resources.text(Report.class, "report.css"),
                        Resources.text(Report.class, "report.js"),
                        data()));
    }

    static String render(String template, Object parts) {
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, null, Report.class.getPackageName() + ".templates")
                .render(template, parts, page);
        return page.toString();
    }

    public String title() {
        return featured.verdict().house().name();
    }

    public List<Drawing> plans() {
        return new HouseDrawings(featured.verdict().house(), featured.solids(), voice)
                .plans(featured.verdict().floors(), evaluation.stiffnessCentres());
    }

    public List<Drawing> sections() {
        return origin.sections().apply(featured.verdict().house(), voice);
    }

    /** The site and the choices of method, whether the file gave them or not. */
    public List<List<String>> conditions() {
        House house = featured.verdict().house();
        return List.of(
                List.of(
                        "SDS",
                        "SD1",
                        voice.say("Importance"),
                        voice.say("Demand g"),
                        voice.say("Base"),
                        voice.say("Floor area m2"),
                        voice.say("Weight %s", voice.forceUnit())),
                List.of(
                        voice.say("%.3f", house.site().sds()),
                        voice.say("%.3f", house.site().sd1()),
                        voice.say("%.2f", house.site().importance()),
                        voice.say("%.3f", house.site().demand()),
                        origin.ownFrame()
                                ? voice.message(house.base().kind().name().toLowerCase(Locale.ROOT))
                                : voice.say("as in the model"),
                        voice.say(
                                "%.1f",
                                featured.verdict().floors().stream()
                                                .mapToDouble(FloorMass::area)
                                                .sum()
                                        / 1e4),
                        voice.say("%.1f", voice.force(featured.verdict().weight()))));
    }

    /** What the model leaves out, of the ways in which old houses fail. */
    public String omissions() {
        House house = featured.verdict().house();
        Modelling modelling = house.analysis().modelling();
        List<String> left = Stream.of(
                        modelling.joints() ? "" : voice.say("joint shear"),
                        modelling.infillShear() ? "" : voice.say("infill shearing a column"),
                        house.columns().stream()
                                        .anyMatch(column -> Double.isFinite(
                                                column.section().details().lap()))
                                ? ""
                                : voice.say("lap splices"),
                        voice.say("walls out of their plane, pounding and soil failure"))
                .filter(text -> !text.isEmpty())
                .toList();
        return voice.say(
                "The hinges are the %s set. Not modelled: %a. Old houses do fail in these ways, so Ap can be too high.",
                modelling.hinges().label(), voice.list(left));
    }

    public List<String> assumptions() {
        return Summary.assumptions(origin.assumptions(), voice);
    }

    /** With no character that could end the element that holds it. */
    private String data() {
        Verdict verdict = featured.verdict();
        List<Case> cases = Stream.concat(
                        Stream.of(verdict.governing()),
                        verdict.cases().stream().filter(result -> !result.equals(verdict.governing())))
                .toList();
        List<Json> houses = new ArrayList<>(List.of(Collapse.of(featured, evaluation, cases)));
        if (!subjects.get(0).equals(featured)) {
            Verdict before = subjects.get(0).verdict();
            houses.add(Collapse.of(subjects.get(0), Evaluation.of(before.house()), List.of(before.governing())));
        }
        Json words = new Json()
                .put("force", voice.forceUnit())
                .put("length", voice.lengthUnit())
                .put("roof", voice.say("Roof displacement"))
                .put("shear", voice.say("Base shear"))
                .put("plastic", voice.say("Plastic deformation"))
                .put("carried", voice.say("Force"))
                .put("moment", voice.say("Moment"))
                .put("performance", voice.say("performance point"))
                .put("beyond", voice.say("beyond the performance point"))
                .put("magnified", voice.say("movement magnified"))
                .put("elastic", voice.say("elastic"))
                .put("open", voice.say("open, carrying nothing"));
        Arrays.stream(HingeEvent.Kind.values()).forEach(kind -> words.put(kind.label(), voice.message(kind.label())));
        return new Json().put("words", words).put("houses", houses).text().replace("<", "\\u003c");
    }
}
