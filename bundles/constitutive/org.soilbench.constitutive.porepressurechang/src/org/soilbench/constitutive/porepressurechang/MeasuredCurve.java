package org.soilbench.constitutive.porepressurechang;

import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.MEASUREMENT__CYCLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.ChangLaw;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/** One test: its state, and its residual pore pressures as shares of the limit. It may have no measurements. */
final class MeasuredCurve {
    final Curve row;
    final State state;
    final double[] cycles;
    final double[] shares;
    final int[] used;
    final double n50;

    private MeasuredCurve(Curve row, int[] rows, Input input) throws Refusal {
        this.row = row;
        state = State.of(row, input);
        List<Measurement> measurements =
                Arrays.stream(rows).mapToObj(input.getMeasurements()::get).toList();
        cycles = Curves.column(measurements, Measurement::getCycles);
        if (rows.length > 0) {
            Inputs.requireRising(cycles, rows, Place.of(measurements.getFirst(), MEASUREMENT__CYCLES));
        }
        shares = Curves.column(measurements, each -> each.getExcessPorePressure() / state.limit());
        used = BuildUp.fittedRows(cycles, shares);
        n50 = BuildUp.n50(cycles, shares);
    }

    static List<MeasuredCurve> read(Input input) throws Refusal {
        var groups = RowGroups.by(
                input.getMeasurements().stream().map(Measurement::getCurve).toArray(String[]::new));
        List<MeasuredCurve> curves = new ArrayList<>();
        for (Curve row : input.getCurves()) {
            curves.add(new MeasuredCurve(row, groups.of(row.getCurve()), input));
        }
        return curves;
    }

    DoubleStream misfits(double cyclesToLimit, double alpha) {
        return Arrays.stream(used).mapToDouble(i -> BuildUp.share(cycles[i] / cyclesToLimit, alpha) - shares[i]);
    }

    /** The α that suits this test alone, through its measured N50; NaN without one. It is only drawn. */
    double ownAlpha() {
        if (!(n50 > 0) || used.length < 2) {
            return Double.NaN;
        }
        return Arrays.stream(Curves.logarithmic(0.1, 10, 461))
                .boxed()
                .min(Comparator.comparingDouble(alpha -> misfits(ChangLaw.cyclesToLimit(n50, alpha), alpha)
                        .map(each -> each * each)
                        .sum()))
                .orElseThrow();
    }
}
