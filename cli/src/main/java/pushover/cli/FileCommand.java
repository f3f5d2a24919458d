package pushover.cli;

import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pushover.cli.internal.text.Terminal;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Folder;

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
}
