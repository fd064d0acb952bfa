package org.soilbench.lab.cbr;

import static org.soilbench.lab.cbr.CbrPackage.Literals.INPUT__BASE_ORIGIN;
import static org.soilbench.lab.cbr.CbrPackage.Literals.INPUT__TOP_ORIGIN;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__BASE_FORCE;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__PENETRATION;
import static org.soilbench.lab.cbr.CbrPackage.Literals.READINGS__TOP_FORCE;
import static org.soilbench.lab.cbr.CbrPackage.Literals.RESULTS__CBR;

import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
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
        Inputs.requireRising(readings.getPenetration(), Place.of(readings, READINGS__PENETRATION));
        boolean top = Curves.hasValues(readings.getTopForce());
        boolean base = Curves.hasValues(readings.getBaseForce());
        if (!top && !base) {
            throw Refusal.of("one-needed", Inputs.places(readings, READINGS__TOP_FORCE, READINGS__BASE_FORCE));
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
        Cylinders.checkSaturation(input.getCylinder(), results.getState(), run);
        Swell.reduce(input, results, run);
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
