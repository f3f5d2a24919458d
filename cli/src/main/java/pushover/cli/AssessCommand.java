package pushover.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.CapacitySpectrum;
import pushover.assessment.CurveVerdict;
import pushover.assessment.house.Site;
import pushover.cli.internal.etabs.MemberFile;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.CurveFile;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.write.Charts;
import pushover.cli.internal.write.CurveResults;
import pushover.cli.internal.write.Folder;

/** Ap of a curve from any program. */
final class AssessCommand extends ReportCommand {
    /** A roof below this, in cm, means that the heights are a shape or in another unit. */
    private static final double LOWEST = 200;

    private final OptionSpec weights =
            words("--weights", "W", "The floors' weights from the lowest up, in kgf or with a unit.");
    private final OptionSpec heights = words("--heights", "H", "Their heights above the base, in cm or with a unit.");
    private final OptionSpec sds = option(
            OptionSpec.builder("--sds").type(String.class).paramLabel("S").description("The site's S_DS."));
    private final OptionSpec sd1 = option(
            OptionSpec.builder("--sd1").type(String.class).paramLabel("S").description("The site's S_D1."));
    private final OptionSpec curveUnits = words(
            "--curve-units", "UNIT", "The curve's units, as in kN,mm. Default: those of its headings, or kgf,cm.");
    private final TeaspaOptions teaspa = new TeaspaOptions(this);

    AssessCommand(Languages languages) {
        super("assess", "CURVE", "Gives Ap for a capacity curve from any program, as xlsx, CSV or columns.", languages);
    }

    @Override
    void execute() {
        Optional<MemberFile> members =
                Optional.<Path>ofNullable(teaspa.members.getValue()).map(MemberFile::new);
        Function<OptionSpec, MemberFile> otherwise = flag -> members.orElseThrow(
                () -> new BadInput(flag.longestName(), "it is missing", "Add it, or give --members"));
        List<Double> w = given(weights).isEmpty()
                ? otherwise.apply(weights).weights()
                : numbers(weights, given(weights), new Quantity(1, 0, "kgf", 1e-3, 1e9, "tf"));
        List<Double> phi = given(heights).isEmpty()
                ? otherwise.apply(heights).shape()
                : numbers(heights, given(heights), Quantity.length(1e-6, 1e5));
        if (w.size() != phi.size() || IntStream.range(1, phi.size()).anyMatch(k -> phi.get(k) <= phi.get(k - 1))) {
            throw new BadInput(
                    heights.longestName(),
                    "there must be a height for each weight, and they must grow",
                    "List the floors from the lowest up, with heights above the ground");
        }
        ToDoubleBiFunction<OptionSpec, ToDoubleFunction<Site>> level = (flag, field) -> flag.getValue() == null
                ? field.applyAsDouble(otherwise.apply(flag).site(1))
                : numbers(flag, List.of(flag.<String>getValue()), Quantity.ratio(0.1, 2.5))
                        .get(0);
        Site site =
                new Site(level.applyAsDouble(sds, Site::sds), level.applyAsDouble(sd1, Site::sd1), teaspa.importance());
        Faults faults = new Faults(file());
        CurveFile input = CurveFile.read(file(), given(curveUnits), faults);
        double roof = phi.get(phi.size() - 1);
        CurveVerdict verdict = CurveVerdict.of(
                new CapacitySpectrum(w, phi, site, teaspa.dampingFactor()),
                input.curve(),
                roof >= LOWEST ? OptionalDouble.of(roof) : OptionalDouble.empty());
        List<String> warnings = new ArrayList<>(input.warnings());
        warnings.addAll(verdict.warnings());
        CapacitySpectrum.Point peak = verdict.points().get(input.curve().peak());
        if (peak.sa() < 0.02 || peak.sa() > 5 || peak.period() < 0.03 || peak.period() > 5) {
            warnings.add(
                    0,
                    String.format(
                            Locale.ROOT,
                            "the peak is at %.3g g and %.3g s, which is unlike a building; check the units of"
                                    + " the curve and the weights",
                            peak.sa(),
                            peak.period()));
        }
        List<String> assumptions = teaspa.assumptions(faults.assumptions());
        say(CurveResults.summary(verdict, assumptions, voice()));
        warnings.forEach(warning -> warn(voice().finding(warning)));
        Folder folder = folder();
        draw(
                folder,
                List.of(() -> CurveResults.write(verdict, folder)),
                drawn -> List.of(Charts.of(verdict, String.valueOf(file().getFileName()), drawn)));
        folder.write("results.json", CurveResults.json(verdict, warnings, assumptions));
        say(voice().say("Results are in %a", folder.path()));
    }

    private static List<Double> numbers(OptionSpec flag, List<String> words, Quantity quantity) {
        Faults faults = new Faults(Path.of(flag.longestName()));
        List<Double> numbers = words.stream()
                .map(word -> quantity.read(flag.longestName().substring(2), word, 0, faults))
                .toList();
        faults.throwIfAny();
        return numbers;
    }
}
