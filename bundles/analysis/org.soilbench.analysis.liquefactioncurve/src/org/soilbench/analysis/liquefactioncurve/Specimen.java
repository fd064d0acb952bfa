package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CSR;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CYCLIC_DEVIATOR_STRESS;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__EFFECTIVE_CONFINING_STRESS;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__POROSITY;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__VOID_RATIO;

import org.soilbench.api.Refusal;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Phases;

/** One test, with its stress ratio and its porosity in per cent, which may be NaN. */
record Specimen(CyclicTest row, double csr, double porosity) {
    static Specimen of(CyclicTest row) throws Refusal {
        Inputs.refuseBoth(row, CYCLIC_TEST__CSR, CYCLIC_TEST__CYCLIC_DEVIATOR_STRESS);
        Inputs.refuseBoth(row, CYCLIC_TEST__POROSITY, CYCLIC_TEST__VOID_RATIO);
        double fromStresses = BuildUp.stressRatio(row.getCyclicDeviatorStress(), row.getEffectiveConfiningStress());
        double csr = row.isSetCsr() ? row.getCsr() : fromStresses;
        if (Double.isNaN(csr)) {
            throw Refusal.of(
                    "csr-or-stresses",
                    Inputs.places(
                            row,
                            CYCLIC_TEST__CSR,
                            CYCLIC_TEST__CYCLIC_DEVIATOR_STRESS,
                            CYCLIC_TEST__EFFECTIVE_CONFINING_STRESS));
        }
        return new Specimen(row, csr, row.isSetPorosity() ? row.getPorosity() : Phases.porosity(row.getVoidRatio()));
    }

    double cycles() {
        return row.getCycles();
    }

    boolean liquefied() {
        return row.isLiquefied();
    }
}
