package org.soilbench.analysis.layeredflow;

import static org.soilbench.analysis.layeredflow.LayeredFlowPackage.Literals.BED__POROSITY;
import static org.soilbench.analysis.layeredflow.LayeredFlowPackage.Literals.BED__VOID_RATIO;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_DAY;

import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Phases;

/** What holds for a layer whichever way the water flows. */
final class Beds {
    private Beds() {}

    static void check(Input input) throws Refusal {
        for (int row = 0; row < input.getLayers().size(); row++) {
            Bed bed = input.getLayers().get(row);
            Inputs.refuseBoth(bed, BED__POROSITY, BED__VOID_RATIO);
            if (input.getFlow() == Flow.PARALLEL) {
                Refusal.require(bed.getK(), Place.cell("layers", row, "k"));
            }
            if (bed.isSetK() && bed.isSetHead()) {
                throw Refusal.of("held-with-k", Place.cell("layers", row, "head"));
            }
        }
        if (input.getLayers().stream().noneMatch(Bed::isSetK)) {
            throw Refusal.of("no-resistance", Place.cell("layers", Place.NO_ROW, "k"));
        }
    }

    /** As a fraction; NaN where it is not known. */
    private static double porosity(Bed bed) {
        return (bed.isSetPorosity() ? bed.getPorosity() : Phases.porosity(bed.getVoidRatio())) / 100;
    }

    /** As given, or else saturated; NaN where it is not known. */
    static double unitWeight(Bed bed, double waterUnitWeight) {
        double porosity = porosity(bed);
        return bed.isSetUnitWeight()
                ? bed.getUnitWeight()
                : waterUnitWeight * Phases.saturatedDensity(bed.getSpecificGravity(), porosity / (1 - porosity));
    }

    static Phrase name(Bed bed, int row) {
        return bed.isSetName() ? Phrase.literal(bed.getName()) : Phrase.of("numberedLayer", row + 1);
    }

    /** Darcy's law, for a layer that loses a head along a path through an area. */
    static BedFlow flow(Bed bed, double headLoss, double path, double area, double waterUnitWeight) {
        BedFlow row = LayeredFlowFactory.eINSTANCE.createBedFlow();
        row.setHeadLoss(headLoss);
        row.setGradient(headLoss / path);
        row.setVelocity(bed.getK() * row.getGradient());
        row.setDischarge(row.getVelocity() * area);
        row.setSeepageForce(row.getGradient() * waterUnitWeight);
        if (headLoss > 0) {
            row.setSeepageVelocity(row.getVelocity() / porosity(bed));
            row.setTravelTime(path / row.getSeepageVelocity() / SECONDS_PER_DAY);
        }
        return row;
    }
}
