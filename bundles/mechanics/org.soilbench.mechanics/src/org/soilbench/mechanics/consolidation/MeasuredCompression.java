package org.soilbench.mechanics.consolidation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/** One test to which a compression model is fitted, in test order. Its first state is taken as exact. */
public final class MeasuredCompression {
    private static final int DRAWN_STEPS_A_CYCLE = 25;
    private static final int GREATEST_DRAWN_STEPS = 100;

    /** A compression model with its parameters. */
    @FunctionalInterface
    public interface Model {
        /** The void ratio at each stress of a path, whose first stress has the void ratio given. */
        double[] along(double[] stress, double initialVoidRatio);
    }

    private final String name;
    private final double[] stress;
    private final double[] voidRatio;

    private MeasuredCompression(String name, List<MeasuredState> rows) {
        this.name = name;
        this.stress = Curves.column(rows, MeasuredState::getStress);
        this.voidRatio = Curves.column(rows, MeasuredState::getVoidRatio);
    }

    /** The curves of a table, in order of first appearance. */
    public static List<MeasuredCompression> of(List<MeasuredState> rows) {
        Map<String, List<MeasuredState>> byName = new LinkedHashMap<>();
        for (MeasuredState row : rows) {
            byName.computeIfAbsent(Objects.toString(row.getCurve(), ""), name -> new ArrayList<>())
                    .add(row);
        }
        return byName.entrySet().stream()
                .map(entry -> new MeasuredCompression(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Its stresses. The array is shared. */
    public double[] stress() {
        return stress;
    }

    /** Its void ratios. The array is shared. */
    public double[] voidRatio() {
        return voidRatio;
    }

    /** One column for all the curves, from a value for each of their states after the first. */
    public static double[] joined(List<MeasuredCompression> curves, Function<MeasuredCompression, double[]> values) {
        return curves.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Simulated less measured void ratio, for each state after the first. */
    public double[] residuals(Model model) {
        double[] simulated = model.along(stress, voidRatio[0]);
        return IntStream.range(1, stress.length)
                .mapToDouble(i -> simulated[i] - voidRatio[i])
                .toArray();
    }

    /** How well the model fits each curve. */
    public static List<CurveFit> fits(List<MeasuredCompression> curves, Model model) {
        return curves.stream().map(curve -> curve.fit(model)).toList();
    }

    private CurveFit fit(Model model) {
        CurveFit fit = ConsolidationFactory.eINSTANCE.createCurveFit();
        if (!name.isEmpty()) {
            fit.setCurve(name);
        }
        fit.setInitialVoidRatio(voidRatio[0]);
        fit.setRmse(Calibration.rootMeanSquare(residuals(model)));
        return fit;
    }

    /** Draws each curve's measurements and their simulation on a chart of void ratio against stress. */
    public static void draw(List<MeasuredCompression> curves, Model model, Chart chart) {
        for (int set = 0; set < curves.size(); set++) {
            MeasuredCompression curve = curves.get(set);
            chart.points(curve.stress, curve.voidRatio).set(set).named(curve.label());
            Trace simulated =
                    simulate(curve.stress, curve.voidRatio[0], model, chart).set(set);
            if (set == 0) {
                simulated.named("simulatedCurve");
            }
        }
    }

    /** Draws a simulation, with enough stresses between those of its path to show the bends. */
    public static Trace simulate(double[] path, double initialVoidRatio, Model model, Chart chart) {
        double[] fine = IntStream.range(0, path.length)
                .mapToObj(i -> i == 0 ? new double[] {path[0]} : steps(path[i - 1], path[i]))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return chart.line(fine, model.along(fine, initialVoidRatio)).fitted();
    }

    private static double[] steps(double from, double to) {
        double wanted = Math.ceil(DRAWN_STEPS_A_CYCLE * Math.abs(Math.log10(to / from)));
        int count = (int) Math.clamp(wanted, 1, GREATEST_DRAWN_STEPS);
        double[] steps = Arrays.copyOfRange(Curves.logarithmic(from, to, count + 1), 1, count + 1);
        steps[count - 1] = to;
        return steps;
    }

    /** Adds the chart of residuals against log stress. */
    public static void drawResiduals(List<MeasuredCompression> curves, Model model, Run run) {
        if (curves.isEmpty()) {
            return;
        }
        Chart chart = CompressionCharts.againstStress("compression-residuals", run);
        chart.y("voidRatioResidual", "").including(0);
        chart.horizontal(0).reference();
        for (int set = 0; set < curves.size(); set++) {
            MeasuredCompression curve = curves.get(set);
            double[] later = Arrays.copyOfRange(curve.stress, 1, curve.stress.length);
            chart.points(later, curve.residuals(model)).set(set).named(curve.label());
        }
    }

    private Phrase label() {
        return RowGroups.legend(name);
    }
}
