package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;

/** A sheet of a file, or why it could not be read. One that fails does not stop the others. */
public final class SheetEntry {
    private final Path file;
    private final String worksheet;
    private final @Nullable Sheet sheet;
    private final @Nullable Failure failure;

    private SheetEntry(Path file, String worksheet, @Nullable Sheet sheet, @Nullable Failure failure) {
        this.file = file;
        this.worksheet = worksheet;
        this.sheet = sheet;
        this.failure = failure;
    }

    public static SheetEntry of(Path file, String worksheet, Sheet sheet) {
        return new SheetEntry(file, worksheet, sheet, null);
    }

    public static SheetEntry failed(Path file, String worksheet, Failure failure) {
        return new SheetEntry(file, worksheet, null, failure);
    }

    public Path file() {
        return file;
    }

    /** The worksheet's name; empty for a text file. */
    public String worksheet() {
        return worksheet;
    }

    public Sheet sheet() throws Failure {
        Failure cause = failure;
        if (cause != null) {
            throw cause;
        }
        return Objects.requireNonNull(sheet);
    }
}
