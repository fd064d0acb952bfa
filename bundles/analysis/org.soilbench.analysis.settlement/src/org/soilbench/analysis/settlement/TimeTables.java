package org.soilbench.analysis.settlement;

import static org.soilbench.analysis.settlement.SettlementPackage.Literals.TARGET__DEGREE_OF_CONSOLIDATION;
import static org.soilbench.analysis.settlement.SettlementPackage.Literals.TARGET__PRIMARY_SETTLEMENT;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPoint;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** Answers the sheet's questions about time: its times, targets and piezometers. */
record TimeTables(Input input, Results results, Course course) {
    static void check(Input input, Ground ground) throws Refusal {
        for (Target target : input.getTargets()) {
            Inputs.requireOne(target, TARGET__DEGREE_OF_CONSOLIDATION, TARGET__PRIMARY_SETTLEMENT);
        }
        for (int i = 0; i < input.getPiezometers().size(); i++) {
            ground.requireWithin(input.getPiezometers().get(i).getDepth(), Place.cell("piezometers", i, "depth"));
        }
    }

    void fill(LoadedGround loaded, Run run) throws Refusal {
        results.setT50(course.consolidation().timeTo(0.5));
        results.setT90(course.consolidation().timeTo(0.9));
        input.getTimes().forEach(moment -> results.getTimes().add(progress(moment.getTime())));
        for (int i = 0; i < input.getTargets().size(); i++) {
            results.getTargets().add(target(i, run));
        }
        piezometers(loaded);
    }

    private Progress progress(double time) {
        Progress row = SettlementFactory.eINSTANCE.createProgress();
        row.setDegreeOfConsolidation(100 * course.consolidation().degree(time));
        row.setPrimarySettlement(course.primary(time));
        row.setSecondarySettlement(course.creep().at(time));
        row.setTotalSettlement(course.total(time));
        return row;
    }

    private TargetTime target(int index, Run run) {
        Target target = input.getTargets().get(index);
        double whole = results.getPrimarySettlement();
        double degree = target.isSetPrimarySettlement()
                ? target.getPrimarySettlement() / whole
                : target.getDegreeOfConsolidation() / 100;
        TargetTime row = SettlementFactory.eINSTANCE.createTargetTime();
        row.setDegreeOfConsolidation(100 * degree);
        row.setPrimarySettlement(degree * whole);
        if (degree > 0 && Threshold.below(degree, 1)) {
            row.setTime(course.consolidation().timeTo(degree));
        } else {
            run.warn("target-not-reached", Place.table("targets").inRow(index), whole);
        }
        return row;
    }

    private void piezometers(LoadedGround loaded) throws Refusal {
        double[] depths = Curves.column(input.getPiezometers(), Piezometer::getDepth);
        double[] excess =
                course.consolidation().excess(Curves.column(input.getPiezometers(), Piezometer::getTime), depths);
        for (int i = 0; i < depths.length; i++) {
            GroundPoint point = loaded.ground().point(depths[i]);
            PiezometerReading row = SettlementFactory.eINSTANCE.createPiezometerReading();
            row.setExcessPorePressure(excess[i]);
            row.setPorePressure(loaded.longTerm().at(point).porePressure() + excess[i]);
            row.setEffectiveStress(loaded.finalStress(point, Place.cell("piezometers", i, "depth")) - excess[i]);
            results.getPiezometers().add(row);
        }
    }
}
