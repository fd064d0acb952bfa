package org.soilbench.analysis.seismicprofile;

import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.ACCELEROGRAM__ACCELERATION;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__EQUIVALENT_CYCLES;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__MAGNITUDE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__PGA;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__RD;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.RESPONSE__RD;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.EquivalentCycles;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Phases;

/** The design earthquake as uniform cycles, and the shear stress that it brings to a layer. */
record Earthquake(double pga, double cycles) {
    /** The uniform stress as a share of the peak. */
    private static final double UNIFORM_SHARE = 0.65;

    private static final double GREATEST_PGA = 2;
    private static final double SHALLOW = 9.15;
    private static final double DEEP = 23;
    private static final double VERY_DEEP = 30;

    static Earthquake of(Input input, Run run) throws Refusal {
        Place field = Place.of(input, INPUT__PGA);
        double recorded = StatUtils.max(Curves.map(input.getRecord().getAcceleration(), Math::abs)) / Phases.GRAVITY;
        if (Threshold.above(recorded, GREATEST_PGA)) {
            Place column = Place.of(input.getRecord(), ACCELEROGRAM__ACCELERATION);
            throw Refusal.of("record-too-strong", List.of(field, column), recorded);
        }
        double pga = Refusal.require(input.isSetPga() ? input.getPga() : recorded, field);
        if (pga <= 0) {
            throw Refusal.of("not-above", field, pga, 0);
        }
        if (Threshold.above(pga, GREATEST_PGA)) {
            throw Refusal.of("pga-in-gal", field, pga, GREATEST_PGA);
        }
        Inputs.requireEither(input, INPUT__MAGNITUDE, INPUT__EQUIVALENT_CYCLES);
        if (input.isSetEquivalentCycles()) {
            return new Earthquake(pga, input.getEquivalentCycles());
        }
        Place magnitude = Place.of(input, INPUT__MAGNITUDE);

        return new Earthquake(pga, EquivalentCycles.of(input.getMagnitude(), magnitude, run));
    }

    void load(Stratum stratum, Response response, Run run) {
        Layer row = stratum.row();
        response.setRd(row.isSetRd() ? row.getRd() : stressReduction(stratum.depth()));
        response.setCyclicShearStress(UNIFORM_SHARE * pga * stratum.totalStress() * response.getRd());
        response.setCsr(response.getCyclicShearStress() / stratum.effectiveStress());
        run.note(Place.of(response, RESPONSE__RD), row.isSetRd() ? "by-hand" : "stand-in-rd");
        if (!row.isSetRd() && Threshold.above(stratum.depth(), DEEP)) {
            run.inform("deep-layer", Place.of(row, LAYER__RD), stratum.depth(), DEEP);
        }
    }

    /** Liao and Whitman (1986), with its customary extension below 23 m. */
    private static double stressReduction(double depth) {
        if (Threshold.atMost(depth, SHALLOW)) {
            return 1 - 0.00765 * depth;
        }
        if (Threshold.atMost(depth, DEEP)) {
            return 1.174 - 0.0267 * depth;
        }
        return Threshold.atMost(depth, VERY_DEEP) ? 0.744 - 0.008 * depth : 0.5;
    }
}
