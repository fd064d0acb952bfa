package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__PORE_PRESSURE;

import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** The hidden tables that the dynamic models and the liquefaction curve take as links. */
record Offered(Input input, Signals signals, Results results, Run run) {
    private static final CyclicTriaxialFactory FACTORY = CyclicTriaxialFactory.eINSTANCE;

    /** Down to this Kc, a static stress below 0 is taken for noise in the first reading. */
    private static final double LEAST_ISOTROPIC_KC = 0.95;

    void offer(int start, List<Cycle> early) {
        results.setEffectiveConfiningStress(signals.confiningStress);
        CyclicStrength strength = strength(results);
        strength.setVoidRatio(input.getVoidRatio());
        results.getCyclicStrength().add(strength);
        early.forEach(this::offerModulus);
        offerState();
        if (signals.hasPorePressure) {
            offerPorePressure(start);
        } else {
            run.inform("no-pore-pressure", Place.of(input.getReadings(), READINGS__PORE_PRESSURE));
            for (String quantity :
                    List.of("porePressureCycles", "isotropicPorePressureCycles", "porePressureHistory")) {
                run.withhold(quantity, "no-pore-pressure");
            }
        }
    }

    static CyclicStrength strength(Results results) {
        CyclicStrength strength = FACTORY.createCyclicStrength();
        boolean liquefied = !Double.isNaN(results.getCyclesToLiquefaction());
        strength.setCsr(results.getCsr());
        strength.setCycles(liquefied ? results.getCyclesToLiquefaction() : results.getCycleCount());
        strength.setLiquefied(liquefied);
        return strength;
    }

    private void offerModulus(Cycle cycle) {
        double mean = signals.hasPorePressure
                ? cycle.getMeanEffectiveStress()
                : signals.meanEffectiveStress(signals.staticStress, 0);
        if (mean > 0 && cycle.getShearStrainAmplitude() > 0 && cycle.getCyclicShearStress() > 0) {
            ModulusCycle row = FACTORY.createModulusCycle();
            row.setMeanEffectiveStress(mean);
            row.setShearStrainAmplitude(cycle.getShearStrainAmplitude());
            row.setCyclicShearStress(cycle.getCyclicShearStress());
            row.setShearModulus(cycle.getShearModulus());
            row.setDampingRatio(cycle.getDampingRatio());
            results.getModulusCycles().add(row);
        }
    }

    private void offerState() {
        CyclicState state = FACTORY.createCyclicState();
        state.setEffectiveConfiningStress(signals.confiningStress);
        state.setKc(Math.max(signals.kc, 1));
        state.setCyclicDeviatorStress(results.getCyclicDeviatorStress());
        state.setRelativeDensity(input.getRelativeDensity());
        results.getCyclicState().add(state);
        if (Threshold.below(signals.kc, LEAST_ISOTROPIC_KC)) {
            run.withhold("cyclicState", "consolidated-in-extension", signals.kc);
        }
        if (Threshold.outside(signals.kc, LEAST_ISOTROPIC_KC, Signals.GREATEST_ISOTROPIC_KC)) {
            run.withhold("isotropicPorePressureCycles", "initial-shear", signals.kc);
        }
        if (input.getControl() == Control.STRAIN) {
            for (String quantity : List.of("cyclicState", "cyclicStrength")) {
                run.withhold(quantity, "strain-control");
            }
        }
    }

    private void offerPorePressure(int start) {
        for (Cycle cycle : results.getCycles()) {
            PorePressureCycle row = FACTORY.createPorePressureCycle();
            row.setCycles(cycle.getCycle());
            row.setExcessPorePressure(cycle.getExcessPorePressure());
            results.getPorePressureCycles().add(row);
            RuCycle ratio = FACTORY.createRuCycle();
            ratio.setCycles(cycle.getCycle());
            ratio.setRu(cycle.getRu());
            results.getRuCycles().add(ratio);
        }
        int end = signals.time.length;
        double[] numbers = results.getHistory().getCycles();
        // Idle readings after the loading would be fitted as if the load went on.
        while (numbers[end - 1] > results.getCycleCount() && end > start + 1) {
            end--;
        }
        PorePressureHistory history = results.getPorePressureHistory();
        history.setTime(Arrays.copyOfRange(results.getHistory().getElapsedTime(), start, end));
        history.setExcessPorePressure(Arrays.copyOfRange(signals.excess, start, end));
        history.setDeviatorStress(Arrays.copyOfRange(signals.stress, start, end));
    }
}
