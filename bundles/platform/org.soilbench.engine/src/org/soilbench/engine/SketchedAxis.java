package org.soilbench.engine;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Axis;
import org.soilbench.engine.outcome.Figure.Scale;
import org.soilbench.engine.outcome.Figure.Spacing;
import org.soilbench.engine.text.Text;

/** An axis while its module is setting it up. */
final class SketchedAxis implements Axis {
    private final List<Double> including = new ArrayList<>();
    private Text label = Text.EMPTY;
    private String unit = "";
    private Spacing spacing = Spacing.LINEAR;
    private boolean reversed;
    private double from = Double.NaN;
    private double to = Double.NaN;

    Axis named(Text name, String inUnit) {
        label = name;
        unit = inUnit;
        return this;
    }

    @Override
    public Axis log() {
        spacing = Spacing.LOG;
        return this;
    }

    @Override
    public Axis squareRoot() {
        spacing = Spacing.SQUARE_ROOT;
        return this;
    }

    @Override
    public Axis reversed() {
        reversed = true;
        return this;
    }

    @Override
    public Axis range(double least, double greatest) {
        from = Double.isFinite(least) ? least : Double.NaN;
        to = Double.isFinite(greatest) ? greatest : Double.NaN;
        return this;
    }

    @Override
    public Axis including(double value) {
        if (Double.isFinite(value)) {
            including.add(value);
        }
        return this;
    }

    Scale scale() {
        return new Scale(label, unit, spacing, reversed, from, to, List.copyOf(including));
    }
}
