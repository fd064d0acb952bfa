package org.soilbench.mechanics.triaxial;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeFit;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.OfferedFailure;
import org.soilbench.mechanics.strength.StrengthFactory;
import org.soilbench.mechanics.strength.StressCharts;

/** The effective strength of a set of consolidated specimens, whose circles come in the order of their table. */
public final class EffectiveEnvelope {
    private static final Place SPECIMENS = Place.table("specimens");
    private static final Phrase NAME = Phrase.of("effectiveEnvelope");

    private EffectiveEnvelope() {}

    /** Fits the envelope, gives its results and raises its findings. There is none unless every circle is known. */
    public static Envelope fit(List<MohrCircle> circles, EnvelopeFit fit, EffectiveStrength results, Run run) {
        Envelopes.checkCount(circles.size(), SPECIMENS, run);
        if (!circles.stream().allMatch(MohrCircle::isKnown)) {
            return Envelope.NONE;
        }
        Envelope envelope = Envelopes.ofCircles(circles, fit);
        Envelopes.check(envelope, NAME, SPECIMENS, run);
        for (int i = 0; i < circles.size(); i++) {
            MohrCircle circle = circles.get(i);
            Envelopes.checkMisfit(circle.radius(), envelope.radiusAt(circle.centre()), NAME, SPECIMENS.inRow(i), run);
        }
        results.setEffectiveCohesion(envelope.cohesion());
        results.setEffectiveFrictionAngle(envelope.frictionAngle());
        results.setFailurePlaneAngle(envelope.failurePlaneAngle());
        return envelope;
    }

    /** The envelope that results state. */
    public static Envelope of(EffectiveStrength results) {
        return new Envelope(results.getEffectiveCohesion(), results.getEffectiveFrictionAngle());
    }

    /** Draws the circles and their envelope, and gives the normal stress at which that ends. */
    public static double draw(Chart chart, List<SpecimenCircle> circles, EffectiveStrength results) {
        double end = TriaxialCharts.circles(chart, circles);
        if (end > 0 && of(results).isKnown()) {
            StressCharts.envelope(chart, of(results), end).named(NAME);
        }
        return end;
    }

    /** A specimen's stresses at failure. */
    public static EffectiveFailure failure(MohrCircle circle, Envelope envelope) {
        EffectiveFailure failure = TriaxialFactory.eINSTANCE.createEffectiveFailure();
        failure.setMajorEffectiveStress(circle.major());
        failure.setMinorEffectiveStress(circle.minor());
        failure.setSecantFrictionAngle(circle.secantAngle());
        failure.setFailureNormalStress(envelope.normalStressOn(circle));
        failure.setFailureShearStress(envelope.shearStressOn(circle));
        return failure;
    }

    /** The circles that are known, as rows for a model of strength. */
    public static List<OfferedFailure> offer(List<SpecimenCircle> circles) {
        return circles.stream()
                .filter(named -> named.circle().isKnown())
                .map(EffectiveEnvelope::offer)
                .toList();
    }

    private static OfferedFailure offer(SpecimenCircle named) {
        OfferedFailure row = StrengthFactory.eINSTANCE.createOfferedFailure();
        row.setCurve(named.name());
        row.setMinorPrincipalStress(named.circle().minor());
        row.setMajorPrincipalStress(named.circle().major());
        return row;
    }
}
