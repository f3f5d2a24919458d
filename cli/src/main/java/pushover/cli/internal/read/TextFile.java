package pushover.cli.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A user's file as text, with plain line ends.
 *
 * @param charset in which it was saved
 */
public record TextFile(String text, Charset charset) {
    private static final long LARGEST = 50_000_000;
    private static final Charset BIG5 = Charset.forName("MS950");

    /** UTF-8, or UTF-16 with its mark, or else Big5. {@code western} allows Windows-1252 too. */
    public static TextFile read(Path file, Faults faults, boolean western) {
        byte[] bytes = bytes(file, faults);
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
        Optional<TextFile> read = decode(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (read.isEmpty() && !wide) {
            // An accented letter and the next can pass for Big5, but Chinese has runs of high bytes.
            boolean runs = IntStream.range(1, bytes.length).anyMatch(k -> bytes[k] < 0 && bytes[k - 1] < 0);
            read = decode(bytes, BIG5).filter(chinese -> runs || !western);
            if (read.isPresent()) {
                faults.assume("the file is not UTF-8, and was read as Big5");
            } else if (western) {
                Charset latin = Charset.forName("windows-1252");
                read = Optional.of(new TextFile(new String(bytes, latin), latin));
                faults.assume("the file is not UTF-8, and was read as Windows-1252");
            }
        }
        if (read.isEmpty()
                || (read.get().text.indexOf(0) >= 0
                        && !(western && read.get().text.indexOf(0) > 100))) {
            List<String> lines =
                    new String(bytes, StandardCharsets.UTF_8).lines().toList();
            int line = IntStream.range(0, lines.size())
                            .filter(k -> lines.get(k).indexOf(0xFFFD) >= 0)
                            .findFirst()
                            .orElse(0)
                    + 1;
            throw faults.fatal(line, "the file is not text in UTF-8, UTF-16 or Big5", "Save it as UTF-8");
        }
        // ETABS pads its log with zeros. Text pasted from a page or typed in Chinese brings spaces that no parser takes
        // for spaces.
        String plain = read.get()
                .text
                .replace("\uFEFF", "")
                .replace("\0", "")
                .replace('\u00A0', ' ')
                .replace('\u3000', ' ')
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        faults.read(Source.of(file, bytes, plain));
        return new TextFile(plain, read.get().charset);
    }

    static byte[] bytes(Path file, Faults faults) {
        try {
            if (Files.size(file) > LARGEST) {
                throw faults.fatal(0, "the file is larger than 50 MB", "Check that it is the right file");
            }
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw faults.fatal(0, "there is no such file", "Check the path");
        } catch (IOException e) {
            throw faults.fatal(0, "it cannot be read (" + e.getMessage() + ")", "Give a file that you may read");
        }
    }

    private static Optional<TextFile> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(new TextFile(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), charset));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
