package org.soilbench.analysis.layeredflow;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Inputs;

/** Steady flow in one dimension, across or along layers, and the safety against boiling and uplift. */
@Component(property = {"type=layered-flow", "kind=analysis"})
public final class LayeredFlow implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return LayeredFlowPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Beds.check(input);
        List<Bed> resisting = input.getLayers().stream().filter(Bed::isSetK).toList();
        double thickness = resisting.stream().mapToDouble(Bed::getThickness).sum();
        results.setKAlong(resisting.stream()
                        .mapToDouble(bed -> bed.getThickness() * bed.getK())
                        .sum()
                / thickness);
        results.setKAcross(thickness
                / resisting.stream()
                        .mapToDouble(bed -> bed.getThickness() / bed.getK())
                        .sum());
        if (input.getFlow() == Flow.PARALLEL) {
            along(input, results);
            FlowCharts.discharges(input.getLayers(), results.getLayers(), run);
        } else {
            var column = new Column(input);
            new CrossFlow(column, results).report(run);
            FlowCharts.profiles(column, run);
        }
        reviewUnused(input, run);
    }

    private static void along(Input input, Results results) throws Refusal {
        double length = Refusal.require(input.getLength(), Place.field("length"));
        double headLoss = Math.abs(input.getStartHead() - input.getEndHead());
        for (Bed bed : input.getLayers()) {
            results.getLayers()
                    .add(Beds.flow(
                            bed, headLoss, length, bed.getThickness() * input.getWidth(), input.getWaterUnitWeight()));
        }
        results.setDischarge(
                results.getLayers().stream().mapToDouble(BedFlow::getDischarge).sum());
    }

    private static void reviewUnused(Input input, Run run) {
        boolean parallel = input.getFlow() == Flow.PARALLEL;
        unused(input.isSetEndElevation() && input.getFlow() != Flow.SERIES, Place.field("endElevation"), run);
        unused(input.getSurcharge() > 0 && input.getFlow() != Flow.VERTICAL, Place.field("surcharge"), run);
        unused(input.isSetLength() && !parallel, Place.field("length"), run);
        unused(input.isSetWidth() && !parallel, Place.field("width"), run);
        unused(input.isSetArea() && parallel, Place.field("area"), run);
        unused(
                input.getLayers().stream().anyMatch(Bed::isSetArea) && parallel,
                Place.cell("layers", Place.NO_ROW, "area"),
                run);
        unused(!input.getPoints().isEmpty() && parallel, Place.table("points"), run);
    }

    private static void unused(boolean given, Place place, Run run) {
        if (given) {
            Inputs.informUnused(place, run);
        }
    }
}
