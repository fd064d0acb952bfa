package org.soilbench.analysis.stressprofile;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.Layer;
import org.soilbench.mechanics.k0.K0Law;

/** K0 of each layer: as given, or after Jaky (1944) for granular and Brooker and Ireland (1965) for cohesive soil. */
final class AtRest {
    private static final double OCR_EXPONENT = 0.5;

    private AtRest() {}

    /** NaN for a layer with neither K0 nor a friction angle. */
    static double[] coefficients(Ground ground, Run run) throws Refusal {
        double[] k0 = new double[ground.size()];
        for (int i = 0; i < k0.length; i++) {
            Layer layer = ground.layer(i);
            k0[i] = layer.isSetK0() || !layer.isSetFrictionAngle() ? layer.getK0() : estimate(ground, i, run);
        }
        return k0;
    }

    private static double estimate(Ground ground, int index, Run run) throws Refusal {
        Layer layer = ground.layer(index);
        double angle = layer.getFrictionAngle();
        K0Law law = ground.isCohesive(index)
                ? K0Law.clay(angle)
                : K0Law.power(K0Law.jaky(angle).k0nc(), OCR_EXPONENT);
        Place where = Ground.cell(index, "frictionAngle");
        if (law.k0nc() <= 0) {
            throw Refusal.of("no-positive-k0", where, angle);
        }
        double k0 = law.at(layer.isSetOcr() ? layer.getOcr() : 1);
        run.warn("estimated-k0", where, k0, angle);
        return k0;
    }
}
