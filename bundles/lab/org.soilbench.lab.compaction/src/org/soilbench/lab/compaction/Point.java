package org.soilbench.lab.compaction;

import java.util.List;
import org.soilbench.mechanics.numerics.Curves;

/** A water content in % with a dry density in Mg/m³. */
record Point(double waterContent, double dryDensity) {
    static Point of(Reduced trial) {
        return new Point(trial.getWaterContent(), trial.getDryDensity());
    }

    static double[] waterContents(List<Point> points) {
        return Curves.column(points, Point::waterContent);
    }

    static double[] dryDensities(List<Point> points) {
        return Curves.column(points, Point::dryDensity);
    }

    boolean isFinite() {
        return Double.isFinite(waterContent) && Double.isFinite(dryDensity);
    }
}
