package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.Laboratory;
import org.soilbench.report.feed.Certificate;
import org.soilbench.report.feed.Feed;
import org.soilbench.report.feed.Template;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.report.part.Part;

/** The feed of one request, with what Soilbench's own templates need beyond the plugin API. */
public final class ReportFeed implements Feed {
    private final Setting setting;
    private final Plugin template;
    private final List<TestParts> all = new ArrayList<>();
    private final List<TestParts> tests;
    private final Furniture furniture;
    private final Statements statements;
    private @Nullable List<Certificate> certificates;

    private ReportFeed(Request request, Plugin template, Catalog catalog, boolean ofResults) throws Failure {
        this.template = template;
        setting = new Setting(request, template.messages());
        for (Entry entry : request.entries()) {
            all.add(new TestParts(
                    setting,
                    entry,
                    "test" + (all.size() + 1),
                    Help.of(catalog, entry.type(), language()),
                    this::roomFor));
        }
        tests = all.stream()
                .filter(test -> ofResults && test.entry().outcome().isPresent())
                .toList();
        furniture = new Furniture(setting, title(), isDraft(), ofResults, Logo.of(request.profile()));
        statements = new Statements(setting, all, isDraft());
    }

    /** The whole of the feed that a template was given. */
    public static ReportFeed of(Feed given) {
        return (ReportFeed) given;
    }

    /** The feed of a request. */
    public static ReportFeed of(Request request, Plugin template, Catalog catalog) throws Failure {
        return new ReportFeed(
                request, template, catalog, template.service(Template.class).needsResults());
    }

    /** The language, words and text width that every part shares. */
    public Setting setting() {
        return setting;
    }

    @Override
    public String language() {
        return setting.language();
    }

    @Override
    public Job job() {
        return setting.request().job();
    }

    @Override
    public String title() {
        return setting.say(template.name());
    }

    /** The title in the PDF's properties. */
    public String documentTitle() {
        return Setting.join(" – ", List.of(title(), furniture.number(), job().name()));
    }

    @Override
    public boolean isDraft() {
        return tests.stream().anyMatch(TestParts::isDraft);
    }

    /** Whether the lab prints on US Letter, and not on A4. */
    public boolean isOnLetterPaper() {
        return setting.laboratory().paper() == Laboratory.Paper.LETTER;
    }

    @Override
    public List<TestParts> tests() {
        return tests;
    }

    @Override
    public List<TestParts> records() {
        return List.copyOf(all);
    }

    @Override
    public List<Certificate> certificates() {
        List<Certificate> made = certificates;
        if (made == null) {
            made = SharedCertificate.gather(setting, tests);
            certificates = made;
        }
        return made;
    }

    @Override
    public String word(String key) {
        return setting.word(key);
    }

    @Override
    public Part text(String style, String text) {
        return Part.words(style, text);
    }

    @Override
    public Part headed(String key, Part content) {
        return Part.headed("heading", word(key), content);
    }

    @Override
    public Part letterhead() {
        return furniture.letterhead();
    }

    /** The room that the letterhead needs, in points. */
    public int letterheadHeight() {
        return furniture.letterheadHeight();
    }

    /** The height between the letterhead and the footer, in points. */
    public double pageHeight() {
        return setting.height() - letterheadHeight();
    }

    /** The height that a certificate may fill. The last one shares its page with the report's end. */
    private double roomFor(TestParts test) {
        boolean last = certificates().getLast() == test;
        return pageHeight() - (last ? Heights.of(Part.stack("", notReported(), closing()), setting.width()) : 0);
    }

    @Override
    public Part footer() {
        return furniture.footer();
    }

    @Override
    public Part cover() {
        return statements.cover(title(), furniture.number());
    }

    /** Enters the amendment in the contents, where there is one. */
    public void listAmendment(Chapters chapters) {
        if (amendment() != Part.NOTHING) {
            chapters.list(Statements.AMENDMENT, word("amendment.title"), 1);
        }
    }

    @Override
    public Part amendment() {
        return statements.amendment();
    }

    @Override
    public Part notReported() {
        return statements.notReported();
    }

    @Override
    public Part closing() {
        return statements.closing();
    }
}
