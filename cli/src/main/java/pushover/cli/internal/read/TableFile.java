package pushover.cli.internal.read;

import static java.lang.Math.abs;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table from a workbook, or from text with commas, semicolons, tabs or spaces between its cells. */
public final class TableFile {
    /** A row that is not blank, with its cells trimmed. */
    public record Row(int line, List<String> cells) {
        /** Empty beyond its end. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    static final int MOST_COLUMNS = 1000;
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*)?");

    /** Numbers that can only be read with a decimal point. */
    private static final Pattern POINTED =
            Pattern.compile("[-+]?(?![1-9]\\d{0,2}\\.\\d{3}$)[\\d,]*+\\.\\d++(e[-+]?\\d+)?|[-+]?\\d++(,\\d{3}){2,}+");

    private final List<Row> rows;
    private final Faults faults;

    /** Empty if the table does not say. */
    private final Optional<Boolean> decimalComma;

    private TableFile(List<Row> all, char separator, Faults faults) {
        this.faults = faults;
        rows = all.stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        if (rows.isEmpty()) {
            throw faults.fatal(1, "the file is empty", "Check that it is the right file");
        }
        List<String> cells = rows.stream()
                .flatMap(row -> row.cells().stream())
                .map(Quantity::plain)
                .toList();
        long points =
                cells.stream().filter(cell -> POINTED.matcher(cell).matches()).count();
        long commas = cells.stream()
                .filter(cell -> POINTED.matcher(swapped(cell)).matches())
                .count();
        decimalComma = points != commas
                ? Optional.of(commas > points)
                : separator == ';' || separator == ',' ? Optional.of(separator == ';') : Optional.empty();
    }

    /** Of a workbook, the first sheet that has a number. */
    public static TableFile read(Path file, Faults faults) {
        byte[] bytes = TextFile.bytes(file, faults);
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            faults.read(Source.of(file, bytes, ""));
            return new TableFile(Workbook.rows(file, faults), ',', faults);
        }
        if (bytes.length > 4 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
            throw faults.fatal(
                    0, "this is a workbook of the old kind, or one with a password", "Save it as xlsx or CSV");
        }
        String text = TextFile.read(file, faults, true).text().replaceFirst("^(?i)sep=.\\n", "\n");
        char separator = separator(text);
        return new TableFile(
                separator == ' ' ? spaced(text, faults) : separated(text, separator, faults), separator, faults);
    }

    public List<Row> rows() {
        return rows;
    }

    /** The place of each heading in a row, by its name in lower case. */
    public Map<String, Integer> columns(Row head) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int k = 0; k < head.cells().size(); k++) {
            if (!head.cell(k).isEmpty() && columns.put(Quantity.plain(head.cell(k)), k) != null) {
                throw faults.fatal(head.line(), "`" + head.cell(k) + "` is given twice in the headings", "Keep one");
            }
        }
        return columns;
    }

    /** A cell with any number in it written plainly: a decimal point, and nothing between the thousands. */
    public String plain(Row row, int column) {
        return plain(row, column, faults);
    }

    /** What the table as a whole says of its commas. */
    Optional<Boolean> convention() {
        return decimalComma;
    }

    /** Likewise, with a fault that is one row's alone. */
    String plain(Row row, int column, Faults own) {
        String cell = Quantity.plain(row.cell(column));
        if (decimalComma.isEmpty() && GROUPED.matcher(cell).matches()) {
            throw own.fatal(
                    own.equals(faults) ? row.line() : 0,
                    "the comma in " + cell + " could mark decimals or thousands",
                    "Write numbers with a decimal point and no separators");
        }
        String pointed =
                (decimalComma.orElse(false) ? swapped(cell) : cell).replaceAll("(?<=\\d)[ '](?=\\d{3}(\\D|$))", "");
        String bare = GROUPED.matcher(pointed).matches() ? pointed.replace(",", "") : pointed;
        return NUMBER.matcher(bare).matches() ? bare : row.cell(column);
    }

    /** Empty if the cell holds anything else. */
    public OptionalDouble number(Row row, int column) {
        String text = plain(row, column);
        return NUMBER.matcher(text).matches() && abs(Double.parseDouble(text)) < 1e30
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    private static String swapped(String text) {
        return text.replace('.', '\0').replace(',', '.').replace('\0', ',');
    }

    /** The first that most lines have. Commas count last, for they may be decimals between other separators. */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .map(line -> line.strip().replaceAll("\"[^\"]*\"", ""))
                .toList();
        Predicate<Predicate<String>> most =
                test -> 2 * lines.stream().filter(test).count() > lines.size();
        // Cells may hold lists with semicolons, but a row of headings does not.
        boolean headed = lines.stream().limit(5).anyMatch(line -> line.matches("(\\p{L}[^,;\\t]*+,){3,}+[^;\\t]*+"));
        if (!headed && most.test(line -> line.contains(";"))) {
            return ';';
        }
        if (most.test(line -> line.contains("\t") && !line.matches(".*(,\\t|\\t\\t|\\t | \\t).*"))) {
            return '\t';
        }
        return most.test(line -> line.contains(",") && !line.matches("[-+\\d.,eE]*\\d\\s+[-+\\d].*"))
                ? ','
                : most.test(line -> line.contains("\t") && line.matches(".*[^-+\\d.,eE\\s].*")) ? '\t' : ' ';
    }

    private static List<Row> spaced(String text, Faults faults) {
        List<Row> rows = new ArrayList<>();
        text.lines()
                .forEach(line ->
                        add(rows, new Row(rows.size() + 1, List.of(line.strip().split("\\s+"))), faults));
        return rows;
    }

    private static List<Row> separated(String text, char separator, Faults faults) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                add(rows, new Row(line, record.stream().map(String::strip).toList()), faults);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw faults.fatal(line, "a quotation mark is not closed", "Close it, or take it out");
        }
        return rows;
    }

    private static void add(List<Row> rows, Row row, Faults faults) {
        Ceilings.require(row.cells().size(), MOST_COLUMNS, "columns in a row", row.line(), faults);
        rows.add(row);
    }
}
