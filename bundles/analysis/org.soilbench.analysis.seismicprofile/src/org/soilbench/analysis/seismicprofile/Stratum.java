package org.soilbench.analysis.seismicprofile;

import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__INITIAL_SHEAR_STRESS;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__RELATIVE_DENSITY;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__SHEAR_WAVE_VELOCITY;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__UNIT_WEIGHT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__VOID_RATIO;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.stiffness.Hardin;
import org.soilbench.mechanics.stiffness.ShearWaves;

/** A layer's state at its mid-depth before the earthquake. Its horizontal plane is a specimen's 45° plane. */
record Stratum(Layer row, double top, double totalStress, double effectiveStress, boolean canLiquefy) {
    private static final double DEPTH_TOLERANCE = 1e-6;

    static List<Stratum> of(Input input, Run run) throws Refusal {
        List<Stratum> strata = new ArrayList<>();
        double water = input.getWaterTableDepth();
        double top = 0;
        double above = 0;
        for (Layer row : input.getLayers()) {
            double depth = top + row.getThickness() / 2;
            double bottom = top + row.getThickness();
            double weight = row.getUnitWeight() * row.getThickness();
            double total = above + weight / 2;
            double hydrostatic = input.getWaterUnitWeight() * Math.max(0, depth - water);
            if (Threshold.atMost(total + row.getStressIncrement(), hydrostatic)) {
                throw Refusal.of("no-effective-stress", Place.of(row, LAYER__UNIT_WEIGHT), depth);
            }
            double effective = total - hydrostatic + row.getStressIncrement();
            var stratum = new Stratum(row, top, total, effective, row.isLiquefiable() && Threshold.above(depth, water));
            stratum.check(input.getFrictionAngle());
            strata.add(stratum);
            if (water > top + DEPTH_TOLERANCE && water < bottom - DEPTH_TOLERANCE) {
                run.inform("water-table-in-layer", Place.of(row), water);
            }
            top = bottom;
            above += weight;
        }
        return strata;
    }

    double depth() {
        return top + row.getThickness() / 2;
    }

    double bottom() {
        return top + row.getThickness();
    }

    double kc() {
        return (effectiveStress + shearStress()) / confiningStress();
    }

    double meanStress() {
        return effectiveStress - shearStress() / 3;
    }

    double limitingPressure(double frictionAngle) {
        return BuildUp.limitingPressure(confiningStress(), kc(), frictionAngle);
    }

    double gmax() {
        return row.isSetShearWaveVelocity()
                ? ShearWaves.modulus(row.getShearWaveVelocity(), row.getUnitWeight() / Phases.GRAVITY)
                : Hardin.angularSand(row.getVoidRatio(), meanStress());
    }

    private double shearStress() {
        return Math.abs(row.getInitialShearStress());
    }

    private double confiningStress() {
        return effectiveStress - shearStress();
    }

    private void check(double frictionAngle) throws Refusal {
        double strength = effectiveStress * Math.sin(Math.toRadians(frictionAngle));
        if (Threshold.atLeast(shearStress(), strength)) {
            throw Refusal.of("static-failure", Place.of(row, LAYER__INITIAL_SHEAR_STRESS), shearStress(), strength);
        }
        if (canLiquefy && !row.isSetRelativeDensity()) {
            throw Refusal.of("density-needed", Place.of(row, LAYER__RELATIVE_DENSITY));
        }
        Inputs.requireEither(row, LAYER__SHEAR_WAVE_VELOCITY, LAYER__VOID_RATIO);
        if (!row.isSetShearWaveVelocity() && Threshold.atLeast(row.getVoidRatio(), Hardin.ANGULAR_CONSTANT)) {
            throw Refusal.of("too-loose-for-hardin", Place.of(row, LAYER__VOID_RATIO), Hardin.ANGULAR_CONSTANT);
        }
    }
}
