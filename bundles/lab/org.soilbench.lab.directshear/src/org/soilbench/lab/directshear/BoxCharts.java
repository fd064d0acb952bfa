package org.soilbench.lab.directshear;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.StressCharts;

/** The charts of a direct shear test. */
final class BoxCharts {
    private BoxCharts() {}

    static void envelopes(Results results, Run run) {
        Chart chart = StressCharts.mohrPlane(run, "envelopes");
        List<Sheared> rows = results.getSpecimens();
        double[] normal = Curves.column(rows, Sheared::getNormalStress);
        double[] residual = Curves.column(rows, Sheared::getResidualShearStress);
        double end = StressCharts.OVERRUN * StatUtils.max(normal);
        chart.points(normal, Curves.column(rows, Sheared::getPeakShearStress))
                .set(0)
                .named("peakShearStress");
        var peakEnvelope = new Envelope(results.getPeakCohesion(), results.getPeakFrictionAngle());
        if (peakEnvelope.isKnown()) {
            StressCharts.envelope(chart, peakEnvelope, end).set(0).named("peakEnvelope");
        }
        if (Curves.hasValues(residual)) {
            chart.points(Curves.column(rows, BoxCharts::residualNormalStress), residual)
                    .set(1)
                    .secondary()
                    .named("residualShearStress");
        }
        var residualEnvelope = new Envelope(results.getResidualCohesion(), results.getResidualFrictionAngle());
        if (residualEnvelope.isKnown()) {
            StressCharts.envelope(chart, residualEnvelope, end)
                    .set(1)
                    .secondary()
                    .named("residualEnvelope");
        }
    }

    /** Another laboratory reports one normal stress for both strengths. */
    private static double residualNormalStress(Sheared row) {
        return Double.isNaN(row.getResidualNormalStress()) ? row.getNormalStress() : row.getResidualNormalStress();
    }

    private static void residual(Chart chart, BoxSpecimen specimen) {
        double start = specimen.results().getResidualDisplacement();
        double mean = specimen.results().getResidualShearStress();
        chart.segment(start, mean, StatUtils.max(specimen.curve().horizontal()), mean)
                .construction()
                .named("residualShearStress");
        chart.xHandle(specimen.residualOverride(), start, mean);
    }

    static void curves(List<BoxSpecimen> specimens, Run run) {
        Chart stress = run.chart("shear-displacement");
        stress.x("horizontalDisplacement", "mm").including(0);
        stress.y("shearStress", "kPa").including(0);
        Chart dilation = run.chart("vertical-displacement");
        dilation.x("horizontalDisplacement", "mm").including(0);
        dilation.y("verticalDisplacement", "mm").reversed().including(0);
        for (int i = 0; i < specimens.size(); i++) {
            BoxCurve curve = specimens.get(i).curve();
            Sheared row = specimens.get(i).results();
            Phrase name = Phrase.of("legend.specimen", row.getSpecimen());
            double peak = row.getFailureDisplacement();
            if (!curve.isEmpty()) {
                stress.line(curve.horizontal(), curve.shear()).set(i).named(name);
                stress.point(peak, row.getPeakShearStress()).construction().named("peak");
                stress.xHandle(specimens.get(i).override(), peak, row.getPeakShearStress());
                residual(stress, specimens.get(i));
            }
            if (Curves.hasValues(curve.vertical())) {
                dilation.line(curve.horizontal(), curve.vertical()).set(i).named(name);
                dilation.point(peak, row.getFailureVerticalDisplacement())
                        .construction()
                        .named("peak");
            }
        }
    }
}
