package pushover.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
import pushover.cli.internal.etabs.EtabsModel;
import pushover.cli.internal.etabs.Teaspa;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Documents;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.FrameFile;
import pushover.cli.internal.read.HouseFile;
import pushover.cli.internal.read.Tree;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.FrameJson;
import pushover.cli.internal.write.OpenSeesScript;
import pushover.solver.Elastic;
import pushover.solver.Frame;
import pushover.solver.FrameException;
import pushover.solver.Push;

/** The analysis model, for another program. */
final class ExportCommand extends FileCommand {

    /** What to write. */
    enum Target {
        FRAME,
        OPENSEES,
        ETABS
    }

    private final OptionSpec to = option(OptionSpec.builder("--to")
            .required(true)
            .type(Target.class)
            .paramLabel("frame|opensees|etabs")
            .description("frame.json for the frame command, model.tcl for OpenSees, or model.e2k with our hinges."));
    private final OptionSpec way = option(OptionSpec.builder("--direction")
            .type(Direction.class)
            .paramLabel("D")
            .description("The push of a house: +x, -x, +y or -y. Default: +x."));

    private final OptionSpec retrofit = retrofitOption();
    private final OptionSpec hinges = hingesOption();
    private final OptionSpec members = membersOption();
    private final OptionSpec pushCase = caseOption();

    ExportCommand(Languages languages) {
        super("export", "FILE", "Writes the analysis model of a house, or of a frame, for another program.", languages);
    }

    @Override
    Predicate<String> outdates() {
        return target()::equals;
    }

    private String target() {
        return switch (to.<Target>getValue()) {
            case FRAME -> "frame.json";
            case OPENSEES -> "model.tcl";
            case ETABS -> "model.e2k";
        };
    }

    @Override
    void execute() {
        Path file = file();
        if (to.getValue() == Target.ETABS && members.getValue() == null) {
            throw new BadInput("--to", "etabs is for an ETABS model with --members", "Use one of: frame, opensees");
        }
        if (EtabsModel.isModel(file)) {
            refuseWithout("a house file", retrofit, hinges);
            exportEtabs(file);
            return;
        }
        refuseWithout("an ETABS model", members, pushCase);
        Direction direction = Objects.requireNonNullElse(way.getValue(), Direction.PLUS_X);
        Faults faults = new Faults(file);
        Tree tree = Documents.parse(file, faults);
        if (FrameFile.isFrame(tree)) {
            FrameFile input = new FrameFile(tree, file, faults);
            try {
                // Refuses what the frame command would refuse, before anything is written.
                new Elastic(input.frame()).gravity();
            } catch (FrameException refusal) {
                throw input.explain(refusal);
            }
            write(input.name(), input.frame(), input.push(), faults);
        } else {
            HouseFile input = new HouseFile(tree, file, faults, Optional.ofNullable(hinges.getValue()));
            Evaluation evaluation = input.analyse(retrofit.getValue(), Evaluation::of);
            // With an accidental eccentricity, the side that governs.
            double eccentricity = input.analyse(retrofit.getValue(), house -> evaluation.verdict(List.of(direction)))
                    .governing()
                    .eccentricity();
            write(
                    input.house().name() + ", pushed " + direction.label(),
                    evaluation.frame(),
                    evaluation.push(direction, eccentricity),
                    faults);
        }
    }

    private void exportEtabs(Path file) {
        Optional<String> named = Optional.ofNullable(pushCase.getValue());
        Optional<Direction> direction = Optional.ofNullable(way.getValue());
        Optional<Teaspa> chain =
                Optional.<Path>ofNullable(members.getValue()).map(path -> new Teaspa(file, path, named, direction));
        EtabsModel model = chain.map(Teaspa::model).orElseGet(() -> EtabsModel.read(file));
        EtabsModel.Analysis analysis = chain.map(Teaspa::analysis).orElseGet(() -> model.analysis(named, direction));
        model.solve(() -> new Elastic(analysis.frame()).gravity());
        String name = String.valueOf(file.getFileName());
        if (to.getValue() == Target.ETABS) {
            Folder folder = folder();
            folder.write(target(), chain.orElseThrow().exported());
            say(voice().say("Wrote %a: %a", folder.path().resolve(target()), name));
        } else {
            write(name, analysis.frame(), analysis.push(), new Faults(file));
        }
        sayAssumed(chain.map(Teaspa::assumptions).orElseGet(model::assumptions));
        chain.map(Teaspa::warnings).orElseGet(model::warnings).forEach(warning -> warn(voice().message(warning)));
    }

    private void write(String name, Frame frame, Push push, Faults faults) {
        Target target = to.getValue();
        String written = target();
        if (target == Target.OPENSEES
                && frame.members().stream()
                        .flatMap(member -> member.hinges().stream())
                        .anyMatch(hinge -> !hinge.interaction().isEmpty())) {
            throw faults.fatal(
                    0,
                    "the OpenSees script has no hinge whose strength follows the axial force",
                    "Export it with `axial: gravity`, or --to frame");
        }
        Folder folder = folder();
        folder.write(
                written,
                target == Target.FRAME ? FrameJson.of(name, frame, push) : OpenSeesScript.of(name, frame, push));
        say(voice().say("Wrote %a: %a", folder.path().resolve(written), name));
    }
}
