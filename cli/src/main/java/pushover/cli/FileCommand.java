package pushover.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Summary;
import pushover.hinges.HingeSet;

/** What the commands that read a file and write results share. */
abstract class FileCommand extends Command {
    private final OptionSpec out;
    private @Nullable Folder folder;

    FileCommand(String name, String input, String description, Languages languages) {
        super(name, description, languages);
        positional(input, "What to read.");
        out = option(OptionSpec.builder("--out")
                .type(Path.class)
                .paramLabel("DIR")
                .description("The folder for the results. Default: NAME-results, here, for the file NAME.yaml."));
    }

    /** Sets the last run's results aside first, so that they cannot pass for this one's if it fails or is killed. */
    @Override
    public final void run() {
        Path given = out.getValue();
        String name = Objects.toString(file().toAbsolutePath().normalize().getFileName(), "")
                .replaceFirst("\\.[^.]*$", "");
        folder = new Folder(
                given != null ? given : Path.of(name + "-results"),
                spec.args().stream()
                        .filter(arg -> !arg.equals(out))
                        .map(arg -> arg.<Object>getValue())
                        .filter(Path.class::isInstance)
                        .map(Path.class::cast)
                        .toList());
        folder.open(outdates());
        execute();
    }

    abstract void execute();

    /** Which of the files that we once wrote in the folder this command outdates. */
    Predicate<String> outdates() {
        return name -> !Folder.EXPORTS.contains(name);
    }

    final Folder folder() {
        return requireNonNull(folder);
    }

    /** Adds --retrofit. */
    final OptionSpec retrofitOption() {
        return option(OptionSpec.builder("--retrofit")
                .type(String.class)
                .paramLabel("NAME")
                .description("An entry of `retrofits` to build first. Default: the house as it stands."));
    }

    /** Adds --hinges. */
    final OptionSpec hingesOption() {
        return option(OptionSpec.builder("--hinges")
                .type(HingeSet.class)
                .paramLabel("ncree|best-estimate")
                .description("The member models. Default: those of the file, or ncree."));
    }

    /** Adds --case. */
    final OptionSpec caseOption() {
        return option(OptionSpec.builder("--case")
                .type(String.class)
                .paramLabel("NAME")
                .description("The pushover case of an ETABS model. Default: its first."));
    }

    /** Refuses flags that would do nothing, since the input is not of the kind that they are for. */
    final void refuseWithout(String kind, OptionSpec... options) {
        for (OptionSpec option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new BadInput(option.longestName(), "this is for " + kind, "Leave it out");
            }
        }
    }

    final void sayAssumed(List<String> assumptions) {
        if (!assumptions.isEmpty()) {
            say(voice().say("Not in the file, so assumed:"));
        }
        Summary.assumptions(assumptions, voice()).forEach(group -> say("  " + group));
    }

    /** Adds --members. */
    final OptionSpec membersOption() {
        return option(OptionSpec.builder("--members")
                .type(Path.class)
                .paramLabel("FILE")
                .description("TEASPA's member file."));
    }

    /** Adds a flag that takes words with commas between them. */
    final OptionSpec words(String name, String label, String description) {
        return option(OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .splitRegex(",")
                .paramLabel(label)
                .description(description));
    }

    static List<String> given(OptionSpec option) {
        List<String> words = option.getValue();
        return words == null ? List.of() : words;
    }

    /** A line for each tenth of the work, which reads as well in a log as on a terminal. */
    final IntConsumer progress(int total, IntFunction<String> line) {
        AtomicInteger shown = new AtomicInteger();
        return done -> {
            int tenths = (int) (10L * done / total);
            if (shown.getAndAccumulate(tenths, Math::max) < tenths) {
                spec.commandLine().getErr().println(line.apply(done));
            }
        };
    }
}
