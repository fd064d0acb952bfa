package org.soilbench.mechanics.input;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;

/** Columns of a series that say the same thing in different ways, as a load, a ring reading and a stress do. */
public final class Alternatives {
    private final String table;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private Alternatives(String table) {
        this.table = table;
    }

    /** Begins a list of columns of the named table. */
    public static Alternatives in(String table) {
        return new Alternatives(table);
    }

    /** Adds a column. */
    public Alternatives or(String name, double[] column) {
        names.add(name);
        columns.add(column);
        return this;
    }

    /** Refuses the first row that has none of the columns, or several. */
    public void requireOne() throws Refusal {
        check(1);
    }

    /** Refuses the first row that has several of the columns. */
    public void allowOne() throws Refusal {
        check(0);
    }

    private void check(int least) throws Refusal {
        for (int row = 0; row < columns.getFirst().length; row++) {
            int given = 0;
            for (double[] column : columns) {
                given += Double.isNaN(column[row]) ? 0 : 1;
            }
            if (given < least || given > 1) {
                throw Refusal.of(given == 0 ? "one-needed" : "only-one", cells(row));
            }
        }
    }

    private List<Place> cells(int row) {
        return names.stream().map(name -> Place.cell(table, row, name)).toList();
    }
}
