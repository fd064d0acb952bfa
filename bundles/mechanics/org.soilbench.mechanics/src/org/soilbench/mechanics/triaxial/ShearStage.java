package org.soilbench.mechanics.triaxial;

import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__HEIGHT;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.LOADING__FAILURE_DEVIATOR_STRESS;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.LOADING__FAILURE_STRAIN;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.SETUP__STRAIN_LIMIT;
import static org.soilbench.mechanics.units.Factors.MPA_PER_KPA_PER_PERCENT;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;

/** The shearing of one specimen: its curve, its point of failure, and what is read off them. */
public final class ShearStage {
    private static final double LEAST_SLENDERNESS = 1.95;
    private static final double GREATEST_SLENDERNESS = 2.55;
    private static final double LARGE_CORRECTION = 0.2;

    private final Setup setup;
    private final Loading loading;
    private final ShearCurve curve;
    private final Optional<Station> failure;
    private final double failureStress;

    private ShearStage(
            Setup setup, Loading loading, ShearCurve curve, Optional<Station> failure, double entered, Place where)
            throws Refusal {
        this.setup = setup;
        this.loading = loading;
        this.curve = curve;
        this.failure = failure;
        failureStress = curve.isEmpty() ? entered : atFailure(curve.stress());
        if (Double.isNaN(failureStress)) {
            throw Refusal.of("no-failure", where);
        }
        if (failureStress <= 0) {
            throw Refusal.of("no-strength", where, failureStress);
        }
    }

    /** Failure at the greatest deviator stress. */
    public static ShearStage atPeak(Setup setup, Loading loading, ShearCurve curve) throws Refusal {
        return atGreatest(setup, loading, curve, point -> point.of(curve.stress()));
    }

    /** Failure at the greatest stress, for a test whose failure value is entered in a column of its own. */
    public static ShearStage atPeak(Setup setup, Loading loading, ShearCurve curve, double entered, Place where)
            throws Refusal {
        Optional<Station> failure = locate(setup, loading, curve, point -> point.of(curve.stress()));
        return new ShearStage(setup, loading, curve, failure, entered, where);
    }

    /** Failure at the greatest value of a criterion, which is NaN at a point that cannot be the failure. */
    public static ShearStage atGreatest(
            Setup setup, Loading loading, ShearCurve curve, ToDoubleFunction<Station> criterion) throws Refusal {
        Optional<Station> failure = locate(setup, loading, curve, criterion);
        Place where = Place.of(loading, LOADING__FAILURE_DEVIATOR_STRESS);
        return new ShearStage(setup, loading, curve, failure, loading.getFailureDeviatorStress(), where);
    }

    private static Optional<Station> locate(
            Setup setup, Loading loading, ShearCurve curve, ToDoubleFunction<Station> criterion) throws Refusal {
        if (curve.isEmpty()) {
            return Optional.empty();
        }
        double[] strain = curve.strain();
        if (loading.isSetFailureStrain()) {
            double chosen = loading.getFailureStrain();
            Place where = Place.of(loading, LOADING__FAILURE_STRAIN);
            return Optional.of(Station.reaching(strain, chosen)
                    .orElseThrow(
                            () -> Refusal.of("outside-readings", where, chosen, strain[0], StatUtils.max(strain))));
        }
        double limit = setup.getStrainLimit();
        if (Threshold.above(strain[0], limit)) {
            throw Refusal.of("starts-beyond-limit", Place.of(setup, SETUP__STRAIN_LIMIT), curve.name(), strain[0]);
        }
        return Optional.of(bestUpTo(limit, strain, criterion));
    }

    private static Station bestUpTo(double limit, double[] strain, ToDoubleFunction<Station> criterion) {
        Station best = Station.at(0);
        double greatest = Double.NEGATIVE_INFINITY;
        boolean beyond = false;
        for (int row = 0; row < strain.length && !beyond; row++) {
            beyond = Threshold.above(strain[row], limit);
            Station candidate = beyond ? Station.reaching(strain, limit).orElseThrow() : Station.at(row);
            double value = criterion.applyAsDouble(candidate);
            if (value > greatest) {
                best = candidate;
                greatest = value;
            }
        }
        return best;
    }

    /** The specimen's readings. */
    public ShearCurve curve() {
        return curve;
    }

    /** The point of failure, where there are readings. */
    public Optional<Station> failure() {
        return failure;
    }

    /** The value at failure of one of the specimen's columns; NaN without readings. */
    public double atFailure(double[] column) {
        return failure.map(point -> point.of(column)).orElse(Double.NaN);
    }

    /** The deviator stress at failure, in kPa. */
    public double failureStress() {
        return failureStress;
    }

    /** The axial strain at failure, in %. */
    public double failureStrain() {
        return curve.isEmpty() ? loading.getFailureStrain() : atFailure(curve.strain());
    }

    /** The specimen's row on the sheet. */
    public Place place() {
        return Place.of(loading);
    }

    /** The input that moves the point of failure. */
    Place override() {
        return Place.of(loading, LOADING__FAILURE_STRAIN);
    }

    /** The mean rate of strain up to failure, in %/min; NaN without times. */
    public double strainRate() {
        if (curve.isEmpty()) {
            return Double.NaN;
        }
        double duration = atFailure(curve.time()) - curve.time()[0];
        return duration > 0 ? (failureStrain() - curve.strain()[0]) / duration : Double.NaN;
    }

    /** Where the stress is first half way from an initial value to failure, if the specimen has been strained by then. */
    public Optional<Station> halfWay(double initialStress) {
        return Station.reaching(curve.stress(), (initialStress + failureStress) / 2)
                .filter(point -> failureStress > initialStress && point.of(curve.strain()) > 0);
    }

    /** The results of the stage, with the secant modulus counted from an initial deviator stress. */
    public Shearing results(double initialStress) {
        double strain =
                halfWay(initialStress).map(point -> point.of(curve.strain())).orElse(Double.NaN);
        Shearing results = TriaxialFactory.eINSTANCE.createShearing();
        results.setFailureStrain(failureStrain());
        results.setE50(MPA_PER_KPA_PER_PERCENT * (failureStress - initialStress) / 2 / strain);
        results.setStrainRate(strainRate());
        results.setDiameter(loading.getCylinder().getDiameter());
        results.setHeight(loading.getCylinder().getHeight());
        return results;
    }

    /** Raises the findings that every compression test shares. */
    public void check(InitialState state, Run run) {
        Cylinder cylinder = loading.getCylinder();
        double slenderness = cylinder.getHeight() / cylinder.getDiameter();
        if (Threshold.outside(slenderness, LEAST_SLENDERNESS, GREATEST_SLENDERNESS)) {
            Place where = Place.of(cylinder, CYLINDER__HEIGHT);
            run.warn("slenderness-out-of-range.shear", where, slenderness, LEAST_SLENDERNESS, GREATEST_SLENDERNESS);
        }
        Cylinders.checkSaturation(cylinder, state, run);
        boolean last =
                failure.filter(point -> point.row() == curve.rows().length - 1).isPresent();
        if (last && !loading.isSetFailureStrain() && Threshold.below(failureStrain(), setup.getStrainLimit())) {
            run.warn("failure-not-reached.shear", place(), failureStrain(), setup.getStrainLimit());
        }
        double correction = atFailure(curve.correction());
        if (Threshold.above(correction, LARGE_CORRECTION * failureStress)) {
            run.warn("large-correction", place(), correction, 100 * LARGE_CORRECTION);
        }
    }

    /** Raises {@code strain-rate-out-of-range}, for limits in %/min. */
    public void checkRate(double slowest, double fastest, Run run) {
        if (Threshold.outside(strainRate(), slowest, fastest)) {
            run.warn("strain-rate-out-of-range.shear", place(), strainRate(), slowest, fastest);
        }
    }

    /** Raises {@code sheared-too-fast} where pore pressures had no time to even out, for a limit in %/min. */
    public void checkEqualisation(double fastest, Run run) {
        if (Threshold.above(strainRate(), fastest)) {
            run.warn("sheared-too-fast.triaxial", place(), strainRate(), fastest);
        }
    }
}
