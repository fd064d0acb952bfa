package org.soilbench.mechanics.triaxial;

import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__BVALUE;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__CELL_INCREMENT;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__CONSOLIDATION_VOLUME_CHANGE;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__PORE_PRESSURE_INCREMENT;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.strength.Skempton;

/** Reduces the saturation and consolidation of a triaxial specimen. */
public final class Preparations {
    /** B cannot exceed 1; two transducers may disagree a little, but not by this much. */
    private static final double GREATEST_B = 1.2;

    private Preparations() {}

    /** The state at the start of shear. Raises {@code low-b-value}. */
    public static ConsolidatedState state(Preparation preparation, InitialState initial, ShearSize size, Run run)
            throws Refusal {
        double voidRatio = Phases.voidRatioAfter(initial.getVoidRatio(), size.consolidationStrain());
        if (voidRatio <= 0) {
            throw Refusal.of("no-voids-left", Place.of(preparation, PREPARATION__CONSOLIDATION_VOLUME_CHANGE));
        }
        double b = bValue(preparation);
        Place where = Place.of(preparation, PREPARATION__BVALUE);
        if (Threshold.above(b, GREATEST_B)) {
            throw Refusal.of("impossible-b", where, b);
        }
        Skempton.checkB(b, where, run);

        ConsolidatedState state = TriaxialFactory.eINSTANCE.createConsolidatedState();
        state.setBValue(b);
        state.setConsolidatedHeight(size.height());
        state.setConsolidatedArea(size.area());
        state.setConsolidatedVoidRatio(voidRatio);
        return state;
    }

    private static double bValue(Preparation preparation) throws Refusal {
        if (!preparation.isSetCellIncrement() && !preparation.isSetPorePressureIncrement()) {
            return preparation.getBValue();
        }
        Place cell = Place.of(preparation, PREPARATION__CELL_INCREMENT);
        Place pore = Place.of(preparation, PREPARATION__PORE_PRESSURE_INCREMENT);
        if (preparation.isSetBValue()) {
            throw Refusal.of("b-and-increments", List.of(Place.of(preparation, PREPARATION__BVALUE), cell, pore));
        }
        return Refusal.require(preparation.getPorePressureIncrement(), pore)
                / Refusal.require(preparation.getCellIncrement(), cell);
    }

    /** Refuses a pore or back pressure that leaves no effective stress in the cell. */
    public static void requireBelowCell(double pressure, double cellPressure, Place where) throws Refusal {
        if (Threshold.atLeast(pressure, cellPressure)) {
            throw Refusal.of("not-below-cell", where, pressure, cellPressure);
        }
    }
}
