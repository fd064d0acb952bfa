package org.soilbench.workbench.plots;

import org.soilbench.engine.text.Text;

/** Something that the records of one module can be plotted by. */
sealed interface Plot {
    String type();

    Text label();

    /** One of the module's charts, with every record on it. */
    record Overlaid(String type, String key, Text label) implements Plot {}

    /** A result against depth: a field or, where a table is named, each row of a column. */
    record Profile(String type, String table, String name, String unit, Text label) implements Plot {}
}
