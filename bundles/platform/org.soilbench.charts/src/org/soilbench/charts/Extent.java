package org.soilbench.charts;

import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Scale;
import org.soilbench.engine.outcome.Figure.Spacing;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;
import org.soilbench.units.UnitSystem;

/** What one axis of a figure has to show, and the round range that shows it. */
final class Extent {
    private static final double ON_THE_EDGE = 1e-6;

    /** Keeps a level line from hiding under the frame, as a part of the range. */
    private static final double HEADROOM = 0.02;

    private final Scale scale;
    private final boolean horizontal;
    private final Ruler base;
    private final String unit;

    private Ruler tight;
    private boolean lowIsFree = true;
    private boolean highIsFree = true;

    Extent(Scale scale, boolean horizontal, UnitSystem units) {
        this.scale = scale;
        this.horizontal = horizontal;
        double offset = 0;
        double factor = 1;
        String shownUnit = scale.unit();
        try {
            Unit declared = Unit.parse(scale.unit());
            Unit shown = units.display(declared);
            shownUnit = shown.pretty();
            if (!shown.equals(declared)) {
                offset = declared.convert(0, shown);
                factor = declared.convert(1, shown) - offset;
            }
        } catch (UnitException fromANewerVersion) {
            // It is shown as it is written.
        }
        unit = shownUnit;
        base = new Ruler(scale.spacing(), scale.reversed(), factor, offset, 0, 1);
        tight = base;
    }

    /** An axis with no label, as in a diagram, is not drawn. */
    boolean isDrawn() {
        return !scale.label().isEmpty();
    }

    String label(String language) {
        return scale.label().in(language) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** Shows exactly the values between two. */
    void fix(double from, double to) {
        tight = base.between(base.position(from), base.position(to));
        lowIsFree = false;
        highIsFree = false;
    }

    /** Shows the figure's data, within the ends that it fixes. */
    void cover(Figure figure) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Mark mark : figure.marks()) {
            if (mark.role() != Role.REFERENCE) {
                include(mark, (horizontal ? figure.y() : figure.x()).spacing(), range);
            }
        }
        double low = base.position(range[0]);
        double high = base.position(range[1]);
        if (!horizontal && !scale.reversed() && scale.spacing() == Spacing.LINEAR) {
            double room = HEADROOM * (high - low);
            low = low >= 0 ? Math.max(0, low - room) : low - room;
            high = high <= 0 ? Math.min(0, high + room) : high + room;
        }
        for (double value : scale.including()) {
            low = lesser(low, base.position(value));
            high = -lesser(-high, -base.position(value));
        }
        bound(low, high);
    }

    private void bound(double low, double high) {
        double from = base.position(scale.from());
        double to = base.position(scale.to());
        lowIsFree = Double.isNaN(from);
        highIsFree = Double.isNaN(to);
        double least = lowIsFree ? lesser(low, to) : from;
        tight = base.between(least, highIsFree ? -lesser(-high, -least) : to);
    }

    private void include(Mark mark, Spacing otherSpacing, double[] range) {
        double[] values = (horizontal ? mark.x() : mark.y()).numbers();
        double[] others = (horizontal ? mark.y() : mark.x()).numbers();
        for (int i = 0; i < values.length; i++) {
            if (shows(scale.spacing(), values[i]) && (i >= others.length || shows(otherSpacing, others[i]))) {
                range[0] = Math.min(range[0], values[i]);
                range[1] = Math.max(range[1], values[i]);
            }
        }
    }

    private static boolean shows(Spacing spacing, double value) {
        return Math.abs(value) < 1e290 && (spacing == Spacing.LINEAR || value > 0 || isRootOfZero(spacing, value));
    }

    private static boolean isRootOfZero(Spacing spacing, double value) {
        return spacing == Spacing.SQUARE_ROOT && value == 0;
    }

    /** The lesser of two numbers, either of which may be missing. */
    private static double lesser(double one, double other) {
        return Double.isNaN(one) || other < one ? other : one;
    }

    double span() {
        return tight.span();
    }

    /** The range with its free ends moved out to round numbers, for an axis of so many points. */
    Ruler rounded(double length) {
        if (scale.spacing() == Spacing.LOG) {
            return base.between(
                    lowIsFree ? roundLog(tight.low(), -1) : tight.low(),
                    highIsFree ? roundLog(tight.high(), 1) : tight.high());
        }
        return rounded(length, Ticks.pitch(horizontal));
    }

    private Ruler rounded(double length, double pitch) {
        double step =
                Ticks.roundStep(span() / Math.clamp(length / pitch - 1, 3, 10)).doubleValue();
        return base.between(
                lowIsFree ? step * Math.floor(tight.low() / step + ON_THE_EDGE) : tight.low(),
                highIsFree ? step * Math.ceil(tight.high() / step - ON_THE_EDGE) : tight.high());
    }

    /** A whole decade, or for data that span less than one, the nearest of 1, 2, 3 and 5 times a power of ten. */
    private double roundLog(double position, int direction) {
        double below = Math.floor(position + (direction < 0 ? ON_THE_EDGE : -ON_THE_EDGE));
        double nearest = direction < 0 ? below : below + 1;
        for (int digit : span() < 1 ? new int[] {2, 3, 5} : new int[0]) {
            double candidate = below + Math.log10(digit);
            if (direction * (candidate - position) > 0 && direction * (candidate - nearest) < 0) {
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** The range with a small margin at each free end other than zero, as equal scales need. */
    Ruler snug() {
        double margin = span() / 25;
        return base.between(
                lowIsFree && tight.low() != 0 ? tight.low() - margin : tight.low(),
                highIsFree && tight.high() != 0 ? tight.high() + margin : tight.high());
    }

    /** A range widened to a span at its free ends; one that starts at zero keeps that end. */
    Ruler widened(Ruler ruler, double span) {
        double extra = span - ruler.span();
        boolean down = lowIsFree && ruler.low() != 0;
        if (down && highIsFree) {
            return base.between(ruler.low() - extra / 2, ruler.high() + extra / 2);
        }
        if (highIsFree) {
            return base.between(ruler.low(), ruler.high() + extra);
        }
        return down ? base.between(ruler.low() - extra, ruler.high()) : ruler;
    }
}
