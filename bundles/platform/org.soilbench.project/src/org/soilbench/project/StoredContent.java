package org.soilbench.project;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;
import org.soilbench.units.Unit;

/**
 * A record's content with what a later version of its module needs to read it.
 *
 * @param inputVersion the version of the module's input form
 * @param moduleVersion the version of the module's bundle
 * @param units the unit of each field and column that has one and a value
 */
record StoredContent(
        Data header, Data input, List<Link> links, int inputVersion, String moduleVersion, Map<Place, String> units) {
    static final StoredContent EMPTY = withoutInput(Data.EMPTY);

    static StoredContent withoutInput(Data header) {
        return new StoredContent(header, Data.EMPTY, List.of(), 0, "0.0.0", Map.of());
    }

    static StoredContent of(Content content, SoilModule module) {
        Data input = content.input();
        Map<Place, String> units = new LinkedHashMap<>();
        input.fields().keySet().forEach(name -> noteUnit(Place.field(name), module.inputForm(), units));
        input.tables()
                .forEach((name, table) -> table.columns()
                        .keySet()
                        .forEach(
                                column -> noteUnit(Place.cell(name, Place.NO_ROW, column), module.inputForm(), units)));
        return new StoredContent(
                content.header(),
                input,
                content.links(),
                module.inputVersion(),
                module.plugin().bundle().version(),
                units);
    }

    Content asStored() {
        return new Content(header, input, links);
    }

    /** Whether a later version of the module wrote it, which may have meant more by it than this one can see. */
    boolean isNewerThan(SoilModule module) {
        return inputVersion > module.inputVersion()
                || Arrays.compare(
                                parts(moduleVersion),
                                parts(module.plugin().bundle().version()))
                        > 0;
    }

    /** The content in the module's present form and units. A migration that renames a field converts it too. */
    Content readBy(SoilModule module) throws Failure {
        Data migrated =
                inputVersion < module.inputVersion() && !input.isEmpty() ? module.migrate(inputVersion, input) : input;
        for (Map.Entry<Place, String> stored : units.entrySet()) {
            String unit =
                    module.inputForm().field(stored.getKey()).map(Field::unit).orElse(stored.getValue());
            if (!unit.equals(stored.getValue())) {
                migrated = converted(migrated, stored.getKey(), Unit.of(stored.getValue()), Unit.of(unit));
            }
        }
        return new Content(header, migrated, links);
    }

    private static Data converted(Data data, Place place, Unit from, Unit to) throws Failure {
        if (!from.convertsTo(to)) {
            throw Project.failure("record.unit-changed", place, from.pretty(), to.pretty());
        }
        DoubleUnaryOperator conversion = value -> from.convert(value, to);
        if (place.table().isEmpty()) {
            return data.with(place, converted(data.get(place), conversion));
        }
        Table table = data.table(place.table());
        Object[] cells = IntStream.range(0, table.size())
                .mapToObj(row -> converted(table.get(row, place.name()), conversion))
                .toArray();
        return data.with(place.table(), table.with(place.name(), Column.ofValues(cells)));
    }

    private static @Nullable Object converted(@Nullable Object value, DoubleUnaryOperator conversion) {
        return value instanceof Double number ? Double.valueOf(conversion.applyAsDouble(number)) : value;
    }

    private static void noteUnit(Place place, Form form, Map<Place, String> units) {
        form.field(place).map(Field::unit).filter(unit -> !unit.isEmpty()).ifPresent(unit -> units.put(place, unit));
    }

    private static int[] parts(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
