package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;

/**
 * How a testing machine's export becomes rows of a table. It is saved data, and names no file. An empty text leaves a
 * setting to be found from the file.
 *
 * @param table the label of the table to fill; empty for the first that has the columns
 * @param separator "comma", "semicolon", "tab" or "space"
 * @param decimalMark "point" or "comma"
 * @param headerRow counted from 1; 0 for the first row that has the headings
 * @param stageColumn the heading of the column that tells the stages of a test apart
 * @param stage the value of that column in the rows to take; {@link #LAST_STAGE}, or empty for every row
 */
public record ImportProfile(
        String description,
        String table,
        String encoding,
        String separator,
        String decimalMark,
        int headerRow,
        String stageColumn,
        String stage,
        List<Mapping> columns) {
    public static final String LAST_STAGE = "last";

    /** The names of the profiles that come with Soilbench. */
    public static final List<String> SHIPPED = List.of("gdslab");

    /**
     * What one column of the table is fed with.
     *
     * @param feeds the label of the table's column
     * @param heading the file's column, by its heading or as "#3"; empty where every row gets the constant
     * @param unit empty for the one in the file, and failing that the column's own
     * @param reversed whether the sign is changed
     * @param zeroed whether the first reading is taken from them all
     * @param optional whether to pass over it in a module that has no such column
     */
    public record Mapping(
            String feeds,
            String heading,
            String unit,
            boolean reversed,
            boolean zeroed,
            String constant,
            boolean optional) {
        /** A column taken as it stands. */
        public static Mapping of(String feeds, String heading) {
            return new Mapping(feeds, heading, "", false, false, "", false);
        }
    }

    /** A shipped profile by its name, or else the one in a file. */
    public static ImportProfile find(String nameOrFile) throws Failure {
        return SHIPPED.contains(nameOrFile) ? ProfileFile.shipped(nameOrFile) : read(Path.of(nameOrFile));
    }

    public static ImportProfile read(Path file) throws Failure {
        return ProfileFile.read(file);
    }

    /** Replaces the file whole or not at all. */
    public void write(Path file) throws Failure {
        ProfileFile.write(this, file);
    }

    /** What feeds a table's column, in whichever language the profile names that. */
    public Optional<Mapping> mapping(TableForm of, Field column) {
        var names = new Names<>(of.columns());
        return columns.stream()
                .filter(mapping -> column.equals(names.find(mapping.feeds())))
                .findFirst();
    }

    /** The same with one column fed otherwise, or not at all. The others stay, even those for other modules. */
    public ImportProfile withMapping(TableForm of, Field column, Optional<Mapping> changed) {
        List<Mapping> all = new ArrayList<>(columns);
        int at = mapping(of, column).map(all::indexOf).orElse(all.size());
        if (at < all.size()) {
            all.remove(at);
        }
        changed.ifPresent(mapping -> all.add(at, mapping));
        return withColumns(List.copyOf(all));
    }

    public ImportProfile withColumns(List<Mapping> others) {
        return new ImportProfile(
                description, table, encoding, separator, decimalMark, headerRow, stageColumn, stage, others);
    }
}
