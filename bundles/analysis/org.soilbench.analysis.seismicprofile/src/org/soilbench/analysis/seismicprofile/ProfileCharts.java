package org.soilbench.analysis.seismicprofile;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;

/** The results against depth, all on one depth axis. A layer's value is marked at its middle and drawn over its height. */
record ProfileCharts(List<Stratum> strata, List<Response> responses, double waterTable, Run run) {
    void draw() {
        Chart safety = start("safety");
        safety.x("safetyFactor", "").including(0).including(1.2);
        if (profile(safety, Response::getSafetyFactor, 0).isPresent()) {
            safety.vertical(1).reference().named("limit-of-safety");
        }
        Chart ratios = start("stress-ratios");
        ratios.x("stressRatio", "").including(0);
        profile(ratios, Response::getCsr, 0).ifPresent(trace -> trace.named("csr"));
        profile(ratios, Response::getFieldCrr, 1).ifPresent(trace -> trace.named("fieldCrr"));
        Chart pressure = start("ru");
        pressure.x("ru", "").range(0, 1.05);
        profile(pressure, Response::getRu, 0);
        Chart strain = start("strain");
        strain.x("shearStrainAmplitude", "%").log();
        profile(strain, Response::getShearStrainAmplitude, 0);
        Chart moduli = start("moduli");
        moduli.x("shearModulus", "MPa").including(0);
        profile(moduli, Response::getGmax, 0).ifPresent(trace -> trace.named("gmax"));
        profile(moduli, Response::getShearModulus, 1).ifPresent(trace -> trace.named("during-shaking"));
        Chart damping = start("damping");
        damping.x("dampingRatio", "%").including(0);
        profile(damping, Response::getDampingRatio, 0);
    }

    private Chart start(String key) {
        Chart chart = run.chart("profile-" + key);
        chart.y("depth", "m").reversed().range(0, strata.getLast().bottom());
        return chart;
    }

    private Optional<Trace> profile(Chart chart, ToDoubleFunction<Response> result, int set) {
        double[] values = Curves.column(responses, result);
        if (!Curves.hasValues(values)) {
            return Optional.empty();
        }
        if (set == 0) {
            ground(chart);
        }
        double[] depths = strata.stream()
                .flatMapToDouble(stratum -> DoubleStream.of(stratum.top(), stratum.bottom()))
                .toArray();
        chart.line(Curves.tabulate(depths.length, i -> values[i / 2]), depths).set(set);
        return Optional.of(
                chart.points(values, Curves.column(strata, Stratum::depth)).set(set));
    }

    private void ground(Chart chart) {
        for (Stratum stratum : strata.subList(1, strata.size())) {
            if (!Threshold.on(stratum.top(), waterTable)) {
                chart.horizontal(stratum.top()).reference().secondary();
            }
        }
        if (waterTable <= strata.getLast().bottom()) {
            chart.horizontal(waterTable).reference().named("waterTable");
        }
    }
}
