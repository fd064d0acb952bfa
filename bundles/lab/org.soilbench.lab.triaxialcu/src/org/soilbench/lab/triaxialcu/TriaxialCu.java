package org.soilbench.lab.triaxialcu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.strength.Drainage;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeFit;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.triaxial.CurveOffer;
import org.soilbench.mechanics.triaxial.EffectiveEnvelope;
import org.soilbench.mechanics.triaxial.ShearTest;
import org.soilbench.mechanics.triaxial.SpecimenCircle;

/** Effective and total strength, and the pore pressure response, from consolidated undrained triaxial compression. */
@Component(property = {"type=triaxial-cu", "kind=lab"})
public final class TriaxialCu implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return TriaxialCuPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Readings table = input.getReadings();
        ShearTest test = ShearTest.of(input.getSetup(), table, "deviatorStress", table.getDeviatorStress());
        List<UndrainedShear> specimens = new ArrayList<>();
        for (Specimen specimen : input.getSpecimens()) {
            run.progress((double) specimens.size() / input.getSpecimens().size());
            specimens.add(new UndrainedShear(input, specimen, test, run));
        }
        stateStrength(specimens, input.getEnvelope(), results, run);
        results.setFailureCriterion(input.getFailureCriterion());
        fillReadings(test, specimens, results.getReadings());

        var offer = new CurveOffer(Drainage.UNDRAINED);
        specimens.forEach(specimen -> specimen.addTo(offer));
        offer.fill(results.getShearCurves(), run);

        UndrainedCharts.curves(specimens, run);
        UndrainedCharts.paths(specimens, EffectiveEnvelope.of(results.getStrength()), run);
        present(results, run);
    }

    @Override
    public void present(Results reported, Run run) {
        List<SpecimenCircle> effective = reported.getSpecimens().stream()
                .map(row -> SpecimenCircle.of(
                        row.getSpecimen(),
                        row.getCellPressure() - row.getFailurePorePressure(),
                        row.getFailureDeviatorStress()))
                .toList();
        reported.getFailures().addAll(EffectiveEnvelope.offer(effective));
        if (reported.getFailures().isEmpty()) {
            run.withhold("failures", "total-stress-only");
        }
        UndrainedCharts.circles(effective, reported, run);
    }

    private static void stateStrength(List<UndrainedShear> specimens, EnvelopeFit fit, Results results, Run run) {
        List<UndrainedState> failures =
                specimens.stream().map(UndrainedShear::failure).toList();
        Envelope effective = EffectiveEnvelope.fit(
                failures.stream().map(UndrainedState::effective).toList(), fit, results.getStrength(), run);
        specimens.forEach(specimen -> results.getSpecimens().add(specimen.results(effective)));

        Envelope total =
                Envelopes.ofCircles(failures.stream().map(UndrainedState::total).toList(), fit);
        if (!total.isKnown()) {
            run.warn("no-envelope", Place.table("specimens"), Phrase.of("totalEnvelope"));
        }
        results.setTotalCohesion(total.cohesion());
        results.setTotalFrictionAngle(total.frictionAngle());

        double[] consolidation = Curves.column(results.getSpecimens(), Sheared::getVerticalConsolidationStress);
        double[] strengths = Curves.column(results.getSpecimens(), Sheared::getUndrainedShearStrength);
        results.setSuRatio(Line.fitThroughOrigin(consolidation, strengths).slope());
    }

    private static void fillReadings(ShearTest test, List<UndrainedShear> specimens, Reduced reduced) {
        reduced.setAxialStrain(test.strain());
        reduced.setArea(test.area());
        reduced.setCorrection(test.correction());
        reduced.setDeviatorStress(test.stress());
        reduced.setExcessPorePressure(column(test, specimens, UndrainedState::excessPorePressure));
        reduced.setSEffective(column(test, specimens, state -> state.effective().centre()));
        reduced.setSTotal(column(test, specimens, state -> state.total().centre()));
        reduced.setT(column(test, specimens, state -> state.total().radius()));
        reduced.setMeanEffectiveStress(column(test, specimens, UndrainedState::meanEffective));
        reduced.setABar(column(test, specimens, UndrainedState::aBar));
        reduced.setSkemptonA(column(test, specimens, UndrainedState::skemptonA));
    }

    private static double[] column(
            ShearTest test, List<UndrainedShear> specimens, ToDoubleFunction<UndrainedState> quantity) {
        double[] column = Curves.gaps(test.strain().length);
        specimens.forEach(specimen -> RowGroups.scatter(
                specimen.column(quantity), specimen.stage().curve().rows(), column));
        return column;
    }
}
