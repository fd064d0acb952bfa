package org.soilbench.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.soilbench.engine.text.Failure;

/** Bytes named by their SHA-256, so that what has not changed is not written again and damage shows when it is read. */
public final class Blobs {
    /** Larger blobs are columns of numbers and attachments, which deflate slowly and little. */
    private static final int LARGEST_DEFLATED = 1 << 20;

    private final Connection connection;
    private final Path file;

    Blobs(Connection connection, Path file) {
        this.connection = connection;
        this.file = file;
    }

    public static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Hashes as a JSON array, which SQLite can follow. */
    static String json(Collection<String> hashes) {
        return hashes.stream().map(hash -> '"' + hash + '"').collect(Collectors.joining(",", "[", "]"));
    }

    /**
     * Stores bytes within the current transaction, and gives their hash.
     *
     * @param needed the blobs that these bytes refer to, which refer to none themselves
     */
    public String put(byte[] bytes, Collection<String> needed) throws Failure {
        String hash = hash(bytes);
        synchronized (connection) {
            try (PreparedStatement find = connection.prepareStatement("SELECT 1 FROM blob WHERE hash = ?")) {
                find.setString(1, hash);
                if (!find.executeQuery().next()) {
                    insert(hash, bytes, needed);
                }
            } catch (SQLException e) {
                throw Faults.of(file, e);
            }
        }
        return hash;
    }

    public byte[] get(String hash) throws Failure {
        synchronized (connection) {
            try (PreparedStatement find =
                    connection.prepareStatement("SELECT deflated, bytes FROM blob WHERE hash = ?")) {
                find.setString(1, hash);
                ResultSet found = find.executeQuery();
                if (!found.next()) {
                    throw Faults.failure("store.part-missing", file);
                }
                byte[] stored = found.getBytes(2);
                byte[] bytes = stored == null ? new byte[0] : found.getBoolean(1) ? inflate(stored) : stored;
                if (!hash(bytes).equals(hash)) {
                    throw Faults.failure("store.damaged", file);
                }
                return bytes;
            } catch (SQLException e) {
                throw Faults.of(file, e);
            } catch (IOException e) {
                throw Faults.failure("store.damaged", file);
            }
        }
    }

    /** Drops the blobs that no part needs, deleted parts included: the earlier states of drafts. */
    void dropUnused() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    WITH used AS (SELECT value AS hash FROM node, json_each(node.blobs))
                    DELETE FROM blob WHERE hash NOT IN (
                      SELECT hash FROM used UNION SELECT value FROM used JOIN blob USING (hash), json_each(blob.blobs))""");
        }
    }

    private void insert(String hash, byte[] bytes, Collection<String> needed) throws SQLException {
        boolean deflated = bytes.length <= LARGEST_DEFLATED;
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO blob VALUES (?, ?, ?, ?)")) {
            insert.setString(1, hash);
            insert.setString(2, json(needed));
            insert.setBoolean(3, deflated);
            insert.setBytes(4, deflated ? deflate(bytes) : bytes);
            insert.executeUpdate();
        }
    }

    private static byte[] deflate(byte[] bytes) {
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(bytes), deflater)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        } finally {
            deflater.end();
        }
    }

    private static byte[] inflate(byte[] stored) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            return in.readNBytes(LARGEST_DEFLATED);
        }
    }
}
