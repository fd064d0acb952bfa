package org.soilbench.lab.k0consolidation;

import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.INPUT__VIRGIN_FROM;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.k0.K0Charts;
import org.soilbench.mechanics.k0.K0Law;
import org.soilbench.mechanics.numerics.Curves;

/** The charts of a test, with one marker for each branch. */
record TestCharts(Input input, Results results, StressHistory history, Run run) {
    private static final double BEYOND_LIMIT = 1.2;
    private static final List<String> BRANCHES =
            List.of(StressHistory.LOADING, StressHistory.UNLOADING, StressHistory.RELOADING);

    void draw(double virginFrom) {
        k0AgainstStress(virginFrom);
        stressPath();
        if (StatUtils.max(results.getReadings().getOcr()) > 1) {
            k0AgainstOcr();
        }
        if (!Double.isNaN(results.getMaximumRadialStrain())) {
            radialStrain();
        }
        if (!Double.isNaN(results.getVolumeRatio())) {
            volume();
        }
    }

    private void k0AgainstStress(double virginFrom) {
        Chart chart = againstStress("k0-stress", results.getReadings().getK0());
        chart.y("k0", "").including(0);
        chart.vertical(virginFrom).construction().named("virginFrom");
        double k0nc = results.getK0nc();
        chart.xHandle(Place.of(input, INPUT__VIRGIN_FROM), virginFrom, Double.isNaN(k0nc) ? 0 : k0nc);
        if (!Double.isNaN(k0nc)) {
            chart.segment(0, k0nc, results.getMaximumVerticalStress(), k0nc)
                    .fitted()
                    .named("k0nc");
        }
    }

    private void stressPath() {
        Chart chart = againstStress("k0-path", results.getReadings().getHorizontalEffectiveStress());
        chart.y("horizontalEffectiveStress", "kPa").including(0);
        if (!Double.isNaN(results.getK0nc())) {
            double peak = results.getMaximumVerticalStress();
            chart.segment(0, 0, peak, results.getK0nc() * peak).fitted().named("k0nc");
        }
    }

    private void k0AgainstOcr() {
        Reduced readings = results.getReadings();
        double greatest = StatUtils.max(readings.getOcr());
        Chart chart = K0Charts.againstOcr(greatest, readings.getK0(), run);
        byBranch(chart, readings.getOcr(), readings.getK0());
        if (!Double.isNaN(results.getExponent())) {
            K0Law law = K0Law.power(results.getK0nc(), results.getExponent());
            chart.segment(1, law.at(1), greatest, law.at(greatest))
                    .fitted()
                    .set(1)
                    .named("powerLaw");
        }
    }

    private void radialStrain() {
        double limit = input.getRadialStrainLimit();
        Chart chart = againstStress("radial-strain", results.getReadings().getRadialStrain())
                .detail();
        chart.y("radialStrain", "%").including(BEYOND_LIMIT * limit).including(-BEYOND_LIMIT * limit);
        chart.horizontal(limit).reference().named("radialStrainLimit");
        chart.horizontal(-limit).reference();
    }

    private void volume() {
        Reduced readings = results.getReadings();
        Chart chart = run.chart("volume-strain").detail().equalScale();
        chart.x("axialStrain", "%").including(0);
        chart.y("volumetricStrain", "%").including(0);
        byBranch(chart, readings.getAxialStrain(), readings.getVolumetricStrain());
        double greatest = StatUtils.max(readings.getAxialStrain());
        chart.segment(0, 0, greatest, greatest).reference().named(Phrase.literal("1 : 1"));
    }

    private Chart againstStress(String key, double[] values) {
        Chart chart = run.chart(key);
        chart.x("verticalEffectiveStress", "kPa").including(0);
        byBranch(chart, results.getReadings().getVerticalEffectiveStress(), values);
        return chart;
    }

    private void byBranch(Chart chart, double[] x, double[] y) {
        for (String branch : BRANCHES) {
            int[] rows = history.rows(branch);
            if (rows.length > 0) {
                chart.points(Curves.pick(x, rows), Curves.pick(y, rows))
                        .set(BRANCHES.indexOf(branch))
                        .named("choice." + branch);
            }
        }
    }
}
