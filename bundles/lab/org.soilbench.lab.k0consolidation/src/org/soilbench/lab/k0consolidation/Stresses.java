package org.soilbench.lab.k0consolidation;

import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.INPUT__RING_CONSTANT;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__CELL_PRESSURE;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__HORIZONTAL_EFFECTIVE_STRESS;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__LOAD;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__PORE_PRESSURE;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__RING_READING;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__VERTICAL_EFFECTIVE_STRESS;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;
import static org.soilbench.mechanics.units.Factors.KPA_PER_NEWTON_PER_SQUARE_MM;

import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Cylinders;

/** The effective stresses of each reading: as given, or from the pressures and the load on an unchanging area. */
record Stresses(Input input) {
    void reduce(Reduced reduced) throws Refusal {
        Readings readings = input.getReadings();
        Alternatives.in("readings")
                .or("verticalEffectiveStress", readings.getVerticalEffectiveStress())
                .or("load", readings.getLoad())
                .or("ringReading", readings.getRingReading())
                .requireOne();
        Alternatives.in("readings")
                .or("horizontalEffectiveStress", readings.getHorizontalEffectiveStress())
                .or("cellPressure", readings.getCellPressure())
                .requireOne();
        double[] vertical = readings.getVerticalEffectiveStress().clone();
        double[] horizontal = readings.getHorizontalEffectiveStress().clone();
        for (int row = 0; row < vertical.length; row++) {
            if (Double.isNaN(horizontal[row])) {
                horizontal[row] = positive(confining(row), READINGS__HORIZONTAL_EFFECTIVE_STRESS, row);
            }
            if (Double.isNaN(vertical[row])) {
                vertical[row] = positive(horizontal[row] + deviator(row), READINGS__VERTICAL_EFFECTIVE_STRESS, row);
            }
        }
        reduced.setVerticalEffectiveStress(vertical);
        reduced.setHorizontalEffectiveStress(horizontal);
        reduced.setK0(Curves.tabulate(vertical.length, row -> horizontal[row] / vertical[row]));
    }

    private double confining(int row) throws Refusal {
        Readings readings = input.getReadings();
        if (Double.isNaN(readings.getPorePressure()[row])) {
            Place cell = Place.of(readings, READINGS__PORE_PRESSURE, row);
            throw Refusal.of("required-with", cell, column(READINGS__CELL_PRESSURE));
        }
        return readings.getCellPressure()[row] - readings.getPorePressure()[row];
    }

    private double deviator(int row) throws Refusal {
        double load = input.getReadings().getLoad()[row];
        if (Double.isNaN(load)) {
            Inputs.requireWith(input, INPUT__RING_CONSTANT, column(READINGS__RING_READING));
            load = input.getReadings().getRingReading()[row] * input.getRingConstant();
        }
        Inputs.requireWith(input.getCylinder(), CYLINDER__DIAMETER, column(READINGS__LOAD));
        return KPA_PER_NEWTON_PER_SQUARE_MM
                * load
                / Cylinders.area(input.getCylinder().getDiameter());
    }

    private double positive(double stress, EAttribute column, int row) throws Refusal {
        if (stress <= 0 || !Double.isFinite(stress)) {
            throw Refusal.of("stress-not-positive", Place.of(input.getReadings(), column, row), stress);
        }
        return stress;
    }

    private Place column(EAttribute column) {
        return Place.of(input.getReadings(), column);
    }
}
