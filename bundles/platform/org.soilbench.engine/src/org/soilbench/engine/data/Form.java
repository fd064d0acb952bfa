package org.soilbench.engine.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;

/** The fields and tables of an input or of results, flat and in the model's order. */
public record Form(List<Field> fields, List<TableForm> tables) {
    public static final Form EMPTY = new Form(List.of(), List.of());

    public Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    public Optional<TableForm> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The field or column of a place. */
    public Optional<Field> field(Place place) {
        return place.table().isEmpty()
                ? field(place.name())
                : table(place.table()).flatMap(t -> t.column(place.name()));
    }

    /** The field or column of a place, or the table of a place that is a whole row or table. */
    public Optional<Declared> at(Place place) {
        return (place.name().isEmpty() ? table(place.table()) : field(place)).map(Declared.class::cast);
    }

    /** The fields that have a flag, and the cells of the columns that have it, in as many rows as some data hold. */
    public List<Place> places(String flag, Data rows) {
        List<Place> places = new ArrayList<>();
        fields.stream().filter(field -> field.is(flag)).forEach(field -> places.add(Place.field(field.name())));
        for (TableForm table : tables) {
            for (Field column : table.columns()) {
                for (int row = 0;
                        column.is(flag) && row < rows.table(table.name()).size();
                        row++) {
                    places.add(Place.cell(table.name(), row, column.name()));
                }
            }
        }
        return places;
    }
}
