package org.soilbench.api;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.soilbench.model.CorePackage;

/** The address of a field, table, row, column or cell of a record, as it stands on the flat sheet. */
public final class Place {
    /** The row of a place that is in no one row. */
    public static final int NO_ROW = -1;

    private final String table;
    private final int row;
    private final String name;

    private Place(String table, int row, String name) {
        this.table = table;
        this.row = row;
        this.name = name;
    }

    /** A field, a cell of a row, a column of a series or a table, by its owner and its literal in the model. */
    public static Place of(EObject owner, EStructuralFeature feature) {
        if (!feature.getEContainingClass().isInstance(owner)) {
            throw new IllegalArgumentException(owner.eClass().getName() + " has no " + feature.getName());
        }
        if (isTable(feature)) {
            return table(feature.getName());
        }
        Place around = of(owner);
        return new Place(around.table, around.row, feature.getName());
    }

    /** A cell of a series. Rows count from 0. */
    public static Place of(EObject series, EStructuralFeature column, int row) {
        return of(series, column).inRow(row);
    }

    /** The row or the series that an object is, or is part of. */
    public static Place of(EObject part) {
        for (EObject child = part; child.eContainer() != null; child = child.eContainer()) {
            EReference holder = child.eContainmentFeature();
            if (isTable(holder)) {
                int row = child.eContainer().eGet(holder) instanceof List<?> rows ? rows.indexOf(child) : NO_ROW;
                return table(holder.getName()).inRow(row);
            }
        }
        return field("");
    }

    /** A field outside the tables, by name. */
    public static Place field(String name) {
        return new Place("", NO_ROW, name);
    }

    /** A whole table, by name. */
    public static Place table(String table) {
        return new Place(table, NO_ROW, "");
    }

    /** A cell, by names. */
    public static Place cell(String table, int row, String column) {
        return new Place(table, row, column);
    }

    /** Whether a feature is a table on the sheet: a list of rows, or a series of columns. */
    public static boolean isTable(EStructuralFeature feature) {
        return feature instanceof EReference reference
                && (reference.isMany() || isSeries(reference.getEReferenceType()));
    }

    private static boolean isSeries(EClass type) {
        return type.getEAllAttributes().stream().anyMatch(column -> column.getEType() == CorePackage.Literals.NUMBERS);
    }

    /** The same table and column in another row. */
    public Place inRow(int other) {
        return new Place(table, other, name);
    }

    /** The table's name; empty for a field. */
    public String table() {
        return table;
    }

    /** The row, counted from 0, or {@link #NO_ROW}. */
    public int row() {
        return row;
    }

    /** The name of the field or column; empty for a whole table or row. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && row == place.row && table.equals(place.table) && name.equals(place.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table, row, name);
    }

    @Override
    public String toString() {
        String within = table + (row == NO_ROW ? "" : "[" + (row + 1) + "]");
        return within.isEmpty() || name.isEmpty() ? within + name : within + "." + name;
    }
}
