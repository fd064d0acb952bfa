package org.soilbench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.ExampleProject;
import org.soilbench.project.Project;
import org.soilbench.report.Printed;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Request;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Pdf;
import org.soilbench.tests.Unbundled;

/** Every module's example, through every template, in both languages. */
class ReportEveryModuleTest {
    private static final Reports REPORTS = Unbundled.reports();
    private static Request everything;

    @BeforeAll
    static void readTheExampleProject(@TempDir Path folder) throws Failure {
        try (Project project = ExampleProject.create(folder.resolve("example.soilbench"), Checkout.engine())) {
            everything =
                    Request.of(project, project.all(SoilRecord.class), LabProfile.empty(folder.resolve("lab.ini")));
        }
        assertThat(everything.entries())
                .extracting(Entry::type)
                .containsAll(Checkout.moduleTypes().toList());
    }

    @ParameterizedTest
    @CsvSource({"certificate,en", "certificate,zh-TW", "project,en", "project,zh-TW", "full,en", "full,zh-TW"})
    void eachReportedValueIsOnItsOwnRecordsPages(String template, String language) throws Exception {
        Pdf pdf = print(template, language);
        for (Entry entry : everything.entries()) {
            Outcome outcome = entry.outcome().orElseThrow();
            String text = pagesOf(pdf, entry, language);
            Set<String> words = new HashSet<>(List.of(text.split(" ")));
            String unspaced = Pdf.unspaced(text);
            List<String> missing = reportedValues(outcome, language).stream()
                    .filter(value -> value.matches("[-\\d.e]+")
                            ? !words.contains(value)
                            : !unspaced.contains(Pdf.unspaced(value)))
                    .toList();
            assertThat(missing).as("values of %s", entry.type()).isEmpty();
            outcome.findings()
                    .forEach(finding -> assertThat(unspaced)
                            .contains(Pdf.unspaced(finding.message().in(language))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "zh-TW"})
    void aWorksheetAsksForEachRequiredInput(String language) throws Exception {
        Pdf pdf = print(Reports.WORKSHEET, language);
        for (Entry entry : everything.entries()) {
            String text = Pdf.unspaced(pagesOf(pdf, entry, language));
            Stream.<Declared>concat(entry.form().fields().stream(), entry.form().tables().stream())
                    .filter(input -> input.is("required"))
                    .forEach(input -> assertThat(text)
                            .as(entry.type())
                            .contains(Pdf.unspaced(input.label().in(language))));
        }
    }

    private static Pdf print(String template, String language) throws Exception {
        Printed printed = REPORTS.print(everything.using(template).in(language));
        Pdf pdf = new Pdf(printed).keptAs(template + "-" + language);
        assertThat(printed.remarks()).isEmpty();
        assertThat(pdf.astray).isEmpty();
        return pdf;
    }

    /** From a record's bookmark to the next one's. */
    private static String pagesOf(Pdf pdf, Entry entry, String language) {
        int own = IntStream.range(0, pdf.bookmarks.size())
                .filter(i -> (pdf.bookmarks.get(i).title() + " · ")
                        .startsWith(entry.name().in(language) + " · "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no bookmark for " + entry.type()));
        int last = own + 1 < pdf.bookmarks.size() ? pdf.bookmarks.get(own + 1).page() : pdf.pages.size();
        return pdf.text(pdf.bookmarks.get(own).page(), last);
    }

    /** Every result but those of a long series, which is charted. */
    private static List<String> reportedValues(Outcome outcome, String language) {
        List<Place> places = new ArrayList<>();
        outcome.shownResults().forEach(field -> places.add(Place.field(field.name())));
        for (TableForm table : outcome.shownTables()) {
            int rows = outcome.results().table(table.name()).size();
            boolean series = table.series()
                    || outcome.inputForm()
                            .table(table.name())
                            .filter(TableForm::series)
                            .isPresent();
            for (Field column : outcome.shownColumns(table)) {
                IntStream.range(0, series && rows > 40 ? 0 : rows)
                        .forEach(row -> places.add(Place.cell(table.name(), row, column.name())));
            }
        }
        return places.stream()
                .flatMap(place -> outcome.reported(place).stream())
                .map(text -> text.in(language))
                .toList();
    }
}
