package org.soilbench.tests.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.StatusChange;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

class SpoiltAgs4Test {
    private static final List<String> CELLS = List.of(
            "", "\"", "NaN", "1e999", "-1", "0", "NP", "<0.1", "GROUP", "HEADING", "DATA", "UNIT", "%", "土", "\n",
            "\",\"");

    @Test
    void aSpoiltFileIsReadOrRefusedInWords(@TempDir Path folder) throws Exception {
        String sound;
        try (var bench = new Bench(folder, "source")) {
            for (String type : List.of("atterberg", "particle-size", "oedometer", "triaxial-cu")) {
                Plugin plugin = Checkout.engine().module(type).plugin();
                bench.take(
                        type + ".csv",
                        plugin.read(plugin.file("cases/example.csv").orElseThrow()));
            }
            StatusChange.APPROVE.apply(bench.project, bench.project.all(SoilRecord.class));
            sound = Files.readString(bench.export("sound.ags", Text.ENGLISH));
        }
        int noticed = 0;
        try (var bench = new Bench(folder, "target")) {
            var whenSound = bench.importer().preview(Files.writeString(folder.resolve("spoilt.ags"), sound));
            for (int seed = 0; seed < 200; seed++) {
                Path file =
                        Files.writeString(folder.resolve("spoilt.ags"), spoil(sound, new Random(31L * seed * seed)));
                try {
                    noticed += bench.importer().preview(file).equals(whenSound) ? 0 : 1;
                } catch (Failure e) {
                    assertThat(e.getMessage())
                            .as("seed %d", seed)
                            .contains("spoilt.ags")
                            .doesNotContain("Exception");
                    noticed++;
                }
            }
        }
        assertThat(noticed).isBetween(50, 199);
    }

    private static String spoil(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int row = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.remove(row);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(row));
            default -> {
                String[] cells = lines.get(row).split(",");
                cells[random.nextInt(cells.length)] = '"' + CELLS.get(random.nextInt(CELLS.size())) + '"';
                lines.set(row, String.join(",", cells));
            }
        }
        return String.join("\r\n", lines);
    }
}
