package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.tests.Checkout;

/** Taking hold of a handle must not move the construction. */
class HandlesTest {
    @ParameterizedTest
    @ValueSource(strings = {"oedometer", "crs"})
    void settingBothEndsOfARangeToWhereTheyAreChangesNoResult(String type) throws Failure {
        SoilModule module = Checkout.engine().module(type);
        Plugin plugin = module.plugin();
        Outcome automatic = Checkout.sheet(
                        plugin.read(plugin.file("cases/example.csv").orElseThrow()))
                .calculate();
        Data input = automatic.input();
        for (Figure figure : automatic.charts()) {
            for (Figure.Handle handle : figure.handles()) {
                input = figure.otherEnd(handle).isPresent() ? input.with(handle.input(), handle.value()) : input;
            }
        }

        Data results = module.calculate(input).results();

        assertThat(input.fields()).containsKeys("virginFrom", "virginTo");
        assertThat(results.fields()).isEqualTo(automatic.results().fields());
        assertThat(results.tables()).isEqualTo(automatic.results().tables());
    }
}
