package org.soilbench.lab.vaneshear;

import static org.soilbench.lab.vaneshear.VaneShearPackage.Literals.INPUT__SPRING_CONSTANT;
import static org.soilbench.lab.vaneshear.VaneShearPackage.Literals.INPUT__VANE_HEIGHT;
import static org.soilbench.lab.vaneshear.VaneShearPackage.Literals.READINGS__SPRING_DEFLECTION;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.strength.Clays;

/** The undrained strength and sensitivity of clay, from a field or a laboratory vane. */
@Component(property = {"type=vane-shear", "kind=lab"})
public final class VaneShear implements Calculation<Input, Results> {
    private static final double LEAST_SLENDERNESS = 1;
    private static final double GREATEST_SLENDERNESS = 2.5;

    @Override
    public EPackage model() {
        return VaneShearPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        requireTorques(input);
        double slenderness = input.getVaneHeight() / input.getVaneDiameter();
        if (Threshold.outside(slenderness, LEAST_SLENDERNESS, GREATEST_SLENDERNESS)) {
            run.warn(
                    "vane-shape",
                    Place.of(input, INPUT__VANE_HEIGHT),
                    slenderness,
                    LEAST_SLENDERNESS,
                    GREATEST_SLENDERNESS);
        }
        RowGroups groups = RowGroups.by(input.getReadings().getTest());
        List<VaneTest> tests = new ArrayList<>();
        for (Test row : input.getTests()) {
            run.progress((double) tests.size() / input.getTests().size());
            VaneTest test = VaneTest.of(input, row, groups.of(row.getTest()));
            tests.add(test);
            results.getTests().add(test.reduce(input, run));
        }
        results.setVaneConstant(Vane.of(input).constant());
        results.setCorrectionFactor(Vane.correctionFactor(input.getPlasticityIndex()));
        stateMeans(results);
        VaneCharts.profile(input.getTests(), results.getTests(), run);
        VaneCharts.torque(tests, run);
    }

    private static void requireTorques(Input input) throws Refusal {
        Readings table = input.getReadings();
        Alternatives.in("readings")
                .or("torque", table.getTorque())
                .or("springDeflection", table.getSpringDeflection())
                .requireOne();
        if (Curves.hasValues(table.getSpringDeflection())) {
            Inputs.requireWith(input, INPUT__SPRING_CONSTANT, Place.of(table, READINGS__SPRING_DEFLECTION));
        }
    }

    private static void stateMeans(Results results) {
        double strength = StatUtils.mean(Curves.column(results.getTests(), Reduced::getUndrainedShearStrength));
        results.setUndrainedShearStrength(strength);
        results.setConsistency(Clays.consistency(strength));
        results.setCorrectedShearStrength(results.getCorrectionFactor() * strength);

        List<Reduced> both = results.getTests().stream()
                .filter(Reduced::isSetRemouldedShearStrength)
                .toList();
        if (!both.isEmpty()) {
            double remoulded = StatUtils.mean(Curves.column(both, Reduced::getRemouldedShearStrength));
            results.setRemouldedShearStrength(remoulded);
            results.setSensitivity(StatUtils.mean(Curves.column(both, Reduced::getUndrainedShearStrength)) / remoulded);
            results.setSensitivityClass(Clays.sensitivityClass(results.getSensitivity()));
        }
    }
}
