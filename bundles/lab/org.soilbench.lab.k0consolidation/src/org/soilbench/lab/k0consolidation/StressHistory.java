package org.soilbench.lab.k0consolidation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.series.RowGroups;

/** Gives each reading its overconsolidation ratio and its branch. */
final class StressHistory {
    static final String LOADING = "loading";
    static final String UNLOADING = "unloading";
    static final String RELOADING = "reloading";

    /** The stress may wander by this factor without leaving its branch. */
    private static final double WANDER = 1.02;

    private static final int GREATEST_OFFERED = 300;

    private final Reduced readings;
    private final RowGroups branches;

    /** The greatest OCR since the soil was last normally consolidated; NaN before it has been. */
    private final double[] maximumOcr;

    StressHistory(Reduced readings, double preconsolidationStress) {
        double[] stress = readings.getVerticalEffectiveStress();
        double[] ocr = new double[stress.length];
        String[] branch = new String[stress.length];
        maximumOcr = new double[stress.length];
        double greatest = preconsolidationStress;
        double low = Double.NaN;
        for (int row = 0; row < stress.length; row++) {
            greatest = Math.max(greatest, stress[row]);
            ocr[row] = greatest / stress[row];
            if (Threshold.atMost(ocr[row], WANDER)) {
                branch[row] = LOADING;
                low = stress[row];
            } else if (Threshold.atMost(stress[row], WANDER * low)) {
                branch[row] = UNLOADING;
                low = Math.min(low, stress[row]);
            } else {
                branch[row] = RELOADING;
            }
            maximumOcr[row] = greatest / low;
        }
        readings.setOcr(ocr);
        readings.setBranch(branch);
        this.readings = readings;
        this.branches = RowGroups.by(branch);
    }

    int[] rows(String branch) {
        return branches.of(branch);
    }

    /** The readings from the first virgin one on, thinned: earlier ones still show how the specimen was set up. */
    List<History> offered(double virginFrom) {
        double[] stress = readings.getVerticalEffectiveStress();
        int first = IntStream.of(rows(LOADING))
                .filter(row -> Threshold.atLeast(stress[row], virginFrom))
                .findFirst()
                .orElse(stress.length);
        int stride = Math.max(1, Math.ceilDiv(stress.length - first, GREATEST_OFFERED));
        List<History> offered = new ArrayList<>();
        for (int row = first; row < stress.length; row += stride) {
            History history = K0ConsolidationFactory.eINSTANCE.createHistory();
            history.setOcr(readings.getOcr()[row]);
            history.setMaximumOcr(maximumOcr[row]);
            history.setK0(readings.getK0()[row]);
            offered.add(history);
        }
        return offered;
    }
}
