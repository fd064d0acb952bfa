package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Above the editor: what the record is, its status with the next step, and why it cannot be edited. */
final class TitleBar {
    private static final Words WORDS = Words.of(TitleBar.class);

    private final OpenRecord open;
    private final Session session;
    private final Parts parts;
    private final Composite bar;
    private final Label notice;
    private List<Object> shown = List.of();

    TitleBar(Composite parent, OpenRecord open, Session session, Parts parts) {
        this.open = open;
        this.session = session;
        this.parts = parts;
        bar = Widgets.widen(Widgets.panel(parent, 1, 0));
        GridLayoutFactory.fillDefaults()
                .numColumns(7)
                .margins(10, 6)
                .spacing(10, 0)
                .applyTo(bar);
        notice = Widgets.paragraph(parent, "");
        ((GridData) notice.getLayoutData()).horizontalIndent = 10;
        notice.setForeground(Palette.WARNING);
    }

    void refresh() {
        SoilRecord record = open.record();
        String title = Words.show(Titles.full(open.project(), record));
        List<Object> now = List.of(title, Badges.describe(record), open.draft().fresh(), notice(), attachments());
        if (!now.equals(shown)) {
            shown = now;
            Widgets.refill(bar, () -> fill(title));
            notice.setText(Words.literal(notice()));
            Widgets.show(notice, !notice().isEmpty());
            notice.requestLayout();
        }
    }

    private void fill(String title) {
        SoilRecord record = open.record();
        Label name = Widgets.widen(Widgets.label(bar, title, Palette.heading()));
        ((GridData) name.getLayoutData()).widthHint = 100;
        if (attachments() > 0) {
            Widgets.link(bar, WORDS.get("title.attachments", attachments()), () -> {
                session.select(List.of(record));
                parts.run("attachments");
            });
        }
        new Label(bar, SWT.NONE).setImage(Icons.get(Badges.icon(record)));
        Widgets.label(bar, Badges.describe(record), Palette.plain()).setForeground(Palette.FAINT);
        List<String> steps = switch (record.getStatus()) {
            case DRAFT -> List.of("check", "approve");
            case CHECKED -> List.of("approve");
            case APPROVED, NOT_TESTABLE -> List.of("reopen");
            case SCHEDULED -> List.of();
        };
        for (String step : session.isWritable() ? steps : List.<String>of()) {
            Widgets.link(bar, WORDS.get("step." + step), () -> {
                        session.select(List.of(record));
                        parts.run(step);
                    })
                    .setEnabled(step.equals("reopen")
                            || open.draft().fresh() && (open.draft().editable() || record.isReported()));
        }
    }

    private int attachments() {
        return open.project().children(open.record().getAttachments()).size();
    }

    private String notice() {
        SoilRecord record = open.record();
        Optional<RecordView> view = open.snapshot().map(Snapshot::view);
        if (view.filter(RecordView::outdated).isPresent()) {
            return WORDS.get("notice.outdated");
        }
        if (record.getStatus() == Status.NOT_TESTABLE) {
            return WORDS.get("notice.notTestable", record.getReason());
        }
        // That an approved record is locked goes without saying, beside its status.
        return open.project()
                .readOnly()
                .or(() -> view.flatMap(RecordView::locked).filter(any -> record.getStatus() != Status.APPROVED))
                .map(Words::sentence)
                .orElse("");
    }
}
