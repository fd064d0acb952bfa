package org.soilbench.tests.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.tests.Product;

/** The example schedule in the real window: the lab profile, a tray, approval, an issue and its amendment. */
class CommercialJobTest {
    @Test
    void aScheduleIsTestedIssuedAndAmended(@TempDir Path home) throws Exception {
        Path out = Files.createDirectory(home.resolve("out"));
        try (var desktop = new Desktop();
                var window = new Workbench(desktop, new ProbedProduct(home).command())) {
            window.click("link New project…");
            window.chooseFile("New project", home.resolve("Job.soilbench"));
            window.see("button New test…");
            describeTheLab(window);
            takeTheSchedule(window);
            weighATray(window, desktop);
            issue(window, out, "Issue 1: report EX-100-1");
            byte[] first = Files.readAllBytes(out.resolve("EX-100-1.pdf"));
            amend(window);
            issue(window, out, "Issue 2: report EX-100-2");

            Files.delete(out.resolve("EX-100-1.pdf"));
            window.click("cell Report 2: EX-100-1*");
            window.click("button Save its files*");
            window.chooseFile("Folder for the issue's files", out);
            window.see("label Saved the files of issue 1*");
            assertThat(out.resolve("EX-100-1.pdf")).hasBinaryContent(first);
            window.quit();
        }
        assertThat(home.resolve(".soilbench/lab.ini")).content().contains("A1 = 20 g", "Suite G = specific-gravity");
        assertThat(out.resolve("EX-100-2.ags")).content().contains("\"31.0\"", "Too little soil");
        try (PDDocument report = Loader.loadPDF(out.resolve("EX-100-2.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Harbour Soils", "Misread", "25.0", "31.0", "Too little soil");
        }
    }

    private static void describeTheLab(Workbench window) throws Exception {
        window.press("alt+t", "l");
        window.see("window Lab profile");
        window.type("Harbour Soils");
        window.click("tab Containers");
        window.click("cell Container 1:*");
        window.type("A1\t20\nA2\t21\n");
        window.see("cell Tare (g) 2: 21");
        window.click("button &Save");
        window.see("label Saved the lab profile*");
    }

    private static void takeTheSchedule(Workbench window) throws Exception {
        window.press("ctrl+i");
        window.chooseFile("Import", Product.root().resolve("examples/schedule.ags"));
        window.click("button Close");
        window.click("button Schedule");
        window.click("button &Map…");
        window.see("window Map test names");
        window.type("specific-gravity");
        window.see("chosen Specific gravity");
        window.press("Return");
        window.click("cell Atterberg limits 5*");
        window.click("button &Not testable…");
        window.see("window Not testable");
        window.type("Too little soil\n");
        window.see("label Tests closed as not testable: 1.");
    }

    /** Lab numbers 2 and 3 have 25 g and 40 g of water to 100 g of soil. */
    private static void weighATray(Workbench window, Desktop desktop) throws Exception {
        window.press("ctrl+r");
        window.see("cursor Container 1");
        window.type("A1\t\t145\nA2\t\t161\n");
        window.click("cell Dry mass 1:*");
        desktop.copy("120\n121\n");
        window.press("ctrl+v");
        window.see(
                "cell Container mass 2: 21",
                "cell Result: Water content 1: 25.0",
                "cell Result: Water content 2: 40.0");
        window.press("ctrl+j");
        window.see("label Tests: 10*");
        window.press("ctrl+a");
        window.click("button &Approve");
        window.click("button Approve");
        // The tester and the checker are the same person.
        window.click("button Close");
        window.click("tool Issue*");
        window.see("tab Goes out (3)", "tab Held back (7)");
    }

    private static void amend(Workbench window) throws Exception {
        window.click("cell Record 1: BH-1 / S-2*");
        window.press("Return");
        window.click("link Reopen…");
        window.see("window Reopen");
        window.type("Misread\n");
        window.see("link Approve");
        window.click("cell Wet mass 1: 145");
        window.type("151\n");
        window.see("cell Water content: 31.0");
        window.click("link Approve");
        window.click("button OK");
        window.click("tool Issue*");
        window.see("cell Was 1: 25.0*", "cell Is 1: 31.0*");
        window.press("alt+o");
        window.type("Misread");
    }

    private static void issue(Workbench window, Path folder, String title) throws Exception {
        window.see("label " + title);
        window.click("button &Issue…");
        window.click("button Choose a folder and issue…");
        window.chooseFile("Folder for the issue's files", folder);
        window.click("button Close");
    }
}
