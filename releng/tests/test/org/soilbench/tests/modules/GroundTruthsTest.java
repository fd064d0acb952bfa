package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.tests.Checkout;

/** Truths of seepage, elasticity and consolidation that hold for any numbers, where two routes must agree. */
class GroundTruthsTest {
    private static final String SEED = "20";

    @Property(tries = 30, seed = SEED)
    void bothPermeametersRecoverThePermeability(
            @ForAll @DoubleRange(min = 3, max = 9) double decades,
            @ForAll @DoubleRange(min = 50, max = 200) double height)
            throws Failure {
        double k = Math.pow(10, -decades);
        double area = Math.PI * 0.1 * 0.1 / 4;
        double volume = k * (300 / height) * area * 60;
        Data constant = results("""
                type,constant-head
                diameter,100
                height,%s
                [readings]
                head difference,time (s),volume (m3),excluded
                300,60,%s,no
                300,60,1,yes
                """, height, volume);
        double halving = 30e-6 * (height / 1000) * Math.log(2) / (area * k);
        Data falling = results("""
                type,falling-head
                diameter,100
                height,%s
                standpipe area,30
                outlet level,-100
                [readings]
                time (s),head,excluded
                0,900,no
                0,950,yes
                %s,400,no
                %s,150,no
                """, height, halving, 2 * halving);
        assertThat(constant.number("k")).isCloseTo(k, withinPercentage(1e-6));
        assertThat(falling.number("k")).isCloseTo(k, withinPercentage(1e-6));
    }

    @Property(tries = 30, seed = SEED)
    void aDupuitConeGivesBackItsPermeabilityAndRadius(
            @ForAll @DoubleRange(min = 100, max = 900) double radius,
            @ForAll @DoubleRange(min = 15, max = 60) double rest)
            throws Failure {
        double slope = 0.02 / (Math.PI * 2e-4);
        Data found = results(
                """
                type,pumping-test
                aquifer,unconfined
                discharge,0.02
                initial head,%s
                [wells]
                distance,drawdown
                60,%s
                10,%s
                """,
                rest,
                rest - Math.sqrt(rest * rest - slope * Math.log(radius / 60)),
                rest - Math.sqrt(rest * rest - slope * Math.log(radius / 10)));
        assertThat(found.number("k")).isCloseTo(2e-4, withinPercentage(1e-6));
        assertThat(found.number("radiusOfInfluence")).isCloseTo(radius, withinPercentage(1e-6));
    }

    @Property(tries = 30, seed = SEED)
    void atTheCriticalHeadOneFaceJustLosesItsEffectiveStress(
            @ForAll @DoubleRange(min = 4, max = 9) double decades, @ForAll @DoubleRange(min = 0, max = 5) double pond)
            throws Failure {
        String sheet = """
                type,layered-flow
                start head,%s
                end head,%s
                [layers]
                thickness,k,unit weight
                2,1e-5,19
                3,%s,17
                4,1e-6,20
                """;
        double k = Math.pow(10, -decades);
        double critical = results(sheet, pond, 0, k).number("criticalHeadDifference");
        double[] stress = column(results(sheet, pond, pond + critical, k), "faces", "effectiveStress");
        assertThat(Math.min(stress[1], Math.min(stress[2], stress[3]))).isCloseTo(0, within(1e-9));
    }

    @Property(tries = 10, seed = SEED)
    void aVeryLongRectangleIsAStrip(
            @ForAll @DoubleRange(min = -10, max = 10) double x, @ForAll @DoubleRange(min = 0.1, max = 10) double depth)
            throws Failure {
        String sheet = """
                type,stress-increment
                [loads]
                shape,width,length,pressure
                %s,4,%s,100
                [points]
                x,depth
                %s,%s
                """;
        assertThat(column(results(sheet, "rectangle", 5000, x, depth), "points", "stressIncrement")[0])
                .isCloseTo(column(results(sheet, "strip", "", x, depth), "points", "stressIncrement")[0], within(1e-4));
    }

    /** One clay is solved by Terzaghi's series, and two in contact by finite volumes. */
    @Property(tries = 6, seed = SEED)
    void splittingAClayInTwoKeepsTerzaghisTimes(
            @ForAll @DoubleRange(min = 0.5, max = 7.5) double upper, @ForAll boolean onSand) throws Failure {
        Data found = results("""
                type,settlement
                water table depth,0
                surcharge,50
                [layers]
                soil,thickness,unit weight,mv,cv
                cohesive,%s,18,0.4,2
                cohesive,%s,18,0.4,2
                %s
                """, upper, 8 - upper, onSand ? "granular,2,20,," : "");
        double path = onSand ? 4 : 8;
        assertThat(found.number("primarySettlement")).isCloseTo(0.4 * 50 * 8, within(1e-6));
        assertThat(found.number("t50")).isCloseTo(0.1967 * path * path / 2, withinPercentage(1));
        assertThat(found.number("t90")).isCloseTo(0.8481 * path * path / 2, withinPercentage(1));
    }

    private static Data results(String sheet, Object... values) throws Failure {
        return Checkout.sheet(sheet.formatted(values)).calculate().results();
    }

    private static double[] column(Data results, String table, String name) {
        return results.table(table).column(name).numbers();
    }
}
