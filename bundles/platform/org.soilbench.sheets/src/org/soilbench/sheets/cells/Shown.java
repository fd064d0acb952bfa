package org.soilbench.sheets.cells;

/** A worksheet's cell as a text that says the same in any locale. */
record Shown(String text, Row.Kind kind) {
    static final Shown NOTHING = new Shown("", Row.Kind.TEXT);
}
