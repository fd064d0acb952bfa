package org.soilbench.lab.fallinghead;

import static org.soilbench.lab.fallinghead.FallingHeadPackage.Literals.INPUT__STANDPIPE_AREA;
import static org.soilbench.lab.fallinghead.FallingHeadPackage.Literals.INPUT__STANDPIPE_DIAMETER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.permeability.Trials;
import org.soilbench.mechanics.series.RowGroups;

/** The permeability of a fine soil from the fall of water in a standpipe. */
@Component(property = {"type=falling-head", "kind=lab"})
public final class FallingHead implements Calculation<Input, Results> {
    private static final int LEAST_RUNS = 3;
    private static final double HALF_TIME_TOLERANCE = 3;
    private static final double REPEAT_TOLERANCE = 25;
    private static final double LEAST_HEAD_DROP = 10;
    private static final double UNSUITABLE_K = 1e-4;

    @Override
    public EPackage model() {
        return FallingHeadPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Inputs.requireOne(input, INPUT__STANDPIPE_DIAMETER, INPUT__STANDPIPE_AREA);
        List<Reading> readings = input.getReadings();
        var groups = RowGroups.by(readings.stream()
                .map(reading -> reading.isSetRun() ? reading.getRun() : "")
                .toArray(String[]::new));
        Chart chart = run.chart("fall");
        List<Fall> falls = new ArrayList<>();
        for (String name : groups.keys()) {
            int[] used = Arrays.stream(groups.of(name))
                    .filter(row -> !readings.get(row).isExcluded())
                    .toArray();
            if (used.length > 0) {
                var fall = new Fall(input, name, used);
                fall.draw(
                        chart,
                        falls.size(),
                        Arrays.stream(groups.of(name))
                                .mapToObj(readings::get)
                                .filter(Reading::isExcluded)
                                .toList());
                falls.add(fall);
                results.getRuns().add(fall.reduced());
            }
        }
        if (falls.isEmpty()) {
            throw Refusal.of("none-in-use", Place.table("readings"));
        }
        chart.x("elapsedTime", "min").including(0);
        chart.y("headRatio", "").log();
        var trials = new Trials(falls.stream().map(Fall::trial).toList());
        trials.report(input.getPermeameter(), results.getPermeability(), run);
        review(falls, trials, run);
        for (int i = 0; i < falls.size(); i++) {
            review(results.getRuns().get(i), falls.get(i).place(), run);
        }
    }

    private static void review(List<Fall> falls, Trials trials, Run run) {
        if (falls.size() < LEAST_RUNS) {
            run.warn("too-few-runs", Place.table("readings"), falls.size(), LEAST_RUNS);
        }
        List<Place> outliers = Arrays.stream(trials.beyond(REPEAT_TOLERANCE))
                .mapToObj(i -> falls.get(i).place())
                .toList();
        if (!outliers.isEmpty()) {
            run.warn("repeats-disagree", outliers, REPEAT_TOLERANCE);
        }
        if (Threshold.atLeast(trials.mean(), UNSUITABLE_K)) {
            run.warn("method-unsuitable", List.of(), trials.mean(), UNSUITABLE_K);
        }
    }

    private static void review(Reduced fall, Place start, Run run) {
        if (Threshold.above(Math.abs(fall.getHalfTimeDifference()), HALF_TIME_TOLERANCE)) {
            run.warn("unsteady-run", start, fall.getHalfTimeDifference(), HALF_TIME_TOLERANCE);
        }
        if (Threshold.below(fall.getHeadDrop(), LEAST_HEAD_DROP)) {
            run.warn("small-head-drop", start, fall.getHeadDrop(), LEAST_HEAD_DROP);
        }
    }
}
