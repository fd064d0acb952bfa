package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.tests.Checkout;

/** A cyclic record with drift, noise, a late start or a broken end gives the right cycles, or says that it may not. */
class CyclicRecordsTest {
    private final CyclicRecord test = new CyclicRecord(0.2);

    static LongStream seeds() {
        return LongStream.range(0, 10);
    }

    @Test
    void aCleanRecordGivesItsTruthsAndNoWarning() throws Failure {
        Data results = calculate().results();

        assertCycles(12, 0.1);
        assertThat(results.number("secantModulus")).isCloseTo(CyclicRecord.MODULUS, withinPercentage(0.5));
        assertThat(results.number("dampingRatio")).isCloseTo(CyclicRecord.DAMPING, withinPercentage(0.5));
        assertThat(results.number("n50")).isCloseTo(test.life / Math.pow(2, CyclicRecord.ALPHA), withinPercentage(0.5));
        assertThat(codes()).containsExactly("not-liquefied");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noiseAndIdleReadingsChangeNoCount(long seed) throws Failure {
        test.seed = seed;
        test.noise = 0.01 * seed;
        test.idleBefore = 3;
        test.idleAfter = 2;
        Outcome outcome = calculate();

        assertThat(outcome.results().number("cycleCount")).isEqualTo(12);
        assertThat(outcome.results().number("frequency")).isCloseTo(1, withinPercentage(3));
        assertThat(outcome.results().table("cycles").column("cumulativeStress").numbers()[11])
                .isCloseTo(12 * 4 * 40, withinPercentage(0.5 + seed));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -1, 1, 3})
    void aLoadThatDriftsByUpToItsAmplitudeKeepsItsCycles(double kpaASecond) throws Failure {
        test.loadError = time -> kpaASecond * time;

        assertCycles(12, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 1, 2})
    void aLoadThatDriftsWhileIdleIsPointedOut(double kpaASecond) throws Failure {
        test.idleBefore = 10;
        test.loadError = time -> kpaASecond * time;

        assertThat(codes()).containsAnyOf("asymmetric-load", "irregular-cycles");
    }

    @Test
    void aPorePressureThatDriftsWhileIdleIsPointedOut() throws Failure {
        test.idleBefore = 20;
        test.pressureError = time -> 0.4 * time;

        assertCycles(12, 0.1);
        assertThat(codes()).contains("pressure-before-loading");
    }

    @Test
    void loadingThatStartsLateIsCountedFromItsStart() throws Failure {
        test.cycles = 18;
        double prompt = calculate().results().number("cyclesToLiquefaction");
        test.idleBefore = 60;

        assertThat(prompt).isCloseTo(test.life, within(0.15));
        assertThat(calculate().results().number("cyclesToLiquefaction")).isCloseTo(prompt, within(1e-6));
        assertThat(codes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.1, 0.26, 0.4, 0.6, 0.76, 0.9})
    void loggingThatStartsWithinACycleIsPointedOut(double late) throws Failure {
        test.loggedFrom = late;

        assertThat(codes()).contains("asymmetric-load");
    }

    @ParameterizedTest
    @CsvSource({"12.1,12,true", "12.3,12,true", "12.6,12,true", "12.8,12,true", "12.9,12,true", "12.98,13,false"})
    void aBrokenLastCycleCountsOnlyWhenItAlmostCloses(double cycles, int counted, boolean told) throws Failure {
        test.cycles = cycles;

        assertCycles(counted, 0.3);
        assertThat(codes().contains("incomplete-cycle")).isEqualTo(told);
    }

    @Test
    void aLoadThatRestsShortOfTheMeanDoesNotStretchTheLastCycle() throws Failure {
        test.cycles = 11.98;
        test.idleAfter = 30;

        assertCycles(12, 0.3);
    }

    @Test
    void aSpikeThatPassesForACycleIsPointedOut() throws Failure {
        test.loadError = time -> time == 5.1 ? -60 : 0;

        assertThat(codes()).contains("irregular-cycles");
    }

    @Test
    void liquefactionAfterTheLoadHasFallenBelowTheGateIsPointedOut() throws Failure {
        test.cycles = 18;
        test.loadShare = cycle -> cycle < 10 ? 1 : 0.1;

        assertThat(codes()).contains("failure-outside-cycles", "incomplete-cycle");
    }

    private void assertCycles(int count, double frequencyPerCent) throws Failure {
        Data results = calculate().results();
        assertThat(results.number("cycleCount")).isEqualTo(count);
        assertThat(results.number("frequency")).isCloseTo(1, withinPercentage(frequencyPerCent));
    }

    private List<String> codes() throws Failure {
        return calculate().findings().stream().map(Finding::code).toList();
    }

    private Outcome calculate() throws Failure {
        return Checkout.sheet(test.sheet("A")).calculate();
    }
}
