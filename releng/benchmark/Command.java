import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A process to be timed. One that fails has no time.
 *
 * @param outputs files that are deleted before each run, so that each does the same work
 */
record Command(List<String> words, String javaOptions, List<Path> outputs) {
    private static final int PATIENCE_SECONDS = 120;
    private static final Path OUT = Benchmark.WORK.resolve("stdout");
    private static final Path ERR = Benchmark.WORK.resolve("stderr");

    static final class Failed extends IOException {
        private static final long serialVersionUID = 1;

        Failed(String message) {
            super(message);
        }
    }

    static Command of(Object... words) {
        return new Command(List.of(), "", List.of()).and(words);
    }

    Command and(Object... more) {
        List<String> all = new ArrayList<>(words);
        Arrays.stream(more).map(String::valueOf).forEach(all::add);
        return new Command(all, javaOptions, outputs);
    }

    Command withJava(String option) {
        return new Command(words, javaOptions + " " + option, outputs);
    }

    Command writing(Path output) {
        return new Command(words, javaOptions, List.of(output));
    }

    /** Runs it, and gives the seconds from its start to its end. */
    double time() throws IOException, InterruptedException {
        for (Path output : outputs) {
            Files.deleteIfExists(output);
        }
        var builder = new ProcessBuilder(words).redirectOutput(OUT.toFile()).redirectError(ERR.toFile());
        // The user's own lab profile, recent projects and preferences are neither read nor changed.
        builder.environment().remove("SOILBENCH_LAB");
        builder.environment().put("SOILBENCH_JAVA_OPTIONS", "-Duser.home=home" + javaOptions);
        builder.environment()
                .put("XDG_CACHE_HOME", Benchmark.WORK.resolve("cache").toString());
        builder.directory(Benchmark.WORK.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new Failed(String.join(" ", words) + " ran for over " + PATIENCE_SECONDS + " s");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            String said = (Files.readString(ERR) + Files.readString(OUT)).replaceAll("\\s+", " ");
            throw new Failed(String.join(" ", words) + " ended with " + process.exitValue() + ": "
                    + said.substring(0, Math.min(said.length(), 600)));
        }
        return seconds;
    }

    /** Runs it, and gives what it prints. */
    String output() throws IOException, InterruptedException {
        time();
        return Files.readString(OUT);
    }
}
