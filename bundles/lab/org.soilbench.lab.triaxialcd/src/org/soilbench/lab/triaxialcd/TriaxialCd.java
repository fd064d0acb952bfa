package org.soilbench.lab.triaxialcd;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.strength.Drainage;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeFit;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.CurveOffer;
import org.soilbench.mechanics.triaxial.EffectiveEnvelope;
import org.soilbench.mechanics.triaxial.Setup;
import org.soilbench.mechanics.triaxial.ShearTest;
import org.soilbench.mechanics.triaxial.SpecimenCircle;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** Drained strength, stiffness and dilation from consolidated drained triaxial compression. */
@Component(property = {"type=triaxial-cd", "kind=lab"})
public final class TriaxialCd implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return TriaxialCdPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        ShearTest test = shearTest(input.getSetup(), input.getReadings());
        List<DrainedShear> specimens = new ArrayList<>();
        for (Specimen specimen : input.getSpecimens()) {
            run.progress((double) specimens.size() / input.getSpecimens().size());
            specimens.add(new DrainedShear(input, specimen, test, run));
        }
        List<MohrCircle> failures =
                specimens.stream().map(DrainedShear::failure).toList();
        Envelope envelope = EffectiveEnvelope.fit(failures, input.getEnvelope(), results.getStrength(), run);
        specimens.forEach(specimen -> results.getSpecimens().add(specimen.results(envelope)));
        results.setUltimateFrictionAngle(ultimateEnvelope(specimens, run).frictionAngle());
        fillReadings(test, specimens, results.getReadings());

        var offer = new CurveOffer(Drainage.DRAINED);
        specimens.forEach(specimen -> specimen.addTo(offer));
        offer.fill(results.getShearCurves(), run);

        TriaxialCharts.stressStrain(specimens.stream().map(DrainedShear::stage).toList(), run);
        Chart volume = TriaxialCharts.volumeChange(run);
        for (int i = 0; i < specimens.size(); i++) {
            TriaxialCharts.curve(
                    volume, specimens.get(i).stage(), specimens.get(i).volumetricStrain(), i);
        }
        present(results, run);
    }

    @Override
    public void present(Results reported, Run run) {
        List<SpecimenCircle> circles = reported.getSpecimens().stream()
                .map(row -> SpecimenCircle.of(
                        row.getSpecimen(),
                        row.getCellPressure() - row.getBackPressure(),
                        row.getFailureDeviatorStress()))
                .toList();
        reported.getFailures().addAll(EffectiveEnvelope.offer(circles));
        Chart chart = StressCharts.mohrPlane(run, "mohr-circles");
        double end = EffectiveEnvelope.draw(chart, circles, reported.getStrength());
        var ultimate = new Envelope(0, reported.getUltimateFrictionAngle());
        if (ultimate.isKnown()) {
            StressCharts.envelope(chart, ultimate, end).secondary().named("ultimateEnvelope");
        }
    }

    private static ShearTest shearTest(Setup setup, Readings table) throws Refusal {
        Alternatives.in("readings")
                .or("volumeChange", table.getVolumeChange())
                .or("volumetricStrain", table.getVolumetricStrain())
                .allowOne();
        return ShearTest.of(setup, table, "deviatorStress", table.getDeviatorStress());
    }

    /** The last readings estimate the critical state, which has no cohesion. */
    private static Envelope ultimateEnvelope(List<DrainedShear> specimens, Run run) {
        List<MohrCircle> last = specimens.stream()
                .map(DrainedShear::ultimate)
                .filter(MohrCircle::isKnown)
                .toList();
        if (last.isEmpty()) {
            return Envelope.NONE;
        }
        Envelope envelope = Envelopes.ofCircles(last, EnvelopeFit.THROUGH_ORIGIN);
        Envelopes.check(envelope, Phrase.of("ultimateEnvelope"), Place.table("specimens"), run);
        return envelope;
    }

    private static void fillReadings(ShearTest test, List<DrainedShear> specimens, Reduced reduced) {
        double[] volumetric = Curves.gaps(test.strain().length);
        specimens.forEach(each ->
                RowGroups.scatter(each.volumetricStrain(), each.stage().curve().rows(), volumetric));
        reduced.setAxialStrain(test.strain());
        reduced.setArea(test.area());
        reduced.setCorrection(test.correction());
        reduced.setDeviatorStress(test.stress());
        reduced.setVolumetricStrain(volumetric);
    }
}
