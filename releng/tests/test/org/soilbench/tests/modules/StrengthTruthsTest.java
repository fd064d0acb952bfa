package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.text.Failure;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.UndrainedCamClay;

/** The strength modules agree with closed forms, and with each other where they answer one question in two ways. */
class StrengthTruthsTest {
    private static final String SHEAR_BOX = """
            type,direct-shear
            [specimens]
            specimen,width,normal stress,residual displacement
            1,60,100,%s
            [readings]
            specimen,horizontal displacement,shear stress
            1,0,0
            1,2,80
            1,6,64
            1,8,61
            1,10,61
            """;

    @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void camClayFollowsItsUndrainedClosedForm(
            @ForAll @DoubleRange(min = 0.1, max = 0.4) double lambda,
            @ForAll @DoubleRange(min = 0.01, max = 0.03) double kappa,
            @ForAll @DoubleRange(min = 0.7, max = 1.4) double m,
            @ForAll @DoubleRange(min = 0.2, max = 0.4) double poissonRatio,
            @ForAll @DoubleRange(min = 1, max = 5) double ocr,
            @ForAll @DoubleRange(min = 0.05, max = 6) double strain)
            throws Failure {
        Data model = results("""
                type,modified-cam-clay
                lambda,%s
                kappa,%s
                critical state ratio,%s
                poisson ratio,%s
                [points]
                drainage,effective confining stress,ocr,initial void ratio,axial strain
                undrained,150,%s,0.9,%s
                """.formatted(lambda, kappa, m, poissonRatio, ocr, strain));
        UndrainedCamClay.Response exact = new UndrainedCamClay(lambda, kappa, m, poissonRatio)
                .at(new UndrainedCamClay.Start(150, ocr, 0.9), strain / 100);

        assertThat(first(model, "points", "deviatorStress")).isCloseTo(exact.deviatorStress(), withinPercentage(1e-4));
        assertThat(first(model, "points", "excessPorePressure")).isCloseTo(exact.excessPorePressure(), within(1e-4));
    }

    @Property(tries = 100, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void aStressPathFailsWhereMohrCoulombPredicts(
            @ForAll @DoubleRange(min = 0, max = 30) double cohesion,
            @ForAll @DoubleRange(min = 15, max = 42) double angle,
            @ForAll @DoubleRange(min = 0, max = 1.3) double a,
            @ForAll boolean extension)
            throws Failure {
        String strength = "cohesion,%s\nfriction angle,%s\n".formatted(cohesion, angle);
        int rate = extension ? -1 : 1;
        Data predicted = results("type,mohr-coulomb\n" + strength + """
                [points]
                vertical stress,horizontal stress,pore pressure,vertical rate,skempton a
                200,200,50,%s,%s
                """.formatted(rate, a));
        Data walked = results("type,stress-path\n" + strength + """
                vertical stress,200
                horizontal stress,200
                pore pressure,50
                [steps]
                drainage,vertical increment,skempton a,to failure
                undrained,%s,%s,yes
                """.formatted(rate, a));

        assertThat(walked.number("loadFactor")).isCloseTo(first(predicted, "points", "stressIncrement"), within(1e-6));
        assertThat(walked.number("shearStrength"))
                .isCloseTo(first(predicted, "points", "undrainedShearStrength"), within(1e-6));
    }

    @Property(tries = 100, seed = "3", edgeCases = EdgeCasesMode.NONE)
    void theStressesOnAPlaneHoldItsWedgeInEquilibrium(
            @ForAll @DoubleRange(min = -100, max = 400) double vertical,
            @ForAll @DoubleRange(min = -100, max = 400) double horizontal,
            @ForAll @DoubleRange(min = -100, max = 100) double shear,
            @ForAll @DoubleRange(min = -360, max = 360) double angle)
            throws Failure {
        Data circle = results("""
                type,mohr-circle
                vertical stress,%s
                horizontal stress,%s
                shear stress,%s
                [planes]
                angle
                %s
                """.formatted(vertical, horizontal, shear, angle));
        // Cauchy's traction on the face whose outward normal is (x, y). Anticlockwise round the element is (-y, x).
        double x = -Math.sin(Math.toRadians(angle));
        double y = Math.cos(Math.toRadians(angle));
        double pullX = -horizontal * x + shear * y;
        double pullY = shear * x - vertical * y;

        assertThat(first(circle, "planes", "normalStress")).isCloseTo(-pullX * x - pullY * y, within(1e-9));
        assertThat(first(circle, "planes", "shearStress")).isCloseTo(-pullX * y + pullY * x, within(1e-9));
    }

    @Test
    void aResidualDisplacementMovesTheReadingsThatAreAveraged() throws Failure {
        assertThat(first(results(SHEAR_BOX.formatted("")), "specimens", "residualShearStress"))
                .isEqualTo(61);
        assertThat(first(results(SHEAR_BOX.formatted("6")), "specimens", "residualShearStress"))
                .isEqualTo(62);
        assertThatThrownBy(() -> results(SHEAR_BOX.formatted("11"))).hasMessageContaining("residual displacement");
    }

    @Test
    void remouldedMayBeSpeltRemolded() throws Failure {
        Data unconfined = results("""
                type,unconfined-compression
                [specimens]
                specimen,condition,failure axial stress
                1,undisturbed,90
                2,remolded,30
                """);
        Data vane = results("""
                type,vane-shear
                vane diameter,65
                vane height,130
                [tests]
                test,peak torque
                1,30
                [readings]
                test,stage,rotation,torque
                1,remolded,20,10
                """);

        assertThat(unconfined.number("sensitivity")).isCloseTo(3, within(1e-12));
        assertThat(vane.number("sensitivity")).isCloseTo(3, within(1e-12));
    }

    @Test
    void aBackPressureThatWasMissedIsPointedOut() throws Failure {
        String sheet = """
                type,triaxial-cu
                [specimens]
                specimen,cell pressure,initial pore pressure
                1,400,%s
                [readings]
                specimen,axial strain,deviator stress,pore pressure
                1,0,0,
                1,5,80,350
                1,10,75,355
                """;

        assertThat(Checkout.sheet(sheet.formatted("")).calculate().findings())
                .extracting(Finding::code)
                .contains("no-initial-pore-pressure");
        assertThat(Checkout.sheet(sheet.formatted("300")).calculate().findings())
                .extracting(Finding::code)
                .doesNotContain("no-initial-pore-pressure");
    }

    private static Data results(String sheet) throws Failure {
        return Checkout.sheet(sheet).calculate().results();
    }

    private static double first(Data results, String table, String column) {
        return results.table(table).column(column).numbers()[0];
    }
}
