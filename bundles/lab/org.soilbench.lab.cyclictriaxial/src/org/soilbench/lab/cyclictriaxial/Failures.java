package org.soilbench.lab.cyclictriaxial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The first reading that meets each criterion of failure, and the criterion that governs. */
final class Failures {
    private static final double ROUNDING = 1e-9;

    final boolean stressReverses;
    private final Map<Criterion, Integer> rows = new LinkedHashMap<>();
    private final double[] numbers;
    private final boolean strainAccumulates;

    Failures(Input input, Signals signals, Cycles cycles, double[] numbers) {
        this.numbers = numbers;
        double[] first = cycles.loop(1, signals.stress);
        stressReverses = StatUtils.min(first) < 0 && StatUtils.max(first) > 0;
        strainAccumulates = !stressReverses || signals.isAnisotropic();
        double limit = input.getStrainLimit();
        double[] ranges = rangesOverLastCycle(signals.strain, numbers);
        find(Criterion.PORE_PRESSURE, row -> Threshold.atLeast(signals.ru[row], input.getRuLimit()));
        find(Criterion.DOUBLE_AMPLITUDE, row -> Threshold.atLeast(ranges[row], limit));
        find(Criterion.PEAK_STRAIN, row -> Threshold.atLeast(Math.abs(signals.strain[row]), limit));
    }

    /** The reading at which each criterion is first met, whether it applies or not. */
    Map<Criterion, Integer> rows() {
        return rows;
    }

    double cyclesTo(Criterion criterion) {
        Integer row = rows.get(criterion);
        return row == null ? Double.NaN : numbers[row];
    }

    Optional<Criterion> governing() {
        return rows.keySet().stream()
                .filter(this::applies)
                .min(Comparator.comparingDouble(this::cyclesTo).thenComparing(Comparator.naturalOrder()));
    }

    /** How many cycles give the load level: those before liquefaction, and at least one. */
    int earlyCycles(int count) {
        return governing()
                .map(criterion -> Math.clamp((long) (cyclesTo(criterion) + ROUNDING), 1, count))
                .orElse(count);
    }

    private boolean applies(Criterion criterion) {
        return switch (criterion) {
            case PORE_PRESSURE -> true;
            case DOUBLE_AMPLITUDE -> stressReverses;
            case PEAK_STRAIN -> strainAccumulates;
        };
    }

    private void find(Criterion criterion, IntPredicate met) {
        IntStream.range(0, numbers.length).filter(met).findFirst().ifPresent(row -> rows.put(criterion, row));
    }

    static double[] rangesOverLastCycle(double[] values, double[] numbers) {
        double[] highest = runningMaximum(values, numbers);
        double[] lowest = runningMaximum(Curves.map(values, value -> -value), numbers);
        return Curves.tabulate(values.length, row -> highest[row] + lowest[row]);
    }

    /** Each reading enters and leaves the queue of candidates once, however many readings a cycle has. */
    private static double[] runningMaximum(double[] values, double[] numbers) {
        double[] maximum = new double[values.length];
        int[] queue = new int[values.length];
        int head = 0;
        int tail = 0;
        for (int row = 0; row < values.length; row++) {
            while (tail > head && values[queue[tail - 1]] <= values[row]) {
                tail--;
            }
            queue[tail++] = row;
            while (numbers[queue[head]] < numbers[row] - 1 - ROUNDING) {
                head++;
            }
            maximum[row] = values[queue[head]];
        }
        return maximum;
    }
}
