package pushover.cli.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import pushover.assessment.Case;
import pushover.assessment.CrossCheck;
import pushover.assessment.CurveVerdict;
import pushover.assessment.Performance;
import pushover.cli.internal.text.Voice;

/** The other methods' target displacements, beside NCREE's result. */
public record CrossChecks(String direction, Performance performance, boolean passes, List<CrossCheck> checks) {
    public static CrossChecks of(Case result) {
        return new CrossChecks(
                result.direction().label(),
                result.performance(),
                result.passes(),
                CrossCheck.of(result.conversion(), result.curve()));
    }

    public static CrossChecks of(CurveVerdict verdict) {
        return new CrossChecks(
                "", verdict.performance(), verdict.passes(), CrossCheck.of(verdict.conversion(), verdict.curve()));
    }

    public static List<List<String>> table(List<CrossChecks> pushes, Voice voice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(
                                voice.say("Roof displacement (%s)", voice.lengthUnit()),
                                voice.say("Capacity"),
                                voice.say("Demand: NCREE")),
                        Arrays.stream(CrossCheck.Method.values()).map(CrossCheck.Method::label))
                .toList());
        DoubleFunction<String> shown = cm -> voice.say("%.2f", voice.length(cm));
        for (CrossChecks push : pushes) {
            OptionalDouble met = push.performance.demandMetAt();
            if (!push.checks.isEmpty()) {
                rows.add(Stream.concat(
                                Stream.of(
                                        push.direction,
                                        shown.apply(push.performance.point().displacement()),
                                        met.isPresent() ? shown.apply(met.getAsDouble()) : voice.say("beyond it")),
                                push.checks.stream()
                                        .map(check -> shown.apply(check.target()) + (push.disagrees(check) ? "*" : "")))
                        .toList());
            }
        }
        return rows;
    }

    /** Nothing if all agree. */
    public static List<String> remarks(List<CrossChecks> pushes, Voice voice) {
        List<String> remarks = new ArrayList<>();
        if (pushes.stream().anyMatch(push -> push.checks.stream().anyMatch(push::disagrees))) {
            remarks.add(voice.say("* This method disagrees strongly: it gives the other verdict, or a demand that"
                    + " differs by a factor over 1.5."));
        }
        if (pushes.stream()
                .anyMatch(push -> push.passes
                        && push.checks.stream()
                                .anyMatch(check -> check.target()
                                        > push.performance.point().displacement()))) {
            remarks.add(voice.say("A push that passes by NCREE's method would FAIL by another."));
        }
        return remarks;
    }

    List<Json> json() {
        return checks.stream()
                .map(check -> new Json()
                        .put("method", check.method().label())
                        .put("target", check.target())
                        .put("passes", check.target() <= performance.point().displacement())
                        .put("disagrees", disagrees(check)))
                .toList();
    }

    private boolean disagrees(CrossCheck check) {
        return check.disagrees(performance, passes);
    }
}
