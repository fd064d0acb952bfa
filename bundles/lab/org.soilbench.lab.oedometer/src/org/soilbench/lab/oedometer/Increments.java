package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__VOID_RATIO;
import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;

/** The state at the end of each increment, and the compressibility over it. */
final class Increments {
    private Increments() {}

    /** The height that the solids alone would fill, in mm; NaN without the specimen's height. */
    static double solidsHeight(Input input, double initialVoidRatio) {
        return input.getRing().getCylinder().getHeight() / (1 + initialVoidRatio);
    }

    /** Where the specimen was not {@code seated}, the first increment's void ratio is the initial one. */
    static List<Reduced> reduce(Input input, List<Dial.Movement> movements, double initialVoidRatio, boolean seated)
            throws Refusal {
        double solids = solidsHeight(input, initialVoidRatio);
        double stress = seated ? input.getSeatingStress() : Double.NaN;
        double start = initialVoidRatio;
        List<Reduced> rows = new ArrayList<>();
        for (Increment increment : input.getIncrements()) {
            double end = increment.isSetVoidRatio()
                    ? increment.getVoidRatio()
                    : start - movements.get(rows.size()).whole() / solids;
            if (end <= 0 || !Double.isFinite(end)) {
                throw Refusal.of("compressed-beyond-voids", Place.of(increment, INCREMENT__VOID_RATIO), end);
            }
            Reduced row = OedometerFactory.eINSTANCE.createReduced();
            row.setIncrement(increment.getIncrement());
            row.setStress(increment.getStress());
            row.setStartVoidRatio(start);
            row.setVoidRatio(end);
            row.setHeight(solids * (1 + end));
            row.setStrain(100 * (initialVoidRatio - end) / (1 + initialVoidRatio));
            if (!Threshold.on(increment.getStress(), stress)) {
                row.setAv(KPA_PER_MPA * (start - end) / (increment.getStress() - stress));
                row.setMv(row.getAv() / (1 + start));
            }
            rows.add(row);
            stress = increment.getStress();
            start = end;
        }
        return rows;
    }
}
