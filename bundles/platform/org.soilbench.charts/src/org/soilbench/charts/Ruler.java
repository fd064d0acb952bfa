package org.soilbench.charts;

import org.soilbench.engine.outcome.Figure.Spacing;

/**
 * Where values lie along an axis. A <em>value</em> is in the figure's unit, a <em>position</em> is that value in the
 * displayed unit after the logarithm or root, and a <em>fraction</em> runs from 0 at the left or bottom to 1.
 *
 * @param factor with the offset, converts a value to the displayed unit
 * @param low the least position shown
 */
record Ruler(Spacing spacing, boolean reversed, double factor, double offset, double low, double high) {
    /** Keeps every difference of two positions finite. */
    private static final double FARTHEST = 1e300;

    /** The position of a value; NaN where the axis cannot show it. */
    double position(double value) {
        return positionOfShown(value * factor + offset);
    }

    double positionOfShown(double shown) {
        double position = switch (spacing) {
            case LINEAR -> shown;
            case LOG -> shown > 0 ? Math.log10(shown) : Double.NaN;
            case SQUARE_ROOT -> Math.sqrt(shown);
        };
        return Math.abs(position) <= FARTHEST ? position : Double.NaN;
    }

    double shownAt(double position) {
        return switch (spacing) {
            case LINEAR -> position;
            case LOG -> Math.pow(10, position);
            case SQUARE_ROOT -> position > 0 ? position * position : 0;
        };
    }

    double valueAt(double position) {
        return (shownAt(position) - offset) / factor;
    }

    double fraction(double value) {
        return fractionAt(position(value));
    }

    double fractionAt(double position) {
        double along = (position - low) / span();
        return reversed ? 1 - along : along;
    }

    double value(double fraction) {
        return valueAt(low + span() * (reversed ? 1 - fraction : fraction));
    }

    double span() {
        return high - low;
    }

    /** The same axis between two positions, moved apart where they are too close to tell from one another. */
    Ruler between(double from, double to) {
        double least = Math.min(from, to);
        double greatest = Math.max(from, to);
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        if (Double.isNaN(size)) {
            return between(0, 1);
        }
        if (greatest - least > Math.max(1e-9 * size, 1 / FARTHEST)) {
            return new Ruler(spacing, reversed, factor, offset, least, greatest);
        }
        if (spacing == Spacing.LOG) {
            return between(least - 0.3, greatest + 0.3);
        }
        return size < 1e-200 ? between(0, 1) : between(least - size / 10, greatest + size / 10);
    }
}
