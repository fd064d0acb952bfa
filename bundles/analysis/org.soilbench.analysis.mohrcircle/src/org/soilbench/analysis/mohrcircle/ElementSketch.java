package org.soilbench.analysis.mohrcircle;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.strength.PlaneStress;
import org.soilbench.mechanics.strength.StressCharts;

/** The element, with each stress drawn the way that it acts, and the principal directions. Its half-width is 1. */
final class ElementSketch {
    private static final double GAP = 0.2;
    private static final double ARROW_TAIL = 2;
    private static final double SHEAR_REACH = 0.7;
    private static final double DIRECTION_REACH = 0.65;
    private static final double BARB = 0.14;
    private static final double MARGIN = 3;

    private final Chart chart;

    private ElementSketch(Chart chart) {
        this.chart = chart;
    }

    static void draw(PlaneStress stress, Run run) {
        Chart chart = run.chart("element").equalScale();
        chart.x("axis.x", "").range(-MARGIN, MARGIN);
        chart.y("axis.y", "").range(-MARGIN, MARGIN);
        chart.line(new double[] {-1, 1, 1, -1, -1}, new double[] {-1, -1, 1, 1, -1})
                .structure();
        var sketch = new ElementSketch(chart);
        for (int side : new int[] {1, -1}) {
            sketch.face(side, 0, stress.horizontal(), stress.shear());
            sketch.face(0, side, stress.vertical(), -stress.shear());
        }
        chart.text(0, ARROW_TAIL + 2 * GAP, Phrase.of("sketch.vertical", stress.vertical()));
        chart.text(ARROW_TAIL + GAP, -2 * GAP, Phrase.of("sketch.horizontal", stress.horizontal()));
        chart.text(ARROW_TAIL + GAP, 1, Phrase.of("sketch.shear", stress.shear()));
        if (!stress.isIsotropic()) {
            sketch.direction(stress.majorPlaneAngle() + 90, "σ1");
            sketch.direction(stress.majorPlaneAngle(), "σ3");
        }
    }

    /** The face whose outward normal is (x, y). A positive shear runs anticlockwise round the element. */
    private void face(double x, double y, double normal, double shear) {
        double near = 1 + GAP;
        if (Math.abs(normal) >= PlaneStress.NEGLIGIBLE) {
            double from = normal > 0 ? ARROW_TAIL : near + GAP;
            double to = normal > 0 ? near + GAP : ARROW_TAIL;
            StressCharts.arrow(chart, from * x, from * y, to * x, to * y, BARB).set(0);
        }
        if (Math.abs(shear) >= PlaneStress.NEGLIGIBLE) {
            double reach = Math.copySign(SHEAR_REACH, shear);
            StressCharts.arrow(
                            chart,
                            near * x + reach * y,
                            near * y - reach * x,
                            near * x - reach * y,
                            near * y + reach * x,
                            BARB)
                    .set(0);
        }
    }

    private void direction(double angle, String name) {
        double x = Math.cos(Math.toRadians(angle));
        double y = Math.sin(Math.toRadians(angle));
        chart.segment(-DIRECTION_REACH * x, -DIRECTION_REACH * y, DIRECTION_REACH * x, DIRECTION_REACH * y)
                .construction();
        chart.text((DIRECTION_REACH + BARB) * x, (DIRECTION_REACH + BARB) * y, Phrase.literal(name));
    }
}
