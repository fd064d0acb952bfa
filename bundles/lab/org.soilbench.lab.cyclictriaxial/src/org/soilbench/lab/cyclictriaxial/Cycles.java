package org.soilbench.lab.cyclictriaxial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.TurningPoints;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;

/** Where the loading starts and each complete cycle ends. Cycles count from 1, and the end of cycle 0 is the start. */
final class Cycles {
    /** How far, as a share of its range, the control signal may have moved at the start. */
    private static final double AT_REST = 0.02;

    final TurningPoints turns;
    final int start;
    private final double[] time;
    private final List<Station> ends = new ArrayList<>();

    Cycles(double[] time, double[] control, double gatePercent) {
        this.time = time;
        turns = TurningPoints.of(control, gatePercent);
        start = turns.count() == 0 ? 0 : start(control);
        ends.add(Station.at(start));
        for (int second = 1; second < turns.count(); second += 2) {
            endAfter(second, control).ifPresent(ends::add);
        }
    }

    int count() {
        return ends.size() - 1;
    }

    Station end(int cycle) {
        return ends.get(cycle);
    }

    double duration(int cycle) {
        return end(cycle).of(time) - end(cycle - 1).of(time);
    }

    double frequency() {
        return count() / (end(count()).of(time) - time[start]);
    }

    /** The cycle number at each reading. It runs on for at most one cycle after the last complete one. */
    double[] numbers() {
        double[] numbers = new double[time.length];
        int cycle = 1;
        for (int row = start + 1; row < time.length; row++) {
            while (cycle < count() && row > end(cycle).row()) {
                cycle++;
            }
            double share = (time[row] - end(cycle - 1).of(time)) / duration(cycle);
            numbers[row] = Math.min(cycle - 1 + share, count() + 1.0);
        }
        return numbers;
    }

    /** A column over one cycle: its two ends and the readings between. */
    double[] loop(int cycle, double[] column) {
        Station from = end(cycle - 1);
        Station to = end(cycle);
        double[] values = Arrays.copyOfRange(column, from.row(), to.row() + 2);
        values[0] = from.of(column);
        values[values.length - 1] = to.of(column);
        return values;
    }

    private int start(double[] control) {
        double reach = AT_REST * Curves.spread(control);
        int row = turns.row(0) - 1;
        while (row > 0 && Threshold.above(turns.direction() * (control[row] - control[0]), reach)) {
            row--;
        }
        return row;
    }

    private Optional<Station> endAfter(int turn, double[] control) {
        double middle = (control[turns.row(turn - 1)] + control[turns.row(turn)]) / 2;
        boolean turnsAgain = turn + 1 < turns.count();
        int last = turnsAgain ? turns.row(turn + 1) : control.length - 1;
        for (int row = turns.row(turn) + 1; row <= last; row++) {
            if (turns.direction() * (control[row] - middle) >= 0) {
                double fraction = (middle - control[row - 1]) / (control[row] - control[row - 1]);
                return Optional.of(Station.after(row - 1, fraction));
            }
        }
        if (turnsAgain) {
            return Optional.of(Station.at(last));
        }
        boolean closes = Threshold.atMost(Math.abs(control[last] - middle), turns.gate());
        return closes ? Optional.of(Station.at(endOfLoading(turn, control))) : Optional.empty();
    }

    /** The last reading, unless the signal came to rest there long before: idle readings must not stretch a cycle. */
    private int endOfLoading(int turn, double[] control) {
        int last = control.length - 1;
        int rest = turns.row(turn) + 1;
        while (turns.direction() * (control[rest] - control[last]) < 0) {
            rest++;
        }
        double quarterCycle = (time[turns.row(turn)] - time[turns.row(turn - 1)]) / 2;
        return time[last] - time[rest] > quarterCycle ? rest : last;
    }
}
