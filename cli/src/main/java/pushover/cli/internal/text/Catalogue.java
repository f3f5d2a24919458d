package pushover.cli.internal.text;

import java.util.Optional;

/** The texts of a language other than English. */
final class Catalogue {
    private Catalogue() {}

    static Optional<String> entry(String template) {
        return Optional.empty();
    }

    static String translate(String text) {
        return text;
    }
}
