package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__READINGS;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.numerics.Curves;

/** One stage of cyclic loading: modulus, damping and pore pressure for each cycle, and the cycles to liquefaction. */
@Component(property = {"type=cyclic-triaxial", "kind=lab"})
public final class CyclicTriaxial implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return CyclicTriaxialPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var signals = new Signals(input);
        var cycles = new Cycles(signals.time, signals.control, input.getGate());
        if (cycles.count() == 0) {
            throw Refusal.of("no-cycle", Place.of(input, INPUT__READINGS), input.getControl(), input.getGate());
        }
        results.setCycleCount(cycles.count());
        results.setFrequency(cycles.frequency());
        results.setKc(signals.kc);
        results.setPeakRu(StatUtils.max(signals.ru));
        Loops.reduce(signals, cycles, input.getPoissonRatio(), results);
        reportReferenceCycle(Math.min(input.getReferenceCycle(), cycles.count()), results);
        run.progress(0.5);

        var failures = new Failures(input, signals, cycles, results.getHistory().getCycles());
        reportFailures(failures, results);
        List<Cycle> early = results.getCycles().subList(0, failures.earlyCycles(cycles.count()));
        double load = StatUtils.mean(Curves.column(early, Cycle::getCyclicDeviatorStress));
        results.setCyclicDeviatorStress(load);
        results.setCsr(BuildUp.stressRatio(load, signals.confiningStress));
        results.setResistanceParameter(BuildUp.resistanceParameter(load, signals.confiningStress, signals.kc));

        double limit = limitingPressure(input, signals, run);
        results.setLimitingPorePressure(limit);
        results.setN50(BuildUp.n50(
                Curves.column(results.getCycles(), Cycle::getCycle),
                Curves.column(results.getCycles(), cycle -> cycle.getExcessPorePressure() / limit)));

        new TestQuality(input, signals, cycles, results, run).check(failures, early);
        new RecordQuality(input, signals, cycles, results, run).check(failures);
        new Offered(input, signals, results, run).offer(cycles.start, early);
        new CyclicCharts(input, signals, cycles, results, run).draw(failures);
    }

    @Override
    public void present(Results reported, Run run) {
        if (reported.getCsr() > 0 && reported.getCyclesToLiquefaction() > 0) {
            reported.getCyclicStrength().add(Offered.strength(reported));
        }
        CyclicCharts.againstStrain(reported.getCycles(), run);
    }

    private static void reportReferenceCycle(int number, Results results) {
        Cycle cycle = results.getCycles().get(number - 1);
        results.setReferenceCycle(number);
        results.setSecantModulus(cycle.getSecantModulus());
        results.setShearModulus(cycle.getShearModulus());
        results.setDampingRatio(cycle.getDampingRatio());
        results.setShearStrainAmplitude(cycle.getShearStrainAmplitude());
    }

    private static void reportFailures(Failures failures, Results results) {
        results.setCyclesToRuLimit(failures.cyclesTo(Criterion.PORE_PRESSURE));
        results.setCyclesToDoubleAmplitude(failures.cyclesTo(Criterion.DOUBLE_AMPLITUDE));
        results.setCyclesToPeakStrain(failures.cyclesTo(Criterion.PEAK_STRAIN));
        failures.governing().ifPresent(criterion -> {
            results.setLiquefactionCriterion(criterion);
            results.setCyclesToLiquefaction(failures.cyclesTo(criterion));
        });
    }

    private static double limitingPressure(Input input, Signals signals, Run run) throws Refusal {
        Place angle = Place.of(input, INPUT__FRICTION_ANGLE);
        if (input.isSetFrictionAngle()) {
            double kc = Math.max(signals.kc, 1);
            double limit = BuildUp.limitingPressure(signals.confiningStress, kc, input.getFrictionAngle());
            if (limit <= 0) {
                throw Refusal.of("static-failure", angle, input.getFrictionAngle(), kc);
            }
            return limit;
        }
        if (signals.isAnisotropic() && signals.hasPorePressure) {
            run.inform("no-friction-angle", angle, signals.kc);
        }
        return signals.isAnisotropic() ? Double.NaN : signals.confiningStress;
    }
}
