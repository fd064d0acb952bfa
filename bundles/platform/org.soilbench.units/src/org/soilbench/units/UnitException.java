package org.soilbench.units;

/** A text that is no known unit. */
public final class UnitException extends Exception {
    private static final long serialVersionUID = 1L;

    UnitException(String text) {
        super("'" + text + "' is not a known unit");
    }
}
