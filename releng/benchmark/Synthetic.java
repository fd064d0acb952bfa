import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Many routine tests with invented readings, the same at every run. */
final class Synthetic {
    static final Path SMALL_SHEET = Benchmark.ROOT.resolve("examples/BH-1_S-2_water-content.csv");

    private static final int SAMPLES_A_LOCATION = 20;
    private static final double[] SIEVES = {37.5, 19, 9.5, 4.75, 2, 0.85, 0.425, 0.25, 0.15, 0.075};
    private static final String[] KEY = {
        "LOCA_ID,SAMP_TOP,SAMP_REF,SAMP_TYPE,SAMP_ID", ",m,,,", "ID,2DP,X,PA,ID",
    };

    private Synthetic() {}

    /** A folder of water contents, each of its own sample. */
    static Path waterContents(int count) throws IOException {
        Path folder = Folders.empty(Benchmark.WORK.resolve("water-contents-" + count));
        var random = new Random(1);
        for (int i = 0; i < count; i++) {
            var sheet = new StringBuilder(header("water-content", i));
            sheet.append("[determinations]\ncontainer,container mass (g),wet mass (g),dry mass (g)\n");
            double water = random.nextDouble(0.15, 0.45);
            for (int can = 1; can <= 3; can++) {
                double tare = random.nextDouble(14, 16);
                double soil = random.nextDouble(50, 60);
                sheet.append(format("A%d,%.2f,%.2f,%.2f\n", can, tare, tare + soil * (1 + water), tare + soil));
            }
            Files.writeString(folder.resolve(format("%05d.csv", i)), sheet);
        }
        return folder;
    }

    /** A folder of sieve analyses, each of its own sample. */
    static Path gradings(int count) throws IOException {
        Path folder = Folders.empty(Benchmark.WORK.resolve("gradings-" + count));
        var random = new Random(1);
        for (int i = 0; i < count; i++) {
            var sheet = new StringBuilder(header("particle-size", i));
            sheet.append("total dry mass (g),5000\n[sieves]\nopening (mm),retained mass (g)\n");
            double d50 = random.nextDouble(0.3, 1.5);
            double above = 100;
            for (double opening : SIEVES) {
                double passing = passing(opening, d50);
                sheet.append(format("%s,%.1f\n", opening, 50 * (above - passing)));
                above = passing;
            }
            Files.writeString(folder.resolve(format("%05d.csv", i)), sheet + format("0,%.1f\n", 50 * above));
        }
        return folder;
    }

    /** A cyclic triaxial test that goes on for longer as it has more readings, at 50 a cycle. */
    static Path cycles(int readings) throws IOException {
        Path file = Benchmark.WORK.resolve("cycles-" + readings + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header("cyclic-triaxial", 0) + "effective confining stress (kPa),100\n[readings]\n");
            out.write("time (s),deviator stress (kPa),axial strain (%),pore pressure (kPa)\n");
            for (int row = 0; row < readings; row++) {
                double time = row / 50.0;
                double angle = 2 * Math.PI * time;
                double ru = 0.9 * row / readings;
                double strain = 0.04 / (1 - ru) * Math.sin(angle - 0.2);
                out.write(format("%.2f,%.2f,%.5f,%.2f\n", time, 20 * Math.sin(angle), strain, 300 + 100 * ru));
            }
        }
        return file;
    }

    /** An AGS4 file of just over 1 MB that holds laboratory results alone: three tests on each of 1200 samples. */
    static Path ags4() throws IOException {
        var locations = group("LOCA", "LOCA_ID", "", "ID");
        var samples = group("SAMP", KEY[0], KEY[1], KEY[2]);
        var water = testGroup("LNMC", ",LNMC_MC", ",%", ",X");
        var limits = testGroup("LLPL", ",LLPL_LL,LLPL_PL,LLPL_PI", ",%,%,", ",0DP,XN,0DP");
        var gradings = testGroup("GRAG", "", "", "");
        var points = testGroup("GRAT", ",GRAT_SIZE,GRAT_PERP", ",mm,%", ",3SF,0DP");
        var random = new Random(1);
        for (int i = 0; i < 1200; i++) {
            String sample = format("BH-%d,%.2f,S-%d,U,", location(i), depth(i), i + 1);
            String specimen = format("%s,1,%.2f", sample, depth(i));
            if (i % SAMPLES_A_LOCATION == 0) {
                locations.append(line("DATA,BH-" + location(i)));
            }
            samples.append(line("DATA," + sample));
            water.append(line(format("DATA,%s,%.1f", specimen, random.nextDouble(15, 45))));
            int plastic = random.nextInt(16, 30);
            int index = random.nextInt(8, 40);
            limits.append(line(format("DATA,%s,%d,%d,%d", specimen, plastic + index, plastic, index)));
            gradings.append(line("DATA," + specimen));
            double d50 = random.nextDouble(0.3, 1.5);
            for (double opening : SIEVES) {
                points.append(line(format("DATA,%s,%.3g,%.0f", specimen, opening, passing(opening, d50))));
            }
        }
        String schedule = Files.readString(Benchmark.ROOT.resolve("examples/schedule.ags"));
        String front = schedule.substring(0, schedule.indexOf("\"GROUP\",\"LOCA\""));
        return Files.writeString(
                Benchmark.WORK.resolve("results.ags"),
                front + String.join("\r\n", locations, samples, water, limits, gradings, points));
    }

    private static StringBuilder testGroup(String name, String headings, String units, String types) {
        return group(
                name, KEY[0] + ",SPEC_REF,SPEC_DPTH" + headings, KEY[1] + ",,m" + units, KEY[2] + ",X,2DP" + types);
    }

    private static StringBuilder group(String name, String headings, String units, String types) {
        return new StringBuilder(
                line("GROUP," + name) + line("HEADING," + headings) + line("UNIT," + units) + line("TYPE," + types));
    }

    private static String line(String cells) {
        return '"' + cells.replace(",", "\",\"") + "\"\r\n";
    }

    private static double passing(double opening, double d50) {
        return 100 / (1 + Math.pow(d50 / opening, 2));
    }

    private static String header(String type, int sample) {
        return format(
                "type,%s\nlocation,BH-%d\nsample,S-%d\ndepth (m),%.2f\nremarks,Synthetic record\n",
                type, location(sample), sample + 1, depth(sample));
    }

    private static int location(int sample) {
        return 1 + sample / SAMPLES_A_LOCATION;
    }

    private static double depth(int sample) {
        return 1.5 * (1 + sample % SAMPLES_A_LOCATION);
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
