package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CSR;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.CYCLIC_TEST__CYCLES;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__TESTS;

import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** CSR = a N^(−b), fitted in ln CSR. */
record PowerCurve(double coefficient, double exponent, double determination) {
    static PowerCurve fit(double[] cycles, double[] ratios) throws Refusal {
        requireDifferent(cycles);
        double[] x = Curves.map(cycles, Math::log);
        double[] y = Curves.map(ratios, Math::log);
        Line line = Line.fit(x, y);
        if (!(line.slope() < 0) || Threshold.on(StatUtils.min(ratios), StatUtils.max(ratios))) {
            throw notFalling();
        }
        double unexplained = StatUtils.sumSq(Curves.tabulate(x.length, i -> y[i] - line.at(x[i])));
        double total = StatUtils.populationVariance(y) * y.length;
        return new PowerCurve(Math.exp(line.intercept()), -line.slope(), 1 - unexplained / total);
    }

    static void requireDifferent(double[] cycles) throws Refusal {
        if (!Threshold.above(StatUtils.max(cycles), StatUtils.min(cycles))) {
            throw Refusal.of("two-tests-needed", column(CYCLIC_TEST__CYCLES));
        }
    }

    static Refusal notFalling() {
        return Refusal.of("curve-not-falling", column(CYCLIC_TEST__CSR));
    }

    double csrAt(double cycles) {
        return coefficient * Math.pow(cycles, -exponent);
    }

    double cyclesAt(double csr) {
        return Math.pow(csr / coefficient, -1 / exponent);
    }

    private static Place column(EAttribute column) {
        return Place.cell(INPUT__TESTS.getName(), Place.NO_ROW, column.getName());
    }
}
