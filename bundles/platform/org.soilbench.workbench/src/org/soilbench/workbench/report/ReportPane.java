package org.soilbench.workbench.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.report.Preview;
import org.soilbench.report.Printed;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Request;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Refresher;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The choices of a report above its pages. The pages follow the project, and what is saved is what is shown. */
final class ReportPane {
    private static final Words WORDS = Words.of(ReportPane.class);

    private final Session session;
    private final FileChooser files;
    private final Reports reports;
    private final Choice<Plugin> template;
    private final Choice<String> language;
    private final Button approvedOnly;
    private final Button save;
    private final Button saveSheets;
    private final Label about;
    private final Label position;
    private final Composite links;
    private final Label remarks;
    private final PageView pages;
    private final Refresher refresher;
    private Optional<Subject> subject = Optional.empty();
    private Optional<Printed> printed = Optional.empty();
    private Optional<Tasks.Task> printing = Optional.empty();
    private String forResults = Reports.DEFAULT;
    private int edition;

    ReportPane(Composite panel, Session session, FileChooser files, Reports reports) {
        this.session = session;
        this.files = files;
        this.reports = reports;
        Composite top = Widgets.widen(Widgets.panel(panel, 1, 10));
        Composite choices = Widgets.row(top);
        template = new Choice<>(
                        choices, WORDS.get("report.template"), reports.templates(), one -> Words.show(one.name()))
                .onChange(this::changed);
        language = Choice.ofLanguages(choices, WORDS.get("report.language"), session.reportLanguage())
                .onChange(this::changed);
        approvedOnly = Widgets.tick(choices, WORDS.get("report.approvedOnly"), false, this::changed);
        save = Widgets.button(choices, WORDS.get("report.save"), this::save);
        saveSheets = Widgets.button(choices, WORDS.get("report.saveSheets"), this::saveSheets);
        Composite second = Widgets.widen(Widgets.panel(top, 4, 0));
        links = Widgets.row(second);
        about = Widgets.label(links, "", Palette.bold());
        position = Widgets.label(second, "", Palette.plain());
        remarks = Widgets.paragraph(top, "");
        remarks.setForeground(Palette.WARNING);
        pages = new PageView(panel);
        Widgets.stretch(pages.control());
        Widgets.button(second, "−", () -> pages.zoom(-1)).setToolTipText(WORDS.get("report.smaller"));
        Widgets.button(second, "+", () -> pages.zoom(1)).setToolTipText(WORDS.get("report.larger"));
        pages.onScroll(this::showPosition);
        refresher = new Refresher(pages.control(), this::print);
        session.changes().add(panel, touched -> changed());
        session.labs().add(panel, lab -> changed());
        panel.addDisposeListener(event -> printing.ifPresent(Tasks.Task::cancel));
    }

    void show(Subject shown, String templateId) {
        subject = Optional.of(shown);
        template.choose(one -> one.type().equals(templateId.isEmpty() ? forResults : templateId));
        changed();
    }

    void focus() {
        pages.control().forceFocus();
    }

    private void changed() {
        edition++;
        printing.ifPresent(Tasks.Task::cancel);
        printed = Optional.empty();
        if (save.isFocusControl()) {
            focus();
        }
        save.setEnabled(false);
        pages.say(WORDS.get("report.task"));
        Widgets.say(remarks, "");
        refresher.request();
    }

    private boolean isWorksheet() {
        return template.chosen().type().equals(Reports.WORKSHEET);
    }

    private void print() {
        subject.ifPresent(this::print);
    }

    private void print(Subject shown) {
        String id = template.chosen().type();
        forResults = isWorksheet() ? forResults : id;
        describe(shown);
        String tag = language.chosen();
        boolean approved = approvedOnly.getSelection() && !isWorksheet();
        int asked = edition;
        Display display = save.getDisplay();
        printing = Optional.of(session.tasks()
                .run(
                        WORDS.get("report.task"),
                        progress -> {
                            try {
                                // The file, and not the session's copy: a colleague may have changed the letterhead.
                                Request request = shown.request(LabProfile.find(null), approved)
                                        .using(id)
                                        .in(tag);
                                Printed made = reports.print(request, page -> {
                                    progress.accept(Double.NaN);
                                    display.asyncExec(() -> say(asked, WORDS.get("report.progress", page)));
                                });
                                Preview preview = Preview.of(made.pdf());
                                return () -> showPages(asked, made, preview);
                            } catch (Failure failure) {
                                return (Runnable) () -> say(asked, Words.sentence(failure.text()));
                            }
                        },
                        Runnable::run));
        printing.orElseThrow().afterwards(() -> say(asked, WORDS.get("report.stopped")));
    }

    private void say(int asked, String words) {
        if (asked == edition && !save.isDisposed()) {
            pages.say(words);
        }
    }

    private void showPages(int asked, Printed made, Preview preview) {
        if (asked != edition || save.isDisposed()) {
            preview.close();
            return;
        }
        printed = Optional.of(made);
        save.setEnabled(true);
        pages.show(preview);
        Widgets.say(remarks, made.remarks().stream().map(Words::sentence).collect(Collectors.joining("\n")));
    }

    private void showPosition() {
        int current = pages.current();
        position.setText(printed.filter(any -> current > 0)
                .map(made -> WORDS.get("report.page", current, made.pages()))
                .orElse(""));
        position.requestLayout();
    }

    private void describe(Subject shown) {
        if (Stream.of(links.getChildren()).anyMatch(Control::isFocusControl)) {
            focus();
        }
        Stream.of(links.getChildren()).filter(child -> child != about).forEach(Control::dispose);
        template.control().setEnabled(shown instanceof Subject.Within);
        approvedOnly.setEnabled(!isWorksheet());
        saveSheets.setVisible(isWorksheet());
        about.setText(Words.literal(shown.name()));
        if (shown instanceof Subject.Within within) {
            Project project = within.project();
            about.setText(Words.literal(
                    WORDS.get("report.of", shown.name(), within.records().size())));
            if (!within.isWhole()) {
                Widgets.link(links, WORDS.get("report.whole"), () -> take(project, List.of(project.site())));
            }
            Widgets.link(links, WORDS.get("report.choose"), () -> choose(project));
            if (session.isWritable() && !isWorksheet()) {
                Widgets.link(links, WORDS.get("texts.link"), () -> TextsDialog.edit(session));
            }
        }
        links.getParent().getParent().getParent().layout(true, true);
    }

    private void take(Project project, List<? extends Node> nodes) {
        if (!nodes.isEmpty()) {
            show(new Subject.Within(project, nodes), template.chosen().type());
        }
    }

    private void choose(Project project) {
        var picker = new Picker<>(
                WORDS.get("choose.title"),
                WORDS.get("choose.action"),
                project.all(SoilRecord.class),
                record -> Words.show(Titles.full(project, record)));
        take(
                project,
                picker.withIcons(Badges::icon)
                        .foundBy(Badges::describe)
                        .withNote(WORDS.get("choose.note"))
                        .several());
    }

    private void save() {
        Printed made = printed.orElseThrow();
        String name =
                subject.orElseThrow().name() + " - " + template.chosen().name().in(language.chosen());
        files.save(WORDS.get("report.saveTitle"), name, "pdf")
                .ifPresent(file -> session.tasks()
                        .run(
                                WORDS.get("report.saving"),
                                progress -> {
                                    made.write(file);
                                    return WORDS.get("report.saved", file);
                                },
                                session::say));
    }

    private void saveSheets() {
        subject.ifPresent(shown -> new WorksheetFiles(session, files, language.chosen()).save(shown));
    }
}
