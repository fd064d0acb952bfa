package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.text.Failure;
import org.soilbench.tests.Checkout;
import org.soilbench.verification.Cases;

/** Every module gives the known answers of its own cases. */
class ModuleCasesTest {
    @ParameterizedTest
    @MethodSource("org.soilbench.tests.Checkout#moduleTypes")
    void givesItsKnownAnswers(String type) throws Failure {
        List<Cases.Check> checks =
                Cases.run(Checkout.engine(), Checkout.engine().module(type).plugin());

        assertThat(checks).as(type).isNotEmpty();
        assertThat(checks.stream().filter(check -> !check.passed())).as(type).isEmpty();
    }
}
