package org.soilbench.constitutive.modifiedcamclay;

import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.soilbench.mechanics.numerics.Curves;

/** The response of an element at a rising list of axial strains. It is NaN at those that the element cannot reach. */
final class Simulation implements StepHandler {
    /** Tight enough for the differences of a calibration to see the parameters and not the integrator. */
    private static final double TOLERANCE = 1e-11;

    private static final double LEAST_STEP = 1e-12;
    private static final double GREATEST_STEP = 0.05;
    private static final int MOST_EVALUATIONS = 200_000;

    private final Element element;
    private final double[] strain;
    private final double[] deviatorStress;
    private final double[] meanStress;
    private final double[] excessPorePressure;
    private final double[] volumetricStrain;
    private int filled;
    private boolean tooStiff;

    private Simulation(Element element, double[] strain) {
        this.element = element;
        this.strain = strain;
        deviatorStress = Curves.gaps(strain.length);
        meanStress = Curves.gaps(strain.length);
        excessPorePressure = Curves.gaps(strain.length);
        volumetricStrain = Curves.gaps(strain.length);
    }

    /** Shears an element through strains in %, which must not fall. */
    static Simulation of(Clay clay, Start start, double[] strain) {
        var simulation = new Simulation(new Element(clay, start), strain);
        simulation.shear();
        return simulation;
    }

    private void shear() {
        double yieldStrain = element.yieldStrain();
        // The integrator refuses an interval as short as rounding error.
        while (isWanted(yieldStrain + LEAST_STEP * (1 + yieldStrain))) {
            add(element.elasticState(next()));
        }
        double[] state = element.yieldState();
        if (filled == strain.length || !element.isStable(state)) {
            return;
        }
        var integrator = new DormandPrince853Integrator(LEAST_STEP, GREATEST_STEP, TOLERANCE, TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.addStepHandler(this);
        try {
            integrator.integrate(element, yieldStrain, state, strain[strain.length - 1] / 100, state);
        } catch (NumberIsTooSmallException stalled) {
            // Steps shrink to nothing on the way to a snap-back, where the curve turns vertical.
            tooStiff = !isSoftening();
        } catch (MaxCountExceededException exhausted) {
            tooStiff = true;
        }
    }

    /** Only an element that first yields on the dry side softens. */
    private boolean isSoftening() {
        double[] state = element.yieldState();
        return state[Element.PC] > 2 * state[Element.P];
    }

    @Override
    public void init(double from, double[] state, double to) {
        // Everything was made ready by the constructor.
    }

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
        step.setInterpolatedTime(step.getCurrentTime());
        if (!element.isStable(step.getInterpolatedState())) {
            throw new NumberIsTooSmallException(0, LEAST_STEP, true);
        }
        while (isWanted(isLast ? Double.POSITIVE_INFINITY : step.getCurrentTime())) {
            step.setInterpolatedTime(next());
            add(step.getInterpolatedState());
        }
    }

    private boolean isWanted(double upTo) {
        return filled < strain.length && next() <= upTo;
    }

    private double next() {
        return strain[filled] / 100;
    }

    private void add(double[] state) {
        double scale = element.start().confiningStress();
        deviatorStress[filled] = scale * state[Element.Q];
        meanStress[filled] = scale * state[Element.P];
        excessPorePressure[filled] = scale * element.excessPorePressure(state);
        volumetricStrain[filled] = 100 * element.volumetricStrain(state);
        filled++;
    }

    /** Whether it stopped short only because the parameters make the equations too stiff to integrate. */
    boolean isTooStiff() {
        return tooStiff;
    }

    double[] strain() {
        return strain;
    }

    double[] deviatorStress() {
        return deviatorStress;
    }

    double[] meanStress() {
        return meanStress;
    }

    double[] excessPorePressure() {
        return excessPorePressure;
    }

    /** In %. */
    double[] volumetricStrain() {
        return volumetricStrain;
    }
}
