package pushover.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pushover.cli.internal.read.Quantity;

/**
 * Damaged files end in a result or a message. {@code -Dmutations=5000} runs the long sweep, and {@code -Dfirst} moves
 * it.
 */
class MutationTest {
    private static final int COUNT = Integer.getInteger("mutations", 60);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final Pattern WORD = Pattern.compile("[\\w.#@-]+");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e-300",
            "1e308",
            "1e20",
            "NaN",
            "99999999999",
            "0.0001",
            "1..9",
            "none",
            "[]",
            "{}",
            "[[1]]",
            "\"",
            "'",
            "#",
            "*a",
            "&a",
            "：",
            "，",
            "｛",
            "\t",
            "\0",
            "\uD83C\uDFE0",
            "$",
            ".",
            "1,2",
            "- ",
            "? ",
            "|",
            "!x",
            "\"\\U99999999\"");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "examples/arcade-house.yaml|export FILE --to frame",
                "cli/src/test/resources/format-1/house.json|export FILE --to frame",
                "cli/src/test/resources/format-1/retrofits.yaml|export FILE --to frame --retrofit beams",
                "examples/block-house.yaml|check FILE",
                "examples/new-house.yaml|check FILE",
                "examples/anchors.yaml|check FILE",
                "cli/src/test/resources/format-1/frame.json|frame FILE",
                "examples/shophouse.e2k|frame FILE",
                "examples/shophouse.e2k|export FILE --members examples/shophouse-members.txt --to etabs --direction +x",
                "examples/shophouse-members.txt|export examples/shophouse.e2k --members FILE --to etabs --direction +x",
                "cli/src/test/resources/curve.csv|assess FILE --weights"
                        + " 100tf,80tf --heights 360,680 --sds 0.8 --sd1 0.45",
                "examples/survey.csv|batch examples/old-row.yaml --survey FILE --keep address --shard 2/5"
            })
    void noStackTraceAndNoHang(String sample, String command) throws IOException {
        String text = Files.readString(Run.ROOT.resolve(sample));
        Map<String, Integer> broken = new TreeMap<>();
        Set<Integer> statuses = new HashSet<>();
        Path file = folder.resolve(Path.of(sample).getFileName());
        Object[] words = Stream.of(command.split(" ", -1))
                .map(word -> word.equals("FILE") ? file : word.startsWith("examples/") ? Run.ROOT.resolve(word) : word)
                .toArray();
        for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
            Random random = new Random(seed * 7919L);
            String damaged = text;
            for (int k = random.nextInt(3); k >= 0; k--) {
                damaged = mutated(damaged, random);
            }
            Files.write(file, damaged.getBytes(StandardCharsets.UTF_8));
            // Far beyond any run: this tells a hang, and is no measure of speed.
            Run run = assertTimeoutPreemptively(
                    Duration.ofMinutes(2), () -> Run.of(folder.resolve("out"), words), "seed " + seed);
            statuses.add(run.status());
            if (run.status() == 1 || (run.out() + run.err()).contains("Exception")) {
                broken.putIfAbsent(
                        run.err()
                                .lines()
                                .filter(line -> line.matches(".*(Exception|Error|at pushover).*"))
                                .limit(3)
                                .collect(Collectors.joining()),
                        seed);
            }
        }
        assertThat(broken).isEmpty();
        assertThat(statuses).contains(0, 2);
    }

    private static String mutated(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty()) {
            return text;
        }
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        int place = random.nextInt(text.length());
        MatchResult word = words.get(random.nextInt(words.size()));
        UnaryOperator<String> instead = other -> text.substring(0, word.start()) + other + text.substring(word.end());
        switch (random.nextInt(9)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> {
                return random.nextInt(4) == 0
                        ? text.substring(0, place)
                        : text.substring(0, place) + text.substring(place + 1);
            }
            case 3 -> {
                return text.substring(0, place) + ODD.get(random.nextInt(ODD.size())) + text.substring(place);
            }
            case 4, 5 -> {
                return instead.apply(ODD.get(random.nextInt(ODD.size())));
            }
            case 6 -> {
                return instead.apply(words.get(random.nextInt(words.size())).group());
            }
            default -> {
                // A number of another size gets past the reader, and into the analysis.
                List<MatchResult> numbers = Pattern.compile("\\d+(\\.\\d+)?")
                        .matcher(text)
                        .results()
                        .toList();
                if (!numbers.isEmpty()) {
                    MatchResult number = numbers.get(random.nextInt(numbers.size()));
                    return text.substring(0, number.start())
                            + Quantity.show(Double.parseDouble(number.group())
                                    * List.of(0.0, 0.01, 0.1, 0.5, 2.0, 10.0, 1000.0)
                                            .get(random.nextInt(7)))
                            + text.substring(number.end());
                }
            }
        }
        return String.join("\n", lines);
    }
}
