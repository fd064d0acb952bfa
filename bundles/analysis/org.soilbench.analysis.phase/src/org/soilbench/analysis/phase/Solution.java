package org.soilbench.analysis.phase;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Threshold;

/** The knowns taken in order: each is accepted as an equation, or is a check on those before it. */
final class Solution {
    private static final double RELATIVE_AGREEMENT = 0.02;
    private static final double AGREEMENT_IN_POINTS = 1;

    /** A known that those before it determine. */
    record Check(Quantity quantity, double given, double implied) {
        boolean agrees() {
            double points = quantity.kind() == Quantity.Kind.PERCENT ? AGREEMENT_IN_POINTS : 0;
            return Threshold.atMost(Math.abs(implied - given), Math.max(RELATIVE_AGREEMENT * Math.abs(given), points));
        }
    }

    private final Knowns knowns;
    private final Equations equations = new Equations();
    private final List<Check> checks = new ArrayList<>();

    Solution(Knowns knowns) {
        this.knowns = knowns;
        knowns.values().forEach((quantity, given) -> {
            double implied = value(quantity);
            if (Double.isNaN(implied)) {
                equations.add(quantity.numerator(), quantity.denominator(), given / knowns.factor(quantity));
            } else {
                checks.add(new Check(quantity, given, implied));
            }
        });
    }

    /** The quantity's value, or NaN where it is not determined. */
    double value(Quantity quantity) {
        if (quantity.kind() == Quantity.Kind.SIZE && !knowns.hasSize()) {
            return Double.NaN;
        }
        return knowns.factor(quantity) * equations.ratio(quantity.numerator(), quantity.denominator());
    }

    List<Check> checks() {
        return checks;
    }

    boolean isConsistent() {
        return checks.stream().allMatch(Check::agrees);
    }

    /** Whether a quantity is given or solved as no soil can have it, or is given although the rest leave it no meaning. */
    boolean isImpossible(Quantity quantity) {
        boolean meaningless = knowns.values().containsKey(quantity) && equations.forcesToZero(quantity.denominator());
        return meaningless || quantity.isImpossible(value(quantity));
    }
}
