package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CSR;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CYCLIC_DEVIATOR_STRESS;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__EFFECTIVE_CONFINING_STRESS;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__POROSITY;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.Inputs;

/** One test, with its stress ratio and its porosity in per cent, which may be NaN. */
record Specimen(CyclicTest row, double csr, double porosity) {
    static Specimen of(CyclicTest row, Run run) throws Refusal {
        Place ratio = Place.of(row, CYCLIC_TEST__CSR);
        double fromStresses = BuildUp.stressRatio(row.getCyclicDeviatorStress(), row.getEffectiveConfiningStress());
        double csr = Inputs.givenOr(row.getCsr(), fromStresses, ratio, run);
        if (Double.isNaN(csr)) {
            throw Refusal.of(
                    "csr-or-stresses",
                    List.of(
                            ratio,
                            Place.of(row, CYCLIC_TEST__CYCLIC_DEVIATOR_STRESS),
                            Place.of(row, CYCLIC_TEST__EFFECTIVE_CONFINING_STRESS)));
        }
        double fromVoids = 100 * row.getVoidRatio() / (1 + row.getVoidRatio());
        return new Specimen(
                row, csr, Inputs.givenOr(row.getPorosity(), fromVoids, Place.of(row, CYCLIC_TEST__POROSITY), run));
    }

    double cycles() {
        return row.getCycles();
    }

    boolean liquefied() {
        return row.isLiquefied();
    }
}
