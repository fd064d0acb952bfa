package org.soilbench.constitutive.compressionindex;

import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__INITIAL_STRESS;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__INITIAL_VOID_RATIO;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__OCR;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__PRECONSOLIDATION_STRESS;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__RECOMPRESSION_INDEX;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.CompressionCharts;
import org.soilbench.mechanics.consolidation.MeasuredCompression;
import org.soilbench.mechanics.consolidation.MeasuredState;
import org.soilbench.mechanics.consolidation.PredictedPath;
import org.soilbench.mechanics.input.Inputs;

/** The classical bilinear law of void ratio against log stress, simulated or fitted to all points at once. */
@Component(property = {"type=compression-index", "kind=constitutive"})
public final class CompressionIndex implements Calculation<Input, Results> {
    private static final double LEAST_INDEX_RATIO = 0.02;
    private static final double GREATEST_INDEX_RATIO = 0.4;
    private static final double LEAST_OCR = 0.999;

    @Override
    public EPackage model() {
        return CompressionIndexPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        refuseContradictions(input);
        List<MeasuredState> measured = input.getMeasurements();
        double stress = PredictedPath.start(input, INPUT__INITIAL_STRESS, measured, MeasuredState::getStress);
        double voidRatio = PredictedPath.start(input, INPUT__INITIAL_VOID_RATIO, measured, MeasuredState::getVoidRatio);
        List<MeasuredCompression> curves = MeasuredCompression.of(measured);
        Law law = new BilinearFit(input, stress, curves, results, run).fit();

        double yield = law.preconsolidationStress();
        results.setOcr(yield / stress);
        results.setInitialVoidRatio(voidRatio);
        results.setCompressionRatio(law.compressionIndex() / (1 + voidRatio));
        results.setRecompressionRatio(law.recompressionIndex() / (1 + voidRatio));
        results.setLambda(law.compressionIndex() / Math.log(10));
        results.setKappa(law.recompressionIndex() / Math.log(10));
        results.getCurves().addAll(MeasuredCompression.fits(curves, law));
        var path = new PredictedPath(Math.min(stress, yield), voidRatio, input.getPoints(), law);
        predict(path, yield, results);
        check(input, results, run);

        Chart chart = CompressionCharts.compression(run);
        MeasuredCompression.draw(curves, law, chart);
        path.draw(chart, curves.size());
        if (!curves.isEmpty() || path.size() > 1) {
            chart.vertical(yield).construction().named(CompressionCharts.yieldLabel(yield));
        }
        if (!curves.isEmpty() && !input.isSetOcr()) {
            MeasuredCompression first = curves.getFirst();
            double atYield = law.along(new double[] {first.stress()[0], yield}, first.voidRatio()[0])[1];
            chart.xHandle(Place.of(input, INPUT__PRECONSOLIDATION_STRESS), yield, atYield);
        }
        MeasuredCompression.drawResiduals(curves, law, run);
    }

    private static void refuseContradictions(Input input) throws Refusal {
        Inputs.refuseBoth(input, INPUT__OCR, INPUT__PRECONSOLIDATION_STRESS);
        double recompression = input.getRecompressionIndex();
        if (Threshold.above(recompression, input.getCompressionIndex())) {
            Place place = Place.of(input, INPUT__RECOMPRESSION_INDEX);
            throw Refusal.of("indices-swapped", place, recompression, input.getCompressionIndex());
        }
    }

    private static void predict(PredictedPath path, double yield, Results results) {
        double greatest = yield;
        for (int state = 1; state < path.size(); state++) {
            greatest = Math.max(greatest, path.stress(state));
            Predicted point = CompressionIndexFactory.eINSTANCE.createPredicted();
            point.setStress(path.stress(state));
            point.setVoidRatio(path.voidRatio(state));
            point.setStrain(path.strain(state));
            point.setOcr(greatest / path.stress(state));
            results.getPoints().add(point);
        }
    }

    private static void check(Input input, Results results, Run run) {
        double ratio = results.getRecompressionIndex() / results.getCompressionIndex();
        if (results.getCompressionIndex() <= 0 || Threshold.outside(ratio, LEAST_INDEX_RATIO, GREATEST_INDEX_RATIO)) {
            run.warn(
                    "unusual-parameter",
                    Place.of(input, INPUT__RECOMPRESSION_INDEX),
                    results.getRecompressionIndex(),
                    results.getCompressionIndex(),
                    LEAST_INDEX_RATIO,
                    GREATEST_INDEX_RATIO);
        }
        if (Threshold.below(results.getOcr(), LEAST_OCR)) {
            Place place = Place.of(input, INPUT__PRECONSOLIDATION_STRESS);
            run.warn("underconsolidated", place, results.getPreconsolidationStress());
        }
    }
}
