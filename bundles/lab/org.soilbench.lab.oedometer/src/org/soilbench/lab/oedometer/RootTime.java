package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__ROOT_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__ROOT_TO;

import java.util.function.DoubleUnaryOperator;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/**
 * Taylor's (1948) root-time construction. Early compression is linear in √t, and a second line with abscissae 1.15
 * times as great meets the readings at 90 % consolidation.
 *
 * @param early the line of compression against √t through the {@code fitted} readings
 */
record RootTime(Verdict verdict, Span fitted, Line early, double t90) {
    private static final double STRETCH = 1.15;
    private static final double CONSOLIDATION_AT_T90 = 0.9;
    private static final int PASSES = 3;
    private static final int LEAST_FITTED = 3;
    private static final double FITTED_FROM = 0.1;
    private static final double FITTED_TO = 0.6;
    private static final double END_OF_PARABOLA = 0.7;

    static RootTime of(LogCurve curve, Increment increment) throws Refusal {
        if (increment.isSetRootFrom() || increment.isSetRootTo()) {
            Place from = Place.of(increment, INCREMENT__ROOT_FROM);
            Place to = Place.of(increment, INCREMENT__ROOT_TO);
            return pass(curve, curve.override(increment.getRootFrom(), increment.getRootTo(), from, to));
        }
        double[] compression = curve.y();
        double middle = (compression[0] + compression[compression.length - 1]) / 2;
        RootTime found = pass(curve, between(compression, Double.NEGATIVE_INFINITY, middle));
        for (int pass = 1; pass < PASSES && found.verdict == Verdict.SOUND; pass++) {
            found = pass(curve, between(compression, found.at(FITTED_FROM), found.at(FITTED_TO)));
        }
        if (Threshold.above(compression[found.fitted.last()], found.at(END_OF_PARABOLA))) {
            return new RootTime(Verdict.TOO_FEW_EARLY_READINGS, found.fitted, found.early, Double.NaN);
        }
        return found;
    }

    /** The compression at a degree of consolidation; NaN where the construction failed. */
    double at(double degree) {
        return Curves.between(early.intercept(), stretched(t90), degree / CONSOLIDATION_AT_T90);
    }

    /** The second line, at a time. */
    double stretched(double time) {
        return stretched(early, time);
    }

    private static double stretched(Line early, double time) {
        return early.at(Math.sqrt(time) / STRETCH);
    }

    private static Span between(double[] compression, double low, double high) {
        int first = 0;
        while (first < compression.length && Threshold.below(compression[first], low)) {
            first++;
        }
        int beyond = 0;
        while (beyond < compression.length && !Threshold.above(compression[beyond], high)) {
            beyond++;
        }
        int last = Math.max(beyond, LEAST_FITTED) - 1;
        return new Span(Math.min(first, last + 1 - LEAST_FITTED), last);
    }

    private static RootTime pass(LogCurve curve, Span fitted) {
        double[] time = curve.x();
        double[] compression = curve.y();
        Line early = Line.fit(Curves.map(time, Math::sqrt), compression, fitted.first(), fitted.last() + 1);
        DoubleUnaryOperator second = at -> stretched(early, at);
        for (int i = fitted.last(); early.slope() > 0 && i + 1 < time.length; i++) {
            if (compression[i] > second.applyAsDouble(time[i])
                    && compression[i + 1] <= second.applyAsDouble(time[i + 1])) {
                return new RootTime(Verdict.SOUND, fitted, early, curve.crossing(i, second));
            }
        }
        return new RootTime(Verdict.PRIMARY_INCOMPLETE, fitted, early, Double.NaN);
    }
}
