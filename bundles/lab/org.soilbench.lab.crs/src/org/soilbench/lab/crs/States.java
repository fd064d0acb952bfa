package org.soilbench.lab.crs;

import static org.soilbench.lab.crs.CrsPackage.Literals.DEFLECTION__LOAD;
import static org.soilbench.lab.crs.CrsPackage.Literals.INPUT__COMPLIANCE;
import static org.soilbench.lab.crs.CrsPackage.Literals.INPUT__READINGS;
import static org.soilbench.lab.crs.CrsPackage.Literals.INPUT__RING_CONSTANT;
import static org.soilbench.lab.crs.CrsPackage.Literals.READINGS__AXIAL_DISPLACEMENT;
import static org.soilbench.lab.crs.CrsPackage.Literals.READINGS__RING_READING;
import static org.soilbench.lab.crs.CrsPackage.Literals.READINGS__TIME;
import static org.soilbench.mechanics.units.Factors.KPA_PER_NEWTON_PER_SQUARE_MM;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.Rings;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Phases;

/** The strain and the stresses at every reading. A reading that is not usable has no effective stress. */
final class States {
    private static final int LEAST_READINGS = 10;

    private States() {}

    static void reduce(Input input, double initialVoidRatio, Reduced reduced) throws Refusal {
        double[] time = input.getReadings().getTime();
        Inputs.requireRows(time.length, LEAST_READINGS, Place.of(input, INPUT__READINGS));
        Inputs.requireRising(time, Place.of(input.getReadings(), READINGS__TIME));
        double[] load = loads(input);
        double[] strain = strains(input, load);
        double[] voidRatio = Curves.map(strain, each -> Phases.voidRatioAfter(initialVoidRatio, each / 100));
        for (int row = 0; row < voidRatio.length; row++) {
            if (voidRatio[row] <= 0 || !Double.isFinite(voidRatio[row])) {
                Place cell = Place.of(input.getReadings(), READINGS__AXIAL_DISPLACEMENT, row);
                throw Refusal.of("compressed-beyond-voids", cell, voidRatio[row]);
            }
        }
        reduced.setStrain(strain);
        reduced.setVoidRatio(voidRatio);

        double area = Rings.requireArea(input.getRing());
        double uplift = input.getBackPressure() * input.getPistonArea();
        double[] stress = Curves.map(load, each -> (KPA_PER_NEWTON_PER_SQUARE_MM * each - uplift) / area);
        double[] excess = Curves.map(input.getReadings().getBasePressure(), each -> each - input.getBackPressure());
        double[] effective = Curves.gaps(load.length);
        double[] ratio = Curves.gaps(load.length);
        for (int row = 0; row < load.length; row++) {
            if (stress[row] > 0 && Threshold.above(stress[row], excess[row])) {
                effective[row] = effectiveStress(input.getTheory(), stress[row], excess[row]);
                ratio[row] = 100 * excess[row] / stress[row];
            }
        }
        reduced.setAxialStress(stress);
        reduced.setExcessPorePressure(excess);
        reduced.setEffectiveStress(effective);
        reduced.setPorePressureRatio(ratio);
    }

    /** The mean over the height (Wissa et al. 1971); NaN where it overflows or underflows. */
    private static double effectiveStress(Theory theory, double stress, double excess) {
        double mean = theory == Theory.NONLINEAR
                ? Math.cbrt(stress * (stress - excess) * (stress - excess))
                : stress - 2 * excess / 3;
        return mean > 0 && Double.isFinite(mean) ? mean : Double.NaN;
    }

    private static double[] loads(Input input) throws Refusal {
        double[] load = input.getReadings().getLoad();
        double[] ring = input.getReadings().getRingReading();
        Alternatives.in("readings").or("load", load).or("ringReading", ring).requireOne();
        if (!Curves.hasValues(ring)) {
            return load;
        }
        Inputs.requireWith(input, INPUT__RING_CONSTANT, Place.of(input.getReadings(), READINGS__RING_READING));
        return Curves.tabulate(
                load.length, row -> Double.isNaN(load[row]) ? ring[row] * input.getRingConstant() : load[row]);
    }

    /** In %, from the first reading. */
    private static double[] strains(Input input, double[] load) throws Refusal {
        DoubleUnaryOperator machine = compliance(input);
        double[] displacement = input.getReadings().getAxialDisplacement();
        double zero = displacement[0] - machine.applyAsDouble(load[0]);
        double height = Rings.requireHeight(input.getRing());
        return Curves.tabulate(
                load.length, row -> 100 * (displacement[row] - machine.applyAsDouble(load[row]) - zero) / height);
    }

    private static DoubleUnaryOperator compliance(Input input) throws Refusal {
        List<Deflection> rows = input.getCompliance();
        if (rows.isEmpty()) {
            return load -> 0;
        }
        Inputs.requireRows(rows.size(), 2, Place.of(input, INPUT__COMPLIANCE));
        double[] loads = Curves.column(rows, Deflection::getLoad);
        double[] deflections = Curves.column(rows, Deflection::getDeflection);
        for (int i = 1; i < loads.length; i++) {
            if (loads[i] <= loads[i - 1]) {
                Place cell = Place.of(rows.get(i), DEFLECTION__LOAD);
                throw Refusal.of("compliance-not-rising", cell, loads[i], loads[i - 1]);
            }
        }
        return load -> Curves.interpolate(loads, deflections, load);
    }
}
