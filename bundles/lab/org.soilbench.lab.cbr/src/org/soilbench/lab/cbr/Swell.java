package org.soilbench.lab.cbr;

import static org.soilbench.lab.cbr.CbrPackage.Literals.INPUT__SOAKING;
import static org.soilbench.lab.cbr.CbrPackage.Literals.SWELL_READING__TIME;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** The rise of the specimen's top while it soaks. */
final class Swell {
    private Swell() {}

    static void reduce(Input input, Results results, Run run) throws Refusal {
        List<SwellReading> rows = input.getSoaking();
        if (rows.isEmpty()) {
            return;
        }
        if (rows.size() == 1) {
            throw Refusal.of("too-few-rows", Place.of(input, INPUT__SOAKING), 2, 1);
        }
        double[] times = Curves.column(rows, SwellReading::getTime);
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw Refusal.of(
                        "not-rising", Place.of(rows.get(row), SWELL_READING__TIME), times[row], times[row - 1]);
            }
        }
        double[] swell = Curves.column(
                rows, row -> row.getGaugeReading() - rows.getFirst().getGaugeReading());
        results.setSwell(swell[swell.length - 1]);
        results.setSwellStrain(100 * results.getSwell() / input.getCylinder().getHeight());

        Chart chart = run.chart("swell");
        chart.x("time", "h").squareRoot();
        chart.y("swell", "mm");
        chart.line(times, swell);
        chart.points(times, swell);
    }
}
