package org.soilbench.analysis.settlement;

/** How the excess pore pressure of cohesive layers in contact dies away. Times are in years, depths in m. */
interface Dissipation {
    /** The degree of consolidation, as a fraction. */
    double degree(double time);

    /** The excess pore pressure in kPa at each pair of a time and a depth within the layers. */
    double[] excess(double[] times, double[] depths);

    /** A time so early that consolidation has hardly begun. */
    double beginning();

    /** A time by which consolidation is over. */
    double end();
}
