package pushover.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.text.Resources;
import pushover.cli.internal.text.Terminal;
import pushover.cli.internal.text.Voice;
import pushover.hinges.HingeSet;

/**
 * The command line. Exit status: 0 when the analysis ran, whatever the verdict; 2 for bad input; 1 for our fault.
 *
 * <p>Commands are described in code, because reading picocli's annotations adds much to a short run.
 */
public final class Main {
    static final String VERSION = "pushover "
            + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private static final List<String> EXAMPLES =
            Resources.text(Main.class, "examples.txt").lines().toList();

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Otherwise picocli loads converters for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Terminal out = Terminal.of("stdout");
        Terminal err = Terminal.of("stderr");
        System.exit(run(
                args,
                new PrintWriter(System.out, true, out.charset()),
                new PrintWriter(System.err, true, err.charset()),
                out.showsChinese() && err.showsChinese()));
    }

    /** {@code showsChinese} is false for a console that would make garbage of it. */
    static int run(String[] args, PrintWriter out, PrintWriter err, boolean showsChinese) {
        Voice.Language language = language(List.of(args));
        Voice voice = new Voice(showsChinese ? language : Voice.Language.EN, Voice.Units.TF);
        if (voice.language() != language) {
            err.println(voice.say(
                    "This console cannot show Chinese, so only the report is in Chinese. Run `chcp 65001` first."));
        }
        CommandSpec root = withHelp(
                CommandSpec.create().name("pushover"),
                "Seismic evaluation of street houses by pushover analysis.",
                voice);

        root.version(VERSION);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description(voice.say("Show the version."))
                .build());
        Command.Languages languages = new Command.Languages(voice.language(), language);
        for (Command command : List.of(
                new NewCommand(languages),
                new RunCommand(languages),
                new CompareCommand(languages),
                new SearchCommand(languages),
                new CheckCommand(languages),
                new BatchCommand(languages),
                new FrameCommand(languages),
                new AssessCommand(languages),
                new ExportCommand(languages),
                new ValidateCommand(languages),
                new CompletionCommand(languages))) {
            root.addSubcommand(command.spec.name(), command.spec);
        }
        CommandLine line = new CommandLine(root)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Direction.class, Main::direction)
                .registerConverter(
                        HingeSet.class,
                        text -> Arrays.stream(HingeSet.values())
                                .filter(set -> set.label().equalsIgnoreCase(text))
                                .findFirst()
                                .orElseThrow(() -> new CommandLine.TypeConversionException(
                                        "'" + text + "' is not ncree or best-estimate")))
                .registerConverter(
                        Voice.Language.class,
                        tag -> Voice.Language.of(tag)
                                .orElseThrow(() ->
                                        new CommandLine.TypeConversionException("'" + tag + "' is not zh-TW or en")))
                .setParameterExceptionHandler((exception, words) -> {
                    err.println(Terminal.plain(voice.message(String.valueOf(exception.getMessage()))));
                    exception.getCommandLine().usage(err);
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof BadInput bad) {
                        err.println(Terminal.plain(bad.text(voice)));
                        return CommandLine.ExitCode.USAGE;
                    }
                    err.println(voice.say(
                            "This is a fault in pushover, not in your input. Please report it, with the input file."));
                    exception.printStackTrace(err);
                    return CommandLine.ExitCode.SOFTWARE;
                });
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println(voice.say("Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g, or split the model."));
            return CommandLine.ExitCode.SOFTWARE;
        }
    }

    /** Adds what every command has: its description, examples, --help and --lang. */
    static CommandSpec withHelp(CommandSpec spec, String description, Voice voice) {
        spec.usageMessage()
                .description(voice.say(description))
                .synopsisHeading(voice.say("Usage:") + " ")
                .commandListHeading(voice.say("Commands:") + "%n")
                .footerHeading("%n" + voice.say("Examples:") + "%n")
                .footer(EXAMPLES.stream()
                        .filter(example -> spec.name().equals("pushover")
                                ? example.endsWith(" house.yaml")
                                : example.startsWith(spec.name()))
                        .map(example -> "  pushover " + example)
                        .toArray(String[]::new))
                .width(100);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description(voice.say("Show this help."))
                        .build())
                .addOption(OptionSpec.builder("--lang")
                        .type(Voice.Language.class)
                        .paramLabel("zh-TW|en")
                        .description(voice.say("The language. Default: that of the locale."))
                        .build());
    }

    /** It is needed before the parser is built, to word the help and the parser's own errors. */
    private static Voice.Language language(List<String> args) {
        int flag = args.lastIndexOf("--lang");
        return Stream.concat(
                        args.stream().skip(flag + 1L).limit(flag < 0 ? 0 : 1),
                        args.stream()
                                .filter(word -> word.startsWith("--lang="))
                                .map(word -> word.substring("--lang=".length())))
                .flatMap(tag -> Voice.Language.of(tag).stream())
                .findFirst()
                .orElseGet(() -> Voice.Language.ofLocale(System.getenv(), Locale.getDefault()));
    }

    private static Direction direction(String text) {
        String label = text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        return Arrays.stream(Direction.values())
                .filter(direction -> direction.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not +x, -x, +y or -y"));
    }
}
