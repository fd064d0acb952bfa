package org.soilbench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Link;
import org.soilbench.project.Project;
import org.soilbench.report.Preview;
import org.soilbench.report.Printed;
import org.soilbench.report.Reports;
import org.soilbench.report.feed.Template;
import org.soilbench.report.job.Issuing;
import org.soilbench.report.job.Request;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Pdf;
import org.soilbench.tests.Product;
import org.soilbench.tests.Unbundled;

/** What a report says about its records, and what it does with bad input. All the data are synthetic. */
class ReportTest {
    private static final String PROFILE = """
            [laboratory]
            name = Example Soils Laboratory 土壤試驗室
            address = 1 Example Road
            logo = logo.png
            accredited = water-content
            signatory = Signatory | Laboratory manager | manager
            """;

    private final Reports reports = Unbundled.reports();

    @TempDir
    Path folder;

    private Bench bench;
    private LabProfile profile;

    @BeforeEach
    void setUp() throws Exception {
        bench = new Bench(folder, "job");
        bench.project.edit(
                "edit",
                edit -> edit.change(bench.project.site(), site -> {
                    site.setName("Harbour Road");
                    site.setClient("Example Client");
                    site.setClientContact("client@example.com");
                }));
        ImageIO.write(
                new BufferedImage(90, 40, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                folder.resolve("logo.png").toFile());
        profile = LabProfile.load(Files.writeString(folder.resolve("lab.ini"), PROFILE));
    }

    @AfterEach
    void tearDown() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"certificate,en", "project,zh-TW", "full,zh-TW", "worksheet,en"})
    void isPdfAWithNoLocalPath(String template, String language) throws Exception {
        example("atterberg");
        Pdf pdf = new Pdf(reports.print(request().using(template).in(language)));
        pdf.assertArchival();
        assertThat(new String(pdf.bytes, StandardCharsets.ISO_8859_1))
                .doesNotContain(folder.toString(), Product.root().toString(), ".jar");
        assertThat(pdf.pages).allMatch(page -> page.contains("土壤試驗室"));
    }

    @Test
    void aGradingTakesOnePageWithItsChartAsSearchableVectors() throws Exception {
        bench.add(
                "grading.csv",
                "type,particle-size\nsample,S-1\n[sieves]\nopening (mm),passing (%)\n20,100\n2,80\n0.425,45\n0.075,8\n");
        profile = profile.with(Laboratory.UNNAMED);
        Pdf pdf = print();
        assertThat(pdf.pages).hasSize(1);
        assertThat(pdf.text()).contains("Grading curve", "D60 = ", "Page 1 of 1", "End of report");
        assertThat(new String(pdf.bytes, StandardCharsets.ISO_8859_1)).doesNotContain("/Subtype/Image");
    }

    @Test
    void everyPageSaysDraftUntilAllIsApproved() throws Exception {
        SoilRecord water = bench.add("w.csv", Bench.waterContent("S-1", 25).replace("[", "depth (m),1\n["));
        SoilRecord limits = example("atterberg");
        bench.approve(water);
        Pdf draft = print();
        assertThat(draft.pages).hasSize(2).allMatch(page -> page.contains("DRAFT"));
        assertThat(draft.page(1)).doesNotContain("not approved", "accreditation");
        assertThat(draft.page(2)).contains("Draft: not approved", "outside the laboratory's accreditation");
        bench.approve(limits);
        assertThat(print().text()).doesNotContain("DRAFT", "not approved").contains("not an issued report");
    }

    @Test
    void anAmendedIssueSaysWhatItReplacesAndWhatChanged() throws Exception {
        bench.approve(example("atterberg"));
        var change =
                new Issuing.Change(Text.of("BH-1 / S-2"), Text.of("Liquid limit"), "%", Text.of("57"), Text.of("58"));
        var issue = new Issuing(
                "R-7/2", 2, LocalDate.of(2026, 3, 1), "manager", "R-7/1", "A mass was misread", List.of(change));
        for (String template : List.of("certificate", "project", "full")) {
            Pdf pdf = new Pdf(reports.print(request().using(template).issued(issue))).keptAs("amended-" + template);
            for (int page = 1; page <= pdf.pages.size(); page++) {
                assertThat(pdf.page(page)).contains("Report R-7/2", "Page " + page + " of " + pdf.pages.size());
            }
            assertThat(pdf.text())
                    .contains(
                            "replaces report R-7/1",
                            "A mass was misread",
                            "Liquid limit 57 % 58 %",
                            "Example Client",
                            "client@example.com",
                            "1 Example Road",
                            "Issued 2026-03-01");
            assertThat(pdf.page(pdf.pages.size()))
                    .contains(
                            "Authorised by Signatory, Laboratory manager",
                            "relate only to the items tested",
                            "End of report");
        }
    }

    @Test
    void anApprovedRecordPrintsAsItWasApprovedEvenWithoutItsModule() throws Exception {
        SoilRecord limits = example("atterberg");
        bench.approve(limits);
        String approved = print().text();
        bench.close();
        Engine without = Checkout.engineOf(type -> !type.equals("atterberg"));
        try (Project project = Project.read(folder.resolve("job.soilbench"), without)) {
            Request request = Request.of(project, project.all(SoilRecord.class), profile);
            assertThat(new Pdf(new Reports(without).print(request)).text())
                    .isEqualTo(approved)
                    .contains("Flow curve");
            assertThat(new Pdf(new Reports(without).print(request.using("full"))).text())
                    .contains("The module is not installed", "Liquid limit 58 %");
        }
    }

    @Test
    void shortTestsShareATableThatMarksReportedResultsAndRepeatsItsHead() throws Exception {
        for (int i = 1; i <= 70; i++) {
            bench.add(
                    i + ".csv",
                    Bench.waterContent("S-" + i, 20 + i / 10.0).replace("[", "depth (m)," + i / 2.0 + "\n["));
        }
        SoilRecord last = bench.project.all(SoilRecord.class).getLast();
        Outcome given = Checkout.engine()
                .module("water-content")
                .present(
                        Data.EMPTY.with(Place.field("waterContent"), 41.25),
                        Map.of(Place.field("waterContent"), Text.of("41.25")));
        bench.project.edit("import", edit -> {
            edit.record(edit.addRecord((Sample) last.eContainer(), "water-content"))
                    .setReported(Data.EMPTY.with(Place.field("testedBy"), "Other Lab"), given);
            edit.status(edit.addRecord((Sample) last.eContainer(), "atterberg")).closeAsNotTestable("Too little soil");
            edit.schedule((Sample) last.eContainer(), "oedometer", "", "");
        });
        Printed printed = reports.print(request().using("project"));
        new Pdf(printed).keptAs("water-contents-project");
        Pdf pdf = print().keptAs("water-contents");
        assertThat(printed.remarks()).singleElement().asString().endsWith("not reported: 1");
        assertThat(pdf.page(1)).contains("71 tests", "1 BH-1 S-1 0.50 20.1");
        assertThat(pdf.page(2)).contains("71 tests", "No. Location Sample Depth m Water content %");
        assertThat(pdf.text()).contains("71 BH-1 S-70 35.00 41.25 Not calculated here", "No. 1–70: ");
        assertThat(pdf.text())
                .contains(
                        "No. 71: These results were supplied by another laboratory",
                        "Other Lab",
                        "not testable Too little soil",
                        "Oedometer test scheduled");
    }

    @Test
    void saysWhatWasSetByHandAndWhereADesignValueCameFrom() throws Exception {
        SoilRecord gravity = example("specific-gravity");
        SoilRecord oedometer = example("oedometer");
        Place input = Place.field("specificGravity");
        List<Link.Source> considered = bench.offered(oedometer, input, gravity);
        bench.project.edit(
                "link", edit -> edit.record(oedometer).setDesignValue(input, 2.68, considered, "Organic traces"));
        bench.set(oedometer, Place.field("virginFrom"), 200.0);
        bench.set(oedometer, Place.field("virginTo"), 800.0);
        Pdf pdf = new Pdf(reports.print(Request.of(bench.project, List.of(oedometer), profile))).keptAs("by-hand");
        assertThat(pdf.text())
                .contains(
                        "In place of the automatic construction: Virgin from = 200 kPa, Virgin to = 800 kPa",
                        "Specific gravity 2.68 Design value chosen by the engineer: Organic traces",
                        "/ Specific gravity, revision 1");
    }

    @Test
    void theContentsGiveThePagesOfTheBookmarks() throws Exception {
        example("oedometer");
        example("atterberg");
        for (String template : List.of("project", "full")) {
            Pdf pdf = new Pdf(reports.print(request().using(template)));
            List<Pdf.Bookmark> listed = pdf.bookmarks.stream()
                    .filter(mark -> template.equals("project")
                            ? mark.page() > 2
                            : mark.title().matches("\\d.*"))
                    .toList();
            assertThat(listed)
                    .hasSizeGreaterThan(3)
                    .allSatisfy(mark ->
                            assertThat(pdf.page(2)).contains(mark.title().replaceAll("\\s+", " ") + " " + mark.page()));
        }
    }

    @Test
    void usersTextIsPrintedAsTypedAndWrapsHoweverLong() throws Exception {
        String markup = "<html><b>bold</b> & <VALUE-OF>6*7</VALUE-OF> '+(1+1)+' {0} σ′ 角礫";
        String unbroken = "Q".repeat(400);
        SoilRecord record = bench.add("w.csv", Bench.waterContent("S-1", 25));
        Data header = Data.EMPTY
                .with(Place.field("description"), markup + " " + unbroken + " 😀")
                .with(Place.field("remarks"), "zebra ".repeat(4000));
        bench.project.edit("edit", edit -> {
            edit.record(record).setHeader(header);
            edit.change(bench.project.site(), site -> site.setName(markup));
        });
        Printed printed = reports.print(request());
        Pdf pdf = new Pdf(printed).keptAs("long-text");
        assertThat(Pdf.unspaced(pdf.text())).contains(Pdf.unspaced(markup + unbroken));
        assertThat(pdf.text().split("zebra", -1)).hasSize(4001);
        assertThat(pdf.astray).isEmpty();
        assertThat(printed.remarks()).singleElement().asString().contains("U+1F600");
        pdf.assertArchival();
    }

    @Test
    void thePreviewShowsThePaperOfTheProfile() throws Exception {
        example("water-content");
        profile = LabProfile.load(Files.writeString(folder.resolve("lab.ini"), PROFILE + "paper = letter\n"));
        try (Preview preview = Preview.of(reports.print(request()).pdf())) {
            BufferedImage page = preview.image(0, 72);
            assertThat(List.of(preview.pages(), page.getWidth(), page.getHeight()))
                    .containsExactly(1, 612, 792);
            assertThat(page.getRGB(80, 55)).as("the black logo").isEqualTo(0xFF000000);
        }
    }

    @Test
    void canBeCancelled() throws Exception {
        example("atterberg");
        assertThatThrownBy(() -> reports.print(request().using("full"), page -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(print().pages).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "report.closing()|report.nonsense()|nonsense",
                "report.closing()|42|gives no part",
                "report.closing()|report.text('odd', 'x')|no style 'odd'",
                "</body>|</bdy>|body",
                "soilbench.rptlibrary|other.rptlibrary|other.rptlibrary"
            })
    void aFailingTemplateIsNamedWithItsFault(String part, String replacement, String fault) throws Exception {
        example("water-content");
        assertThatThrownBy(() -> printOwn(part, replacement))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("the template 'own' failed", fault);
    }

    @Test
    void theCommandReportsTheGoodSheetsAndNeverSpoilsAnEarlierFile() throws Exception {
        Files.writeString(folder.resolve("good.csv"), Bench.waterContent("S-1", 25));
        Files.writeString(
                folder.resolve("bad.csv"), Bench.waterContent("S-2", 25).replace("145.0", "heavy"));
        Product.Result partly =
                Product.run(folder, "report", "-o", "out.pdf", "--lab", "lab.ini", "good.csv", "bad.csv");
        assertThat(partly.status()).isEqualTo(1);
        assertThat(partly.err().lines()).singleElement().asString().contains("bad.csv", "heavy");
        byte[] earlier = Files.readAllBytes(folder.resolve("out.pdf"));
        assertThat(new Pdf(earlier).text()).contains("25.0 %", "DRAFT");

        Files.delete(folder.resolve("logo.png"));
        Product.Result refused = Product.run(folder, "report", "-o", "out.pdf", "--lab", "lab.ini", "good.csv");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("logo.png is missing");
        assertThat(folder.resolve("out.pdf")).hasBinaryContent(earlier);
    }

    @Test
    void aDesignCanUseBirtsOwnItemsAndReplaceAStyle() throws Exception {
        example("water-content");
        String logo = Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("logo.png")));
        Pdf pdf = new Pdf(printOwn("<body>", """
                <styles><style name="tile-value"><property name="textTransform">uppercase</property></style></styles>
                <list-property name="images"><structure><property name="name">mark.png</property>
                  <property name="type">image/png</property><property name="data">%s</property></structure></list-property>
                <body>
                  <grid><column/><column/><row>
                    <cell><label><property name="fontFamily">"Arial"</property><text-property name="text">含水量 w</text-property></label></cell>
                    <cell><text-data><expression name="valueExpr">report.tests().get(0).result("waterContent")</expression>
                      <property name="contentType">plain</property></text-data></cell>
                  </row></grid>
                  <image><property name="source">embed</property><property name="imageName">mark.png</property></image>
                  <extended-item extensionName="SoilbenchPart"><expression name="part">report.text("tile-value", "own style")</expression></extended-item>
                """.formatted(logo))).keptAs("own-design");
        assertThat(pdf.text()).contains("含水量 w 31.2", "OWN STYLE");
        pdf.assertArchival();
    }

    /** Prints with a copy of the certificate's design in which one text is replaced. */
    private Printed printOwn(String part, String replacement) throws Exception {
        Template sound = reports.template(Reports.DEFAULT).service(Template.class);
        String design = Files.readString(
                Product.root().resolve("bundles/templates/org.soilbench.template.certificate/template.rptdesign"));
        Path own = Files.writeString(folder.resolve("template.rptdesign"), design.replace(part, replacement));
        var entry = new Catalog.Entry("own", "template", new OneFile(own.toUri().toURL()), () -> sound);
        return new Reports(new Engine(new Catalog(List.of(entry))))
                .print(request().using("own"));
    }

    private SoilRecord example(String type) throws Failure {
        Plugin plugin = Checkout.engine().module(type).plugin();
        return bench.add(
                type + ".csv", plugin.read(plugin.file("cases/example.csv").orElseThrow()));
    }

    private Request request() throws Failure {
        return Request.of(bench.project, bench.project.all(SoilRecord.class), profile);
    }

    private Pdf print() throws Exception {
        return new Pdf(reports.print(request()));
    }

    private record OneFile(URL file) implements BundleFiles {
        @Override
        public String id() {
            return "com.example.own";
        }

        @Override
        public String version() {
            return "1.0.0";
        }

        @Override
        public List<URL> files(String in) {
            return in.isEmpty() ? List.of(file) : List.of();
        }

        @Override
        public List<BundleFiles> required() {
            return List.of();
        }
    }
}
