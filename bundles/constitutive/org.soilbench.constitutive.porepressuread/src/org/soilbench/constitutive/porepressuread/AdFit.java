package org.soilbench.constitutive.porepressuread;

import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__DECAY;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__DRAINAGE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__DRAINAGE_RATE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__LEVEL;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__OFFSET;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__OSCILLATION;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__OWN_SHAPE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__RISE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__RISE_EXPONENT;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__SHAPE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__TIME_SCALE;

import java.util.Optional;
import java.util.function.Function;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.dynamics.AdLaw;
import org.soilbench.mechanics.dynamics.ShapeFunction;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** Calibrates Ad in the pore pressure itself, from several starts, as there are local minima. */
record AdFit(Input input, History history, Results results, Run run) {
    /** As a share of the confining stress. */
    private static final double POOR_FIT = 0.05;

    private static final double GREATEST_RATE = 10;
    private static final double GREATEST_RISE_EXPONENT = 30;

    /** The usual size of the linear parameters, which least squares sets at each start. */
    private static final double USUAL_AD = 0.01;

    /** Sets the parameters and the time scale in the results. */
    AdLaw fit() throws Refusal {
        Calibration calibration = declare();
        if (history.time.length > 0) {
            calibration.requireResiduals(history.used);
        }
        double scale = input.isSetTimeScale() ? input.getTimeScale() : history.lastUsed(history.time);
        if (!(scale > 0)) {
            throw Refusal.of("required", Place.of(input, INPUT__TIME_SCALE));
        }
        results.setTimeScale(scale);
        Optional<ShapeFunction> own = input.getShape() == Shape.TABULATED
                ? Optional.of(ShapeFunction.tabulated(input.getOwnShape()))
                : Optional.empty();
        Function<Values, AdLaw> law = values -> new AdLaw(
                values.get(INPUT__OSCILLATION),
                input.getFrequency(),
                values.get(INPUT__OFFSET),
                values.get(INPUT__DECAY),
                own.orElseGet(() -> standIn(values, scale)));
        return law.apply(calibration.fit(trial -> misfits(law.apply(trial))));
    }

    private Calibration declare() {
        var calibration =
                new Calibration(input, results, run).poorFitAbove(POOR_FIT * input.getEffectiveConfiningStress());
        calibration.parameter(INPUT__OSCILLATION).start(USUAL_AD).linear();
        calibration.parameter(INPUT__OFFSET).start(USUAL_AD).linear();
        calibration.parameter(INPUT__DECAY).start(0.003, 0.03, 0.3).within(0, GREATEST_RATE);
        if (input.getShape() == Shape.TABULATED) {
            Inputs.warnUnused(
                    input, INPUT__SHAPE, run, INPUT__LEVEL, INPUT__RISE, INPUT__RISE_EXPONENT, INPUT__DRAINAGE_RATE);
            return calibration;
        }
        Inputs.warnUnused(input, INPUT__SHAPE, run, INPUT__OWN_SHAPE);
        calibration.parameter(INPUT__LEVEL).start(USUAL_AD).linear();
        if (input.getShape() == Shape.RISING) {
            calibration.parameter(INPUT__RISE).start(USUAL_AD).linear();
            calibration.parameter(INPUT__RISE_EXPONENT).start(3, 8).within(1, GREATEST_RISE_EXPONENT);
        } else {
            Inputs.warnUnused(input, INPUT__SHAPE, run, INPUT__RISE, INPUT__RISE_EXPONENT);
        }
        if (input.getDrainage() == Drainage.PARTIAL) {
            calibration.parameter(INPUT__DRAINAGE_RATE).start(0.01, 0.05, 0.25).within(0, GREATEST_RATE);
        } else {
            Inputs.warnUnused(input, INPUT__DRAINAGE, run, INPUT__DRAINAGE_RATE);
        }
        return calibration;
    }

    private ShapeFunction standIn(Values values, double scale) {
        return ShapeFunction.standIn(
                values.get(INPUT__LEVEL),
                input.getShape() == Shape.RISING ? values.get(INPUT__RISE) : 0,
                values.get(INPUT__RISE_EXPONENT),
                input.getDrainage() == Drainage.PARTIAL ? values.get(INPUT__DRAINAGE_RATE) : 0,
                scale);
    }

    private double[] misfits(AdLaw law) {
        return Curves.tabulate(
                history.used, row -> law.at(history.time[row]) * history.path[row] - history.pressure[row]);
    }
}
