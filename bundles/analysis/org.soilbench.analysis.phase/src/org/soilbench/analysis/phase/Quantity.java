package org.soilbench.analysis.phase;

import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__AIR_VOIDS;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__AIR_VOLUME;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__BULK_DENSITY;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__BULK_UNIT_WEIGHT;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__DRY_DENSITY;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__DRY_SPECIMEN_MASS;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__DRY_UNIT_WEIGHT;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__POROSITY;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SATURATED_UNIT_WEIGHT;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SATURATION;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SOLIDS_VOLUME;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SPECIFIC_GRAVITY;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SPECIMEN_MASS;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SUBMERGED_UNIT_WEIGHT;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__VOID_RATIO;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__VOLUME;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__WATER_CONTENT;
import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__WATER_VOLUME;

import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Threshold;

/** Every quantity of the diagram, as a ratio of two sums. Knowns are taken in this order. */
enum Quantity {
    VOLUME(RESULTS__VOLUME, Sum.WHOLE, Sum.ONE, Kind.SIZE),
    SPECIMEN_MASS(RESULTS__SPECIMEN_MASS, Sum.MOIST_MASS, Sum.ONE, Kind.SIZE),
    DRY_SPECIMEN_MASS(RESULTS__DRY_SPECIMEN_MASS, Sum.DRY_MASS, Sum.ONE, Kind.SIZE),
    SPECIFIC_GRAVITY(RESULTS__SPECIFIC_GRAVITY, Sum.DRY_MASS, Sum.SOLIDS, Kind.RATIO),
    WATER_CONTENT(RESULTS__WATER_CONTENT, Sum.WATER, Sum.DRY_MASS, Kind.PERCENT),
    BULK_DENSITY(RESULTS__BULK_DENSITY, Sum.MOIST_MASS, Sum.WHOLE, Kind.RATIO),
    BULK_UNIT_WEIGHT(RESULTS__BULK_UNIT_WEIGHT, Sum.MOIST_MASS, Sum.WHOLE, Kind.UNIT_WEIGHT),
    DRY_DENSITY(RESULTS__DRY_DENSITY, Sum.DRY_MASS, Sum.WHOLE, Kind.RATIO),
    DRY_UNIT_WEIGHT(RESULTS__DRY_UNIT_WEIGHT, Sum.DRY_MASS, Sum.WHOLE, Kind.UNIT_WEIGHT),
    SATURATED_UNIT_WEIGHT(RESULTS__SATURATED_UNIT_WEIGHT, Sum.SATURATED_MASS, Sum.WHOLE, Kind.UNIT_WEIGHT),
    SUBMERGED_UNIT_WEIGHT(RESULTS__SUBMERGED_UNIT_WEIGHT, Sum.SUBMERGED_MASS, Sum.WHOLE, Kind.UNIT_WEIGHT),
    VOID_RATIO(RESULTS__VOID_RATIO, Sum.VOIDS, Sum.SOLIDS, Kind.RATIO),
    POROSITY(RESULTS__POROSITY, Sum.VOIDS, Sum.WHOLE, Kind.PERCENT),
    SATURATION(RESULTS__SATURATION, Sum.WATER, Sum.VOIDS, Kind.PERCENT),
    AIR_VOIDS(RESULTS__AIR_VOIDS, Sum.AIR, Sum.WHOLE, Kind.PERCENT),
    SOLIDS_VOLUME(RESULTS__SOLIDS_VOLUME, Sum.SOLIDS, Sum.ONE, Kind.SIZE),
    WATER_VOLUME(RESULTS__WATER_VOLUME, Sum.WATER, Sum.ONE, Kind.SIZE),
    AIR_VOLUME(RESULTS__AIR_VOLUME, Sum.AIR, Sum.ONE, Kind.SIZE);

    /** What the ratio is multiplied by. */
    enum Kind {
        SIZE,
        RATIO,
        PERCENT,
        UNIT_WEIGHT
    }

    private static final double NOISE = 1e-9;

    private final EAttribute result;
    private final Sum numerator;
    private final Sum denominator;
    private final Kind kind;

    Quantity(EAttribute result, Sum numerator, Sum denominator, Kind kind) {
        this.result = result;
        this.numerator = numerator;
        this.denominator = denominator;
        this.kind = kind;
    }

    EAttribute result() {
        return result;
    }

    Sum numerator() {
        return numerator;
    }

    Sum denominator() {
        return denominator;
    }

    Kind kind() {
        return kind;
    }

    /** Its input and its result, which have one name. */
    Place place() {
        return Place.field(result.getName());
    }

    /** Its label on an English sheet. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Whether no soil can have this value. Air may come out negative: that is a saturation above 100 %. */
    boolean isImpossible(double value) {
        return switch (this) {
            case WATER_CONTENT, SATURATION, WATER_VOLUME -> value < -NOISE;
            case POROSITY -> value <= 0 || Threshold.atLeast(value, 100);
            case AIR_VOIDS -> Threshold.atLeast(value, 100);
            case SUBMERGED_UNIT_WEIGHT, AIR_VOLUME -> false;
            default -> value <= 0;
        };
    }
}
