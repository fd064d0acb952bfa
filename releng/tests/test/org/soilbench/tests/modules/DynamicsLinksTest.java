package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

/** Cyclic tests give the models and analyses back the truths that they were made from, with nothing retyped. */
class DynamicsLinksTest {
    private static final Place MEASUREMENTS = Place.table("measurements");

    private final List<Bench> opened = new ArrayList<>();

    @BeforeEach
    void open(@TempDir Path folder) throws Failure {
        opened.add(new Bench(folder, "site"));
    }

    @AfterEach
    void close() {
        opened.forEach(Bench::close);
    }

    @Test
    void testsGiveTheCurveAndChangsModelTheSameResistance() throws Failure {
        Bench bench = opened.getFirst();
        SoilRecord[] tests = {add(0.26, 7), add(0.22, 12), add(0.18, 26), add(0.1, 5)};
        SoilRecord curve = beside(tests[0], "liquefaction-curve");
        bench.link(curve, Place.table("tests"), tests);
        SoilRecord chang = beside(tests[0], "pore-pressure-chang");
        bench.set(chang, Place.field("frictionAngle"), 35.0);
        bench.set(chang, Place.field("alphaSlope"), 0.0);
        bench.link(chang, Place.table("curves"), tests);
        bench.link(chang, MEASUREMENTS, tests);
        double truth = 0.4 * Math.pow(15, -0.25);

        assertThat(bench.input(curve).table("tests").get(3, "liquefied")).isEqualTo(false);
        assertThat(bench.results(curve).number("exponent")).isCloseTo(0.25, withinPercentage(1));
        assertThat(bench.results(curve).number("crr")).isCloseTo(truth, withinPercentage(1));
        assertThat(bench.results(chang).number("alphaIntercept")).isCloseTo(CyclicRecord.ALPHA, withinPercentage(1));

        SoilRecord profile = add("seismic-profile", "own-parameters");
        for (String field : List.of(
                "referenceRelativeDensity",
                "resistanceCoefficient",
                "resistanceExponent",
                "alphaIntercept",
                "alphaSlope")) {
            bench.link(profile, Place.field(field), chang);
        }
        bench.set(profile, Place.cell("layers", 1, "relativeDensity"), 45.0);
        bench.link(profile, Place.cell("layers", 2, "crr"), curve);
        double[] resistance =
                bench.results(profile).table("layers").column("fieldCrr").numbers();
        assertThat(resistance[1]).isCloseTo(0.7 * truth, withinPercentage(1));
        assertThat(resistance[2]).isCloseTo(0.7 * truth, withinPercentage(1));
    }

    @Test
    void theThreePorePressureModelsShareAChartAndAgreeOnOneTest() throws Failure {
        Bench bench = opened.getFirst();
        SoilRecord test = add("cyclic-triaxial", "example");
        SoilRecord seed = Calibrations.add(bench.project, "pore-pressure-seed", test);
        SoilRecord ad = Calibrations.add(bench.project, "pore-pressure-ad", test);
        bench.link(ad, Place.field("effectiveConfiningStress"), test);
        bench.link(ad, Place.field("frequency"), test);
        SoilRecord chang = add("pore-pressure-chang", "example");
        bench.link(chang, Place.table("curves"), test);
        bench.link(chang, MEASUREMENTS, test);
        double measured = bench.results(test).number("cyclesToLiquefaction");

        assertThat(bench.results(seed).number("cyclesToLiquefaction")).isCloseTo(measured, withinPercentage(3));
        assertThat(bench.results(chang).table("curves").column("cyclesToLimit").numbers()[0])
                .isCloseTo(bench.results(seed).number("cyclesToLiquefaction"), withinPercentage(0.1));
        assertThat(bench.results(ad).number("cyclesToLiquefaction")).isCloseTo(measured, withinPercentage(15));
        for (SoilRecord model : List.of(seed, chang, ad)) {
            assertThat(bench.outcome(model).charts())
                    .anyMatch(chart -> chart.key().equals("pore-pressure-models"));
        }
    }

    @Test
    void theModulusModelTakesTheCyclesBeforeLiquefaction() throws Failure {
        Bench bench = opened.getFirst();
        SoilRecord test = add("cyclic-triaxial", "example");
        SoilRecord model = Calibrations.add(bench.project, "modulus-damping", test);
        bench.set(model, Place.field("gmax"), 60.0);

        assertThat(bench.input(model).table("measurements").size()).isEqualTo(17);
        assertThat(bench.input(model).table("measurements").get(9, "shearModulus"))
                .isEqualTo(bench.results(test).number("shearModulus"));
        assertThat(bench.results(model).number("strainExponent")).isPositive();
    }

    @Test
    void aTabulatedCurveReachesTheProfile() throws Failure {
        Bench bench = opened.getFirst();
        SoilRecord profile = add("seismic-profile", "own-curves");
        bench.link(profile, Place.table("ownCurve"), add("modulus-damping", "own-curve"));
        bench.link(profile, Place.table("ownShape"), add("pore-pressure-ad", "own-shape"));
        Data input = bench.input(profile);

        assertThat(input.table("ownCurve").column("modulusRatio").numbers()).containsExactly(1, 0.4);
        assertThat(bench.results(profile).table("layers").column("recordRu").numbers()[0])
                .isCloseTo(1.6 * (0.02 + 0.001 * 0.75), within(1e-9));
    }

    @Test
    void anUnsuitableTestIsRefusedWithTheReason() throws Failure {
        Bench bench = opened.getFirst();
        SoilRecord sheared = add("cyclic-triaxial", "anisotropic-kgf");
        SoilRecord dry = add("cyclic-triaxial", "modulus-stage");
        SoilRecord curve = beside(dry, "liquefaction-curve");

        assertThatThrownBy(() -> Calibrations.add(bench.project, "pore-pressure-seed", sheared))
                .hasMessageContaining("Use Chang's model");
        assertThatThrownBy(() -> Calibrations.add(bench.project, "pore-pressure-ad", dry))
                .hasMessageContaining("no pore pressure");
        assertThatThrownBy(() -> bench.link(curve, Place.table("tests"), dry)).hasMessageContaining("strain control");
    }

    private SoilRecord add(double csr, int cycles) throws Failure {
        var test = new CyclicRecord(csr);
        test.cycles = cycles;
        return opened.getFirst().add(csr + ".csv", test.sheet("CSR " + csr));
    }

    private SoilRecord add(String type, String name) throws Failure {
        Plugin plugin = Checkout.engine().module(type).plugin();
        return opened.getFirst()
                .add(
                        type + name + ".csv",
                        plugin.read(plugin.file("cases/" + name + ".csv").orElseThrow()));
    }

    private SoilRecord beside(SoilRecord other, String type) throws Failure {
        return opened.getFirst().project.editAndGet("link", edit -> edit.addRecord((Holder) other.eContainer(), type));
    }
}
