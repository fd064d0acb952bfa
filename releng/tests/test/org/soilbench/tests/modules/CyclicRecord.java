package org.soilbench.tests.modules;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * A synthetic cyclic triaxial record at 1 Hz under 100 kPa: elliptical loops, and pore pressure on Seed's curve. Its
 * life follows CSR = 0.4 N^−0.25. A test spoils it through the fields.
 */
final class CyclicRecord {
    static final double ALPHA = 0.9;
    static final double MODULUS = 50;
    static final double DAMPING = 10;

    private static final int READINGS_A_SECOND = 50;

    final double life;
    double cycles = 12;
    double idleBefore;
    double idleAfter;
    double loggedFrom;
    double noise;
    long seed = 1;
    DoubleUnaryOperator loadError = time -> 0;
    DoubleUnaryOperator pressureError = time -> 0;
    DoubleUnaryOperator loadShare = cycle -> 1;

    private final double amplitude;

    CyclicRecord(double csr) {
        amplitude = 200 * csr;
        life = Math.pow(csr / 0.4, -4);
    }

    String sheet(String specimen) {
        var text = new StringBuilder("""
                type,cyclic-triaxial
                location,BH-1
                sample,S-1
                specimen,%s
                effective confining stress (kPa),100
                [readings]
                time (s),deviator stress (kPa),axial strain (%%),pore pressure (kPa)
                """.formatted(specimen));
        var random = new Random(seed);
        double lag = Math.asin(2 * DAMPING / 100);
        long last = Math.round((idleBefore + cycles + idleAfter) * READINGS_A_SECOND);
        for (long row = Math.round(loggedFrom * READINGS_A_SECOND); row <= last; row++) {
            double time = (double) row / READINGS_A_SECOND;
            double cycle = Math.clamp(time - idleBefore, 0, cycles);
            double angle = 2 * Math.PI * cycle;
            double stress = amplitude * loadShare.applyAsDouble(cycle) * Math.sin(angle);
            double ru = 2 / Math.PI * Math.asin(Math.pow(Math.min(1, cycle / life), 1 / (2 * ALPHA)));
            text.append(String.format(
                    Locale.ROOT,
                    "%s,%s,%s,%s\n",
                    time,
                    stress + loadError.applyAsDouble(time) + noise * amplitude * random.nextDouble(-1, 1),
                    amplitude / MODULUS / 10 * Math.sin(angle - lag),
                    300 + 100 * ru + pressureError.applyAsDouble(time)));
        }
        return text.toString();
    }
}
