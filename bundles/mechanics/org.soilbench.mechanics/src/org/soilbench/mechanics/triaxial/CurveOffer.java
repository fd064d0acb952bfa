package org.soilbench.mechanics.triaxial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.strength.Drainage;

/** Gathers a test's curves for the constitutive models, which all start from an isotropic stress. */
public final class CurveOffer {
    /** The quantity of curves that come with a void ratio. */
    static final String ISOTROPIC = "isotropicTriaxialCurves";

    /** The quantity of drained curves. */
    static final String DRAINED = "drainedTriaxialCurves";

    private static final int ROWS_A_CURVE = 250;

    /** A deviator stress within this share of the confining stress, or within so many kPa, only seats the piston. */
    private static final double SEATING_RATIO = 0.05;

    private static final double SEATING_STRESS = 3;

    /**
     * A specimen before shear.
     *
     * @param confiningStress the horizontal effective stress, in kPa
     * @param deviatorStress what consolidation left, in kPa
     */
    public record Start(double confiningStress, double deviatorStress, double ocr, double voidRatio) {
        boolean isAnisotropic() {
            return Threshold.above(Math.abs(deviatorStress), Math.max(SEATING_RATIO * confiningStress, SEATING_STRESS));
        }
    }

    private record Row(String curve, Start start, double strain, double stress, double response) {}

    private final Drainage drainage;
    private final List<Row> rows = new ArrayList<>();

    /** Begins an offer of curves that were sheared in one way. */
    public CurveOffer(Drainage drainage) {
        this.drainage = drainage;
    }

    /** Adds a curve with its response at each reading: the volumetric strain if drained, else the excess pore pressure. */
    public void add(ShearCurve curve, Start start, double[] response) {
        if (curve.isEmpty()) {
            return;
        }
        for (int i : thinned(curve)) {
            rows.add(new Row(curve.name(), start, curve.strain()[i], curve.stress()[i], response[i]));
        }
    }

    /** Evenly spaced readings with the peak and the last. A strain that jittered below zero means nothing to a model. */
    private static int[] thinned(ShearCurve curve) {
        int count = curve.rows().length;
        int stride = Math.ceilDiv(count, ROWS_A_CURVE);
        int peak = Station.greatest(curve.stress()).row();
        return IntStream.range(0, count)
                .filter(i -> i % stride == 0 || i == peak || i == count - 1)
                .filter(i -> curve.strain()[i] >= 0)
                .toArray();
    }

    /** Fills the table that links take, and withholds it from each model that could not use it. */
    public void fill(OfferedCurves table, Run run) {
        boolean drained = drainage == Drainage.DRAINED;
        double[] response = Curves.column(rows, Row::response);
        table.setCurve(rows.stream().map(Row::curve).toArray(String[]::new));
        table.setDrainage(rows.stream().map(row -> drainage.getLiteral()).toArray(String[]::new));
        table.setEffectiveConfiningStress(Curves.column(rows, row -> row.start().confiningStress()));
        table.setOcr(Curves.column(rows, row -> row.start().ocr()));
        table.setInitialVoidRatio(Curves.column(rows, row -> row.start().voidRatio()));
        table.setAxialStrain(Curves.column(rows, Row::strain));
        table.setDeviatorStress(Curves.column(rows, Row::stress));
        table.setExcessPorePressure(drained ? Curves.gaps(rows.size()) : response);
        table.setVolumetricStrain(drained ? response : Curves.gaps(rows.size()));

        boolean withheld = withholdUnsuitable(ISOTROPIC, run);
        if (drained) {
            withholdUnsuitable(DRAINED, run);
        } else {
            run.withhold(DRAINED, "undrained-curves");
        }
        rows.stream()
                .filter(row -> !withheld && Double.isNaN(row.start().voidRatio()))
                .findFirst()
                .ifPresent(row -> run.withhold(ISOTROPIC, "curve-without-void-ratio", row.curve()));
    }

    private boolean withholdUnsuitable(String quantity, Run run) {
        if (rows.isEmpty()) {
            run.withhold(quantity, "no-shear-curves");
            return true;
        }
        for (Row row : rows) {
            if (row.start().isAnisotropic()) {
                run.withhold(
                        quantity,
                        "anisotropic-consolidation",
                        row.curve(),
                        row.start().deviatorStress());
                return true;
            }
        }
        return false;
    }
}
