package org.soilbench.constitutive.smallstrainstiffness;

import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__VOID_RATIO;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.constitutive.smallstrainstiffness.StiffnessFit.Measured;
import org.soilbench.mechanics.stiffness.Hardin;
import org.soilbench.mechanics.stiffness.ShearWaves;

/** Gmax or the shear wave velocity from stress, void ratio, stress history and fines content. */
@Component(property = {"type=small-strain-stiffness", "kind=constitutive"})
public final class SmallStrainStiffness implements Calculation<Input, Results> {
    private static final double LEAST_ANGULAR_VOID_RATIO = 0.6;
    private static final double GREATEST_ANGULAR_VOID_RATIO = 1.3;

    @Override
    public EPackage model() {
        return SmallStrainStiffnessPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Measured> measured = new ArrayList<>();
        for (Measurement row : input.getMeasurements()) {
            measured.add(Measured.of(row, input));
        }
        List<State> points = new ArrayList<>();
        for (Point row : input.getPoints()) {
            points.add(State.of(row, input));
        }
        Formula formula = StiffnessFit.fit(input, measured, results, run);
        for (State point : points) {
            results.getPoints().add(predict(point, formula));
        }
        checkStresses(measured, points, run);
        if (input.getLaw() == Law.HARDIN && Threshold.on(input.getVoidRatioConstant(), Hardin.ANGULAR_CONSTANT)) {
            checkVoidRatios(Stream.concat(measured.stream().map(Measured::state), points.stream()), run);
        }
        new StiffnessCharts(formula, measured, points).draw(run);
    }

    private static Predicted predict(State point, Formula formula) throws Refusal {
        Law law = formula.input().getLaw();
        double value = formula.at(point);
        if (law == Law.FINES && Threshold.atLeast(1 - formula.stateTerm(point), 1)) {
            throw Refusal.of("no-velocity", Place.of(point.row(), POINT__VOID_RATIO), point.voidRatio());
        }
        double density = point.row().getBulkDensity();
        boolean velocity = Formula.givesVelocity(law);
        Predicted predicted = SmallStrainStiffnessFactory.eINSTANCE.createPredicted();
        predicted.setGmax(velocity ? ShearWaves.modulus(value, density) : value);
        predicted.setShearWaveVelocity(velocity ? value : ShearWaves.velocity(value, density));
        return predicted;
    }

    private static void checkStresses(List<Measured> measured, List<State> points, Run run) {
        DoubleSummaryStatistics tested =
                measured.stream().mapToDouble(each -> each.state().mean()).summaryStatistics();
        for (State point : points) {
            if (!measured.isEmpty() && Threshold.outside(point.mean(), tested.getMin(), tested.getMax())) {
                run.warn("extrapolated", Place.of(point.row()), point.mean(), tested.getMin(), tested.getMax());
            }
        }
    }

    private static void checkVoidRatios(Stream<State> states, Run run) {
        states.filter(state ->
                        Threshold.outside(state.voidRatio(), LEAST_ANGULAR_VOID_RATIO, GREATEST_ANGULAR_VOID_RATIO))
                .findFirst()
                .ifPresent(state -> run.warn(
                        "void-ratio-out-of-range",
                        Place.of(state.row(), POINT__VOID_RATIO),
                        state.voidRatio(),
                        LEAST_ANGULAR_VOID_RATIO,
                        GREATEST_ANGULAR_VOID_RATIO));
    }
}
