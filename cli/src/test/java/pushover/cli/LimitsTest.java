package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past each limit is refused by a process with a heap of 256 MB. {@link Benchmarks} times the same files. */
@Execution(ExecutionMode.CONCURRENT)
class LimitsTest {
    /** A file, and what it has too many of. */
    record Excess(String name, String command, Supplier<String> text, String things) {
        Path write(Path folder) throws IOException {
            Path file = folder.resolve(name);
            if (!name.endsWith(".xlsx")) {
                return Files.writeString(file, text.get());
            }
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
                zip.write(text.get().getBytes(StandardCharsets.UTF_8));
            }
            return file;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @TempDir
    Path folder;

    static List<Excess> excesses() throws IOException {
        String house = Files.readString(Run.example("taichung-bare"));
        String model = Files.readString(Run.ROOT.resolve("examples/shophouse.e2k"));
        return List.of(
                new Excess("large.json", "run", () -> " ".repeat(51 << 20), "50 MB"),
                new Excess("large.csv", "validate", () -> " ".repeat(17 << 20), "16 MB"),
                new Excess("lines.yaml", "run", () -> "-\n".repeat(1_500_000), "values"),
                new Excess("long.yaml", "run", () -> "a".repeat(15 << 20), "characters"),
                new Excess("deep.yaml", "run", () -> "[".repeat(2_000_000), "levels of nesting"),
                new Excess("dashes.yaml", "run", () -> "- ".repeat(1_000_000), "levels of nesting"),
                new Excess("deep.json", "frame", () -> "[".repeat(49 << 20), "levels of nesting"),
                new Excess("wide.yaml", "run", () -> "[" + "1,".repeat(1_500_000) + "]", "values"),
                new Excess("pairs.yaml", "run", () -> "{" + "a: 1,".repeat(600_000) + "}", "values"),
                new Excess("nested.yaml", "run", () -> ("- ".repeat(20) + "1\n").repeat(70_000), "values"),
                new Excess("wide.json", "frame", () -> "[" + "1,".repeat(25_000_000) + "]", "values"),
                new Excess(
                        "aliases.yaml",
                        "run",
                        () -> "a0: &a0 x\n"
                                + each(
                                        12,
                                        k -> "a" + (k + 1) + ": &a" + (k + 1) + " [" + ("*a" + k + ",").repeat(9)
                                                + "]\n"),
                        "values once the aliases"),
                new Excess(
                        "grid.yaml",
                        "run",
                        () -> house.replace(
                                        "{1: 0, 2: 400}", "{" + each(99, k -> "x" + k + ": " + 100 * k + ", ") + "}")
                                .replace(
                                        "{C: 0, B: 500, A: 1000}",
                                        "{" + each(99, k -> "y" + k + ": " + 100 * k + ", ") + "}"),
                        "grid crossings"),
                new Excess(
                        "entries.yaml",
                        "run",
                        () -> house.replace("columns:\n", "columns:\n" + "  - {section: C1}\n".repeat(50_000)),
                        "entries"),
                new Excess(
                        "nodes.json",
                        "frame",
                        () -> "{\"nodes\": [" + each(100_000, k -> "{\"id\": " + k + "},") + "{}]}",
                        "nodes"),
                new Excess("lines.e2k", "frame", () -> "A\n".repeat(7_000_000), "lines"),
                new Excess("words.e2k", "frame", () -> "A ".repeat(7_000_000), "values"),
                new Excess(
                        "members.e2k",
                        "frame",
                        () -> each(30_000, k -> "LINEASSIGN \"C" + k + "\" \"1F\"\n") + model,
                        "members"),
                new Excess("cells.csv", "validate", () -> ",".repeat(15 << 20), "values"),
                new Excess("packed.xlsx", "validate", () -> " ".repeat(70 << 20), "MB once it is unpacked"));
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void isRefused(Excess excess) throws IOException, InterruptedException {
        Process process = process(excess.command(), excess.write(folder)).start();
        assertThat(output(process)).contains(excess.name(), "there are more than", excess.things());
        assertThat(process.waitFor()).isEqualTo(2);
    }

    /** Format 1 allows 50 MB of JSON, on any number of lines. */
    @Test
    void aLongFrameOfFormatOneOpens() throws IOException, InterruptedException {
        Path saved = Run.ROOT.resolve("cli/src/test/resources/format-1/frame.json");
        Path file = folder.resolve("frame.json");
        Files.copy(saved, file);
        String plain = output(process("frame", file).start());
        Files.writeString(file, (" ".repeat(49) + "\n").repeat(990_000) + Files.readString(saved));
        assertThat(output(process("frame", file).start()))
                .contains("peak base shear")
                .isEqualTo(plain);
    }

    /** By hand: each cantilever resists 3 E I / L³ = 1,500 at a sway of 1, and only one is pushed. */
    @Test
    void theLimitOnAModelsSizeCanBeLifted() throws IOException, InterruptedException {
        int count = 10_001;
        String nodes = each(count, k -> "{id: a" + k + ", x: " + k + "}, {id: b" + k + ", x: " + k + ", z: 300},");
        String supports = each(count, k -> "{node: a" + k + ", fixed: [ux, uz, ry]},");
        String members = each(
                count,
                k -> "{id: m" + k + ", i: a" + k + ", j: b" + k
                        + ", E: 2e5, G: 8e4, A: 900, Iy: 67500, Iz: 67500, J: 1e5, yAxis: [0, 1, 0]},");
        Path file = Files.writeString(
                folder.resolve("posts.yaml"),
                "{plane: xz, nodes: [" + nodes + "], supports: [" + supports + "], members: [" + members
                        + "], lateral: [{node: b0, fx: 1}], control: {node: b0, dof: ux, target: 1}}");
        ProcessBuilder frame = process("frame", file);
        assertThat(output(frame.start())).contains("more than 20000 nodes", "PUSHOVER_LARGE_MODELS");
        frame.environment().put("PUSHOVER_LARGE_MODELS", "1");
        // Analysing it takes more memory than refusing it.
        frame.command().replaceAll(word -> word.equals("-Xmx256m") ? "-Xmx1g" : word);
        assertThat(output(frame.start())).contains("peak base shear 1500.00");
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private ProcessBuilder process(String command, Path file) {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        command,
                        file.toString(),
                        "--lang",
                        "en")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().remove("PUSHOVER_LARGE_MODELS");
        return builder;
    }
}
