package org.soilbench.lab.directshear;

import static org.soilbench.lab.directshear.DirectShearPackage.Literals.INPUT__RING_CONSTANT;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.READINGS__RING_READING;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.RESULTS__RESIDUAL_FRICTION_ANGLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeFit;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.OfferedFailure;
import org.soilbench.mechanics.strength.StrengthFactory;

/** Peak and residual strength envelopes from shear box specimens. */
@Component(property = {"type=direct-shear", "kind=lab"})
public final class DirectShear implements Calculation<Input, Results> {
    private static final Place SPECIMENS = Place.table("specimens");

    @Override
    public EPackage model() {
        return DirectShearPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        requireLoads(input);
        RowGroups groups = RowGroups.by(input.getReadings().getSpecimen());
        int count = input.getReadings().getSpecimen().length;
        double[] shear = Curves.gaps(count);
        double[] normal = Curves.gaps(count);
        List<BoxSpecimen> specimens = new ArrayList<>();
        for (Specimen row : input.getSpecimens()) {
            run.progress((double) specimens.size() / input.getSpecimens().size());
            int[] rows = groups.of(row.getSpecimen());
            var specimen = new BoxSpecimen(input, row, rows, run);
            RowGroups.scatter(specimen.curve().shear(), rows, shear);
            RowGroups.scatter(specimen.curve().normal(), rows, normal);
            specimens.add(specimen);
            results.getSpecimens().add(specimen.results());
        }
        results.getReadings().setShearStress(shear);
        results.getReadings().setNormalStress(normal);

        Envelopes.checkCount(specimens.size(), SPECIMENS, run);
        statePeak(specimens, input.getEnvelope(), results, run);
        stateResidual(specimens, input.getEnvelope(), results, run);
        present(results, run);
        BoxCharts.curves(specimens, run);
    }

    @Override
    public void present(Results reported, Run run) {
        for (Sheared row : reported.getSpecimens()) {
            if (Double.isFinite(row.getNormalStress()) && Double.isFinite(row.getPeakShearStress())) {
                OfferedFailure failure = StrengthFactory.eINSTANCE.createOfferedFailure();
                failure.setCurve(Objects.requireNonNullElse(row.getSpecimen(), ""));
                failure.setNormalStress(row.getNormalStress());
                failure.setShearStress(row.getPeakShearStress());
                reported.getFailures().add(failure);
            }
        }
        BoxCharts.envelopes(reported, run);
    }

    private static void requireLoads(Input input) throws Refusal {
        Readings table = input.getReadings();
        Alternatives.in("readings")
                .or("load", table.getLoad())
                .or("ringReading", table.getRingReading())
                .or("shearStress", table.getShearStress())
                .requireOne();
        if (Curves.hasValues(table.getRingReading())) {
            Inputs.requireWith(input, INPUT__RING_CONSTANT, Place.of(table, READINGS__RING_READING));
        }
    }

    private static void statePeak(List<BoxSpecimen> specimens, EnvelopeFit fit, Results results, Run run) {
        Envelope peak = envelope(
                specimens, Sheared::getNormalStress, Sheared::getPeakShearStress, fit, Phrase.of("peakEnvelope"), run);
        results.setPeakCohesion(peak.cohesion());
        results.setPeakFrictionAngle(peak.frictionAngle());
        for (Sheared row : results.getSpecimens()) {
            MohrCircle circle = peak.circleThrough(row.getNormalStress(), row.getPeakShearStress());
            row.setMajorPrincipalStress(circle.major());
            row.setMinorPrincipalStress(circle.minor());
        }
    }

    private static void stateResidual(List<BoxSpecimen> all, EnvelopeFit fit, Results results, Run run) {
        List<BoxSpecimen> specimens = all.stream()
                .filter(each -> each.results().isSetResidualShearStress())
                .toList();
        if (specimens.isEmpty()) {
            return;
        }
        Envelope residual = envelope(
                specimens,
                Sheared::getResidualNormalStress,
                Sheared::getResidualShearStress,
                fit,
                Phrase.of("residualEnvelope"),
                run);
        results.setResidualCohesion(residual.cohesion());
        results.setResidualFrictionAngle(residual.frictionAngle());
        if (residual.isKnown()) {
            run.note(Place.of(results, RESULTS__RESIDUAL_FRICTION_ANGLE), "one-pass");
        }
    }

    private static Envelope envelope(
            List<BoxSpecimen> specimens,
            ToDoubleFunction<Sheared> normalStress,
            ToDoubleFunction<Sheared> shearStress,
            EnvelopeFit fit,
            Phrase name,
            Run run) {
        List<Sheared> rows = specimens.stream().map(BoxSpecimen::results).toList();
        double[] normal = Curves.column(rows, normalStress);
        double[] shear = Curves.column(rows, shearStress);
        Envelope envelope =
                Envelopes.ofPlanes(normal, shear, Curves.column(specimens, BoxSpecimen::appliedStress), fit);
        Envelopes.check(envelope, name, SPECIMENS, run);
        for (int i = 0; i < shear.length; i++) {
            Envelopes.checkMisfit(
                    shear[i],
                    envelope.shearStrength(normal[i]),
                    name,
                    specimens.get(i).place(),
                    run);
        }
        return envelope;
    }
}
