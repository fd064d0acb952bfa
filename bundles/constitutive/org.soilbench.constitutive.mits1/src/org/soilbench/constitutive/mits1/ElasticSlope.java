package org.soilbench.constitutive.mits1;

/** κ, the elastic −d ln e / d ln σ: Pestana and Whittle's (1995) own, or one from Liu's (2008) shear moduli. */
@FunctionalInterface
interface ElasticSlope {
    /** The slope at a state, in natural logarithms. The reserve is σb/σ. */
    double at(double logStress, double logVoidRatio, double logReserve);

    /** The input's elasticity, with a trial value of whichever of cb and gb it uses. */
    static ElasticSlope of(Input input, double cb, double gb) {
        double logAtmosphere = Math.log(input.getAtmosphericPressure());
        double logMeanShare = Math.log((1 + 2 * input.getK0()) / 3);
        double poisson = input.getPoissonRatio();
        double bulkToShear = 2 * (1 + poisson) / (3 * (1 - 2 * poisson));
        return switch (input.getElasticity()) {
            case ORIGINAL ->
                (logStress, logVoidRatio, logReserve) -> Math.exp((logStress - logAtmosphere) * 2 / 3) / cb;
            case POWER ->
                (logStress, logVoidRatio, logReserve) -> {
                    // The porosity in the shear modulus cancels the one in κ = p / (n K).
                    double logPressure = logStress + logMeanShare - logAtmosphere;
                    return Math.exp((1 - input.getStressExponent()) * logPressure) / (gb * bulkToShear);
                };
            case STATE ->
                (logStress, logVoidRatio, logReserve) -> {
                    double logMean = logStress + logMeanShare;
                    double history = input.getHistoryExponent() * Math.max(0, logReserve);
                    double porosity = 1 / (1 + Math.exp(-logVoidRatio));
                    return Math.exp((1 - input.getN0()) * logMean - history) / (porosity * input.getA0() * bulkToShear);
                };
        };
    }
}
