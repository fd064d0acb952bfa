package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__PRIMARY_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__PRIMARY_TO;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__SECONDARY_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__T1;

import java.util.Optional;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Line;

/**
 * The log-time construction of Casagrande and Fadum (1940). The primary and secondary lines meet at the end of primary
 * consolidation, and its start follows from the early curve being a parabola between t1 and 4 t1.
 */
final class LogTime {
    /** In this many times as long, a parabola compresses twice as far. */
    static final double PARABOLA_FACTOR = 4;

    private static final double RUN_TIME_FACTOR = 2.7;
    private static final double GREATEST_SLOPE_RATIO = 0.5;
    private static final double MIDDLE_TO_T1 = 8;
    private static final double LEAST_CREEP_START_TO_T100 = 2;

    private final LogCurve curve;
    private final Increment increment;
    private final boolean hasPrimary;
    private final Span primary;
    private final Span secondary;
    private final Line primaryLine;
    private final Line secondaryLine;

    LogTime(LogCurve curve, Increment increment) throws Refusal {
        this.curve = curve;
        this.increment = increment;
        Optional<Span> steepest = primaryRun(curve, increment);
        hasPrimary = steepest.isPresent();
        primary = steepest.orElse(new Span(0, curve.size() - 1));
        secondary = secondaryRun(curve, increment);
        primaryLine = curve.line(primary);
        secondaryLine = curve.line(secondary);
        if (increment.isSetT1()) {
            Place place = Place.of(increment, INCREMENT__T1);
            curve.requireCovered(t1(), place);
            if (curve.within(PARABOLA_FACTOR * t1(), Double.NaN).size() == 0) {
                throw Refusal.of("t1-too-late", place, t1(), curve.x()[curve.size() - 1]);
            }
        }
    }

    private static Optional<Span> primaryRun(LogCurve curve, Increment increment) throws Refusal {
        if (increment.isSetPrimaryFrom() || increment.isSetPrimaryTo()) {
            Place from = Place.of(increment, INCREMENT__PRIMARY_FROM);
            Place to = Place.of(increment, INCREMENT__PRIMARY_TO);
            return Optional.of(curve.override(increment.getPrimaryFrom(), increment.getPrimaryTo(), from, to));
        }
        return curve.steepestRun(RUN_TIME_FACTOR, 1);
    }

    private static Span secondaryRun(LogCurve curve, Increment increment) throws Refusal {
        if (increment.isSetSecondaryFrom()) {
            Place from = Place.of(increment, INCREMENT__SECONDARY_FROM);
            return curve.override(increment.getSecondaryFrom(), Double.NaN, from);
        }
        int last = curve.size() - 1;
        int first = last;
        while (first > 0 && Threshold.above(curve.x()[first], curve.x()[last] / RUN_TIME_FACTOR)) {
            first--;
        }
        return new Span(first, last);
    }

    Verdict verdict() {
        boolean flattens = hasPrimary
                && primaryLine.slope() > 0
                && Threshold.atMost(secondaryLine.slope(), GREATEST_SLOPE_RATIO * primaryLine.slope())
                && Threshold.atMost(t100(), secondaryStart());
        if (!flattens) {
            return Verdict.PRIMARY_INCOMPLETE;
        }
        boolean parabolaMissed = !increment.isSetT1() && Threshold.above(PARABOLA_FACTOR * t1(), primaryMiddle());
        if (parabolaMissed || Threshold.atLeast(curve.y()[0], d50())) {
            return Verdict.TOO_FEW_EARLY_READINGS;
        }
        return d100() > d0() && !Double.isNaN(t50()) ? Verdict.SOUND : Verdict.PRIMARY_INCOMPLETE;
    }

    Span primary() {
        return primary;
    }

    Span secondary() {
        return secondary;
    }

    Line primaryLine() {
        return primaryLine;
    }

    Line secondaryLine() {
        return secondaryLine;
    }

    double t1() {
        return increment.isSetT1() ? increment.getT1() : Math.max(primaryMiddle() / MIDDLE_TO_T1, curve.x()[0]);
    }

    double t50() {
        double d50 = d50();
        return IntStream.range(1, curve.size())
                .filter(i -> curve.y()[i] >= d50)
                .mapToDouble(i -> curve.crossing(i - 1, time -> d50))
                .findFirst()
                .orElse(Double.NaN);
    }

    double t100() {
        return Math.pow(10, primaryLine.meeting(secondaryLine));
    }

    double d0() {
        return 2 * curve.smooth(Math.log10(t1())) - curve.smooth(Math.log10(PARABOLA_FACTOR * t1()));
    }

    double d50() {
        return (d0() + d100()) / 2;
    }

    double d100() {
        return primaryLine.at(primaryLine.meeting(secondaryLine));
    }

    /** Secondary compression in mm a log cycle; NaN where the tail of primary consolidation would steepen it. */
    double creep() {
        boolean clear = increment.isSetSecondaryFrom()
                || Threshold.atLeast(secondaryStart(), LEAST_CREEP_START_TO_T100 * t100());
        return clear ? secondaryLine.slope() : Double.NaN;
    }

    private double primaryMiddle() {
        return Math.sqrt(curve.x()[primary.first()] * curve.x()[primary.last()]);
    }

    private double secondaryStart() {
        return curve.x()[secondary.first()];
    }
}
