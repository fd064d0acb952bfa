package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.project.Project;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;
import org.soilbench.tests.Samples;

/** A project file with a second writer, with damage, and from a newer version. */
class ProjectFileTest {
    /** Where an SQLite file's header holds its user version. */
    private static final int FORMAT_OFFSET = 60;

    @TempDir
    Path folder;

    private Path file;
    private byte[] sound;

    @BeforeEach
    void makeProject() throws Exception {
        try (var bench = new Bench(folder, "job")) {
            bench.take(Samples.waterSheets(folder.resolve("sheets"), 5));
            file = bench.project.path();
        }
        sound = Files.readAllBytes(file);
    }

    @Test
    void aSecondWriterIsToldWhoHasTheProjectAndCanRead() throws Failure {
        try (Project first = open()) {
            Product.Result approve = Product.run(folder, "approve", "job.soilbench", "--all");
            assertThat(approve.status()).isOne();
            assertThat(approve.err())
                    .contains("open for writing by " + first.user())
                    .hasLineCount(1);
            assertThat(Product.run(folder, "list", "job.soilbench").out()).contains("5 records");
            try (Project second = open()) {
                assertThatThrownBy(() -> second.edit("add", edit -> edit.location("BH-2")))
                        .hasMessageContaining(first.user());
            }
        }
        assertThat(file).hasBinaryContent(sound);
    }

    @Test
    void aWriterWhoseLockWasDeletedOverwritesNothing() throws Exception {
        Path moved = folder.resolve("other name.soilbench");
        try (Project first = open()) {
            // Under a second name the file has another lock, as it has once the first is deleted.
            try (Project second = Project.open(Files.createLink(moved, file), Checkout.engine(), Duration.ZERO)) {
                second.edit("add", edit -> edit.location("BH-2"));
            }
            assertThatThrownBy(() -> first.edit("add", edit -> edit.location("BH-3")))
                    .hasMessageContaining("changed by someone else");
        }
        try (Project project = open()) {
            assertThat(project.all(Location.class))
                    .extracting(Location::getIdentifier)
                    .containsExactly("BH-1", "BH-2");
        }
    }

    @Test
    void aFailedEditLeavesNoTraceInTheFileOrTheOpenProject() throws Exception {
        try (Project project = open()) {
            assertThatThrownBy(() -> project.edit("add", edit -> {
                        edit.addSample(edit.location("BH-2"), sample -> {});
                        throw new Failure(Text.of("stopped"));
                    }))
                    .hasMessage("stopped");
            assertThat(project.all(Location.class)).hasSize(1);
            assertThat(file).hasBinaryContent(sound);
            Sample next = project.editAndGet("add", edit -> edit.addSample(edit.location("BH-1"), sample -> {}));
            assertThat(next.getLabNumber()).isEqualTo("6");
        }
    }

    @Test
    void aNewerFileIsNamedAndLeftAlone() throws IOException {
        byte[] newer = sound.clone();
        ByteBuffer.wrap(newer).putInt(FORMAT_OFFSET, 99);
        Files.write(file, newer);
        Product.Result result = Product.run(folder, "import", "job.soilbench", "sheets");

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("newer version").hasLineCount(1);
        assertThat(file).hasBinaryContent(newer);
    }

    @Test
    void aCutFileIsNamedAndLeftAlone() throws IOException {
        for (int length = 0; length < sound.length; length += 1021) {
            byte[] cut = Arrays.copyOf(sound, length);
            Files.write(file, cut);
            assertThat(run("approve", file.toString(), "--all"))
                    .as("cut at %d", length)
                    .contains("damaged");
            assertThat(file).hasBinaryContent(cut);
        }
    }

    @Test
    void aChangedByteIsNamedAsDamageOrChangesNoResult() throws IOException {
        String results = run("list", "--json", file.toString());
        var random = new Random(11);
        int named = 0;
        for (int tries = 0; tries < 300; ) {
            byte[] changed = sound.clone();
            int at = random.nextInt(changed.length);
            if (changed[at] != 0) {
                tries++;
                changed[at] ^= (byte) (1 << random.nextInt(8));
                Files.write(file, changed);
                String said = run("list", "--json", file.toString());
                if (!said.equals(results)) {
                    assertThat(said).as("byte %d", at).contains("damaged").hasLineCount(1);
                    named++;
                }
                assertThat(file).hasBinaryContent(changed);
            }
        }
        assertThat(named).isGreaterThan(100);
    }

    private Project open() throws Failure {
        return Project.open(file, Checkout.engine(), Duration.ZERO);
    }

    /** What a command prints, or where it is refused, why. */
    private static String run(String... command) {
        Product.Result result = Bench.run(command);
        return result.status() == 0 ? result.out() : result.err();
    }
}
