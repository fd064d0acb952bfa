package org.soilbench.verification;

import static org.soilbench.verification.Verification.MESSAGES;

import java.net.URL;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.LabProfile;
import org.soilbench.report.Printed;
import org.soilbench.report.Reports;
import org.soilbench.report.feed.Template;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** A verification as a PDF on the lab's letterhead. It needs no installed template, as it is its own. */
public final class Evidence implements Template {
    private static final String TYPE = "verification";
    private static final double SIGNATURE_HEIGHT = 26;

    private final Verification done;
    private final String language;
    private final boolean detailed;

    private Evidence(Verification done, String language, boolean detailed) {
        this.detailed = detailed;
        this.done = done;
        this.language = language;
    }

    /** @param detailed whether to list every known answer beside the one that was obtained */
    public static Printed print(Verification done, LabProfile lab, String language, boolean detailed) throws Failure {
        var own = new Catalog.Entry(TYPE, "template", new Design(), () -> new Evidence(done, language, detailed));
        return new Reports(new Engine(new Catalog(List.of(own))))
                .print(Request.of(Job.NONE, List.of(), lab).using(TYPE).in(language));
    }

    @Override
    public boolean needsRecords() {
        return false;
    }

    /** Everything below the letterhead. The design calls it. */
    public Part body() {
        List<Part> parts = new ArrayList<>();
        parts.add(Part.words("chapter", done.verdict().in(language)));
        parts.add(particulars());
        parts.add(section(
                "evidence.faults",
                Part.stack(
                        "",
                        done.faults().stream()
                                .map(fault -> Part.words("warning", fault.in(language)))
                                .toList())));
        parts.add(section("evidence.method", Part.words("paragraph", word("evidence.method-text"))));
        parts.add(signatures());
        parts.add(section(
                "evidence.plugins",
                table(
                        "plugins",
                        List.of(4.4, 3.0, 1.5, 4.3, 5.2, 1.3),
                        done.plugins().stream().map(this::row))));
        done.projects().forEach(project -> parts.add(project(project)));
        if (detailed) {
            done.plugins().forEach(check -> parts.add(answers(check)));
        }
        parts.add(Part.words("end", word("evidence.end")));
        return Part.stack("", parts);
    }

    private Part particulars() {
        List<List<Cell>> rows = List.of(
                pair("evidence.product", "Soilbench " + Engine.VERSION),
                pair("evidence.at", done.at().format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx"))),
                pair("evidence.user", System.getProperty("user.name")),
                pair("evidence.system", properties("os.name", "os.version", "os.arch")),
                pair("evidence.java", properties("java.vendor", "java.version")));
        return Part.grid("pairs", List.of(1.0, 4.0), List.of(), rows);
    }

    private List<String> row(PluginCheck check) {
        Map<String, Long> bases = check.checks().stream()
                .collect(Collectors.groupingBy(one -> one.expected().basis(), TreeMap::new, Collectors.counting()));
        return List.of(
                check.plugin().name().in(language),
                check.plugin().type(),
                check.plugin().bundle().version(),
                check.done().in(language),
                bases.entrySet().stream()
                        .map(basis -> basis(basis.getKey()) + " " + basis.getValue())
                        .collect(Collectors.joining(", ")),
                word(check.passed() ? "evidence.passed" : "evidence.failed"));
    }

    private Part project(ProjectCheck project) {
        Stream<List<String>> rows = project.records().stream()
                .map(record -> List.of(
                        "" + record.number(),
                        record.title().in(language),
                        record.approvedWith(),
                        record.faults().isEmpty()
                                ? word("evidence.same")
                                : Text.join("\n", record.faults()).in(language)));
        return Part.stack(
                "",
                Part.words(
                        "section",
                        MESSAGES.text("evidence.project", project.file()).in(language)),
                Part.words("paragraph", project.summary().in(language)),
                table("records", List.of(1.0, 8.0, 2.0, 6.0), rows));
    }

    private Part answers(PluginCheck plugin) {
        Stream<List<String>> rows = plugin.checks().stream()
                .map(check -> List.of(
                        check.sheet(),
                        check.expected().result(),
                        check.expected().value(),
                        check.expected().tolerance(),
                        basis(check.expected().basis()),
                        check.got(),
                        word(check.passed() ? "evidence.passed" : "evidence.failed")));
        return Part.headed(
                "section",
                plugin.plugin().name().in(language),
                table("answers", List.of(3.0, 4.0, 3.0, 1.5, 1.6, 5.0, 1.3), rows));
    }

    private String basis(String name) {
        return MESSAGES.first(name, "basis." + name).in(language);
    }

    private Part signatures() {
        Cell[] cells = Stream.of("evidence.reviewed", "evidence.signature", "evidence.date")
                .map(key -> Cell.of("signature", Part.stack("", Part.words("", word(key)), Part.gap(SIGNATURE_HEIGHT))))
                .toArray(Cell[]::new);
        return Part.row("sign-off", List.of(2.0, 2.0, 1.0), cells);
    }

    private Part table(String name, List<Double> widths, Stream<List<String>> rows) {
        List<Cell> head = Stream.of(word("columns." + name).split("\\|"))
                .map(label -> Cell.of("head", label))
                .toList();
        List<List<Cell>> cells = rows.map(
                        row -> row.stream().map(text -> Cell.of("words", text)).toList())
                .toList();
        return cells.isEmpty() ? Part.NOTHING : Part.grid("listing", widths, List.of(head), cells);
    }

    private Part section(String key, Part content) {
        return Part.headed("section", word(key), content);
    }

    private List<Cell> pair(String key, String value) {
        return List.of(Cell.of("label", word(key)), Cell.of("text", value));
    }

    private String word(String key) {
        return MESSAGES.text(key).in(language);
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
    }

    /** The design and the words that lie beside this class. */
    private record Design() implements BundleFiles {
        @Override
        public String id() {
            return Evidence.class.getPackageName();
        }

        @Override
        public String version() {
            return Engine.VERSION;
        }

        @Override
        public List<URL> files(String folder) {
            Stream<String> names = folder.isEmpty()
                    ? Stream.of("template.rptdesign")
                    : Stream.of("messages.properties", "messages_zh_TW.properties");
            return names.map(Evidence.class::getResource)
                    .filter(Objects::nonNull)
                    .toList();
        }

        @Override
        public List<BundleFiles> required() {
            return List.of();
        }
    }
}
