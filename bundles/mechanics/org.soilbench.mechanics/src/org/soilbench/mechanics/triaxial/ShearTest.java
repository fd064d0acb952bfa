package org.soilbench.mechanics.triaxial;

import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.SETUP__RING_CONSTANT;
import static org.soilbench.mechanics.units.Factors.KPA_PER_NEWTON_PER_SQUARE_MM;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Alternatives;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;
import org.soilbench.mechanics.specimen.Cylinders;

/**
 * Turns the readings of a compression test into strains and stresses, one specimen at a time, for a specimen that
 * stays a right cylinder. The columns of the whole table fill as the specimens are reduced.
 */
public final class ShearTest {
    private static final String TABLE = "readings";

    /** The load that filter paper carries, in N for each mm of the perimeter that it covers. */
    private static final double FILTER_STRIP_LOAD = 0.19;

    /** The axial strain, in %, by which the strips carry all of it. */
    private static final double FILTER_STRIP_STRAIN = 2;

    private final Setup setup;
    private final AxialReadings readings;
    private final double[] givenStress;
    private final RowGroups specimens;
    private final double[] strain;
    private final double[] area;
    private final double[] correction;
    private final double[] stress;

    private ShearTest(Setup setup, AxialReadings readings, double[] givenStress) {
        this.setup = setup;
        this.readings = readings;
        this.givenStress = givenStress;
        specimens = RowGroups.by(readings.getSpecimen());
        int count = readings.getSpecimen().length;
        strain = Curves.gaps(count);
        area = Curves.gaps(count);
        correction = Curves.gaps(count);
        stress = Curves.gaps(count);
    }

    /** Checks that every reading has one measure of deformation and one of force, of which the named stress is one. */
    public static ShearTest of(Setup setup, AxialReadings readings, String stressName, double[] givenStress)
            throws Refusal {
        Alternatives.in(TABLE)
                .or("axialDisplacement", readings.getAxialDisplacement())
                .or("axialStrain", readings.getAxialStrain())
                .requireOne();
        Alternatives.in(TABLE)
                .or("load", readings.getLoad())
                .or("ringReading", readings.getRingReading())
                .or(stressName, givenStress)
                .requireOne();
        if (Curves.hasValues(readings.getRingReading())) {
            Inputs.requireWith(setup, SETUP__RING_CONSTANT, column("ringReading"));
        }
        return new ShearTest(setup, readings, givenStress);
    }

    /** Where a specimen's readings are in the table. */
    public int[] rowsOf(String specimen) {
        return specimens.of(specimen);
    }

    /** Reduces a specimen whose volume does not change. */
    public ShearCurve reduce(String specimen, Loading loading, ShearSize size) throws Refusal {
        return reduce(specimen, loading, size, new double[rowsOf(specimen).length]);
    }

    /** Reduces a specimen with a volumetric strain, in %, at each of its readings. A gap counts as none. */
    public ShearCurve reduce(String specimen, Loading loading, ShearSize size, double[] volumetricStrain)
            throws Refusal {
        int[] rows = rowsOf(specimen);
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            strain[row] = strainAt(row, size);
            double volume = Double.isNaN(volumetricStrain[i]) ? 100 : 100 - volumetricStrain[i];
            area[row] = size.area() * volume / (100 - strain[row]);
            stress[row] = givenStress[row];
            if (Double.isNaN(stress[row])) {
                correction[row] = correctionAt(strain[row], size.requireArea(column("load")));
                double load = loadAt(row) - loading.getZeroLoad();
                stress[row] = KPA_PER_NEWTON_PER_SQUARE_MM * load / area[row] - correction[row];
            }
        }
        return new ShearCurve(
                specimen,
                rows,
                Curves.pick(readings.getTime(), rows),
                Curves.pick(strain, rows),
                Curves.pick(correction, rows),
                Curves.pick(stress, rows));
    }

    private double strainAt(int row, ShearSize size) throws Refusal {
        double displacement = readings.getAxialDisplacement()[row];
        boolean direct = Double.isNaN(displacement);
        Place source = column(direct ? "axialStrain" : "axialDisplacement");
        double value = direct ? readings.getAxialStrain()[row] : 100 * displacement / size.requireHeight(source);
        if (Threshold.atLeast(value, 100)) {
            throw Refusal.of("whole-strain", source.inRow(row), value);
        }
        return value;
    }

    private double loadAt(int row) {
        double load = readings.getLoad()[row];
        return Double.isNaN(load) ? setup.getRingConstant() * readings.getRingReading()[row] : load;
    }

    private double correctionAt(double axialStrain, double initialArea) {
        double diameter = Cylinders.diameter(initialArea);
        double membrane = 4 * setup.getMembraneModulus() * setup.getMembraneThickness() * axialStrain / 100 / diameter;
        double covered = setup.getFilterStripCoverage() / 100 * Math.PI * diameter;
        double stripLoad = FILTER_STRIP_LOAD * covered * Math.min(1, axialStrain / FILTER_STRIP_STRAIN);
        return membrane + KPA_PER_NEWTON_PER_SQUARE_MM * stripLoad / initialArea;
    }

    private static Place column(String name) {
        return Place.cell(TABLE, Place.NO_ROW, name);
    }

    /** The axial strain of every reading, in %. */
    public double[] strain() {
        return strain;
    }

    /** The area at every reading, in mm². */
    public double[] area() {
        return area;
    }

    /** The correction of every reading, in kPa. */
    public double[] correction() {
        return correction;
    }

    /** The deviator stress of every reading, in kPa. */
    public double[] stress() {
        return stress;
    }
}
