package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__DIAMETER;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__HEIGHT;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__READINGS;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__STATIC_DEVIATOR_STRESS;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__AXIAL_DISPLACEMENT;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__AXIAL_STRAIN;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__DEVIATOR_STRESS;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__LOAD;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__PORE_PRESSURE;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__TIME;
import static org.soilbench.mechanics.units.Factors.KPA_PER_NEWTON_PER_SQUARE_MM;

import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Cylinders;

/** The readings as stresses in kPa and strains in per cent. The excess pore pressure is all NaN where none is logged. */
final class Signals {
    /** Up to this Kc, consolidation counts as isotropic. */
    static final double GREATEST_ISOTROPIC_KC = 1.05;

    final double[] time;
    final double[] stress;
    final double[] strain;
    final double[] excess;
    final double[] ru;
    final double[] control;
    final boolean hasPorePressure;
    final double confiningStress;
    final double staticStress;
    final double kc;

    Signals(Input input) throws Refusal {
        Readings readings = input.getReadings();
        time = readings.getTime();
        Inputs.requireRising(time, Place.of(readings, READINGS__TIME));
        stress = stress(input, readings);
        strain = strain(input, readings);
        control = input.getControl() == Control.STRESS ? stress : strain;
        confiningStress = input.getEffectiveConfiningStress();
        staticStress = input.isSetStaticDeviatorStress() ? input.getStaticDeviatorStress() : stress[0];
        kc = 1 + staticStress / confiningStress;
        if (kc <= 0) {
            throw Refusal.of("static-tension", Place.of(input, INPUT__STATIC_DEVIATOR_STRESS), staticStress);
        }
        double[] pressure = readings.getPorePressure();
        hasPorePressure = Inputs.isLogged(pressure, Place.of(readings, READINGS__PORE_PRESSURE));
        double back = input.isSetBackPressure() ? input.getBackPressure() : pressure[0];
        excess = Curves.map(pressure, each -> each - back);
        ru = Curves.map(excess, each -> each / confiningStress);
    }

    boolean isAnisotropic() {
        return Threshold.above(kc, GREATEST_ISOTROPIC_KC);
    }

    double meanEffectiveStress(double deviatorStress, double excessPorePressure) {
        return confiningStress + deviatorStress / 3 - excessPorePressure;
    }

    private static double[] stress(Input input, Readings readings) throws Refusal {
        double area = Cylinders.area(input.getDiameter());
        Place diameter = Place.of(input, INPUT__DIAMETER);
        return either(
                readings, READINGS__DEVIATOR_STRESS, READINGS__LOAD, KPA_PER_NEWTON_PER_SQUARE_MM / area, diameter);
    }

    private static double[] strain(Input input, Readings readings) throws Refusal {
        Place height = Place.of(input, INPUT__HEIGHT);
        double[] strain =
                either(readings, READINGS__AXIAL_STRAIN, READINGS__AXIAL_DISPLACEMENT, 100 / input.getHeight(), height);
        return Curves.map(strain, each -> each - strain[0]);
    }

    /** A column as it is given, or its raw alternative times a factor that needs a size of the specimen. */
    private static double[] either(Readings readings, EAttribute direct, EAttribute raw, double factor, Place size)
            throws Refusal {
        double[] given = (double[]) readings.eGet(direct);
        double[] logged = (double[]) readings.eGet(raw);
        Alternatives.in(INPUT__READINGS.getName())
                .or(raw.getName(), logged)
                .or(direct.getName(), given)
                .requireOne();
        if (!Inputs.isLogged(logged, Place.of(readings, raw))) {
            return given;
        }
        if (Double.isNaN(factor)) {
            throw Refusal.of("required-with", size, Place.of(readings, raw));
        }
        return Curves.map(logged, each -> each * factor);
    }
}
