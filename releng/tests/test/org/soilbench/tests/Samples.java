package org.soilbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Synthetic sheets whose results are known. */
public final class Samples {
    private Samples() {}

    /** A sheet of sample {@code n}, whose water content is {@code n} %. */
    public static String water(int n) {
        return "type,water-content\nlocation,BH-1\nsample,S-" + n + "\n[determinations]\n"
                + "container mass,wet mass,dry mass\n10," + (110 + n) + ",110\n";
    }

    /** A folder of the sheets of samples 1 to {@code count}. */
    public static Path waterSheets(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        for (int n = 1; n <= count; n++) {
            Files.writeString(folder.resolve(n + ".csv"), water(n));
        }
        return folder;
    }

    /** A CRS test that takes many megabytes in a project. */
    public static Path longRecord(Path file, int readings) throws IOException {
        var sheet = new StringBuilder("""
                type,crs
                diameter (mm),63.5
                height (mm),25.4
                initial void ratio,1.1
                [readings]
                time (s),load (N),axial displacement (mm),base pressure (kPa)
                """);
        for (int i = 0; i < readings; i++) {
            double part = (double) i / readings;
            sheet.append(i + "," + 50 * Math.pow(100, part) + "," + 5 * part + "," + 2 * part + "\n");
        }
        return Files.writeString(file, sheet);
    }
}
