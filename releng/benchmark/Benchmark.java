import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the options, and runs the chosen groups. Exit status: 0 all targets met, 1 one missed, 2 a wrong call. */
final class Benchmark {
    static final Path ROOT = Path.of(System.getProperty("soilbench.root"));
    /** The data and the copies of the product stay here until the next run, for profiling. */
    static final Path WORK = ROOT.resolve("target/benchmark");

    private static final Map<String, Group> GROUPS = new LinkedHashMap<>();

    static {
        GROUPS.put("million", Targets::million);
        GROUPS.put("start", Targets::start);
        GROUPS.put("sheets", Targets::sheets);
        GROUPS.put("report", Targets::report);
        GROUPS.put("open", Targets::open);
        GROUPS.put("ags4", Targets::ags4);
        GROUPS.put("records", Targets::records);
        GROUPS.put("readings", Targets::readings);
        GROUPS.put("editing", Targets::editing);
    }

    private final List<String> chosen = new ArrayList<>();
    private int rounds = 5;
    private Optional<Path> product = Optional.empty();
    private Optional<String> baseline = Optional.empty();

    private interface Group {
        void measure(Targets targets) throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        var benchmark = new Benchmark();
        if (!benchmark.read(List.of(arguments).iterator())) {
            System.err.println("Usage: run [--rounds N] [--product FOLDER] [--baseline COMMAND] [GROUP...]");
            System.err.println("Groups: " + String.join(" ", GROUPS.keySet()));
            System.exit(2);
        }
        System.exit(benchmark.run() ? 0 : 1);
    }

    private boolean read(Iterator<String> words) {
        while (words.hasNext()) {
            String word = words.next();
            if (GROUPS.containsKey(word)) {
                chosen.add(word);
            } else if (!words.hasNext() || !take(word, words.next())) {
                return false;
            }
        }
        return true;
    }

    private boolean take(String option, String value) {
        switch (option) {
            case "--rounds" -> rounds = value.matches("\\d{1,3}") ? Integer.parseInt(value) : 0;
            case "--product" -> product = Optional.of(Path.of(value).toAbsolutePath());
            case "--baseline" -> baseline = Optional.of(value);
            default -> {
                return false;
            }
        }
        return rounds > 0;
    }

    private boolean run() throws Exception {
        Path built = product.isPresent() ? product.get() : Product.build();
        Folders.empty(WORK);
        var table = new Scorecard();
        var targets = new Targets(Product.withEveryModule(built), new Stopwatch(rounds), table);
        for (String name : chosen.isEmpty() ? GROUPS.keySet() : chosen) {
            try {
                GROUPS.get(name).measure(targets);
                if (name.equals("start") && baseline.isPresent()) {
                    targets.against(baseline.get(), product.isEmpty());
                }
            } catch (Command.Failed failed) {
                table.failed(name, failed);
            }
        }
        return table.allMet();
    }
}
