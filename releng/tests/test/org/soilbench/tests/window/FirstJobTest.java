package org.soilbench.tests.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.store.ProjectFile;
import org.soilbench.tests.Product;

/** A first job in the real window, by keys and mouse, from a new project to finding it all again. */
class FirstJobTest {
    private static final String SIEVES = "Sieve\tRetained mass (g)\n#4\t0\n#10\t5\n#40\t15\n#200\t20\n";

    @Test
    void aJobIsTypedLinkedApprovedAndFoundAgain(@TempDir Path home) throws Exception {
        try (var desktop = new Desktop()) {
            var product = new ProbedProduct(home);
            Path job = home.resolve("Harbour.soilbench");
            try (var window = new Workbench(desktop, product.command())) {
                window.click("link New project…");
                window.chooseFile("New project", job);
                window.see("window Harbour – Soilbench", "button New test…");
                typeTheLimits(window);
                pasteTheSieves(window, desktop);
                classify(window);
                approve(window);
                print(window, home.resolve("limits.pdf"));
                dragAConstruction(window);
                plot(window, home);
                // An entry that is still being typed is not lost.
                window.click("tab S-1 Particle*");
                window.click("cell Specific gravity:*");
                window.type("2.66");
                window.see("text 2.66");
                window.quit();
            }
            product.remove("org.soilbench.lab.oedometer");
            product.addPenetrometer();
            try (var window = openBehindAColleague(desktop, product, job)) {
                window.press("F5");
                findItAllAgain(window);
                useAModuleThatIsNewToThePlatform(window);
                changeTheLanguage(window);
                window.quit();
            }
        }
    }

    /** Water contents of 54, 50 and 46 % at 16, 25 and 39 blows lie on a flow line through 50 %. */
    private static void typeTheLimits(Workbench window) throws Exception {
        addTest(window, "atterberg", "Atterberg limits");
        window.see("window New sample");
        window.type("BH-1\tS-1\t2.5\n");
        window.see("cursor Blows 1", "label BH-1 / S-1 2.5 m / Atterberg limits");
        window.type("16\tA\t10\t40.8\t30\n25\tB\t10\t0.04 kg\t30\n39\tC\t10\t39.2\t3O\n");
        window.see("cell Wet mass 2: 40", "cell Dry mass 3: 3O [*");
        window.click("link Liquid limit trials, row 3*");
        window.click("cell Dry mass 3: 3O*");
        window.type("30\n");
        window.click("tab Plastic limit trials");
        window.see("cursor Container 1");
        window.type("D\t10\t22\t20\nE\t10\t22\t20\n");
        window.see("cell Liquid limit: 50", "cell Plastic limit: 20", "cell Plasticity index: 30");
        window.press("F1");
        window.see("text Atterberg limits Apparatus*");
        window.press("F1");
    }

    private static void pasteTheSieves(Workbench window, Desktop desktop) throws Exception {
        addTest(window, "particle-size", "Particle size*");
        window.see("label BH-1 / S-1 2.5 m / Particle size*");
        window.click("cell Total dry mass:*");
        window.type("200\n");
        window.click("cell Sieve 1:*");
        desktop.copy(SIEVES);
        window.press("ctrl+v");
        window.see("cell Retained mass 4: 20", "cell Passing 4: 80*");
    }

    /** With 80 % fines, a liquid limit of 50 and an index of 30, it is a fat clay with sand. */
    private static void classify(Workbench window) throws Exception {
        window.click("link Add “*");
        window.see("cell Liquid limit: 50", "cell USCS symbol: CH");
        window.click("tab S-1 Atterberg limits");
        window.click("tab Liquid limit trials (3)");
        window.click("cell Wet mass 2: 40");
        window.type("38\n");
        window.see("cell Liquid limit: 47");
        window.click("tab S-1 Soil classification");
        window.see("cell USCS symbol: CL");
        window.press("ctrl+z");
        window.see("cell USCS symbol: CH");
    }

    private static void approve(Workbench window) throws Exception {
        window.click("tab S-1 Atterberg limits");
        window.click("link Approve");
        // The tester and the checker are the same person.
        window.click("button OK");
        window.see("link Reopen…");
        window.click("cell Blows 1: 16");
        window.type("99\n");
        window.see("cursor Blows 2", "cell Blows 1: 16");
    }

    private static void print(Workbench window, Path pdf) throws Exception {
        window.press("ctrl+p");
        window.see("label Page 1 of 1");
        window.click("button &Save PDF…");
        window.chooseFile("Save the PDF", pdf);
        window.see("label Saved *");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Atterberg limits", "BH-1", "50 %", "Technician")
                    .doesNotContain("DRAFT");
        }
    }

    private static void dragAConstruction(Workbench window) throws Exception {
        window.press("ctrl+i");
        window.chooseFile(
                "Import", Product.root().resolve("bundles/lab/org.soilbench.lab.oedometer/cases/example.csv"));
        String automatic = window.see("cell Preconsolidation stress: *").name();
        window.drag("handle maximumCurvatureStress", 32);
        window.see("cell Maximum curvature stress: 2*");
        assertThat(window.shown()).doesNotContain(automatic);
        window.click("tool Reset*");
        window.see(automatic);
        window.press("ctrl+z");
        window.see("cell Maximum curvature stress: 2*");
        window.press("ctrl+z");
        window.see(automatic);
    }

    private static void plot(Workbench window, Path home) throws Exception {
        window.click("node S-1 2.5 m");
        window.see("label BH-1 / S-1 2.5 m");
        window.press("ctrl+g");
        window.see("label Records shown: 1 of 1.*", "chart Flow curve");
        window.click("tab Against depth");
        window.see("chart Liquid limit");
        window.click("tool Export*");
        window.press("Down", "Return");
        window.chooseFile("Export the chart", home.resolve("depth.svg"));
        window.see("chart Liquid limit");
        assertThat(home.resolve("depth.svg")).content().contains("<svg");
    }

    /** The colleague has left by the time that it returns. */
    private static Workbench openBehindAColleague(Desktop desktop, ProbedProduct product, Path job) throws Exception {
        try (ProjectFile colleague = ProjectFile.open(job)) {
            assertThat(colleague.becomeWriter("Engineer")).isEmpty();
            var window = new Workbench(desktop, product.command(job.toString()));
            window.see("window Harbour (read-only) – Soilbench", "label 1 of 4 approved*");
            assertThat(window.shown())
                    .anyMatch(line -> line.contains("by Engineer"))
                    .doesNotContain("button New test…");
            return window;
        }
    }

    /** The oedometer's module has been taken out since. */
    private static void findItAllAgain(Workbench window) throws Exception {
        window.see("label 1 of 4 approved", "cell Status 1: approved", "cell Results 1: Liquid limit 50 %*");
        window.click("cell Test or analysis 3: Soil classification");
        window.press("Return");
        window.see("cell USCS symbol: CH");
        window.press("ctrl+h");
        window.see("cell Action 1: undo*", "cell Who 1: Technician");
        window.press("ctrl+h", "ctrl+f");
        window.type("particle\n");
        window.see("cell Specific gravity: 2.66", "cell Passing 4: 80*");
        window.press("ctrl+f");
        window.type("oedo\n");
        window.see("cell Compression index: 0.420", "chart Void ratio*");
        assertThat(window.shown()).anyMatch(line -> line.matches("label .*read-only.*install oedometer.*"));
    }

    private static void useAModuleThatIsNewToThePlatform(Workbench window) throws Exception {
        addTest(window, "pocket", "Pocket penetrometer");
        window.click("cell Reading:*");
        window.type("0.25 MPa\n");
        window.see("cell Reading: 250", "cell Strength: 100.0");
        window.press("ctrl+f");
        window.type("oedo\n");
        window.see("cell Compression index: 0.420");
    }

    private static void changeTheLanguage(Workbench window) throws Exception {
        window.press("alt+t", "p");
        window.click("button 繁體中文");
        window.click("button US*");
        window.press("Return");
        // 63.5 mm
        window.see("tab 專案", "cell 試體直徑: 2.5");
    }

    private static void addTest(Workbench window, String typed, String name) throws Exception {
        window.press("ctrl+t");
        window.see("window New test or analysis");
        window.type(typed);
        window.see("text " + typed, "chosen " + name);
        window.press("Return");
    }
}
