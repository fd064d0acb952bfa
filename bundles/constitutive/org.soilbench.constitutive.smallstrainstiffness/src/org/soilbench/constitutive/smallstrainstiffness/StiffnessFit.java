package org.soilbench.constitutive.smallstrainstiffness;

import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__COEFFICIENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__FINES_SLOPE;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__HISTORY_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__STRESS_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__VOID_RATIO_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__VOID_RATIO_SLOPE;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.MEASUREMENT__GMAX;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.MEASUREMENT__SHEAR_WAVE_VELOCITY;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__BULK_DENSITY;

import java.util.List;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.stiffness.Hardin;
import org.soilbench.mechanics.stiffness.ShearWaves;

/** Calibrates a law in the logarithm of its own quantity, starting from published values where there are some. */
final class StiffnessFit {
    private static final double POOR_MODULUS_FIT = 0.10;
    private static final double POOR_VELOCITY_FIT = 0.05;

    /** A state, and the value measured at it in the law's own quantity. */
    record Measured(State state, double value) {
        static Measured of(Measurement row, Input input) throws Refusal {
            State state = State.of(row.getState(), input);
            boolean velocity = Formula.givesVelocity(input.getLaw());
            double own = velocity ? row.getShearWaveVelocity() : row.getGmax();
            return new Measured(state, Double.isNaN(own) ? converted(row, velocity) : own);
        }

        private static double converted(Measurement row, boolean toVelocity) throws Refusal {
            Inputs.requireEither(row, MEASUREMENT__GMAX, MEASUREMENT__SHEAR_WAVE_VELOCITY);
            Place given = Place.of(row, toVelocity ? MEASUREMENT__GMAX : MEASUREMENT__SHEAR_WAVE_VELOCITY);
            Inputs.requireWith(row.getState(), POINT__BULK_DENSITY, given);
            double density = row.getState().getBulkDensity();
            return toVelocity
                    ? ShearWaves.velocity(row.getGmax(), density)
                    : ShearWaves.modulus(row.getShearWaveVelocity(), density);
        }
    }

    private StiffnessFit() {}

    static Formula fit(Input input, List<Measured> measured, Results results, Run run) throws Refusal {
        var calibration = new Calibration(input, results, run);
        calibration.poorFitAbove(Formula.givesVelocity(input.getLaw()) ? POOR_VELOCITY_FIT : POOR_MODULUS_FIT);
        declare(input, calibration);
        return new Formula(input, calibration.fit(trial -> {
            var formula = new Formula(input, trial);
            return Curves.column(measured, each -> Math.log(formula.at(each.state()) / each.value()));
        }));
    }

    private static void declare(Input input, Calibration calibration) {
        Parameter coefficient = calibration.parameter(INPUT__COEFFICIENT).start(600);
        Parameter exponent = calibration.parameter(INPUT__STRESS_EXPONENT).start(0.5);
        switch (input.getLaw()) {
            case HARDIN -> coefficient.start(Hardin.ANGULAR_COEFFICIENT);
            case VIGGIANI_ATKINSON -> {
                if (hasHistory(input)) {
                    calibration.parameter(INPUT__HISTORY_EXPONENT).start(0.2);
                }
            }
            case JAMIOLKOWSKI ->
                calibration.parameter(INPUT__VOID_RATIO_EXPONENT).start(1.1);
            case POROSITY -> exponent.start(0.68);
            case STOKOE -> {
                coefficient.start(65);
                exponent.start(0.10);
            }
            case FINES -> {
                // The second starts are for a soil so loose or fine that the published slopes leave it no velocity.
                coefficient.start(91);
                exponent.start(0.25);
                calibration.parameter(INPUT__VOID_RATIO_SLOPE).start(44.6, 0);
                calibration.parameter(INPUT__FINES_SLOPE).start(0.4, 0);
            }
        }
    }

    private static boolean hasHistory(Input input) {
        Stream<Point> rows =
                Stream.concat(input.getMeasurements().stream().map(Measurement::getState), input.getPoints().stream());
        return input.isSetHistoryExponent() || rows.anyMatch(Point::isSetEquivalentPressure);
    }
}
