package pushover.cli.internal.lab;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import pushover.cli.internal.read.BadInput;
import pushover.cli.internal.read.Faults;
import pushover.cli.internal.read.Quantity;
import pushover.cli.internal.read.TableFile;

/** One row of a laboratory table, by the names of its columns. */
public final class LabRow {
    /** A row that cannot be predicted, because a cell is empty or its specimen cannot be built. */
    static final class Lacking extends RuntimeException {
        private static final long serialVersionUID = 1;

        Lacking(String why) {
            super(why);
        }
    }

    private final TableFile table;
    private final TableFile.Row row;
    private final Map<String, Integer> columns;
    private final Faults faults;

    LabRow(TableFile table, TableFile.Row row, Map<String, Integer> columns, Faults faults) {
        this.table = table;
        this.row = row;
        this.columns = columns;
        this.faults = faults;
    }

    /** The same row with only some columns, so that a prediction cannot read a measurement. */
    LabRow only(Pattern names) {
        Map<String, Integer> kept = new HashMap<>(columns);
        kept.keySet().removeIf(name -> !names.matcher(name).matches());
        return new LabRow(table, row, kept, faults);
    }

    boolean has(String name) {
        return columns.containsKey(name);
    }

    String id() {
        return row.cell(0);
    }

    /** Empty if the table has no such column. */
    public String text(String name) {
        return row.cell(columns.getOrDefault(Quantity.plain(name), -1));
    }

    /** In lower case. */
    String word(String name) {
        return Quantity.plain(text(name));
    }

    OptionalDouble optional(String name) {
        OptionalDouble number = table.number(row, columns.getOrDefault(Quantity.plain(name), -1));
        if (number.isEmpty() && !text(name).isEmpty()) {
            throw unreadable(name);
        }
        return number;
    }

    double number(String name) {
        return optional(name).orElseThrow(() -> new Lacking("lacks " + name));
    }

    double positive(String name) {
        if (!(number(name) > 0)) {
            throw new Lacking("lacks " + name);
        }
        return number(name);
    }

    /** The numbers in a cell, whatever stands between them. */
    double[] numbers(String name) {
        try {
            return Pattern.compile("[;,#@\\s]+")
                    .splitAsStream(word(name))
                    .filter(part -> !part.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw unreadable(name);
        }
    }

    private BadInput unreadable(String name) {
        return faults.fatal(
                row.line(),
                "`" + name + "` must be a number, and is \"" + text(name) + "\"",
                "Correct it, or take it out");
    }
}
