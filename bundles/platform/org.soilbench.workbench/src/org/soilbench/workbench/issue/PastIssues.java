package org.soilbench.workbench.issue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Issue;
import org.soilbench.project.Project;
import org.soilbench.project.job.Issuer;
import org.soilbench.report.Preview;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.ListModel;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.report.PagesDialog;

/** The issues that have gone out, newest first. Their files can be looked at and saved again, byte for byte. */
final class PastIssues {
    private static final Words WORDS = Words.of(PastIssues.class);
    private static final int HEIGHT = 110;

    private final Session session;
    private final Project project;
    private final Composite panel;
    private final ListModel<Issue> model;
    private final SheetGrid grid;

    PastIssues(Composite panel, Session session, FileChooser files) {
        this.session = session;
        this.panel = panel;
        project = session.project().orElseThrow();
        Composite row = Widgets.row(panel);
        Widgets.label(row, WORDS.get("past.title"), Palette.heading());
        model = new ListModel<Issue>(this::view)
                .column(WORDS.get("column.issue"), 5, issue -> Integer.toString(issue.getIssueNumber()))
                .column(WORDS.get("column.report"), 18, Issue::getReportNumber)
                .column(WORDS.get("column.date"), 11, Issue::getIssuedOn)
                .column(
                        WORDS.get("column.signatory"),
                        16,
                        issue -> project.lab()
                                .laboratory()
                                .person(issue.getSignatory())
                                .name())
                .column(
                        WORDS.get("column.files"),
                        28,
                        issue -> attachments(issue).map(Issuer::fileName).collect(Collectors.joining(", ")))
                .column(WORDS.get("column.reason"), 0, Issue::getReason);
        grid = new SheetGrid(panel, model);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, HEIGHT)
                .applyTo(grid.table());
        Widgets.button(row, WORDS.get("past.view"), () -> chosen().ifPresent(this::view));
        Widgets.button(
                row,
                WORDS.get("past.save"),
                () -> chosen().ifPresent(issue ->
                        files.folder(WORDS.get("past.folder")).ifPresent(folder -> save(issue, folder))));
        session.changes().add(panel, touched -> load());
        load();
    }

    private void load() {
        List<Issue> issues = new Issuer(project, note -> {}).issues();
        model.list(issues.reversed());
        grid.refresh();
        Widgets.show(panel, !issues.isEmpty());
    }

    private Optional<Issue> chosen() {
        return model.item(grid.cursor().y);
    }

    private Stream<Attachment> attachments(Issue issue) {
        return project.children(issue.getAttachments()).stream();
    }

    private void view(Issue issue) {
        attachments(issue)
                .filter(file -> file.getName().endsWith(".pdf"))
                .findFirst()
                .ifPresent(pdf -> session.tasks()
                        .run(
                                WORDS.get("past.reading"),
                                progress -> Preview.of(project.bytes(pdf)),
                                pages -> new PagesDialog(Issuer.fileName(pdf), pages).open()));
    }

    private void save(Issue issue, Path folder) {
        session.tasks()
                .run(
                        WORDS.get("past.saving"),
                        progress -> {
                            new Issuer(project, note -> {}).writeOut(issue, folder);
                            return WORDS.get("past.saved", issue.getIssueNumber(), folder);
                        },
                        session::say);
    }
}
