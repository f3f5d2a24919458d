package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What some tests need of the machine. They skip without it, and fail without it in CI. */
final class Needs {
    private Needs() {}

    /** A program on the PATH. */
    static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " on the PATH");
        return found.orElseThrow();
    }

    /** A file of other people's, which is read in place. */
    static Path shared(String name) {
        Path file = Run.ROOT.resolve("../shared").resolve(name).normalize();
        require(Files.exists(file), "../shared/" + name);
        return file;
    }

    static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertThat(present).as("CI needs " + what).isTrue();
        }
        assumeTrue(present, "needs " + what);
    }
}
