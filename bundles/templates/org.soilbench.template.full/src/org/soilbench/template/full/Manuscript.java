package org.soilbench.template.full;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Failure;
import org.soilbench.report.job.Job;
import org.soilbench.report.layout.Chapters;
import org.soilbench.report.layout.Help;
import org.soilbench.report.layout.Listing;
import org.soilbench.report.layout.Listings;
import org.soilbench.report.layout.Plots;
import org.soilbench.report.layout.ReportFeed;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;
import org.soilbench.report.part.Part;

/** The chapters of a full report. The modules' help pages give the apparatus, procedure, method and references. */
public final class Manuscript {
    /** Eight supporting charts fill a page. */
    private static final double DETAIL_HEIGHT = 168;

    private final ReportFeed report;
    private final Setting setting;
    private final Chapters chapters;
    private final List<List<TestParts>> byModule;
    private final Map<String, Part> written = new HashMap<>();

    Manuscript(ReportFeed report) throws Failure {
        this.report = report;
        setting = report.setting();
        chapters = new Chapters(setting);
        byModule = List.copyOf(report.tests().stream()
                .collect(Collectors.groupingBy(TestParts::type, LinkedHashMap::new, Collectors.toList()))
                .values());
        report.listAmendment(chapters);
        written.put("abstract", Part.stack("", chapters.unnumbered(title("abstract"), ""), summary()));
        written.put("introduction", chapters.chapter(title("introduction"), introduction()));
        written.put("apparatus", described("apparatus", Help.Section.APPARATUS));
        written.put("procedure", described("procedure", Help.Section.PROCEDURE));
        written.put("results", results());
        written.put("conclusion", chapters.chapter(title("conclusion"), conclusion()));
        written.put("references", chapters.chapter(title("references"), references()));
        written.put("appendix", appendix());
    }

    public Part contents() {
        return chapters.contents();
    }

    public Part chapter(String key) {
        return written.get(key);
    }

    private String title(String key) {
        return report.word("chapter." + key);
    }

    /** The author's abstract, or else what the report covers. */
    private Part summary() {
        String covered = setting.list(byModule.stream().map(this::moduleName).toList());
        String own = report.job().summary();
        return paragraphs(own.isBlank() ? setting.word("abstract.scope", covered) : own);
    }

    private Part introduction() {
        Job job = report.job();
        String project = Setting.join(" ", List.of(job.identifier(), job.name()));
        List<String> sentences = List.of(
                project.isEmpty() ? "" : setting.word("introduction.project", project),
                job.client().isEmpty() ? "" : setting.word("introduction.client", job.client()),
                report.word("introduction.records"));
        List<List<String>> rows = report.tests().stream()
                .map(test -> List.of(
                        test.name(), test.place(), test.field("description"), test.field("standard"), test.status()))
                .toList();
        var records = Listing.of(setting, List.of("record", "sample", "description", "standard", "status"), rows);
        return Part.stack(
                "",
                Part.words("paragraph", Setting.join(setting.word("text.space", "", ""), sentences)),
                Listings.whole(records, setting.width()),
                report.notReported());
    }

    private Part described(String key, Help.Section section) throws Failure {
        List<Part> parts = new ArrayList<>();
        for (List<TestParts> tests : byModule) {
            Part text = tests.getFirst().help().part(section);
            if (text != Part.NOTHING) {
                parts.add(parts.isEmpty() ? chapters.chapter(title(key)) : Part.NOTHING);
                parts.add(chapters.section(moduleName(tests)));
                parts.add(text);
            }
        }
        return Part.stack("", parts);
    }

    private Part results() throws Failure {
        List<Part> parts = new ArrayList<>(List.of(
                chapters.chapter(title("results")), Part.words("paragraph", report.word("results.uncertainty"))));
        for (List<TestParts> tests : byModule) {
            Part method = tests.getFirst().help().part(Help.Section.METHOD);
            parts.add(chapters.section(moduleName(tests)));
            parts.add(method == Part.NOTHING ? Part.words("paragraph", report.word("results.no-method")) : method);
            tests.forEach(test -> parts.add(results(test)));
        }
        return Part.stack("", parts);
    }

    private Part results(TestParts test) {
        return Part.stack(
                "",
                Part.stack("together", test.banner(3), test.sample(), report.headed("heading.results", test.results())),
                Plots.lay(setting, test.figures(false)),
                report.headed("heading.calculated", test.resultTables()),
                report.headed("heading.details", details(test.figures(true))),
                report.headed("heading.sources", test.sources()),
                report.headed("heading.findings", test.findings()),
                test.signOff());
    }

    /** In pairs. Charts of which there is only one go last, so that those of each increment stand side by side. */
    private Part details(List<Figure> figures) {
        Map<String, Long> counts = figures.stream().collect(Collectors.groupingBy(Figure::key, Collectors.counting()));
        List<Figure> ordered = figures.stream()
                .sorted(Comparator.comparing(figure -> counts.getOrDefault(figure.key(), 0L) == 1))
                .toList();
        return Plots.across(setting, ordered, 2, DETAIL_HEIGHT);
    }

    private Part conclusion() {
        List<List<String>> rows = report.tests().stream()
                .map(test -> List.of(test.name(), test.place(), test.headlines()))
                .toList();
        return Part.stack(
                "",
                paragraphs(report.job().conclusion()),
                Part.words("lead-in", report.word("conclusion.headlines")),
                Listings.whole(Listing.of(setting, List.of("record", "sample", "results"), rows), setting.width()));
    }

    private Part references() throws Failure {
        List<Part> parts = new ArrayList<>();
        int number = 0;
        // Under their modules' names, since many speak of "the test".
        for (List<TestParts> tests : byModule) {
            List<Part> items = new ArrayList<>();
            for (String reference : tests.getFirst().help().items(Help.Section.REFERENCES)) {
                number++;
                items.add(Help.item(number + ".", reference));
            }
            parts.add(Part.headed("heading", byModule.size() > 1 ? moduleName(tests) : "", Part.stack("", items)));
        }
        return Part.stack("", parts);
    }

    private Part appendix() {
        List<Part> parts = new ArrayList<>();
        for (TestParts test : report.tests()) {
            Part readings = test.rawReadings();
            if (readings != Part.NOTHING) {
                parts.add(parts.isEmpty() ? chapters.unnumbered(title("appendix"), "A") : Part.NOTHING);
                parts.add(chapters.section(test.title()));
                parts.add(readings);
            }
        }
        return Part.stack("", parts);
    }

    private String moduleName(List<TestParts> tests) {
        return setting.say(tests.getFirst().outcome().name());
    }

    private static Part paragraphs(String text) {
        return Part.stack(
                "",
                Arrays.stream(text.split("\\R\\s*\\R"))
                        .map(paragraph -> Part.words("paragraph", paragraph.strip()))
                        .toList());
    }
}
