package pushover.cli;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.OptionSpec;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.text.Resources;
import pushover.cli.internal.text.Voice;
import pushover.cli.internal.write.Folder;

/** A house file to start from. */
final class NewCommand extends Command {
    private static final String SCHEMA = "house.schema.json";

    /** The comments and the name. */
    private static final Pattern PROSE = Pattern.compile("(?m)(?<=# ).*$|(?<=name: \").*(?=\")");

    /** Invented details that are typical of houses built before a year. */
    private record Era(int before, int fc, int fy, int slab, int side, String ties, String stirrups, String wall) {}

    private static final List<Era> ERAS = List.of(
            new Era(1982, 160, 2800, 12, 30, "D10@25, hooks: 90", "D10@25", "type: brick-wall, thickness: 24"),
            new Era(2000, 210, 2800, 12, 35, "D10@20, hooks: 90", "D10@20", "type: brick-wall, thickness: 24"),
            new Era(
                    Integer.MAX_VALUE,
                    280,
                    4200,
                    15,
                    40,
                    "D10@10, legs: 3, hooks: 135",
                    "D10@10",
                    "type: rc-wall, thickness: 15, bars: D10@20, layers: 2"));

    private final OptionSpec storeys = option(OptionSpec.builder("--storeys")
            .type(int.class)
            .defaultValue("3")
            .paramLabel("N")
            .description("From 1 to 8. Default: 3."));
    private final OptionSpec bays = option(OptionSpec.builder("--bays")
            .type(String.class)
            .defaultValue("1x3")
            .paramLabel("XxY")
            .description("Bays along the street, by bays deep. Default: 1x3."));
    private final OptionSpec era = option(OptionSpec.builder("--era")
            .type(String.class)
            .defaultValue("1975")
            .paramLabel("YEAR")
            .description("When it was built, as in 1985 or 1980s. Default: 1975."));

    NewCommand(Languages languages) {
        super("new", "Writes a commented house file that runs, for you to correct.", languages);
        positional("HOUSE", "The YAML file to write.");
    }

    @Override
    public void run() {
        Matcher plan = parts(bays, "(\\d{1,3})(?:[x×*](\\d{1,3}))?", "3x2");
        int year =
                within(era, Integer.parseInt(parts(era, "(\\d{1,4})s?", "1985").group(1)), 1900, 2100);
        Map<String, String> values = values(
                count(storeys, 1, 8),
                within(bays, Integer.parseInt(plan.group(1)), 1, 30),
                within(bays, Integer.parseInt(Objects.requireNonNullElse(plan.group(2), "3")), 1, 8),
                ERAS.stream().filter(one -> year < one.before()).findFirst().orElseThrow());
        String name = String.valueOf(file().getFileName());
        if (!Quantity.plain(name).matches(".*\\.ya?ml")) {
            throw new BadInput(file().toString(), "the name must end in .yaml", "Rename it");
        }
        if (Files.exists(file())) {
            throw new BadInput(file().toString(), "it is there already, and is left as it is", "Give another name");
        }
        Voice written = new Voice(languages.files(), Voice.Units.TF);
        String filled = Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Resources.text(NewCommand.class, "house.yaml"))
                .replaceAll(hole -> requireNonNull(values.get(hole.group(1))));
        Path folder = Objects.requireNonNullElse(file().getParent(), Path.of("."));
        if (!Files.exists(folder.resolve(SCHEMA))) {
            Folder.writeWhole(
                    folder, SCHEMA, Resources.text(NewCommand.class, SCHEMA).getBytes(StandardCharsets.UTF_8));
        }
        Folder.writeWhole(
                folder,
                name,
                PROSE.matcher(filled)
                        .replaceAll(words -> Matcher.quoteReplacement(written.say(words.group())))
                        .getBytes(StandardCharsets.UTF_8));
        say(voice().say(
                        "Wrote %a. Every value in it is a guess: correct them, then give it to `pushover run`.",
                        file()));
    }

    private static Map<String, String> values(int storeys, int wide, int deep, Era era) {
        // Columns grow with the load, so that every template stands under gravity.
        int more = 5 * max(0, storeys - 3);
        String bars = storeys > 5 ? "12-D25" : storeys > 3 || era.fy() > 2800 ? "8-D22" : "8-D19";
        Map<String, String> values = new HashMap<>(Map.of(
                "fc",
                Integer.toString(era.fc()),
                "fy",
                Integer.toString(era.fy()),
                "slab",
                Integer.toString(era.slab()),
                "wall",
                era.wall(),
                "rear",
                Character.toString('A' + deep)));
        values.put("x", joined(wide + 1, ", ", k -> (k + 1) + ": " + 450 * k));
        values.put("y", joined(deep + 1, ", ", k -> Character.toString('A' + k) + ": " + 450 * k));
        values.put("party", joined(wide + 1, ", ", k -> Integer.toString(k + 1)));
        values.put(
                "storeys",
                joined(storeys, "\n", k -> "  - {name: " + (k + 1) + "F, height: " + (k == 0 ? 380 : 320) + "}"));
        values.put(
                "column",
                "size: " + (era.side() + more) + "x" + (era.side() + more + 15) + ", bars: " + bars + ", ties: "
                        + era.ties());
        values.put("beam", "size: 30x55, top: 4-D22, bottom: 3-D22, stirrups: " + era.stirrups());
        values.put(
                "front",
                storeys == 1
                        ? "section: none, line: A"
                        : "section: W1, line: A, storeys: 2F-" + storeys
                                + "F, openings: [{at: 70, sill: 90, width: 240, height: 140}]");
        return values;
    }

    private static String joined(int count, String between, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining(between));
    }
}
