package org.soilbench.lab.compaction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The natural cubic spline of dry density on water content, through the trials with their repeats averaged. */
final class CompactionCurve {
    /** Trials within this many points of water content repeat one another. */
    private static final double REPEAT = 0.3;

    private static final int FEWEST_FOR_SPLINE = 3;
    private static final int DRAWN_POINTS = 150;

    private final List<Point> points = new ArrayList<>();

    CompactionCurve(List<Point> trials) {
        List<Point> sorted = trials.stream()
                .filter(Point::isFinite)
                .sorted(Comparator.comparingDouble(Point::waterContent))
                .toList();
        int first = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            if (next == sorted.size()
                    || Threshold.above(
                            sorted.get(next).waterContent(), sorted.get(first).waterContent() + REPEAT)) {
                List<Point> group = sorted.subList(first, next);
                points.add(new Point(
                        StatUtils.mean(Point.waterContents(group)), StatUtils.mean(Point.dryDensities(group))));
                first = next;
            }
        }
    }

    /** The points, dry to wet. */
    List<Point> points() {
        return points;
    }

    /** The densest point; the driest of equals. */
    Point highest() {
        return points.get(highestIndex());
    }

    /** The spline's maximum between the highest point's neighbours; empty where that point is at an end. */
    Optional<Point> peak() {
        int highest = highestIndex();
        if (highest == 0 || highest == points.size() - 1) {
            return Optional.empty();
        }
        PolynomialFunction[] pieces = spline().getPolynomials();
        Point peak = points.get(highest);
        for (int piece = highest - 1; piece <= highest; piece++) {
            double start = points.get(piece).waterContent();
            double offset = localMaximum(pieces[piece]);
            boolean within =
                    offset >= 0 && start + offset <= points.get(piece + 1).waterContent();
            if (within && pieces[piece].value(offset) > peak.dryDensity()) {
                peak = new Point(start + offset, pieces[piece].value(offset));
            }
        }
        return Optional.of(peak);
    }

    /** The curve, closely sampled. */
    List<Point> drawn() {
        if (points.size() < FEWEST_FOR_SPLINE) {
            return points;
        }
        PolynomialSplineFunction spline = spline();
        double wettest = points.getLast().waterContent();
        return Arrays.stream(Curves.linear(points.getFirst().waterContent(), wettest, DRAWN_POINTS))
                .map(waterContent -> Math.min(waterContent, wettest))
                .mapToObj(waterContent -> new Point(waterContent, spline.value(waterContent)))
                .toList();
    }

    private PolynomialSplineFunction spline() {
        return new SplineInterpolator().interpolate(Point.waterContents(points), Point.dryDensities(points));
    }

    private int highestIndex() {
        int highest = 0;
        for (int i = 1; i < points.size(); i++) {
            if (Threshold.above(points.get(i).dryDensity(), points.get(highest).dryDensity())) {
                highest = i;
            }
        }
        return highest;
    }

    /** The root of a cubic's derivative at which it curves down; not finite where there is none. */
    private static double localMaximum(PolynomialFunction cubic) {
        double[] c = Arrays.copyOf(cubic.getCoefficients(), 4);
        double root = Math.sqrt(c[2] * c[2] - 3 * c[3] * c[1]);
        // Two forms of one root, each where it subtracts no nearly equal numbers.
        return c[2] <= 0 ? c[1] / (root - c[2]) : -(c[2] + root) / (3 * c[3]);
    }
}
