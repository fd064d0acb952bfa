package org.soilbench.analysis.filter;

import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__D15_RATIO;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__D50_RATIO;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__FILTER_D15;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__FILTER_D50;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__FILTER_D85;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__FILTER_FINES;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__FILTER_MAXIMUM_SIZE;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__RETENTION_RATIO;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__SOIL_D15;
import static org.soilbench.analysis.filter.FilterPackage.Literals.RESULTS__SOIL_D50;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Holds a proposed filter against each rule that applies. */
final class Checks {
    private final Results results;
    private final Run run;
    private final Set<Place> missing = new LinkedHashSet<>();
    private boolean failed;

    Checks(Results results, Run run) {
        this.results = results;
        this.run = run;
    }

    Verdict judge(Rules rules) {
        atMost("filter-too-coarse", RESULTS__RETENTION_RATIO, rules.retention(), RESULTS__FILTER_D15);
        atMost("filter-too-coarse", RESULTS__D15_RATIO, rules.d15(), RESULTS__FILTER_D15, RESULTS__SOIL_D15);
        atMost("filter-too-coarse", RESULTS__D50_RATIO, rules.d50(), RESULTS__FILTER_D50, RESULTS__SOIL_D50);
        atLeast("filter-too-fine", RESULTS__D15_RATIO, Rules.DRAINAGE, RESULTS__FILTER_D15, RESULTS__SOIL_D15);
        atMost("segregation", RESULTS__FILTER_MAXIMUM_SIZE, Rules.GREATEST_SIZE, RESULTS__FILTER_MAXIMUM_SIZE);
        atMost("excess-fines", RESULTS__FILTER_FINES, Rules.MOST_FINES, RESULTS__FILTER_FINES);
        atLeast("opening-too-large", RESULTS__FILTER_D85, results.getMinimumFilterD85(), RESULTS__FILTER_D85);
        if (!missing.isEmpty()) {
            run.warn("grading-missing", List.copyOf(missing), List.copyOf(missing));
        }
        if (failed) {
            return Verdict.FAIL;
        }
        return missing.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE;
    }

    private void atMost(String code, EAttribute checked, double limit, EAttribute... needed) {
        check(code, checked, limit, Threshold.above(value(checked), limit), needed);
    }

    private void atLeast(String code, EAttribute checked, double limit, EAttribute... needed) {
        check(code, checked, limit, Threshold.below(value(checked), limit), needed);
    }

    /** A rule with no limit does not apply. */
    private void check(String code, EAttribute checked, double limit, boolean fails, EAttribute... needed) {
        if (Double.isNaN(limit)) {
            return;
        }
        Stream.of(needed)
                .filter(size -> Double.isNaN(value(size)))
                .forEach(size -> missing.add(Place.of(results, size)));
        if (fails) {
            failed = true;
            Place where = Place.of(results, checked);
            run.warn(code, where, where, value(checked), limit);
        }
    }

    private double value(EAttribute result) {
        return (Double) results.eGet(result);
    }
}
