package org.soilbench.charts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.outcome.Figure.Spacing;

/** Chooses the round numbers along an axis, and writes them. */
final class Ticks {
    static final float LABEL_SIZE = 7.5f;

    private static final double ON_THE_EDGE = 1e-6;
    private static final int MOST = 60;
    private static final double LEAST_MINOR_DECADE = 22;

    /** A grid line, at a fraction of its axis. Only some have a label. */
    record Tick(double fraction, String label, boolean major) {}

    private final Ruler ruler;
    private final double length;
    private final boolean horizontal;

    Ticks(Ruler ruler, double length, boolean horizontal) {
        this.ruler = ruler;
        this.length = length;
        this.horizontal = horizontal;
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below a size. */
    static BigDecimal roundStep(double size) {
        int exponent = (int) Math.floor(Math.log10(size));
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
            if (step.doubleValue() >= size * (1 - ON_THE_EDGE)) {
                return step;
            }
        }
        return BigDecimal.ONE.scaleByPowerOfTen(exponent + 1);
    }

    /** The distance between labels that reads well, in points. */
    static double pitch(boolean horizontal) {
        return horizontal ? 30 : 19;
    }

    List<Tick> list() {
        return list(pitch(horizontal));
    }

    /** The ticks, at least so many points apart. */
    List<Tick> list(double pitch) {
        List<Tick> ticks = List.of();
        for (double apart = pitch; apart < 8 * pitch; apart *= 1.5) {
            ticks = ruler.spacing() == Spacing.LOG && ruler.span() > 0.45 ? decades(apart) : even(apart);
            if (labelsAreClear(ticks)) {
                break;
            }
        }
        return ticks;
    }

    private List<Tick> even(double apart) {
        boolean roots = ruler.spacing() == Spacing.SQUARE_ROOT;
        double from = roots ? ruler.low() : ruler.shownAt(ruler.low());
        double to = roots ? ruler.high() : ruler.shownAt(ruler.high());
        double size = (to - from) / Math.clamp(length / apart, 2, MOST);
        List<Tick> ticks = new ArrayList<>();
        if (!(size > 0) || Double.isInfinite(size)) {
            return ticks;
        }
        BigDecimal step = roundStep(size);
        long first = (long) Math.ceil(from / step.doubleValue() - ON_THE_EDGE);
        boolean powers = !roots && (step.scale() > 4 || Math.max(-from, to) >= 1e7);
        for (long count = first; count <= first + MOST; count++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(count));
            if (!roots) {
                add(ticks, value, powers ? Powers.scientific(value) : Powers.plain(value), true);
            } else if (count >= 0) {
                add(ticks, value.pow(2), Powers.shortest(value.pow(2)), true);
            }
        }
        return ticks;
    }

    private List<Tick> decades(double apart) {
        double decade = length / ruler.span();
        int every = roundStep(Math.max(1, 0.6 * apart / decade)).intValue();
        boolean powers = ruler.low() < -4.01 || ruler.high() > 5.01;
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(ruler.low()); exponent <= ruler.high() + 1; exponent++) {
            if (exponent % every != 0) {
                continue;
            }
            int digits = every == 1 && decade >= LEAST_MINOR_DECADE ? 9 : 1;
            for (int digit = 1; digit <= digits; digit++) {
                BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
                String label = powers ? Powers.scientific(value) : Powers.plain(value);
                add(ticks, value, isLabelled(digit, decade / apart) ? label : "", digit == 1);
            }
        }
        return ticks;
    }

    /** A short logarithmic axis has too few decades to be read by them alone. */
    private boolean isLabelled(int digit, double labelsPerDecade) {
        if (digit == 1 || labelsPerDecade >= 14) {
            return true;
        }
        if (labelsPerDecade >= 7 && digit <= 5) {
            return true;
        }
        return (digit == 2 || digit == 5) && ruler.span() < 2.5 && labelsPerDecade >= 2.2;
    }

    private void add(List<Tick> ticks, BigDecimal shown, String label, boolean major) {
        double fraction = ruler.fractionAt(ruler.positionOfShown(shown.doubleValue()));
        if (fraction >= -ON_THE_EDGE && fraction <= 1 + ON_THE_EDGE) {
            ticks.add(new Tick(Math.clamp(fraction, 0, 1), label, major));
        }
    }

    private boolean labelsAreClear(List<Tick> ticks) {
        double lastPlace = Double.NaN;
        double lastExtent = 0;
        for (Tick tick : ticks) {
            if (!tick.label.isEmpty()) {
                double extent = horizontal ? new Lettering(tick.label, LABEL_SIZE).width() + 4 : LABEL_SIZE + 1;
                if (Math.abs(tick.fraction * length - lastPlace) < (extent + lastExtent) / 2) {
                    return false;
                }
                lastPlace = tick.fraction * length;
                lastExtent = extent;
            }
        }
        return true;
    }
}
