package pushover.cli.internal.read;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A user's file as text, with plain line ends.
 *
 * @param charset in which it was saved
 */
public record TextFile(String text, Charset charset) {

    private static final Charset BIG5 = Charset.forName("MS950");

    /**
     * UTF-8 or UTF-16, or else Big5. {@code tabular} is for tables and ETABS files, which may be Windows-1252, and have
     * limits of their own.
     */
    public static TextFile read(Path file, Faults faults, boolean tabular) {
        byte[] bytes = bytes(file, faults);
        Charset unicode = unicode(bytes);
        boolean wide = !unicode.equals(StandardCharsets.UTF_8);
        Optional<TextFile> read = decode(bytes, unicode);
        if (read.isEmpty() && !wide) {
            // An accented letter and the next can pass for Big5, but Chinese has runs of high bytes.
            boolean runs = IntStream.range(1, bytes.length).anyMatch(k -> bytes[k] < 0 && bytes[k - 1] < 0);
            read = decode(bytes, BIG5).filter(chinese -> runs || !tabular);
            if (read.isPresent()) {
                faults.assume("the file is not UTF-8, and was read as Big5");
            } else if (tabular) {
                Charset latin = Charset.forName("windows-1252");
                read = Optional.of(new TextFile(new String(bytes, latin), latin));
                faults.assume("the file is not UTF-8, and was read as Windows-1252");
            }
        }
        if (read.isEmpty()
                || (read.get().text.indexOf(0) >= 0
                        && !(tabular && read.get().text.indexOf(0) > 100))) {
            String loose = new String(bytes, StandardCharsets.UTF_8);
            int line = 1
                    + (int) loose.chars()
                            .limit(max(0, loose.indexOf(0xFFFD)))
                            .filter(c -> c == '\n')
                            .count();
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
        if (tabular) {
            Ceilings.require(plain.chars().filter(c -> c == '\n').count(), Ceilings.LINES, "lines", 0, faults);
            Ceilings.require(words(plain), Ceilings.VALUES, "values", 0, faults);
        }
        faults.read(Source.of(file, bytes, plain));
        return new TextFile(plain, read.get().charset);
    }

    /** Roughly how many words or cells it will be split into. */
    private static long words(String text) {
        return IntStream.range(1, text.length())
                .filter(k -> ",;\t\"".indexOf(text.charAt(k)) >= 0
                        || (text.charAt(k) <= ' ' && text.charAt(k - 1) > ' ' && text.charAt(k - 1) != '"'))
                .count();
    }

    static byte[] bytes(Path file, Faults faults) {
        if (Files.isDirectory(file)) {
            throw faults.fatal(0, "this is a folder", "Give a file; `pushover batch` takes a folder of houses");
        }
        int most = Documents.isJson(file) ? Ceilings.JSON_MEGABYTES : Ceilings.MEGABYTES;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size to ask for.
            byte[] bytes = in.readNBytes((most << 20) + 1);
            Ceilings.require((bytes.length + (1 << 20) - 1) >> 20, most, "MB", 0, faults);
            return bytes;
        } catch (NoSuchFileException e) {
            throw faults.fatal(0, "there is no such file", "Check the path");
        } catch (IOException e) {
            throw faults.fatal(0, "it cannot be read (" + e.getMessage() + ")", "Give a file that you may read");
        }
    }

    /** With no mark, UTF-16 is known by the zeros in every other byte of its Latin text. */
    private static Charset unicode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1) {
            return StandardCharsets.UTF_16;
        }
        int pairs = min(bytes.length / 2, 1000);
        IntPredicate zeros = side -> 2
                        * IntStream.range(0, pairs)
                                .filter(k -> bytes[2 * k + side] == 0 && bytes[2 * k + 1 - side] != 0)
                                .count()
                > pairs;
        return zeros.test(1)
                ? StandardCharsets.UTF_16LE
                : zeros.test(0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static Optional<TextFile> decode(byte[] bytes, Charset charset) {
        // Checked piece by piece, since a buffer for the whole would take twice the file's size.
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(new TextFile(new String(bytes, charset), charset));
    }
}
