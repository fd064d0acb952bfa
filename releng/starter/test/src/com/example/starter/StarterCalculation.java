package com.example.starter;

import static com.example.starter.StarterPackage.Literals.INPUT__SPECIMENS;
import static com.example.starter.StarterPackage.Literals.SPECIMEN__MASS;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Phases;

/** An example to replace: the mean density of specimens whose mass and volume are known. */
@Component(property = {"type=starter-type", "kind=lab"})
public final class StarterCalculation implements Calculation<Input, Results> {
    private static final double DENSEST_SOIL = 3;
    private static final double GREATEST_SPREAD = 0.05;

    @Override
    public EPackage model() {
        return StarterPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        for (Specimen specimen : input.getSpecimens()) {
            results.getSpecimens().add(reduce(specimen));
        }
        double[] densities = Curves.column(results.getSpecimens(), Reduced::getBulkDensity);
        results.setBulkDensity(Arrays.stream(densities).average().orElseThrow());
        // An empty water content is NaN, and a result that is NaN is left out.
        results.setDryDensity(Phases.dryDensity(results.getBulkDensity(), input.getWaterContent()));

        if (Threshold.above(Curves.spread(densities), GREATEST_SPREAD)) {
            run.warn("repeats-disagree", Place.of(input, INPUT__SPECIMENS), Curves.spread(densities));
        }
        draw(input.getSpecimens(), results.getBulkDensity(), run.chart("mass"));
    }

    private static Reduced reduce(Specimen specimen) throws Refusal {
        double density = specimen.getMass() / specimen.getVolume();
        if (Threshold.above(density, DENSEST_SOIL)) {
            throw Refusal.of("too-dense", Place.of(specimen, SPECIMEN__MASS), density);
        }
        Reduced reduced = StarterFactory.eINSTANCE.createReduced();
        reduced.setBulkDensity(density);
        return reduced;
    }

    private static void draw(List<Specimen> specimens, double density, Chart chart) {
        double[] volumes = Curves.column(specimens, Specimen::getVolume);
        double largest = Arrays.stream(volumes).max().orElseThrow();
        chart.x("volume", "cm3");
        chart.y("mass", "g");
        chart.points(volumes, Curves.column(specimens, Specimen::getMass)).named("specimens");
        chart.segment(0, 0, largest, density * largest).fitted().named("bulkDensity");
    }
}
