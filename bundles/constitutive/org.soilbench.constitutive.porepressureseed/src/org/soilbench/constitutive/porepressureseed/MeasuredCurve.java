package org.soilbench.constitutive.porepressureseed;

import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.INPUT__CURVES;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.INPUT__EFFECTIVE_CONFINING_STRESS;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.MEASUREMENT__CURVE;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.MEASUREMENT__CYCLES;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.MEASUREMENT__EXCESS_PORE_PRESSURE;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.MEASUREMENT__RU;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/** One test's residual pore pressures, which may be none, and its row of the results. */
final class MeasuredCurve {
    private static final double GREATEST_RU = 1.2;

    final String name;
    final Optional<Curve> listed;
    final FittedCurve result = PorePressureSeedFactory.eINSTANCE.createFittedCurve();
    final double confiningStress;
    final double[] cycles;
    final double[] ru;
    final int[] used;

    private MeasuredCurve(String name, Optional<Curve> listed, int[] rows, Input input) throws Refusal {
        this.name = name;
        this.listed = listed;
        confiningStress = listed.filter(Curve::isSetEffectiveConfiningStress)
                .map(Curve::getEffectiveConfiningStress)
                .orElse(input.getEffectiveConfiningStress());
        List<Measurement> measurements =
                Arrays.stream(rows).mapToObj(input.getMeasurements()::get).toList();
        cycles = Curves.column(measurements, Measurement::getCycles);
        if (rows.length > 0) {
            Inputs.requireRising(cycles, rows, Place.of(measurements.getFirst(), MEASUREMENT__CYCLES));
        }
        ru = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            ru[i] = ru(measurements.get(i), input);
        }
        used = BuildUp.fittedRows(cycles, ru);
    }

    /** The listed curves, then any others of the measurements, without the excluded. Adds their rows to the results. */
    static List<MeasuredCurve> read(Input input, Results results) throws Refusal {
        Map<String, Optional<Curve>> names = new LinkedHashMap<>();
        input.getCurves().forEach(row -> names.put(row.getCurve(), Optional.of(row)));
        input.getMeasurements().stream()
                .filter(Measurement::isSetCurve)
                .forEach(row -> names.putIfAbsent(row.getCurve(), Optional.empty()));
        if (names.isEmpty()) {
            names.put("", Optional.empty());
        }
        RowGroups groups = group(input.getMeasurements(), List.copyOf(names.keySet()));
        List<MeasuredCurve> curves = new ArrayList<>();
        for (Map.Entry<String, Optional<Curve>> entry : names.entrySet()) {
            String name = entry.getKey();
            boolean excluded = entry.getValue().filter(Curve::isExcluded).isPresent();
            var curve = new MeasuredCurve(name, entry.getValue(), excluded ? new int[0] : groups.of(name), input);
            if (!name.isEmpty()) {
                curve.result.setCurve(name);
            }
            results.getCurves().add(curve.result);
            if (!excluded) {
                curves.add(curve);
            }
        }
        if (curves.isEmpty()) {
            throw Refusal.of("no-rows", Place.of(input, INPUT__CURVES));
        }
        return curves;
    }

    Phrase legend() {
        return RowGroups.legend(name);
    }

    private static RowGroups group(List<Measurement> rows, List<String> names) throws Refusal {
        for (Measurement row : rows) {
            if (!row.isSetCurve() && names.size() > 1) {
                throw Refusal.of("which-curve", Place.of(row, MEASUREMENT__CURVE));
            }
        }
        return RowGroups.by(rows.stream()
                .map(row -> row.isSetCurve() ? row.getCurve() : names.getFirst())
                .toArray(String[]::new));
    }

    private double ru(Measurement row, Input input) throws Refusal {
        Inputs.requireOne(row, MEASUREMENT__RU, MEASUREMENT__EXCESS_PORE_PRESSURE);
        Place place = Place.of(row, MEASUREMENT__RU);
        Place pressure = Place.of(row, MEASUREMENT__EXCESS_PORE_PRESSURE);

        if (!row.isSetRu() && Double.isNaN(confiningStress)) {
            throw Refusal.of("required-with", Place.of(input, INPUT__EFFECTIVE_CONFINING_STRESS), pressure);
        }
        double value = row.isSetRu() ? row.getRu() : row.getExcessPorePressure() / confiningStress;
        if (Threshold.above(value, GREATEST_RU)) {
            throw row.isSetRu()
                    ? Refusal.of("ru-in-per-cent", place, value, GREATEST_RU)
                    : Refusal.of("pressure-above-stress", List.of(place, pressure), row.getExcessPorePressure());
        }
        return value;
    }
}
