package org.soilbench.constitutive.mohrcoulomb;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.PlaneStress;
import org.soilbench.mechanics.strength.Skempton;

/** A straight path of total stress from a point's state, drained or with Skempton's A, to where it meets the envelope. */
final class PathToFailure {
    /** Rounded inputs may put a state at failure this far, in kPa, past the envelope. */
    private static final double FAILURE_ALLOWANCE = 0.01;

    private static final double PARALLEL = 1e-12;

    private final Point point;
    private final Envelope envelope;
    private final PlaneStress start;
    private final double verticalRate;
    private final double horizontalRate;
    private final double porePressureRate;

    PathToFailure(Point point, Envelope envelope) {
        this.point = point;
        this.envelope = envelope;
        double pressure = point.getPorePressure();
        start = PlaneStress.of(point.getVerticalStress() - pressure, point.getHorizontalStress() - pressure, 0);
        horizontalRate = point.isSetHorizontalRate() ? point.getHorizontalRate() : 0;
        double otherwise = point.isSetHorizontalRate() ? 0 : 1;
        verticalRate = point.isSetVerticalRate() ? point.getVerticalRate() : otherwise;
        porePressureRate = point.isSetSkemptonA()
                ? Skempton.porePressure(
                        point.getSkemptonA(),
                        1,
                        Math.min(verticalRate, horizontalRate),
                        Math.abs(verticalRate - horizontalRate))
                : 0;
    }

    /** The effective stress after an increment. */
    PlaneStress at(double increment) {
        return PlaneStress.of(
                start.vertical() + (verticalRate - porePressureRate) * increment,
                start.horizontal() + (horizontalRate - porePressureRate) * increment,
                0);
    }

    void predict(Predicted row, Run run) {
        if (point.isSetPlaneAngle()) {
            double angle = point.getPlaneAngle();
            row.setPlaneNormalStress(start.normalOn(angle));
            row.setPlaneShearStress(Math.abs(start.shearOn(angle)));
            row.setShearStrength(envelope.shearStrength(start.normalOn(angle)));
            row.setSafetyFactor(start.safetyFactorOn(angle, row.getShearStrength()));
        }
        double excess = start.circle().radius() - envelope.radiusAt(start.centre());
        if (Threshold.above(excess, FAILURE_ALLOWANCE)) {
            run.warn("beyond-failure", Place.of(point), excess);
            return;
        }
        int side = incrementTo(1) <= incrementTo(-1) ? 1 : -1;
        if (Double.isFinite(incrementTo(side))) {
            stateFailure(row, incrementTo(side), side);
        } else {
            run.warn("failure-not-reached", Place.of(point));
        }
    }

    /** The increment to the Kf line of compression (+1) or of extension (−1); infinite where it is never met. */
    private double incrementTo(int side) {
        double centreRate = (verticalRate + horizontalRate) / 2 - porePressureRate;
        double approach = side * (verticalRate - horizontalRate) / 2 - centreRate * envelope.kfSlope();
        double gap = envelope.radiusAt(start.centre()) - side * start.halfDifference();
        return approach > PARALLEL ? Math.max(0, gap / approach) : Double.POSITIVE_INFINITY;
    }

    private void stateFailure(Predicted row, double increment, int side) {
        MohrCircle circle = at(increment).circle();
        row.setStressIncrement(increment);
        row.setFailureVerticalStress(point.getVerticalStress() + verticalRate * increment);
        row.setFailureHorizontalStress(point.getHorizontalStress() + horizontalRate * increment);
        row.setExcessPorePressure(porePressureRate * increment);
        row.setMajorEffectiveStress(circle.major());
        row.setMinorEffectiveStress(circle.minor());
        row.setFailureDeviatorStress(2 * circle.radius());
        if (point.isSetSkemptonA()) {
            row.setUndrainedShearStrength(circle.radius());
        }
        row.setFailurePlaneAngle(side > 0 ? envelope.failurePlaneAngle() : 90 - envelope.failurePlaneAngle());
        row.setFailureNormalStress(envelope.normalStressOn(circle));
        row.setFailureShearStress(envelope.shearStressOn(circle));
    }
}
