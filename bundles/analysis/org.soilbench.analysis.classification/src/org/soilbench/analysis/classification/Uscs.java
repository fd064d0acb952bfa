package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D10;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D30;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D60;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__FINES;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__GRAVEL;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__SAND;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.plasticity.Plasticity;

/** The group symbol and name of the Unified Soil Classification System, after ASTM D2487. Fractions are in %. */
final class Uscs {
    private static final double CLEAN_BELOW = 5;
    private static final double DUAL_UP_TO = 12;
    private static final double FINE_GRAINED_FROM = 50;
    private static final double SANDY_OR_GRAVELLY_UP_TO = 70;
    private static final double COARSE_PART_NAMED_UP_TO = 85;
    private static final double LESSER_PART_NAMED_FROM = 15;
    private static final double LEAST_GRAVEL_CU = 4;
    private static final double LEAST_SAND_CU = 6;
    private static final double LEAST_CC = 1;
    private static final double GREATEST_CC = 3;

    private final Grading grading;
    private final Limits limits;
    private final Plasticity plasticity;
    private final double gravel;
    private final double sand;
    private final double fines;
    private final double cu;
    private final double cc;

    Uscs(Grading grading, Limits limits) {
        this.grading = grading;
        this.limits = limits;
        plasticity = limits.plasticity();
        gravel = Grading.rounded(grading.gravel(), 0.1);
        sand = Grading.rounded(grading.sand(), 0.1);
        fines = Grading.rounded(grading.fines(), 0.1);
        cu = Grading.rounded(grading.cu(), 0.01);
        cc = Grading.rounded(grading.cc(), 0.01);
    }

    void classify(Input input, Results results, Run run) {
        boolean coarsePartKnown = !Double.isNaN(gravel + sand);
        boolean canName = coarsePartKnown || fines > COARSE_PART_NAMED_UP_TO;
        if (!canName) {
            List<Place> where = Inputs.places(input, INPUT__GRAVEL, INPUT__SAND, INPUT__FINES);
            run.warn(fines >= FINE_GRAINED_FROM ? "grading-missing.name" : "grading-missing.symbol", where);
        }
        if (!(coarsePartKnown || fines >= FINE_GRAINED_FROM) || !isDecided(input, run)) {
            return;
        }
        boolean fineGrained = fines >= FINE_GRAINED_FROM;
        results.setUscsSymbol(fineGrained ? fineSymbol() : coarseSymbol());
        if (canName) {
            GroupName name = fineGrained ? fineName() : coarseName();
            name.with("cobbles", grading.hasCobbles()).report(results, run);
        }
    }

    private boolean isDecided(Input input, Run run) {
        boolean coefficientsMissing = fines <= DUAL_UP_TO && !isPoorlyGraded() && Double.isNaN(cu + cc);
        if (coefficientsMissing) {
            run.warn("coefficients-missing", Inputs.places(input, INPUT__D10, INPUT__D30, INPUT__D60), fines);
        }
        boolean limitsMissing = fines >= CLEAN_BELOW && !plasticity.hasSymbol();
        if (limitsMissing) {
            run.warn("limits-missing", limits.missing(input), fines, limits.missing(input));
        }
        return !coefficientsMissing && !limitsMissing;
    }

    private String fineSymbol() {
        if (limits.isOrganic()) {
            return plasticity.isHigh() ? "OH" : "OL";
        }
        return plasticity.symbol();
    }

    private GroupName fineName() {
        String noun = fineNoun();
        if (fines > SANDY_OR_GRAVELLY_UP_TO) {
            return new GroupName(noun).with(greaterPart(), fines <= COARSE_PART_NAMED_UP_TO);
        }
        return withLesserPart(new GroupName(isGravel() ? "gravelly" : "sandy", noun));
    }

    private String fineNoun() {
        if (limits.isOrganic()) {
            return plasticity.isClayey() ? "organic clay" : "organic silt";
        }
        return switch (plasticity.symbol()) {
            case "CL" -> "lean clay";
            case "CL-ML" -> "silty clay";
            case "CH" -> "fat clay";
            case "MH" -> "elastic silt";
            default -> "silt";
        };
    }

    private String coarseSymbol() {
        String letter = isGravel() ? "G" : "S";
        String byGrading = letter + (isPoorlyGraded() ? "P" : "W");
        String byFines = letter + byFines("M", "C", "C");
        if (fines < CLEAN_BELOW) {
            return byGrading;
        }
        if (fines <= DUAL_UP_TO) {
            return byGrading + "-" + byFines;
        }
        return plasticity.isSiltyClay() ? byFines + "-" + letter + "M" : byFines;
    }

    private GroupName coarseName() {
        if (fines > DUAL_UP_TO) {
            var name = new GroupName(byFines("silty", "silty, clayey", "clayey"), greaterPart());
            return withLesserPart(name).with("organic fines", limits.isOrganic());
        }
        var name = new GroupName(isPoorlyGraded() ? "poorly graded" : "well-graded", greaterPart());
        return withLesserPart(name.with(byFines("silt", "silty clay", "clay"), fines >= CLEAN_BELOW));
    }

    private String byFines(String silt, String siltyClay, String clay) {
        if (plasticity.isSiltyClay()) {
            return siltyClay;
        }
        return plasticity.isClayey() ? clay : silt;
    }

    /** One coefficient that fails decides it, even where the other is unknown. */
    private boolean isPoorlyGraded() {
        return cu < (isGravel() ? LEAST_GRAVEL_CU : LEAST_SAND_CU) || cc < LEAST_CC || cc > GREATEST_CC;
    }

    private boolean isGravel() {
        return gravel > sand;
    }

    private String greaterPart() {
        return isGravel() ? "gravel" : "sand";
    }

    private GroupName withLesserPart(GroupName name) {
        return name.with(isGravel() ? "sand" : "gravel", Math.min(gravel, sand) >= LESSER_PART_NAMED_FROM);
    }
}
