package pushover.cli.internal.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import pushover.cli.internal.read.BadInput;

/** The folder that results go to. Each file appears whole or not at all. */
public final class Folder {
    private final Path path;

    public Folder(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) {
        Path part = path.resolve(name + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(path);
            try {
                Files.write(part, bytes);
                Files.move(part, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            String why = e instanceof FileAlreadyExistsException
                    ? "a file is in the way"
                    : e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
            throw new BadInput(
                    path.toString(), "cannot write " + name + " there (" + why + ")", "Give another folder with --out");
        }
    }
}
