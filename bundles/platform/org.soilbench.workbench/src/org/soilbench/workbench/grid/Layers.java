package org.soilbench.workbench.grid;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;

/** The stack of NatTable layers under a grid. No layer hides or reorders, so positions are the model's indices. */
final class Layers {
    final DataLayer body;
    final DataLayer headings;
    final DataLayer rowNames;
    final SelectionLayer selection;
    final ViewportLayer viewport;
    final GridLayer grid;

    Layers(GridModel model) {
        IntSupplier columns = () -> model.headings().size();
        body = layer(columns, model::rowCount, (column, row) -> model.cell(row, column));
        headings = layer(columns, () -> 1, (column, row) -> model.headings().get(column));
        rowNames = layer(() -> 1, model::rowCount, (column, row) -> model.rowName(row));
        selection = new SelectionLayer(body, false);
        selection.addConfiguration(new Bindings());
        selection.registerCommandHandler(new MoveCellSelectionCommandHandler(selection));
        viewport = new ViewportLayer(selection);
        var top = new ColumnHeaderLayer(headings, viewport, selection, false);
        top.addConfiguration(new DefaultColumnResizeBindings());
        var left = new RowHeaderLayer(rowNames, viewport, selection, false);
        var corner = new CornerLayer(layer(() -> 1, () -> 1, (column, row) -> ""), left, top);
        grid = new GridLayer(viewport, top, left, corner, false);
    }

    private static DataLayer layer(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, Object> values) {
        return new DataLayer(new IDataProvider() {
            @Override
            public Object getDataValue(int column, int row) {
                boolean inside = column >= 0 && column < getColumnCount() && row >= 0 && row < getRowCount();
                return inside ? values.apply(column, row) : "";
            }

            @Override
            public void setDataValue(int column, int row, Object value) {
                throw new UnsupportedOperationException("entries go to the GridModel");
            }

            @Override
            public int getColumnCount() {
                return columns.getAsInt();
            }

            @Override
            public int getRowCount() {
                return rows.getAsInt();
            }
        });
    }

    /** NatTable's selection by mouse and keys, less what {@link Keys} does as a spreadsheet would. */
    private static final class Bindings extends DefaultSelectionBindings {
        @Override
        public void configureUiBindings(UiBindingRegistry registry) {
            super.configureUiBindings(registry);
            Keys.release(registry);
        }
    }
}
