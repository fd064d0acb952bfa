package org.soilbench.mechanics.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Line;

class CalibrationTest {
    private static final double[] X = {1, 2, 3, 4, 5, 6};
    private static final double[] Y = {5.1, 6.8, 9.3, 10.9, 13.2, 14.7};

    private final EClass type = numbers("a", "b", "aStandardError", "bStandardError", "rmse");
    private final EObject input = EcoreUtil.create(type);
    private final EObject results = EcoreUtil.create(type);
    private final List<Object> findings = new ArrayList<>();
    private int stepsBeforeCancel = Integer.MAX_VALUE;
    private final Calibration calibration = new Calibration(input, results, run());
    private final Parameter a = calibration.parameter(field("a"));
    private final Parameter b = calibration.parameter(field("b"));
    private final Residuals line = trial -> misfits(x -> trial.get(a) + trial.get(b) * x);

    @Test
    void aStraightLineHasTheEstimatesAndErrorsOfLinearRegression() throws Refusal {
        var regression = new SimpleRegression();
        IntStream.range(0, X.length).forEach(i -> regression.addData(X[i], Y[i]));
        a.start(0);
        b.start(50).logarithmic();
        calibration.fit(line);
        assertThat(result("a")).isCloseTo(regression.getIntercept(), within(1e-7));
        assertThat(result("b")).isCloseTo(regression.getSlope(), within(1e-7));
        assertThat(result("aStandardError")).isCloseTo(regression.getInterceptStdErr(), within(1e-7));
        assertThat(result("bStandardError")).isCloseTo(regression.getSlopeStdErr(), within(1e-7));
        assertThat(result("rmse")).isCloseTo(Math.sqrt(regression.getSumSquaredErrors() / 6), within(1e-9));
        assertThat(findings).isEmpty();
    }

    @Test
    void theOtherParameterReachesItsMinimumAlongABound() throws Refusal {
        a.start(-3).within(-5, 0);
        calibration.fit(line);
        assertThat(result("a")).isCloseTo(0, within(1e-7));
        assertThat(result("b")).isCloseTo(Line.fitThroughOrigin(X, Y).slope(), within(1e-6));
        assertThat(findings).containsExactly("poorly-determined.bound");
    }

    @Test
    void aHeldValueIgnoresTheBoundsAndHasNoStandardError() throws Refusal {
        a.within(1, 2).orHeldAt(0);
        calibration.poorFitAbove(1).fit(line);
        assertThat(result("b")).isCloseTo(Line.fitThroughOrigin(X, Y).slope(), within(1e-7));
        assertThat(results.eIsSet(field("aStandardError"))).isFalse();
        assertThat(findings).containsExactly("poor-fit");
    }

    @Test
    void theBestOfSeveralStartsWins() throws Refusal {
        a.start(0).linear();
        b.start(0.3, 1.9, 2.9);
        calibration.fit(trial -> IntStream.range(0, 40)
                .mapToDouble(i -> trial.get(a) * Math.sin(trial.get(b) * i / 4) - 3 * Math.sin(2.0 * i / 4))
                .toArray());
        assertThat(result("a")).isCloseTo(3, within(1e-6));
        assertThat(result("b")).isCloseTo(2, within(1e-6));
    }

    @Test
    void theSearchStepsBackFromTrialsThatFail() throws Refusal {
        a.start(100);
        b.orHeldAt(1);
        calibration.fit(trial -> new double[] {Math.log(trial.get(a) / 0.01), Math.log(trial.get(a) / 0.04)});
        assertThat(result("a")).isCloseTo(0.02, withinPercentage(1e-4));
    }

    @Test
    void parametersThatActOnlyAsAProductAreRefusedByName() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> calibration.fit(trial -> misfits(x -> trial.get(a) * trial.get(b) * x)))
                .extracting(Refusal::where)
                .isEqualTo(List.of(Place.table("measurements"), Place.field("a"), Place.field("b")));
    }

    @Test
    void tooFewMeasurementsAreRefused() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> calibration.fit(trial -> new double[] {trial.get(a)}))
                .withMessageContaining("too-few-to-fit");
    }

    @Test
    void anExactFitSaysSo() throws Refusal {
        calibration.fit(trial -> new double[] {trial.get(a) - 2, trial.get(a) + trial.get(b) - 5});
        assertThat(result("b")).isCloseTo(3, within(1e-9));
        assertThat(findings).containsExactly("exact-fit");
    }

    @Test
    void aCancelledFitLeavesNoResult() {
        stepsBeforeCancel = 3;
        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> calibration.fit(line));
        assertThat(results.eIsSet(field("a"))).isFalse();
    }

    private static double[] misfits(DoubleUnaryOperator model) {
        return IntStream.range(0, X.length)
                .mapToDouble(i -> model.applyAsDouble(X[i]) - Y[i])
                .toArray();
    }

    private double result(String name) {
        return (Double) results.eGet(field(name));
    }

    private EAttribute field(String name) {
        return (EAttribute) type.getEStructuralFeature(name);
    }

    private Run run() {
        return (Run) Proxy.newProxyInstance(
                Run.class.getClassLoader(), new Class<?>[] {Run.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("warn")) {
                        findings.add(arguments[0]);
                    } else if (method.getName().equals("progress") && stepsBeforeCancel-- == 0) {
                        throw new CancellationException();
                    }
                    return null;
                });
    }

    private static EClass numbers(String... names) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        for (String name : names) {
            EAttribute number = EcoreFactory.eINSTANCE.createEAttribute();
            number.setName(name);
            number.setEType(EcorePackage.Literals.EDOUBLE);
            number.setUnsettable(true);
            type.getEStructuralFeatures().add(number);
        }
        return type;
    }
}
