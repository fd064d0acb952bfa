import java.io.IOException;
import java.util.Arrays;

/** Times commands in turn, round after round, so that a change in the machine's load falls on them all alike. */
record Stopwatch(int rounds) {
    /** For work that takes so long that a start's jitter does not show. */
    Stopwatch atMost(int most) {
        return new Stopwatch(Math.min(rounds, most));
    }

    /** The median seconds of each. */
    double[] medians(Command... commands) throws IOException, InterruptedException {
        var seconds = new double[commands.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.length; i++) {
                seconds[i][round] = commands[i].time();
            }
        }
        return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
