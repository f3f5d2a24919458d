package pushover.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.OptionSpec;
import pushover.cli.internal.lab.Validation;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.ValidationResults;
import pushover.hinges.HingeSet;

/** Predictions beside laboratory tests. */
final class ValidateCommand extends ReportCommand {
    private final OptionSpec hinges = hingesOption();

    ValidateCommand(Languages languages) {
        super("validate", "TABLE", "Sets what the hinges predict beside a table of laboratory tests.", languages);
    }

    @Override
    void execute() {
        Validation validation = Validation.of(file(), Objects.requireNonNullElse(hinges.getValue(), HingeSet.NCREE));
        say(ValidationResults.summary(validation, voice()));
        Folder folder = folder();
        draw(
                folder,
                List.of(() -> ValidationResults.write(validation, folder)),
                drawn -> ValidationResults.pictures(validation, String.valueOf(file().getFileName()), drawn));
        folder.write("results.json", ValidationResults.json(validation));
        say(voice().say("Results are in %a", folder.path()));
    }
}
