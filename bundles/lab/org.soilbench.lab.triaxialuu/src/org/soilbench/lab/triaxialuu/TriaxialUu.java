package org.soilbench.lab.triaxialuu;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.triaxial.Loading;
import org.soilbench.mechanics.triaxial.Setup;
import org.soilbench.mechanics.triaxial.ShearCurve;
import org.soilbench.mechanics.triaxial.ShearSize;
import org.soilbench.mechanics.triaxial.ShearStage;
import org.soilbench.mechanics.triaxial.ShearTest;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** Undrained strength from unconsolidated undrained triaxial compression. */
@Component(property = {"type=triaxial-uu", "kind=lab"})
public final class TriaxialUu implements Calculation<Input, Results> {
    private static final double SLOWEST_RATE = 0.3;
    private static final double FASTEST_RATE = 2;

    @Override
    public EPackage model() {
        return TriaxialUuPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Setup setup = input.getSetup();
        Readings table = input.getReadings();
        ShearTest test = ShearTest.of(setup, table, "deviatorStress", table.getDeviatorStress());
        List<ShearStage> stages = new ArrayList<>();
        for (Specimen specimen : input.getSpecimens()) {
            run.progress((double) stages.size() / input.getSpecimens().size());
            Loading loading = specimen.getLoading();
            InitialState state = Cylinders.state(loading.getCylinder(), setup.getSpecificGravity());
            ShearCurve curve = test.reduce(specimen.getSpecimen(), loading, ShearSize.of(loading.getCylinder()));
            ShearStage stage = ShearStage.atPeak(setup, loading, curve);
            stage.check(state, run);
            stage.checkRate(SLOWEST_RATE, FASTEST_RATE, run);
            stages.add(stage);
            results.getSpecimens().add(sheared(specimen, state, stage));
        }
        Reduced reduced = results.getReadings();
        reduced.setAxialStrain(test.strain());
        reduced.setArea(test.area());
        reduced.setCorrection(test.correction());
        reduced.setDeviatorStress(test.stress());

        UndrainedStrength.state(results, run);
        TriaxialCharts.stressStrain(stages, run);
        present(results, run);
    }

    @Override
    public void present(Results reported, Run run) {
        UndrainedStrength.draw(reported, run);
    }

    private static Sheared sheared(Specimen specimen, InitialState state, ShearStage stage) {
        Sheared row = TriaxialUuFactory.eINSTANCE.createSheared();
        row.setSpecimen(specimen.getSpecimen());
        row.setCellPressure(specimen.getCellPressure());
        row.setState(state);
        row.setShearing(stage.results(0));
        row.setFailureDeviatorStress(stage.failureStress());
        row.setMajorPrincipalStress(specimen.getCellPressure() + stage.failureStress());
        row.setUndrainedShearStrength(stage.failureStress() / 2);
        return row;
    }
}
