package org.soilbench.constitutive.modifiedcamclay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/** A measured curve, in order of strain. Pore pressures and volumes may have gaps. */
record TriaxialCurve(
        MeasuredCurve source,
        Start start,
        double[] strain,
        double[] deviatorStress,
        double[] excessPorePressure,
        double[] volumetricStrain) {
    /** A misfit of this volumetric strain, in %, counts like one of the whole confining stress. */
    private static final double VOLUME_SCALE = 10;

    static TriaxialCurve of(MeasuredCurve source, Measurements table) throws Refusal {
        int[] rows = Arrays.stream(source.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> table.getAxialStrain()[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new TriaxialCurve(
                source,
                Start.of(source, table),
                Curves.pick(table.getAxialStrain(), rows),
                Curves.pick(table.getDeviatorStress(), rows),
                Curves.pick(table.getExcessPorePressure(), rows),
                Curves.pick(table.getVolumetricStrain(), rows));
    }

    /** One scaled misfit for each measured cell. */
    DoubleStream residuals(Clay clay) {
        Simulation model = Simulation.of(clay, start, strain);
        return DoubleStream.concat(
                misfits(model.deviatorStress(), deviatorStress, start.confiningStress()),
                DoubleStream.concat(
                        misfits(model.excessPorePressure(), excessPorePressure, start.confiningStress()),
                        misfits(model.volumetricStrain(), volumetricStrain, VOLUME_SCALE)));
    }

    /** In kPa. */
    DoubleStream stressMisfits(Clay clay) {
        return misfits(Simulation.of(clay, start, strain).deviatorStress(), deviatorStress, 1);
    }

    private static DoubleStream misfits(double[] model, double[] measured, double scale) {
        return IntStream.range(0, measured.length)
                .filter(i -> !Double.isNaN(measured[i]))
                .mapToDouble(i -> (model[i] - measured[i]) / scale);
    }

    /** The mean effective stress at each reading; NaN where an undrained one has no pore pressure. */
    double[] meanStress() {
        return Curves.tabulate(
                strain.length,
                i -> start.confiningStress() + deviatorStress[i] / 3 - (start.drained() ? 0 : excessPorePressure[i]));
    }

    double[] voidRatio() {
        return Curves.map(volumetricStrain, each -> start.voidRatioAfter(start.drained() ? each : 0));
    }
}
