package org.soilbench.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.text.Failure;
import org.soilbench.store.Blobs;
import org.soilbench.store.ProjectFile;

/**
 * Inputs and outcomes as JSON blobs. The names of the records' components are the file's format. A long column and a
 * form are blobs of their own, so an edit writes neither again.
 */
final class Codec {
    private static final int LONGEST_INLINE_COLUMN = 256;
    private static final String NUMBERS = "numbers:";
    private static final String CELLS = "cells:";

    private final ProjectFile file;
    private final Gson plain = JsonForms.builder().create();
    private final Gson sharing = JsonForms.builder()
            .registerTypeAdapter(Column.class, new Columns())
            .registerTypeAdapter(Form.class, new Forms())
            .create();
    private final Map<String, Form> formsRead = new HashMap<>();
    /** By identity, since a module has one form, and to hash it is to visit every label. */
    private final Map<Form, String> formsWritten = new IdentityHashMap<>();

    private final Set<String> needed = new LinkedHashSet<>();

    Codec(ProjectFile file) {
        this.file = file;
    }

    synchronized String write(Object value) throws Failure {
        return file.blobs().put(json(value), needed);
    }

    /** The hash that a value would be stored under. Its long columns are stored. */
    synchronized String hash(Object value) throws Failure {
        return Blobs.hash(json(value));
    }

    synchronized <T> T read(String hash, Class<T> type) throws Failure {
        try {
            return sharing.fromJson(new String(file.blobs().get(hash), UTF_8), type);
        } catch (RuntimeException e) {
            throw cause(e);
        }
    }

    /** The forms that a transaction wrote went with it. */
    synchronized void rolledBack() {
        formsWritten.clear();
    }

    private byte[] json(Object value) throws Failure {
        needed.clear();
        try {
            return sharing.toJson(value).getBytes(UTF_8);
        } catch (JsonParseException e) {
            throw cause(e);
        }
    }

    private Failure cause(RuntimeException wrapper) {
        return wrapper.getCause() instanceof Failure failure ? failure : file.damaged();
    }

    private String put(byte[] bytes) {
        try {
            return file.blobs().put(bytes, List.of());
        } catch (Failure e) {
            throw new JsonParseException(e);
        }
    }

    private byte[] get(String hash) {
        try {
            return file.blobs().get(hash);
        } catch (Failure e) {
            throw new JsonParseException(e);
        }
    }

    private final class Forms extends TypeAdapter<Form> {
        @Override
        public void write(JsonWriter out, Form form) throws IOException {
            String hash = formsWritten.computeIfAbsent(
                    form, unwritten -> put(plain.toJson(unwritten).getBytes(UTF_8)));
            needed.add(hash);
            out.value(hash);
        }

        @Override
        public Form read(JsonReader in) throws IOException {
            return formsRead.computeIfAbsent(
                    in.nextString(), hash -> plain.fromJson(new String(get(hash), UTF_8), Form.class));
        }
    }

    private final class Columns extends TypeAdapter<Column> {
        @Override
        public void write(JsonWriter out, Column column) throws IOException {
            if (column.size() <= LONGEST_INLINE_COLUMN) {
                plain.toJson(cells(column), Object[].class, out);
                return;
            }
            String hash = put(
                    column.isNumeric()
                            ? packed(column.numbers())
                            : plain.toJson(cells(column)).getBytes(UTF_8));
            needed.add(hash);
            out.value((column.isNumeric() ? NUMBERS : CELLS) + hash);
        }

        @Override
        public Column read(JsonReader in) throws IOException {
            if (in.peek() == JsonToken.BEGIN_ARRAY) {
                return Column.ofValues(plain.fromJson(in, Object[].class));
            }
            String reference = in.nextString();
            byte[] bytes = get(reference.substring(reference.indexOf(':') + 1));
            if (reference.startsWith(CELLS)) {
                return Column.ofValues(plain.fromJson(new String(bytes, UTF_8), Object[].class));
            }
            double[] numbers = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
            return Column.of(numbers);
        }

        private static Object[] cells(Column column) {
            return IntStream.range(0, column.size()).mapToObj(column::get).toArray();
        }

        private static byte[] packed(double[] numbers) {
            ByteBuffer buffer = ByteBuffer.allocate(numbers.length * Double.BYTES);
            buffer.asDoubleBuffer().put(numbers);
            return buffer.array();
        }
    }
}
