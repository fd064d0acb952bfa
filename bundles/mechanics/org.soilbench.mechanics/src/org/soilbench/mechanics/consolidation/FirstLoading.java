package org.soilbench.mechanics.consolidation;

import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__IN_SITU_STRESS;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__MAXIMUM_CURVATURE_STRESS;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__PRECONSOLIDATION_METHOD;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__RECOMPRESSION_TO;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__VIRGIN_FROM;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__VIRGIN_TO;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Line;

/** Reads the compression index and the stress history from void ratio against stress on first loading. */
public final class FirstLoading {
    private static final double VIRGIN_STRESS_FACTOR = 1.9;
    private static final int LEAST_POINTS_FOR_YIELD = 4;
    private static final double LEAST_STEEPENING = 1.5;
    private static final double LEAST_STRESS_TO_YIELD = 4;
    private static final double GREATEST_SPREAD = 1.5;
    private static final double LEAST_OCR = 0.9;

    // The limits of Lunne, Berre and Strandvik (1997) between fair and poor samples.
    private static final double LIGHT_OCR = 2;
    private static final double LIGHT_OCR_DISTURBANCE = 0.07;
    private static final double HEAVY_OCR_DISTURBANCE = 0.05;

    private final LogCurve curve;
    private final double initialVoidRatio;
    private final Interpretation choices;
    private final Compressibility found;
    private final Run run;

    /** The reading of a curve, into results that already hold the test's loops. */
    public FirstLoading(
            LogCurve curve, double initialVoidRatio, Interpretation choices, Compressibility found, Run run) {
        this.curve = curve;
        this.initialVoidRatio = initialVoidRatio;
        this.choices = choices;
        this.found = found;
        this.run = run;
    }

    /** Fills in the results, raises the findings, and draws the constructions on a chart of {@link CompressionCharts}. */
    public void interpret(Chart chart) throws Refusal {
        Span virginRun = virginRun();
        checkOverrides();
        found.setSwellingIndex(Loops.first(found.getLoops(), Loop::getSwellingIndex));
        found.setRecompressionIndex(Loops.first(found.getLoops(), Loop::getRecompressionIndex));
        if (curve.covers(choices.getInSituStress())) {
            found.setDisturbance(1 - curve.smooth(Math.log10(choices.getInSituStress())) / initialVoidRatio);
        }
        var drawing = new ConstructionDrawing(chart, curve, initialVoidRatio, choices);
        if (virginRun.size() >= 2) {
            found.setCompressionIndex(-curve.line(virginRun).slope());
            found.setVirginFrom(curve.x()[virginRun.first()]);
            found.setVirginTo(curve.x()[virginRun.last()]);
        }
        if (yields(virginRun)) {
            construct(virginRun, drawing);
            check();
        }
        if (virginRun.size() >= 2) {
            drawing.virginLine(virginRun, found);
        }
    }

    private Span virginRun() throws Refusal {
        if (choices.isSetVirginFrom() || choices.isSetVirginTo()) {
            return curve.override(
                    choices.getVirginFrom(),
                    choices.getVirginTo(),
                    place(INTERPRETATION__VIRGIN_FROM),
                    place(INTERPRETATION__VIRGIN_TO));
        }
        return curve.steepestRun(VIRGIN_STRESS_FACTOR, -1).orElse(new Span(0, curve.size() - 1));
    }

    private void checkOverrides() throws Refusal {
        if (choices.isSetMaximumCurvatureStress()) {
            curve.requireCovered(choices.getMaximumCurvatureStress(), place(INTERPRETATION__MAXIMUM_CURVATURE_STRESS));
        }
        if (choices.isSetRecompressionTo()) {
            curve.override(Double.NaN, choices.getRecompressionTo(), place(INTERPRETATION__RECOMPRESSION_TO));
        }
    }

    private boolean yields(Span virginRun) {
        if (curve.size() < LEAST_POINTS_FOR_YIELD) {
            run.warn("no-yield.few", List.of(), curve.size(), LEAST_POINTS_FOR_YIELD);
            return false;
        }
        double flattest = IntStream.range(0, virginRun.first())
                .mapToDouble(point -> -curve.chord(point))
                .min()
                .orElse(Double.NaN);
        double index = found.getCompressionIndex();
        boolean steepens = index > 0 && Threshold.atLeast(index, LEAST_STEEPENING * flattest);
        if (!steepens) {
            run.warn("no-yield", List.of());
        }
        return steepens;
    }

    private void construct(Span virginRun, ConstructionDrawing drawing) {
        Line virgin = curve.line(virginRun);
        var casagrande = Casagrande.on(curve, virginRun, choices.getMaximumCurvatureStress());
        var pachecoSilva = PachecoSilva.on(curve, virgin, initialVoidRatio);
        double recompressionTo =
                choices.isSetRecompressionTo() ? choices.getRecompressionTo() : casagrande.stress() / 2;
        var becker = Becker.on(curve, curve.within(Double.NaN, recompressionTo), virginRun, initialVoidRatio);

        found.setMaximumCurvatureStress(Math.pow(10, casagrande.pointLog()));
        found.setCasagrandeStress(onCurve(casagrande.stress()));
        found.setPachecoSilvaStress(onCurve(pachecoSilva.stress()));
        found.setBeckerStress(onCurve(becker.stress()));
        found.setPreconsolidationStress(
                switch (choices.getPreconsolidationMethod()) {
                    case CASAGRANDE -> found.getCasagrandeStress();
                    case PACHECO_SILVA -> found.getPachecoSilvaStress();
                    case BECKER -> found.getBeckerStress();
                });
        found.setOcr(found.getPreconsolidationStress() / choices.getInSituStress());
        var fieldCurve = FieldCurve.of(found, virgin, initialVoidRatio);
        found.setFieldCompressionIndex(fieldCurve.compressionIndex());

        drawing.casagrande(casagrande);
        drawing.pachecoSilva(pachecoSilva);
        drawing.fieldCurve(fieldCurve);
        drawing.work(becker, found.getBeckerStress(), run.chart("work"));
    }

    private double onCurve(double stress) {
        return curve.covers(stress) ? stress : Double.NaN;
    }

    private void check() {
        Place method = place(INTERPRETATION__PRECONSOLIDATION_METHOD);
        double yield = found.getPreconsolidationStress();
        if (Double.isNaN(yield)) {
            run.warn("no-yield.method", method, choices.getPreconsolidationMethod());
        }
        double highest = curve.x()[curve.size() - 1];
        if (Threshold.below(highest, LEAST_STRESS_TO_YIELD * yield)) {
            run.warn("virgin-line-short", List.of(), highest, LEAST_STRESS_TO_YIELD, yield);
        }
        DoubleSummaryStatistics range = DoubleStream.of(
                        found.getCasagrandeStress(), found.getPachecoSilvaStress(), found.getBeckerStress())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() > 1 && Threshold.above(range.getMax(), GREATEST_SPREAD * range.getMin())) {
            run.warn("preconsolidation-methods-disagree", method, range.getMin(), range.getMax());
        }
        double ocr = found.getOcr();
        if (Threshold.below(ocr, LEAST_OCR)) {
            run.warn("underconsolidated.curve", place(INTERPRETATION__IN_SITU_STRESS), ocr);
        }
        double limit = Threshold.atMost(ocr, LIGHT_OCR) ? LIGHT_OCR_DISTURBANCE : HEAVY_OCR_DISTURBANCE;
        if (!Double.isNaN(ocr) && Threshold.above(found.getDisturbance(), limit)) {
            run.warn("sample-disturbed", List.of(), found.getDisturbance(), limit);
        }
    }

    private Place place(EAttribute field) {
        return Place.of(choices, field);
    }
}
