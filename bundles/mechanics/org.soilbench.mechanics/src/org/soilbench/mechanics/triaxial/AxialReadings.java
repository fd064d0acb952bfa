package org.soilbench.mechanics.triaxial;

/**
 * The columns that every compression test has in its table {@code readings}, for all its specimens.
 *
 * @param stressName the name of the column of stresses that were entered directly
 */
public record AxialReadings(
        String[] specimen,
        double[] time,
        double[] axialDisplacement,
        double[] axialStrain,
        double[] load,
        double[] ringReading,
        double[] stress,
        String stressName) {}
