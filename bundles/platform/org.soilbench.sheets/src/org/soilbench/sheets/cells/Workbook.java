package org.soilbench.sheets.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An XLSX file. A formula gives the result that was saved with it: nothing is evaluated and no link is followed. */
public final class Workbook implements AutoCloseable {
    private final ReadableWorkbook workbook;
    private final WorkbookSurvey survey;

    private Workbook(ReadableWorkbook workbook, WorkbookSurvey survey) {
        this.workbook = workbook;
        this.survey = survey;
    }

    public static Workbook open(Source source) throws UnreadableException {
        try {
            WorkbookSurvey survey = new WorkbookSurvey(source.path());
            ReadingOptions options = new ReadingOptions(survey.hasStyles(), true);
            return new Workbook(new ReadableWorkbook(source.path().toFile(), options), survey);
        } catch (IOException | RuntimeException damaged) {
            // The library reports malformed parts with all manner of unchecked exceptions.
            throw new UnreadableException("file.damagedWorkbook");
        }
    }

    /** The worksheets that the user can see, in order. */
    public List<Grid> worksheets() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .<Grid>map(Worksheet::new)
                .toList();
    }

    /** The names of the others. */
    public List<String> hiddenWorksheets() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class Worksheet implements Grid {
        private final Sheet sheet;

        Worksheet(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public Rows rows() throws UnreadableException {
            try {
                return new WorksheetRows(sheet.openStream(), survey.tallMerges(sheet.getId()), workbook.isDate1904());
            } catch (IOException | RuntimeException damaged) {
                throw new UnreadableException("file.damagedWorkbook");
            }
        }

        @Override
        public int rowsAtMost() {
            return 0;
        }

        @Override
        public char separator() {
            return '\t';
        }
    }
}
