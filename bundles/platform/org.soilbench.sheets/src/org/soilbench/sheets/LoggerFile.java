package org.soilbench.sheets;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.sheets.cells.Grid;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.Source;
import org.soilbench.sheets.cells.TextGrid;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.cells.Workbook;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Labels;
import org.soilbench.sheets.typed.Notation;

/** A testing machine's export, opened as a profile says: a text file, or a workbook's first worksheet. */
final class LoggerFile implements AutoCloseable {
    static final Map<String, Character> SEPARATORS = Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", ' ');

    /** How far down the headings are looked for. */
    static final int SEARCHED_ROWS = 1000;

    private final ImportProfile profile;
    private final Grid grid;
    private final @Nullable Workbook workbook;

    private LoggerFile(ImportProfile profile, Grid grid, @Nullable Workbook workbook) {
        this.profile = profile;
        this.grid = grid;
        this.workbook = workbook;
    }

    static LoggerFile open(Path file, ImportProfile profile) throws UnreadableException {
        Source source = Source.of(file);
        if (source.isWorkbook()) {
            Workbook workbook = Workbook.open(source);
            if (workbook.worksheets().isEmpty()) {
                workbook.close();
                throw new UnreadableException("file.empty");
            }
            return new LoggerFile(profile, workbook.worksheets().getFirst(), workbook);
        }
        Predicate<String> none = cell -> false;
        TextGrid text = profile.encoding().isEmpty()
                ? TextGrid.of(source, none)
                : TextGrid.of(source, charset(profile.encoding()), none);
        Character separator = SEPARATORS.get(profile.separator());
        return new LoggerFile(profile, separator == null ? text : text.separatedBy(separator), null);
    }

    Grid grid() {
        return grid;
    }

    /** Reads with the profile's decimal mark, or else with the one that the file shows. */
    <T> T read(Notation.Pass<T> pass) throws UnreadableException {
        return profile.decimalMark().isEmpty()
                ? Notation.settle(grid.separator(), pass)
                : pass.read(Notation.withDecimalMark(profile.decimalMark().equals("comma") ? ',' : '.'));
    }

    /** Reads on past the headings and gives them. A file whose columns all go by number needs none. */
    List<String> headings(Rows rows, List<String> wanted) throws UnreadableException {
        List<String> named =
                wanted.stream().filter(heading -> number(heading) == 0).toList();
        if (named.isEmpty() && profile.headerRow() == 0) {
            return List.of();
        }
        List<String> nearest = List.of();
        for (Row row = rows.next(); row != null && row.number() <= lastRowSearched(); row = rows.next()) {
            List<String> cells = row.texts();
            if (profile.headerRow() == 0 ? found(cells, named) == named.size() : row.number() == profile.headerRow()) {
                return cells;
            }
            nearest = found(cells, named) > found(nearest, named) ? cells : nearest;
        }
        for (String heading : profile.headerRow() == 0 ? named : List.<String>of()) {
            position(nearest, heading);
        }
        throw new UnreadableException("logger.noHeaderRow", profile.headerRow());
    }

    /** The column with a heading. Failing the very same one, it is the one with that label and another unit. */
    static int position(List<String> headings, String heading) throws UnreadableException {
        if (number(heading) > 0) {
            return number(heading) - 1;
        }
        List<Integer> found = positions(headings, heading);
        if (found.size() > 1) {
            throw new UnreadableException("logger.repeated", heading);
        }
        if (found.isEmpty()) {
            var labels = new Labels<String>();
            headings.forEach(other -> labels.add(other, other));
            Object missing = Origin.MESSAGES.text("logger.noColumn", heading);
            throw labels.nearest(heading)
                    .map(other -> new UnreadableException("label.nearest", missing, other))
                    .orElseGet(() -> new UnreadableException("logger.noColumn", heading));
        }
        return found.getFirst();
    }

    @Override
    public void close() {
        Workbook open = workbook;
        if (open != null) {
            open.close();
        }
    }

    private int lastRowSearched() {
        return profile.headerRow() == 0 ? SEARCHED_ROWS : profile.headerRow();
    }

    static long found(List<String> cells, List<String> headings) {
        return headings.stream()
                .filter(heading -> !positions(cells, heading).isEmpty())
                .count();
    }

    private static List<Integer> positions(List<String> cells, String heading) {
        List<Integer> same = IntStream.range(0, cells.size())
                .filter(at -> Labels.key(cells.get(at)).equals(Labels.key(heading)))
                .boxed()
                .toList();
        if (!same.isEmpty()) {
            return same;
        }
        List<Integer> alike = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            if (withoutUnit(cells.get(at)).equals(withoutUnit(heading))) {
                alike.add(at);
            }
        }
        return alike;
    }

    /** Brackets that hold no unit, as in "Pressure (top)", are part of the label. */
    private static String withoutUnit(String text) {
        Heading heading = Heading.of(text);
        return Labels.key(TableReader.isUnit(heading.unit()) ? heading.label() : text);
    }

    private static int number(String heading) {
        return heading.matches("#\\d{1,4}") ? Integer.parseInt(heading.substring(1)) : 0;
    }

    private static Charset charset(String name) throws UnreadableException {
        try {
            return Charset.forName(name.equalsIgnoreCase("latin-1") ? "ISO-8859-1" : name);
        } catch (IllegalArgumentException unknown) {
            throw new UnreadableException("profile.encoding", UnreadableException.quote(name));
        }
    }
}
