package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left in the folder of results, and what the help says. */
class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFailedRunMovesTheLastResultsAsideAndTouchesNothingElse() throws IOException {
        Path out = folder.resolve("out");
        JsonNode first = Run.of(out, "run", Run.example("taichung-bare"), "--direction", "+x")
                .results();
        Run.of(out, "export", Run.example("taichung-bare"), "--to", "frame");
        assertThat(out.resolve("results.json")).exists();
        Files.writeString(out.resolve("notes.txt"), "mine");
        for (int k = 0; k < 2; k++) {
            assertThat(Run.of(out, "run", Run.edited(folder, "taichung-bare", "fc: 210", "fc: 21"))
                            .status())
                    .isEqualTo(2);
            assertThat(out.toFile().list())
                    .containsExactlyInAnyOrder(".written", "previous", "frame.json", "notes.txt");
            assertThat(Run.JSON.readTree(out.resolve("previous/results.json").toFile()))
                    .isEqualTo(first);
        }
        assertThat(Run.of(out, "frame", out.resolve("frame.json")).status()).isZero();
    }

    @Test
    void resultsFromAReleaseThatKeptNoListAreMovedToo() throws IOException {
        Run.of(folder, "frame", Run.ROOT.resolve("examples/portal-frame.json")).results();
        Files.delete(folder.resolve(".written"));
        Run.of(folder, "frame", folder.resolve("none.json"));
        assertThat(folder.resolve("results.json")).doesNotExist();
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.csv"), "0,0\n1,50000\n4,60000\n");
        Run run = Run.of(
                folder, "assess", curve, "--weights", "100tf", "--heights", "360", "--sds", "0.8", "--sd1", "0.45");
        assertThat(run.err()).contains("would overwrite this input");
        assertThat(curve).hasContent("0,0\n1,50000\n4,60000\n");
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedBeforeTheAnalysis() throws IOException {
        Run run = Run.of(Files.createFile(folder.resolve("file")).resolve("out"), "run", Run.example("old-row"));
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("a file is in the way");
    }

    /** The system's own error, from the device that is always full. */
    @Test
    void aFullDiskIsNamedAndLeavesNoPart() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Files.createSymbolicLink(
                folder.resolve("results.json." + ProcessHandle.current().pid() + ".part"), Path.of("/dev/full"));
        Run run = Run.of(folder, "frame", Run.ROOT.resolve("examples/portal-frame.json"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write results.json there (the disk is full)");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("results"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new",
                "run",
                "compare",
                "search",
                "check",
                "batch",
                "frame",
                "assess",
                "export",
                "validate",
                "completion"
            })
    void helpHasExamplesWithTheCommandsOwnFlags(String command) {
        String[] help =
                Run.plain(folder, command, "--help", "--lang", "en").out().split("Examples:", -1);
        assertThat(help[1]).contains("pushover " + command);
        Pattern.compile("--[a-z0-9-]+")
                .matcher(help[1])
                .results()
                .forEach(flag -> assertThat(help[0]).contains(flag.group() + "="));
        Pattern.compile("examples/\\S+")
                .matcher(help[1])
                .results()
                .forEach(file -> assertThat(Run.ROOT.resolve(file.group())).exists());
        assertThat(Run.plain(folder, command, "--help", "--lang", "zh-TW").out())
                .doesNotContain(" the ");
    }

    @Test
    void bashCompletesCommandsFlagsAndWords() throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("complete.sh"), Run.plain(folder, "completion").out() + """
ask() { COMP_WORDS=("$@"); COMP_LINE="$*"; COMP_CWORD=$(($# - 1)); _complete_pushover; echo "${COMPREPLY[@]}"; }
ask pushover bat; ask pushover run --dir; ask pushover run --hinges best
""");
        Process bash = new ProcessBuilder(Needs.program("bash").toString(), script.toString()).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(String::strip))
                .containsExactly("batch", "--direction", "best-estimate");
        assertThat(bash.waitFor()).isZero();
    }
}
