package org.soilbench.workbench.grid;

import java.util.List;

/**
 * What a grid shows in one cell. Start from {@link #of} and add to it.
 *
 * @param text what is painted
 * @param entry what is edited and copied
 * @param tip the cause of its mark, or any other remark
 * @param choices what a drop-down list offers
 */
public record Cell(String text, String entry, Input input, Look look, Mark mark, String tip, List<String> choices) {
    public static final Cell EMPTY = of("");

    /** How the user changes it. A tick box enters {@code yes} or {@code no}. */
    public enum Input {
        NONE,
        TYPED,
        TICKED,
        UNTICKED
    }

    /** What kind of value it is. */
    public enum Look {
        PLAIN,
        DEFAULT,
        LINKED,
        CALCULATED,
        FAINT,
        EXCLUDED
    }

    /** What needs the user's attention, in rising order. */
    public enum Mark {
        NONE,
        NEEDED,
        WARNING,
        ERROR
    }

    /** A cell that cannot be changed. */
    public static Cell of(String text) {
        return new Cell(text, text, Input.NONE, Look.PLAIN, Mark.NONE, "", List.of());
    }

    public Cell withEntry(String exact) {
        return new Cell(text, exact, input, look, mark, tip, choices);
    }

    public Cell with(Input other) {
        return new Cell(text, entry, other, look, mark, tip, choices);
    }

    public Cell with(Look other) {
        return new Cell(text, entry, input, other, mark, tip, choices);
    }

    public Cell with(Mark other, String cause) {
        return new Cell(text, entry, input, look, other, cause, choices);
    }

    public Cell withChoices(List<String> offered) {
        return new Cell(text, entry, input, look, mark, tip, offered);
    }

    public boolean isEditable() {
        return input != Input.NONE;
    }

    boolean isTickBox() {
        return input == Input.TICKED || input == Input.UNTICKED;
    }
}
