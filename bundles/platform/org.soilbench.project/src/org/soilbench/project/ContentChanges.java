package org.soilbench.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;
import org.soilbench.model.site.SoilRecord;

/** Writes into the history how a record's content changed. */
final class ContentChanges {
    /** Past this many cells, as when a logger file is replaced, the history gives the table's sizes instead. */
    private static final int MOST_CELLS_LISTED = 500;

    private static final int FIGURES = 12;

    private ContentChanges() {}

    static void note(Transaction transaction, SoilRecord record, Content old, Content now) {
        if (transaction.isNew(record)) {
            return;
        }
        note(transaction, record, old.header(), now.header());
        note(transaction, record, old.input(), now.input());
        for (Place place : union(places(old), places(now))) {
            transaction.note(record, place, describe(old, place), describe(now, place));
        }
    }

    private static void note(Transaction transaction, SoilRecord record, Data old, Data now) {
        for (String field : union(old.fields().keySet(), now.fields().keySet())) {
            Place place = Place.field(field);
            transaction.note(record, place, text(old.get(place)), text(now.get(place)));
        }
        for (String table : union(old.tables().keySet(), now.tables().keySet())) {
            List<Place> cells = changedCells(table, old.table(table), now.table(table));
            if (cells.size() > MOST_CELLS_LISTED) {
                transaction.note(
                        record,
                        Place.table(table),
                        old.table(table).size() + " rows",
                        now.table(table).size() + " other rows");
            } else {
                cells.forEach(cell -> transaction.note(record, cell, text(old.get(cell)), text(now.get(cell))));
            }
        }
    }

    private static List<Place> changedCells(String name, Table old, Table now) {
        List<String> columns = union(old.columns().keySet(), now.columns().keySet()).stream()
                .filter(column ->
                        !Objects.equals(old.columns().get(column), now.columns().get(column)))
                .toList();
        List<Place> cells = new ArrayList<>();
        for (int row = 0; row < Math.max(old.size(), now.size()) && cells.size() <= MOST_CELLS_LISTED; row++) {
            for (String column : columns) {
                if (!Objects.equals(old.get(row, column), now.get(row, column))) {
                    cells.add(Place.cell(name, row, column));
                }
            }
        }
        return cells;
    }

    private static Set<Place> places(Content content) {
        return content.links().stream().map(Link::place).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A link as "← #12, #15", with its rule and reason where it is a design value. */
    private static String describe(Content content, Place place) {
        return content.links().stream()
                .filter(link -> link.place().equals(place))
                .map(link -> link.sources().stream()
                                .map(source -> "#" + source.record())
                                .collect(Collectors.joining(", ", "← ", ""))
                        + (link.rule() == Link.Rule.MEAN ? " (mean)" : "")
                        + (link.reason().isEmpty() ? "" : ": " + link.reason()))
                .findFirst()
                .orElse("");
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? Rounding.shortText(number, FIGURES)
                : Objects.toString(value, "");
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        Set<T> both = new LinkedHashSet<>(one);
        both.addAll(other);
        return both;
    }
}
