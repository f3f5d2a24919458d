package pushover.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pushover.assessment.Direction;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.text.Terminal;
import pushover.cli.internal.text.Voice;

/** What every command shares: its flags, its language and the two streams. */
abstract class Command implements Runnable {
    /** They differ where the console cannot show the language that was asked for. */
    record Languages(Voice.Language terminal, Voice.Language files) {}

    final CommandSpec spec;
    final Languages languages;

    /** For the help. */
    private final Voice plain;

    Command(String name, String description, Languages languages) {
        this.languages = languages;
        plain = new Voice(languages.terminal(), Voice.Units.TF);
        spec = Main.withHelp(CommandSpec.wrapWithoutInspection(this).name(name), description, plain);
    }

    /** Adds the one path that stands by itself. */
    final void positional(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(Path.class)
                .paramLabel(label)
                .description(plain.say(description))
                .build());
    }

    final OptionSpec option(OptionSpec.Builder builder) {
        if (builder.paramLabel().contains("|")) {
            builder.completionCandidates(List.of(builder.paramLabel().split("\\|", -1)));
        } else if (builder.paramLabel().equals("D")) {
            builder.completionCandidates(
                    Stream.of(Direction.values()).map(Direction::label).toList());
        }
        OptionSpec option =
                builder.description(plain.say(builder.description()[0])).build();
        spec.addOption(option);
        return option;
    }

    final Path file() {
        return spec.positionalParameters().get(0).getValue();
    }

    /** For the terminal. */
    Voice voice() {
        return plain;
    }

    final void say(String text) {
        spec.commandLine().getOut().println(Terminal.plain(text));
    }

    final void warn(String text) {
        spec.commandLine().getErr().println(Terminal.plain(voice().say("warning: %a", text)));
    }

    /** A flag's whole number, within limits. */
    static int count(OptionSpec option, int least, int most) {
        return within(option, option.<Integer>getValue(), least, most);
    }

    static int within(OptionSpec option, int count, int least, int most) {
        if (count < least || count > most) {
            throw new BadInput(
                    option.longestName(), "it is " + count + ", outside " + least + " to " + most, "Check the value");
        }
        return count;
    }

    /** The groups of a flag's text, which must have a form. */
    static Matcher parts(OptionSpec option, String form, String example) {
        Matcher parts = Pattern.compile(form).matcher(Quantity.plain(option.getValue()));
        if (!parts.matches()) {
            throw new BadInput(
                    option.longestName(), "it cannot be \"" + option.getValue() + "\"", "Write it as in " + example);
        }
        return parts;
    }
}
