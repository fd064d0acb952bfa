package org.soilbench.lab.directshear;

import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__CONSOLIDATION_HEIGHT_CHANGE;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__FAILURE_DISPLACEMENT;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__NORMAL_LOAD;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__NORMAL_STRESS;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__PEAK_SHEAR_STRESS;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__RESIDUAL_DISPLACEMENT;
import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__RESIDUAL_SHEAR_STRESS;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.specimen.Phases;

/** One specimen in the shear box: its state, its peak and its residual strength. */
final class BoxSpecimen {
    private static final double LEAST_LENGTH = 50;
    private static final double LEAST_HEIGHT = 12;
    private static final double LEAST_LENGTH_TO_HEIGHT = 2;
    private static final double T50_MULTIPLE = 50;

    /** Shares of the box's length: the travel that should find a peak, and that over which dilation is measured. */
    private static final double ENOUGH_TRAVEL = 0.1;

    private static final double DILATION_REACH = 0.01;

    /** The last share of the travel, which gives the residual strength. */
    private static final double TAIL = 0.2;

    private static final double GREATEST_DRIFT = 0.05;

    private final Specimen specimen;
    private final ShearBox box;
    private final double appliedStress;
    private final BoxCurve curve;
    private final Sheared results = DirectShearFactory.eINSTANCE.createSheared();

    BoxSpecimen(Input input, Specimen specimen, int[] rows, Run run) throws Refusal {
        this.specimen = specimen;
        box = ShearBox.of(specimen, rows.length > 0);
        Inputs.requireOne(specimen, SPECIMEN__NORMAL_STRESS, SPECIMEN__NORMAL_LOAD);
        appliedStress =
                specimen.isSetNormalStress() ? specimen.getNormalStress() : box.stress(specimen.getNormalLoad());
        curve = BoxCurve.reduce(input, rows, box, appliedStress);
        results.setSpecimen(specimen.getSpecimen());
        statePhases(input.getSpecificGravity(), run);
        checkSize(run);
        if (curve.isEmpty()) {
            takeEntered();
        } else {
            readPeak(findPeak(), run);
            readResidual(run);
        }
        results.setSecantFrictionAngle(
                Math.toDegrees(Math.atan2(results.getPeakShearStress(), results.getNormalStress())));
    }

    private void statePhases(double specificGravity, Run run) throws Refusal {
        Cylinder cylinder = specimen.getCylinder();
        InitialState state = Cylinders.state(cylinder, box.area() * cylinder.getHeight(), specificGravity);
        Cylinders.checkSaturation(cylinder, state, run);
        results.setState(state);
        results.setHeight(cylinder.getHeight());
        double consolidation = specimen.getConsolidationHeightChange();
        results.setConsolidatedVoidRatio(voidRatioAfter(consolidation, place(SPECIMEN__CONSOLIDATION_HEIGHT_CHANGE)));
        Place settlements = Place.cell("readings", Place.NO_ROW, "verticalDisplacement");
        results.setFinalVoidRatio(voidRatioAfter(consolidation + curve.finalSettlement(), settlements));
        results.setFinalWaterContent(specimen.getFinalWaterContent());
        results.setFinalSaturation(
                Phases.saturation(specimen.getFinalWaterContent(), specificGravity, results.getFinalVoidRatio()));
    }

    private double voidRatioAfter(double settlement, Place where) throws Refusal {
        double strain = settlement / specimen.getCylinder().getHeight();
        double voidRatio = Phases.voidRatioAfter(results.getState().getVoidRatio(), strain);
        if (voidRatio <= 0 || strain >= 1) {
            throw Refusal.of("no-voids-left", where);
        }
        return voidRatio;
    }

    private void checkSize(Run run) {
        double height = specimen.getCylinder().getHeight();
        boolean small = Threshold.below(box.length(), Math.max(LEAST_LENGTH, LEAST_LENGTH_TO_HEIGHT * height))
                || Threshold.below(height, LEAST_HEIGHT);
        if (small && !Double.isNaN(box.length())) {
            run.warn("specimen-too-small", Place.of(specimen), box.length(), height, LEAST_LENGTH, LEAST_HEIGHT);
        }
    }

    private void takeEntered() throws Refusal {
        double peak = specimen.getPeakShearStress();
        double residual = specimen.getResidualShearStress();
        if (!specimen.isSetPeakShearStress()) {
            throw Refusal.of("no-failure", place(SPECIMEN__PEAK_SHEAR_STRESS));
        }
        if (Threshold.above(residual, peak)) {
            throw Refusal.of("residual-above-peak", place(SPECIMEN__RESIDUAL_SHEAR_STRESS), residual, peak);
        }
        results.setNormalStress(appliedStress);
        results.setPeakShearStress(peak);
        results.setFailureDisplacement(specimen.getFailureDisplacement());
        if (specimen.isSetResidualShearStress()) {
            results.setResidualNormalStress(appliedStress);
            results.setResidualShearStress(residual);
        }
    }

    private Station findPeak() throws Refusal {
        if (!specimen.isSetFailureDisplacement()) {
            return Station.greatest(curve.nominal());
        }
        double chosen = specimen.getFailureDisplacement();
        double[] travel = curve.horizontal();
        return Station.reaching(travel, chosen)
                .orElseThrow(
                        () -> Refusal.of("outside-readings", override(), chosen, travel[0], StatUtils.max(travel)));
    }

    private void readPeak(Station peak, Run run) throws Refusal {
        double shear = peak.of(curve.shear());
        if (shear <= 0) {
            throw Refusal.of("no-strength", place(SPECIMEN__PEAK_SHEAR_STRESS), shear);
        }
        double travel = peak.of(curve.horizontal());
        results.setPeakShearStress(shear);
        results.setNormalStress(peak.of(curve.normal()));
        results.setFailureDisplacement(travel);
        results.setFailureVerticalDisplacement(peak.of(curve.vertical()));
        double slope = peak.slopeAround(curve.horizontal(), curve.vertical(), DILATION_REACH * box.length());
        results.setDilationAngle(-Math.toDegrees(Math.atan(slope)));

        boolean last = peak.row() == curve.rows().length - 1 && !specimen.isSetFailureDisplacement();
        if (last && Threshold.below(travel, ENOUGH_TRAVEL * box.length())) {
            run.warn("failure-not-reached", Place.of(specimen), travel, ENOUGH_TRAVEL * box.length());
        }
        double duration = peak.of(curve.time()) - curve.time()[0];
        if (duration > 0) {
            results.setDisplacementRate((travel - curve.horizontal()[0]) / duration);
        }
        if (Threshold.below(duration, T50_MULTIPLE * specimen.getT50())) {
            run.warn("sheared-too-fast", Place.of(specimen), duration, T50_MULTIPLE * specimen.getT50());
        }
    }

    private void readResidual(Run run) throws Refusal {
        double[] travel = curve.horizontal();
        double greatest = StatUtils.max(travel);
        if (greatest <= 0) {
            throw Refusal.of("no-travel", Place.cell("readings", curve.rows()[0], "horizontalDisplacement"));
        }
        double start =
                specimen.isSetResidualDisplacement() ? specimen.getResidualDisplacement() : (1 - TAIL) * greatest;
        if (Threshold.above(start, greatest)) {
            throw Refusal.of("outside-readings", residualOverride(), start, travel[0], greatest);
        }
        results.setResidualDisplacement(start);
        int[] tail = IntStream.range(0, travel.length)
                .filter(i -> Threshold.atLeast(travel[i], start))
                .toArray();
        results.setResidualShearStress(StatUtils.mean(Curves.pick(curve.shear(), tail)));
        results.setResidualNormalStress(StatUtils.mean(Curves.pick(curve.normal(), tail)));

        double[] loads = Curves.pick(curve.nominal(), tail);
        double drift = Math.abs(
                Line.fit(Curves.pick(travel, tail), loads).slope() * (greatest - start) / StatUtils.mean(loads));
        if (Threshold.above(drift, GREATEST_DRIFT)) {
            run.warn("residual-not-reached", Place.of(specimen), 100 * drift, 100 * GREATEST_DRIFT, start);
        }
    }

    private Place place(EAttribute column) {
        return Place.of(specimen, column);
    }

    /** The input that moves the peak. */
    Place override() {
        return place(SPECIMEN__FAILURE_DISPLACEMENT);
    }

    /** The input that moves the start of the readings which give the residual strength. */
    Place residualOverride() {
        return place(SPECIMEN__RESIDUAL_DISPLACEMENT);
    }

    Place place() {
        return Place.of(specimen);
    }

    /** The normal stress on the initial area. */
    double appliedStress() {
        return appliedStress;
    }

    BoxCurve curve() {
        return curve;
    }

    Sheared results() {
        return results;
    }
}
