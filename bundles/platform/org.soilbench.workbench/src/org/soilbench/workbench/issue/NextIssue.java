package org.soilbench.workbench.issue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.job.Issuer;
import org.soilbench.project.job.Release;
import org.soilbench.report.IssuePrinter;
import org.soilbench.report.Preview;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Refresher;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.report.PagesDialog;

/** What the next issue would hold, and the way to issue it. What goes out is what was shown, or else nothing does. */
final class NextIssue {
    private static final Words WORDS = Words.of(NextIssue.class);

    private final Session session;
    private final Project project;
    private final FileChooser files;
    private final Label title;
    private final Label about;
    private final Label warnings;
    private final IssueForm form;
    private final Button preview;
    private final Button issue;
    private final IssueLists lists;
    private final Refresher refresher;
    private Optional<Release> release = Optional.empty();
    private boolean busy;
    private int edition;

    NextIssue(Composite panel, Session session, Settings settings, FileChooser files) {
        this.session = session;
        this.files = files;
        project = session.project().orElseThrow();
        Composite top = Widgets.widen(Widgets.panel(panel, 1, 10));
        title = Widgets.widen(Widgets.label(top, WORDS.get("issue.part"), Palette.figure()));
        about = Widgets.paragraph(top, "");
        warnings = Widgets.paragraph(top, "");
        warnings.setForeground(Palette.WARNING);
        form = new IssueForm(top, session, settings, this::changed, this::enable);
        Composite buttons = Widgets.row(top);
        preview = Widgets.button(buttons, WORDS.get("next.preview"), this::preview);
        issue = Widgets.button(buttons, WORDS.get("next.issue"), this::issue);
        lists = new IssueLists(panel, session);
        refresher = new Refresher(top, this::prepare);
        session.changes().add(panel, touched -> changed());
        session.labs().add(panel, lab -> changed());
        session.reloadLab();
        changed();
    }

    void focus() {
        lists.focus();
    }

    private void changed() {
        edition++;
        release = Optional.empty();
        enable();
        refresher.request();
    }

    private void prepare() {
        int asked = edition;
        String signatory = form.signatory();
        session.tasks()
                .<Runnable>queue(
                        WORDS.get("next.task"),
                        progress -> {
                            try {
                                Release prepared =
                                        new Issuer(project, note -> {}).prepare("", signatory, LocalDate.now());
                                return () -> show(prepared);
                            } catch (Failure refusal) {
                                return () -> refuse(refusal);
                            }
                        },
                        showing -> {
                            if (asked == edition && !title.isDisposed()) {
                                showing.run();
                                enable();
                            }
                        });
    }

    private void show(Release prepared) {
        release = Optional.of(prepared);
        title.setText(Words.literal(WORDS.get("next.title", prepared.number(), prepared.reportNumber())));
        String key = prepared.amendments().isEmpty() ? "next.unchanged" : "next.replaces";
        Widgets.say(
                about,
                prepared.replaces()
                        .map(last -> WORDS.get(key, last.getIssueNumber(), last.getReportNumber()))
                        .orElse(WORDS.get("next.first")));
        Stream<String> unnamed =
                project.lab().laboratory().name().isEmpty() ? Stream.of(WORDS.get("next.unnamed")) : Stream.empty();
        Widgets.say(
                warnings,
                Stream.concat(unnamed, prepared.warnings().stream().map(Words::sentence))
                        .limit(5)
                        .collect(Collectors.joining("\n")));
        form.askReason(prepared.replaces().isPresent());
        lists.show(prepared.records(), prepared.amendments());
    }

    private void refuse(Failure refusal) {
        title.setText(WORDS.get("issue.part"));
        boolean nothing = project.all(SoilRecord.class).stream().noneMatch(Issuer::isIssuable);
        Widgets.say(about, nothing ? WORDS.get("next.nothing") : Words.sentence(refusal.text()));
        Widgets.say(warnings, "");
        form.askReason(false);
        lists.show(List.of(), List.of());
    }

    /** The release that is shown, with the reason as it is now typed. */
    private Optional<Release> current() {
        return release.map(shown -> shown.because(shown.replaces().isPresent() ? form.reason() : ""));
    }

    private void enable() {
        if (!title.isDisposed()) {
            preview.setEnabled(!busy && release.isPresent());
            issue.setEnabled(!busy
                    && session.isWritable()
                    && current()
                            .filter(next ->
                                    next.replaces().isEmpty() || !next.reason().isEmpty() && !next.repeatsLast())
                            .isPresent());
        }
    }

    private void preview() {
        Release next = current().orElseThrow();
        var printer = new IssuePrinter(project, form.template(), form.language(), note -> {});
        work(
                WORDS.get("next.printing"),
                progress -> Preview.of(printer.print(next, page -> progress.accept(Double.NaN))),
                pages -> new PagesDialog(WORDS.get("next.previewTitle", next.number()), pages).open());
    }

    private void issue() {
        Release next = current().orElseThrow();
        String question = WORDS.get(
                "next.question",
                next.reportNumber(),
                next.records().size(),
                project.lab().laboratory().person(next.signatory()).name());
        List<String> notes = new ArrayList<>();
        Consumer<Text> noting = note -> notes.add(Words.sentence(note));
        var printer = new IssuePrinter(project, form.template(), form.language(), noting);
        boolean withExchange = form.withExchange();
        if (Notices.confirm(question, WORDS.get("next.confirm"))) {
            files.folder(WORDS.get("past.folder"))
                    .ifPresent(folder -> work(
                            WORDS.get("next.issuing"),
                            progress -> new Issuer(project, noting)
                                    .issue(
                                            next,
                                            same -> printer.print(same, page -> progress.accept(Double.NaN)),
                                            withExchange,
                                            folder),
                            made -> issued(made, folder, notes)));
        }
    }

    private void issued(Issue made, Path folder, List<String> notes) {
        if (!title.isDisposed()) {
            form.forgetReason();
        }
        Stream<String> written = made.getAttachments().stream()
                .map(file -> folder.resolve(Issuer.fileName(file)).toString());
        Notices.list(
                WORDS.get("issue.part"),
                WORDS.get("next.done", made.getIssueNumber()),
                Stream.concat(written, notes.stream()).toList());
    }

    private <T> void work(String name, Tasks.Work<T> work, Consumer<T> then) {
        // A disabled button that had the focus would leave the window deaf to keys.
        focus();
        busy = true;
        enable();
        session.tasks().queue(name, work, then).afterwards(() -> {
            busy = false;
            enable();
        });
    }
}
