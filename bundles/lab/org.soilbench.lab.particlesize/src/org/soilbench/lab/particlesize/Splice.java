package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__HYDROMETER_READINGS;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__SIEVES;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.grading.GradingCurve;

/** Joins sieves and hydrometer readings, coarse to fine, into one curve that never rises. Sieving prevails. */
final class Splice {
    /** An adjustment of more percentage points than this is worth a warning. */
    private static final double GREATEST_ADJUSTMENT = 1;

    private final List<CurvePoint> curve;
    private double largestAdjustment;
    private double adjustedSize;

    /** Fills the given table. */
    Splice(List<CurvePoint> curve) {
        this.curve = curve;
    }

    void addSieves(Stack<?> stack, double finerThan, Technique technique) {
        for (Stack.Level<?> level : stack.sieves()) {
            if (GradingCurve.exceeds(finerThan, level.opening())) {
                add(level.opening(), level.passing(), technique);
            }
        }
    }

    void addHydrometer(List<Settled> points) {
        double finestSieve =
                curve.isEmpty() ? Double.POSITIVE_INFINITY : curve.getLast().getSize();
        for (Settled point : points) {
            if (GradingCurve.exceeds(finestSieve, point.getSize())) {
                add(point.getSize(), point.getPassing(), Technique.HYDROMETER);
            }
        }
    }

    void check(Input input, Run run) throws Refusal {
        if (curve.size() < 2) {
            throw Refusal.of("too-few-points", Place.of(input, INPUT__SIEVES), curve.size());
        }
        if (Threshold.above(largestAdjustment, GREATEST_ADJUSTMENT)) {
            run.warn("curve-adjusted", Place.of(input, INPUT__HYDROMETER_READINGS), largestAdjustment, adjustedSize);
        }
    }

    private void add(double size, double passing, Technique technique) {
        double ceiling = curve.isEmpty() ? 100 : curve.getLast().getPassing();
        double adjusted = Math.max(0, Math.min(passing, ceiling));
        if (Math.abs(adjusted - passing) > largestAdjustment) {
            largestAdjustment = Math.abs(adjusted - passing);
            adjustedSize = size;
        }
        CurvePoint point = ParticleSizeFactory.eINSTANCE.createCurvePoint();
        point.setSize(size);
        point.setPassing(adjusted);
        point.setTechnique(technique);
        curve.add(point);
    }
}
