package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Link;
import org.soilbench.project.Link.Rule;
import org.soilbench.project.Offers;
import org.soilbench.project.design.DesignValue;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Samples;

/** A value that draws on three water contents of 20, 30 and 43 %. */
class DesignValueTest {
    private static final Place WATER = Place.field("waterContent");

    @ParameterizedTest
    @CsvSource({"PICK, 20, 26", "MEAN, 31, 33", "OWN, 45, 45"})
    void showsTheValueThatTheRecordGetsAndFollowsTheTests(Rule rule, double value, double later, @TempDir Path folder)
            throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord[] tests = {
                bench.add("1.csv", Samples.water(20)),
                bench.add("2.csv", Samples.water(30)),
                bench.add("3.csv", Samples.water(43))
            };
            SoilRecord taker = bench.project.editAndGet("add", edit -> edit.addRecord(bench.project.site(), "phase"));
            var design = new DesignValue(rule, bench.offered(taker, WATER, tests), 45, " Wettest season ");

            bench.project.edit("link", edit -> design.applyTo(edit.record(taker), WATER));

            assertThat(design.value()).isCloseTo(value, within(1e-9));
            assertThat(design.isOutsideTheTests()).isEqualTo(rule == Rule.OWN);
            assertThat(bench.input(taker).number("waterContent")).isCloseTo(value, within(1e-9));
            bench.set(tests[0], Place.cell("determinations", 0, "wetMass"), 136.0);
            assertThat(bench.input(taker).number("waterContent")).isCloseTo(later, within(1e-9));
            Link link = bench.project.content(taker).linkAt(WATER).orElseThrow();
            assertThat(link.reason()).isEqualTo("Wettest season");
            assertThat(Offers.to(bench.project, taker, WATER))
                    .hasSize(3)
                    .allMatch(offer -> link.sources().stream().anyMatch(source -> DesignValue.isSame(source, offer)));
        }
    }

    @ParameterizedTest
    @CsvSource({"45, ' ', reason", "NaN, Cautious, number"})
    void anOwnValueNeedsANumberAndAReason(double own, String reason, String lack, @TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord test = bench.add("1.csv", Samples.water(20));
            SoilRecord taker = bench.project.editAndGet("add", edit -> edit.addRecord(bench.project.site(), "phase"));
            var design = new DesignValue(Rule.OWN, bench.offered(taker, WATER, test), own, reason);

            assertThatThrownBy(() -> bench.project.edit("link", edit -> design.applyTo(edit.record(taker), WATER)))
                    .hasMessageContaining(lack);
        }
    }
}
