package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INPUT__READINGS;
import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_YEAR;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.Rings;
import org.soilbench.mechanics.numerics.Curves;

/** The rate of consolidation in each increment, by both time constructions and Terzaghi's theory. */
record Rates(Input input, double initialVoidRatio, Run run) {
    private static final int LEAST_READINGS = 8;
    private static final double LEAST_COMPRESSION = 0.02;
    private static final double TIME_FACTOR_50 = 0.197;
    private static final double TIME_FACTOR_90 = 0.848;
    private static final double GREATEST_CV_RATIO = 2;
    private static final double MINUTES_PER_YEAR = SECONDS_PER_YEAR / 60;
    private static final double SQUARE_MM_PER_SQUARE_M = 1e6;

    void find(List<Dial.Movement> movements, List<Reduced> rows) throws Refusal {
        List<String> unconstructed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            run.progress((double) i / rows.size());
            Increment increment = input.getIncrements().get(i);
            Dial.Movement movement = movements.get(i);
            Reduced row = rows.get(i);
            row.setT50(increment.getT50());
            row.setT90(increment.getT90());
            int count = movement.time().length;
            if (count >= LEAST_READINGS && Threshold.atLeast(Math.abs(movement.whole()), LEAST_COMPRESSION)) {
                construct(increment, movement, row);
            } else if (count > 1 && !increment.isSetT50() && !increment.isSetT90()) {
                unconstructed.add(increment.getIncrement());
            }
            coefficients(increment, row);
        }
        if (!unconstructed.isEmpty()) {
            Place readings = Place.of(input, INPUT__READINGS);
            run.inform("no-time-curve", readings, unconstructed, LEAST_READINGS, LEAST_COMPRESSION);
        }
    }

    private void construct(Increment increment, Dial.Movement movement, Reduced row) throws Refusal {
        double sign = Math.signum(movement.whole());
        double whole = Math.abs(movement.whole());
        var curve = new LogCurve(movement.time(), Curves.map(movement.compression(), each -> sign * each));
        var charts = new TimeCharts(increment, curve, sign < 0, run);
        if (increment.isSetT50()) {
            charts.givenT50();
        } else {
            var log = new LogTime(curve, increment);
            charts.logTime(log);
            if (holds(log.verdict(), "log", increment)) {
                row.setT50(log.t50());
                row.setT100(log.t100());
                row.setLogInitialRatio(log.d0() / whole);
                row.setLogPrimaryRatio((log.d100() - log.d0()) / whole);
                row.setLogSecondaryRatio(1 - log.d100() / whole);
                row.setSecondaryCompressionIndex(sign > 0 ? log.creep() / solidsHeight() : Double.NaN);
            }
        }
        if (increment.isSetT90()) {
            charts.givenT90();
        } else {
            var root = RootTime.of(curve, increment);
            charts.rootTime(root);
            if (holds(root.verdict(), "root", increment)) {
                row.setT90(root.t90());
                row.setRootInitialRatio(root.at(0) / whole);
                row.setRootPrimaryRatio((root.at(1) - root.at(0)) / whole);
                row.setRootSecondaryRatio(1 - root.at(1) / whole);
            }
        }
    }

    private boolean holds(Verdict verdict, String method, Increment increment) {
        if (verdict != Verdict.SOUND) {
            run.warn(verdict.code() + "." + method, Place.of(increment));
        }
        return verdict == Verdict.SOUND;
    }

    private void coefficients(Increment increment, Reduced row) throws Refusal {
        if (increment.isSetT50() || increment.isSetT90()) {
            Rings.requireHeight(input.getRing());
        }
        double meanHeight = solidsHeight() * (1 + (row.getStartVoidRatio() + row.getVoidRatio()) / 2);
        double path = input.getDrainage() == Drainage.DOUBLE ? meanHeight / 2 : meanHeight;
        double pathSquared = path * path / SQUARE_MM_PER_SQUARE_M;
        row.setLogCv(TIME_FACTOR_50 * pathSquared * MINUTES_PER_YEAR / row.getT50());
        row.setRootCv(TIME_FACTOR_90 * pathSquared * MINUTES_PER_YEAR / row.getT90());
        if (row.getMv() > 0) {
            double storage = row.getMv() / KPA_PER_MPA * input.getRing().getWaterUnitWeight();
            row.setLogK(row.getLogCv() * storage / SECONDS_PER_YEAR);
            row.setRootK(row.getRootCv() * storage / SECONDS_PER_YEAR);
        }
        if (Threshold.outside(row.getRootCv() / row.getLogCv(), 1 / GREATEST_CV_RATIO, GREATEST_CV_RATIO)) {
            run.warn("cv-methods-disagree", Place.of(increment), row.getRootCv(), row.getLogCv());
        }
    }

    private double solidsHeight() {
        return Increments.solidsHeight(input, initialVoidRatio);
    }
}
