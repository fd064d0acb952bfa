package org.soilbench.mechanics.consolidation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.Intervals;

/**
 * Points against the logarithm of a rising, positive time or stress, with the runs and the smooth curve on which the
 * graphical constructions of consolidation are made. Slopes are per log cycle.
 */
public final class LogCurve {
    /** An override reaches this much further, so that a value typed to three or four figures takes its point. */
    private static final double OVERRIDE_SLACK = 0.001;

    private static final double SLOPE_TIE = 1e-9;
    private static final double LOG_ACCURACY = 1e-12;
    private static final int GREATEST_EVALUATIONS = 200;

    /** Consecutive points, both ends included. */
    public record Span(int first, int last) {
        /** How many points it holds. */
        public int size() {
            return last - first + 1;
        }
    }

    private final double[] x;
    private final double[] logs;
    private final double[] y;

    /** The curve through these points. */
    public LogCurve(double[] x, double[] y) {
        this.x = x;
        this.logs = Curves.map(x, Math::log10);
        this.y = y;
    }

    /** The number of points. */
    public int size() {
        return x.length;
    }

    /** The times or stresses. The array is shared. */
    public double[] x() {
        return x;
    }

    /** The ordinates. The array is shared. */
    public double[] y() {
        return y;
    }

    /** The logarithm of a point's time or stress. */
    public double log(int point) {
        return logs[point];
    }

    /** Whether a time or stress lies within the points. */
    public boolean covers(double value) {
        return x.length > 0 && Threshold.atLeast(value, x[0]) && Threshold.atMost(value, x[x.length - 1]);
    }

    /** Refuses an override point that lies outside the points. */
    public void requireCovered(double value, Place override) throws Refusal {
        if (x.length == 0) {
            throw Refusal.of("override-without-points", override);
        }
        double last = x[x.length - 1];
        if (Threshold.outside(value, x[0] * (1 - OVERRIDE_SLACK), last * (1 + OVERRIDE_SLACK))) {
            throw Refusal.of("override-outside", override, value, x[0], last);
        }
    }

    /** The points of a range, in which an end that is NaN is open. There may be none. */
    public Span within(double from, double to) {
        int first = 0;
        while (first < x.length && Threshold.below(x[first], from * (1 - OVERRIDE_SLACK))) {
            first++;
        }
        int last = x.length - 1;
        while (last >= first && Threshold.above(x[last], to * (1 + OVERRIDE_SLACK))) {
            last--;
        }
        return new Span(first, last);
    }

    /** The points of an override range, which is refused where they are too few for a line. */
    public Span override(double from, double to, Place... where) throws Refusal {
        Span span = within(from, to);
        if (span.size() < 2) {
            throw Refusal.of("override-too-short", List.of(where), span.size());
        }
        return span;
    }

    /** The least-squares line of some points against the logarithm. */
    public Line line(Span span) {
        return Line.fit(logs, y, span.first(), span.last() + 1);
    }

    /**
     * Of the runs from each point to the first at so many times its time or stress, the one whose line rises
     * (direction 1) or falls (direction −1) most steeply; the earliest where several tie.
     */
    public Optional<Span> steepestRun(double factor, int direction) {
        var window = new SimpleRegression();
        Span steepest = null;
        double greatest = Double.NEGATIVE_INFINITY;
        int last = -1;
        for (int first = 0; first < x.length; first++) {
            while (last < first || !Threshold.atLeast(x[last], factor * x[first])) {
                if (++last == x.length) {
                    return Optional.ofNullable(steepest);
                }
                window.addData(logs[last], y[last]);
            }
            double slope = direction * window.getSlope();
            if (slope > greatest + SLOPE_TIE) {
                greatest = slope;
                steepest = new Span(first, last);
            }
            window.removeData(logs[first], y[first]);
        }
        return Optional.ofNullable(steepest);
    }

    /** The slope from a point to the next. */
    public double chord(int point) {
        return (y[point + 1] - y[point]) / (logs[point + 1] - logs[point]);
    }

    /** The smooth curve at a logarithm: monotone cubic Hermite (Fritsch and Butland 1984), level beyond its ends. */
    public double smooth(double log) {
        if (x.length == 1) {
            return y[0];
        }
        int i = Intervals.startingAt(logs, log);
        double width = logs[i + 1] - logs[i];
        double t = Math.clamp((log - logs[i]) / width, 0, 1);
        double bow = (1 - t) * (tangent(i) - chord(i)) - t * (tangent(i + 1) - chord(i));
        return Curves.between(y[i], y[i + 1], t) + width * t * (1 - t) * bow;
    }

    /** The slope of the smooth curve at a logarithm. */
    double smoothSlope(double log) {
        int i = Intervals.startingAt(logs, log);
        double t = Math.clamp((log - logs[i]) / (logs[i + 1] - logs[i]), 0, 1);
        return chord(i)
                + (1 - t) * (1 - 3 * t) * (tangent(i) - chord(i))
                + t * (3 * t - 2) * (tangent(i + 1) - chord(i));
    }

    /** The time or stress at which the smooth curve meets another, which it crosses between a point and the next. */
    public double crossing(int point, DoubleUnaryOperator other) {
        if (logs[point] >= logs[point + 1] || Threshold.on(y[point + 1], other.applyAsDouble(x[point + 1]))) {
            return x[point + 1];
        }
        double log = new BisectionSolver(LOG_ACCURACY)
                .solve(
                        GREATEST_EVALUATIONS,
                        at -> smooth(at) - other.applyAsDouble(Math.pow(10, at)),
                        logs[point],
                        logs[point + 1]);
        return Math.pow(10, log);
    }

    private double tangent(int point) {
        if (point == 0 || point == x.length - 1) {
            return chord(Math.min(point, x.length - 2));
        }
        double before = chord(point - 1);
        double after = chord(point);
        if (before * after <= 0) {
            return 0;
        }
        double widthBefore = logs[point] - logs[point - 1];
        double widthAfter = logs[point + 1] - logs[point];
        double a = 2 * widthAfter + widthBefore;
        double b = widthAfter + 2 * widthBefore;
        return (a + b) / (a / before + b / after);
    }
}
