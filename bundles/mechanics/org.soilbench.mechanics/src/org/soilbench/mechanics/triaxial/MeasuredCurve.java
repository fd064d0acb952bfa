package org.soilbench.mechanics.triaxial;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/**
 * One curve of a triaxial model's table {@code measurements}.
 *
 * @param name empty where the table has one curve and does not name it
 * @param rows where it is in the table
 */
public record MeasuredCurve(String name, int[] rows) {
    private static final String TABLE = "measurements";

    /** The curves of a table, in order of first appearance. */
    public static List<MeasuredCurve> in(String[] names) {
        RowGroups groups = RowGroups.by(names);
        return groups.keys().stream()
                .map(name -> new MeasuredCurve(name, groups.of(name)))
                .toList();
    }

    /** This curve's part of a column. */
    public double[] pick(double[] column) {
        return Curves.pick(column, rows);
    }

    /** The value of a column that describes the state before shear, and is refused where it changes. */
    public double constant(String column, IntToDoubleFunction cell) throws Refusal {
        double first = cell.applyAsDouble(rows[0]);
        for (int row : rows) {
            if (!Threshold.on(cell.applyAsDouble(row), first)) {
                throw Refusal.of(
                        "changes-within-curve",
                        List.of(place(column).inRow(row), place("curve").inRow(row)));
            }
        }
        return first;
    }

    /** A cell of the curve's first row. */
    public Place place(String column) {
        return Place.cell(TABLE, rows[0], column);
    }

    /** Draws a measured column as markers, where it has values, and the model's curve through them. */
    public void overlay(Chart chart, int set, double[] x, double[] y, double[] modelX, double[] modelY) {
        if (Curves.hasValues(y) && Curves.hasValues(x)) {
            chart.points(x, y).set(set).named(legend());
        }
        chart.line(modelX, modelY).set(set).fitted();
    }

    /** The curve's entry in a legend. */
    public Phrase legend() {
        return RowGroups.legend(name);
    }
}
