package pushover.cli.internal.read;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The cells of an xlsx file, as text. */
final class Workbook {
    private Workbook() {}

    /** Of the first sheet that has a number. */
    static List<TableFile.Row> rows(Path file, Faults faults) {
        try {
            requireSmall(file, faults);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
                for (Sheet sheet : book.getSheets().toList()) {
                    List<TableFile.Row> rows = rows(sheet, faults);
                    if (rows.stream()
                            .flatMap(row -> row.cells().stream())
                            .anyMatch(cell -> TableFile.NUMBER.matcher(cell).matches())) {
                        if (book.getSheets().count() > 1) {
                            faults.assume("sheet: " + sheet.getName());
                        }
                        return rows;
                    }
                }
                return List.of();
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader has no one exception for a damaged workbook.
            throw faults.fatal(0, "the workbook cannot be read", "Save it as xlsx or CSV");
        }
    }

    /** By unpacking it, since the sizes that an archive declares may be wrong. */
    private static void requireSmall(Path file, Faults faults) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                        total += read;
                        Ceilings.require(
                                (total + (1 << 20) - 1) >> 20,
                                Ceilings.UNPACKED_MEGABYTES,
                                "MB once it is unpacked",
                                0,
                                faults);
                    }
                }
            }
        }
    }

    private static List<TableFile.Row> rows(Sheet sheet, Faults faults) throws IOException {
        List<TableFile.Row> rows = new ArrayList<>();
        long cells = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                cells += min(row.getCellCount(), TableFile.MOST_COLUMNS);
                Ceilings.require(cells, Ceilings.VALUES, "values", row.getRowNum(), faults);
                Ceilings.require(rows.size() + 1L, Ceilings.LINES, "lines", row.getRowNum(), faults);
                rows.add(new TableFile.Row(
                        row.getRowNum(),
                        row.stream()
                                .limit(TableFile.MOST_COLUMNS)
                                .map(Workbook::text)
                                .toList()));
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        return cell.getType() == CellType.NUMBER
                ? BigDecimal.valueOf(cell.asNumber().doubleValue())
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.getText().strip();
    }
}
