package pushover.cli.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import pushover.cli.internal.read.BadInput;

/** The folder that results go to. Each file appears whole or not at all, and is noted as ours. */
public final class Folder {
    public static final String HOUSE = "house.json";

    /** Models for other commands to read, which outlive the results beside them. */
    public static final Set<String> EXPORTS = Set.of("frame.json", "model.tcl", "model.e2k", HOUSE);

    /** The names of what we wrote, so that no file of the user's is ever moved. */
    private static final String WRITTEN = ".written";

    private static final String PREVIOUS = "previous";

    private final Path path;
    private final List<Path> inputs;

    /** {@code inputs} are never moved or overwritten. */
    public Folder(Path path, List<Path> inputs) {
        this.path = path;
        this.inputs = List.copyOf(inputs);
    }

    public Path path() {
        return path;
    }

    /** Refuses a folder that cannot be written, and moves the files of ours that are outdated to `previous`. */
    public void open(Predicate<String> outdated) {
        Path there = path.toAbsolutePath();
        while (!Files.exists(there) && there.getParent() != null) {
            there = there.getParent();
        }
        try {
            if (!Files.isDirectory(there)) {
                throw new FileAlreadyExistsException(there.toString());
            }
            if (!Files.isWritable(there)) {
                throw new AccessDeniedException(there.toString());
            }
            List<String> ours = ours();
            List<String> old = ours.stream()
                    .filter(name -> outdated.test(name) && Files.exists(path.resolve(name)) && !isInput(name))
                    .sorted(Comparator.comparing(name -> !name.equals("results.json")))
                    .toList();
            if (!old.isEmpty()) {
                setAside(old, ours.stream().filter(outdated).toList());
            }
        } catch (IOException e) {
            throw refusal(path, "results", e);
        }
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) {
        try {
            if (isInput(name)) {
                throw new BadInput(
                        path.resolve(name).toString(),
                        "a result would overwrite this input",
                        "Give another folder with --out");
            }
            note(name);
            replace(path, name, bytes);
        } catch (IOException e) {
            throw refusal(path, name, e);
        }
    }

    /** A file that is no result, and so does not go where `--out` says. */
    public static void writeWhole(Path folder, String name, byte[] bytes) {
        try {
            replace(folder, name, bytes);
        } catch (IOException e) {
            throw refusal(folder, name, e, "Give another folder");
        }
    }

    public static BadInput refusal(Path folder, String name, IOException cause) {
        return refusal(folder, name, cause, "Give another folder with --out");
    }

    private static void replace(Path folder, String name, byte[] bytes) throws IOException {
        Path part = folder.resolve(name + "." + ProcessHandle.current().pid() + ".part");
        Files.createDirectories(folder);
        try {
            Files.write(part, bytes);
            Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static BadInput refusal(Path folder, String name, IOException cause, String remedy) {
        String system = String.valueOf(
                cause instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : cause.getMessage());
        boolean full = system.matches("(?is).*(no space|not enough space|quota).*");
        String why = cause instanceof FileAlreadyExistsException
                ? "a file is in the way"
                : cause instanceof AccessDeniedException ? "permission denied" : full ? "the disk is full" : system;
        return new BadInput(
                folder.toString(),
                "cannot write " + name + " there (" + why + ")",
                full ? "Free some space, or give another folder" : remedy);
    }

    private synchronized void note(String name) throws IOException {
        if (!Files.exists(path.resolve(WRITTEN)) || !ours().contains(name)) {
            Files.createDirectories(path);
            Files.writeString(path.resolve(WRITTEN), "\n" + name, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    /** A folder from a release that kept no list is known by its results.json. */
    private List<String> ours() throws IOException {
        if (Files.exists(path.resolve(WRITTEN))) {
            return Files.readAllLines(path.resolve(WRITTEN), StandardCharsets.ISO_8859_1).stream()
                    .filter(name -> name.matches("[\\w-]+\\.\\w+"))
                    .distinct()
                    .toList();
        }
        Path results = path.resolve("results.json");
        if (!Files.isRegularFile(results)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(results)) {
            return new String(in.readNBytes(12), StandardCharsets.ISO_8859_1).equals("{\"format\": 1")
                    ? List.of("results.json")
                    : List.of();
        }
    }

    /** What an earlier run left in `previous` goes only when a whole result takes its place. */
    private void setAside(List<String> old, List<String> known) throws IOException {
        Path previous = Files.createDirectories(path.resolve(PREVIOUS));
        for (String name : old.contains("results.json") ? known : List.<String>of()) {
            if (!old.contains(name) && !isInput(PREVIOUS + "/" + name)) {
                Files.deleteIfExists(previous.resolve(name));
            }
        }
        for (String name : old) {
            try {
                Files.move(path.resolve(name), previous.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } catch (NoSuchFileException moved) {
                // Another shard has done it.
            }
        }
    }

    private boolean isInput(String name) {
        return inputs.stream().anyMatch(input -> {
            try {
                return Files.exists(input) && Files.isSameFile(input, path.resolve(name));
            } catch (IOException absent) {
                return false;
            }
        });
    }
}
