import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What is timed, against what, and the most that the ratio may be. */
record Targets(Product product, Stopwatch watch, Scorecard table) {
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final int MILLION = 1_000_000;
    private static final double TEN_TIMES = 12;

    void million() throws IOException, InterruptedException {
        Series crs = Series.of("crs");
        Path file = crs.write(MILLION);
        Command pandas = Command.of(
                System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
                "-c",
                "import sys, pandas; assert len(pandas.read_csv(sys.argv[1], skiprows=%d)) == %d"
                        .formatted(crs.heading(), MILLION),
                file);
        double[] seconds = watch.medians(reduce(file).withJava(SMALL_HEAP), small(product), pandas);
        table.ratio(
                "A million CRS readings in 512 MB, less one small sheet",
                seconds[0] - seconds[1],
                "`pandas.read_csv`",
                seconds[2],
                2);
    }

    void start() throws IOException, InterruptedException {
        double[] seconds = watch.medians(small(product), small(product.withOnly("water-content")));
        table.ratio("One small sheet, all modules", seconds[0], "One module", seconds[1], 1.2);
    }

    /** @param fromCheckout whether to start as {@code ./soilbench}, which first looks for changed sources */
    void against(String baseline, boolean fromCheckout) throws IOException, InterruptedException {
        Command other = Command.of("sh", "-c", baseline);
        Command own = small(fromCheckout ? new Product(Benchmark.ROOT) : product);
        other.time();
        own.time();
        double[] seconds = watch.medians(own, other);
        table.ratio(
                "One small sheet" + (fromCheckout ? " by `./soilbench`" : ""), seconds[0], "Baseline", seconds[1], 1);
    }

    void sheets() throws IOException, InterruptedException {
        double[] seconds =
                watch.medians(product.command("calc", "--json", Synthetic.waterContents(1000)), small(product));
        table.ratio("`calc` of 1000 sheets", seconds[0], "One sheet", seconds[1], 2);
    }

    void report() throws IOException, InterruptedException {
        report(1).time();
        double[] seconds = watch.atMost(3).medians(report(300), report(30), report(1));
        table.ratio("`report` of 300 gradings in 512 MB", seconds[0], "One grading", seconds[2], 5);
        table.ratio("`report` of 300 gradings in 512 MB", seconds[0], "30 gradings", seconds[1], TEN_TIMES);
    }

    void open() throws IOException, InterruptedException {
        Path full = Benchmark.WORK.resolve("full.soilbench");
        Path empty = Benchmark.WORK.resolve("empty.soilbench");
        importing(full, Synthetic.waterContents(10_000)).time();
        Product probed = product.withProbe();
        probed.command().withJava("-Dprobe.create=" + empty.getFileName()).time();
        double[] seconds = watch.medians(probed.command(full), probed.command(empty));
        table.ratio("Opening 10 000 records in the workbench", seconds[0], "An empty project", seconds[1], 1.5);
    }

    void ags4() throws IOException, InterruptedException {
        Path project = Benchmark.WORK.resolve("ags4.soilbench");
        double[] seconds = watch.medians(importing(project, Synthetic.ags4()), small(product));
        table.ratio("`import` of a 1 MB AGS4 file", seconds[0], "`calc` of one sheet", seconds[1], 3);
    }

    void records() throws IOException, InterruptedException {
        Path project = Benchmark.WORK.resolve("records.soilbench");
        importing(project, Synthetic.SMALL_SHEET).time();
        double[] seconds = watch.atMost(1)
                .medians(
                        importing(project, Synthetic.waterContents(10_000)),
                        importing(project, Synthetic.waterContents(1000)));
        table.ratio("`import` of 10 000 sheets", seconds[0], "1000 sheets", seconds[1], TEN_TIMES);
    }

    /** A test reads a logger's file. A model is fitted to fewer points, since a link thins a test's curve. */
    void readings() throws IOException, InterruptedException {
        for (Series series : Series.all()) {
            int most = series.kind().equals("lab") ? MILLION : MILLION / 10;
            String work = String.format(Locale.ROOT, "`%s`, %,d readings", series.type(), most)
                    .replaceAll(",(?=\\d)", " ");
            try {
                double[] seconds = watch.atMost(1).medians(reduce(series.write(most)), reduce(series.write(most / 10)));
                table.ratio(work, seconds[0], "A tenth", seconds[1], TEN_TIMES);
            } catch (Command.Failed failed) {
                table.failed(work, failed);
            }
        }
        double[] seconds =
                watch.atMost(1).medians(reduce(Synthetic.cycles(MILLION)), reduce(Synthetic.cycles(MILLION / 10)));
        table.ratio("`cyclic-triaxial`, 20 000 cycles", seconds[0], "A tenth", seconds[1], TEN_TIMES);
    }

    /** The probe prints a line for each operation: its name, its target, and the milliseconds of each repeat. */
    void editing() throws IOException, InterruptedException {
        Series.of("crs").write(MILLION);
        for (Path file : Folders.walk(Benchmark.ROOT.resolve("bundles"))) {
            if (file.endsWith("cases/example.csv") && !file.toString().contains("/target/")) {
                Path examples = Files.createDirectories(Benchmark.WORK.resolve("examples"));
                Files.copy(
                        file,
                        examples.resolve(Files.readAllLines(file).getFirst().split(",")[1] + ".csv"));
            }
        }
        String printed =
                product.withProbe().command().withJava("-Dprobe.edit=true").output();
        for (String line :
                printed.lines().filter(text -> text.startsWith("probe\t")).toList()) {
            List<String> cells = Arrays.asList(line.split("\t"));
            double[] times =
                    cells.stream().skip(3).mapToDouble(Double::parseDouble).toArray();
            table.latency(cells.get(1), Stopwatch.median(times), times[0], Integer.parseInt(cells.get(2)));
        }
    }

    private static Command small(Product installation) {
        return installation.command("calc", "--json", Synthetic.SMALL_SHEET);
    }

    private Command reduce(Path sheet) {
        return product.command("calc", "--json", "--no-tables", sheet);
    }

    private Command report(int gradings) throws IOException {
        Path pdf = Benchmark.WORK.resolve("gradings-" + gradings + ".pdf");
        return product.command("report", "-o", pdf, Synthetic.gradings(gradings))
                .withJava(SMALL_HEAP)
                .writing(pdf);
    }

    private Command importing(Path project, Path input) {
        return product.command("import", project, input).writing(project);
    }
}
