package pushover.cli;

import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The figures of docs/performance.md. The script {@code benchmark} runs this. */
public final class Benchmarks {
    static final Path WORK = Run.ROOT.resolve("cli/target/benchmark").toAbsolutePath();

    private static final Path PEER =
            Run.ROOT.resolve("../shared/reference/peer_reference.py").toAbsolutePath();
    private static final String OPENSEES = System.getenv("OPENSEES");
    private static final int REPEATS = 7;

    /** Medians of a whole process, and of the time that it printed itself, in ms; and its largest memory in MB. */
    private record Timing(double wall, double inside, double memory) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.0f ms, %.0f MB", wall, memory);
        }
    }

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Files.createDirectories(WORK);
        Set<String> parts = Set.of(args.length == 0 ? new String[] {"frames", "commands", "batch", "limits"} : args);
        if (parts.contains("commands")) {
            commands();
        }
        if (parts.contains("batch")) {
            batch();
        }
        if (parts.contains("limits")) {
            limits();
        }
        if (parts.contains("frames")) {
            frames();
        }
    }

    private static void commands() throws IOException, InterruptedException {
        System.out.println("run taichung-walls: " + pushover("run", Run.example("taichung-walls")));
        System.out.println("check new-house: " + pushover("check", Run.example("new-house")));
        System.out.println("search old-row: " + time(1, 0, command("search", Run.example("old-row"))));
        System.out.println(
                "1,000 samples of old-row: " + time(1, 0, command("run", Run.example("old-row"), "--samples", "1000")));
    }

    /**
     * Houses of two to four storeys, one to three shops wide and three bays deep, of every era, each with its own
     * values.
     */
    private static void batch() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(WORK, "district");
        for (int k = 0; k < 27; k++) {
            Run.plain(
                    folder,
                    "new",
                    folder.resolve(k + ".yaml").toString(),
                    "--storeys",
                    Integer.toString(2 + k % 3),
                    "--bays",
                    (1 + k / 3 % 3) + "x3",
                    "--era",
                    Integer.toString(1970 + 20 * (k / 9)));
        }
        for (int count : List.of(1000, 10_000)) {
            Random random = new Random(1);
            Path survey = Files.writeString(
                    folder.resolve(count + ".csv"),
                    "id,template,concrete.fc,storeys.1F.height\n"
                            + IntStream.range(0, count)
                                    .mapToObj(k -> k + "," + k % 27 + ".yaml," + random.nextInt(140, 280) + ","
                                            + random.nextInt(340, 440) + "\n")
                                    .collect(Collectors.joining()));
            Timing timing = time(1, 0, command("batch", folder.resolve("0.yaml"), "--survey", survey.toString()));
            if (Run.JSON
                            .readTree(WORK.resolve("out/results.json").toFile())
                            .get("notAnalysed")
                            .asInt()
                    > 0) {
                throw new IllegalStateException("some houses were not analysed");
            }
            System.out.printf(
                    Locale.ROOT,
                    "batch of %d: %s, %.1f houses a second%n",
                    count,
                    timing,
                    1000 * count / timing.wall());
        }
    }

    private static void limits() throws IOException, InterruptedException {
        for (LimitsTest.Excess excess : LimitsTest.excesses()) {
            List<String> words = new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx256m"));
            words.addAll(List.of(command(excess.command(), excess.write(WORK))));
            System.out.println("refusal of " + excess + ": " + time(3, 2, words.toArray(String[]::new)));
        }
    }

    private static void frames() throws IOException, InterruptedException, RunnerException {
        boolean peer = OPENSEES != null && Files.exists(PEER);
        if (!peer) {
            System.out.println("Ours alone: OpenSees needs OPENSEES to name its binary, and its tuned settings from "
                    + PEER.normalize());
        }
        Map<String, Double> warm = new HashMap<>();
        new Runner(new OptionsBuilder()
                        .include(WarmBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> warm.put(
                        result.getParams().getParam("model"),
                        result.getPrimaryResult().getScore()));
        for (String model : List.of("timing_2d_4x3", "timing_2d_12x6", "timing_3d_row_4x6x3", "timing_3d_12x6x4")) {
            Timing ours = pushover("frame", Run.FRAMES.resolve(model + ".json"));
            System.out.printf(Locale.ROOT, "%s: warm %.3g ms, process %.0f ms", model, warm.get(model), ours.wall());
            if (peer) {
                Timing theirs = openSees(model);
                System.out.printf(
                        Locale.ROOT,
                        "; OpenSees less start-up %.4g ms (%.1f times), process %.0f ms (%.2f times)",
                        theirs.inside(),
                        theirs.inside() / warm.get(model),
                        theirs.wall(),
                        theirs.wall() / ours.wall());
            }
            System.out.println();
        }
        for (int houses : List.of(3, 30)) {
            Timing row = pushover("run", WarmBenchmark.row(houses, WORK.resolve(Integer.toString(houses))));
            System.out.printf(
                    Locale.ROOT,
                    "row of %d: run %.0f ms, %.0f MB; one warm push %.3g ms%n",
                    houses,
                    row.wall(),
                    row.memory(),
                    warm.get(Integer.toString(houses)));
        }
    }

    private static Timing pushover(String command, Path file) throws IOException, InterruptedException {
        return time(REPEATS, 0, command(command, file));
    }

    private static String[] command(String command, Path file, String... flags) {
        return Stream.concat(
                        Stream.of(
                                Run.ROOT.resolve("pushover").toAbsolutePath().toString(),
                                command,
                                file.toAbsolutePath().toString(),
                                "--out",
                                "out"),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    /** OpenSees times the script itself, which leaves out its start-up more exactly than a subtraction would. */
    private static Timing openSees(String model) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "python3",
                PEER.toString(),
                "tcl",
                Run.FRAMES.resolve(model + ".json").toAbsolutePath().toString()));
        JsonNode tuned = Run.JSON
                .readTree(Run.FRAMES.resolve(model + ".expected.json").toFile())
                .at("/timing/settings");
        tuned.properties()
                .forEach(setting -> command.addAll(List.of(
                        "--set", setting.getKey() + "=" + setting.getValue().asText())));
        command.addAll(List.of("--set", "details=false"));
        new ProcessBuilder(command)
                .redirectOutput(WORK.resolve("model.tcl").toFile())
                .start()
                .waitFor();
        Files.writeString(WORK.resolve("timed.tcl"), "puts \"took [lindex [time {source model.tcl}] 0]\"\n");
        Timing timing = time(REPEATS, 0, OPENSEES, "timed.tcl");
        if (!Files.readString(WORK.resolve("info.out")).contains("done 1")) {
            throw new IllegalStateException("OpenSees did not finish " + model);
        }
        return timing;
    }

    private static Timing time(int repeats, int status, String... command) throws IOException, InterruptedException {
        double[] wall = new double[repeats];
        double[] inside = new double[repeats];
        double memory = 0;
        Path log = WORK.resolve("log");
        for (int k = 0; k < repeats; k++) {
            long start = System.nanoTime();
            ProcessBuilder builder = new ProcessBuilder(command);
            // OpenSees is at its fastest on one thread.
            builder.environment().put("OPENBLAS_NUM_THREADS", "1");
            Process process = builder.directory(WORK.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                memory = max(memory, peakMemory(process));
            }
            wall[k] = (System.nanoTime() - start) / 1e6;
            String output = Files.readString(log, StandardCharsets.ISO_8859_1);
            if (process.exitValue() != status) {
                throw new IllegalStateException(output);
            }
            inside[k] = number("took (\\d+)", output) / 1e3;
        }
        Arrays.sort(wall);
        Arrays.sort(inside);
        return new Timing(wall[repeats / 2], inside[repeats / 2], memory);
    }

    /** Resident, in MB; zero once the process has ended, or anywhere but on Linux. */
    private static double peakMemory(Process process) {
        try {
            return number("VmHWM:\\s*(\\d+)", Files.readString(Path.of("/proc/" + process.pid() + "/status"))) / 1024;
        } catch (IOException e) {
            return 0;
        }
    }

    private static double number(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        return match.find() ? Double.parseDouble(match.group(1)) : 0;
    }
}
