package org.soilbench.tests.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;

/** Spoils a good input in the ways that slips of the hand and faulty instruments do, and in some worse ones. */
final class Mutations {
    private static final double[] ODD_NUMBERS = {0, -1, 1, 0.5, 100, 1e-9, 1e9, -1e9, 1e-300, 1e300, 999_999_999};
    private static final double[] FACTORS = {-1, 0, 0.001, 0.1, 0.9, 1.1, 10, 1000, 1e200, 1e-200};

    private final Form form;
    private final Random random;
    private final List<String> done = new ArrayList<>();

    Mutations(Form form, Random random) {
        this.form = form;
        this.random = random;
    }

    /** The input with one to three changes. */
    Data of(Data input) {
        Data spoiled = input;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            boolean inField = form.tables().isEmpty() || !form.fields().isEmpty() && random.nextInt(3) == 0;
            spoiled = inField
                    ? cell(spoiled, Place.field(pick(form.fields()).name()))
                    : table(spoiled, pick(form.tables()));
        }
        return spoiled;
    }

    @Override
    public String toString() {
        return String.join("; ", done);
    }

    private Data table(Data input, TableForm declared) {
        String name = declared.name();
        Table table = input.table(name);
        Field field = pick(declared.columns());
        int row = random.nextInt(Math.max(1, table.size()));
        return switch (random.nextInt(table.size() == 0 ? 1 : 5)) {
            case 0, 1 -> cell(input, Place.cell(name, row, field.name()));
            case 2 -> input.with(name, table.with(field.name(), column(name, field, table.column(field.name()))));
            default -> input.with(name, table.select(rows(name, table.size(), row)));
        };
    }

    private int[] rows(String name, int size, int row) {
        int way = random.nextInt(6);
        done.add(name
                + List.of(
                                " without row ",
                                " cut before row ",
                                " with only row ",
                                " doubling row ",
                                " reversed ",
                                " all as row ")
                        .get(way)
                + (row + 1));
        IntStream all = IntStream.range(0, size);
        return (switch (way) {
                    case 0 -> all.filter(i -> i != row);
                    case 1 -> all.limit(row);
                    case 2 -> IntStream.of(row);
                    case 3 -> IntStream.concat(all, IntStream.of(row)).sorted();
                    case 4 -> all.map(i -> size - 1 - i);
                    default -> all.map(i -> row);
                })
                .toArray();
    }

    private Column column(String table, Field field, Column column) {
        if (field.isNumeric() && random.nextBoolean()) {
            double factor = FACTORS[random.nextInt(FACTORS.length)];
            done.add(table + "." + field.name() + " × " + factor);
            return Column.of(Arrays.stream(column.numbers())
                    .map(value -> scaled(value, factor))
                    .toArray());
        }
        Object[] cells = new Object[column.size()];
        Arrays.fill(cells, value(field, column.get(0)));
        done.add("all " + table + "." + field.name() + " = " + cells[0]);
        return Column.ofValues(cells);
    }

    private Data cell(Data input, Place place) {
        Object value = value(form.field(place).orElseThrow(), input.get(place));
        done.add(place + " = " + value);
        return input.with(place, value);
    }

    private @Nullable Object value(Field field, @Nullable Object old) {
        if (random.nextInt(5) == 0) {
            return null;
        }
        if (field.isNumeric()) {
            boolean scale = old instanceof Double && random.nextBoolean();
            return scale
                    ? scaled((Double) old, FACTORS[random.nextInt(FACTORS.length)])
                    : ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)];
        }
        return switch (field.kind()) {
            case FLAG -> random.nextBoolean();
            case CHOICE -> pick(field.choices()).value();
            default -> pick(List.of("1", "A", "pan", "試"));
        };
    }

    /** No sheet or editor lets an infinity in. */
    private static double scaled(double value, double factor) {
        return Math.clamp(value * factor, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
