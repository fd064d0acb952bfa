package org.soilbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilbench.sheets.SavedFormsTest.column;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.Typing.Block;
import org.soilbench.units.UnitSystem;

class TypingTest {
    @Test
    void aCellIsInTheUnitShownUnlessItNamesAnother() throws Failure {
        Field height = Probe.table("specimens").column("height").orElseThrow();
        assertThat(Typing.cell(height, "4.5 cm", UnitSystem.US)).isEqualTo(45.0);
        assertThat(Typing.cell(height, "3", UnitSystem.US)).isEqualTo(76.2);
        assertThat(Typing.cell(height, " ", UnitSystem.SI)).isNull();
        assertThatThrownBy(() -> Typing.cell(height, "abc", UnitSystem.SI)).hasMessage("'abc' is not a number");
    }

    @Test
    void aBlockFillsTheColumnsFromTheCursorAndKeepsItsGaps() throws Failure {
        Block block = paste("1\t0.5\r\n\t\r\n3\t\r\n");
        assertThat(block.headed()).isFalse();
        assertThat(block.rows().column("time")).isEqualTo(column(1.0, Double.NaN, 3.0));
        assertThat(block.rows().column("axialDisplacement")).isEqualTo(column(0.5, Double.NaN, Double.NaN));
    }

    @Test
    void oneColumnOfDecimalCommasIsNotTwoColumns() throws Failure {
        Block block = paste("1,5\n2,250\n");
        assertThat(block.columns()).map(Field::name).containsExactly("time");
        assertThat(block.rows().column("time")).isEqualTo(column(1.5, 2.25));
        assertThat(paste("1,0.5\n2,0.75").columns()).hasSize(2);
    }

    @Test
    void headingsChooseTheColumnsAndUnits() throws Failure {
        Block block = paste("Load (kN)\t時間\n1.5\t2\n");
        assertThat(block.headed()).isTrue();
        assertThat(block.rows().column("load")).isEqualTo(column(1500.0));
        assertThat(block.rows().column("time")).isEqualTo(column(2.0));
    }

    @Test
    void aHeadingWithNoUnitMeansTheUnitShown() throws Failure {
        TableForm specimens = Probe.table("specimens");
        for (String block : List.of("Height\n3", "Height (cm)\n7.62", "Height\nmm\n76.2")) {
            assertThat(Typing.block(specimens, specimens.columns(), block, UnitSystem.US)
                            .rows()
                            .column("height"))
                    .as(block)
                    .isEqualTo(column(76.2));
        }
    }

    @Test
    void aBadBlockIsRefusedWhole() {
        assertThatThrownBy(() -> paste("1\n2\nx")).hasMessage("the clipboard, row 3, time: 'x' is not a number");
        assertThatThrownBy(() -> paste("time\tlaod\n1\t2")).hasMessageContaining("did you mean 'load'?");
        assertThatThrownBy(() -> paste("1\t2\t3\t4\t5")).hasMessageContaining("5 columns, and there is room for 4");
    }

    private static Block paste(String text) throws Failure {
        TableForm readings = Probe.table("readings");
        List<Field> fromTime = readings.columns().subList(1, 5);
        return Typing.block(readings, fromTime, text, UnitSystem.SI);
    }
}
