package pushover.cli.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * What a stream can show.
 *
 * @param charset in which to write to it
 */
public record Terminal(Charset charset) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\r]]|\\r(?!\\n)");

    /** Standard output or error, by the name "stdout" or "stderr". */
    public static Terminal of(String stream) {
        String console = System.getProperty("sun." + stream + ".encoding", "");
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return of(
                console.isEmpty() ? System.getProperty("native.encoding", "UTF-8") : console,
                windows && !console.isEmpty());
    }

    /**
     * A Windows console shows only its own code page. Anything else gets UTF-8, unless the system's encoding has
     * Chinese too: terminals and editors read UTF-8 even where the locale says ASCII.
     */
    public static Terminal of(String encoding, boolean windowsConsole) {
        Terminal own = new Terminal(Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8);
        return windowsConsole || own.showsChinese() ? own : new Terminal(StandardCharsets.UTF_8);
    }

    /** Japanese and Korean code pages have some of the characters, and not all of these. */
    public boolean showsChinese() {
        return charset.newEncoder().canEncode("側推塑鉸錨擴值說");
    }

    /** Without the control characters by which a user's text could move the cursor or change the colours. */
    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
