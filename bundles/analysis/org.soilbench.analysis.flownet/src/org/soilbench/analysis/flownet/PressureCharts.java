package org.soilbench.analysis.flownet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;

/** The pore pressure along the base and on both faces of each wall. */
final class PressureCharts {
    private PressureCharts() {}

    static void draw(HeadField field, Run run) {
        if (field.section.width() > 0) {
            base(field, run.chart("base"));
        }
        List<Wall> walls = field.section.input().getWalls();
        if (!walls.isEmpty()) {
            Chart chart = run.chart("walls");
            chart.x("porePressure", "kPa").including(0);
            chart.y("level", "m");
            for (int row = 0; row < walls.size(); row++) {
                Wall wall = walls.get(row);
                int edge = field.grid.x.edgeAt(wall.getPosition());
                face(field, wall, edge - 1, chart).set(2 * row).named("upstreamFace", wall.getPosition());
                face(field, wall, edge, chart).set(2 * row + 1).named("downstreamFace", wall.getPosition());
            }
        }
    }

    private static void base(HeadField field, Chart chart) {
        chart.x("position", "m");
        chart.y("porePressure", "kPa").including(0);
        GridAxis axis = field.grid.x;
        double[] x =
                IntStream.range(field.heel, field.toe).mapToDouble(axis::centre).toArray();
        chart.line(x, Curves.map(x, at -> field.porePressure(axis.cellAt(at), at, field.section.base())));
    }

    private static Trace face(HeadField field, Wall wall, int column, Chart chart) {
        GridAxis axis = field.grid.z;
        int tip = axis.edgeAt(wall.getTipLevel());
        double[] levels = Arrays.copyOfRange(axis.edges(), tip, field.grid.height(column) + 1);
        return chart.line(Curves.map(levels, level -> field.porePressure(column, wall.getPosition(), level)), levels);
    }
}
