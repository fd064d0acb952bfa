package org.soilbench.workbench.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.workbench.plots.Plot.Profile;

class DepthProfileTest {
    private static final Field STRENGTH = number("strength", "kPa");
    private static final Field DEPTH = number("depth", "m");
    private static final Place SCALAR = Place.field("strength");
    private static final Data SAMPLE = Data.EMPTY.with(Place.field("depth"), 4.0);
    private static final Form FORM = new Form(
            List.of(STRENGTH), List.of(new TableForm("tests", Text.EMPTY, false, List.of(DEPTH, STRENGTH), Map.of())));

    private final DepthProfile ofField =
            new DepthProfile(List.of(new Profile("vane", "", "strength", "kPa", Text.EMPTY)));
    private final DepthProfile ofRows =
            new DepthProfile(List.of(new Profile("vane", "tests", "strength", "kPa", Text.EMPTY)));

    @Test
    void aSpecimensDepthComesBeforeItsSamples() {
        Outcome outcome = outcome("lab", Data.EMPTY, Data.EMPTY.with(SCALAR, 25.0), Map.of());
        ofField.add(SAMPLE, outcome);
        ofField.add(SAMPLE.with(Place.field("specimenDepth"), 4.3), outcome);

        assertThat(ofField.add(Data.EMPTY, outcome)).isFalse();
        assertThat(ofField.figure().marks().getFirst().y().numbers()).containsExactly(4.0, 4.3);
    }

    @Test
    void aBoundIsNotPlottedAsAValue() {
        assertThat(ofField.add(
                        SAMPLE,
                        outcome("lab", Data.EMPTY, Data.EMPTY.with(SCALAR, 200.0), Map.of(SCALAR, Text.of("> 200")))))
                .isFalse();
    }

    @Test
    void rowsStandAtTheirOwnDepthsUnlessExcluded() {
        Data input = column("depth", 6, 8, 10).with(Place.cell("tests", 1, Field.EXCLUDED), true);
        ofRows.add(SAMPLE, outcome("lab", input, column("strength", 18, 22, 27), Map.of()));

        assertThat(ofRows.figure().marks().getFirst().x().numbers()).containsExactly(18, 27);
        assertThat(ofRows.figure().marks().getFirst().y().numbers()).containsExactly(6, 10);
    }

    @Test
    void onlyATestsRowsTakeTheSamplesDepth() {
        assertThat(ofRows.add(SAMPLE, outcome("analysis", Data.EMPTY, column("strength", 18), Map.of())))
                .isFalse();
        assertThat(ofRows.add(SAMPLE, outcome("lab", Data.EMPTY, column("strength", 18), Map.of())))
                .isTrue();
    }

    private static Data column(String name, double... values) {
        return Data.EMPTY.with("tests", new Table(values.length, Map.of(name, Column.of(values))));
    }

    private static Field number(String name, String unit) {
        return new Field(name, Field.Kind.NUMBER, Text.of(name), unit, null, List.of(), Map.of());
    }

    private static Outcome outcome(String kind, Data input, Data results, Map<Place, Text> reportedAs) {
        return new Outcome(
                "vane",
                kind,
                "1",
                Text.EMPTY,
                FORM,
                input,
                FORM,
                results,
                reportedAs,
                Map.of(),
                Map.of(),
                List.of(),
                List.of());
    }
}
