package pushover.cli.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pushover.hinges.HingeSet;

/**
 * Many houses, each read only when its turn comes.
 *
 * @param kept the headings of what is only copied to the results
 */
public record District(
        String name, List<Entry> entries, List<String> kept, List<String> assumptions, List<Source> sources) {
    /** One house. */
    public interface Entry {
        String id();

        /** It changes with anything that the house is read from. */
        String digest();

        Path file();

        Tree tree(Faults faults);

        default Tree tree() {
            return tree(new Faults(file()));
        }

        default HouseFile read(Optional<HingeSet> hinges) {
            Faults faults = new Faults(file());
            return new HouseFile(tree(faults), file(), faults, hinges);
        }

        default List<String> kept() {
            return List.of();
        }

        /** The columns of a survey that its row leaves to the template. */
        default List<String> blank() {
            return List.of();
        }

        /** A fault of its file, at the place where the user can mend it. */
        default BadInput.Fault placed(BadInput.Fault fault) {
            return fault;
        }
    }

    private record InFile(String id, String digest, Path file) implements Entry {
        @Override
        public Tree tree(Faults faults) {
            return Documents.parse(file, faults);
        }
    }

    /** Every YAML and JSON file in a folder and below it, but for hidden ones, the schema and folders of results. */
    public static District ofFolder(Path folder, Path out) {
        Faults faults = new Faults(folder);
        if (!Files.isDirectory(folder)) {
            throw faults.fatal(0, "this is no folder", "Give a folder of houses, or a template with --survey");
        }
        List<Path> files = new ArrayList<>();
        if (folder.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
            throw faults.fatal(0, "the results would be taken for houses", "Give another folder with --out");
        }
        collect(folder, out.toAbsolutePath().normalize(), 0, files, faults);
        List<Entry> entries = files.stream()
                .filter(file -> Quantity.plain(file.toString()).matches("(?s).*\\.(ya?ml|json)"))
                .<Entry>map(file -> inFile(folder.relativize(file).toString().replace('\\', '/'), file))
                .sorted(Comparator.comparing(Entry::id))
                .toList();
        if (entries.isEmpty()) {
            throw faults.fatal(0, "it has no .yaml or .json file", "Check the path");
        }
        return new District(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                entries,
                List.of(),
                files.size() == entries.size()
                        ? List.of()
                        : List.of("files that are no houses, by their names: " + (files.size() - entries.size())),
                List.of());
    }

    public Entry named(String id) {
        return entries.stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "--extract",
                        "there is no house " + id,
                        Fields.suggest(id, entries.stream().map(Entry::id).toList())));
    }

    private static void collect(Path folder, Path out, int depth, List<Path> files, Faults faults) {
        Ceilings.require(depth, Ceilings.DEPTH, "levels of nesting", 0, faults);
        try (Stream<Path> inside = Files.list(folder)) {
            for (Path path : inside.filter(
                            one -> !String.valueOf(one.getFileName()).matches("\\..*|house\\.schema\\.json"))
                    .toList()) {
                if (!Files.isDirectory(path)) {
                    files.add(path);
                    Ceilings.require(files.size(), Ceilings.LINES, "files", 0, faults);
                } else if (!String.valueOf(path.getFileName()).endsWith("-results")
                        && !path.toAbsolutePath().normalize().equals(out)) {
                    collect(path, out, depth + 1, files, faults);
                }
            }
        } catch (IOException e) {
            throw faults.fatal(0, "it cannot be read (" + e.getMessage() + ")", "Give a file that you may read");
        }
    }

    private static Entry inFile(String id, Path file) {
        String digest;
        try {
            digest = Source.digest(TextFile.bytes(file, new Faults(file)));
        } catch (BadInput unreadable) {
            // It is refused again, and listed, when its turn comes.
            digest = "";
        }
        return new InFile(id, file + "\n" + digest, file);
    }
}
