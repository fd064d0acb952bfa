package org.soilbench.report;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.soilbench.charts.Typeface;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.report.birt.Birt;
import org.soilbench.report.feed.Template;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Request;
import org.soilbench.report.layout.ReportFeed;
import org.soilbench.report.pdf.Printing;

/** Prints reports with the installed templates. It takes seconds, so keep it off the UI thread. */
public final class Reports {
    /** The template that is used unless another is named. */
    public static final String DEFAULT = Request.DEFAULT_TEMPLATE;

    /** The template of the bench worksheet. */
    public static final String WORKSHEET = "worksheet";

    static final Messages MESSAGES = Messages.of(Reports.class);
    private static final int MISSING_NAMED = 10;

    private final Engine engine;

    public Reports(Engine engine) {
        this.engine = engine;
    }

    /** The installed templates, with the default first. */
    public List<Plugin> templates() {
        return engine.catalog().ofKind("template").stream()
                .sorted(Comparator.comparing(plugin -> !plugin.type().equals(DEFAULT)))
                .toList();
    }

    /** The template with an id; a failure, naming the others, where it is not installed. */
    public Plugin template(String id) throws Failure {
        List<Plugin> installed = templates();
        return installed.stream()
                .filter(plugin -> plugin.type().equals(id))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        installed.isEmpty()
                                ? MESSAGES.text("template.none", id)
                                : MESSAGES.text(
                                        "template.unknown",
                                        id,
                                        installed.stream().map(Plugin::type).collect(Collectors.joining(", ")))));
    }

    /** False for a template, such as the worksheet, that can print records that have no results yet. */
    public boolean needsResults(String id) throws Failure {
        return template(id).service(Template.class).needsResults();
    }

    /** Starts the report engine in the background, so that the first report comes sooner. */
    public void prepare() {
        Thread.ofPlatform().daemon().name("Report engine").start(Birt::warmUp);
    }

    public Printed print(Request request) throws Failure {
        return print(request, page -> {});
    }

    /**
     * Makes a PDF.
     *
     * @param pageDone hears the number of each finished page, and cancels by throwing {@code CancellationException}
     */
    public Printed print(Request request, IntConsumer pageDone) throws Failure {
        Plugin plugin = template(request.template());
        Template template = plugin.service(Template.class);
        List<Text> remarks = new ArrayList<>();
        checkPrintable(request, template, remarks);
        ReportFeed feed = ReportFeed.of(request, plugin, engine.catalog());
        var pdf = new ByteArrayOutputStream();
        var printing = new Printing(
                pdf,
                new Printing.Properties(
                        feed.documentTitle(), request.profile().laboratory().name(), request.language()),
                pageDone);
        try {
            Birt.run(plugin, feed, ownData(plugin, template, feed), printing);
        } catch (Birt.DesignFault e) {
            throw new Failure(MESSAGES.text("template.failed", plugin.type(), e.getMessage()), e);
        }
        if (!printing.missing().isEmpty()) {
            String characters = printing.missing().stream()
                    .limit(MISSING_NAMED)
                    .map(character -> "U+%04X".formatted(character))
                    .collect(Collectors.joining(" "));
            remarks.add(MESSAGES.text("font.lacks", characters));
            if (Typeface.CHINESE.file().isEmpty()) {
                remarks.add(noChineseFont());
            }
        }
        return new Printed(pdf.toByteArray(), printing.pages(), List.copyOf(remarks));
    }

    private static void checkPrintable(Request request, Template template, List<Text> remarks) throws Failure {
        if (Typeface.LATIN.file().isEmpty()) {
            throw new Failure(MESSAGES.text("font.none"));
        }
        if (request.language().equals(Text.CHINESE) && Typeface.CHINESE.file().isEmpty()) {
            throw new Failure(noChineseFont());
        }
        if (!template.needsRecords()) {
            return;
        }
        if (!template.needsResults()) {
            if (request.entries().isEmpty()) {
                throw new Failure(MESSAGES.text("report.empty"));
            }
            return;
        }
        if (request.entries().stream().noneMatch(Entry::isReportable)) {
            throw new Failure(MESSAGES.text("report.no-results"));
        }
        long without = request.entries().stream()
                .filter(entry -> !entry.isReportable())
                .count();
        if (without > 0) {
            remarks.add(MESSAGES.text("report.left-out", without));
        }
    }

    private static Object ownData(Plugin plugin, Template template, ReportFeed feed) throws Failure {
        try {
            return template.data(feed);
        } catch (RuntimeException | LinkageError e) {
            throw new Failure(MESSAGES.text("template.failed", plugin.type(), e), e);
        }
    }

    private static Text noChineseFont() {
        return MESSAGES.text("font.no-chinese", Typeface.CHINESE_FONT_VARIABLE);
    }
}
