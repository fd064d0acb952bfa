package org.soilbench.constitutive.k0ocr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.k0.K0Charts;
import org.soilbench.mechanics.k0.K0Law;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/** The law among the measurements and the points. The passive limit is NaN where there is no friction angle. */
record LawChart(List<State> measured, List<State> predicted, K0Law law, double passive) {
    private static final double LEAST_SHOWN_OCR = 4;
    private static final int CURVE_POINTS = 40;
    private static final int GREATEST_RELOADING_CURVES = 6;

    void draw(Run run) {
        List<State> all = Stream.concat(measured.stream(), predicted.stream()).toList();
        double greatest = all.stream().mapToDouble(State::maximumOcr).reduce(LEAST_SHOWN_OCR, Math::max);
        double[] shown = DoubleStream.concat(
                        all.stream().mapToDouble(State::k0), DoubleStream.of(law.at(1), law.at(greatest), passive))
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
        Chart chart = K0Charts.againstOcr(greatest, shown, run);
        Map<String, List<State>> curves =
                measured.stream().collect(Collectors.groupingBy(State::curve, LinkedHashMap::new, Collectors.toList()));
        int set = 0;
        for (Map.Entry<String, List<State>> curve : curves.entrySet()) {
            Phrase name = RowGroups.legend(curve.getKey());
            markers(chart, curve.getValue()).set(set++).named(name);
        }
        double[] ocr = Curves.logarithmic(1, greatest, CURVE_POINTS);
        chart.line(ocr, Curves.map(ocr, law::at)).fitted().named("firstUnloading");
        reloading(chart, all);
        if (!predicted.isEmpty()) {
            markers(chart, predicted).secondary().set(set).named("points");
        }
        if (!Double.isNaN(passive)) {
            chart.horizontal(passive).reference().named("passiveLimit");
        }
    }

    private void reloading(Chart chart, List<State> states) {
        double[] maxima = states.stream()
                .filter(state -> Threshold.above(state.maximumOcr(), state.ocr()))
                .mapToDouble(State::maximumOcr)
                .distinct()
                .limit(GREATEST_RELOADING_CURVES)
                .toArray();
        for (double maximum : maxima) {
            double[] ocr = Curves.logarithmic(1, maximum, CURVE_POINTS);
            Trace line = chart.line(ocr, Curves.map(ocr, each -> law.at(each, maximum)))
                    .fitted()
                    .secondary();
            if (maximum == maxima[0]) {
                line.named("reloading");
            }
        }
    }

    private static Trace markers(Chart chart, List<State> states) {
        return chart.points(Curves.column(states, State::ocr), Curves.column(states, State::k0));
    }
}
