package org.soilbench.constitutive.mohrcoulomb;

import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.INPUT__COHESION;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.MEASUREMENT__MAJOR_PRINCIPAL_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.MEASUREMENT__MINOR_PRINCIPAL_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.MEASUREMENT__NORMAL_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.MEASUREMENT__SHEAR_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.POINT__HORIZONTAL_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.POINT__NORMAL_STRESS;
import static org.soilbench.constitutive.mohrcoulomb.MohrCoulombPackage.Literals.POINT__VERTICAL_STRESS;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeCalibration;
import org.soilbench.mechanics.strength.MohrCircle;

/** The criterion τ = c + σ′ tan φ: calibrated from failures, it predicts the failure along a stress path. */
@Component(property = {"type=mohr-coulomb", "kind=constitutive"})
public final class MohrCoulomb implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return MohrCoulombPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var calibration =
                new EnvelopeCalibration(new Calibration(input, results, run), INPUT__COHESION, INPUT__FRICTION_ANGLE);
        for (Measurement row : input.getMeasurements()) {
            if (isPlane(row)) {
                calibration.addPlane(row.getNormalStress() - row.getPorePressure(), row.getShearStress());
            } else {
                calibration.addCircle(circle(row));
            }
        }
        Envelope envelope = calibration.fit(run);
        results.setFrictionAngle(envelope.frictionAngle());
        results.setKfIntercept(envelope.kfIntercept());
        results.setKfAngle(envelope.kfAngle());
        results.setPassiveCoefficient(envelope.passiveCoefficient());
        for (Point point : input.getPoints()) {
            results.getPoints().add(predict(point, envelope, run));
        }
        new FailureCharts(input, results, envelope, run).draw();
    }

    /** The effective circle of a row; unknown where the row is of a plane. */
    static MohrCircle circle(Measurement row) {
        double minor = row.getMinorPrincipalStress();
        return MohrCircle.of(minor, row.getMajorPrincipalStress() - minor).less(row.getPorePressure());
    }

    private static boolean isPlane(Measurement row) throws Refusal {
        List<EAttribute> plane = List.of(MEASUREMENT__NORMAL_STRESS, MEASUREMENT__SHEAR_STRESS);
        List<EAttribute> circle = List.of(MEASUREMENT__MINOR_PRINCIPAL_STRESS, MEASUREMENT__MAJOR_PRINCIPAL_STRESS);
        requireOneKind(row, plane, circle, "measurement-kind");
        double major = row.getMajorPrincipalStress();
        if (Threshold.below(major, row.getMinorPrincipalStress())) {
            throw Refusal.of(
                    "major-below-minor",
                    Place.of(row, MEASUREMENT__MAJOR_PRINCIPAL_STRESS),
                    major,
                    row.getMinorPrincipalStress());
        }
        return row.isSetNormalStress();
    }

    private static Predicted predict(Point point, Envelope envelope, Run run) throws Refusal {
        requireOneKind(
                point,
                List.of(POINT__NORMAL_STRESS),
                List.of(POINT__VERTICAL_STRESS, POINT__HORIZONTAL_STRESS),
                "point-kind");
        Predicted row = MohrCoulombFactory.eINSTANCE.createPredicted();
        if (point.isSetNormalStress()) {
            row.setShearStrength(envelope.shearStrength(point.getNormalStress() - point.getPorePressure()));
        } else {
            new PathToFailure(point, envelope).predict(row, run);
        }
        return row;
    }

    /** Refuses a row unless it has all the cells of one kind and none of the other. */
    private static void requireOneKind(EObject row, List<EAttribute> one, List<EAttribute> other, String cause)
            throws Refusal {
        List<EAttribute> all = Stream.concat(one.stream(), other.stream()).toList();
        List<EAttribute> given = all.stream().filter(row::eIsSet).toList();
        if (!given.equals(one) && !given.equals(other)) {
            throw Refusal.of(
                    cause, all.stream().map(cell -> Place.of(row, cell)).toList());
        }
    }
}
