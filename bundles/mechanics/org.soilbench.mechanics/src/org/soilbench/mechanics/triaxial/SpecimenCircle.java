package org.soilbench.mechanics.triaxial;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.soilbench.mechanics.strength.MohrCircle;

/** A specimen's circle at failure. */
public record SpecimenCircle(String name, MohrCircle circle) {
    /** The circle of a triaxial state. A specimen that another laboratory reported may have no name. */
    public static SpecimenCircle of(@Nullable String name, double minorStress, double deviatorStress) {
        return new SpecimenCircle(Objects.requireNonNullElse(name, ""), MohrCircle.of(minorStress, deviatorStress));
    }
}
