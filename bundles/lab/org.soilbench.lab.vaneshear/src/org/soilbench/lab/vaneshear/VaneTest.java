package org.soilbench.lab.vaneshear;

import static org.soilbench.lab.vaneshear.VaneShearPackage.Literals.TEST__FRICTION_TORQUE;
import static org.soilbench.lab.vaneshear.VaneShearPackage.Literals.TEST__PEAK_TORQUE;

import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.Clays;

/** One insertion of the vane: a turn to the peak, and perhaps another after remoulding. */
record VaneTest(Test test, Stage peak, Stage remoulded) {
    /** The usual rates of rotation, in deg/min, and the greatest strength that the vane suits, in kPa. */
    private record Practice(double slowest, double fastest, double strongest) {}

    private static final Practice FIELD = new Practice(3, 12, 200);
    private static final Practice LABORATORY = new Practice(6, 90, 100);

    static VaneTest of(Input input, Test test, int[] rows) {
        return new VaneTest(test, Stage.of(input, rows, false), Stage.of(input, rows, true));
    }

    Reduced reduce(Input input, Run run) throws Refusal {
        double peakTorque = peak.greatestTorqueOr(test.getPeakTorque());
        if (Double.isNaN(peakTorque)) {
            throw Refusal.of("no-failure", Place.of(test, TEST__PEAK_TORQUE));
        }
        Vane vane = Vane.of(input);
        double strength = vane.strength(net(peakTorque));
        double remouldedStrength = vane.strength(net(remoulded.greatestTorqueOr(test.getRemouldedTorque())));

        Reduced row = VaneShearFactory.eINSTANCE.createReduced();
        row.setUndrainedShearStrength(strength);
        row.setCorrectedShearStrength(Vane.correctionFactor(input.getPlasticityIndex()) * strength);
        row.setSuRatio(strength / test.getVerticalEffectiveStress());
        if (!Double.isNaN(remouldedStrength)) {
            row.setRemouldedShearStrength(remouldedStrength);
            row.setSensitivity(strength / remouldedStrength);
            row.setSensitivityClass(Clays.sensitivityClass(row.getSensitivity()));
        }
        if (!peak.isEmpty()) {
            row.setFailureRotation(peak.failureRotation());
            row.setRotationRate(peak.rotationRate());
        }
        check(row, input.getVaneType() == VaneType.FIELD ? FIELD : LABORATORY, run);
        return row;
    }

    private double net(double torque) throws Refusal {
        if (Threshold.atLeast(test.getFrictionTorque(), torque)) {
            throw Refusal.of(
                    "friction-not-below", Place.of(test, TEST__FRICTION_TORQUE), test.getFrictionTorque(), torque);
        }
        return torque - test.getFrictionTorque();
    }

    private void check(Reduced row, Practice practice, Run run) {
        Place where = Place.of(test);
        if (Threshold.outside(row.getRotationRate(), practice.slowest(), practice.fastest())) {
            run.warn(
                    "rotation-rate-out-of-range", where, row.getRotationRate(), practice.slowest(), practice.fastest());
        }
        if (!peak.isEmpty() && peak.endsAtFailure()) {
            run.warn("failure-not-reached", where, peak.failureRotation());
        }
        double strongest =
                StatUtils.max(new double[] {row.getUndrainedShearStrength(), row.getRemouldedShearStrength()});
        if (Threshold.above(strongest, practice.strongest())) {
            run.warn("strength-too-high", where, strongest, practice.strongest());
        }
        Clays.checkSensitivity(row.getSensitivity(), where, run);
    }
}
