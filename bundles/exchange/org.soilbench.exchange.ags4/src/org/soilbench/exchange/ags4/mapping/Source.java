package org.soilbench.exchange.ags4.mapping;

/** One way to fill a heading. */
sealed interface Source {
    /** A result or an input. */
    record Value(Operand operand) implements Source {}

    /** One number less another. */
    record Difference(Operand from, Operand less) implements Source {}

    /** A fixed text. */
    record Literal(String text) implements Source {}

    /** The row's number, from 1. */
    record RowNumber() implements Source {}
}
