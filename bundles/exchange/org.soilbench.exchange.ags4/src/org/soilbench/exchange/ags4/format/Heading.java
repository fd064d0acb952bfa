package org.soilbench.exchange.ags4.format;

/** A column of a group. A type that is not known is empty. */
public record Heading(String name, String unit, String type) {
    public Cell cell(String text) {
        return new Cell(text, unit, type);
    }
}
