package org.soilbench.lab.cbr;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Line;

/** Reduces the penetration of the top or the base of the specimen, and draws its construction. */
record Faces(Input input, Results results, Run run, Chart chart) {
    /** A correction above this, in mm, points to a badly seated piston. */
    private static final double GREATEST_USUAL_ORIGIN = 2.5;

    /** The greater of the face's ratios at the two standard penetrations, in %. */
    double ratio(Face face, EAttribute forces, EAttribute typedOrigin) throws Refusal {
        Place where = Place.of(input.getReadings(), forces);
        var curve = ForceCurve.of(input.getReadings().getPenetration(), (double[])
                input.getReadings().eGet(forces));
        Inputs.requireRows(curve.depths().length, ForceCurve.FEWEST_READINGS, where);
        chart.line(curve.depths(), curve.forces()).set(face.getValue());
        chart.points(curve.depths(), curve.forces()).set(face.getValue()).named("choice." + face.getLiteral());
        double origin = input.eIsSet(typedOrigin) ? (double) input.eGet(typedOrigin) : origin(face, curve, where);
        chart.xHandle(Place.of(input, typedOrigin), origin, 0);

        List<StandardPoint> points = StandardPoint.of(input.getBasis(), input.getPistonDiameter());
        StandardPoint shallow = points.getFirst();
        StandardPoint deep = points.getLast();
        if (!curve.covers(origin + shallow.depth())) {
            throw Refusal.of("not-reached", where, origin + shallow.depth());
        }
        double first = read(face, curve, origin, shallow);
        if (!curve.covers(origin + deep.depth())) {
            run.warn("test-too-short", where, origin + deep.depth(), shallow.depth());
            return first;
        }
        double second = read(face, curve, origin, deep);
        if (input.getBasis() == Basis.INCH && Threshold.above(second, first)) {
            run.warn("deeper-ratio-greater", where, second, first);
        }
        return Math.max(first, second);
    }

    /** Where the tangent at the steepest part of a curve that starts concave upwards meets the axis. */
    private double origin(Face face, ForceCurve curve, Place where) {
        ForceCurve.Steepest steepest = curve.steepest();
        Line tangent = steepest.tangent();
        double origin = tangent.reaching(0);
        if (!(tangent.slope() > 0 && origin > ForceCurve.LEAST_CORRECTION)) {
            return 0;
        }
        if (steepest.atEnd()) {
            run.warn("no-inflection", where);
            return 0;
        }
        if (Threshold.above(origin, GREATEST_USUAL_ORIGIN)) {
            run.warn("large-correction", where, origin);
        }
        chart.segment(origin, 0, steepest.to(), tangent.at(steepest.to()))
                .set(face.getValue())
                .construction();
        return origin;
    }

    private double read(Face face, ForceCurve curve, double origin, StandardPoint point) {
        double depth = origin + point.depth();
        Penetration row = CbrFactory.eINSTANCE.createPenetration();
        row.setFace(face);
        row.setOrigin(origin);
        row.setCorrectedPenetration(point.depth());
        row.setForce(curve.at(depth));
        row.setStandardForce(point.force());
        row.setCbr(100 * row.getForce() / point.force());
        results.getPenetrations().add(row);

        chart.point(depth, row.getForce()).set(face.getValue()).construction();
        chart.callout(depth, row.getForce(), Phrase.of("callout.at", point.depth()));
        return row.getCbr();
    }
}
