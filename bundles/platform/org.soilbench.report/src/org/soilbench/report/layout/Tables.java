package org.soilbench.report.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;

/** Reads an outcome's tables as listings. A result table with an input table's name is set beside it. */
final class Tables {
    /** Which columns are wanted. */
    enum Columns {
        READINGS,
        RESULTS,
        BOTH
    }

    private static final String MARKS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";

    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final Setting setting;
    private final TestParts test;
    private final Outcome outcome;
    private final List<String> notes = new ArrayList<>();

    /** A column's head and its cells. */
    private record Filled(Listing.Heading heading, List<String> cells, boolean key) {}

    Tables(Setting setting, TestParts test) {
        this.setting = setting;
        this.test = test;
        outcome = test.outcome();
    }

    /** The tables, with a series of more than so many rows left out or thinned to them. */
    List<Listing> listings(Columns wanted, int mostOfSeries, boolean thinned) {
        List<Listing> listings = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        if (wanted != Columns.RESULTS) {
            outcome.inputForm().tables().forEach(table -> names.add(table.name()));
        }
        if (wanted != Columns.READINGS) {
            outcome.shownTables().forEach(table -> names.add(table.name()));
        }
        for (String name : names) {
            Optional<TableForm> read =
                    outcome.inputForm().table(name).filter(table -> given(name).size() > 0);
            Optional<TableForm> found = outcome.shownTables().stream()
                    .filter(table -> table.name().equals(name) && wanted != Columns.READINGS)
                    .findFirst();
            if (read.isPresent()
                    && found.isPresent()
                    && given(name).size() != outcome.results().table(name).size()) {
                listings.add(listing(read, Optional.empty(), wanted, mostOfSeries, thinned));
                read = Optional.empty();
            }
            if (read.isPresent() || found.isPresent()) {
                listings.add(listing(read, found, wanted, mostOfSeries, thinned));
            }
        }
        return listings.stream()
                .filter(listing -> listings.stream().noneMatch(other -> restates(listing, other)))
                .toList();
    }

    /** Whether a table of results only repeats columns of a table with readings, as a grading's curve may. */
    private static boolean restates(Listing results, Listing other) {
        return results.rows().size() > 2
                && results.notes().isEmpty()
                && results.rows().size() <= other.rows().size()
                && results.headings().stream().allMatch(Listing.Heading::result)
                && !other.headings().stream().allMatch(Listing.Heading::result)
                && columns(other.slice(0, results.rows().size())).containsAll(columns(results));
    }

    /** Each column's unit and then its cells. */
    private static List<List<String>> columns(Listing listing) {
        return IntStream.range(0, listing.headings().size())
                .mapToObj(column -> Stream.concat(
                                Stream.of(listing.headings().get(column).unit()),
                                listing.rows().stream().map(row -> row.get(column)))
                        .toList())
                .toList();
    }

    private Table given(String name) {
        return outcome.input().table(name);
    }

    private Listing listing(
            Optional<TableForm> read, Optional<TableForm> found, Columns wanted, int most, boolean thinned) {
        TableForm form = read.or(() -> found).orElseThrow();
        String caption = setting.say(form.label());
        int size = read.isPresent()
                ? given(form.name()).size()
                : outcome.results().table(form.name()).size();
        int step = form.series() ? Math.ceilDiv(size, most) : 1;
        if (step > 1 && !thinned) {
            return new Listing(
                    caption, List.of(), List.of(), 0, List.of(setting.word("table.unlisted", caption, size)));
        }
        int[] rows = IntStream.range(0, size)
                .filter(row -> row % step == 0 || row == size - 1)
                .toArray();
        Set<String> below = new LinkedHashSet<>();
        if (step > 1) {
            below.add(setting.word("table.thinned", caption, size, step));
        }
        List<Filled> columns = new ArrayList<>();
        read.ifPresent(table -> columns.addAll(readings(table, rows, wanted == Columns.RESULTS)));
        found.ifPresent(table -> outcome.shownColumns(table).forEach(field -> {
            Filled result = results(table, field, rows, below);
            int same = IntStream.range(0, columns.size())
                    .filter(i -> repeats(result, columns.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (same < 0) {
                columns.add(result);
            } else {
                columns.set(same, merged(result, columns.get(same)));
            }
        }));
        List<List<String>> cells = IntStream.range(0, rows.length)
                .mapToObj(row ->
                        columns.stream().map(column -> column.cells().get(row)).toList())
                .toList();
        int keys = !columns.isEmpty() && columns.getFirst().key() ? 1 : 0;
        return new Listing(caption, columns.stream().map(Filled::heading).toList(), cells, keys, List.copyOf(below));
    }

    /** A result that only copies a reading, as a row's name does. */
    private static boolean repeats(Filled result, Filled column) {
        return result.heading().title().equals(column.heading().title())
                && IntStream.range(0, result.cells().size())
                        .allMatch(row -> result.cells().get(row).isEmpty()
                                || bare(result.cells().get(row))
                                        .equals(bare(column.cells().get(row))));
    }

    /** A reading's column, with the reported text wherever a result repeats it. */
    private static Filled merged(Filled result, Filled reading) {
        List<String> cells = IntStream.range(0, result.cells().size())
                .mapToObj(row -> (result.cells().get(row).isEmpty() ? reading : result)
                        .cells()
                        .get(row))
                .toList();
        return new Filled(reading.heading(), cells, reading.key());
    }

    /** A text without the zeros that end a decimal number. */
    private static String bare(String text) {
        return DECIMAL.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    private List<Filled> readings(TableForm form, int[] rows, boolean firstOnly) {
        Table table = given(form.name());
        List<Filled> columns = new ArrayList<>();
        for (Field field : form.columns()) {
            boolean wanted = !firstOnly || columns.isEmpty() || field.name().equals(Field.EXCLUDED);
            if (wanted && table.columns().containsKey(field.name())) {
                List<String> cells = Arrays.stream(rows)
                        .mapToObj(row -> test.input(field, Place.cell(form.name(), row, field.name())))
                        .toList();
                columns.add(
                        new Filled(heading(field, false), field.isNumeric() ? aligned(cells) : cells, isKey(field)));
            }
        }
        return columns;
    }

    private Filled results(TableForm form, Field field, int[] rows, Set<String> below) {
        List<String> cells = new ArrayList<>();
        for (int row : rows) {
            Place place = Place.cell(form.name(), row, field.name());
            String text = outcome.reported(place).map(setting::say).orElse("");
            Text note = outcome.notes().get(place);
            if (note != null) {
                String mark = mark(setting.say(note));
                below.add(mark + " " + setting.say(note));
                text += " " + mark;
            }
            cells.add(text);
        }
        return new Filled(heading(field, true), cells, isKey(field));
    }

    private String mark(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
        int number = notes.indexOf(note);
        return number < MARKS.length() ? MARKS.substring(number, number + 1) : "(" + (number + 1) + ")";
    }

    private static boolean isKey(Field field) {
        return field.is("key") || field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.WHOLE;
    }

    private Listing.Heading heading(Field field, boolean result) {
        return new Listing.Heading(setting.say(field.label()), setting.unit(field.unit()), result);
    }

    /**
     * Readings of one instrument, with the zeros that storing them as numbers dropped: 21.00 beside 20.26. A column
     * in which few have so many decimals, such as sieve sizes, is left as it is.
     */
    static List<String> aligned(List<String> cells) {
        List<BigDecimal> numbers = cells.stream()
                .filter(cell -> DECIMAL.matcher(cell).matches())
                .map(BigDecimal::new)
                .toList();
        int decimals = numbers.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        long finest =
                numbers.stream().filter(number -> number.scale() == decimals).count();
        if (decimals == 0 || 2 * finest < numbers.size()) {
            return cells;
        }
        return cells.stream()
                .map(cell -> DECIMAL.matcher(cell).matches()
                        ? new BigDecimal(cell).setScale(decimals).toPlainString()
                        : cell)
                .toList();
    }
}
