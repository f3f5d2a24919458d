package pushover.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pushover.assessment.Direction;
import pushover.cli.internal.read.BadInput;

/**
 * The command line. Exit status: 0 when the analysis ran, whatever the verdict; 2 for bad input; 1 for our fault.
 *
 * <p>Commands are described in code, because reading picocli's annotations adds much to a short run.
 */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Otherwise picocli loads converters for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        CommandSpec root = withHelp(
                CommandSpec.create().name("pushover"), "Seismic evaluation of street houses by pushover analysis.");
        root.usageMessage().footer("%nExample: pushover run examples/taichung-walls.yaml");
        root.version("pushover "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        for (FileCommand command : List.of(
                new RunCommand(), new CompareCommand(), new SearchCommand(), new FrameCommand(), new ExportCommand())) {
            root.addSubcommand(command.spec.name(), command.spec);
        }
        return new CommandLine(root)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Direction.class, Main::direction)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof BadInput) {
                        command.getErr().println(exception.getMessage());
                        return CommandLine.ExitCode.USAGE;
                    }
                    command.getErr()
                            .println("This is a fault in pushover, not in your input. Please report it,"
                                    + " with the input file.");
                    exception.printStackTrace(command.getErr());
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }

    static CommandSpec withHelp(CommandSpec spec, String description) {
        spec.usageMessage().description(description);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static Direction direction(String text) {
        String label = text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        return Arrays.stream(Direction.values())
                .filter(direction -> direction.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not +x, -x, +y or -y"));
    }
}
