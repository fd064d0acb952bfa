package org.soilbench.lab.crs;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;
import static org.soilbench.mechanics.units.Factors.MM_PER_M;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_HOUR;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_YEAR;

import java.util.List;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/**
 * The rates and coefficients of each reading at which the transient has died away, by the steady-state solutions of
 * Wissa et al. (1971) and Lee (1981). The calculation is in m, s and kPa.
 */
final class SteadyState {
    private static final double LEAST_FACTOR = 0.4;
    private static final int ROWS_A_PROGRESS_STEP = 50_000;

    private final Input input;
    private final Reduced readings;
    private final double initialHeight;

    SteadyState(Input input, Reduced readings) {
        this.input = input;
        this.readings = readings;
        this.initialHeight = initialHeight(input);
        int count = readings.getStrain().length;
        readings.setSteadyStateFactor(Curves.gaps(count));
        readings.setStrainRate(Curves.gaps(count));
        readings.setMv(Curves.gaps(count));
        readings.setK(Curves.gaps(count));
        readings.setCv(Curves.gaps(count));
        readings.setBeta(Curves.gaps(count));
        if (input.getTheory() == Theory.LARGE_STRAIN) {
            readings.setDrainedFaceVoidRatio(Curves.gaps(count));
            readings.setUndrainedFaceVoidRatio(Curves.gaps(count));
        }
    }

    static double initialHeight(Input input) {
        return input.getRing().getCylinder().getHeight() / MM_PER_M;
    }

    static boolean isSteady(Reduced readings, int row) {
        return Threshold.above(readings.getSteadyStateFactor()[row], LEAST_FACTOR);
    }

    static boolean isUsable(Reduced readings, int row) {
        return !Double.isNaN(readings.getEffectiveStress()[row]);
    }

    /** The mean strain rate between two readings, in %/h. */
    static double strainRate(Input input, Reduced readings, int from, int to) {
        double[] time = input.getReadings().getTime();
        return 60 * (readings.getStrain()[to] - readings.getStrain()[from]) / (time[to] - time[from]);
    }

    void reduce(List<Phase> phases, Run run) {
        for (Phase phase : phases) {
            if (!phase.holds()) {
                reduce(phase, run);
            }
        }
    }

    private void reduce(Phase phase, Run run) {
        double[] stress = readings.getAxialStress();
        double[] excess = readings.getExcessPorePressure();
        var window = new StrainWindow(readings.getStrain(), phase, input.getStrainWindow() / 2);
        for (int row = phase.first(); row <= phase.last(); row++) {
            if (row % ROWS_A_PROGRESS_STEP == 0) {
                run.progress((double) row / stress.length);
            }
            double added = stress[row] - stress[phase.datum()];
            if (isUsable(readings, row) && phase.direction() * added > 0) {
                readings.getSteadyStateFactor()[row] = 1 - (excess[row] - excess[phase.datum()]) / added;
            }
            if (isSteady(readings, row)) {
                rates(row, window.earlier(row), window.later(row), phase);
            }
        }
    }

    private void rates(int row, int from, int to, Phase phase) {
        double strain = (readings.getStrain()[to] - readings.getStrain()[from]) / 100;
        double stress = readings.getEffectiveStress()[to] - readings.getEffectiveStress()[from];
        boolean moves = phase.direction() * strain > 0 && phase.direction() * stress > 0;
        if (!moves) {
            return;
        }
        boolean largeStrain = input.getTheory() == Theory.LARGE_STRAIN;
        double heightRatio = 1 - readings.getStrain()[row] / 100;
        double mv = strain / stress / (largeStrain ? heightRatio : 1);
        readings.getStrainRate()[row] = strainRate(input, readings, from, to);
        readings.getMv()[row] = KPA_PER_MPA * mv;

        double driving = phase.direction() * readings.getExcessPorePressure()[row];
        if (driving > 0 && Threshold.atLeast(driving, input.getMinimumPorePressure())) {
            double rate = readings.getStrainRate()[row] / 100 / SECONDS_PER_HOUR;
            double waterUnitWeight = input.getRing().getWaterUnitWeight();
            double k = rate * initialHeight * initialHeight * heightRatio * waterUnitWeight / (2 * head(row));
            double cv = k / (mv * waterUnitWeight);
            readings.getK()[row] = k;
            readings.getCv()[row] = cv * SECONDS_PER_YEAR;
            readings.getBeta()[row] = Math.abs(rate) * initialHeight * initialHeight / cv;
            if (largeStrain && phase.loads()) {
                faces(row, readings.getBeta()[row] * heightRatio);
            }
        }
    }

    /** The base pressure, or what stands for it where Cc rather than mv is constant. */
    private double head(int row) {
        double excess = readings.getExcessPorePressure()[row];
        if (input.getTheory() != Theory.NONLINEAR) {
            return excess;
        }
        return -readings.getEffectiveStress()[row] * Math.log1p(-excess / readings.getAxialStress()[row]);
    }

    /** Lee's steady state is a parabola of void ratio over the height. */
    private void faces(int row, double currentBeta) {
        if (Threshold.below(currentBeta, 1)) {
            double drained = (1 + readings.getVoidRatio()[row]) * (1 - currentBeta / 3);
            readings.getDrainedFaceVoidRatio()[row] = drained - 1;
            readings.getUndrainedFaceVoidRatio()[row] = drained / (1 - currentBeta / 2) - 1;
        }
    }
}
