package staircase.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import staircase.algebra.DecimalInteger;

/** A table as an Excel workbook. A spreadsheet keeps 15 digits of a number, so a longer count is written as text. */
public final class Spreadsheet {
    public static final String LIMITS =
            "A spreadsheet holds at most 1,048,576 rows, 16,384 columns and 32,767 digits in a cell, and this table is larger. The CSV format has no such limit.";

    private static final int DIGITS_OF_A_NUMBER = 15;
    private static final int DIGITS_OF_A_CELL = 32_767;

    private Spreadsheet() {}

    public static boolean holds(Table table) {
        return table.rows().size() < Worksheet.MAX_ROWS
                && table.header().size() <= Worksheet.MAX_COLS
                && table.flattened().stream()
                        .filter(count -> count.log10() > DIGITS_OF_A_CELL - 1)
                        .allMatch(count -> count.ascii().length <= DIGITS_OF_A_CELL);
    }

    /** The title and the link stand on a second sheet, so that the first has only the table. */
    static void print(Table table, String link, Output out) {
        try {
            Workbook book = new Workbook(out.stream(), "Staircase Words", null);
            book.setCompressionLevel(Deflater.BEST_SPEED);
            counts(table, book.newWorksheet("Counts"));
            Worksheet about = book.newWorksheet("About");
            about.inlineString(0, 0, table.title());
            about.inlineString(1, 0, link);
            about.inlineString(
                    2,
                    0,
                    "Counts of more than " + DIGITS_OF_A_NUMBER
                            + " digits are text, so that no digit is rounded away.");
            book.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void counts(Table table, Worksheet sheet) throws IOException {
        List<String> header = table.header();
        for (int column = 0; column < header.size(); column++) {
            sheet.inlineString(0, column, header.get(column));
            sheet.width(column, column == 0 ? 12 : 20);
        }
        for (int row = 1; row <= table.rows().size(); row++) {
            sheet.value(row, 0, table.first() + row - 1);
            int column = 1;
            for (DecimalInteger count : table.rows().get(row - 1)) {
                String digits = count.toString();
                if (digits.length() <= DIGITS_OF_A_NUMBER) {
                    sheet.value(row, column++, Long.parseLong(digits));
                } else {
                    sheet.inlineString(row, column++, digits);
                }
            }
            sheet.flush();
        }
        sheet.finish();
    }
}
