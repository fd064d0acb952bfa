package org.soilbench.lab.cbr;

import static org.soilbench.lab.cbr.CbrPackage.Literals.SWELL_READING__TIME;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** The rise of the specimen's top while it soaks. */
final class Swell {
    private Swell() {}

    static void reduce(Input input, Results results, Run run) throws Refusal {
        List<SwellReading> rows = input.getSoaking();
        if (rows.isEmpty()) {
            return;
        }

        double[] times = Curves.column(rows, SwellReading::getTime);
        Inputs.requireCurve(times, Place.of(rows.getFirst(), SWELL_READING__TIME));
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
