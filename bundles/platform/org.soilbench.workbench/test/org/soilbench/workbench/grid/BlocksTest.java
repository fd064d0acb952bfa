package org.soilbench.workbench.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Typing;
import org.soilbench.units.UnitSystem;

class BlocksTest {
    private static final Field NAME =
            new Field("name", Field.Kind.TEXT, Text.of("Name"), "", null, List.of(), Map.of());
    private static final Field MASS =
            new Field("mass", Field.Kind.NUMBER, Text.of("Mass"), "g", null, List.of(), Map.of());

    @Test
    void aCopiedTextDoesNotSpillIntoTheNextColumn() throws Failure {
        var form = new TableForm("tins", Text.of("Tins"), false, List.of(NAME, MASS), Map.of());
        for (String text : List.of("A,12", "A;12", "3\" tin", "=A1")) {
            String copied = Blocks.text(new OneCell(text), new Rectangle(0, 0, 1, 1), false);

            Typing.Block pasted = Typing.block(form, form.columns(), copied, UnitSystem.SI);

            assertThat(pasted.columns()).containsExactly(NAME);
            assertThat(pasted.rows().get(0, "name")).isEqualTo(text);
        }
    }

    private record OneCell(String text) implements GridModel {
        @Override
        public List<Heading> headings() {
            return List.of(new Heading("Name", "", false, 0));
        }

        @Override
        public int rowCount() {
            return 1;
        }

        @Override
        public Cell cell(int row, int column) {
            return Cell.of(text);
        }
    }
}
