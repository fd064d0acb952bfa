package org.soilbench.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Puts the faults of a project file into the user's words. */
final class Faults {
    static final Messages MESSAGES = Messages.of(Faults.class);

    private static final int PRIMARY_CODE = 0xFF;

    private Faults() {}

    static Failure failure(String key, Object... arguments) {
        return new Failure(MESSAGES.text(key, arguments));
    }

    static Failure of(Path file, SQLException fault) {
        if (fault.getCause() instanceof NativeLibraryNotFoundException) {
            return new Failure(MESSAGES.text("store.no-library", file), fault);
        }
        if (fault instanceof SQLiteException cause && cause.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_WRITE) {
            return new Failure(MESSAGES.text("store.not-written", file), fault);
        }
        String key = switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_NOTADB -> "store.not-a-project";
            case SQLITE_CORRUPT, SQLITE_ERROR -> "store.damaged";
            case SQLITE_FULL -> "store.disk-full";
            case SQLITE_READONLY, SQLITE_PERM -> "store.read-only";
            case SQLITE_BUSY, SQLITE_LOCKED -> "store.busy";
            default -> "store.failed";
        };
        return new Failure(MESSAGES.text(key, file, fault.getMessage()), fault);
    }
}
