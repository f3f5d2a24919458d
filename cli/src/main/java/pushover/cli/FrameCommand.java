package pushover.cli;

import static java.lang.Math.abs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.cli.internal.etabs.EtabsModel;
import pushover.cli.internal.read.FrameFile;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Json;
import pushover.cli.internal.write.ResultsJson;
import pushover.cli.internal.write.Tables;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.FrameState;
import pushover.solver.Hinge;
import pushover.solver.Member;
import pushover.solver.Pushover;
import pushover.solver.Response;

/** The push of a ready model. */
final class FrameCommand extends FileCommand {
    private static final int PERIODS = 3;

    private final OptionSpec pushCase = caseOption();
    private final OptionSpec direction = option(OptionSpec.builder("--direction")
            .type(Direction.class)
            .paramLabel("D")
            .description("Pushes an ETABS model this way, by mass times height, in place of its own case."));

    FrameCommand(Languages languages) {
        super("frame", "MODEL", "Pushes a ready frame, given as JSON or as an ETABS text model.", languages);
    }

    @Override
    void execute() {
        if (EtabsModel.isModel(file())) {
            runEtabs();
        } else {
            refuseWithout("an ETABS model", pushCase, direction);
            runJson();
        }
    }

    private void runEtabs() {
        EtabsModel model = EtabsModel.read(file());
        List<Double> periods =
                model.modes().stream().limit(PERIODS).map(Elastic.Mode::period).toList();
        Folder folder = folder();
        Json results = ResultsJson.of(periods);
        String name = String.valueOf(file().getFileName());
        if (model.hingeCount() > 0) {
            EtabsModel.Analysis analysis =
                    model.analysis(Optional.ofNullable(pushCase.getValue()), Optional.ofNullable(direction.getValue()));
            long start = System.nanoTime();
            Response response = model.solve(() -> Pushover.run(analysis.frame(), analysis.push()));
            results = ResultsJson.of(response, periods, (System.nanoTime() - start) / 1e9);
            tell(name, response, periods);
            Tables.write(analysis.frame(), response, List.of(), folder);
        } else {
            say(voice().say(
                            "%a has no hinges that can yield, so it was not pushed. Periods: %a.",
                            name, listed(periods)));
        }
        say(voice().say(
                        "Weight %s; %d hinges. Results are in kgf, cm and s.",
                        voice().showForce(model.weight()), model.hingeCount()));

        sayAssumed(model.assumptions());
        finish(
                folder,
                ResultsJson.with(results, model)
                        .put("weight", model.weight())
                        .put("movingWeight", model.movingWeight())
                        .put("assumptions", model.assumptions()),
                model.warnings());
    }

    private void tell(String name, Response response, List<Double> periods) {
        Response.Point last = response.curve().get(response.curve().size() - 1);
        say(voice().say(
                        "%a: peak base shear %.6g; ended at %.6g with %.6g: %m.",
                        name, response.peakShear(), last.displacement(), last.shear(), response.reason()));
        say(voice().say(
                        "Periods: %a. Residual %.1e; energy error %.1e.",
                        listed(periods), response.residual(), response.energy().error()));
    }

    private String listed(List<Double> periods) {
        return periods.isEmpty()
                ? voice().say("none, for there is no mass")
                : periods.stream()
                        .map(t -> String.format(Locale.ROOT, "%.4g s", t))
                        .collect(Collectors.joining(", "));
    }

    private void finish(Folder folder, Json results, List<String> warnings) {
        warnings.forEach(warning -> warn(voice().message(warning)));
        folder.write("results.json", results.put("warnings", warnings).text());
        say(voice().say("Results are in %a", folder.path()));
    }

    private void runJson() {
        FrameFile input = FrameFile.read(file());
        Frame frame = input.frame();
        // The modes do not depend on the push, so they use another core meanwhile.
        CompletableFuture<List<Elastic.Mode>> modes = CompletableFuture.supplyAsync(() -> new Elastic(frame).modes());
        try {
            long start = System.nanoTime();
            Response response = Pushover.run(frame, input.push());
            double seconds = (System.nanoTime() - start) / 1e9;
            List<Double> periods = modes.join().stream()
                    .limit(PERIODS)
                    .map(Elastic.Mode::period)
                    .toList();
            Folder folder = folder();
            CompletableFuture<List<String>> missed =
                    CompletableFuture.supplyAsync(() -> missedSpanHinges(frame, response));
            tell(input.name(), response, periods);
            Tables.write(frame, response, input.monitorNames(), folder);
            finish(folder, ResultsJson.of(response, periods, seconds), missed.join());
        } catch (FrameException refusal) {
            throw input.explain(refusal);
        } catch (CompletionException e) {
            throw e.getCause() instanceof FrameException refusal ? input.explain(refusal) : e;
        }
    }

    /** Loaded members whose span, where they have no hinge, carries more moment than their hinges could. */
    private static List<String> missedSpanHinges(Frame frame, Response response) {
        Set<String> loaded =
                frame.spanLoads().stream().map(Frame.SpanLoad::member).collect(Collectors.toSet());
        int peak = IntStream.range(0, response.curve().size())
                .filter(k -> response.curve().get(k).shear() == response.peakShear())
                .findFirst()
                .orElse(0);
        Set<String> missed = new LinkedHashSet<>();
        for (int place : loaded.isEmpty()
                ? List.<Integer>of()
                : List.of(0, peak, response.curve().size() - 1)) {
            FrameState state = response.stateAt(place);
            frame.members().stream()
                    .filter(member -> loaded.contains(member.id()))
                    .filter(member -> overloadedInSpan(member, Hinge.Action.MZ, state)
                            || overloadedInSpan(member, Hinge.Action.MY, state))
                    .forEach(member -> missed.add(member.id()));
        }
        return missed.isEmpty()
                ? List.of()
                : List.of(String.join(", ", missed)
                        + ": the moment in the span is over 1% above the strength of the member's"
                        + " hinges; add a hinge there, with \"at\" from 0 to 1");
    }

    private static boolean overloadedInSpan(Member member, Hinge.Action action, FrameState state) {
        // The moment is a parabola through its values at the ends and the middle.
        double start = state.force(member.id(), action, 0);
        double end = state.force(member.id(), action, 1);
        double bulge = 4 * state.force(member.id(), action, 0.5) - 2 * (start + end);
        double crest = 0.5 + (end - start) / (2 * bulge);
        if (!(crest > 0 && crest < 1)) {
            return false;
        }
        double moment = state.force(member.id(), action, crest);
        OptionalDouble strength = member.hinges().stream()
                .filter(hinge -> hinge.action() == action)
                .mapToDouble(hinge -> hinge.backbone().peak(moment > 0 ? 1 : -1))
                .max();
        return abs(moment) > 1.01 * strength.orElse(Double.POSITIVE_INFINITY);
    }
}
