package org.soilbench.mechanics.calibration;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.soilbench.api.Place;
import org.soilbench.api.Threshold;

/** A parameter of a {@link Calibration}: held where its field has a value, and fitted where that is empty. */
public final class Parameter {
    private static final double NEAR_BOUND = 0.01;
    private static final double NEAR_ZERO_BOUND = 1e-6;
    private static final double GREATEST_RELATIVE_ERROR = 0.5;

    /** Near the cube root of the machine's precision, where a central difference errs least. */
    private static final double RELATIVE_STEP = 1e-5;

    private static final double LEAST_SHARE_OF_START = 0.01;

    final int index;
    final EAttribute field;
    final Place place;
    final EObject results;
    double held;
    double[] starts = {1};
    double least = Double.NEGATIVE_INFINITY;
    double greatest = Double.POSITIVE_INFINITY;
    boolean logarithmic;
    boolean linear;
    private double acceptableError;

    Parameter(int index, EObject owner, EAttribute field, EObject results) {
        this.index = index;
        this.field = field;
        this.place = Place.of(owner, field);
        this.results = results;
        this.held = owner.eIsSet(field) ? ((Number) owner.eGet(field)).doubleValue() : Double.NaN;
    }

    /** Holds it at this value, as from a parameter set, where its field is empty. NaN leaves it fitted. */
    public Parameter orHeldAt(double value) {
        held = isFitted() ? value : held;
        return this;
    }

    /** Starts the search here, rather than at 1. With several values, every combination of starts is tried. */
    public Parameter start(double first, double... others) {
        starts = new double[others.length + 1];
        starts[0] = first;
        System.arraycopy(others, 0, starts, 1, others.length);
        return this;
    }

    /** Confines the search, but not a held value. Either bound may be infinite. */
    public Parameter within(double from, double to) {
        least = from;
        greatest = to;
        return this;
    }

    /** Searches in its logarithm, which keeps it positive. */
    public Parameter logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Says that the residuals are linear in it, so that each start first sets it by linear least squares. */
    public Parameter linear() {
        linear = true;
        return this;
    }

    /** Accepts a standard error up to this size even where the value is near 0, as a cohesion often is. */
    public Parameter acceptingError(double error) {
        acceptableError = error;
        return this;
    }

    /** Whether it is left to the calibration. */
    public boolean isFitted() {
        return Double.isNaN(held);
    }

    /** Its held value, or NaN where it is fitted. */
    public double held() {
        return held;
    }

    double confine(double value) {
        return Math.clamp(value, least, greatest);
    }

    /** The bound that a value is at, or NaN. */
    double boundAt(double value) {
        if (isNear(value, least)) {
            return least;
        }
        return isNear(value, greatest) ? greatest : Double.NaN;
    }

    private static boolean isNear(double value, double bound) {
        double reach = bound == 0 ? NEAR_ZERO_BOUND : NEAR_BOUND * Math.abs(bound);
        return Double.isFinite(bound) && Threshold.atMost(Math.abs(value - bound), reach);
    }

    boolean isUncertain(double value, double error) {
        return Threshold.above(error, Math.max(GREATEST_RELATIVE_ERROR * Math.abs(value), acceptableError));
    }

    /** The value's magnitude, or a usual one for this parameter where the value is near 0. */
    double size(double value) {
        if (logarithmic) {
            return value;
        }
        double usual = starts[0] == 0 ? 1 : LEAST_SHARE_OF_START * Math.abs(starts[0]);
        return Math.max(Math.abs(value), usual);
    }

    double differenceStep(double value) {
        return RELATIVE_STEP * size(value);
    }

    double toSearch(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    double fromSearch(double coordinate) {
        return confine(logarithmic ? Math.exp(coordinate) : coordinate);
    }
}
