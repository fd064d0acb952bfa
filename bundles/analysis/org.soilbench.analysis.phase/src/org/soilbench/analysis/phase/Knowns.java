package org.soilbench.analysis.phase;

import static org.soilbench.analysis.phase.PhasePackage.Literals.INPUT__DIAMETER;
import static org.soilbench.analysis.phase.PhasePackage.Literals.INPUT__HEIGHT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.compaction.Moulds;

/**
 * The quantities that are given.
 *
 * @param size the first volume or mass given. The others are divided by it, so a ring and an embankment solve alike.
 */
record Knowns(Map<Quantity, Double> values, double size, double waterUnitWeight) {
    static Knowns of(Input input) throws Refusal {
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            EStructuralFeature field =
                    input.eClass().getEStructuralFeature(quantity.result().getName());
            if (field != null && input.eIsSet(field)) {
                values.put(quantity, (Double) input.eGet(field));
            }
        }
        if (input.isSetDiameter() || input.isSetHeight()) {
            if (input.isSetVolume() || input.isSetDiameter() != input.isSetHeight()) {
                throw Refusal.of(
                        "volume-or-cylinder",
                        List.of(
                                Quantity.VOLUME.place(),
                                Place.of(input, INPUT__DIAMETER),
                                Place.of(input, INPUT__HEIGHT)));
            }
            values.put(Quantity.VOLUME, Moulds.cylinder(input.getDiameter(), input.getHeight()));
        }
        if (values.isEmpty()) {
            throw Refusal.of("no-known", Quantity.WATER_CONTENT.place());
        }
        double size = values.keySet().stream()
                .filter(quantity -> quantity.kind() == Quantity.Kind.SIZE)
                .mapToDouble(values::get)
                .filter(value -> value > 0)
                .findFirst()
                .orElse(1);
        return new Knowns(values, size, input.getWaterUnitWeight());
    }

    Knowns without(Quantity omitted) {
        Map<Quantity, Double> rest = new EnumMap<>(values);
        rest.remove(omitted);
        return new Knowns(rest, size, waterUnitWeight);
    }

    boolean hasSize() {
        return values.keySet().stream().anyMatch(quantity -> quantity.kind() == Quantity.Kind.SIZE);
    }

    /** The value of a quantity over the plain ratio of its two sums. */
    double factor(Quantity quantity) {
        return switch (quantity.kind()) {
            case SIZE -> size;
            case RATIO -> 1;
            case PERCENT -> 100;
            case UNIT_WEIGHT -> waterUnitWeight;
        };
    }
}
