package org.soilbench.sheets.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Field;
import org.soilbench.sheets.typed.Cells;

/** A sheet as a workbook of one worksheet, ruled like a paper form. */
public final class XlsxLines implements Lines {
    public static final int MOST_ROWS = Worksheet.MAX_ROWS;

    /** Rows past this are neither ruled nor kept in memory. */
    private static final int FORM_ROWS = 1000;

    private static final int FORM_COLUMNS = 40;
    private static final int LONGEST_LIST = 255;
    static final String SHADE = "E8ECF0";
    private static final String RULE = "A0A8B0";

    /** What XML cannot hold, and what would be taken for the escape of such a character. */
    private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]|_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final Worksheet sheet;
    private final Function<Field, List<String>> choices;
    private List<Field> columns = List.of();
    private int row;

    /** @param choices the texts to offer in a field's drop-down list */
    public XlsxLines(OutputStream out, String name, Function<Field, List<String>> choices) {
        this.choices = choices;
        workbook = new Workbook(out, "Soilbench", "0.1");
        sheet = workbook.newWorksheet(name);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        for (int column = 0; column < FORM_COLUMNS; column++) {
            sheet.width(column, column == 0 ? 36 : 20);
        }
    }

    @Override
    public void title(String text) {
        sheet.value(row, 0, text);
        sheet.style(row++, 0).bold().fontSize(14).set();
    }

    @Override
    public void field(String label, Field field, @Nullable Object value) {
        heading(0, label);
        entry(1, field, value);
        row++;
    }

    @Override
    public void table(String name, List<String> headings, List<Field> fields) {
        columns = fields;
        sheet.value(++row, 0, "[" + name + "]");
        sheet.style(row++, 0).bold().set();
        for (int column = 0; column < headings.size(); column++) {
            heading(column, headings.get(column));
        }
        row++;
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        for (int column = 0; column < values.length; column++) {
            entry(column, columns.get(column), values[column]);
        }
        if (++row % FORM_ROWS == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }

    private void heading(int column, String label) {
        sheet.value(row, column, label);
        ruled(column).fillColor(SHADE).wrapText(true).set();
    }

    private void entry(int column, Field field, @Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            sheet.value(row, column, number);
        } else if (value != null) {
            sheet.value(row, column, text(value.toString()));
        }
        if (row < FORM_ROWS) {
            // As text, a sample called 1-2 does not turn into a date when it is typed.
            ruled(column)
                    .format(field.kind() == Field.Kind.TEXT ? "@" : "General")
                    .set();
            offerChoices(column, field);
        }
    }

    private void offerChoices(int column, Field field) {
        String list = String.join(",", choices.apply(field));
        if (!list.isEmpty() && list.length() <= LONGEST_LIST && !list.matches(".*[\"<>&].*")) {
            sheet.range(row, column, row, column)
                    .validateWithListByFormula('"' + list + '"')
                    .allowBlank(true);
        }
    }

    private StyleSetter ruled(int column) {
        return sheet.style(row, column).borderStyle(BorderStyle.THIN).borderColor(RULE);
    }

    /** A text cell of a workbook is never run as a formula, so it is guarded only where reading it back needs that. */
    private static String text(String text) {
        boolean readsBack = text.matches("(?s)[=+@-].*[\\p{L}\\p{N}\\p{P}]");
        return escaped(readsBack ? text : Cells.guarded(text));
    }

    static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(unsafe -> String.format(
                        Locale.ROOT, "_x%04X_", (int) unsafe.group().charAt(0)));
    }
}
