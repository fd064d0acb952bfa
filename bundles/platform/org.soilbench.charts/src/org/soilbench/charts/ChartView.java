package org.soilbench.charts;

import org.jspecify.annotations.Nullable;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Messages;
import org.soilbench.units.UnitSystem;

/**
 * A figure and how it is to be shown. Immutable, and safe for any thread.
 *
 * @param window what is in view; null for the whole figure
 */
public record ChartView(
        Figure figure,
        String language,
        UnitSystem units,
        @Nullable Window window,
        boolean titled,
        boolean handles) {
    static final Messages MESSAGES = Messages.of(ChartView.class);

    /** The whole figure in its own units, with its title and without handles. */
    public static ChartView of(Figure figure, String language) {
        return new ChartView(figure, language, UnitSystem.SI, null, true, false);
    }

    /** Converts the axes. Texts that a module wrote keep their own units, and so do all arguments and results here. */
    public ChartView in(UnitSystem system) {
        return new ChartView(figure, language, system, window, titled, handles);
    }

    public ChartView showing(@Nullable Window part) {
        return new ChartView(figure, language, units, part, titled, handles);
    }

    public ChartView withoutTitle() {
        return new ChartView(figure, language, units, window, false, handles);
    }

    public ChartView withHandles() {
        return new ChartView(figure, language, units, window, titled, true);
    }

    /** Lays it out at a size in points, in which its texts are 7.5 to 9 high. On a screen, make a point 1.5 pixels. */
    public Drawing at(double width, double height) {
        return new Drawing(this, width, height);
    }

    /** The height that suits a width: more for a profile against depth, and what equal scales need. */
    public double heightFor(double width) {
        return Layout.heightFor(this, width);
    }

    /** The least height at which it still reads well, with its whole legend. */
    public double leastHeightFor(double width) {
        return Layout.leastHeightFor(this, width);
    }
}
