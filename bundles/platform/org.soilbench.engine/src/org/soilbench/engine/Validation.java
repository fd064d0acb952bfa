package org.soilbench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Problem;

/** Checks an input against everything that its model declares. */
final class Validation {
    /** A table of rows is an object a row, and its module need not be quick on long ones; logger data is a series. */
    static final int MOST_ROWS = 100_000;

    private static final int MOST_PROBLEMS_A_COLUMN = 100;

    private final Form form;
    private final Data data;
    private final Wording wording;
    private final Exclusions exclusions;
    private final List<Problem> problems = new ArrayList<>();

    Validation(Form form, Data data, Wording wording, Exclusions exclusions) {
        this.form = form;
        this.data = data;
        this.wording = wording;
        this.exclusions = exclusions;
    }

    List<Problem> problems() {
        checkNames();
        for (Field field : form.fields()) {
            Place place = Place.field(field.name());
            report(place, new ValueRule(field).breach(data.get(place)));
            checkNonPlastic(field, place);
        }
        for (TableForm table : form.tables()) {
            int start = problems.size();
            checkTable(table, data.table(table.name()));
            problems.subList(start, problems.size())
                    .sort(Comparator.comparingInt(
                            problem -> problem.where().getFirst().row()));
        }
        return problems;
    }

    /** A value that no field takes would otherwise be dropped without a word. */
    private void checkNames() {
        List<Place> places = new ArrayList<>(
                data.fields().keySet().stream().map(Place::field).toList());
        data.tables()
                .forEach((name, table) ->
                        table.columns().keySet().forEach(column -> places.add(Place.cell(name, Place.NO_ROW, column))));
        places.stream()
                .filter(place -> form.field(place).isEmpty())
                .forEach(place -> report(place, Phrase.of("refusal.unknown")));
    }

    private void checkNonPlastic(Field field, Place place) {
        Place flag = Place.field(field.detail("np"));
        if (field.acceptsNonPlastic()
                && Field.NON_PLASTIC.equals(data.get(place))
                && Boolean.FALSE.equals(data.get(flag))) {
            problems.add(wording.problem(List.of(place, flag), Phrase.of("refusal.only-one")));
        }
    }

    private void checkTable(TableForm declared, Table table) {
        Place whole = Place.table(declared.name());
        if (table.size() == 0) {
            report(whole, declared.is("required") ? Phrase.of("refusal.no-rows") : null);
        } else if (!declared.series() && table.size() > MOST_ROWS) {
            report(whole, Phrase.of("refusal.too-many-rows", MOST_ROWS, table.size()));
        } else {
            for (Field field : declared.columns()) {
                if (field.is("required") || table.columns().containsKey(field.name())) {
                    checkColumn(declared.name(), field, table.column(field.name()));
                }
            }
        }
    }

    private void checkColumn(String table, Field field, Column column) {
        var rule = new ValueRule(field);
        Set<Object> listed = keysOf(field.detail("refers"));
        Set<Object> seen = field.is("key") ? new HashSet<>() : null;
        if (seen == null && listed == null && rule.holdsFor(column)) {
            return;
        }
        int limit = problems.size() + MOST_PROBLEMS_A_COLUMN;
        for (int row = 0; row < column.size() && problems.size() < limit; row++) {
            Object value = column.get(row);
            Phrase breach = rule.breach(value);
            if (breach == null && value != null) {
                breach = keyBreach(field, value, seen, listed);
            }
            if (breach != null) {
                report(Place.cell(table, row, field.name()), breach);
            }
        }
    }

    private static @Nullable Phrase keyBreach(
            Field field, Object value, @Nullable Set<Object> seen, @Nullable Set<Object> listed) {
        if (seen != null && !seen.add(value)) {
            return Phrase.of("refusal.repeated", field.typed(value));
        }
        if (listed != null && !listed.contains(value)) {
            return Phrase.of("refusal.not-listed", field.typed(value), Place.table(field.detail("refers")));
        }
        return null;
    }

    private @Nullable Set<Object> keysOf(String table) {
        if (table.isEmpty()) {
            return null;
        }
        Column keys = data.table(table)
                .column(form.table(table)
                        .flatMap(TableForm::key)
                        .map(Field::name)
                        .orElse(""));
        Set<Object> listed = new HashSet<>();
        for (int row = 0; row < keys.size(); row++) {
            listed.add(keys.get(row));
        }
        return listed;
    }

    private void report(Place place, @Nullable Phrase breach) {
        if (breach != null) {
            problems.add(wording.problem(List.of(exclusions.original(place)), breach));
        }
    }
}
