package org.soilbench.analysis.settlement;

import static org.soilbench.analysis.settlement.Sums.orZero;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.specimen.Phases;

/** Immediate, primary and secondary settlement of layered ground on one vertical, and its course in time. */
@Component(property = {"type=settlement", "kind=analysis"})
public final class Settlement implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return SettlementPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var loaded = new LoadedGround(input);
        TimeTables.check(input, loaded.ground());
        List<Slice> slices = loaded.slices(false, run);
        List<ClayBed> beds = ClayBed.all(loaded, slices, run);
        var creep = new Creep(input, loaded, beds);

        slices.forEach(slice -> results.getSublayers().add(sublayer(slice, loaded)));
        for (int i = 0; i < loaded.ground().size(); i++) {
            results.getLayers().add(layer(i, slices, creep, input.getDesignLife()));
        }
        results.setImmediateSettlement(Sums.of(slices, Slice::immediate));
        results.setPrimarySettlement(orZero(Sums.of(slices, Slice::primary)));
        results.setSecondarySettlement(creep.at(input.getDesignLife()));
        results.setTotalSettlement(orZero(results.getImmediateSettlement())
                + results.getPrimarySettlement()
                + orZero(results.getSecondarySettlement()));

        var review = new Review(loaded, results, run);
        review.amounts(slices);
        if (review.hasTimeRate(beds)) {
            var course = new Course(new Consolidation(beds), creep, results);
            new TimeTables(input, results, course).fill(loaded, run);
            TimeCharts.draw(input, results, course, run);
        }
        DepthCharts.draw(loaded, slices, run);
    }

    private static Sublayer sublayer(Slice slice, LoadedGround loaded) {
        Sublayer row = SettlementFactory.eINSTANCE.createSublayer();
        row.setDepth(slice.depth());
        row.setThickness(slice.thickness());
        row.setInitialEffectiveStress(slice.stresses().initial());
        row.setFinalEffectiveStress(slice.stresses().last());
        row.setPreconsolidationStress(slice.stresses().preconsolidation());
        row.setOcr(slice.stresses().ocr());
        row.setFinalVoidRatio(Phases.voidRatioAfter(
                loaded.ground().layer(slice.layer()).getInitialVoidRatio(), slice.primaryStrain()));
        row.setImmediateSettlement(slice.immediate());
        row.setPrimarySettlement(slice.primary());
        return row;
    }

    private static LayerSettlement layer(int index, List<Slice> slices, Creep creep, double designLife) {
        List<Slice> own =
                slices.stream().filter(slice -> slice.layer() == index).toList();
        LayerSettlement row = SettlementFactory.eINSTANCE.createLayerSettlement();
        row.setImmediateSettlement(Sums.of(own, Slice::immediate));
        row.setPrimarySettlement(Sums.of(own, Slice::primary));
        row.setSecondarySettlement(creep.at(index, designLife));
        row.setPrimaryEndTime(creep.primaryEnd(index));
        return row;
    }
}
