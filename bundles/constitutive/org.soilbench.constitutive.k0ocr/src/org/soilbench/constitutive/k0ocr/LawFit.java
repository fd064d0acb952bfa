package org.soilbench.constitutive.k0ocr;

import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.INPUT__EXPONENT;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.INPUT__K0NC;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.k0.K0Law;
import org.soilbench.mechanics.numerics.Curves;

/** Calibrates the chosen law, in K0 itself. */
record LawFit(Input input, List<State> measured, Run run) {
    private static final double POOR_FIT = 0.1;
    private static final double START_FRICTION_ANGLE = 30;
    private static final double START_OTHERS = 0.5;
    private static final double GREATEST_FRICTION_ANGLE = 60;
    private static final double LEAST_USUAL_EXPONENT = 0.2;
    private static final double GREATEST_USUAL_EXPONENT = 0.8;

    K0Law fit(Results results) throws Refusal {
        var calibration = new Calibration(input, results, run).poorFitAbove(POOR_FIT);
        for (EAttribute field : parameters()) {
            calibration.parameter(field).start(field == INPUT__FRICTION_ANGLE ? START_FRICTION_ANGLE : START_OTHERS);
        }
        refuseStrangers();
        refuseNarrowHistory(calibration);
        Values best = calibration.fit(trial -> {
            K0Law law = law(trial);
            return Curves.column(measured, state -> law.at(state.ocr(), state.maximumOcr()) - state.k0());
        });
        double angle = best.get(INPUT__FRICTION_ANGLE);
        if (Threshold.outside(angle, 0, GREATEST_FRICTION_ANGLE)) {
            throw calibration.refusal("fitted-angle-impossible", angle, GREATEST_FRICTION_ANGLE);
        }
        double exponent = best.get(INPUT__EXPONENT);
        if (Threshold.outside(exponent, LEAST_USUAL_EXPONENT, GREATEST_USUAL_EXPONENT)) {
            Place place = Place.of(input, INPUT__EXPONENT);
            run.warn("unusual-parameter", place, exponent, LEAST_USUAL_EXPONENT, GREATEST_USUAL_EXPONENT);
        }
        return law(best);
    }

    List<EAttribute> parameters() {
        return switch (input.getLaw()) {
            case POWER_LAW -> List.of(INPUT__K0NC, INPUT__EXPONENT);
            case JAKY, MAYNE_KULHAWY, CLAY -> List.of(INPUT__FRICTION_ANGLE);
            case LIU -> List.of(INPUT__FRICTION_ANGLE, INPUT__EXPONENT);
        };
    }

    private K0Law law(Values values) {
        double angle = values.get(INPUT__FRICTION_ANGLE);
        return switch (input.getLaw()) {
            case POWER_LAW -> K0Law.power(values.get(INPUT__K0NC), values.get(INPUT__EXPONENT));
            case JAKY -> K0Law.jaky(angle);
            case MAYNE_KULHAWY -> K0Law.mayneKulhawy(angle);
            case CLAY -> K0Law.clay(angle);
            case LIU -> K0Law.liu(angle, values.get(INPUT__EXPONENT));
        };
    }

    private void refuseStrangers() throws Refusal {
        List<Place> strangers = List.of(INPUT__K0NC, INPUT__EXPONENT).stream()
                .filter(field -> input.eIsSet(field) && !parameters().contains(field))
                .map(field -> Place.of(input, field))
                .toList();
        if (!strangers.isEmpty()) {
            throw Refusal.of("not-of-this-law", strangers, input.getLaw());
        }
    }

    private void refuseNarrowHistory(Calibration calibration) throws Refusal {
        if (measured.isEmpty()) {
            return;
        }
        List<EAttribute> fitted =
                parameters().stream().filter(field -> !input.eIsSet(field)).toList();
        if (fitted.contains(INPUT__EXPONENT) && measured.stream().noneMatch(State::isOverconsolidated)) {
            throw calibration.refusal("never-overconsolidated");
        }
        double first = measured.getFirst().ocr();
        if (fitted.size() > 1 && measured.stream().allMatch(state -> Threshold.on(state.ocr(), first))) {
            throw calibration.refusal("one-ocr", first);
        }
    }
}
