package org.soilbench.mechanics.plasticity;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Line;

/**
 * Where fines lie on Casagrande's plasticity chart, as the Unified Soil Classification System reads it: in whole
 * numbers. A limit that is not known is NaN, and non-plastic soil has an index of 0.
 */
public final class Plasticity {
    /** Soil with this liquid limit or more is of high plasticity. */
    static final double HIGH_LIQUID_LIMIT = 50;
    /** The least index of a clay, and the greatest of a silty clay. */
    static final double LEAST_CLAY_INDEX = 4;

    static final double GREATEST_SILTY_CLAY_INDEX = 7;
    /** The U-line turns vertical at this liquid limit. */
    static final double LEAST_LIQUID_LIMIT = 16;

    static final Line A_LINE = Line.through(20, 0, 0.73);
    static final Line U_LINE = Line.through(8, 0, 0.9);

    private final double liquidLimit;
    private final double index;

    private Plasticity(double liquidLimit, double index) {
        this.liquidLimit = liquidLimit;
        this.index = index;
    }

    /** From unrounded limits. A plastic limit at or above the liquid limit makes the soil non-plastic. */
    public static Plasticity ofLimits(double liquidLimit, double plasticLimit) {
        return ofIndex(liquidLimit, Math.max(0, whole(liquidLimit) - whole(plasticLimit)));
    }

    /** From an unrounded liquid limit and plasticity index. */
    public static Plasticity ofIndex(double liquidLimit, double index) {
        return new Plasticity(whole(liquidLimit), whole(index));
    }

    /** Soil that cannot be rolled into a thread. */
    public static Plasticity nonPlastic(double liquidLimit) {
        return ofIndex(liquidLimit, 0);
    }

    /** A limit as a whole number, halves up. */
    public static double whole(double limit) {
        return Rounding.toStep(limit + 1e-9, 1);
    }

    /** The liquid limit, as a whole number. */
    public double liquidLimit() {
        return liquidLimit;
    }

    /** The plasticity index, as a whole number. */
    public double index() {
        return index;
    }

    /** Whether the index is known to be 0. */
    public boolean isNonPlastic() {
        return index == 0;
    }

    /** Whether enough is known to give a symbol. */
    public boolean hasSymbol() {
        return isNonPlastic() || !Double.isNaN(liquidLimit) && !Double.isNaN(index);
    }

    /** Whether the fines lie on or above the A-line, with an index of 4 or more. */
    public boolean isClayey() {
        return index >= LEAST_CLAY_INDEX && Threshold.atLeast(index, A_LINE.at(liquidLimit));
    }

    /** Whether the fines lie in the CL-ML band. */
    public boolean isSiltyClay() {
        return isClayey() && index <= GREATEST_SILTY_CLAY_INDEX;
    }

    /** Whether the liquid limit is 50 or more. */
    public boolean isHigh() {
        return liquidLimit >= HIGH_LIQUID_LIMIT;
    }

    /** The symbol of inorganic fines, where {@link #hasSymbol} holds: CL, CL-ML, ML, CH or MH. */
    public String symbol() {
        if (isSiltyClay()) {
            return "CL-ML";
        }
        return (isClayey() ? "C" : "M") + (isHigh() ? "H" : "L");
    }

    /** Raises {@code above-u-line} where plastic soil lies beyond what natural soils reach. */
    public void checkULine(List<Place> where, Run run) {
        if (index > 0 && (liquidLimit < LEAST_LIQUID_LIMIT || Threshold.above(index, U_LINE.at(liquidLimit)))) {
            run.warn("above-u-line", where, liquidLimit, index);
        }
    }
}
