package org.soilbench.sheets.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A table to read or to work on in a spreadsheet. Its numbers are numbers there, and its texts are never formulas.
 *
 * @param rows each cell a {@link Rounded} or a text; a row may stop short
 */
public record Listing(String name, List<String> headings, List<List<Object>> rows) {
    private static final int NARROWEST = 11;
    private static final int WIDEST = 40;
    private static final int ROWS_IN_MEMORY = 1000;

    /** A number with the digits that it is to show, such as {@code 2.70} or {@code 5.4e-11}. */
    public record Rounded(String text) {
        private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(?:\\.(\\d{1,20}))?(e[-+]?\\d{1,2})?");

        /** The number that a text is, or else the text. */
        public static Object orText(String text) {
            return NUMBER.matcher(text).matches() ? new Rounded(text) : text;
        }

        private String format() {
            return NUMBER.matcher(text)
                    .replaceAll(parts -> (parts.group(1) == null
                                    ? "0"
                                    : "0." + "0".repeat(parts.group(1).length()))
                            + (parts.group(2) == null ? "" : "E+00"));
        }
    }

    /** Writes UTF-8 with the byte order mark that Excel needs, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        boolean ascii = Stream.concat(headings.stream(), rows.stream().flatMap(List::stream))
                .allMatch(cell -> cell.toString().chars().allMatch(c -> c < 0x80));
        try (var csv = new CsvLines(out, ',', !ascii)) {
            csv.row(headings.toArray());
            rows.forEach(row -> csv.row(Arrays.copyOf(row.toArray(), headings.size())));
        }
    }

    /** Writes a workbook with a worksheet for each listing, and leaves the stream open. */
    public static void writeXlsx(OutputStream out, List<Listing> listings) throws IOException {
        var workbook = new Workbook(out, "Soilbench", "0.1");
        for (Listing listing : listings) {
            listing.write(workbook.newWorksheet(listing.name));
        }
        workbook.finish();
    }

    private void write(Worksheet sheet) throws IOException {
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, width(column));
            sheet.value(0, column, XlsxLines.escaped(headings.get(column)));
            sheet.style(0, column)
                    .bold()
                    .fillColor(XlsxLines.SHADE)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
        for (int row = 1; row <= rows.size(); row++) {
            List<Object> cells = rows.get(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Rounded number) {
                    sheet.value(row, column, new BigDecimal(number.text));
                    sheet.style(row, column).format(number.format()).set();
                } else if (!cells.get(column).equals("")) {
                    sheet.value(row, column, XlsxLines.escaped(cells.get(column).toString()));
                    // So that it stays a text when the cell is edited.
                    sheet.style(row, column).format("@").set();
                }
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private int width(int column) {
        int longest = rows.stream()
                .filter(row -> column < row.size() && row.get(column) instanceof String)
                .mapToInt(row -> row.get(column).toString().length())
                .max()
                .orElse(0);
        return Math.clamp(Math.max(longest, headings.get(column).length() / 2) + 3, NARROWEST, WIDEST);
    }
}
