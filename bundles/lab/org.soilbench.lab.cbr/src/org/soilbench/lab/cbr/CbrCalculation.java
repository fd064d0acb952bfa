package org.soilbench.lab.cbr;

import static org.soilbench.lab.cbr.CbrPackage.Literals.INPUT__BASE_ORIGIN;
import static org.soilbench.lab.cbr.CbrPackage.Literals.INPUT__TOP_ORIGIN;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__BASE_FORCE;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__PENETRATION;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__TOP_FORCE;
import static org.soilbench.lab.cbr.CbrPackage.Literals.RESULTS__CBR;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__SPECIMEN_MASS;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Cylinders;

/** The California bearing ratio: the force on a piston, as a percentage of that in a standard crushed rock. */
@Component(property = {"type=cbr", "kind=lab"})
public final class CbrCalculation implements Calculation<Input, Results> {
    /** The two faces are averaged where each is within this fraction of their mean. */
    private static final double AGREEMENT = 0.1;

    @Override
    public EPackage model() {
        return CbrPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Readings readings = input.getReadings();
        requireRising(readings);
        boolean top = Curves.hasValues(readings.getTopForce());
        boolean base = Curves.hasValues(readings.getBaseForce());
        if (!top && !base) {
            throw Refusal.of(
                    "one-needed",
                    List.of(Place.of(readings, READINGS__TOP_FORCE), Place.of(readings, READINGS__BASE_FORCE)));
        }
        Chart chart = run.chart("penetration");
        chart.x("penetration", "mm").including(0);
        chart.y("force", "kN").including(0);
        var faces = new Faces(input, results, run, chart);
        if (top) {
            results.setTopCbr(faces.ratio(Face.TOP, READINGS__TOP_FORCE, INPUT__TOP_ORIGIN));
        }
        if (base) {
            results.setBaseCbr(faces.ratio(Face.BASE, READINGS__BASE_FORCE, INPUT__BASE_ORIGIN));
        }
        combine(results, run);

        results.setState(Cylinders.state(input.getCylinder(), input.getSpecificGravity()));
        Place mass = Place.of(input.getCylinder(), CYLINDER__SPECIMEN_MASS);
        Cylinders.checkSaturation(results.getState().getSaturation(), mass, run);
        Swell.reduce(input, results, run);
    }

    private static void requireRising(Readings readings) throws Refusal {
        double[] depths = readings.getPenetration();
        for (int row = 1; row < depths.length; row++) {
            if (depths[row] <= depths[row - 1]) {
                Place where = Place.of(readings, READINGS__PENETRATION, row);
                throw Refusal.of("not-rising", where, depths[row], depths[row - 1]);
            }
        }
    }

    private static void combine(Results results, Run run) {
        double top = results.isSetTopCbr() ? results.getTopCbr() : results.getBaseCbr();
        double base = results.isSetBaseCbr() ? results.getBaseCbr() : top;
        double mean = (top + base) / 2;
        if (Threshold.atMost(Math.abs(top - mean), AGREEMENT * mean)) {
            results.setCbr(mean);
        } else {
            run.warn("faces-disagree", Place.of(results, RESULTS__CBR), top, base);
        }
    }
}
