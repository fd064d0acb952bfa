package org.soilbench.analysis.flownet;

import static org.soilbench.mechanics.units.Factors.SECONDS_PER_DAY;

import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.permeability.Seepage;

/** Steady, confined, plane seepage under a wall or a weir, or into an excavation, and the safety of its exit. */
@Component(property = {"type=flow-net", "kind=analysis"})
public final class FlowNet implements Calculation<Input, Results> {
    /** Beyond this contrast, the flow round a tip on a tighter layer is not resolved to 1 %. */
    private static final double SEALING_CONTRAST = 2;

    @Override
    public EPackage model() {
        return FlowNetPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Section section = SectionChecks.checked(input);
        Points.check(section);
        var field = new HeadField(section, new Grid(section, 1), run::progress);

        results.setDischarge(field.discharge() * (input.isSetExcavationWidth() ? 2 : 1));
        results.setDailyDischarge(SECONDS_PER_DAY * results.getDischarge());
        results.setShapeFactor(field.shapeFactor());
        if (section.width() > 0) {
            uplift(field, results);
        }
        exit(field, results);
        input.getPoints().forEach(point -> results.getPoints().add(Points.at(field, point)));
        review(section, results, run);
        new NetChart(field).draw(run);
        PressureCharts.draw(field, run);
    }

    private static void uplift(HeadField field, Results results) {
        double force = 0;
        double moment = 0;
        for (int i = field.heel; i < field.toe; i++) {
            double x = field.grid.x.centre(i);
            double push = field.porePressure(i, x, field.section.base()) * field.grid.x.size(i);
            force += push;
            moment += push * x;
        }
        results.setUpliftForce(force);
        results.setUpliftPosition(moment / force);
        results.setUpliftFactor(field.section.input().getStructureWeight() / force);
    }

    /** Harza's (1935) exit gradient, Terzaghi's (1922) prism, and the mean gradient along the creep path. */
    private static void exit(HeadField field, Results results) {
        Section section = field.section;
        ToDoubleFunction<Bed> critical = bed ->
                Seepage.criticalGradient(bed.getUnitWeight(), section.input().getWaterUnitWeight());
        double depth = section.embedment();
        double atSurface = critical.applyAsDouble(section.under(section.exit() - Section.SAME));
        double mean = depth > 0 ? section.sum(section.exit(), section.exit() - depth, critical) / depth : atSurface;
        results.setCriticalGradient(atSurface);
        results.setCreepLength(section.creepLength());
        results.setBoilingFactor(mean * section.creepLength() / section.headDifference());
        if (depth > 0) {
            results.setExitGradient(field.exitGradient());
            results.setExitFactor(atSurface / results.getExitGradient());
            results.setHeaveHead(field.heaveHead());
            results.setHeaveFactor(mean * depth / results.getHeaveHead());
        }
        if (section.width() == 0) {
            results.setSimplifiedHeaveFactor(2 * mean * depth / section.headDifference());
        }
    }

    private static void review(Section section, Results results, Run run) {
        Input input = section.input();
        Seepage.checkFactor("low-exit-factor", results.getExitFactor(), input.getRequiredExitFactor(), run);
        Seepage.checkFactor("low-heave-factor", results.getHeaveFactor(), input.getRequiredHeaveFactor(), run);
        Seepage.checkFactor(
                "low-heave-factor.simplified", results.getSimplifiedHeaveFactor(), input.getRequiredHeaveFactor(), run);
        Seepage.checkFactor(
                "low-boiling-factor.required", results.getBoilingFactor(), input.getRequiredBoilingFactor(), run);
        Seepage.checkFactor(
                "low-uplift-factor.required", results.getUpliftFactor(), input.getRequiredUpliftFactor(), run);
        if (section.embedment() == 0) {
            run.warn("unbounded-exit-gradient", Place.table("walls"));
        }
        if (section.entry() < input.getUpstreamGround() - Section.SAME) {
            run.inform("water-table-fixed", Place.field("upstreamWaterLevel"));
        }
        if (section.width() == 0 && input.isSetStructureWeight()) {
            Inputs.informUnused(Place.field("structureWeight"), run);
        }
        for (int row = 0; row < input.getWalls().size(); row++) {
            double tip = input.getWalls().get(row).getTipLevel();
            double contrast =
                    meanK(section.under(tip + 2 * Section.SAME)) / meanK(section.under(tip - 2 * Section.SAME));
            if (Threshold.above(contrast, SEALING_CONTRAST)) {
                run.warn("tip-on-tight-layer", Place.cell("walls", row, "tipLevel"));
            }
        }
    }

    private static double meanK(Bed bed) {
        return Math.sqrt(bed.getKx()) * Math.sqrt(Section.kz(bed));
    }
}
