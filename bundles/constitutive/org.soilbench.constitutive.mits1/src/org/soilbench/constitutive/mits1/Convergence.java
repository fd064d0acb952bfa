package org.soilbench.constitutive.mits1;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.MeasuredCompression;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.Station;

/**
 * Whether curves from different densities merge, by the measure of Ponzoni, Nocilla, Coop and Colleselli (2014).
 *
 * @param m 0 where they have merged, 1 where they are parallel, and NaN where the tests cannot tell
 * @param transitional whether the soil has yielded, yet has no single limiting curve
 */
record Convergence(double m, boolean transitional) {
    private static final Convergence UNKNOWN = new Convergence(Double.NaN, false);
    private static final double LEAST_STRESS_RATIO = 10;
    private static final double LEAST_VOID_RATIO_SPAN = 0.1;
    private static final double MERGED = 0.25;
    private static final double LEAST_YIELDED_SLOPE = 0.1;
    private static final double PARALLEL_SLOPE_RATIO = 1.1;

    private record Envelope(double[] stress, double[] voidRatio) {
        static Envelope of(MeasuredCompression curve) {
            IntStream.Builder rows = IntStream.builder();
            double greatest = 0;
            for (int i = 0; i < curve.stress().length; i++) {
                if (Threshold.above(curve.stress()[i], greatest)) {
                    greatest = curve.stress()[i];
                    rows.add(i);
                }
            }
            int[] loading = rows.build().toArray();
            return new Envelope(Curves.pick(curve.stress(), loading), Curves.pick(curve.voidRatio(), loading));
        }

        double at(double wanted) {
            return Curves.interpolate(Curves.map(stress, Math::log), voidRatio, Math.log(wanted));
        }
    }

    static Convergence of(List<MeasuredCompression> curves) {
        List<Envelope> envelopes = curves.stream().map(Envelope::of).toList();
        double low = StatUtils.max(Curves.column(envelopes, curve -> curve.stress()[0]));
        double high = StatUtils.min(Curves.column(envelopes, curve -> StatUtils.max(curve.stress())));
        if (!Threshold.atLeast(high, LEAST_STRESS_RATIO * low)) {
            return UNKNOWN;
        }
        double[] starts = Curves.column(envelopes, curve -> curve.at(low));
        if (Threshold.below(Curves.spread(starts), LEAST_VOID_RATIO_SPAN)) {
            return UNKNOWN;
        }
        double m = Line.fit(starts, Curves.column(envelopes, curve -> curve.at(high)))
                .slope();
        double[] endSlopes =
                Curves.column(envelopes, curve -> Math.log(curve.at(high / 2) / curve.at(high)) / Math.log(2));
        double loosest = Station.greatest(starts).of(endSlopes);
        double densest = Station.greatest(Curves.map(starts, each -> -each)).of(endSlopes);
        boolean parallel = Threshold.above(m, MERGED)
                && Threshold.atLeast(StatUtils.min(endSlopes), LEAST_YIELDED_SLOPE)
                && Threshold.atMost(loosest, PARALLEL_SLOPE_RATIO * densest);
        return new Convergence(m, parallel || Threshold.below(m, -MERGED));
    }
}
