package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.ExampleProject;
import org.soilbench.project.Project;
import org.soilbench.tests.Checkout;

/** The example project carries its oedometer test through links to a curve of settlement against time. */
class DialToSettlementTest {
    private static final int SILTY_CLAY = 3;

    @TempDir
    Path folder;

    @Test
    void oneDialReadingOfADraftChangesTheSettlement() throws Failure {
        var engine = Checkout.engineOf(List.of("oedometer", "settlement")::contains);
        try (Project project = ExampleProject.create(folder.resolve("example.soilbench"), engine)) {
            SoilRecord oedometer = find(project, "oedometer");
            SoilRecord settlement = find(project, "settlement");
            Outcome before = project.outcome(settlement).orElseThrow();
            assertTakesItsClayFrom(project.outcome(oedometer).orElseThrow(), before);
            assertThat(primary(before))
                    .as("as with the rounded indices on the sheet")
                    .isCloseTo(111.7, withinPercentage(1));

            // More compression under 800 kPa steepens the virgin line.
            Table readings = project.content(oedometer).input().table("readings");
            int last = IntStream.range(0, readings.size())
                    .filter(row -> "7".equals(readings.get(row, "increment")))
                    .max()
                    .orElseThrow();
            double misread = readings.column("dialReading").numbers()[last] + 0.2;
            project.edit(
                    "edit", edit -> edit.record(oedometer).set(Place.cell("readings", last, "dialReading"), misread));

            Outcome after = project.outcome(settlement).orElseThrow();
            assertTakesItsClayFrom(project.outcome(oedometer).orElseThrow(), after);
            assertThat(clay(after, "compressionIndex") - clay(before, "compressionIndex"))
                    .as("0.2 mm over the height of solids, in a doubling of stress")
                    .isCloseTo(0.2 / (20 / 2.12) / Math.log10(2), withinPercentage(1));
            assertThat(Math.abs(primary(after) - primary(before))).isGreaterThan(1);
            assertThat(timeCurve(after)).isNotEmpty().isNotEqualTo(timeCurve(before));

            project.undo();
            assertThat(project.outcome(settlement).orElseThrow().results()).isEqualTo(before.results());
        }
    }

    private static void assertTakesItsClayFrom(Outcome oedometer, Outcome settlement) {
        for (String name : List.of("initialVoidRatio", "compressionIndex", "preconsolidationStress")) {
            assertThat(clay(settlement, name))
                    .as(name)
                    .isEqualTo(oedometer.results().number(name));
        }
        assertThat(clay(settlement, "cv"))
                .isEqualTo(
                        oedometer.results().table("increments").column("logCv").numbers()[4]);
    }

    private static double clay(Outcome settlement, String column) {
        return settlement.input().table("layers").column(column).numbers()[SILTY_CLAY];
    }

    private static double primary(Outcome settlement) {
        return settlement.results().table("layers").column("primarySettlement").numbers()[SILTY_CLAY];
    }

    private static double[] timeCurve(Outcome settlement) {
        Figure main = settlement.charts().getFirst();
        assertThat(main.key()).isEqualTo("time");
        return main.marks().getFirst().y().numbers();
    }

    private static SoilRecord find(Project project, String type) {
        return project.all(SoilRecord.class).stream()
                .filter(record -> type.equals(record.getModuleType()))
                .findFirst()
                .orElseThrow();
    }
}
