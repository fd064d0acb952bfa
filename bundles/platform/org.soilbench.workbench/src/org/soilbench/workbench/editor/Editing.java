package org.soilbench.workbench.editor;

import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Menu;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;

/** The values behind a form or a table, and the way to change them. */
interface Editing {
    Draft draft();

    /** Shows a change at once, and stores it as one step of undo. */
    void change(UnaryOperator<Data> change);

    /** Inserts, deletes and moves rows, as {@link org.soilbench.engine.data.Table#select} does. */
    default void selectRows(String table, int[] rows) {
        change(data -> data.with(table, data.table(table).select(rows)));
    }

    /** Adds the results that a field, a cell or a table could take to its context menu. */
    default void fillLinks(Menu menu, Place place) {}

    /** Goes to the source of a linked place, or lets the user choose one. */
    default void openLink(Place place) {}
}
