package org.soilbench.mechanics.plasticity;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlasticityTest {
    @Test
    void aPointOnTheALineIsClay() {
        assertThat(Plasticity.ofIndex(120, 73).symbol()).isEqualTo("CH");
        assertThat(Plasticity.ofIndex(120, 72).symbol()).isEqualTo("MH");
    }

    @Test
    void limitsAreRoundedBeforeTheyAreSubtracted() {
        assertThat(Plasticity.ofLimits(24.4, 16.6).symbol()).isEqualTo("CL-ML");
        assertThat(Plasticity.ofLimits(49.5, 20).symbol()).isEqualTo("CH");
        assertThat(Plasticity.ofLimits(20.4, 19.5).isNonPlastic()).isTrue();
    }

    @Property(seed = "1", tries = 100)
    void agreesWithTheRuleInWholeNumbers(
            @ForAll @IntRange(min = 10, max = 150) int liquidLimit, @ForAll @IntRange(max = 100) int index) {
        assertThat(Plasticity.ofIndex(liquidLimit, index).isClayey())
                .isEqualTo(index >= 4 && 100 * index >= 73 * (liquidLimit - 20));
    }
}
