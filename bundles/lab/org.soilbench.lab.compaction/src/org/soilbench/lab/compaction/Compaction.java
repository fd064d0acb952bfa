package org.soilbench.lab.compaction;

import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__OVERSIZE_FRACTION;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__SPECIFIC_GRAVITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__TRIALS;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.RESULTS__MAXIMUM_DRY_DENSITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.RESULTS__OPTIMUM_WATER_CONTENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Oversize;
import org.soilbench.mechanics.compaction.Oversizes;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;

/** The Proctor test: the peak of dry density against water content, and its correction for oversize. */
@Component(property = {"type=compaction", "kind=lab"})
public final class Compaction implements Calculation<Input, Results> {
    /** The oversize correction holds up to these percentages, on a sieve finer than 5 mm and on a coarser one. */
    private static final double FINE_SIEVE = 5;

    private static final double MOST_ON_FINE_SIEVE = 40;
    private static final double MOST_ON_COARSE_SIEVE = 30;

    @Override
    public EPackage model() {
        return CompactionPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Point> used = new ArrayList<>();
        List<Point> excluded = new ArrayList<>();
        for (Trial trial : input.getTrials()) {
            Reduced reduced = Trials.reduce(trial, input, run);
            results.getTrials().add(reduced);
            (trial.isExcluded() ? excluded : used).add(Point.of(reduced));
        }
        if (used.isEmpty()) {
            throw Refusal.of("all-excluded", Place.of(input, INPUT__TRIALS));
        }
        var curve = new CompactionCurve(used);
        Optional<Point> peak = Peak.of(curve, input, run);
        if (peak.isPresent()) {
            describe(peak.get(), input, results, run);
        }
        checkOversize(input, run);
        Ramming.state(input, results, run);
        results.setSpecificGravity(input.getSpecificGravity());
        Chart chart = CompactionChart.draw(used, excluded, results, run);
        CompactionChart.addHandle(chart, input, peak.orElseGet(curve::highest));
    }

    @Override
    public void present(Results reported, Run run) {
        List<Point> points = reported.getTrials().stream()
                .map(Point::of)
                .filter(Point::isFinite)
                .toList();
        if (!points.isEmpty()) {
            CompactionChart.draw(points, List.of(), reported, run);
        }
    }

    private static void describe(Point peak, Input input, Results results, Run run) throws Refusal {
        results.setMaximumDryDensity(peak.dryDensity());
        results.setOptimumWaterContent(peak.waterContent());
        results.setMaximumDryUnitWeight(Phases.GRAVITY * peak.dryDensity());
        if (input.isSetChosenMaximumDryDensity()) {
            run.note(Place.of(results, RESULTS__MAXIMUM_DRY_DENSITY), "by-hand");
            run.note(Place.of(results, RESULTS__OPTIMUM_WATER_CONTENT), "by-hand");
        }
        double gravity = input.getSpecificGravity();
        double voidRatio = Cylinders.voidRatio(gravity, peak.dryDensity(), Place.of(input, INPUT__SPECIFIC_GRAVITY));
        double saturation = Phases.saturation(peak.waterContent(), gravity, voidRatio);
        results.setSaturationAtOptimum(saturation);
        results.setAirVoidsAtOptimum(Phases.porosity(voidRatio) * (1 - saturation / 100));

        Oversize oversize = input.getOversize();
        double fraction = input.getOversizeFraction();
        if (Oversizes.corrects(oversize, fraction)) {
            results.setCorrectedMaximumDryDensity(Oversizes.dryDensity(peak.dryDensity(), oversize, fraction));
            results.setCorrectedOptimumWaterContent(Oversizes.waterContent(peak.waterContent(), oversize, fraction));
        }
    }

    private static void checkOversize(Input input, Run run) {
        Place where = Place.of(input, INPUT__OVERSIZE_FRACTION);
        double fraction = input.getOversizeFraction();
        Oversizes.checkCorrected(input.getOversize(), fraction, where, run);
        double most = Threshold.below(input.getOversizeSieve(), FINE_SIEVE) ? MOST_ON_FINE_SIEVE : MOST_ON_COARSE_SIEVE;
        if (Threshold.above(fraction, most)) {
            run.warn("oversize-too-high", where, fraction, input.getOversizeSieve(), most);
        }
    }
}
