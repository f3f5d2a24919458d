package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One call of the command line, with what it printed and wrote. */
record Run(int status, String out, String err, Path folder) {
    static final Path ROOT = Path.of(System.getProperty("project.root", ".."));
    static final Path FRAMES = ROOT.resolve("cli/src/test/resources/frames");
    static final ObjectMapper JSON = new ObjectMapper();

    static Run of(Path folder, Object... arguments) {
        String[] words = Stream.of(
                        Stream.of("--lang", "en")
                                .limit(
                                        Arrays.stream(arguments)
                                                        .anyMatch(word ->
                                                                word.toString().startsWith("--lang"))
                                                ? 0
                                                : 2),
                        Arrays.stream(arguments),
                        Stream.of("--out", folder))
                .flatMap(part -> part)
                .map(Object::toString)
                .toArray(String[]::new);
        return plain(folder, words);
    }

    /** With these words and no more. */
    static Run plain(Path folder, String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(words, new PrintWriter(out, true), new PrintWriter(err, true), true);
        return new Run(status, out.toString(), err.toString(), folder);
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".yaml");
    }

    /** An example with each given text replaced by the next, saved in a folder as house.yaml. */
    static Path edited(Path folder, String name, String... changes) throws IOException {
        String text = Files.readString(example(name));
        for (int k = 0; k < changes.length; k += 2) {
            assertThat(text).contains(changes[k]);
            text = text.replace(changes[k], changes[k + 1]);
        }
        return Files.writeString(folder.resolve("house.yaml"), text);
    }

    JsonNode results() throws IOException {
        assertThat(status).as(err).isZero();
        return JSON.readTree(folder.resolve("results.json").toFile());
    }

    /** Ap in each direction. */
    double[] ap() throws IOException {
        return results()
                .get("cases")
                .valueStream()
                .mapToDouble(result -> result.get("ap").asDouble())
                .toArray();
    }
}
