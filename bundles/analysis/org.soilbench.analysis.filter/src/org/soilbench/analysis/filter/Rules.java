package org.soilbench.analysis.filter;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The greatest ratios of a filter's sizes, D, to those of its soil, d. A ratio that is not checked is NaN.
 *
 * @param retention D15 / d85
 * @param d15 D15 / d15
 * @param d50 D50 / d50
 */
record Rules(double retention, double d15, double d50) {
    /** The least D15 / d15 at which a filter drains its soil. */
    static final double DRAINAGE = 4;
    /** In mm; a filter with coarser particles segregates as it is placed. */
    static final double GREATEST_SIZE = 76;
    /** In %. */
    static final double MOST_FINES = 5;

    private static final double D85_PER_HOLE = 1.2;
    private static final double D85_PER_SLOT = 1.4;
    private static final Rules NAVFAC = new Rules(5, 20, 25);
    private static final Rules TERZAGHI = new Rules(4, Double.NaN, Double.NaN);

    static Rules of(Criteria criteria) {
        return criteria == Criteria.TERZAGHI ? TERZAGHI : NAVFAC;
    }

    /** Sets the limits on the filter's grading. StatUtils passes over what is NaN. */
    void limit(Material soil, Input input, Results results) {
        results.setMinimumFilterD15(DRAINAGE * soil.d15());
        results.setMaximumFilterD15(StatUtils.min(new double[] {retention * soil.d85(), d15 * soil.d15()}));
        results.setMaximumFilterD50(d50 * soil.d50());
        results.setMinimumFilterD85(StatUtils.max(
                new double[] {D85_PER_HOLE * input.getHoleDiameter(), D85_PER_SLOT * input.getSlotWidth()}));
    }
}
