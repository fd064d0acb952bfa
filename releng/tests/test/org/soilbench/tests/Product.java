package org.soilbench.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, run as a user runs it: in a process of its own. */
public final class Product {
    private static final int PATIENCE_MINUTES = 5;

    /** What one command left behind. */
    public record Result(int status, String out, String err) {}

    private Product() {}

    /** The checkout that the product was built from. */
    public static Path root() {
        return Path.of(System.getProperty("soilbench.root"));
    }

    /** The installation, which holds {@code plugins} and {@code configuration}. */
    public static Path folder() {
        return Path.of(System.getProperty("soilbench.product"));
    }

    /** Runs {@code soilbench ARGS...} in a folder. */
    public static Result run(Path cwd, String... args) {
        return runUnder(List.of(), cwd, args);
    }

    /** Starts it, with its messages in a file, and leaves it to the caller to end it. */
    public static Process start(Path cwd, Path err, String... args) throws IOException {
        return new ProcessBuilder(command(args))
                .directory(cwd.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(err.toFile())
                .start();
    }

    /** Runs it under a command that sets its limits or its environment, such as {@code env NAME=VALUE}. */
    public static Result runUnder(List<String> wrapper, Path cwd, String... args) {
        try {
            List<String> command =
                    Stream.concat(wrapper.stream(), command(args).stream()).toList();
            return run(new ProcessBuilder(command).directory(cwd.toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs any program to its end. */
    public static Result run(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("soilbench", ".out");
            Path err = Files.createTempFile("soilbench", ".err");
            try {
                command.redirectOutput(out.toFile()).redirectError(err.toFile());
                return new Result(await(command), Files.readString(out), Files.readString(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int await(ProcessBuilder command) throws IOException {
        Process process = command.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new AssertionError("Still running: " + command.command());
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted: " + command.command(), e);
        } finally {
            process.destroyForcibly();
        }
    }

    /** The command that starts the product's launcher, with these options for the JVM. */
    public static List<String> java(String... options) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-Djava.awt.headless=true", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"));
        command.addAll(List.of(options));
        command.addAll(List.of("-jar", launcher().toString()));
        return command;
    }

    private static List<String> command(String... args) throws IOException {
        List<String> command = java("-Dosgi.startLevel=4");
        command.addAll(List.of("-data", "@none", "-application", "org.soilbench.cli.application"));
        command.addAll(List.of(args));
        return command;
    }

    private static Path launcher() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(folder().resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }
}
