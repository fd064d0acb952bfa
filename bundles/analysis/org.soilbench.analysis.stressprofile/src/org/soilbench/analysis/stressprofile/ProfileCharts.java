package org.soilbench.analysis.stressprofile;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.LayerColumn;
import org.soilbench.mechanics.numerics.Curves;

/** Stresses against depth beside the layers, drawn through every corner so that jumps show as steps. */
final class ProfileCharts {
    private ProfileCharts() {}

    static void draw(Ground ground, List<Stage> stages, double[] k0, Run run) {
        stages.forEach(stage -> vertical(ground, stage, rows(stage, k0), run));
        stages.forEach(stage -> horizontal(ground, stage, rows(stage, k0), run));
    }

    private static List<Stresses> rows(Stage stage, double[] k0) {
        return stage.corners().stream().map(point -> stage.row(point, k0)).toList();
    }

    private static void vertical(Ground ground, Stage stage, List<Stresses> rows, Run run) {
        double[] depth = Curves.column(rows, Stresses::getDepth);
        double[] total = Curves.column(rows, Stresses::getTotalStress);
        double[] pore = Curves.column(rows, Stresses::getPorePressure);
        double[] effective = Curves.column(rows, Stresses::getEffectiveStress);
        Chart chart = run.chart("vertical", Phrase.of(stage.name()));
        chart.line(total, depth).set(0).named("totalStress");
        chart.line(pore, depth).set(1).named("porePressure");
        chart.line(effective, depth).set(2).named("effectiveStress");
        new LayerColumn(chart, "stress", "kPa", total, pore, effective).draw(ground, stage.geometry());
    }

    private static void horizontal(Ground ground, Stage stage, List<Stresses> rows, Run run) {
        double[] depth = Curves.column(rows, Stresses::getDepth);
        double[] total = Curves.column(rows, Stresses::getHorizontalTotalStress);
        double[] effective = Curves.column(rows, Stresses::getHorizontalEffectiveStress);
        if (Curves.hasValues(total)) {
            Chart chart = run.chart("horizontal", Phrase.of(stage.name())).detail();
            chart.line(total, depth).set(0).named("horizontalTotalStress");
            chart.line(effective, depth).set(2).named("horizontalEffectiveStress");
            new LayerColumn(chart, "stress", "kPa", total, effective).draw(ground, stage.geometry());
        }
    }
}
