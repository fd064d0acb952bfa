package org.soilbench.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.Layout.Slot;
import org.soilbench.engine.Layout.TableSlot;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;

/** Copies between neutral data and the objects of a module's model. */
final class Binding {
    private Binding() {}

    /** A new object of the layout's class that holds the data, which must have passed validation. */
    static EObject write(Layout layout, Data data) {
        EObject root = object(layout, data.fields()::get);
        for (TableSlot slot : layout.tables()) {
            Table table = data.table(slot.form().name());
            EObject owner = Objects.requireNonNull(follow(root, slot.path()));
            if (slot.form().series()) {
                fillSeries(slot.row(), (EObject) owner.eGet(slot.reference()), table);
            } else {
                List<EObject> rows = IntStream.range(0, table.size())
                        .mapToObj(row -> object(slot.row(), name -> table.get(row, name)))
                        .toList();
                owner.eSet(slot.reference(), rows);
            }
        }
        return root;
    }

    static Data read(Layout layout, EObject root) {
        Map<String, Object> fields = new LinkedHashMap<>();
        layout.slots().forEach(slot -> fields.compute(slot.field().name(), (name, none) -> value(root, slot)));
        Map<String, Table> tables = new LinkedHashMap<>();
        for (TableSlot slot : layout.tables()) {
            EObject owner = follow(root, slot.path());
            Object held = owner == null ? null : owner.eGet(slot.reference());
            if (held instanceof List<?> rows) {
                tables.put(slot.form().name(), readRows(slot.row(), rows));
            } else if (held instanceof EObject series) {
                tables.put(slot.form().name(), readSeries(slot.row(), series));
            }
        }
        return new Data(fields, tables);
    }

    /** A model's value as {@link Data} holds it. */
    static Object neutral(Object value) {
        return switch (value) {
            case Number number -> number.doubleValue() + 0.0; // no negative zero
            case Boolean flag -> flag;
            case Enumerator choice -> choice.getLiteral();
            default -> value.toString();
        };
    }

    private static EObject object(Layout layout, Function<String, @Nullable Object> values) {
        EObject object = withGroups(layout.root());
        layout.slots()
                .forEach(slot -> set(object, slot, values.apply(slot.field().name())));
        // Last, so that NP is not undone by its flag's own value. Validation refuses NP with a flag that says no.
        for (Slot slot : layout.slots()) {
            if (slot.field().acceptsNonPlastic()
                    && Field.NON_PLASTIC.equals(values.apply(slot.field().name()))) {
                layout.slots().stream()
                        .filter(flag -> flag.field().name().equals(slot.field().detail("np")))
                        .forEach(flag -> set(object, flag, true));
            }
        }
        return object;
    }

    private static EObject withGroups(EClass type) {
        EObject object = EcoreUtil.create(type);
        for (EReference group : type.getEAllContainments()) {
            if (!group.isMany()) {
                object.eSet(group, withGroups(group.getEReferenceType()));
            }
        }
        return object;
    }

    private static void set(EObject root, Slot slot, @Nullable Object value) {
        if (value == null || slot.field().isNumeric() && !(value instanceof Double)) {
            return;
        }
        EAttribute attribute = slot.attribute();
        Object typed = switch (slot.field().kind()) {
            case WHOLE -> Integer.valueOf(((Double) value).intValue());
            case CHOICE, DATE -> EcoreUtil.createFromString(attribute.getEAttributeType(), (String) value);
            default -> value;
        };
        Objects.requireNonNull(follow(root, slot.path())).eSet(attribute, typed);
    }

    private static void fillSeries(Layout layout, EObject series, Table table) {
        for (Slot slot : layout.slots()) {
            Column column = table.column(slot.field().name());
            Object cells;
            if (slot.field().isNumeric()) {
                cells = column.numbers().clone();
            } else {
                String[] texts = new String[table.size()];
                Arrays.setAll(texts, row -> Objects.toString(column.get(row), ""));
                cells = texts;
            }
            Objects.requireNonNull(follow(series, slot.path())).eSet(slot.attribute(), cells);
        }
    }

    private static Table readRows(Layout layout, List<?> rows) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Slot slot : layout.slots()) {
            columns.put(
                    slot.field().name(),
                    Column.ofValues(
                            rows.stream().map(row -> value((EObject) row, slot)).toArray()));
        }
        return new Table(rows.size(), columns);
    }

    private static Table readSeries(Layout layout, EObject series) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Slot slot : layout.slots()) {
            EObject owner = follow(series, slot.path());
            Object cells = owner == null ? null : owner.eGet(slot.attribute());
            if (cells instanceof double[] numbers) {
                columns.put(slot.field().name(), Column.of(numbers));
            } else if (cells instanceof String[] texts) {
                columns.put(
                        slot.field().name(),
                        Column.ofValues(Arrays.stream(texts)
                                .map(text -> "".equals(text) ? null : text)
                                .toArray()));
            }
        }
        columns.values().removeIf(column -> column.size() == 0);
        return new Table(columns.values().stream().mapToInt(Column::size).max().orElse(0), columns);
    }

    private static @Nullable Object value(EObject root, Slot slot) {
        EObject owner = follow(root, slot.path());
        Object value = owner == null || !owner.eIsSet(slot.attribute()) ? null : owner.eGet(slot.attribute());
        return value == null || value instanceof Double number && number.isNaN() || "".equals(value)
                ? null
                : neutral(value);
    }

    /** Null where a module left a group of its own result rows out. */
    private static @Nullable EObject follow(EObject root, List<EReference> path) {
        EObject owner = root;
        for (EReference group : path) {
            owner = owner == null ? null : (EObject) owner.eGet(group);
        }
        return owner;
    }
}
