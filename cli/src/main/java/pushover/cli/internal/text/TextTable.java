package pushover.cli.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** A table for the terminal, whose columns line up even where a character is two cells wide. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d,.]+[%*]?( \\S+)?|-");

    private TextTable() {}

    /** The first row is the head. A column that holds only numbers is set to the right. */
    public static List<String> lines(List<List<String>> rows) {
        int count = rows.get(0).size();
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < count; column++) {
            int at = column;
            int widest = rows.stream().mapToInt(row -> width(row.get(at))).max().orElseThrow();
            boolean right = numeric(rows, at);
            for (int k = 0; k < rows.size(); k++) {
                String cell = rows.get(k).get(at);
                String pad = " ".repeat(widest - width(cell));
                lines.get(k).append(right ? pad + cell : cell + pad).append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    /** Whether a column other than the first holds only numbers, below its head. */
    public static boolean numeric(List<List<String>> rows, int column) {
        return column > 0
                && rows.stream()
                        .skip(1)
                        .allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }

    /** In cells of a terminal. */
    public static int width(String text) {
        return text.codePoints()
                .map(c -> (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xF900 && c <= 0xFF60) || c >= 0x20000 ? 2 : 1)
                .sum();
    }
}
