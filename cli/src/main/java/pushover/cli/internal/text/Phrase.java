package pushover.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A template in English, and the text that stands for it in a language, whose holes are {1}, {2} and so on. */
record Phrase(List<String> literals, List<String> holes, Optional<String> translation) {
    private static final Pattern HOLE = Pattern.compile("%%|%[-+,\\d.]*[sampdfeg]");
    private static final Pattern NUMBERED = Pattern.compile("\\{(\\d+)}");

    static Phrase parse(String template, Optional<String> translation) {
        List<String> literals = new ArrayList<>();
        List<String> holes = new ArrayList<>();
        int from = 0;
        for (Matcher hole = HOLE.matcher(template); hole.find(); ) {
            if (!hole.group().equals("%%")) {
                literals.add(template.substring(from, hole.start()).replace("%%", "%"));
                holes.add(hole.group());
                from = hole.end();
            }
        }
        literals.add(template.substring(from).replace("%%", "%"));
        return new Phrase(literals, holes, translation);
    }

    String fill(Object[] values, UnaryOperator<String> message) {
        return join(IntStream.range(0, holes.size())
                .mapToObj(k -> switch (holes.get(k)) {
                    case "%m" -> message.apply(values[k].toString());
                    case "%s", "%a" -> values[k].toString();
                    default -> String.format(Locale.ROOT, holes.get(k), values[k]);
                })
                .toList());
    }

    /** With the text of each hole. */
    String join(List<String> filled) {
        if (translation.isPresent()) {
            return NUMBERED.matcher(translation.get())
                    .replaceAll(hole -> Matcher.quoteReplacement(filled.get(Integer.parseInt(hole.group(1)) - 1)));
        }
        StringBuilder text = new StringBuilder(literals.get(0));
        IntStream.range(0, filled.size())
                .forEach(k -> text.append(filled.get(k)).append(literals.get(k + 1)));
        return text.toString();
    }

    /** Whether a text could be known by it. Bare punctuation between names fits anything. */
    boolean telling() {
        return !holes.isEmpty()
                && (holes.stream().anyMatch(hole -> hole.equals("%m") || hole.equals("%p"))
                        || String.join("", literals).chars().anyMatch(Character::isLetter));
    }
}
