package org.soilbench.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.soilbench.engine.text.Failure;

/** The tables of a project file, and the checks that a file passes before anything is read from it. */
final class Schema {
    static final int FORMAT_VERSION = 1;

    /** "Soil" in ASCII. */
    private static final int APPLICATION_ID = 0x536F696C;

    private static final List<String> DEFINITION = List.of(
            "PRAGMA application_id = " + APPLICATION_ID,
            "PRAGMA user_version = " + FORMAT_VERSION,
            """
            CREATE TABLE node (number INTEGER PRIMARY KEY, parent INTEGER NOT NULL, kind TEXT NOT NULL,
              attributes TEXT NOT NULL, blobs TEXT NOT NULL, deleted INTEGER NOT NULL, checksum INTEGER NOT NULL)""",
            "CREATE TABLE blob (hash TEXT PRIMARY KEY, blobs TEXT NOT NULL, deflated INTEGER NOT NULL, bytes BLOB NOT NULL)",
            """
            CREATE TABLE history (id INTEGER PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, action TEXT NOT NULL,
              node INTEGER NOT NULL, in_table TEXT NOT NULL, in_row INTEGER NOT NULL, name TEXT NOT NULL,
              before TEXT NOT NULL, after TEXT NOT NULL)""",
            "CREATE INDEX history_of_node ON history (node)");

    private Schema() {}

    static void create(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String definition : DEFINITION) {
                statement.execute(definition);
            }
        }
    }

    static void check(Connection connection, Path file) throws SQLException, Failure {
        if (!ask(connection, "PRAGMA application_id").equals(String.valueOf(APPLICATION_ID))) {
            throw Faults.failure("store.not-a-project", file);
        }
        int version = Integer.parseInt(ask(connection, "PRAGMA user_version"));
        if (version > FORMAT_VERSION) {
            throw Faults.failure("store.newer", file, version, FORMAT_VERSION);
        }
        // A trigger or a view would be a program inside the file.
        String programs = ask(connection, "SELECT count(*) FROM sqlite_schema WHERE type IN ('trigger', 'view')");
        if (version < 1
                || !programs.equals("0")
                || !ask(connection, "PRAGMA quick_check(1)").equals("ok")) {
            throw Faults.failure("store.damaged", file);
        }
    }

    static String ask(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(query)) {
            return answer.next() ? String.valueOf(answer.getString(1)) : "";
        }
    }
}
