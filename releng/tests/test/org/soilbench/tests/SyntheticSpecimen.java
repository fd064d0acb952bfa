package org.soilbench.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A CU specimen of a known Cam-clay, as a technician and a testing machine would record it. Lengths are in mm. */
public record SyntheticSpecimen(UndrainedCamClay clay, int name, double confiningStress, double ocr) {
    private static final double DIAMETER = 50;
    private static final double HEIGHT = 100;
    private static final double VOLUME = Math.PI * DIAMETER * DIAMETER / 4 * HEIGHT;
    private static final double SPECIFIC_GRAVITY = 2.7;
    private static final double TRIMMED_VOID_RATIO = 1.08;
    private static final double MEMBRANE_THICKNESS = 0.25;
    private static final double MEMBRANE_MODULUS = 1400;
    private static final double BACK_PRESSURE = 300;

    /** What the load cell shows, in N, with the piston clear of the cap, and where the displacement gauge stands. */
    private static final double ZERO_LOAD = 14;

    private static final double GAUGE_OFFSET = 3.2;

    private static final int READINGS = 600;
    private static final double LAST_STRAIN = 0.15;
    private static final int SECONDS_A_READING = 30;

    /** The sheet that goes with the machine's files: it has no readings. */
    public static String sheet(List<SyntheticSpecimen> specimens) {
        List<String> lines = new ArrayList<>(List.of(
                "type,triaxial-cu",
                "location,BH-1",
                "sample,T-1",
                "depth (m),9",
                "remarks,Synthetic record",
                "specific gravity," + SPECIFIC_GRAVITY,
                "membrane thickness (mm)," + MEMBRANE_THICKNESS,
                "",
                "[specimens]",
                "specimen,diameter (mm),height (mm),specimen mass (g),water content (%),cell pressure (kPa),"
                        + "consolidation volume change (cm3),zero load (N),ocr"));
        specimens.forEach(specimen -> lines.add(specimen.row()));
        return String.join("\n", lines);
    }

    private String row() {
        double mass = VOLUME / 1000 * (SPECIFIC_GRAVITY + TRIMMED_VOID_RATIO) / (1 + TRIMMED_VOID_RATIO);
        return String.format(
                Locale.ROOT,
                "%d,%s,%s,%.2f,%.1f,%s,%.2f,%s,%s",
                name,
                DIAMETER,
                HEIGHT,
                mass,
                100 * TRIMMED_VOID_RATIO / SPECIFIC_GRAVITY,
                BACK_PRESSURE + confiningStress,
                expelled() / 1000,
                ZERO_LOAD,
                ocr);
    }

    /** On a swelling line from the normal compression line, which has e = 1 at 100 kPa. */
    public UndrainedCamClay.Start start() {
        double voidRatio = 1 - clay.lambda() * Math.log(ocr * confiningStress / 100) + clay.kappa() * Math.log(ocr);
        return new UndrainedCamClay.Start(confiningStress, ocr, voidRatio);
    }

    private double expelled() {
        return VOLUME * (TRIMMED_VOID_RATIO - start().voidRatio()) / (1 + TRIMMED_VOID_RATIO);
    }

    /** Writes a file in GDSLAB's style, with a consolidation stage before the shear and with transducer noise. */
    public Path export(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(
                List.of(
                        "Description:,Synthetic export",
                        "Specimen:," + name,
                        "Temperature (°C):,20",
                        "Stage Number,Time since start of test (s),Time since start of stage (s),Radial Pressure (kPa),"
                                + "Back Pressure (kPa),Back Volume (mm³),Load Cell (kN),Pore Pressure (kPa),Axial Displacement (mm)"));
        for (int i = 0; i < READINGS; i++) {
            double left = Math.exp(-i / 40.0);
            lines.add(line(1, i, -expelled() * (1 - left), 0, confiningStress * left, 0));
        }
        double height = HEIGHT * (1 - expelled() / VOLUME / 3);
        double area = (VOLUME - expelled()) / height;
        var noise = new Random(name);
        for (int i = 0; i <= READINGS; i++) {
            double strain = LAST_STRAIN * i / READINGS;
            UndrainedCamClay.Response soil = clay.at(start(), strain);
            double membrane = 4 * MEMBRANE_MODULUS * MEMBRANE_THICKNESS * strain / Math.sqrt(4 * area / Math.PI);
            double load = (soil.deviatorStress() + membrane) * area / (1 - strain) / 1000;
            lines.add(line(
                    2,
                    i,
                    -expelled(),
                    load + 0.5 * noise.nextGaussian(),
                    soil.excessPorePressure() + 0.1 * noise.nextGaussian(),
                    strain * height));
        }
        return Files.writeString(folder.resolve("specimen-" + name + ".gds"), String.join("\r\n", lines), ISO_8859_1);
    }

    private String line(int stage, int reading, double volume, double load, double excess, double displacement) {
        int time = reading * SECONDS_A_READING;
        return String.format(
                Locale.ROOT,
                "%d,%d,%d,%.1f,%.1f,%.0f,%.4f,%.1f,%.3f",
                stage,
                time + (stage - 1) * READINGS * SECONDS_A_READING,
                time,
                BACK_PRESSURE + confiningStress,
                BACK_PRESSURE,
                volume,
                (ZERO_LOAD + load) / 1000,
                BACK_PRESSURE + excess,
                GAUGE_OFFSET + displacement);
    }
}
