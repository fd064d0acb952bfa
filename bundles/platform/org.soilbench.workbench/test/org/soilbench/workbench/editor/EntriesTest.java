package org.soilbench.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Typing;
import org.soilbench.units.UnitSystem;
import org.soilbench.workbench.kit.Amounts;

class EntriesTest {
    private static final Field STRESS =
            new Field("stress", Field.Kind.NUMBER, Text.of("Stress"), "kPa", null, List.of(), Map.of());

    @Property(tries = 200, seed = "1")
    void whatIsCopiedFromACellTypesBackTheSame(
            @ForAll @DoubleRange(min = 0.01, max = 1e7) double stress, @ForAll UnitSystem system) {
        var amounts = new Amounts(system);

        assertThat((Double) Entries.read(STRESS, amounts.exact(STRESS, stress), amounts))
                .isCloseTo(stress, withinPercentage(1e-8));
    }

    @Property(tries = 200, seed = "1")
    void aReadingCopiedInAnyUnitsIsTheSameReading(
            @ForAll @IntRange(min = 1, max = 9_999_999) int hundredths, @ForAll UnitSystem system) throws Failure {
        var amounts = new Amounts(system);
        double stress = hundredths / 100.0;
        String copied = amounts.exact(STRESS, stress);
        var form = new TableForm("loads", Text.of("Loads"), false, List.of(STRESS), Map.of());
        Typing.Block block = Typing.block(form, form.columns(), copied, system);

        assertThat(Entries.read(STRESS, copied, amounts)).isEqualTo(stress);
        assertThat(Entries.pasted(Table.EMPTY, block, new Rectangle(0, 0, 1, 2), amounts)
                        .get(1, "stress"))
                .isEqualTo(stress);
    }

    @Test
    void aBareNumberIsInTheUnitShown() {
        var amounts = new Amounts(UnitSystem.KGF);

        assertThat((Double) Entries.read(STRESS, "2", amounts)).isCloseTo(196.133, withinPercentage(1e-8));
        assertThat(Entries.read(STRESS, "2 kPa", amounts)).isEqualTo(2.0);
    }

    @Test
    void whatCannotBeReadIsKeptWithItsCause() {
        var amounts = new Amounts(UnitSystem.SI);

        assertThat(Entries.read(STRESS, "2 mm", amounts)).isEqualTo("2 mm");
        assertThat(Entries.fault(STRESS, "2 mm", amounts)).get().asString().contains("mm");
    }
}
