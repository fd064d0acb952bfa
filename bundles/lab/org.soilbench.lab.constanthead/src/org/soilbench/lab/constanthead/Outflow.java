package org.soilbench.lab.constanthead;

import static org.soilbench.lab.constanthead.ConstantHeadPackage.Literals.READING__VOLUME;
import static org.soilbench.lab.constanthead.ConstantHeadPackage.Literals.READING__WATER_MASS;
import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;
import static org.soilbench.mechanics.units.Factors.M_PER_S_IN_MM_PER_MIN;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.permeability.Permeameter;
import org.soilbench.mechanics.permeability.Trials.Trial;
import org.soilbench.mechanics.specimen.Cylinders;

/** One collection of water. */
record Outflow(Reading reading, int row) {
    /** Of water near 20 °C, in g/cm³. */
    private static final double WATER_DENSITY = 0.9982;

    static Trial measured(Input input, int row) throws Refusal {
        Reading reading = input.getReadings().get(row);
        var outflow = new Outflow(reading, row);
        Permeameter specimen = input.getPermeameter();
        double gradient =
                outflow.headDifference() / (input.isSetGaugeLength() ? input.getGaugeLength() : specimen.getHeight());
        double velocity =
                CUBIC_MM_PER_CUBIC_CM * outflow.volume() / (reading.getTime() * Cylinders.area(specimen.getDiameter()));
        double temperature = reading.isSetTemperature() ? reading.getTemperature() : specimen.getTemperature();
        return new Trial(M_PER_S_IN_MM_PER_MIN * velocity / gradient, gradient, temperature);
    }

    private double headDifference() throws Refusal {
        boolean manometers = reading.isSetUpperHead() || reading.isSetLowerHead();
        if (manometers == reading.isSetHeadDifference()) {
            throw Refusal.of(
                    "difference-or-manometers", List.of(cell("headDifference"), cell("upperHead"), cell("lowerHead")));
        }
        if (!manometers) {
            return reading.getHeadDifference();
        }
        double upper = Refusal.require(reading.getUpperHead(), cell("upperHead"));
        double lower = Refusal.require(reading.getLowerHead(), cell("lowerHead"));
        if (Threshold.atLeast(lower, upper)) {
            throw Refusal.of("manometers-reversed", cell("lowerHead"), lower, upper);
        }
        return upper - lower;
    }

    private double volume() throws Refusal {
        Inputs.requireOne(reading, READING__VOLUME, READING__WATER_MASS);
        return reading.isSetVolume() ? reading.getVolume() : reading.getWaterMass() / WATER_DENSITY;
    }

    private Place cell(String column) {
        return Place.cell("readings", row, column);
    }
}
