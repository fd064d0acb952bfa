package org.soilbench.analysis.settlement;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.soilbench.mechanics.numerics.Curves;

/** The primary settlement in time of beds that all have a rate. Times are in years, settlements in mm. */
final class Consolidation {
    /** Samples a tenfold time, among which the first passage of a degree is sought: it need not rise steadily. */
    private static final int SAMPLES_PER_DECADE = 20;

    private static final int MOST_EVALUATIONS = 500;
    private static final double TIME_ACCURACY = 1e-10;

    private final List<ClayBed> beds;
    private final double[] weights;
    private final double[] times;
    private final double[] degrees;

    Consolidation(List<ClayBed> beds) {
        this.beds = beds;
        double whole = Sums.of(beds, ClayBed::primary);
        weights = Curves.column(beds, bed -> beds.size() == 1 ? 1 : bed.primary() / whole);
        double first =
                beds.stream().mapToDouble(bed -> rate(bed).beginning()).min().orElseThrow();
        double last = beds.stream().mapToDouble(bed -> rate(bed).end()).max().orElseThrow();
        times = Curves.logarithmic(
                first, last, 2 + (int) (SAMPLES_PER_DECADE * (Math.log10(last) - Math.log10(first))));
        degrees = Curves.map(times, this::degree);
    }

    private static Dissipation rate(ClayBed bed) {
        return bed.dissipation().orElseThrow();
    }

    /** The share of the primary settlement that has taken place. */
    double degree(double time) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * rate(beds.get(i)).degree(time))
                .sum();
    }

    /** When a degree between 0 and 1 is first reached; NaN where it never is. */
    double timeTo(double degree) {
        int after = IntStream.range(0, times.length)
                .filter(i -> degrees[i] >= degree)
                .findFirst()
                .orElse(-1);
        if (after < 0 || !Double.isFinite(degrees[after])) {
            return Double.NaN;
        }
        if (after == 0) {
            // Consolidation starts in proportion to the root of time.
            return times[0] * Math.pow(degree / degrees[0], 2);
        }
        return new BrentSolver(TIME_ACCURACY, 0)
                .solve(MOST_EVALUATIONS, time -> degree(time) - degree, times[after - 1], times[after]);
    }

    /** The excess pore pressure at each pair of a time and a depth; 0 outside the beds. */
    double[] excess(double[] at, double[] depths) {
        double[] excess = new double[at.length];
        for (ClayBed bed : beds) {
            int[] within = IntStream.range(0, at.length)
                    .filter(i -> bed.contains(depths[i]))
                    .toArray();
            double[] values = rate(bed).excess(Curves.pick(at, within), Curves.pick(depths, within));
            for (int i = 0; i < within.length; i++) {
                excess[within[i]] = values[i];
            }
        }
        return excess;
    }

    List<ClayBed> beds() {
        return beds;
    }
}
