package org.soilbench.lab.atterberg;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.numerics.Curves;

/** One table of trials: those in use, and those that the user excluded. */
record Trials<T extends EObject>(String table, List<Trial<T>> used, List<Trial<T>> excluded) {
    /** Reduces one row. */
    interface Reduction<T extends EObject> {
        Trial<T> of(T row) throws Refusal;
    }

    /** Reduces a table, and lists each row's water content in the results. */
    static <T extends EObject> Trials<T> reduce(EReference table, List<T> rows, Reduction<T> how, List<Reduced> results)
            throws Refusal {
        var trials = new Trials<T>(table.getName(), new ArrayList<>(), new ArrayList<>());
        for (T row : rows) {
            Trial<T> trial = how.of(row);
            (trial.excluded() ? trials.excluded : trials.used).add(trial);
            Reduced reduced = AtterbergFactory.eINSTANCE.createReduced();
            reduced.setWaterContent(trial.waterContent());
            results.add(reduced);
        }
        return trials;
    }

    Place place() {
        return Place.table(table);
    }

    int count() {
        return used.size();
    }

    boolean any() {
        return !used.isEmpty();
    }

    double[] readings() {
        return Curves.column(used, Trial::reading);
    }

    double[] waterContents() {
        return Curves.column(used, Trial::waterContent);
    }
}
