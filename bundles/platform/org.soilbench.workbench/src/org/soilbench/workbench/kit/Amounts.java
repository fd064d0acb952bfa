package org.soilbench.workbench.kit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitSystem;

/** Writes values in the display units. What is stored stays in the units that the module declares. */
public record Amounts(UnitSystem system) {
    private static final int SHOWN_FIGURES = 7;
    private static final int CONVERTED_FIGURES = 5;
    private static final int LINKED_FIGURES = 4;
    private static final int EXACT_FIGURES = 12;
    private static final int LEAST_CONVERTED_FIGURES = 3;
    /** The most that writing a number to its exact figures changes it by, as a part of it. */
    private static final double COPYING_ERROR = 1e-11;

    public Unit unit(Field field) {
        return system.display(Unit.of(field.unit()));
    }

    /** The label with its unit: "Dry mass (g)". */
    public String heading(Field field) {
        String unit = unit(field).pretty();
        return Words.show(field.label()) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** An input as a cell shows it. */
    public String shown(Field field, Object value) {
        return input(field, value, isConverted(field) ? CONVERTED_FIGURES : SHOWN_FIGURES);
    }

    /** An input that is another record's unrounded result. */
    public String linked(Field field, Object value) {
        return input(field, value, LINKED_FIGURES);
    }

    /** An input in full, to edit or to copy. */
    public String exact(Field field, Object value) {
        return input(field, value, EXACT_FIGURES);
    }

    /**
     * An entry without the trace that a copy in another unit leaves: 100 kPa, filled down in psi, is 100 kPa on every row.
     * Modules compare such values to tell curves and sieves apart.
     */
    public @Nullable Object settled(Field field, @Nullable Object entry) {
        if (entry instanceof Double number && Double.isFinite(number) && isConverted(field)) {
            double plain = BigDecimal.valueOf(number)
                    .round(new MathContext(SHOWN_FIGURES))
                    .doubleValue();
            return Math.abs(plain - number) <= COPYING_ERROR * Math.abs(number) ? plain : number;
        }
        return entry;
    }

    /** A result as it is reported; in another unit, to as many figures and at least three. */
    public Optional<String> result(Outcome outcome, Field field, Place place) {
        Optional<String> reported = outcome.reported(place).map(Words::show);
        if (!isConverted(field) || !(outcome.results().get(place) instanceof Double number)) {
            return reported;
        }
        String digits = Words.show(field.reported(number)).replaceAll("e.*|\\D", "");
        int figures =
                Math.max(LEAST_CONVERTED_FIGURES, digits.replaceFirst("^0+", "").length());
        // A bound, such as "> 200", keeps its sign.
        String bound = reported.orElse("").replaceFirst("[^<>≤≥ ].*", "");
        return Optional.of(bound + Rounding.figuresText(convert(field, number), figures));
    }

    /** A result outside the tables, with its unit where it is a number. */
    public String resultWithUnit(Outcome outcome, Field field) {
        Place place = Place.field(field.name());
        String unit = outcome.results().get(place) == null ? "" : unit(field).pretty();
        return (result(outcome, field, place).orElse("") + " " + unit).strip();
    }

    private String input(Field field, Object value, int figures) {
        if (value instanceof Double number && Double.isFinite(convert(field, number))) {
            return Rounding.shortText(
                    convert(field, number), field.kind() == Field.Kind.WHOLE ? EXACT_FIGURES : figures);
        }
        return Words.show(field.typed(value));
    }

    private boolean isConverted(Field field) {
        return !unit(field).equals(Unit.of(field.unit()));
    }

    private double convert(Field field, double value) {
        return isConverted(field) ? Unit.of(field.unit()).convert(value, unit(field)) : value;
    }
}
