package org.soilbench.lab.unconfinedcompression;

import static org.soilbench.lab.unconfinedcompression.UnconfinedCompressionPackage.Literals.SPECIMEN__FAILURE_AXIAL_STRESS;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.Loading;
import org.soilbench.mechanics.triaxial.Setup;
import org.soilbench.mechanics.triaxial.ShearCurve;
import org.soilbench.mechanics.triaxial.ShearSize;
import org.soilbench.mechanics.triaxial.ShearStage;
import org.soilbench.mechanics.triaxial.ShearTest;
import org.soilbench.mechanics.triaxial.SpecimenCircle;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** The unconfined compressive strength of cohesive soil, and its sensitivity. */
@Component(property = {"type=unconfined-compression", "kind=lab"})
public final class UnconfinedCompression implements Calculation<Input, Results> {
    private static final double SLOWEST_RATE = 0.5;
    private static final double FASTEST_RATE = 2;
    private static final double LEAST_DIAMETER = 30;
    private static final int ENOUGH_READINGS = 10;

    @Override
    public EPackage model() {
        return UnconfinedCompressionPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Setup setup = input.getSetup();
        Readings table = input.getReadings();
        ShearTest test = ShearTest.of(setup, table, "axialStress", table.getAxialStress());
        Chart chart = TriaxialCharts.againstStrain(run, "axial-stress-strain");
        chart.y("axialStress", "kPa").including(0);
        for (Specimen specimen : input.getSpecimens()) {
            int index = results.getSpecimens().size();
            run.progress((double) index / input.getSpecimens().size());
            Loading loading = specimen.getLoading();
            InitialState state = Cylinders.state(loading.getCylinder(), setup.getSpecificGravity());
            ShearCurve curve = test.reduce(specimen.getSpecimen(), loading, ShearSize.of(loading.getCylinder()));
            Place entered = Place.of(specimen, SPECIMEN__FAILURE_AXIAL_STRESS);
            ShearStage stage = ShearStage.atPeak(setup, loading, curve, specimen.getFailureAxialStress(), entered);
            stage.check(state, run);
            checkProcedure(loading.getCylinder(), stage, run);
            results.getSpecimens().add(sheared(specimen, state, stage));
            draw(chart, stage, specimen.getCondition(), index);
        }
        Reduced reduced = results.getReadings();
        reduced.setAxialStrain(test.strain());
        reduced.setArea(test.area());
        reduced.setAxialStress(test.stress());

        Sensitivity.state(results, run);
        present(results, run);
    }

    @Override
    public void present(Results reported, Run run) {
        List<SpecimenCircle> circles = reported.getSpecimens().stream()
                .map(row -> SpecimenCircle.of(row.getSpecimen(), 0, row.getFailureAxialStress()))
                .toList();
        TriaxialCharts.circles(StressCharts.mohrPlane(run, "mohr-circles"), circles);
    }

    private static void checkProcedure(Cylinder cylinder, ShearStage stage, Run run) {
        stage.checkRate(SLOWEST_RATE, FASTEST_RATE, run);
        if (Threshold.below(cylinder.getDiameter(), LEAST_DIAMETER)) {
            run.warn(
                    "specimen-too-small",
                    Place.of(cylinder, CYLINDER__DIAMETER),
                    cylinder.getDiameter(),
                    LEAST_DIAMETER);
        }
        int readings = stage.curve().rows().length;
        if (readings > 0 && readings < ENOUGH_READINGS) {
            run.warn("too-few-readings", stage.place(), readings, ENOUGH_READINGS);
        }
    }

    private static Sheared sheared(Specimen specimen, InitialState state, ShearStage stage) {
        Sheared row = UnconfinedCompressionFactory.eINSTANCE.createSheared();
        row.setSpecimen(specimen.getSpecimen());
        row.setCondition(specimen.getCondition());
        row.setState(state);
        row.setShearing(stage.results(0));
        row.setFailureAxialStress(stage.failureStress());
        row.setUndrainedShearStrength(stage.failureStress() / 2);
        return row;
    }

    private static void draw(Chart chart, ShearStage stage, Condition condition, int set) {
        if (stage.curve().isEmpty()) {
            return;
        }
        Trace line = TriaxialCharts.stressCurve(chart, stage, set);
        if (condition == Condition.REMOULDED) {
            line.secondary().named("legend.remoulded", stage.curve().name());
        }
    }
}
