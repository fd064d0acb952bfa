package org.soilbench.lab.triaxialcu;

import static org.soilbench.lab.triaxialcu.TriaxialCuPackage.Literals.READINGS__PORE_PRESSURE;
import static org.soilbench.lab.triaxialcu.TriaxialCuPackage.Literals.SPECIMEN__FAILURE_PORE_PRESSURE;
import static org.soilbench.lab.triaxialcu.TriaxialCuPackage.Literals.SPECIMEN__INITIAL_DEVIATOR_STRESS;
import static org.soilbench.lab.triaxialcu.TriaxialCuPackage.Literals.SPECIMEN__INITIAL_PORE_PRESSURE;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.lab.triaxialcu.UndrainedState.Start;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.InitialState;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.triaxial.ConsolidatedState;
import org.soilbench.mechanics.triaxial.CurveOffer;
import org.soilbench.mechanics.triaxial.EffectiveEnvelope;
import org.soilbench.mechanics.triaxial.Loading;
import org.soilbench.mechanics.triaxial.Preparations;
import org.soilbench.mechanics.triaxial.ShearCurve;
import org.soilbench.mechanics.triaxial.ShearSize;
import org.soilbench.mechanics.triaxial.ShearStage;
import org.soilbench.mechanics.triaxial.ShearTest;

/** One specimen, from its trimming through consolidation to failure. */
final class UndrainedShear {
    /** The strain, in %, that ten times t50 may take. */
    private static final double EQUALISATION_STRAIN = 4;

    private static final double T50_MULTIPLE = 10;
    private static final double LATER_RATIO_RISE = 1.1;

    private final Specimen specimen;
    private final InitialState initial;
    private final ConsolidatedState consolidated;
    private final ShearCurve curve;
    private final double[] porePressure;
    private final Start start;
    private final ShearStage stage;
    private final UndrainedState failure;

    UndrainedShear(Input input, Specimen specimen, ShearTest test, Run run) throws Refusal {
        this.specimen = specimen;
        Loading loading = specimen.getLoading();
        initial = Cylinders.state(loading.getCylinder(), input.getSetup().getSpecificGravity());
        ShearSize size = ShearSize.consolidated(loading.getCylinder(), specimen.getPreparation());
        consolidated = Preparations.state(specimen.getPreparation(), initial, size, run);
        curve = test.reduce(specimen.getSpecimen(), loading, size);
        porePressure = curve.pick(input.getReadings().getPorePressure());
        start = findStart();

        boolean byRatio = input.getFailureCriterion() == FailureCriterion.MAXIMUM_STRESS_RATIO;
        stage = byRatio ? atGreatestRatio(input) : ShearStage.atPeak(input.getSetup(), loading, curve);
        failure = findFailure();
        stage.check(initial, run);
        if (!specimen.isSetInitialPorePressure() && Curves.hasValues(porePressure) && Double.isNaN(porePressure[0])) {
            run.warn("no-initial-pore-pressure", Place.of(specimen, SPECIMEN__INITIAL_PORE_PRESSURE));
        }
        stage.checkEqualisation(EQUALISATION_STRAIN / (T50_MULTIPLE * specimen.getT50()), run);
        if (Double.isNaN(failure.porePressure())) {
            run.warn("no-pore-pressure", stage.place());
        } else if (!byRatio && !loading.isSetFailureStrain()) {
            checkInstability(run);
        }
    }

    private Start findStart() throws Refusal {
        double b = Double.isNaN(consolidated.getBValue()) ? 1 : consolidated.getBValue();
        double pressure = typedOrFirst(specimen.getInitialPorePressure(), porePressure);
        double deviator = typedOrFirst(specimen.getInitialDeviatorStress(), curve.stress());
        Preparations.requireBelowCell(
                pressure, specimen.getCellPressure(), Place.of(specimen, SPECIMEN__INITIAL_PORE_PRESSURE));
        var found = new Start(specimen.getCellPressure(), pressure, deviator, b);
        if (found.vertical() <= 0) {
            throw Refusal.of("no-vertical-stress", Place.of(specimen, SPECIMEN__INITIAL_DEVIATOR_STRESS), deviator);
        }
        return found;
    }

    private static double typedOrFirst(double typed, double[] column) {
        if (!Double.isNaN(typed)) {
            return typed;
        }
        return column.length == 0 || Double.isNaN(column[0]) ? 0 : column[0];
    }

    private ShearStage atGreatestRatio(Input input) throws Refusal {
        if (!curve.isEmpty() && !Curves.hasValues(porePressure)) {
            Place column = Place.of(input.getReadings(), READINGS__PORE_PRESSURE, curve.rows()[0]);
            throw Refusal.of("ratio-without-pore-pressure", column, curve.name());
        }
        return ShearStage.atGreatest(
                input.getSetup(),
                specimen.getLoading(),
                curve,
                point -> at(point).stressRatio());
    }

    private UndrainedState findFailure() throws Refusal {
        double pressure = curve.isEmpty() ? specimen.getFailurePorePressure() : stage.atFailure(porePressure);
        Place source = stage.failure()
                .map(point -> Place.cell("readings", curve.rows()[point.row()], "porePressure"))
                .orElseGet(() -> Place.of(specimen, SPECIMEN__FAILURE_PORE_PRESSURE));
        Preparations.requireBelowCell(pressure, specimen.getCellPressure(), source);
        return new UndrainedState(start, stage.failureStress(), pressure);
    }

    /** Loose sand passes its peak of q well before it has mobilised all its friction. */
    private void checkInstability(Run run) {
        double later = IntStream.range(stage.failure().map(Station::row).orElse(0) + 1, porePressure.length)
                .mapToDouble(row -> at(Station.at(row)).stressRatio())
                .filter(ratio -> !Double.isNaN(ratio))
                .max()
                .orElse(Double.NaN);
        if (Threshold.above(later, LATER_RATIO_RISE * failure.stressRatio())) {
            run.warn("instability-not-failure", stage.place(), failure.stressRatio(), later);
        }
    }

    private UndrainedState at(Station point) {
        return new UndrainedState(start, point.of(curve.stress()), point.of(porePressure));
    }

    ShearStage stage() {
        return stage;
    }

    UndrainedState failure() {
        return failure;
    }

    /** A quantity at each of the specimen's readings. */
    double[] column(ToDoubleFunction<UndrainedState> quantity) {
        return Curves.tabulate(porePressure.length, row -> quantity.applyAsDouble(at(Station.at(row))));
    }

    void addTo(CurveOffer offer) {
        double ocr = specimen.getPreparation().getOcr();
        var before = new CurveOffer.Start(
                start.horizontal(), start.deviatorStress(), ocr, consolidated.getConsolidatedVoidRatio());
        offer.add(curve, before, column(UndrainedState::excessPorePressure));
    }

    Sheared results(Envelope effective) {
        Sheared row = TriaxialCuFactory.eINSTANCE.createSheared();
        row.setSpecimen(specimen.getSpecimen());
        row.setCellPressure(start.cellPressure());
        row.setInitialPorePressure(start.porePressure());
        row.setFailurePorePressure(failure.porePressure());
        row.setState(initial);
        row.setConsolidated(consolidated);
        row.setVerticalConsolidationStress(start.vertical());
        row.setHorizontalConsolidationStress(start.horizontal());
        row.setConsolidationStressRatio(start.horizontal() / start.vertical());
        row.setShearing(stage.results(start.deviatorStress()));
        row.setFailureDeviatorStress(failure.deviatorStress());
        row.setUndrainedShearStrength(failure.deviatorStress() / 2);
        row.setSuRatio(row.getUndrainedShearStrength() / start.vertical());
        row.setExcessPorePressure(failure.excessPorePressure());
        row.setABar(failure.aBar());
        row.setSkemptonA(failure.skemptonA());
        row.setFailure(EffectiveEnvelope.failure(failure.effective(), effective));
        return row;
    }
}
