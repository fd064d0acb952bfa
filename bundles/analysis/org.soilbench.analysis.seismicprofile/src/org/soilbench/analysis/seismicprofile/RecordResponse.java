package org.soilbench.analysis.seismicprofile;

import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.ACCELEROGRAM__TIME;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__LEVEL;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__OWN_SHAPE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__RECORD;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__TIME_SCALE;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.AdLaw;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.ShapeFunction;
import org.soilbench.mechanics.dynamics.TurningPoints;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Phases;

/** The pore pressure that an accelerogram builds up in each layer, by the Ad model without its oscillation. */
final class RecordResponse {
    private static final int MOST_LAYERS_DRAWN = 12;

    private final Input input;
    private final double[] time;

    /** Ad S where the deviator stress equals the acceleration. Each layer's is a multiple, as the gate is relative. */
    private final double[] unitPressure;

    RecordResponse(Input input, Run run) throws Refusal {
        this.input = input;
        Accelerogram record = input.getRecord();
        time = record.getTime();
        Inputs.requireRising(time, Place.of(record, ACCELEROGRAM__TIME));
        Place table = Place.of(input, INPUT__RECORD);
        boolean standIn = input.getOwnShape().isEmpty();
        if (standIn) {
            Inputs.requireWith(input, INPUT__LEVEL, table);
        }
        Inputs.requireWith(input, INPUT__TIME_SCALE, table);
        Inputs.refuseBoth(input, INPUT__LEVEL, INPUT__OWN_SHAPE);
        double scale = input.getTimeScale();
        ShapeFunction shape = standIn
                ? ShapeFunction.standIn(
                        input.getLevel(), input.getRise(), input.getRiseExponent(), input.getDrainageRate(), scale)
                : ShapeFunction.tabulated(input.getOwnShape());
        run.inform(standIn ? "stand-in-shape.record" : "stand-in-shape.conversion", table);
        var law = new AdLaw(0, 0, input.getOffset(), input.getDecay(), shape);
        var turns = TurningPoints.of(record.getAcceleration(), input.getGate());
        double[] path = turns.pathLength(record.getAcceleration(), 0);
        double start = time[Math.min(turns.departure(), time.length - 1)];
        unitPressure = Curves.tabulate(time.length, row -> law.at(Math.clamp(time[row] - start, 0, scale)) * path[row]);
    }

    void respond(List<Stratum> strata, List<Response> responses, Run run) {
        Chart motion = run.chart("accelerogram");
        motion.x("time", "s");
        motion.y("acceleration", "m/s2");
        motion.line(time, input.getRecord().getAcceleration());
        Chart chart = run.chart("record-ru");
        chart.x("time", "s").including(time[0]);
        chart.y("ru", "").range(0, 1.05);
        int[] wet = IntStream.range(0, strata.size())
                .filter(i -> strata.get(i).canLiquefy())
                .toArray();
        int stride = Math.ceilDiv(wet.length, MOST_LAYERS_DRAWN);
        for (int i = 0; i < wet.length; i++) {
            run.progress((double) i / wet.length);
            Stratum stratum = strata.get(wet[i]);
            double[] ru = ru(stratum, responses.get(wet[i]));
            if (i % stride == 0) {
                chart.line(time, ru).fitted().set(i / stride).named("at-depth", stratum.depth());
            }
        }
    }

    private double[] ru(Stratum stratum, Response response) {
        double stress = 2 * stratum.totalStress() * response.getRd() / (Phases.GRAVITY * input.getFieldFactor());
        double effective = stratum.effectiveStress();
        double limit = stratum.limitingPressure(input.getFrictionAngle()) / effective;
        double[] ru = Curves.map(unitPressure, unit -> Math.min(Math.max(unit * stress / effective, 0), limit));
        response.setRecordRu(StatUtils.max(ru));
        IntStream.range(0, ru.length)
                .filter(row -> Threshold.atLeast(ru[row], BuildUp.LIQUEFIED * limit))
                .findFirst()
                .ifPresent(row -> response.setRecordLiquefactionTime(time[row]));
        return ru;
    }
}
