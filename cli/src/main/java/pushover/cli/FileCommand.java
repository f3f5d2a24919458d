package pushover.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.text.Terminal;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Summary;
import pushover.hinges.HingeSet;

/** What every command shares: one input file, a folder for the results, and the two streams. */
abstract class FileCommand implements Runnable {
    /** They differ where the console cannot show the language that was asked for. */
    record Languages(Voice.Language terminal, Voice.Language files) {}

    final CommandSpec spec;
    final Languages languages;
    private final OptionSpec out;

    FileCommand(String name, String input, String description, Languages languages) {
        this.languages = languages;
        Voice voice = new Voice(languages.terminal(), Voice.Units.TF);
        spec = Main.withHelp(CommandSpec.wrapWithoutInspection(this).name(name), description, voice);
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(Path.class)
                .paramLabel(input)
                .description(voice.say("The file to read."))
                .build());
        out = option(OptionSpec.builder("--out")
                .type(Path.class)
                .paramLabel("DIR")
                .description("The folder for the results. Default: NAME-results, here, for the file NAME.yaml."));
    }

    final OptionSpec option(OptionSpec.Builder builder) {
        OptionSpec option = builder.description(
                        new Voice(languages.terminal(), Voice.Units.TF).say(builder.description()[0]))
                .build();
        spec.addOption(option);
        return option;
    }

    final Path file() {
        return spec.positionalParameters().get(0).getValue();
    }

    final Folder folder() {
        Path given = out.getValue();
        return new Folder(
                given != null
                        ? given
                        : Path.of(String.valueOf(file().getFileName()).replaceFirst("\\.[^.]*$", "") + "-results"));
    }

    /** For the terminal. */
    Voice voice() {
        return new Voice(languages.terminal(), Voice.Units.TF);
    }

    final void say(String text) {
        spec.commandLine().getOut().println(Terminal.plain(text));
    }

    final void warn(String text) {
        spec.commandLine().getErr().println(Terminal.plain(voice().say("warning: %a", text)));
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

    /** A flag's whole number, within limits. */
    static int count(OptionSpec option, int least, int most) {
        int count = option.getValue();
        if (count < least || count > most) {
            throw new BadInput(
                    option.longestName(), "it is " + count + ", outside " + least + " to " + most, "Check the value");
        }
        return count;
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
