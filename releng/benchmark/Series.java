import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A module's synthetic case that holds a series, to be written as a faster logger would have: with readings
 * interpolated between its own.
 *
 * @param heading the index of the line that names the series' columns
 */
record Series(String type, String kind, List<String> lines, int heading) {
    private static final Set<String> TABLES = Set.of("[readings]", "[measurements]", "[waveforms]", "[record]");
    private static final Set<String> KEYS = Set.of("specimen", "increment", "shot", "test", "stage", "curve", "phase");

    /** One for each module whose model has a series. */
    static List<Series> all() throws IOException {
        List<Series> all = new ArrayList<>();
        for (String kind : List.of("lab", "constitutive", "analysis")) {
            for (Path file : Folders.walk(Benchmark.ROOT.resolve("bundles/" + kind))) {
                if (file.toString().endsWith(".xcore")
                        && file.getParent().endsWith("model")
                        && Files.readString(file).contains("\tNumbers ")) {
                    all.add(among(file.getParent().resolveSibling("cases"), kind));
                }
            }
        }
        return all;
    }

    static Series of(String type) throws IOException {
        return all().stream()
                .filter(series -> series.type.equals(type))
                .findFirst()
                .orElseThrow();
    }

    private static Series among(Path cases, String kind) throws IOException {
        for (String name : List.of("example.csv", "with-record.csv")) {
            List<String> lines =
                    Files.exists(cases.resolve(name)) ? Files.readAllLines(cases.resolve(name)) : List.of();
            Optional<String> table = lines.stream().filter(TABLES::contains).findFirst();
            if (table.isPresent()) {
                return new Series(lines.getFirst().split(",")[1], kind, lines, lines.indexOf(table.get()) + 1);
            }
        }
        throw new Command.Failed("No example in " + cases + " has one of " + TABLES);
    }

    /** Writes the sheet with so many readings. */
    Path write(int readings) throws IOException {
        List<String> columns = List.of(lines.get(heading).split(","));
        List<String[]> rows = lines.stream()
                .skip(heading + 1L)
                .takeWhile(line -> !line.isBlank() && !line.startsWith("["))
                .map(line -> Arrays.copyOf((line + ",".repeat(columns.size())).split(",", -1), columns.size()))
                .toList();
        List<Integer> gaps = IntStream.range(0, rows.size() - 1)
                .filter(row -> IntStream.range(0, columns.size())
                        .filter(column -> KEYS.contains(columns.get(column)))
                        .allMatch(column -> rows.get(row)[column].equals(rows.get(row + 1)[column])))
                .boxed()
                .toList();
        long added = readings - rows.size();
        Path file = Benchmark.WORK.resolve(type + "-" + readings + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join("\n", lines.subList(0, heading + 1)) + "\n");
            for (int row = 0; row < rows.size(); row++) {
                out.write(String.join(",", rows.get(row)) + "\n");
                int gap = gaps.indexOf(row);
                if (gap >= 0) {
                    long count = added * (gap + 1) / gaps.size() - added * gap / gaps.size();
                    fill(out, rows.get(row), rows.get(row + 1), count);
                }
            }
            out.write(String.join("\n", lines.subList(heading + 1 + rows.size(), lines.size())));
        }
        return file;
    }

    private static void fill(Writer out, String[] from, String[] to, long count) throws IOException {
        List<Ramp> ramps = IntStream.range(0, from.length)
                .mapToObj(column -> Ramp.of(from[column], to[column], count))
                .toList();
        for (long step = 1; step <= count; step++) {
            for (int column = 0; column < from.length; column++) {
                out.write(ramps.get(column).at(step));
                out.write(column + 1 < from.length ? ',' : '\n');
            }
        }
    }

    /** A cell between two readings, with just the decimals that keep each step distinct. */
    private record Ramp(String first, double start, double slope, int decimals) {
        static Ramp of(String from, String to, long count) {
            if (from.equals(to) || from.isEmpty() || to.isEmpty()) {
                return new Ramp(from, 0, 0, 0);
            }
            double start = Double.parseDouble(from);
            double slope = (Double.parseDouble(to) - start) / (count + 1);
            int decimals = Math.clamp((long) Math.ceil(-Math.log10(Math.abs(slope) / 2)), 0, 12);
            return new Ramp(from, start * Math.pow(10, decimals), slope * Math.pow(10, decimals), decimals);
        }

        String at(long step) {
            return slope == 0
                    ? first
                    : BigDecimal.valueOf(Math.round(start + slope * step), decimals)
                            .toPlainString();
        }
    }
}
