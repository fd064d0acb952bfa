package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__FINES;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__LIQUID_LIMIT;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PASSING_NO10;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PASSING_NO40;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PLASTICITY_INDEX;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.plasticity.Plasticity;

/** The group and the group index of highway subgrade soils, after AASHTO M 145. Every value is a whole number. */
final class Aashto {
    private static final double GRANULAR_FINES = 35;
    private static final double LOW_LIQUID_LIMIT = 40;
    private static final double SILTY_INDEX = 10;
    /** Soil of group A-7 is A-7-5 where its plastic limit is at least this. */
    private static final double A_7_5_PLASTIC_LIMIT = 30;

    /** A bound on one input. An unknown value does not fail it. */
    private record Demand(EAttribute field, double least, double greatest) {
        boolean fails(double value) {
            return value < least || value > greatest;
        }
    }

    private record Group(String name, List<Demand> demands) {}

    private static final Demand GRANULAR = upTo(INPUT__FINES, GRANULAR_FINES);
    private static final Demand SILT_CLAY = over(INPUT__FINES, GRANULAR_FINES);
    private static final Demand LOW = upTo(INPUT__LIQUID_LIMIT, LOW_LIQUID_LIMIT);
    private static final Demand HIGH = over(INPUT__LIQUID_LIMIT, LOW_LIQUID_LIMIT);
    private static final Demand SILTY = upTo(INPUT__PLASTICITY_INDEX, SILTY_INDEX);
    private static final Demand CLAYEY = over(INPUT__PLASTICITY_INDEX, SILTY_INDEX);
    private static final Demand BARELY_PLASTIC = upTo(INPUT__PLASTICITY_INDEX, 6);

    private static final List<Group> GROUPS = List.of(
            group(
                    "A-1-a",
                    upTo(INPUT__PASSING_NO10, 50),
                    upTo(INPUT__PASSING_NO40, 30),
                    upTo(INPUT__FINES, 15),
                    BARELY_PLASTIC),
            group("A-1-b", upTo(INPUT__PASSING_NO40, 50), upTo(INPUT__FINES, 25), BARELY_PLASTIC),
            group("A-3", over(INPUT__PASSING_NO40, 50), upTo(INPUT__FINES, 10), upTo(INPUT__PLASTICITY_INDEX, 0)),
            group("A-2-4", GRANULAR, LOW, SILTY),
            group("A-2-5", GRANULAR, HIGH, SILTY),
            group("A-2-6", GRANULAR, LOW, CLAYEY),
            group("A-2-7", GRANULAR, HIGH, CLAYEY),
            group("A-4", SILT_CLAY, LOW, SILTY),
            group("A-5", SILT_CLAY, HIGH, SILTY),
            group("A-6", SILT_CLAY, LOW, CLAYEY),
            group("A-7", SILT_CLAY, HIGH, CLAYEY));

    private final Plasticity plasticity;
    private final Map<EAttribute, Double> values;

    Aashto(Grading grading, Plasticity plasticity) {
        this.plasticity = plasticity;
        values = Map.of(
                INPUT__PASSING_NO10, Grading.rounded(grading.passingNo10(), 1),
                INPUT__PASSING_NO40, Grading.rounded(grading.passingNo40(), 1),
                INPUT__FINES, Grading.rounded(grading.fines(), 1),
                INPUT__LIQUID_LIMIT, hasNoLimits(plasticity) ? LOW_LIQUID_LIMIT : plasticity.liquidLimit(),
                INPUT__PLASTICITY_INDEX, plasticity.index());
    }

    void classify(Input input, Results results, Run run) {
        // The last eight groups cover every soil between them.
        Group group = GROUPS.stream().filter(this::isPossible).findFirst().orElseThrow();
        List<Place> unknown = group.demands().stream()
                .filter(demand -> values.get(demand.field()).isNaN())
                .map(demand -> Place.of(input, demand.field()))
                .toList();
        if (!unknown.isEmpty()) {
            run.inform("aashto-incomplete", unknown, unknown);
            return;
        }
        String name = group.name();
        if (name.equals("A-7")) {
            name += plasticity.index() <= plasticity.liquidLimit() - A_7_5_PLASTIC_LIMIT ? "-5" : "-6";
        }
        double index = Grading.rounded(Math.max(0, groupIndex(group)), 1);
        results.setAashtoGroup(name);
        results.setGroupIndex(index);
        if (Double.isFinite(index)) {
            results.setAashtoClass(name + "(" + Rounding.stepText(index, 1) + ")");
        }
    }

    private boolean isPossible(Group group) {
        return group.demands().stream().noneMatch(demand -> demand.fails(values.get(demand.field())));
    }

    private double groupIndex(Group group) {
        double fines = values.get(INPUT__FINES);
        double byIndex = 0.01 * (fines - 15) * (plasticity.index() - SILTY_INDEX);
        if (fines <= GRANULAR_FINES) {
            return group.demands().contains(CLAYEY) ? byIndex : 0;
        }
        if (hasNoLimits(plasticity)) {
            return 0;
        }
        return (fines - GRANULAR_FINES) * (0.2 + 0.005 * (plasticity.liquidLimit() - LOW_LIQUID_LIMIT)) + byIndex;
    }

    private static boolean hasNoLimits(Plasticity plasticity) {
        return plasticity.isNonPlastic() && Double.isNaN(plasticity.liquidLimit());
    }

    private static Group group(String name, Demand... demands) {
        return new Group(name, List.of(demands));
    }

    private static Demand upTo(EAttribute field, double greatest) {
        return new Demand(field, Double.NEGATIVE_INFINITY, greatest);
    }

    private static Demand over(EAttribute field, double bound) {
        return new Demand(field, bound + 1, Double.POSITIVE_INFINITY);
    }
}
