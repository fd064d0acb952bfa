package org.soilbench.mechanics.k0;

import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;

/** The chart of K0 against OCR, the same in the test and in the model. */
public final class K0Charts {
    /** Both quantities span less than a decade or two, so the log axes end this factor beyond the values. */
    private static final double MARGIN = 1.2;

    private K0Charts() {}

    /** Log axes that show OCR from 1 to the greatest given, and all these values of K0. */
    public static Chart againstOcr(double greatestOcr, double[] k0, Run run) {
        Chart chart = run.chart("k0-ocr");
        chart.x("ocr", "").log().range(1 / MARGIN, greatestOcr * MARGIN);
        chart.y("k0", "").log().range(StatUtils.min(k0) / MARGIN, StatUtils.max(k0) * MARGIN);
        return chart;
    }
}
