package org.soilbench.lab.benderelement;

import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.INPUT__BULK_DENSITY;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.INPUT__FIELD_VELOCITY;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.INPUT__HEIGHT;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.INPUT__PROTRUSION;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.stiffness.ShearWaves;
import org.soilbench.mechanics.strength.MeanStress;

/** Shear wave velocity and small-strain shear modulus, from the time that a pulse takes from tip to tip. */
@Component(property = {"type=bender-element", "kind=lab"})
public final class BenderElement implements Calculation<Input, Results> {
    private static final double LEAST_VELOCITY_RATIO = 0.8;

    @Override
    public EPackage model() {
        return BenderElementPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        RowGroups samples = RowGroups.by(input.getWaveforms().getShot());
        List<Reduced> rows = results.getShots();
        for (Shot shot : input.getShots()) {
            run.progress((double) rows.size() / input.getShots().size());
            Reduced row = BenderElementFactory.eINSTANCE.createReduced();
            row.setTravelLength(travelLength(input, shot));
            new Timing(input, shot, run).reduce(samples.of(shot.getShot()), row);
            row.setBulkDensity(density(input, shot));
            row.setMeanEffectiveStress(
                    MeanStress.of(shot.getVerticalEffectiveStress(), shot.getHorizontalEffectiveStress()));
            row.setShearWaveVelocity(row.getTravelLength() / row.getTravelTime());
            row.setGmax(ShearWaves.modulus(row.getShearWaveVelocity(), row.getBulkDensity()));
            rows.add(row);
            offer(shot, row, results);
        }
        results.setShearWaveVelocity(rows.getLast().getShearWaveVelocity());
        results.setGmax(rows.getLast().getGmax());
        results.setVelocityRatio(results.getShearWaveVelocity() / input.getFieldVelocity());
        check(input, results, run);
        draw(rows, Reduced::getShearWaveVelocity, "velocity-stress", "shearWaveVelocity", "m/s", run);
        draw(rows, Reduced::getGmax, "gmax-stress", "gmax", "MPa", run);
    }

    private static double travelLength(Input input, Shot shot) throws Refusal {
        double height = shot.isSetHeight()
                ? shot.getHeight()
                : Refusal.require(input.getHeight(), Place.of(input, INPUT__HEIGHT));
        if (Threshold.atLeast(input.getProtrusion(), height)) {
            throw Refusal.of("elements-touch", Place.of(input, INPUT__PROTRUSION), input.getProtrusion(), height);
        }
        return height - input.getProtrusion();
    }

    private static double density(Input input, Shot shot) {
        double volume = Cylinders.area(input.getDiameter()) * input.getHeight();
        return DoubleStream.of(
                        shot.getBulkDensity(),
                        input.getBulkDensity(),
                        Phases.saturatedDensity(input.getSpecificGravity(), shot.getVoidRatio()),
                        Phases.density(input.getSpecimenMass(), volume))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static void offer(Shot shot, Reduced row, Results results) {
        if (shot.getVerticalEffectiveStress() > 0
                && shot.getHorizontalEffectiveStress() > 0
                && row.getShearWaveVelocity() > 0) {
            Stiffness offered = BenderElementFactory.eINSTANCE.createStiffness();
            offered.setVerticalEffectiveStress(shot.getVerticalEffectiveStress());
            offered.setHorizontalEffectiveStress(shot.getHorizontalEffectiveStress());
            offered.setVoidRatio(shot.getVoidRatio());
            offered.setBulkDensity(row.getBulkDensity());
            offered.setGmax(row.getGmax());
            offered.setShearWaveVelocity(row.getShearWaveVelocity());
            results.getStiffnessShots().add(offered);
        }
    }

    private static void check(Input input, Results results, Run run) {
        if (results.getShots().stream().anyMatch(row -> Double.isNaN(row.getBulkDensity()))) {
            run.inform("no-density", Place.of(input, INPUT__BULK_DENSITY));
        }
        if (Threshold.below(results.getVelocityRatio(), LEAST_VELOCITY_RATIO)) {
            Place field = Place.of(input, INPUT__FIELD_VELOCITY);
            run.warn("sample-disturbed", field, results.getVelocityRatio(), LEAST_VELOCITY_RATIO);
        }
        if (results.getStiffnessShots().isEmpty()) {
            run.withhold("stiffnessShots", "no-stresses");
        }
    }

    private static void draw(
            List<Reduced> rows, ToDoubleFunction<Reduced> value, String key, String label, String unit, Run run) {
        Chart chart = run.chart(key);
        chart.x("meanEffectiveStress", "kPa").log();
        chart.y(label, unit).log();
        chart.points(Curves.column(rows, Reduced::getMeanEffectiveStress), Curves.column(rows, value));
    }
}
