package org.soilbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/**
 * An open project file. It keeps SQLite's rollback journal, as a write-ahead log does not work on a network share.
 * Writes go between {@link #begin} and {@link #commit} or {@link #rollBack}.
 */
public final class ProjectFile implements AutoCloseable {
    private static final int BUSY_MILLISECONDS = 30_000;

    private final Path file;
    private final Connection connection;
    private final Blobs blobs;
    private @Nullable WriterLock lock;
    private String lastChangeKnown = "";

    private ProjectFile(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
        blobs = new Blobs(connection, file);
    }

    /** Makes a new file that holds its root alone, whole or not at all. An existing file is never replaced. */
    public static void create(Path file, NodeRow root) throws Failure {
        Path draft = file.resolveSibling(
                ".soilbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createFile(draft);
            try (var fresh = new ProjectFile(file, connect(draft))) {
                fresh.begin();
                Schema.create(fresh.connection);
                fresh.commit(List.of(root), List.of());
            }
            publish(draft, file);
        } catch (FileAlreadyExistsException e) {
            throw Faults.failure("store.exists", file);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(file, e);
        } catch (SQLException e) {
            throw Faults.of(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Opens a file to read. One that is damaged or newer is named as such and left as it is. */
    public static ProjectFile open(Path file) throws Failure {
        if (!Files.isRegularFile(file)) {
            throw Faults.failure("store.no-file", file);
        }
        ProjectFile opened = null;
        try {
            opened = new ProjectFile(file, connect(file));
            Schema.check(opened.connection, file);
            return opened;
        } catch (SQLException | Failure e) {
            if (opened != null) {
                opened.close();
            }
            throw e instanceof SQLException fault ? Faults.of(file, fault) : (Failure) e;
        }
    }

    /** Becomes the file's one writer, or says why not. */
    public Optional<Text> becomeWriter(String holder) {
        try {
            if (!Files.isWritable(file)) {
                return Optional.of(Faults.MESSAGES.text("store.read-only", file));
            }
            lock = WriterLock.take(file, holder).orElse(null);
        } catch (IOException e) {
            return Optional.of(AtomicFile.cannotWrite(file, e).text());
        }
        return lock != null
                ? Optional.empty()
                : Optional.of(Faults.MESSAGES.text("store.held", file, WriterLock.holder(file)));
    }

    public Blobs blobs() {
        return blobs;
    }

    /** Says that what the file holds makes no sense. */
    public Failure damaged() {
        return Faults.failure("store.damaged", file);
    }

    /** Every part, deleted ones too, by number. They come without their lists of blobs. */
    public List<NodeRow> nodes() throws Failure {
        return sql(() -> {
            List<NodeRow> rows = new ArrayList<>();
            lastChangeKnown = lastChange();
            try (Statement statement = connection.createStatement();
                    ResultSet found = statement.executeQuery(
                            "SELECT number, parent, kind, attributes, deleted, checksum FROM node ORDER BY number")) {
                while (found.next()) {
                    var row = new NodeRow(
                            found.getInt(1),
                            found.getInt(2),
                            found.getString(3),
                            found.getString(4),
                            List.of(),
                            found.getBoolean(5));
                    if (checksum(row) != found.getLong(6)) {
                        throw damaged();
                    }
                    rows.add(row);
                }
            }
            return rows;
        });
    }

    /** The changes to one part, or with 0 to all, oldest first. */
    public List<HistoryRow> history(int node) throws Failure {
        String query = "SELECT at, who, action, node, in_table, in_row, name, before, after FROM history WHERE "
                + (node == 0 ? "node > ?" : "node = ?") + " ORDER BY id";
        return sql(() -> {
            List<HistoryRow> rows = new ArrayList<>();
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                statement.setInt(1, node);
                for (ResultSet found = statement.executeQuery(); found.next(); ) {
                    Place place = Place.cell(found.getString(5), found.getInt(6), found.getString(7));
                    rows.add(new HistoryRow(
                            found.getString(1),
                            found.getString(2),
                            found.getString(3),
                            found.getInt(4),
                            place,
                            found.getString(8),
                            found.getString(9)));
                }
            }
            return rows;
        });
    }

    /** Refuses where someone else has written since {@link #nodes}, as they can if the lock's file is deleted. */
    public void begin() throws Failure {
        sql(() -> {
            execute("BEGIN IMMEDIATE");
            if (!lastChangeKnown.isEmpty() && !lastChangeKnown.equals(lastChange())) {
                rollBack();
                throw Faults.failure("store.changed", file);
            }
            return true;
        });
    }

    public void commit(List<NodeRow> nodes, List<HistoryRow> changes) throws Failure {
        sql(() -> {
            write(nodes);
            append(changes);
            String last = lastChange();
            execute("COMMIT");
            lastChangeKnown = last;
            return true;
        });
    }

    public void rollBack() {
        try {
            sql(() -> execute("ROLLBACK"));
        } catch (Failure e) {
            // SQLite has rolled back by itself, as it does on a full disk, or will from its journal at the next open.
        }
    }

    /** Frees the room of what drafts held earlier. Undo needs those blobs, so it comes last. */
    public void tidy() throws Failure {
        begin();
        try {
            sql(() -> {
                blobs.dropUnused();
                return execute("COMMIT");
            });
        } catch (Failure e) {
            rollBack();
            throw e;
        }
    }

    /** Deletes the file while it is still locked, and closes it. */
    public void delete() {
        disconnect();
        file.toFile().delete();
        close();
    }

    @Override
    public void close() {
        disconnect();
        WriterLock held = lock;
        lock = null;
        if (held != null) {
            held.release();
        }
    }

    /** A link fails where the name is taken, at once; a move looks first, so two at one moment could both succeed. */
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException e) {
            Files.move(draft, file);
        }
    }

    private void disconnect() {
        try {
            sql(() -> {
                connection.close();
                return true;
            });
        } catch (Failure e) {
            // Every finished change is committed already.
        }
    }

    private static Connection connect(Path file) throws SQLException {
        NativeLibrary.prepare();
        var config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        // As a URI, so that a question mark in a name is not read as the start of options.
        return config.createConnection("jdbc:sqlite:"
                + file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////"));
    }

    private void write(List<NodeRow> nodes) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("REPLACE INTO node VALUES (?, ?, ?, ?, ?, ?, ?)")) {
            for (NodeRow row : nodes) {
                bind(
                        statement,
                        row.number(),
                        row.parent(),
                        row.kind(),
                        row.attributes(),
                        Blobs.json(row.blobs()),
                        row.deleted(),
                        checksum(row));
            }
        }
    }

    private void append(List<HistoryRow> changes) throws SQLException {
        try (PreparedStatement statement =
                connection.prepareStatement("INSERT INTO history VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (HistoryRow row : changes) {
                Place place = row.place();
                bind(
                        statement,
                        row.at(),
                        row.who(),
                        row.action(),
                        row.node(),
                        place.table(),
                        place.row(),
                        place.name(),
                        row.before(),
                        row.after());
            }
        }
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.executeUpdate();
    }

    private static long checksum(NodeRow row) {
        var sum = new CRC32();
        sum.update((row.number() + " " + row.parent() + " " + row.kind() + " " + row.deleted() + " " + row.attributes())
                .getBytes(UTF_8));
        return sum.getValue();
    }

    /** SQLite's own data_version will not do: it moves on after a full disk too. */
    private String lastChange() throws SQLException {
        return Schema.ask(connection, "SELECT max(id) FROM history");
    }

    private boolean execute(String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return statement.execute(command);
        }
    }

    private interface Sql<T> {
        T run() throws SQLException, Failure;
    }

    private <T> T sql(Sql<T> work) throws Failure {
        synchronized (connection) {
            try {
                return work.run();
            } catch (SQLException e) {
                throw Faults.of(file, e);
            }
        }
    }
}
