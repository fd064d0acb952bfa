package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.CONE_TRIAL__PENETRATION;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.CUP_TRIAL__BLOWS;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__CONE_ANGLE;

import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** An apparatus for the liquid limit, and how its readings (blows, or a penetration in mm) are read. */
enum Device {
    CUP(CUP_TRIAL__BLOWS, 25, 15, 40),
    CONE_30(CONE_TRIAL__PENETRATION, 20, 15, 25),
    CONE_60(CONE_TRIAL__PENETRATION, 10, 7, 15);

    private final EAttribute reading;
    private final double atLimit;
    private final double least;
    private final double greatest;

    Device(EAttribute reading, double atLimit, double least, double greatest) {
        this.reading = reading;
        this.atLimit = atLimit;
        this.least = least;
        this.greatest = greatest;
    }

    static Device cone(Input input) throws Refusal {
        if (Threshold.on(input.getConeAngle(), 30)) {
            return CONE_30;
        }
        if (Threshold.on(input.getConeAngle(), 60)) {
            return CONE_60;
        }
        throw Refusal.of("cone-angle", Place.of(input, INPUT__CONE_ANGLE), input.getConeAngle());
    }

    /** The column that holds the readings. */
    EAttribute reading() {
        return reading;
    }

    /** The reading that soil at its liquid limit gives. */
    double atLimit() {
        return atLimit;
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    boolean isLogarithmic() {
        return this != CONE_30;
    }

    /** A reading on the scale on which the flow curve is straight. */
    double scaled(double value) {
        return isLogarithmic() ? Math.log10(value) : value;
    }

    /** Warns of each trial whose reading is outside a range. */
    void checkRange(Trials<?> trials, double from, double to, Run run) {
        for (Trial<?> trial : trials.used()) {
            if (Threshold.outside(trial.reading(), from, to)) {
                String code = this == CUP ? "blows-out-of-range" : "penetration-out-of-range";
                run.warn(code, Place.of(trial.row(), reading), trial.reading(), from, to);
            }
        }
    }
}
