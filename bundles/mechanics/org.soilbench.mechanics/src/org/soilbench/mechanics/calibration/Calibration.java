package org.soilbench.mechanics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Descent.Minimum;
import org.soilbench.mechanics.calibration.Objective.Trial;
import org.soilbench.mechanics.numerics.Curves;

/**
 * One least-squares fit of the parameters that an input leaves empty. A model with stages or groups makes one for each.
 *
 * <pre>{@code
 * var calibration = new Calibration(input, results, run).poorFitAbove(0.1);
 * calibration.parameter(INPUT__K0NC).start(0.5);
 * calibration.parameter(INPUT__EXPONENT).start(0.5).within(0, 1);
 * Values best = calibration.fit(trial -> misfits(trial.get(INPUT__K0NC), trial.get(INPUT__EXPONENT)));
 * }</pre>
 *
 * A fit raises the findings and refusals that all models share, and sets those of these results that the model
 * declares: each parameter under its own name, {@code <parameter>StandardError} and {@code rmse}.
 */
public final class Calibration {
    private final EObject input;
    private final EObject results;
    private final Run run;
    private final List<Parameter> parameters = new ArrayList<>();
    private Place measurements = Place.table("measurements");
    private @Nullable EStructuralFeature rmseResult;
    private @Nullable ToDoubleFunction<Values> ownRmse;
    private @Nullable Derivatives derivatives;
    private double poorFitLimit = Double.NaN;
    private boolean separableAtStart;

    /** A fit with no parameters yet, to the table {@code measurements}. */
    public Calibration(EObject input, EObject results, Run run) {
        this.input = input;
        this.results = results;
        this.run = run;
        this.rmseResult = results.eClass().getEStructuralFeature("rmse");
    }

    /** Declares a field of the input as a parameter. */
    public Parameter parameter(EAttribute field) {
        return parameter(input, field, results);
    }

    /** Declares a parameter that stands in a row or a group, and whose results go to a row or a group. */
    public Parameter parameter(EObject owner, EAttribute field, EObject resultOwner) {
        var parameter = new Parameter(parameters.size(), owner, field, resultOwner);
        parameters.add(parameter);
        return parameter;
    }

    /** Names another table than {@code measurements} in findings and refusals. */
    public Calibration against(Place table) {
        measurements = table;
        return this;
    }

    /** Raises {@code poor-fit} where the rmse is above this limit. */
    public Calibration poorFitAbove(double limit) {
        poorFitLimit = limit;
        return this;
    }

    /** Puts the rmse into another result than {@code rmse}. */
    public Calibration rmseInto(EAttribute result) {
        rmseResult = result;
        return this;
    }

    /** Reports no rmse, as for an early stage. */
    public Calibration withoutRmse() {
        rmseResult = null;
        return this;
    }

    /** Reports the root mean square of these misfits at the minimum, rather than that of the residuals. */
    public Calibration rmseOf(Residuals misfits) {
        ownRmse = values -> rootMeanSquare(misfits.at(values));
        return this;
    }

    /** Uses the model's own derivatives rather than central differences. */
    public Calibration derivatives(Derivatives own) {
        derivatives = own;
        return this;
    }

    /** Tests separability at the first start too, for a model whose search would drift to where the test is blind. */
    public Calibration separableAtStart() {
        separableAtStart = true;
        return this;
    }

    /** The held values, with each fitted parameter at its first start. */
    public Values start() {
        double[] numbers =
                Curves.column(parameters, each -> each.isFitted() ? each.confine(each.starts[0]) : each.held);
        return new Values(List.copyOf(parameters), numbers);
    }

    /** A refusal that names the measurements and every fitted parameter, for the cause {@code refusal.<key>}. */
    public Refusal refusal(String key, Object... arguments) {
        List<Place> where = new ArrayList<>(List.of(measurements));
        fitted().stream().map(parameter -> parameter.place).distinct().forEach(where::add);
        return Refusal.of(key, where, arguments);
    }

    /** Searches from every start, and reports the least sum of squares. With nothing to fit, it only reports. */
    public Values fit(Residuals residuals) throws Refusal {
        var objective = new Objective(residuals, derivatives, run);
        List<Values> starts = starts();
        Minimum best = null;
        for (int i = 0; i < starts.size(); i++) {
            objective.reached((double) i / starts.size());
            Trial start = objective.at(starts.get(i));
            if (!start.failed()) {
                Minimum found = descend(start, objective, separableAtStart && i == 0);
                if (best == null || found.trial().squares() < best.trial().squares()) {
                    best = found;
                }
            }
        }
        if (best == null) {
            throw refusal("cannot-simulate");
        }
        return report(best, objective);
    }

    /** Reports the minimum that a model's own search has found, which sets out from {@link #start}. */
    public Values accept(Values minimum, Residuals residuals) throws Refusal {
        var objective = new Objective(residuals, derivatives, run);
        Trial trial = objective.at(minimum);
        if (trial.failed()) {
            throw refusal("cannot-simulate");
        }
        requireResiduals(trial.residuals().length);
        return report(new Minimum(trial, true), objective);
    }

    /** For a model's own search: these values, with the fitted {@link Parameter#linear} ones at their best. */
    public Values solveLinear(Values values, Residuals residuals) {
        var objective = new Objective(residuals, derivatives, run);
        Trial trial = objective.at(values);
        return trial.failed() ? values : withLinearSolved(trial, objective).values();
    }

    /** Refuses where so many residuals are too few for the fitted parameters. A fit does this itself. */
    public void requireResiduals(int count) throws Refusal {
        int needed = fitted().size();
        if (count < needed) {
            throw count == 0 ? refusal("nothing-to-fit-to") : refusal("too-few-to-fit", needed, count);
        }
    }

    /** The root mean square; NaN where there are no values. */
    public static double rootMeanSquare(double[] misfits) {
        return Math.sqrt(Arrays.stream(misfits).map(each -> each * each).sum() / misfits.length);
    }

    private List<Parameter> fitted() {
        return parameters.stream().filter(Parameter::isFitted).toList();
    }

    private List<Values> starts() {
        List<Values> starts = List.of(start());
        for (Parameter parameter : fitted()) {
            starts = starts.stream()
                    .flatMap(values -> Arrays.stream(parameter.starts)
                            .mapToObj(value -> values.with(parameter, parameter.confine(value))))
                    .toList();
        }
        return starts;
    }

    private Minimum descend(Trial start, Objective objective, boolean testsStart) throws Refusal {
        requireResiduals(start.residuals().length);
        if (fitted().isEmpty()) {
            return new Minimum(start, true);
        }
        if (testsStart) {
            separate(start, objective);
        }
        return Descent.from(withLinearSolved(start, objective), fitted(), objective);
    }

    private Trial withLinearSolved(Trial start, Objective objective) {
        List<Parameter> linear = fitted().stream().filter(each -> each.linear).toList();
        if (linear.isEmpty()) {
            return start;
        }
        double[] change = new NormalEquations(objective.columns(linear, start)).correction(start.residuals());
        Values values = start.values();
        for (int i = 0; i < change.length; i++) {
            Parameter parameter = linear.get(i);
            values = values.with(parameter, parameter.confine(values.get(parameter) + change[i]));
        }
        Trial solved = objective.at(values);
        return solved.failed() ? start : solved;
    }

    private NormalEquations separate(Trial at, Objective objective) throws Refusal {
        var equations = new NormalEquations(objective.columns(fitted(), at));
        if (!equations.separates(
                Curves.column(fitted(), each -> each.size(at.values().get(each))))) {
            throw refusal("inseparable");
        }
        return equations;
    }

    private Values report(Minimum minimum, Objective objective) throws Refusal {
        Trial trial = minimum.trial();
        if (!fitted().isEmpty()) {
            reportErrors(minimum, separate(trial, objective));
        }
        for (Parameter parameter : parameters) {
            EStructuralFeature result = resultOf(parameter, "");
            if (result != null) {
                parameter.results.eSet(result, trial.values().get(parameter));
                run.note(Place.of(parameter.results, result), parameter.isFitted() ? "fitted" : "held");
            }
        }
        if (trial.residuals().length > 0) {
            reportMisfit(trial);
        }
        return trial.values();
    }

    private void reportErrors(Minimum minimum, NormalEquations equations) {
        List<Parameter> fitted = fitted();
        int freedom = minimum.trial().residuals().length - fitted.size();
        if (freedom == 0) {
            run.warn("exact-fit", measurements, fitted.size());
        }
        double[] errors = equations.standardErrors(
                freedom == 0 ? Double.NaN : minimum.trial().squares() / freedom);
        for (int i = 0; i < errors.length; i++) {
            Parameter parameter = fitted.get(i);
            EStructuralFeature result = resultOf(parameter, "StandardError");
            if (result != null && freedom > 0) {
                parameter.results.eSet(result, errors[i]);
            }
            judge(parameter, minimum, errors[i]);
        }
    }

    private void judge(Parameter parameter, Minimum minimum, double error) {
        double value = minimum.trial().values().get(parameter);
        double bound = parameter.boundAt(value);
        if (!minimum.converged()) {
            run.warn("poorly-determined.unconverged", parameter.place, parameter.place);
        } else if (!Double.isNaN(bound)) {
            run.warn("poorly-determined.bound", parameter.place, parameter.place, bound);
        } else if (parameter.isUncertain(value, error)) {
            run.warn("poorly-determined", parameter.place, parameter.place, value, error);
        }
    }

    private void reportMisfit(Trial trial) {
        ToDoubleFunction<Values> own = ownRmse;
        double rmse = own == null ? rootMeanSquare(trial.residuals()) : own.applyAsDouble(trial.values());
        EStructuralFeature result = rmseResult;
        if (result != null) {
            results.eSet(result, rmse);
        }
        if (Threshold.above(rmse, poorFitLimit)) {
            run.warn("poor-fit", measurements, rmse, poorFitLimit);
        }
    }

    private static @Nullable EStructuralFeature resultOf(Parameter parameter, String suffix) {
        return parameter.results.eClass().getEStructuralFeature(parameter.field.getName() + suffix);
    }
}
