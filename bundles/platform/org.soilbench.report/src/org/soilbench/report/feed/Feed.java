package org.soilbench.report.feed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.Laboratory;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.report.part.Part;

/** A whole report, which a design's scripts see as {@code report}. */
public final class Feed {
    private final Setting setting;
    private final Plugin template;
    private final List<Test> all = new ArrayList<>();
    private final List<Test> tests;
    private final Furniture furniture;
    private final Statements statements;
    private @Nullable List<Certificate> certificates;

    private Feed(Request request, Plugin template, Catalog catalog, boolean ofResults) throws Failure {
        this.template = template;
        setting = new Setting(request, template.messages());
        for (Entry entry : request.entries()) {
            all.add(new Test(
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

    /** The feed of a request. Soilbench makes it; a template is given it. */
    public static Feed of(Request request, Plugin template, Catalog catalog) throws Failure {
        return new Feed(
                request, template, catalog, template.service(Template.class).needsResults());
    }

    /** The language, words and text width that every part shares. */
    public Setting setting() {
        return setting;
    }

    /** {@code en} or {@code zh-TW}. */
    public String language() {
        return setting.language();
    }

    /** The project's particulars. */
    public Job job() {
        return setting.request().job();
    }

    /** The template's name. */
    public String title() {
        return setting.say(template.name());
    }

    /** The title in the PDF's properties. */
    public String documentTitle() {
        return Setting.join(" – ", List.of(title(), furniture.number(), job().name()));
    }

    /** Whether any result is not approved. */
    public boolean isDraft() {
        return tests.stream().anyMatch(Test::isDraft);
    }

    /** Whether the lab prints on US Letter, and not on A4. */
    public boolean isOnLetterPaper() {
        return setting.laboratory().paper() == Laboratory.Paper.LETTER;
    }

    /** The records that have results. */
    public List<Test> tests() {
        return tests;
    }

    /** Every record, with results or not. */
    public List<Test> records() {
        return List.copyOf(all);
    }

    /** The tests as certificates: one each, except that short tests of one kind share one. */
    public List<Certificate> certificates() {
        List<Certificate> made = certificates;
        if (made == null) {
            made = SharedCertificate.gather(setting, tests);
            certificates = made;
        }
        return made;
    }

    /** The words with a key, from the template's labels or else the shared ones. */
    public String word(String key) {
        return setting.word(key);
    }

    /** A paragraph in a style. */
    public Part text(String style, String text) {
        return Part.words(style, text);
    }

    /** A part under the heading with a key; nothing where the part is nothing. */
    public Part headed(String key, Part content) {
        return Part.headed("heading", word(key), content);
    }

    /** Logo, laboratory, title, report number, and DRAFT where that applies. */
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
    private double roomFor(Test test) {
        boolean last = certificates().getLast() == test;
        return pageHeight() - (last ? Heights.of(closing(), setting.width()) : 0);
    }

    /** The project, and "page n of m". */
    public Part footer() {
        return furniture.footer();
    }

    /** The title, the project's particulars and who authorised the report. */
    public Part cover() {
        return statements.cover(title(), furniture.number());
    }

    /** Enters the amendment in the contents, where there is one. */
    public void listAmendment(Chapters chapters) {
        if (amendment() != Part.NOTHING) {
            chapters.list(Statements.AMENDMENT, word("amendment.title"), 1);
        }
    }

    /** Which report this one replaces, why, and each changed value; nothing for a first issue. */
    public Part amendment() {
        return statements.amendment();
    }

    /** The records that have no results, and why. */
    public Part notReported() {
        return statements.notReported();
    }

    /** The standing statements, who authorised the report, and its marked end. */
    public Part closing() {
        return statements.closing();
    }
}
