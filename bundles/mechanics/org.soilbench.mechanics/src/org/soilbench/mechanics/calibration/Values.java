package org.soilbench.mechanics.calibration;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;

/** A value for every parameter of a {@link Calibration}, held or fitted: a trial, or the answer. */
public final class Values {
    private final List<Parameter> parameters;
    private final double[] numbers;

    Values(List<Parameter> parameters, double[] numbers) {
        this.parameters = parameters;
        this.numbers = numbers;
    }

    /** The value of a parameter. */
    public double get(Parameter parameter) {
        return numbers[parameter.index];
    }

    /** The value of the parameter with this field, or NaN where the calibration has none. */
    public double get(EAttribute field) {
        for (Parameter parameter : parameters) {
            if (parameter.field == field) {
                return get(parameter);
            }
        }
        return Double.NaN;
    }

    /** A copy in which one parameter has another value. */
    public Values with(Parameter parameter, double value) {
        double[] changed = numbers.clone();
        changed[parameter.index] = value;
        return new Values(parameters, changed);
    }
}
