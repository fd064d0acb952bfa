package org.soilbench.analysis.flownet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.soilbench.api.Refusal;

/**
 * The solution against the exact ones of conformal mapping, in a layer 10 m deep under a head of 1 m. They are hard
 * because the gradient is infinite at a tip and at the edges of a flat base.
 */
class ConvergenceTest {
    private static final double DEPTH = 10;
    private static final double[] REFINEMENTS = {0.25, 0.5, 1, 2};
    private static final int USUAL = 2;

    @Test
    void dischargeUnderAPileThroughHalfTheLayer() throws Refusal {
        assertConverges("half pile, discharge", pile(5), HeadField::shapeFactor, 0.5);
    }

    @Test
    void dischargeUnderAShortPile() throws Refusal {
        double angle = Math.PI * 2 / (2 * DEPTH);
        double exact = elliptic(Math.cos(angle)) / (2 * elliptic(Math.sin(angle)));
        assertConverges("short pile, discharge", pile(2), HeadField::shapeFactor, exact);
    }

    @Test
    void exitGradientBesideAPile() throws Refusal {
        double modulus = Math.sin(Math.PI / 4);
        double exact = Math.PI / (4 * DEPTH * modulus * elliptic(modulus));
        assertConverges("half pile, exit gradient", pile(5), HeadField::exitGradient, exact);
    }

    @Test
    void dischargeUnderAFlatBase() throws Refusal {
        assertConverges("flat base, discharge", flatBase(10, 1), HeadField::shapeFactor, flatBaseShapeFactor(10));
    }

    @Test
    void anisotropyShortensTheBase() throws Refusal {
        assertConverges("kx = 9 kz, discharge", flatBase(10, 9), HeadField::shapeFactor, flatBaseShapeFactor(10.0 / 3));
    }

    @Test
    void aTinyEmbedmentIsResolved() throws Refusal {
        assertThat(solve(pile(0.02), 1).exitGradient()).isCloseTo(1 / (Math.PI * 0.02), withinPercentage(1));
    }

    @Test
    void aBlanketTenOrdersTighterLeaksAsBennettPredicts() throws Refusal {
        Input input = flatBase(10, 1);
        input.getLayers().addFirst(bed(-1, 1e-15, 1e-15));
        double leakageLength = Math.sqrt(1e-5 * 9 * 1 / 1e-15);
        assertThat(solve(input, 1).discharge()).isCloseTo(1e-5 * 9 / (2 * leakageLength + 10), withinPercentage(1));
    }

    @Test
    void tooManyWallsAreRefusedBeforeSolving() {
        Input input = flatBase(100, 1);
        for (int i = 0; i < 20; i++) {
            input.getWalls().add(wall(5 * i, -1 - 0.4 * i));
        }
        assertThatThrownBy(() -> solve(input, 1)).isInstanceOf(Refusal.class).hasMessageContaining("grid-too-large");
    }

    /** Each halving of the cells must leave under 0.4 of the error: first order leaves half, and second a quarter. */
    private static void assertConverges(String name, Input input, ToDoubleFunction<HeadField> result, double exact)
            throws Refusal {
        double[] errors = new double[REFINEMENTS.length];
        for (int i = 0; i < errors.length; i++) {
            HeadField field = solve(input, REFINEMENTS[i]);
            errors[i] = Math.abs(result.applyAsDouble(field) / exact - 1);
            if (i > 0) {
                assertThat(errors[i]).as(name).isLessThan(0.4 * errors[i - 1]);
            }
        }
        assertThat(errors[USUAL]).as(name).isLessThan(0.004);
    }

    private static HeadField solve(Input input, double refinement) throws Refusal {
        Section section = SectionChecks.checked(input);
        return new HeadField(section, new Grid(section, refinement), fraction -> {});
    }

    private static double flatBaseShapeFactor(double width) {
        double angle = Math.PI * width / (4 * DEPTH);
        return elliptic(1 / Math.cosh(angle)) / (2 * elliptic(Math.tanh(angle)));
    }

    /** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
    private static double elliptic(double modulus) {
        double arithmetic = 1;
        double geometric = Math.sqrt(1 - modulus * modulus);
        for (int i = 0; i < 10; i++) {
            double mean = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = mean;
        }
        return Math.PI / (2 * arithmetic);
    }

    private static Input pile(double penetration) {
        Input input = flatBase(0, 1);
        input.getWalls().add(wall(0, -penetration));
        return input;
    }

    private static Input flatBase(double width, double anisotropy) {
        Input input = FlowNetFactory.eINSTANCE.createInput();
        input.setUpstreamGround(0);
        input.setUpstreamWaterLevel(1);
        input.setDownstreamWaterLevel(0);
        input.setBaseWidth(width);
        input.getLayers().add(bed(-DEPTH, 1e-5 * anisotropy, 1e-5));
        return input;
    }

    private static Bed bed(double bottom, double kx, double kz) {
        Bed bed = FlowNetFactory.eINSTANCE.createBed();
        bed.setBottomLevel(bottom);
        bed.setKx(kx);
        bed.setKz(kz);
        return bed;
    }

    private static Wall wall(double position, double tip) {
        Wall wall = FlowNetFactory.eINSTANCE.createWall();
        wall.setPosition(position);
        wall.setTipLevel(tip);
        return wall;
    }
}
