package org.soilbench.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Messages;

/** A model's class flattened into a {@link Form}, with the way from its root to each field and table. */
final class Layout {
    /** A field, which lies at the end of a path of contained groups. */
    record Slot(List<EReference> path, EAttribute attribute, Field field) {}

    /** A table, with the layout of its row or series. */
    record TableSlot(List<EReference> path, EReference reference, Layout row, TableForm form) {}

    private final EClass root;
    private final Messages labels;
    private final boolean excludable;
    private final List<Slot> slots = new ArrayList<>();
    private final List<TableSlot> tables = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Form form;

    /** @param excludable whether every table is to have an {@code excluded} column */
    Layout(EClass root, Messages labels, boolean excludable) {
        this.root = root;
        this.labels = labels;
        this.excludable = excludable;
        add(root, List.of(), "", Set.of());
        form = new Form(
                slots.stream().map(Slot::field).toList(),
                tables.stream().map(TableSlot::form).toList());
    }

    EClass root() {
        return root;
    }

    Form form() {
        return form;
    }

    List<Slot> slots() {
        return slots;
    }

    List<TableSlot> tables() {
        return tables;
    }

    private void add(EClass type, List<EReference> path, String unit, Set<String> omitted) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (omitted.contains(feature.getName())) {
                continue;
            }
            if (feature instanceof EAttribute attribute) {
                claim("field " + attribute.getName());
                slots.add(new Slot(path, attribute, Fields.of(attribute, unit, labels)));
            } else if (feature instanceof EReference reference && reference.isContainment()) {
                addContained(reference, path, unit, omitted);
            }
        }
    }

    private void addContained(EReference reference, List<EReference> path, String unit, Set<String> omitted) {
        Map<String, String> details = Fields.details(reference);
        if (Place.isTable(reference)) {
            claim("table " + reference.getName());
            addTable(reference, path, details);
            return;
        }
        Set<String> left = new HashSet<>(omitted);
        left.addAll(List.of(details.getOrDefault("omit", "").split("\\s*,\\s*")));
        String declared = details.getOrDefault("unit", Fields.INHERITED_UNIT);
        List<EReference> deeper =
                Stream.concat(path.stream(), Stream.of(reference)).toList();
        add(reference.getEReferenceType(), deeper, declared.equals(Fields.INHERITED_UNIT) ? unit : declared, left);
    }

    private void addTable(EReference reference, List<EReference> path, Map<String, String> details) {
        var row = new Layout(reference.getEReferenceType(), labels, false);
        if (!row.tables.isEmpty()) {
            throw new IllegalStateException("the table " + reference.getName() + " holds a table; tables are flat");
        }
        List<String> omitted = List.of(details.getOrDefault("omit", "").split("\\s*,\\s*"));
        row.slots.removeIf(slot -> omitted.contains(slot.field().name()));
        List<Field> columns =
                new ArrayList<>(row.slots.stream().map(Slot::field).toList());
        if (excludable && row.form.field(Field.EXCLUDED).isEmpty()) {
            columns.add(Fields.implicitExcluded(labels));
        }
        var table = new TableForm(
                reference.getName(),
                Fields.label(reference, labels),
                !reference.isMany(),
                List.copyOf(columns),
                details);
        tables.add(new TableSlot(path, reference, row, table));
    }

    private void claim(String name) {
        if (!names.add(name)) {
            throw new IllegalStateException("the " + name + " comes twice in " + root.getName());
        }
    }
}
