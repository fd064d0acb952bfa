package org.soilbench.lab.watercontent;

import static org.soilbench.lab.watercontent.WaterContentPackage.Literals.RESULTS__WATER_CONTENT;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.uncertainty.Uncertainty;
import org.soilbench.mechanics.uncertainty.Weighing;
import org.soilbench.mechanics.water.Determination;
import org.soilbench.mechanics.water.WaterContents;

/** Water content by oven drying: the mean of the determinations, with its uncertainty. */
@Component(property = {"type=water-content", "kind=lab"})
public final class WaterContent implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return WaterContentPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Determination> rows = input.getDeterminations();
        for (Determination row : rows) {
            Reduced reduced = WaterContentFactory.eINSTANCE.createReduced();
            reduced.setWaterContent(WaterContents.of(row));
            results.getDeterminations().add(reduced);
        }
        double[] values = Curves.column(results.getDeterminations(), Reduced::getWaterContent);
        results.setWaterContent(StatUtils.mean(values));
        Procedure.check(input, values, run);

        double[] typeB = Curves.column(rows, row -> weighingUncertainty(row, input.getWeighing()));
        Place result = Place.of(results, RESULTS__WATER_CONTENT);
        Uncertainty.state(values, typeB, input.getWeighing(), results.getUncertainty(), result, run);
    }

    /** NaN for a row with no masses. */
    private static double weighingUncertainty(Determination row, Weighing balance) {
        double reading = Uncertainty.ofReading(balance);
        return Uncertainty.propagate(
                masses -> WaterContents.fromMasses(masses[0], masses[1], masses[2]),
                new double[] {row.getContainerMass(), row.getWetMass(), row.getDryMass()},
                new double[] {reading, reading, reading});
    }
}
