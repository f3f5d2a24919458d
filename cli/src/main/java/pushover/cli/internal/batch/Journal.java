package pushover.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pushover.assessment.Direction;
import pushover.assessment.Mechanism;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.District;
import pushover.cli.internal.read.Source;
import pushover.cli.internal.write.Folder;

/**
 * The houses that are done, a line each in `parts`, so that a batch can resume and its shards can merge. A line counts
 * only for the same input, flags and program, and only if its checksum shows that it was written whole.
 */
public final class Journal implements AutoCloseable {
    private static final String END = ".txt";

    private final Path parts;
    private final String name;
    private final String setting;
    private final Map<String, Screening> done = new ConcurrentHashMap<>();

    /** Most houses assume the same things, which are then kept once. */
    private final Map<List<String>, List<String>> shared = new ConcurrentHashMap<>();

    private final OutputStream out;

    /** Reads what any part has of these entries, and opens this part for more. */
    public Journal(Folder folder, String part, String flags, List<District.Entry> entries) {
        parts = folder.path().resolve("parts");
        name = part + END;
        setting = program() + flags;
        Set<String> wanted = entries.stream().map(this::key).collect(Collectors.toSet());
        try {
            try (Stream<Path> files = Files.list(Files.createDirectories(parts))) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(END)).toList()) {
                    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                        lines.forEach(line -> read(line, wanted));
                    }
                }
            }
            out = Files.newOutputStream(parts.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw Folder.refusal(parts, name, e);
        }
    }

    public Optional<Screening> find(District.Entry entry) {
        return Optional.ofNullable(done.get(key(entry)));
    }

    public synchronized void add(District.Entry entry, Screening found) {
        String body = String.join(
                " ",
                key(entry),
                Double.toString(found.ap()),
                Double.toString(found.demand()),
                found.direction().name(),
                found.mechanism().name(),
                packed(found.storeys()),
                Double.toString(found.weight()),
                Integer.toString(found.warnings()),
                packed(found.assumptions()),
                packed(found.faults().stream()
                        .flatMap(fault -> Stream.of(fault.where(), fault.cause(), fault.remedy()))
                        .toList()));
        String line = digest(body) + " " + body;
        try {
            // The line break goes first, and so ends any line that a kill cut short.
            out.write(("\n" + line).getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw Folder.refusal(parts, name, e);
        }
        // Read back, so that a fresh run and a resumed one cannot differ.
        read(line, Set.of(key(entry)));
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw Folder.refusal(parts, name, e);
        }
    }

    private void read(String line, Set<String> wanted) {
        String[] f = line.split(" ", -1);
        if (f.length != 11 || !wanted.contains(f[1]) || !f[0].equals(digest(line.substring(f[0].length() + 1)))) {
            return;
        }
        List<String> faults = unpacked(f[10]);
        done.put(
                f[1],
                new Screening(
                        Double.parseDouble(f[2]),
                        Double.parseDouble(f[3]),
                        Direction.valueOf(f[4]),
                        Mechanism.Kind.valueOf(f[5]),
                        share(f[6]),
                        Double.parseDouble(f[7]),
                        Integer.parseInt(f[8]),
                        share(f[9]),
                        IntStream.range(0, faults.size() / 3)
                                .mapToObj(k -> new BadInput.Fault(
                                        faults.get(3 * k), faults.get(3 * k + 1), faults.get(3 * k + 2)))
                                .toList()));
    }

    private List<String> share(String packed) {
        return shared.computeIfAbsent(unpacked(packed), list -> list);
    }

    private String key(District.Entry entry) {
        return digest(setting + "\n" + entry.digest());
    }

    private static String packed(List<String> texts) {
        return texts.stream()
                .map(text -> "," + URLEncoder.encode(text, StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }

    private static List<String> unpacked(String packed) {
        return Stream.of(packed.split(",", -1))
                .skip(1)
                .map(text -> URLDecoder.decode(text, StandardCharsets.UTF_8))
                .toList();
    }

    private static String digest(String text) {
        return Source.digest(text.getBytes(StandardCharsets.UTF_8)).substring(0, 32);
    }

    /** The jar itself, since a corrected result need not come with a new version number. */
    private static String program() {
        try {
            Path code = Path.of(Journal.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Files.isRegularFile(code) ? Source.digest(Files.readAllBytes(code)) : "";
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
