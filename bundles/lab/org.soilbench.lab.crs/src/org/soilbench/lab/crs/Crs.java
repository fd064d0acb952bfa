package org.soilbench.lab.crs;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.consolidation.Compressibility;
import org.soilbench.mechanics.consolidation.FirstLoading;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.RingState;
import org.soilbench.mechanics.consolidation.Rings;

/** Consolidation at a constant rate of strain, drained at the top, with the pore pressure read at the sealed base. */
@Component(property = {"type=crs", "kind=lab"})
public final class Crs implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return CrsPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Rings.requireArea(input.getRing());
        Rings.requireHeight(input.getRing());
        RingState state = results.getState();
        Rings.reduce(input.getRing(), Double.NaN, state, run);
        double initialVoidRatio = state.getInitialVoidRatio();

        Reduced readings = results.getReadings();
        States.reduce(input, initialVoidRatio, readings);
        state.setFinalVoidRatio(readings.getVoidRatio()[readings.getVoidRatio().length - 1]);
        List<Phase> phases = Phase.of(input.getReadings(), readings.getAxialStress());
        new SteadyState(input, readings).reduce(phases, run);

        var curve = new CompressionCurve(readings, phases);
        Compressibility compressibility = results.getCompressibility();
        compressibility.getLoops().addAll(curve.loops());
        curve.offer(compressibility);
        LogCurve points = curve.firstLoadingPoints();
        results.getStressRanges().addAll(CompressionCurve.ranges(points));

        var charts = new CrsCharts(input, results, phases, run);
        new FirstLoading(points, initialVoidRatio, input.getInterpretation(), compressibility, run)
                .interpret(charts.compression());
        new Summary(input, results, run).of(phases, curve.firstLoading());
        charts.others(curve.firstLoading());
    }
}
