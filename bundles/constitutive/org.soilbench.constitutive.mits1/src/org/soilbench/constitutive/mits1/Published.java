package org.soilbench.constitutive.mits1;

/**
 * Published parameters. The five sands are Pestana and Whittle's (1995), in mean stress; the lagoon silt is that of
 * Cola et al. (2007); the rest are Liu's (2008), in vertical stress up to 6 MPa.
 */
record Published(double cb, double lccSlope, double referenceStress, double transitionExponent) {
    private static final Published NONE = new Published(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** The input's set; all NaN where it names none. */
    static Published of(Input input) {
        if (!input.isSetParameterSet()) {
            return NONE;
        }
        return switch (input.getParameterSet()) {
            case DOGS_BAY -> new Published(900, 0.40, 4100, 0.3);
            case HAM_RIVER -> new Published(850, 0.36, 4250, 0.225);
            case QUIOU -> new Published(1000, 0.31, 1800, 0.7);
            case TICINO -> new Published(800, 0.38, 3750, 0.25);
            case TOYOURA -> new Published(850, 0.37, 5500, 0.2);
            case LAGOON_SILT -> new Published(460, 0.24, 100, 0.55);
            case YUANLIN -> new Published(120, 0.29, 480, 0.35);
            case MAILIAO_0 -> new Published(500, 0.333, 1020, 0.55);
            case MAILIAO_15 -> new Published(300, 0.283, 650, 0.6);
            case MAILIAO_30 -> new Published(300, 0.225, 290, 0.6);
            case MAILIAO_75 -> new Published(200, 0.21, 160, 0.9);
            case MAILIAO_100 -> new Published(230, 0.195, 180, 0.6);
            case KAOHSIUNG_5 -> new Published(210, 0.29, 370, 0.6);
            case KAOHSIUNG_12 -> new Published(170, 0.227, 70, 0.6);
        };
    }
}
