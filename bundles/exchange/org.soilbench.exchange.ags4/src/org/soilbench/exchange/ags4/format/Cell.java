package org.soilbench.exchange.ags4.format;

/** A value as it is written, with the unit and the type of its column. */
public record Cell(String text, String unit, String type) {
    /** A text that takes whatever unit and type its heading has. */
    public static Cell of(String text) {
        return new Cell(text, "", "");
    }

    public Cell with(String other) {
        return new Cell(other, unit, type);
    }
}
