package org.soilbench.lab.particlesize;

import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingCurve;

/** The particle size distribution from sieves and a hydrometer. Percentages are of the whole specimen. */
@Component(property = {"type=particle-size", "kind=lab"})
public final class ParticleSize implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return ParticleSizePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Stack<Sieve> whole = Sieving.reduce(input, results, run);
        Subsample subsample = Subsample.of(input, whole);
        var fine = new Stack<>(input.getSubsampleSieves(), results.getSubsampleSieves());
        fine.sift(subsample.dryMass(), subsample.percentOfWhole());

        var splice = new Splice(results.getCurve());
        Technique sieving = input.isSetWashedDryMass() ? Technique.WET_SIEVE : Technique.DRY_SIEVE;
        splice.addSieves(whole, Double.POSITIVE_INFINITY, sieving);
        splice.addSieves(fine, subsample.splitSize(), Technique.WET_SIEVE);
        splice.addHydrometer(Hydrometer.reduce(input, subsample, results, run));
        splice.check(input, run);

        GradingCurve curve = curve(results);
        FractionBounds bounds =
                input.getFractionSystem() == FractionSystem.ISO ? FractionBounds.ISO : FractionBounds.ASTM;
        Summary.sizes(curve, results, run);
        Summary.fractions(curve, bounds, input.getClaySize(), results, run);
        Summary.offers(curve, results);
        Chart chart = CurveChart.draw(curve, results.getCurve(), bounds, input.getClaySize(), run);
        CurveChart.addUnused(chart, curve, results.getHydrometerReadings());
    }

    /** Reported gradings come from AGS4, so their chart has its bounds. */
    @Override
    public void present(Results reported, Run run) {
        GradingCurve curve = curve(reported);
        if (!curve.isEmpty()) {
            Summary.offers(curve, reported);
            CurveChart.draw(curve, reported.getCurve(), FractionBounds.ISO, FractionBounds.CLAY_SIZE, run);
        }
    }

    private static GradingCurve curve(Results results) {
        return GradingCurve.of(results.getCurve(), CurvePoint::getSize, CurvePoint::getPassing);
    }
}
