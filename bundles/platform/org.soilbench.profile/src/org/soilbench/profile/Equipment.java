package org.soilbench.profile;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.units.Unit;

/**
 * An instrument.
 *
 * @param calibratedUntil the last day on which its calibration holds
 */
public record Equipment(String name, Optional<LocalDate> calibratedUntil, List<Constant> constants) {
    /**
     * A value that the instrument gives to an input.
     *
     * @param name the input's label on a sheet, such as "ring constant"
     * @param unit one that {@link Unit} knows; empty for the input's own
     */
    public record Constant(String name, double value, String unit) {}

    public Equipment {
        constants = List.copyOf(constants);
    }

    /** Its constant for an input, in that input's unit; a failure where its unit is of another kind. */
    public OptionalDouble constantFor(Field input) throws Failure {
        for (Constant constant : constants) {
            if (isLabelOf(constant.name, input)) {
                return OptionalDouble.of(inUnitOf(constant, input));
            }
        }
        return OptionalDouble.empty();
    }

    private double inUnitOf(Constant constant, Field input) throws Failure {
        if (constant.unit.isEmpty()) {
            return constant.value;
        }
        Unit given = Unit.of(constant.unit);
        Unit wanted = Unit.of(input.unit());
        if (!given.convertsTo(wanted)) {
            throw new Failure(
                    LabProfile.MESSAGES.text("profile.wrong-unit", name, constant.name, constant.unit, input.unit()));
        }
        return given.convert(constant.value, wanted);
    }

    private static boolean isLabelOf(String words, Field input) {
        return input.sheetLabel().byLanguage().values().stream()
                .anyMatch(label -> LabProfile.same(label.replaceAll("[-_ ]", ""), words.replaceAll("[-_ ]", "")));
    }
}
