package org.soilbench.lab.atterberg;

import org.eclipse.emf.ecore.EObject;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.water.Determination;
import org.soilbench.mechanics.water.WaterContents;

/**
 * A row of any of the tables, reduced.
 *
 * @param reading the blows or the penetration; NaN for a thread or a shrinkage pat
 */
record Trial<T extends EObject>(T row, double reading, double waterContent, boolean excluded) {
    static Trial<CupTrial> of(CupTrial row) throws Refusal {
        return of(row, row.getBlows(), row.getDetermination(), row.isExcluded());
    }

    static Trial<ConeTrial> of(ConeTrial row) throws Refusal {
        return of(row, row.getPenetration(), row.getDetermination(), row.isExcluded());
    }

    static Trial<ThreadTrial> of(ThreadTrial row) throws Refusal {
        return of(row, Double.NaN, row.getDetermination(), row.isExcluded());
    }

    static Trial<ShrinkageTrial> of(ShrinkageTrial row) throws Refusal {
        return of(row, Double.NaN, row.getDetermination(), row.isExcluded());
    }

    private static <T extends EObject> Trial<T> of(T row, double reading, Determination masses, boolean excluded)
            throws Refusal {
        return new Trial<>(
                row, reading, excluded ? WaterContents.optional(masses) : WaterContents.of(masses), excluded);
    }
}
