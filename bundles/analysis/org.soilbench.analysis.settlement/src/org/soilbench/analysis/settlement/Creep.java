package org.soilbench.analysis.settlement;

import static org.soilbench.mechanics.units.Factors.MM_PER_M;

import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.mechanics.ground.Layer;
import org.soilbench.mechanics.numerics.Curves;

/** Secondary compression: Cα H / (1 + e0) for each tenfold time after the end of primary. NaN where it is not known. */
final class Creep {
    private final double[] primaryEnds;
    private final double[] perCycle;

    Creep(Input input, LoadedGround loaded, List<ClayBed> beds) {
        primaryEnds = Curves.gaps(loaded.ground().size());
        perCycle = Curves.gaps(loaded.ground().size());
        for (ClayBed bed : beds) {
            double end = input.isSetPrimaryEndTime() || bed.dissipation().isEmpty()
                    ? input.getPrimaryEndTime()
                    : new Consolidation(List.of(bed)).timeTo(input.getPrimaryEndDegree() / 100);
            for (int i = bed.slices().getFirst().layer();
                    i <= bed.slices().getLast().layer();
                    i++) {
                Layer layer = loaded.ground().layer(i);
                primaryEnds[i] = end;
                perCycle[i] = MM_PER_M
                        * layer.getSecondaryCompressionIndex()
                        * loaded.countedThickness(i)
                        / (1 + layer.getInitialVoidRatio());
            }
        }
    }

    /** In years. */
    double primaryEnd(int layer) {
        return primaryEnds[layer];
    }

    /** One layer's, in mm. */
    double at(int layer, double time) {
        return perCycle[layer] * Math.max(0, Math.log10(time / primaryEnds[layer]));
    }

    /** That of all layers, in mm. */
    double at(double time) {
        return Sums.of(IntStream.range(0, perCycle.length).boxed().toList(), layer -> at(layer, time));
    }
}
