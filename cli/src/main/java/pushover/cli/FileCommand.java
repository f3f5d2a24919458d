package pushover.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Folder;
import pushover.cli.internal.write.Picture;

/** What every command shares: one input file, a folder for the results, and the two streams. */
abstract class FileCommand implements Runnable {
    final CommandSpec spec;
    private final OptionSpec out;

    FileCommand(String name, String input, String description) {
        spec = Main.withHelp(CommandSpec.wrapWithoutInspection(this).name(name), description);
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(Path.class)
                .paramLabel(input)
                .description("The file to read.")
                .build());
        out = option(OptionSpec.builder("--out")
                .type(Path.class)
                .paramLabel("DIR")
                .description("The folder for the results. Default: NAME-results, here, for the file NAME.yaml."));
    }

    final OptionSpec option(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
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

    final Voice voice() {
        return new Voice(Voice.Language.EN, Voice.Units.TF);
    }

    /**
     * Writes the files and pictures of a result, and then results.json, whose presence means that the rest is there.
     */
    final void write(Folder folder, List<Runnable> files, Supplier<List<Picture>> pictures, String results) {
        List<Runnable> all = new ArrayList<>(files);
        if (Picture.available()) {
            pictures.get().forEach(picture -> all.add(() -> picture.write(folder)));
        } else {
            warn(voice().say("no pictures were drawn, because Java finds no font here."
                    + " Install fontconfig and a font such as DejaVu Sans."));
        }
        all.parallelStream().forEach(Runnable::run);
        folder.write("results.json", results);
        say(voice().say("Results, tables, pictures and the working are in %s", folder.path()));
    }

    final void say(String text) {
        spec.commandLine().getOut().println(text);
    }

    final void warn(String text) {
        spec.commandLine().getErr().println(voice().say("warning: %s", text));
    }

    /** Adds --retrofit. */
    final OptionSpec retrofitOption() {
        return option(OptionSpec.builder("--retrofit")
                .type(String.class)
                .paramLabel("NAME")
                .description("An entry of `retrofits` to build first. Default: the house as it stands."));
    }
}
