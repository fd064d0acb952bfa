package org.soilbench.lab.fallinghead;

import static org.soilbench.mechanics.units.Factors.M_PER_S_IN_MM_PER_MIN;

import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.permeability.Permeameter;
import org.soilbench.mechanics.permeability.Trials.Trial;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinders;

/** One fall of the water in the standpipe: a run. */
final class Fall {
    private final Input input;
    private final String name;
    private final int[] rows;
    private final List<Reading> readings;

    /** Since the first reading in use, in min. */
    private final double[] times;

    /** ln(first head / head). */
    private final double[] decays;

    /** The time against the decay, as the time is what is measured at fixed marks. */
    private final Line line;

    /** The run that these rows in use make up, of which there is at least one. */
    Fall(Input input, String name, int[] rows) throws Refusal {
        this.input = input;
        this.name = name;
        this.rows = rows.clone();
        readings = Arrays.stream(rows).mapToObj(input.getReadings()::get).toList();
        check();
        times = Curves.column(readings, this::elapsed);
        decays = Curves.column(readings, reading -> -Math.log(remaining(reading)));
        line = Line.fit(decays, times);
    }

    private void check() throws Refusal {
        if (rows.length == 1) {
            throw Refusal.of("single-reading", cell(0, "run"));
        }
        for (int i = 0; i < rows.length; i++) {
            Reading reading = readings.get(i);
            if (Threshold.atMost(reading.getHead(), input.getOutletLevel())) {
                throw Refusal.of("head-below-outlet", cell(i, "head"), reading.getHead(), input.getOutletLevel());
            }
            if (i > 0 && reading.getTime() <= readings.get(i - 1).getTime()) {
                throw Refusal.of(
                        "not-rising",
                        cell(i, "time"),
                        reading.getTime(),
                        readings.get(i - 1).getTime());
            }
            if (i > 0 && reading.getHead() > readings.get(i - 1).getHead()) {
                throw Refusal.of(
                        "head-rises",
                        cell(i, "head"),
                        reading.getHead(),
                        readings.get(i - 1).getHead());
            }
        }
        if (Threshold.on(remaining(readings.getLast()), 1)) {
            throw Refusal.of("head-never-falls", cell(rows.length - 1, "head"));
        }
    }

    private Place cell(int index, String column) {
        return Place.cell("readings", rows[index], column);
    }

    /** The run's first row in use. */
    Place place() {
        return Place.table("readings").inRow(rows[0]);
    }

    private double elapsed(Reading reading) {
        return reading.getTime() - readings.getFirst().getTime();
    }

    private double firstHead() {
        return readings.getFirst().getHead() - input.getOutletLevel();
    }

    /** The share of the first head that is left. */
    private double remaining(Reading reading) {
        return (reading.getHead() - input.getOutletLevel()) / firstHead();
    }

    /** The permeability, with the initial gradient. */
    Trial trial() {
        Permeameter specimen = input.getPermeameter();
        double standpipe =
                input.isSetStandpipeArea() ? input.getStandpipeArea() : Cylinders.area(input.getStandpipeDiameter());
        double k = standpipe * specimen.getHeight() / (Cylinders.area(specimen.getDiameter()) * line.slope());
        double temperature = readings.stream()
                .filter(Reading::isSetTemperature)
                .mapToDouble(Reading::getTemperature)
                .average()
                .orElse(specimen.getTemperature());
        return new Trial(M_PER_S_IN_MM_PER_MIN * k, firstHead() / specimen.getHeight(), temperature);
    }

    Reduced reduced() {
        Trial trial = trial();
        Reduced row = FallingHeadFactory.eINSTANCE.createReduced();
        if (!name.isEmpty()) {
            row.setRun(name);
        }
        row.setInitialGradient(trial.gradient());
        row.setHeadDrop(100 * (1 - remaining(readings.getLast())));
        row.setHalfTimeDifference(halfTimeDifference());
        row.setK(trial.k());
        row.setTemperature(trial.temperature());
        row.setViscosityRatio(trial.viscosityRatio());
        row.setK20(trial.k20());
        return row;
    }

    /** By how many % the second half of the decay takes longer than the first. */
    private double halfTimeDifference() {
        int last = rows.length - 1;
        if (last == 1) {
            return Double.NaN;
        }
        double first = Station.reaching(decays, decays[last] / 2)
                .map(middle -> middle.of(times))
                .orElse(Double.NaN);
        return 200 * (times[last] - 2 * first) / times[last];
    }

    /** Draws the readings, those of the run that are excluded, and the fitted line. */
    void draw(Chart chart, int set, List<Reading> excluded) {
        Phrase legend = name.isEmpty() ? Phrase.of("readings") : Phrase.of("namedRun", name);
        chart.points(times, Curves.column(readings, this::remaining)).set(set).named(legend);
        if (!excluded.isEmpty()) {
            chart.points(Curves.column(excluded, this::elapsed), Curves.column(excluded, this::remaining))
                    .set(set)
                    .secondary();
        }
        double last = decays[decays.length - 1];
        double first = Math.max(0, line.reaching(0));
        chart.segment(Math.max(0, line.at(0)), Math.exp(-first), line.at(last), Math.exp(-last))
                .set(set)
                .fitted();
    }
}
