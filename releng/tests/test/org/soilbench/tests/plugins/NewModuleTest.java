package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Request;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Pdf;
import org.soilbench.tests.Product;
import org.soilbench.tests.Unbundled;

/** A module that is only a model, a calculation and its labels needs nothing more. The window test edits one. */
class NewModuleTest {
    @TempDir
    Path folder;

    private Engine engine;

    @BeforeEach
    void install() throws IOException {
        engine = PenetrometerBundle.installed(1, folder);
    }

    @Test
    void hasAWorksheet() {
        Path blank = folder.resolve("blank.csv");

        Bench.run(engine, "sheet", "penetrometer", "-o", blank.toString());

        assertThat(blank).content().contains("type,penetrometer", "reading (kPa)");
    }

    @Test
    void givesJsonAndChecksItsRanges() throws IOException {
        Path good = Files.writeString(folder.resolve("good.csv"), Penetrometer.SHEET);
        Path bad = Files.writeString(folder.resolve("bad.csv"), Penetrometer.SHEET.replace("250", "-1"));

        Product.Result result = Bench.run(engine, "calc", "--json", good.toString(), bad.toString());

        var entries = JsonParser.parseString(result.out()).getAsJsonArray();
        assertThat(entries.get(0).getAsJsonObject().getAsJsonObject("results").get("strength"))
                .isEqualTo(JsonParser.parseString("{value: 100, unit: kPa, reported: '100.0'}"));
        assertThat(entries.get(1).toString()).contains("row 3, reading");
    }

    @Test
    void isReportedInBothLanguages() throws Failure, IOException {
        try (var bench = new Bench(Project.create(folder.resolve("job.soilbench"), engine))) {
            SoilRecord record = bench.add("p.csv", Penetrometer.SHEET);
            Request request = Request.of(bench.project, List.of(record), bench.project.lab());
            Reports reports = Unbundled.reports(engine);

            assertThat(new Pdf(reports.print(request)).text()).contains("Pocket penetrometer", "Strength 100.0 kPa");
            assertThat(new Pdf(reports.print(request.in("zh-TW"))).text()).contains("袖珍貫入儀", "強度 100.0 kPa");
        }
    }
}
