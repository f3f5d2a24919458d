package pushover.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.assessment.Evaluation;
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
        OPENSEES
    }

    private final OptionSpec to = option(OptionSpec.builder("--to")
            .required(true)
            .type(Target.class)
            .paramLabel("frame|opensees")
            .description("frame.json for the frame command, or model.tcl for OpenSees."));
    private final OptionSpec way = option(OptionSpec.builder("--direction")
            .type(Direction.class)
            .defaultValue("+x")
            .paramLabel("D")
            .description("The push of a house: +x, -x, +y or -y. Default: +x."));

    private final OptionSpec retrofit = retrofitOption();

    ExportCommand(Languages languages) {
        super("export", "FILE", "Writes the analysis model of a house, or of a frame, for another program.", languages);
    }

    @Override
    public void run() {
        Path file = file();
        Direction direction = way.getValue();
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
            HouseFile input = new HouseFile(tree, file, faults);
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

    private void write(String name, Frame frame, Push push, Faults faults) {
        Target target = to.getValue();
        String written = target == Target.FRAME ? "frame.json" : "model.tcl";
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
