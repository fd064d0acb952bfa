package org.soilbench.mechanics.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.calibration.Residuals;
import org.soilbench.mechanics.calibration.Values;

/** Calibrates the cohesion and the friction angle of a model against failures in effective stress. */
public final class EnvelopeCalibration {
    private static final double START_ANGLE = 30;
    private static final double ACCEPTABLE_COHESION_ERROR = 5;

    /** A search for φ = 0 ends within this, in degrees, on either side. */
    private static final double ANGLE_NOISE = 1e-6;

    /** A search for an angle of 90° or more stalls short of it. */
    private static final double STEEPEST_FIT = 89.9;

    /** A failure on a known plane. */
    private record Plane(double normal, double shear) {}

    private final List<Plane> planes = new ArrayList<>();
    private final List<MohrCircle> circles = new ArrayList<>();
    private final Calibration calibration;
    private final Parameter cohesion;
    private final Parameter frictionAngle;
    private final Place cohesionField;

    /** Declares the two fields as the parameters of a calibration that has no others. */
    public EnvelopeCalibration(Calibration calibration, EAttribute cohesionField, EAttribute angleField) {
        this.calibration = calibration;
        this.cohesionField = Place.field(cohesionField.getName());
        cohesion = calibration.parameter(cohesionField).start(0).acceptingError(ACCEPTABLE_COHESION_ERROR);
        frictionAngle = calibration.parameter(angleField).start(START_ANGLE);
    }

    /** Adds a failure whose residual is its shear stress less the envelope's. */
    public void addPlane(double normalStress, double shearStress) {
        planes.add(new Plane(normalStress, shearStress));
    }

    /** Adds a failure whose residual is its radius less that of the circle which would touch the envelope. */
    public void addCircle(MohrCircle circle) {
        circles.add(circle);
    }

    /** Fits what was left empty, and raises {@code negative-cohesion}. */
    public Envelope fit(Run run) throws Refusal {
        if (cohesion.isFitted() && frictionAngle.isFitted()) {
            requireSlope();
        }
        Envelope best = envelope(calibration.fit(trial -> misfits(envelope(trial))));
        double angle = best.frictionAngle();
        if (frictionAngle.isFitted() && (angle < -ANGLE_NOISE || angle > STEEPEST_FIT)) {
            throw calibration.refusal("no-friction-angle");
        }
        if (Threshold.below(best.cohesion(), Envelopes.LEAST_COHESION)) {
            run.warn("negative-cohesion.model", cohesionField, best.cohesion());
        }
        return new Envelope(best.cohesion(), Math.max(0, angle));
    }

    private void requireSlope() throws Refusal {
        double[] levels = DoubleStream.concat(
                        planes.stream().mapToDouble(Plane::normal),
                        circles.stream().mapToDouble(MohrCircle::minor))
                .toArray();
        if (levels.length > 0 && Envelopes.oneLevel(levels)) {
            throw calibration.refusal("one-stress-level");
        }
        if (planes.isEmpty()
                && Threshold.atLeast(
                        Math.abs(Envelopes.kfLine(circles, EnvelopeFit.BEST_FIT).slope()), 1)) {
            throw calibration.refusal("no-friction-angle");
        }
    }

    private Envelope envelope(Values values) {
        return new Envelope(values.get(cohesion), values.get(frictionAngle));
    }

    private double[] misfits(Envelope envelope) {
        // Beyond a right angle the same envelopes come round again.
        if (Math.abs(envelope.frictionAngle()) >= 90) {
            return Residuals.failed();
        }
        return DoubleStream.concat(
                        planes.stream().mapToDouble(plane -> plane.shear() - envelope.shearStrength(plane.normal())),
                        circles.stream().mapToDouble(circle -> circle.radius() - envelope.radiusAt(circle.centre())))
                .toArray();
    }
}
