package pushover.cli.internal.read;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file as it was read.
 *
 * @param name without its folder
 * @param digest the SHA-256 of its bytes, in hexadecimal
 */
public record Source(String name, String digest, String text) {
    static Source of(Path file, byte[] bytes, String text) {
        return new Source(String.valueOf(file.getFileName()), digest(bytes), text);
    }

    public static String digest(byte[] bytes) {
        return HexFormat.of().formatHex(sha256(bytes));
    }

    public static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
