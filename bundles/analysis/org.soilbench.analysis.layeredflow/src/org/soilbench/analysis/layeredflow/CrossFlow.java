package org.soilbench.analysis.layeredflow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Soil;
import org.soilbench.mechanics.permeability.Seepage;

/** The results of flow across the layers. */
record CrossFlow(Column column, Results results) {
    /** A pore pressure below this, in kPa, is a suction and not rounding. */
    private static final double SUCTION = -0.01;

    void report(Run run) throws Refusal {
        Input input = column.input;
        for (int row = 0; row < input.getPoints().size(); row++) {
            double distance = input.getPoints().get(row).getDistance();
            if (distance < -Column.ON_FACE || distance > column.length() + Column.ON_FACE) {
                throw Refusal.of("outside-layers", Place.cell("points", row, "distance"), distance, column.length());
            }
            results.getPoints().add(column.at(distance));
        }
        IntStream.rangeClosed(0, column.beds.size())
                .forEach(face -> results.getFaces().add(column.atFace(face)));
        IntStream.range(0, column.beds.size()).forEach(i -> results.getLayers().add(layer(i)));
        if (!column.hasHeldLayer()) {
            results.setDischarge(Math.abs(column.flow(0)));
            results.setCriticalHeadDifference(column.criticalHeadDifference());
        }
        results.setBoilingFactor(least(Soil.GRANULAR, BedFlow::getBoilingFactor));
        results.setUpliftFactor(least(Soil.COHESIVE, BedFlow::getUpliftFactor));
        Seepage.checkFactor(
                "low-boiling-factor.required", results.getBoilingFactor(), input.getRequiredBoilingFactor(), run);
        Seepage.checkFactor(
                "low-uplift-factor.required", results.getUpliftFactor(), input.getRequiredUpliftFactor(), run);
        reviewFaces(run);
        reviewUnchecked(run);
    }

    private BedFlow layer(int index) {
        Bed bed = column.beds.get(index);
        if (!bed.isSetK()) {
            BedFlow row = LayeredFlowFactory.eINSTANCE.createBedFlow();
            if (bed.isSetHead()) {
                row.setAbstraction(column.flow(index - 1) - column.flow(index + 1));
            }
            return row;
        }
        double water = column.input.getWaterUnitWeight();
        double flow = column.flow(index);
        BedFlow row =
                Beds.flow(bed, Math.abs(flow) * column.resistance(bed), bed.getThickness(), column.area(bed), water);
        if (column.vertical) {
            row.setDirection(flow < 0 ? Direction.UP : flow > 0 ? Direction.DOWN : Direction.NONE);
            row.setCriticalGradient(Seepage.criticalGradient(Beds.unitWeight(bed, water), water));
        }
        if (column.vertical && flow < 0) {
            State base = results.getFaces().get(index + 1);
            row.setBoilingFactor(row.getCriticalGradient() / row.getGradient());
            row.setUpliftFactor(
                    base.getPorePressure() > 0 ? base.getTotalStress() / base.getPorePressure() : Double.NaN);
        }
        return row;
    }

    private double least(Soil soil, ToDoubleFunction<BedFlow> factor) {
        return IntStream.range(0, column.beds.size())
                .filter(i -> column.beds.get(i).getSoil() == soil)
                .mapToDouble(i -> factor.applyAsDouble(results.getLayers().get(i)))
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(Double.NaN);
    }

    private void reviewFaces(Run run) {
        List<Double> quick = new ArrayList<>();
        List<Double> suction = new ArrayList<>();
        for (int face = 0; face < column.distances.length; face++) {
            State state = results.getFaces().get(face);
            if (face > 0 && Threshold.atLeast(state.getPorePressure(), state.getTotalStress())) {
                quick.add(column.distances[face]);
            }
            if (Threshold.below(state.getPorePressure(), SUCTION)) {
                suction.add(column.distances[face]);
            }
        }
        if (!quick.isEmpty()) {
            run.warn("quick-condition", List.of(), quick);
        }
        if (!suction.isEmpty()) {
            run.warn("negative-pore-pressure", List.of(), suction);
        }
    }

    /** A missing factor must not pass for a safe one. */
    private void reviewUnchecked(Run run) {
        boolean rises = results.getLayers().stream().anyMatch(row -> row.getDirection() == Direction.UP);
        if (rises && !column.hasStresses()) {
            run.inform("no-unit-weight", Place.cell("layers", Place.NO_ROW, "unitWeight"));
        }
    }
}
