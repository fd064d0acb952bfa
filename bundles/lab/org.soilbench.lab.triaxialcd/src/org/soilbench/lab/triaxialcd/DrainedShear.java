package org.soilbench.lab.triaxialcd;

import static org.soilbench.lab.triaxialcd.TriaxialCdPackage.Literals.READINGS__VOLUMETRIC_STRAIN;
import static org.soilbench.lab.triaxialcd.TriaxialCdPackage.Literals.READINGS__VOLUME_CHANGE;
import static org.soilbench.lab.triaxialcd.TriaxialCdPackage.Literals.SPECIMEN__BACK_PRESSURE;

import java.util.Arrays;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.triaxial.ConsolidatedState;
import org.soilbench.mechanics.triaxial.CurveOffer;
import org.soilbench.mechanics.triaxial.EffectiveEnvelope;
import org.soilbench.mechanics.triaxial.Loading;
import org.soilbench.mechanics.triaxial.Preparations;
import org.soilbench.mechanics.triaxial.ShearCurve;
import org.soilbench.mechanics.triaxial.ShearSize;
import org.soilbench.mechanics.triaxial.ShearStage;
import org.soilbench.mechanics.triaxial.ShearTest;

/** One specimen, from its trimming through consolidation to the end of shear. */
final class DrainedShear {
    /** The strain, in %, that a multiple of t90 may take. */
    private static final double EQUALISATION_STRAIN = 4;

    private static final double T90_MULTIPLE = 10;
    private static final double T90_MULTIPLE_WITH_STRIPS = 16;
    private static final double GREATEST_EXCESS_RATIO = 0.05;

    /** The axial strain, in %, on each side of failure over which dilation is measured. */
    private static final double DILATION_REACH = 1;

    /** A first reading up to this axial strain, in %, shows the stress that shear began with. */
    private static final double UNSTRAINED = 0.01;

    private final Specimen specimen;
    private final double confiningStress;
    private final InitialState initial;
    private final ConsolidatedState consolidated;
    private final double[] volumetricStrain;
    private final ShearCurve curve;
    private final ShearStage stage;

    DrainedShear(Input input, Specimen specimen, ShearTest test, Run run) throws Refusal {
        this.specimen = specimen;
        Preparations.requireBelowCell(
                specimen.getBackPressure(), specimen.getCellPressure(), Place.of(specimen, SPECIMEN__BACK_PRESSURE));
        confiningStress = specimen.getCellPressure() - specimen.getBackPressure();
        Loading loading = specimen.getLoading();
        initial = Cylinders.state(loading.getCylinder(), input.getSetup().getSpecificGravity());
        ShearSize size = ShearSize.consolidated(loading.getCylinder(), specimen.getPreparation());
        consolidated = Preparations.state(specimen.getPreparation(), initial, size, run);
        volumetricStrain = volumetricStrain(input.getReadings(), test.rowsOf(specimen.getSpecimen()), size);
        curve = test.reduce(specimen.getSpecimen(), loading, size, volumetricStrain);
        stage = ShearStage.atPeak(input.getSetup(), loading, curve);
        stage.check(initial, run);
        checkDrainage(input, run);
    }

    private double[] volumetricStrain(Readings table, int[] rows, ShearSize size) throws Refusal {
        double[] strain = Curves.pick(table.getVolumetricStrain(), rows);
        Place volumes = Place.of(table, READINGS__VOLUME_CHANGE);
        Place strains = Place.of(table, READINGS__VOLUMETRIC_STRAIN);
        for (int i = 0; i < rows.length; i++) {
            double change = table.getVolumeChange()[rows[i]];
            Place source = strains;
            if (!Double.isNaN(change)) {
                strain[i] = 100 * change / size.requireVolume(volumes);
                source = volumes;
            }
            if (Threshold.atLeast(strain[i], 100)) {
                throw Refusal.of("whole-strain", source.inRow(rows[i]), strain[i]);
            }
            if (voidRatioAt(strain[i]) <= 0) {
                throw Refusal.of("no-voids-left", source.inRow(rows[i]));
            }
        }
        return strain;
    }

    private double voidRatioAt(double strain) {
        return Phases.voidRatioAfter(consolidated.getConsolidatedVoidRatio(), strain / 100);
    }

    private void checkDrainage(Input input, Run run) {
        double multiple = input.getSetup().getFilterStripCoverage() > 0 ? T90_MULTIPLE_WITH_STRIPS : T90_MULTIPLE;
        stage.checkEqualisation(EQUALISATION_STRAIN / (multiple * specimen.getT90()), run);
        double excess = stage.atFailure(curve.pick(input.getReadings().getPorePressure())) - specimen.getBackPressure();
        if (Threshold.above(Math.abs(excess), GREATEST_EXCESS_RATIO * confiningStress)) {
            run.warn("not-drained", stage.place(), excess, 100 * GREATEST_EXCESS_RATIO);
        }
        long gaps = Arrays.stream(volumetricStrain).filter(Double::isNaN).count();
        if (gaps > 0) {
            run.warn(
                    gaps == volumetricStrain.length ? "no-volume-change" : "no-volume-change.gaps",
                    stage.place(),
                    gaps);
        }
    }

    ShearStage stage() {
        return stage;
    }

    double[] volumetricStrain() {
        return volumetricStrain;
    }

    MohrCircle failure() {
        return MohrCircle.of(confiningStress, stage.failureStress());
    }

    /** The circle at the last reading; unknown without readings. */
    MohrCircle ultimate() {
        return MohrCircle.of(confiningStress, last(curve.stress()));
    }

    void addTo(CurveOffer offer) {
        boolean readAtRest = !curve.isEmpty() && Threshold.atMost(curve.strain()[0], UNSTRAINED);
        double deviator = readAtRest ? curve.stress()[0] : 0;
        double ocr = specimen.getPreparation().getOcr();
        offer.add(curve, new CurveOffer.Start(confiningStress, deviator, ocr, voidRatioAt(0)), volumetricStrain);
    }

    Sheared results(Envelope envelope) {
        double firstStress = curve.isEmpty() ? 0 : curve.stress()[0];
        Sheared row = TriaxialCdFactory.eINSTANCE.createSheared();
        row.setSpecimen(specimen.getSpecimen());
        row.setCellPressure(specimen.getCellPressure());
        row.setBackPressure(specimen.getBackPressure());
        row.setState(initial);
        row.setConsolidated(consolidated);
        row.setShearing(stage.results(firstStress));
        stage.halfWay(firstStress).ifPresent(point -> row.setPoissonRatio(poissonRatio(point)));
        row.setFailureDeviatorStress(stage.failureStress());
        row.setFailureVolumetricStrain(stage.atFailure(volumetricStrain));
        stage.failure().ifPresent(point -> row.setDilationAngle(dilationAngle(point)));
        row.setFailure(EffectiveEnvelope.failure(failure(), envelope));
        row.setUltimateDeviatorStress(last(curve.stress()));
        row.setFinalVoidRatio(voidRatioAt(last(volumetricStrain)));
        return row;
    }

    private double poissonRatio(Station point) {
        return (1 - point.of(volumetricStrain) / point.of(curve.strain())) / 2;
    }

    private double dilationAngle(Station point) {
        double slope = point.slopeAround(curve.strain(), volumetricStrain, DILATION_REACH);
        return Math.toDegrees(Math.asin(-slope / (2 - slope)));
    }

    private static double last(double[] column) {
        return column.length == 0 ? Double.NaN : column[column.length - 1];
    }
}
