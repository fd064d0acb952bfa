package org.soilbench.constitutive.porepressuread;

import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__FREQUENCY;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__SHAPE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__TIME_SCALE;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.POINT__TIME;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.AdLaw;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.input.Inputs;

/** The whole pore pressure history of one cyclic triaxial test, swings included (Wu and Chan 2000). */
@Component(property = {"type=pore-pressure-ad", "kind=constitutive"})
public final class PorePressureAd implements Calculation<Input, Results> {
    private static final int STEPS_A_CYCLE = 200;

    /** How far liquefaction is looked for, in time scales. */
    private static final double SEARCHED = 1.5;

    private static final double MOST_CYCLES = 100_000;

    @Override
    public EPackage model() {
        return PorePressureAdPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var history = new History(input, run);
        AdLaw law = new AdFit(input, history, results, run).fit();
        results.setCyclicDeviatorStress(history.cyclicStress);
        results.setCumulativeStress(history.lastUsed(history.path));
        double scale = results.getTimeScale();
        results.setCyclesToLiquefaction(cyclesToLiquefaction(input, history, law, scale, run));
        if (input.getShape() == Shape.TABULATED) {
            results.getShapeFunction().addAll(EcoreUtil.copyAll(input.getOwnShape()));
        } else {
            run.inform("stand-in-shape", Place.of(input, INPUT__SHAPE));
        }
        double stress = input.getEffectiveConfiningStress();
        for (Point row : input.getPoints()) {
            Predicted point = PorePressureAdFactory.eINSTANCE.createPredicted();
            point.setAd(law.at(row.getTime()));
            point.setCumulativeStress(
                    row.isSetCumulativeStress() ? row.getCumulativeStress() : history.uniformPath(row.getTime()));
            point.setExcessPorePressure(Math.min(stress, point.getAd() * point.getCumulativeStress()));
            point.setRu(point.getExcessPorePressure() / stress);
            results.getPoints().add(point);
            if (Threshold.above(row.getTime(), scale)) {
                run.warn("extrapolated", Place.of(row, POINT__TIME), row.getTime(), scale);
            }
        }
        new AdCharts(input, history, law, run).draw(results);
    }

    private static double cyclesToLiquefaction(Input input, History history, AdLaw law, double scale, Run run)
            throws Refusal {
        double frequency = input.getFrequency();
        if (frequency * scale > MOST_CYCLES) {
            List<Place> where = Inputs.places(input, INPUT__FREQUENCY, INPUT__TIME_SCALE);
            throw Refusal.of("too-many-cycles", where, MOST_CYCLES);
        }
        double limit = BuildUp.LIQUEFIED * input.getEffectiveConfiningStress();
        double steps = SEARCHED * scale * frequency * STEPS_A_CYCLE;
        for (int step = 0; Threshold.atMost(step, steps); step++) {
            double cycles = (double) step / STEPS_A_CYCLE;
            double time = cycles / frequency;
            if (Threshold.atLeast(law.at(time) * history.uniformPath(time), limit)) {
                return cycles;
            }
        }
        run.inform("not-liquefied", Place.of(input, INPUT__TIME_SCALE), BuildUp.LIQUEFIED, SEARCHED * scale);
        return Double.NaN;
    }
}
