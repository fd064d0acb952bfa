package org.soilbench.mechanics.water;

/** The density and viscosity of liquid water at a temperature in °C. The fits are meant for a laboratory's range. */
public final class PureWater {
    /** The temperature, in °C, that specific gravities and permeabilities are referred to. */
    public static final double REFERENCE_TEMPERATURE = 20;

    private PureWater() {}

    /** The density in Mg/m³. */
    public static double density(double temperature) {
        return 1.00034038 - 7.77e-6 * temperature - 4.95e-6 * temperature * temperature;
    }

    /** The density over that at 20 °C. */
    public static double densityRatio(double temperature) {
        return density(temperature) / density(REFERENCE_TEMPERATURE);
    }

    /** The dynamic viscosity in Pa·s, by Vogel's equation. */
    public static double viscosity(double temperature) {
        return 2.414e-5 * Math.pow(10, 247.8 / (temperature + 133.15));
    }

    /** The viscosity over that at 20 °C. */
    public static double viscosityRatio(double temperature) {
        return viscosity(temperature) / viscosity(REFERENCE_TEMPERATURE);
    }
}
