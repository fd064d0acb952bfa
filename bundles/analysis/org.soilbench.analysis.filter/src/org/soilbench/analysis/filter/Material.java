package org.soilbench.analysis.filter;

import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__FILTER_D15;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__FILTER_D50;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__FILTER_D85;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__SOIL_D15;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__SOIL_D50;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__SOIL_D85;
import static org.soilbench.analysis.filter.FilterPackage.Literals.POINT__PASSING;
import static org.soilbench.analysis.filter.FilterPackage.Literals.POINT__SIZE;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingCurve;
import org.soilbench.mechanics.input.Inputs;

/** The soil or the filter: its curve, which may be empty, and its sizes in mm, which may be NaN. */
record Material(GradingCurve curve, double d15, double d50, double d85) {
    static Material soil(Input input) throws Refusal {
        GradingCurve curve = curve(input.getSoilGrading());
        var soil = of(curve, input.getSoilD15(), input.getSoilD50(), input.getSoilD85());
        soil.checkOrder(input, INPUT__SOIL_D15, INPUT__SOIL_D50, INPUT__SOIL_D85);
        if (Double.isNaN(soil.d85)) {
            throw Refusal.of("d85-unknown", Place.of(input, INPUT__SOIL_D85));
        }
        return soil;
    }

    static Material filter(Input input) throws Refusal {
        GradingCurve curve = curve(input.getFilterGrading());
        var filter = of(curve, input.getFilterD15(), input.getFilterD50(), input.getFilterD85());
        filter.checkOrder(input, INPUT__FILTER_D15, INPUT__FILTER_D50, INPUT__FILTER_D85);
        return filter;
    }

    /** A typed value prevails over what the curve gives. */
    static double typedOr(double typed, double read) {
        return Double.isNaN(typed) ? read : typed;
    }

    double fines() {
        return curve.passingAt(FractionBounds.ASTM.fines());
    }

    double[] sizes() {
        return new double[] {d15, d50, d85};
    }

    private static Material of(GradingCurve curve, double d15, double d50, double d85) {
        return new Material(
                curve, typedOr(d15, curve.sizeAt(15)), typedOr(d50, curve.sizeAt(50)), typedOr(d85, curve.sizeAt(85)));
    }

    private static GradingCurve curve(List<Point> rows) throws Refusal {
        List<Point> sorted =
                rows.stream().sorted(Comparator.comparingDouble(Point::getSize)).toList();
        for (int i = 1; i < sorted.size(); i++) {
            Point finer = sorted.get(i - 1);
            Point coarser = sorted.get(i);
            if (GradingCurve.same(finer.getSize(), coarser.getSize())) {
                throw Refusal.of("repeated", Place.of(coarser, POINT__SIZE), coarser.getSize());
            }
            if (GradingCurve.exceeds(finer.getPassing(), coarser.getPassing())) {
                Place where = Place.of(finer, POINT__PASSING);
                throw Refusal.of(
                        "passing-rises",
                        where,
                        finer.getPassing(),
                        finer.getSize(),
                        coarser.getPassing(),
                        coarser.getSize());
            }
        }
        return GradingCurve.of(sorted, Point::getSize, Point::getPassing);
    }

    private void checkOrder(Input input, EAttribute... fields) throws Refusal {
        if (Threshold.above(d15, d50) || Threshold.above(d50, d85) || Threshold.above(d15, d85)) {
            throw Refusal.of("sizes-out-of-order", Inputs.places(input, fields));
        }
    }
}
