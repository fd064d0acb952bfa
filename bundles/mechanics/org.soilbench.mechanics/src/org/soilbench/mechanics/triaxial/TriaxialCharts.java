package org.soilbench.mechanics.triaxial;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.StressCharts;

/** The charts that compression tests and their models share. One key means one pair of axes, so they can be overlaid. */
public final class TriaxialCharts {
    /** A model draws the curves of only so many of the states that its points start from. */
    public static final int MOST_PREDICTIONS = 8;

    private static final int POINTS_A_CURVE = 150;

    private TriaxialCharts() {}

    /** The strains at which to draw a model's curve, closer together at the start, where it bends most. */
    public static double[] strainsTo(double last) {
        return Curves.map(Curves.linear(0, 1, POINTS_A_CURVE), share -> last * share * share);
    }

    /** An empty chart of deviator stress against axial strain. */
    public static Chart stressStrain(Run run) {
        Chart chart = againstStrain(run, "stress-strain");
        chart.y("deviatorStress", "kPa").including(0);
        return chart;
    }

    /** An empty chart of excess pore pressure against axial strain. */
    public static Chart porePressure(Run run) {
        Chart chart = againstStrain(run, "pore-pressure-strain");
        chart.y("excessPorePressure", "kPa").including(0);
        return chart;
    }

    /** An empty chart of volumetric against axial strain, dilation upwards. */
    public static Chart volumeChange(Run run) {
        Chart chart = againstStrain(run, "volume-strain");
        chart.y("volumetricStrain", "%").reversed().including(0);
        return chart;
    }

    /** An empty chart against axial strain, whose other axis is still to be named. */
    public static Chart againstStrain(Run run, String key) {
        Chart chart = run.chart(key);
        chart.x("axialStrain", "%").including(0);
        return chart;
    }

    /** The deviator stress of every specimen against its strain. */
    public static void stressStrain(List<ShearStage> stages, Run run) {
        Chart chart = stressStrain(run);
        for (int i = 0; i < stages.size(); i++) {
            ShearStage stage = stages.get(i);
            if (!stage.curve().isEmpty()) {
                stressCurve(chart, stage, i);
            }
        }
    }

    /** A specimen's stress against its strain, with a handle that moves its failure. It must have readings. */
    public static Trace stressCurve(Chart chart, ShearStage stage, int set) {
        chart.xHandle(stage.override(), stage.failureStrain(), stage.failureStress());
        return draw(chart, stage, stage.curve().stress(), set);
    }

    /** One of a specimen's columns against its strain, where it has any values. */
    public static void curve(Chart chart, ShearStage stage, double[] column, int set) {
        if (Curves.hasValues(column)) {
            draw(chart, stage, column, set);
        }
    }

    private static Trace draw(Chart chart, ShearStage stage, double[] column, int set) {
        Trace line = chart.line(stage.curve().strain(), column)
                .set(set)
                .named(name(stage.curve().name()));
        chart.point(stage.failureStrain(), stage.atFailure(column))
                .construction()
                .named("failurePoint");
        return line;
    }

    /** Draws the circles that are known, one set each, and gives the normal stress that envelopes should run to. */
    public static double circles(Chart chart, List<SpecimenCircle> circles) {
        double greatest = 0;
        for (int i = 0; i < circles.size(); i++) {
            MohrCircle circle = circles.get(i).circle();
            if (circle.isKnown()) {
                StressCharts.halfCircle(chart, circle)
                        .set(i)
                        .named(name(circles.get(i).name()));
                greatest = Math.max(greatest, circle.major());
            }
        }
        return greatest;
    }

    /** A specimen's entry in a legend. */
    public static Phrase name(String specimen) {
        return Phrase.of("legend.specimen", specimen);
    }
}
