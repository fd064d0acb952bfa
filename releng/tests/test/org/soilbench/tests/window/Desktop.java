package org.soilbench.tests.window;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An X server and a window manager of the tests' own, so that no key goes to the desktop of whoever runs them. */
final class Desktop implements AutoCloseable {
    private static final List<String> PROGRAMS = List.of("Xvfb", "openbox", "xdotool", "xclip");

    private final Process server;
    private final Process manager;
    private final String display;

    /** A laptop's screen. The test is skipped where a program is missing; {@code .ci/run} installs them all. */
    Desktop() throws IOException {
        assumeTrue(PROGRAMS.stream().allMatch(Desktop::isInstalled), "needs " + PROGRAMS);
        server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24")
                .redirectError(Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
        manager = command(List.of("openbox"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
    }

    ProcessBuilder command(List<String> words) {
        var command = new ProcessBuilder(words);
        command.environment()
                .keySet()
                .removeAll(List.of("WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS", "SOILBENCH_LAB", "GDK_SCALE"));
        command.environment()
                .putAll(Map.of(
                        "DISPLAY", display, "LC_ALL", "C.UTF-8", "NO_AT_BRIDGE", "1", "GSETTINGS_BACKEND", "memory"));
        return command;
    }

    /** Runs xdotool, and gives what it prints. */
    String xdotool(Object... arguments) throws IOException {
        List<String> words = Stream.concat(
                        Stream.of("xdotool"), Arrays.stream(arguments).map(String::valueOf))
                .toList();
        try (BufferedReader out =
                command(words).redirectErrorStream(true).start().inputReader()) {
            return out.lines().collect(Collectors.joining("\n"));
        }
    }

    /** Puts a text on the clipboard, as a spreadsheet would. */
    void copy(String text) throws IOException {
        Process clip = command(List.of("xclip", "-selection", "clipboard"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try (Writer in = clip.outputWriter()) {
            in.write(text);
        }
        clip.onExit().join();
    }

    @Override
    public void close() {
        manager.destroy();
        server.destroy();
    }

    private static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
