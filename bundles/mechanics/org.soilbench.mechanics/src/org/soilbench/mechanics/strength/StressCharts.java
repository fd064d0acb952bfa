package org.soilbench.mechanics.strength;

import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;

/** Draws on the planes of stress: τ against σ, and t against s. Both have equal scales, so that angles are true. */
public final class StressCharts {
    /** How far lines run beyond the greatest stress, as a factor. */
    public static final double OVERRUN = 1.1;

    private static final int POINTS_A_HALF_TURN = 91;
    private static final double BARB_ANGLE = Math.toRadians(22);

    private StressCharts() {}

    /** A chart of shear against normal stress that shows the origin. */
    public static Chart mohrPlane(Run run, String key, Object... arguments) {
        Chart chart = run.chart(key, arguments).equalScale();
        chart.x("normalStress", "kPa").including(0);
        chart.y("shearStress", "kPa").including(0);
        return chart;
    }

    /** A chart of t against s that shows the origin. */
    public static Chart pathPlane(Run run) {
        Chart chart = run.chart("stress-paths").equalScale();
        chart.x("axis.s", "kPa").including(0);
        chart.y("axis.t", "kPa").including(0);
        return chart;
    }

    /** The upper half of a circle. */
    public static Trace halfCircle(Chart chart, MohrCircle circle) {
        return arc(chart, circle, 1);
    }

    /** A whole circle. */
    public static Trace circle(Chart chart, MohrCircle circle) {
        return arc(chart, circle, 2);
    }

    private static Trace arc(Chart chart, MohrCircle circle, int halfTurns) {
        double[] angles = Curves.linear(0, halfTurns * Math.PI, halfTurns * POINTS_A_HALF_TURN);
        return chart.line(
                Curves.map(angles, angle -> circle.centre() + circle.radius() * Math.cos(angle)),
                Curves.map(angles, angle -> circle.radius() * Math.sin(angle)));
    }

    /** An envelope from the axis of τ to a normal stress. */
    public static Trace envelope(Chart chart, Envelope envelope, double to) {
        return chart.segment(0, envelope.cohesion(), to, envelope.shearStrength(to))
                .fitted();
    }

    /** The Kf line of compression, from the axis of t to a value of s. */
    public static Trace kfLine(Chart chart, Envelope envelope, double to) {
        return chart.segment(0, envelope.kfIntercept(), to, envelope.radiusAt(to))
                .fitted();
    }

    /** A line that rises from an intercept to a point, and its mirror image below the horizontal axis. */
    public static Trace mirrored(Chart chart, double intercept, double x, double y) {
        double gap = Double.NaN;
        return chart.line(new double[] {0, x, gap, 0, x}, new double[] {intercept, y, gap, -intercept, -y})
                .fitted();
    }

    /** An arrow between two points, with barbs of the given length. */
    public static Trace arrow(Chart chart, double x1, double y1, double x2, double y2, double barb) {
        double heading = Math.atan2(y2 - y1, x2 - x1);
        double left = heading + BARB_ANGLE;
        double right = heading - BARB_ANGLE;
        return chart.line(
                new double[] {x1, x2, x2 - barb * Math.cos(left), x2, x2 - barb * Math.cos(right)},
                new double[] {y1, y2, y2 - barb * Math.sin(left), y2, y2 - barb * Math.sin(right)});
    }
}
