package org.soilbench.analysis.layeredflow;

import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.LayerColumn;
import org.soilbench.mechanics.ground.Soil;
import org.soilbench.mechanics.numerics.Curves;

/** Heads and stresses along the path of the water, or each layer's share of a parallel flow. */
final class FlowCharts {
    private FlowCharts() {}

    static void profiles(Column column, Run run) {
        double[] distances = column.corners();
        List<State> states = Arrays.stream(distances).mapToObj(column::at).toList();
        double[][] heads = {
            Curves.column(states, State::getTotalHead),
            Curves.column(states, State::getElevation),
            Curves.column(states, State::getPressureHead)
        };
        List<String> names = List.of("totalHead", "elevationHead", "pressureHead");
        Chart chart = run.chart("heads");
        if (!column.vertical) {
            chart.x("distance", "m");
            chart.y("head", "m");
            for (int i = 0; i < heads.length; i++) {
                chart.line(distances, heads[i]).set(i).named(names.get(i));
            }
            for (int i = 0; i < column.beds.size(); i++) {
                chart.band(column.distances[i], column.distances[i + 1], Beds.name(column.beds.get(i), i));
            }
            return;
        }
        againstDepth(column, distances, heads, names, chart, new LayerColumn(chart, "head", "m", heads));
        if (column.hasStresses()) {
            Chart stressChart = run.chart("stresses");
            double[][] stresses = {
                Curves.column(states, State::getTotalStress),
                Curves.column(states, State::getPorePressure),
                Curves.column(states, State::getEffectiveStress)
            };
            againstDepth(
                    column,
                    distances,
                    stresses,
                    List.of("totalStress", "porePressure", "effectiveStress"),
                    stressChart,
                    new LayerColumn(stressChart, "stress", "kPa", stresses));
        }
    }

    private static void againstDepth(
            Column column, double[] depths, double[][] curves, List<String> names, Chart chart, LayerColumn log) {
        for (int i = 0; i < curves.length; i++) {
            chart.line(curves[i], depths).set(i).named(names.get(i));
        }
        for (int i = 0; i < column.beds.size(); i++) {
            Bed bed = column.beds.get(i);
            log.layer(
                    column.distances[i],
                    column.distances[i + 1],
                    column.length(),
                    Beds.name(bed, i),
                    bed.getSoil() == Soil.COHESIVE);
        }
    }

    /** Each bar is as thick as its layer. */
    static void discharges(List<Bed> beds, List<BedFlow> flows, Run run) {
        Chart chart = run.chart("discharges");
        double whole = beds.stream().mapToDouble(Bed::getThickness).sum();
        double[] discharges = Curves.column(flows, BedFlow::getDischarge);
        var log = new LayerColumn(chart, "discharge", "m3/s", discharges);
        double top = 0;
        for (int i = 0; i < beds.size(); i++) {
            Bed bed = beds.get(i);
            double bottom = top + bed.getThickness();
            double[] x = {0, discharges[i], discharges[i], 0};
            double[] y = {top, top, bottom, bottom};
            chart.area(x, y).set(0);
            chart.line(x, y).set(0);
            log.layer(top, bottom, whole, Beds.name(bed, i), bed.getSoil() == Soil.COHESIVE);
            top = bottom;
        }
    }
}
