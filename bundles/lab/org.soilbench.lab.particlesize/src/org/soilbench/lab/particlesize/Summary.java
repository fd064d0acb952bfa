package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__D10;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__D30;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__D50;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__D60;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__FINES;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__GRAVEL;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.RESULTS__SAND;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingCurve;

/** What is read from the finished curve. */
final class Summary {
    private static final double NO_10 = 2;
    private static final double NO_40 = 0.425;

    private Summary() {}

    static void sizes(GradingCurve curve, Results results, Run run) {
        results.setD10(curve.sizeAt(10));
        results.setD30(curve.sizeAt(30));
        results.setD50(curve.sizeAt(50));
        results.setD60(curve.sizeAt(60));
        results.setCu(GradingCurve.uniformity(results.getD10(), results.getD60()));
        results.setCc(GradingCurve.curvature(results.getD10(), results.getD30(), results.getD60()));
        results.setBreakagePotential(curve.breakagePotential());
        if (!curve.reaches100()) {
            CurvePoint coarsest = results.getCurve().getFirst();
            run.inform("top-size-unknown", List.of(), coarsest.getPassing(), coarsest.getSize());
        }
        explainMissing("size-not-reached", results, run, RESULTS__D10, RESULTS__D30, RESULTS__D50, RESULTS__D60);
    }

    static void fractions(GradingCurve curve, FractionBounds bounds, double claySize, Results results, Run run) {
        Fractions fractions = Fractions.of(curve, bounds, claySize);
        results.setCobbles(fractions.cobbles());
        results.setGravel(fractions.gravel());
        results.setSand(fractions.sand());
        results.setFines(fractions.fines());
        results.setSilt(fractions.silt());
        results.setClay(fractions.clay());
        results.setPassingNo10(curve.passingAt(NO_10));
        results.setPassingNo40(curve.passingAt(NO_40));
        explainMissing("fraction-not-reached", results, run, RESULTS__GRAVEL, RESULTS__SAND, RESULTS__FINES);
    }

    /** Gives what classification and AGS4 take, each by its own bounds, whatever system the sheet reports in. */
    static void offers(GradingCurve curve, Results results) {
        double bound = FractionBounds.ASTM.cobbles();
        GradingCurve classified = curve.finerThan(bound);
        Fractions rebased = Fractions.of(classified, FractionBounds.ASTM, FractionBounds.CLAY_SIZE);
        AstmOffers astm = results.getAstm();
        astm.setAstmCobbles(100 - curve.passingCobbleBound(bound));
        astm.setAstmGravel(rebased.gravel());
        astm.setAstmSand(rebased.sand());
        astm.setAstmFines(rebased.fines());
        astm.setAstmClay(rebased.clay());
        astm.setAstmPassingNo10(classified.passingAt(NO_10));
        astm.setAstmPassingNo40(classified.passingAt(NO_40));
        astm.setAstmD10(classified.sizeAt(10));
        astm.setAstmD30(classified.sizeAt(30));
        astm.setAstmD60(classified.sizeAt(60));

        Fractions whole = Fractions.of(curve, FractionBounds.ISO, FractionBounds.CLAY_SIZE);
        IsoFractions iso = results.getIso();
        iso.setIsoCobbles(whole.cobbles());
        iso.setIsoGravel(whole.gravel());
        iso.setIsoSand(whole.sand());
        iso.setIsoSilt(whole.silt());
        iso.setIsoClay(whole.clay());
        iso.setIsoFines(whole.fines());
    }

    private static void explainMissing(String code, Results results, Run run, EAttribute... wanted) {
        List<Place> missing = Stream.of(wanted)
                .filter(result -> results.eGet(result) instanceof Double value && value.isNaN())
                .map(result -> Place.of(results, result))
                .toList();
        if (!missing.isEmpty()) {
            run.inform(code, List.of(), missing);
        }
    }
}
