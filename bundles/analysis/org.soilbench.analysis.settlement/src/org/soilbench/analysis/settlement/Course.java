package org.soilbench.analysis.settlement;

/** The parts of the settlement, in mm, at a time in years after everything was applied. */
record Course(Consolidation consolidation, Creep creep, Results amounts) {
    double primary(double time) {
        return consolidation.degree(time) * amounts.getPrimarySettlement();
    }

    double total(double time) {
        return Sums.orZero(amounts.getImmediateSettlement()) + primary(time) + Sums.orZero(creep.at(time));
    }
}
