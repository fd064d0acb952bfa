package org.soilbench.analysis.mohrcircle;

import static org.soilbench.analysis.mohrcircle.MohrCirclePackage.Literals.INPUT__HORIZONTAL_STRESS;
import static org.soilbench.analysis.mohrcircle.MohrCirclePackage.Literals.INPUT__KNOWN_PLANES;
import static org.soilbench.analysis.mohrcircle.MohrCirclePackage.Literals.INPUT__SHEAR_STRESS;
import static org.soilbench.analysis.mohrcircle.MohrCirclePackage.Literals.INPUT__VERTICAL_STRESS;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.PlaneStress;

/** Principal stresses, the pole, the stresses on any plane and, given a strength, the margin to failure. */
@Component(property = {"type=mohr-circle", "kind=analysis"})
public final class StressTransformation implements Calculation<Input, Results> {
    /** Rounded inputs may put a circle at failure this far past its envelope, as a factor. */
    private static final double FAILURE_ALLOWANCE = 1.001;

    @Override
    public EPackage model() {
        return MohrCirclePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        PlaneStress stress = stressOf(input, run);
        MohrCircle effective = stress.circle().less(input.getPorePressure());
        var envelope = new Envelope(input.getCohesion(), input.getFrictionAngle());
        stateStresses(stress, effective, results);
        stateAngles(stress, envelope, results, run);
        if (effective.minor() < -PlaneStress.NEGLIGIBLE) {
            run.warn("tension", List.of(), effective.minor());
        }
        double available = envelope.radiusAt(effective.centre());
        if (available > 0) {
            results.setStrengthRatio(effective.radius() / available);
        }
        if (Threshold.above(effective.radius(), FAILURE_ALLOWANCE * available)) {
            run.warn("beyond-failure", List.of(), effective.radius(), available);
        }
        for (Plane plane : input.getPlanes()) {
            results.getPlanes().add(resolve(stress, plane.getAngle(), input.getPorePressure(), envelope));
        }
        CircleChart.draw(input, stress, envelope, run);
        ElementSketch.draw(stress, run);
    }

    private static PlaneStress stressOf(Input input, Run run) throws Refusal {
        if (input.getKnownPlanes().isEmpty()) {
            return PlaneStress.of(
                    Refusal.require(input.getVerticalStress(), Place.of(input, INPUT__VERTICAL_STRESS)),
                    Refusal.require(input.getHorizontalStress(), Place.of(input, INPUT__HORIZONTAL_STRESS)),
                    input.getShearStress());
        }
        for (EAttribute field : List.of(INPUT__VERTICAL_STRESS, INPUT__HORIZONTAL_STRESS, INPUT__SHEAR_STRESS)) {
            Inputs.refuseBoth(input, INPUT__KNOWN_PLANES, field);
        }
        return KnownPlanes.solve(input.getKnownPlanes(), run);
    }

    private static void stateStresses(PlaneStress stress, MohrCircle effective, Results results) {
        MohrCircle total = stress.circle();
        results.setVerticalStress(stress.vertical());
        results.setHorizontalStress(stress.horizontal());
        results.setShearStress(stress.shear());
        results.setCentreStress(total.centre());
        results.setMaximumShearStress(total.radius());
        results.setMajorPrincipalStress(total.major());
        results.setMinorPrincipalStress(total.minor());
        results.setMajorEffectiveStress(effective.major());
        results.setMinorEffectiveStress(effective.minor());
        results.setPoleNormalStress(stress.horizontal());
        results.setPoleShearStress(-stress.shear());
    }

    private static void stateAngles(PlaneStress stress, Envelope envelope, Results results, Run run) {
        if (stress.isIsotropic()) {
            run.warn("isotropic-stress", List.of());
            return;
        }
        double major = stress.majorPlaneAngle();
        results.setMajorPlaneAngle(withinHalfTurn(major));
        results.setMinorPlaneAngle(withinHalfTurn(major + 90));
        results.setFailurePlaneAngle(withinHalfTurn(major + envelope.failurePlaneAngle()));
        results.setConjugatePlaneAngle(withinHalfTurn(major - envelope.failurePlaneAngle()));
    }

    /** The same plane at an angle above −90° and up to 90°. */
    private static double withinHalfTurn(double angle) {
        double turned = Math.IEEEremainder(angle, 180);
        return Threshold.on(turned, -90) ? 90 : turned;
    }

    private static Resolved resolve(PlaneStress stress, double angle, double porePressure, Envelope envelope) {
        Resolved row = MohrCircleFactory.eINSTANCE.createResolved();
        row.setNormalStress(stress.normalOn(angle));
        row.setEffectiveNormalStress(row.getNormalStress() - porePressure);
        row.setShearStress(stress.shearOn(angle));
        row.setShearStrength(Math.max(0, envelope.shearStrength(row.getEffectiveNormalStress())));
        row.setSafetyFactor(stress.safetyFactorOn(angle, row.getShearStrength()));
        return row;
    }
}
