package org.soilbench.constitutive.hyperbolic;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** The model beside its measurements: as curves, and on the two plots in which it is a straight line. */
record HyperbolicCharts(DuncanChang model, List<DrainedCurve> curves, Run run) {
    /** How far the law of stiffness runs beyond the measured stresses, as a factor. */
    private static final double OVERRUN = 1.5;

    void stressStrain(List<Point> points) {
        Chart chart = TriaxialCharts.stressStrain(run);
        int set = 0;
        for (DrainedCurve curve : curves) {
            double[] strain = TriaxialCharts.strainsTo(StatUtils.max(curve.strain()));
            double[] stress = Curves.map(strain, model.under(curve.confiningStress())::deviatorStress);
            curve.source().overlay(chart, set++, curve.strain(), curve.stress(), strain, stress);
        }
        double[] asked = Curves.column(points, Point::getAxialStrain);
        double[] strain = TriaxialCharts.strainsTo(StatUtils.max(asked));
        double[] confining = points.stream()
                .mapToDouble(Point::getEffectiveConfiningStress)
                .distinct()
                .limit(TriaxialCharts.MOST_PREDICTIONS)
                .toArray();
        for (double each : confining) {
            chart.line(strain, Curves.map(strain, model.under(each)::deviatorStress))
                    .set(set++)
                    .fitted()
                    .secondary()
                    .named("legend.predicted", each);
        }
        if (!points.isEmpty()) {
            double[] stress = Curves.column(
                    points,
                    point -> model.under(point.getEffectiveConfiningStress()).deviatorStress(point.getAxialStrain()));
            chart.points(asked, stress).construction().named("points");
        }
    }

    void transformed() {
        Chart chart = TriaxialCharts.againstStrain(run, "transformed").detail();
        chart.y("strainOverStress", "1/MPa").including(0);
        for (int set = 0; set < curves.size(); set++) {
            DrainedCurve curve = curves.get(set);
            double[] strain = Curves.pick(curve.strain(), curve.rising());
            double[] measured = Arrays.stream(curve.rising())
                    .mapToDouble(i -> curve.stress()[i] > 0 ? curve.strain()[i] / 100 / curve.stress()[i] : Double.NaN)
                    .toArray();
            double[] ends = {0, StatUtils.max(strain)};
            double[] fitted = Curves.map(ends, model.under(curve.confiningStress())::compliance);
            curve.source().overlay(chart, set, strain, perMegapascal(measured), ends, perMegapascal(fitted));
        }
    }

    private static double[] perMegapascal(double[] perKilopascal) {
        return Curves.map(perKilopascal, value -> value * KPA_PER_MPA);
    }

    void stiffness(List<TwoPointFit> fits) {
        if (fits.isEmpty()) {
            return;
        }
        Chart chart = run.chart("stiffness");
        chart.x("relativeConfiningStress", "").log();
        chart.y("relativeModulus", "").log();
        double[] stress = Curves.column(fits, fit -> fit.getEffectiveConfiningStress() / DuncanChang.ATMOSPHERE);
        double[] modulus = Curves.column(fits, fit -> KPA_PER_MPA * fit.getInitialModulus() / DuncanChang.ATMOSPHERE);
        chart.points(stress, modulus).named("twoPointValues");
        double[] ends = {StatUtils.min(stress) / OVERRUN, StatUtils.max(stress) * OVERRUN};
        double[] law = Curves.map(
                ends, ratio -> model.under(ratio * DuncanChang.ATMOSPHERE).initialModulus() / DuncanChang.ATMOSPHERE);
        chart.line(ends, law).fitted().named("stiffnessLaw", model.modulusNumber(), model.modulusExponent());
    }
}
