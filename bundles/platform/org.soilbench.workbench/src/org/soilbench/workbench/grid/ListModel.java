package org.soilbench.workbench.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A row for each of some items, which cannot be edited. */
public final class ListModel<T> implements GridModel {
    private final List<Heading> headings = new ArrayList<>();
    private final List<Function<T, Cell>> cells = new ArrayList<>();
    private final Consumer<T> opening;
    private List<T> items = List.of();

    /** @param opening what a double click or Enter does */
    public ListModel(Consumer<T> opening) {
        this.opening = opening;
    }

    /** Adds a column, as wide as {@link Heading} says. */
    public ListModel<T> column(String title, int characters, Function<T, String> text) {
        headings.add(new Heading(title, "", false, characters));
        cells.add(item -> Cell.of(text.apply(item)).with(Cell.Mark.NONE, text.apply(item)));
        return this;
    }

    public void list(List<T> shown) {
        items = shown;
    }

    public Optional<T> item(int row) {
        return row < items.size() ? Optional.of(items.get(row)) : Optional.empty();
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return items.size();
    }

    @Override
    public Cell cell(int row, int column) {
        return cells.get(column).apply(items.get(row));
    }

    @Override
    public void open(int row, int column) {
        item(row).ifPresent(opening);
    }
}
