package org.soilbench.tests.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The running workbench, worked by keys and mouse. Things are named as the probe lists them, such as
 * {@code link Approve} or {@code cell Liquid limit: 58}; a closing {@code *} stands for any ending.
 */
final class Workbench implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(40);
    private static final String PROBE = "probe\t";

    private final Desktop desktop;
    private final Process process;
    private final PrintWriter requests;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final StringBuffer log = new StringBuffer();

    /** Something in the window, and the pixel at which to click it. */
    record Thing(int x, int y, String name) {
        boolean is(String wanted) {
            return wanted.endsWith("*")
                    ? name.startsWith(wanted.substring(0, wanted.length() - 1))
                    : name.equals(wanted);
        }
    }

    Workbench(Desktop desktop, List<String> command) throws IOException {
        this.desktop = desktop;
        process = desktop.command(command).redirectErrorStream(true).start();
        requests = new PrintWriter(process.outputWriter(), true);
        Thread.ofVirtual()
                .start(() -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(line -> {
                    if (line.startsWith(PROBE)) {
                        answers.add(line.substring(PROBE.length()));
                    } else {
                        log.append(line).append('\n');
                    }
                }));
    }

    /** Waits until no work is under way and all these are shown, and gives the first. */
    Thing see(String... wanted) throws InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (true) {
            List<Thing> things = look();
            if (Stream.concat(Stream.of("idle"), Stream.of(wanted))
                    .allMatch(name -> things.stream().anyMatch(thing -> thing.is(name)))) {
                return things.stream()
                        .filter(thing -> thing.is(wanted[0]))
                        .findFirst()
                        .orElseThrow();
            }
            if (Instant.now().isAfter(end)) {
                throw new AssertionError("Expected " + List.of(wanted) + " among "
                        + things.stream().map(Thing::name).toList() + "\n" + log);
            }
            Thread.sleep(PAUSE);
        }
    }

    /** The names of all that is shown now. */
    List<String> shown() throws InterruptedException {
        return look().stream().map(Thing::name).toList();
    }

    /** Clicks a thing once it has come to rest. */
    void click(String name) throws IOException, InterruptedException {
        Thing thing = settled(name);
        desktop.xdotool("mousemove", thing.x(), thing.y(), "click", 1);
    }

    void drag(String name, int right) throws IOException, InterruptedException {
        Thing thing = settled(name);
        desktop.xdotool(
                "mousemove",
                thing.x(),
                thing.y(),
                "mousedown",
                1,
                "mousemove",
                thing.x() + right / 2,
                thing.y(),
                "mousemove",
                thing.x() + right,
                thing.y(),
                "mouseup",
                1);
    }

    void press(String... keys) throws IOException {
        for (String key : keys) {
            desktop.xdotool("key", key);
        }
    }

    /** Types without waiting for the window, with {@code \t} for Tab and {@code \n} for Enter. */
    void type(String text) throws IOException {
        desktop.xdotool("type", "--delay", 8, "--", text.replace('\n', '\r'));
    }

    /** Answers the system's file dialog, which the probe cannot see. */
    void chooseFile(String dialog, Path file) throws IOException, InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (!desktop.xdotool("getwindowfocus", "getwindowname").equals(dialog)) {
            assertThat(Instant.now()).as("the dialog " + dialog).isBefore(end);
            Thread.sleep(PAUSE);
        }
        desktop.copy(file.toString());
        press("ctrl+l", "ctrl+a", "ctrl+v");
        // The dialog ignores Enter until it has looked at the folder.
        do {
            assertThat(Instant.now()).as("the end of the dialog " + dialog).isBefore(end);
            Thread.sleep(PAUSE.multipliedBy(10));
        } while (desktop.xdotool("getwindowfocus", "getwindowname").equals(dialog)
                && desktop.xdotool("key", "Return").isEmpty());
    }

    /** Leaves as a user does. Nothing may have gone to the error log. */
    void quit() throws IOException, InterruptedException {
        press("ctrl+q");
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the end of the process: %s", log)
                .isTrue();
        assertThat(log.toString()).doesNotContain("!STACK", "Exception");
        assertThat(process.exitValue()).isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private Thing settled(String name) throws InterruptedException {
        Thing before;
        Thing now = see(name);
        do {
            before = now;
            Thread.sleep(PAUSE.multipliedBy(3));
            now = see(name);
        } while (!now.equals(before));
        return now;
    }

    private List<Thing> look() throws InterruptedException {
        assertThat(process.isAlive()).as("the workbench runs: %s", log).isTrue();
        requests.println();
        List<Thing> things = new ArrayList<>();
        while (true) {
            String line = answers.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(line).as("an answer from the probe: %s", log).isNotNull();
            if (line.equals("end")) {
                return things;
            }
            String[] parts = line.split("\t");
            things.add(new Thing(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), parts[2]));
        }
    }
}
