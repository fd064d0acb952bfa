package org.soilbench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Issuing;
import org.soilbench.report.job.Request;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Pdf;
import org.soilbench.tests.Unbundled;

/** How a report falls on its pages. All the data are synthetic. */
class ReportPagesTest {
    private final Reports reports = Unbundled.reports();

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void setUp() throws Exception {
        bench = new Bench(folder, "job");
    }

    @AfterEach
    void tearDown() {
        bench.close();
    }

    @Test
    void chartsGiveWayToKeepATestOnOnePage() throws Exception {
        example("direct-shear");
        example("falling-head");
        Pdf pdf = new Pdf(reports.print(request()));
        assertThat(pdf.pages).hasSize(2).allMatch(page -> page.contains("Approved by"));
        assertThat(pdf.page(2)).as("620 s and 1242 s").contains(" 10.33 ", " 20.70 ");
    }

    @Test
    void aTableNeverLeavesOneRowToTheNextPage() throws Exception {
        example("water-content");
        int onOnePage = changesOn(amended(120), 1);
        Pdf pdf = amended(onOnePage + 1);
        assertThat(changesOn(pdf, 1)).isEqualTo(onOnePage - 2);
        assertThat(changesOn(pdf, 2)).isEqualTo(3);
    }

    @Test
    void testsGoDownTheirLocationAndAnImpossibleSpecimenDepthIsNotCharted() throws Exception {
        bench.add("1.csv", Bench.waterContent("S-1", 21).replace("[", "depth (m),8\n["));
        bench.add("2.csv", Bench.waterContent("S-2", 22).replace("[", "depth (m),3.4\nspecimen depth (m),340\n["));
        String text = new Pdf(reports.print(request().using("project"))).text();
        assertThat(text).containsSubsequence("S-2 3.40 22.0", "S-1 8.00 21.0", "Results against depth", "340.00");
        assertThat(text).as("a tick of the depth axis").doesNotContain(" 300 ");
    }

    private Pdf amended(int changes) throws Exception {
        var change = new Issuing.Change(Text.of("S-1"), Text.of("Misread"), "%", Text.of("57"), Text.of("58"));
        var issue = new Issuing(
                "R-2", 2, LocalDate.of(2026, 3, 1), "manager", "R-1", "A slip", Collections.nCopies(changes, change));
        return new Pdf(reports.print(request().issued(issue)));
    }

    private static int changesOn(Pdf pdf, int page) {
        return pdf.page(page).split("Misread", -1).length - 1;
    }

    private void example(String type) throws Failure {
        Plugin plugin = Checkout.engine().module(type).plugin();
        bench.add(type + ".csv", plugin.read(plugin.file("cases/example.csv").orElseThrow()));
    }

    private Request request() throws Failure {
        return Request.of(
                bench.project, bench.project.all(SoilRecord.class), LabProfile.empty(folder.resolve("lab.ini")));
    }
}
