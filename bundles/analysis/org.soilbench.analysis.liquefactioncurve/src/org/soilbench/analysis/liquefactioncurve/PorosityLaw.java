package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__POROSITY;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__POROSITY_EXPONENT;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** The stand-in N / Nr = (n / nr)^(−k), with the porosity that the curve is wanted at. All is NaN where it is not used. */
record PorosityLaw(double exponent, double reference, double target) {
    private static final PorosityLaw UNUSED = new PorosityLaw(Double.NaN, Double.NaN, Double.NaN);
    private static final int LEAST_TESTS = 5;
    private static final double LEAST_SPAN = 1;

    /** The share of the variance of ln n that ln N must leave unexplained. */
    private static final double LEAST_INDEPENDENCE = 1e-10;

    static PorosityLaw of(Input input, List<Specimen> all, List<Specimen> liquefied, Run run) throws Refusal {
        double[] porosities = Curves.column(liquefied, Specimen::porosity);
        boolean known = all.stream().noneMatch(test -> Double.isNaN(test.porosity()));
        boolean varies = known && Threshold.atLeast(Curves.spread(porosities), LEAST_SPAN);

        boolean canFit = varies && liquefied.size() >= LEAST_TESTS;
        if (!known || !input.isSetPorosityExponent() && !canFit) {
            if (input.isSetPorosity() || input.isSetPorosityExponent() || varies) {
                run.warn(
                        known ? "porosity-ignored" : "porosity-ignored.missing",
                        Place.of(input, INPUT__POROSITY),
                        LEAST_TESTS,
                        LEAST_SPAN);
            }
            return UNUSED;
        }
        return used(input, liquefied, run);
    }

    private static PorosityLaw used(Input input, List<Specimen> liquefied, Run run) throws Refusal {
        double[] porosities = Curves.column(liquefied, Specimen::porosity);
        Place exponentField = Place.of(input, INPUT__POROSITY_EXPONENT);
        double exponent = input.isSetPorosityExponent() ? input.getPorosityExponent() : fit(liquefied, exponentField);
        double target = input.isSetPorosity() ? input.getPorosity() : StatUtils.mean(porosities);
        double least = StatUtils.min(porosities);
        double greatest = StatUtils.max(porosities);
        if (Threshold.outside(target, least, greatest)) {
            run.warn("porosity-extrapolated", Place.of(input, INPUT__POROSITY), target, least, greatest);
        }
        if (exponent < 0) {
            run.warn("porosity-trend-reversed", exponentField, exponent);
        }
        return new PorosityLaw(exponent, input.getReferencePorosity(), target);
    }

    boolean isUsed() {
        return !Double.isNaN(target);
    }

    double normalisedCycles(Specimen test) {
        return test.cycles() / cycleRatio(test.porosity());
    }

    double adjustedCycles(Specimen test) {
        return isUsed() ? test.cycles() * Math.pow(test.porosity() / target, exponent) : test.cycles();
    }

    /** The cycles at a porosity over those at the reference porosity. */
    double cycleRatio(double porosity) {
        return Math.pow(porosity / reference, -exponent);
    }

    /** The regression of ln CSR on ln N and ln n together, whose slopes are −b and −bk. */
    private static double fit(List<Specimen> tests, Place field) throws Refusal {
        double[] cycles = Curves.column(tests, test -> Math.log(test.cycles()));
        double[] porosity = Curves.column(tests, test -> Math.log(test.porosity()));
        double[] csr = Curves.column(tests, test -> Math.log(test.csr()));
        Line trend = Line.fit(cycles, porosity);
        double[] apart = Curves.tabulate(cycles.length, i -> porosity[i] - trend.at(cycles[i]));
        if (!(StatUtils.variance(apart) > LEAST_INDEPENDENCE * StatUtils.variance(porosity))) {
            throw Refusal.of("porosity-follows-cycles", field);
        }
        double byPorosity = Line.fit(apart, csr).slope();
        double byCycles = Line.fit(cycles, csr).slope() - byPorosity * trend.slope();
        if (!(byCycles < 0)) {
            throw PowerCurve.notFalling();
        }
        return byPorosity / byCycles;
    }
}
