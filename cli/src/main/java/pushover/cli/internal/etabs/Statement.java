package pushover.cli.internal.etabs;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Faults;

/** One line of an ETABS text file: a keyword, names, then keys with their values. It knows which words were read. */
final class Statement {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s\"]++");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d+)([eE][-+]?\\d+)?");

    /** Beyond this, products of a file's numbers could overflow. */
    private static final double LARGEST = 1e25;

    final int line;
    final String keyword;
    private final List<String> words = new ArrayList<>();
    private final BitSet quoted = new BitSet();
    private final BitSet read = new BitSet();
    private final Faults faults;

    Statement(int line, String text, Faults faults) {
        this.line = line;
        this.faults = faults;
        for (Matcher word = WORD.matcher(text); word.find(); ) {

            quoted.set(words.size(), word.group(1) != null);
            words.add(word.group(1) != null ? word.group(1).replace("\"\"", "\"") : word.group());
        }
        keyword = words.isEmpty() ? "" : key(words.get(0));
    }

    /** ETABS does not tell names apart by their case. */
    static String key(String... names) {
        return String.join("\n", names).toUpperCase(Locale.ROOT);
    }

    int size() {
        return words.size();
    }

    /** The word at a place; the keyword is at 0. */
    String word(int place) {
        read.set(place);
        return peek(place);
    }

    /** Likewise, without counting as read. */
    String peek(int place) {
        if (place >= words.size()) {
            throw fault("`" + keyword + "` ends too soon", "Export the model from ETABS again");
        }
        return words.get(place);
    }

    double number(int place) {
        return number(word(place));
    }

    /** Windows in some countries writes a decimal comma. */
    double number(String text) {
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(abs(value) < LARGEST)) {
            throw fault(
                    "`" + keyword + "` must be a number, and is \"" + text + "\"", "Export the model from ETABS again");
        }
        return value;
    }

    /** The place of a key, which is then read; or -1. If {@code bare}, a word in quotes is no key. */
    int find(String key, int from, boolean bare) {
        for (int place = from; place < words.size(); place++) {
            if (words.get(place).equalsIgnoreCase(key) && !(bare && quoted.get(place))) {
                read.set(place);
                return place;
            }
        }
        return -1;
    }

    /** The keys that nothing has read, from a place on. */
    List<String> unread(int from) {
        List<String> keys = new ArrayList<>();
        for (int place = from; place < words.size(); place++) {
            if (!read.get(place) && !NUMBER.matcher(words.get(place)).matches()) {
                keys.add(key(words.get(place++)));
            }
        }
        return keys;
    }

    BadInput fault(String cause, String remedy) {
        return faults.fatal(line, cause, remedy);
    }
}
