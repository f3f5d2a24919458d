package pushover.cli.internal.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Traditional Chinese, from zh-TW.txt. The libraries speak English only, so a message of theirs is translated by
 * finding the template that made it; one that fits none stays as it is.
 */
public final class Catalogue {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d,.]*(?:[eE][-+]?\\d+)?|NaN|-?Infinity");

    /** A name seldom holds these, and a sentence that joins two messages does. */
    private static final Pattern JOINT = Pattern.compile("[,:;] | (and|of|along) ");

    private static final Pattern LIST = Pattern.compile("[,:] | and \\d+ more");

    /** Longer text is a user's own, and trying every way to split it would take long. */
    private static final int LONGEST = 2000;

    private static final Map<String, String> ENTRIES = read();

    /** Those with holes, the most telling first. */
    private static final List<Phrase> TEMPLATES = ENTRIES.entrySet().stream()
            .map(entry -> Phrase.parse(entry.getKey(), Optional.of(entry.getValue())))
            .filter(Phrase::telling)
            .sorted(Comparator.comparingInt(
                    phrase -> -String.join("", phrase.literals()).length()))
            .toList();

    private static final Map<String, String> DONE = new ConcurrentHashMap<>();

    private final boolean strict;
    private final Map<String, Optional<String>> tried = new HashMap<>();

    private Catalogue(boolean strict) {
        this.strict = strict;
    }

    /** Each template with its translation. */
    public static Map<String, String> entries() {
        return ENTRIES;
    }

    /** The text in Chinese, as far as a template fits it. */
    public static String translate(String text) {
        return text.length() > LONGEST
                ? text
                : DONE.computeIfAbsent(
                        text,
                        key -> new Catalogue(true)
                                .whole(key)
                                .or(() -> new Catalogue(false).whole(key))
                                .orElse(key));
    }

    private Optional<String> whole(String text) {
        Optional<String> found = tried.get(text);
        if (found == null) {
            found = Optional.ofNullable(ENTRIES.get(text.replace("%", "%%")));
            for (int k = 0; k < TEMPLATES.size() && found.isEmpty(); k++) {
                Phrase phrase = TEMPLATES.get(k);
                List<String> literals = phrase.literals();
                if (text.startsWith(literals.get(0))
                        && text.endsWith(literals.get(literals.size() - 1))
                        && literals.stream().allMatch(text::contains)) {
                    found = rest(phrase, text, literals.get(0).length(), List.of());
                }
            }
            tried.put(text, found);
        }
        return found;
    }

    /** Fills the next hole with the text from a place to each later one at which the template can go on. */
    private Optional<String> rest(Phrase phrase, String text, int from, List<String> filled) {
        int hole = filled.size();
        String after = phrase.literals().get(hole + 1);
        boolean last = hole == phrase.holes().size() - 1;
        int to = last ? text.length() - after.length() : text.indexOf(after, from + 1);
        for (; to > from; to = last ? -1 : text.indexOf(after, to + 1)) {
            int next = to + after.length();
            Optional<String> found = hole(phrase.holes().get(hole), text.substring(from, to))
                    .map(part -> Stream.concat(filled.stream(), Stream.of(part)).toList())
                    .flatMap(parts -> last
                            ? Optional.of(phrase.join(parts))
                            : next < text.length() ? rest(phrase, text, next, parts) : Optional.empty());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<String> hole(String kind, String text) {
        return switch (kind) {
            // One word that has no entry is a key or a name.
            case "%m" -> whole(text).or(() -> Optional.of(text).filter(word -> word.indexOf(' ') < 0));
            case "%p" -> LIST.matcher(text).find() ? Optional.empty() : hole("%m", text);
            case "%a" -> Optional.of(text);
            case "%s" ->
                Optional.of(text).filter(name -> !strict || !JOINT.matcher(name).find());
            default -> Optional.of(text).filter(number -> NUMBER.matcher(number).matches());
        };
    }

    private static Map<String, String> read() {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String line : Resources.text(Catalogue.class, "zh-TW.txt").lines().toList()) {
            int tab = line.indexOf('\t');
            if (tab > 0 && entries.put(line.substring(0, tab), line.substring(tab + 1)) != null) {
                throw new IllegalStateException(line);
            }
        }
        return Collections.unmodifiableMap(entries);
    }
}
