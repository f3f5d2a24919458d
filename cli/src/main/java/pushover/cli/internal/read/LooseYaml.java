package pushover.cli.internal.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends YAML as engineers type it: tabs, full-width punctuation, no space after a colon, bars with # unquoted, and
 * 4,200 between braces. Lines keep their numbers, and quoted text, comments and names stay as they are.
 */
final class LooseYaml {
    /** A key with a proper colon, outside brackets and within them. */
    private static final Pattern BLOCK_KEY =
            Pattern.compile("((?:(?!\\s#|[:：] *[{\\[｛［\"'])[^\\n]){1,120}?):(?=\\s|$)");

    private static final Pattern FLOW_KEY = Pattern.compile("((?:(?!\\s#)[^\\n,，{}｛\\[\\]]){1,120}?):(?=\\s|$)");

    /** One whose colon is full-width, or has no space after it. In Chinese prose, a colon is followed by more prose. */
    private static final Pattern LOOSE_KEY = Pattern.compile(
            "([\\w０-９Ａ-Ｚａ-ｚ<. -]{1,60}+(?=[:：])|[^\\n:：,，{}\\[\\]#]{1,120}+(?=[:：] *+[-{\\[｛［\\d\\n]))[:：]");

    private static final Pattern NEXT_KEY = Pattern.compile("[，、]\\s*+[\\w０-９Ａ-Ｚａ-ｚ#\"-]{1,40}+ *+[:：]");
    private static final Pattern BAR_KEY = Pattern.compile("(#(?:[2-9]|1[01])) *+[:：](?= *\\d)");
    private static final Pattern SPACED = Pattern.compile(
            "[“「]?+(#\\d{1,2}+(?: *+[@＠] *+[\\d０-９.~～]++(?: *+[cm]m)?+)?+)[”」]?+(?= *+(?:[,，}｝\\n]|$)| ++#)");
    private static final Pattern BARS = Pattern.compile("(?:\\d{1,3}+[ -]*+[#Dd]\\d{1,2}+(?: *+\\+ *+)?+){1,9}+(?<! )");
    private static final Pattern TAKES_BARS = Pattern.compile("(?i).*(bars|top|bottom|boundary|diagonals)");
    private static final Pattern THOUSANDS = Pattern.compile(",\\d{3}(?!\\d)(?! *+[:：])");
    private static final Pattern BRACKETED_NAME = Pattern.compile("［[^\\n］]{0,60}+］[^\\n,，{}]{0,60}?[:：]");
    private static final Pattern PROPERTY = Pattern.compile("[&!][^\\s,{}\\[\\]]*+");
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\[\\s\\S])*+\"|'(?:[^']++|'')*+'");

    private final String text;
    private final Faults faults;
    private final StringBuilder out = new StringBuilder();

    /** The brackets that are open, as they were typed. */
    private final Deque<Character> open = new ArrayDeque<>();

    /** The characters with which lines have been indented. */
    private final Set<Character> indents = new HashSet<>();

    private int at;
    private int line = 1;
    private int values;

    /** In what has been written. */
    private int lineStart;

    private boolean wantsKey = true;
    private String key = "";
    private String topKey = "";

    /** Of the last key or dash outside brackets. */
    private int column;

    /** Lines indented beyond this go on with a text. */
    private int textBeyond = Integer.MAX_VALUE;

    private LooseYaml(String text, Faults faults) {
        this.text = text;
        this.faults = faults;
    }

    static String mended(String text, Faults faults) {
        LooseYaml yaml = new LooseYaml(text, faults);
        yaml.indent();
        while (yaml.at < text.length()) {
            yaml.token();
        }
        return yaml.out.toString();
    }

    private void token() {
        char c = text.charAt(at);
        boolean spaceNext = at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1));
        if (c == '\n') {
            copy(at + 1);
            indent();
        } else if (c == ' ' || c == '\t') {
            put(" ", at + 1);
        } else if (isBarKey() || isBareBars()) {
            return;
        } else if (c == '#' || (open.isEmpty() && (c == '%' || c == '|' || c == '>'))) {
            textBeyond = c == '|' || c == '>' ? column : textBeyond;
            copy(lineEnd(at));
        } else if ("{[｛［".indexOf(c) >= 0 && opens(c)) {
            count();
            open.push(c);
            Ceilings.require(open.size(), Ceilings.DEPTH, "levels of nesting", line, faults);
            wantsKey = inMap();
            put(inMap() ? "{" : "[", at + 1);
        } else if (!open.isEmpty() && closes(c)) {
            open.pop();
            put(c == '}' || c == '｝' ? "}" : "]", at + 1);
        } else if (!open.isEmpty() && ",，、".indexOf(c) >= 0) {
            wantsKey = inMap();
            put(", ", at + 1);
        } else if (c == '-' && spaceNext && open.isEmpty()) {
            if (text.startsWith("- -", at) || text.startsWith("-\n", at)) {
                count();
            }
            noteColumn();
            copy(at + 1);
        } else if (wantsKey && (c == ':' || c == '：')) {
            wantsKey = false;
            put(": ", at + 1);
        } else {
            count();
            Optional<MatchResult> whole = switch (c) {
                case '"', '\'' -> match(QUOTED);
                case '&', '!' -> match(PROPERTY);
                default -> Optional.empty();
            };
            if (whole.isPresent()) {
                noteColumn();
                copy(whole.get().end());
            } else if (!wantsKey || !isKey()) {
                scalar();
            }
        }
    }

    /** The parser takes seconds over a million values, so they are counted before it starts. */
    private void count() {
        Ceilings.require(++values, Ceilings.VALUES, "values", line, faults);
    }

    /** At the start of a line. A tab is as wide as the dash and space that begin an item. */
    private void indent() {
        int start = at;
        at = skip(at, " \t");
        String typed = text.substring(start, at);
        String spaces = typed.replace("\t", "  ");
        out.append(spaces);
        if (!open.isEmpty() || at == text.length() || text.charAt(at) == '\n') {
            return;
        }
        if (spaces.length() > textBeyond && text.charAt(at) != '#') {
            copy(lineEnd(at));
            return;
        }
        wantsKey = true;
        if (text.charAt(at) != '#') {
            textBeyond = Integer.MAX_VALUE;
            if (!typed.isEmpty() && indents.add(typed.charAt(0)) && indents.size() > 1) {
                throw faults.fatal(
                        line,
                        "some lines are indented with tabs and some with spaces, so their depth is unclear",
                        "Indent with spaces");
            }
        }
    }

    private boolean isKey() {
        // A colon that YAML knows wins, so that a name may hold a full-width one.
        Optional<MatchResult> found =
                match(open.isEmpty() ? BLOCK_KEY : FLOW_KEY).or(() -> match(LOOSE_KEY));
        found.ifPresent(it -> {
            noteColumn();
            key = it.group(1).strip();
            topKey = open.isEmpty() && column == 0 ? Quantity.plain(key) : topKey;
            wantsKey = false;
            put(it.group(1) + ": ", it.end());
        });
        return found.isPresent();
    }

    /** Under `steel`, #9 and a colon is a size of bar and no comment. */
    private boolean isBarKey() {
        boolean inside = !open.isEmpty() || (at > 0 && text.charAt(at - 1) != '\n');
        Optional<MatchResult> found = wantsKey && inside && topKey.equals("steel") ? match(BAR_KEY) : Optional.empty();
        found.ifPresent(it -> {
            if (open.isEmpty()) {
                faults.assume(it.group(1) + " on line " + line + " is a size of bar, and no comment");
            }
            wantsKey = false;
            put('"' + it.group(1) + "\": ", it.end());
        });
        return found.isPresent();
    }

    /** Where a key would otherwise be left with no value. */
    private boolean isBareBars() {
        int last = at - 1;
        while (last > 0 && (text.charAt(last) == ' ' || text.charAt(last) == '\t')) {
            last--;
        }
        Optional<MatchResult> found = !wantsKey && last > 0 && ":：".indexOf(text.charAt(last)) >= 0
                ? match(SPACED).filter(it -> !open.isEmpty() || !goesOnBelow())
                : Optional.empty();
        found.ifPresent(it -> put('"' + it.group(1) + '"', it.end()));
        return found.isPresent();
    }

    /** Whether the next line that is no comment belongs to this one's key. */
    private boolean goesOnBelow() {
        for (int start = lineEnd(at) + 1; start < text.length(); start = lineEnd(start) + 1) {
            int first = skip(start, " \t");
            if (first < text.length() && "#\n".indexOf(text.charAt(first)) < 0) {
                return text.substring(start, first).replace("\t", "  ").length() + (text.charAt(first) == '-' ? 1 : 0)
                        > column;
            }
        }
        return false;
    }

    private void scalar() {
        if (!wantsKey && TAKES_BARS.matcher(key).matches()) {
            match(BARS).ifPresent(it -> put(it.group().replace(" ", ""), it.end()));
        }
        int start = at;
        while (at < text.length() && text.charAt(at) != '\n') {
            char c = text.charAt(at);
            if (inMap()
                    && c == ','
                    && !wantsKey
                    && Character.isDigit(text.charAt(at - 1))
                    && match(THOUSANDS).isPresent()) {
                // The full-width comma is none to YAML, and a plain one to the reader of numbers.
                put("，", at + 1);
            } else if (endsScalar(c) && (at > start || c != '#')) {
                break;
            } else {
                put(c == '\t' ? " " : String.valueOf(c), at + 1);
            }
        }
        textBeyond = open.isEmpty() && !text.startsWith("---", start) ? column : textBeyond;
    }

    private boolean endsScalar(char c) {
        if (c == '#') {
            return at > 0 && Character.isWhitespace(text.charAt(at - 1));
        }
        return !open.isEmpty()
                && (c == ','
                        || closes(c)
                        || ((c == '，' || c == '、')
                                && (!inMap() || match(NEXT_KEY).isPresent())));
    }

    /** A name may begin with a full-width square bracket. */
    private boolean opens(char c) {
        if (c == '{' || c == '[') {
            return true;
        }
        return !(wantsKey && c == '［' && match(BRACKETED_NAME).isPresent())
                && !(c == '［' && key.equalsIgnoreCase("name") && !wantsKey);
    }

    private boolean closes(char c) {
        return c == '}' || c == ']' || c == '｝' || (c == '］' && !inMap());
    }

    private boolean inMap() {
        return !open.isEmpty() && "{｛".indexOf(open.getFirst()) >= 0;
    }

    private void noteColumn() {
        column = open.isEmpty() && wantsKey ? out.length() - lineStart : column;
    }

    private Optional<MatchResult> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    private int skip(int from, String characters) {
        int end = from;
        while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private void copy(int end) {
        put(text.substring(at, end), end);
    }

    /** Writes something in place of the text up to a place. */
    private void put(String written, int end) {
        for (int k = written.indexOf('\n'); k >= 0; k = written.indexOf('\n', k + 1)) {
            line++;
            lineStart = out.length() + k + 1;
        }
        out.append(written);
        at = end;
    }
}
