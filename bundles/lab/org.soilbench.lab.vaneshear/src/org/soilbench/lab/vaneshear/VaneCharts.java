package org.soilbench.lab.vaneshear;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** The charts of a set of vane tests. */
final class VaneCharts {
    private VaneCharts() {}

    static void profile(List<Test> tests, List<Reduced> rows, Run run) {
        double[] depth = Curves.column(tests, Test::getDepth);
        if (!Curves.hasValues(depth)) {
            return;
        }
        Chart chart = run.chart("strength-profile");
        chart.x("undrainedShearStrength", "kPa").including(0);
        chart.y("depth", "m").reversed().including(0);
        strengths(chart, Curves.column(rows, Reduced::getUndrainedShearStrength), depth, "peakShearStrength", 0);
        strengths(chart, Curves.column(rows, Reduced::getCorrectedShearStrength), depth, "correctedShearStrength", 1);
        strengths(chart, Curves.column(rows, Reduced::getRemouldedShearStrength), depth, "remouldedShearStrength", 2);
    }

    private static void strengths(Chart chart, double[] strength, double[] depth, String name, int set) {
        if (Curves.hasValues(strength)) {
            chart.points(strength, depth).set(set).named(name);
        }
    }

    static void torque(List<VaneTest> tests, Run run) {
        Chart chart = run.chart("torque-rotation");
        chart.x("rotation", "deg").including(0);
        chart.y("torque", "N.m").including(0);
        for (int i = 0; i < tests.size(); i++) {
            String name = tests.get(i).test().getTest();
            Stage peak = tests.get(i).peak();
            Stage remoulded = tests.get(i).remoulded();
            if (!peak.isEmpty()) {
                chart.line(peak.rotation(), peak.torque()).set(i).named("legend.test", name);
                chart.point(peak.failureRotation(), StatUtils.max(peak.torque()))
                        .construction()
                        .named("failurePoint");
            }
            if (!remoulded.isEmpty()) {
                chart.line(remoulded.rotation(), remoulded.torque())
                        .set(i)
                        .secondary()
                        .named("legend.remoulded", name);
            }
        }
    }
}
