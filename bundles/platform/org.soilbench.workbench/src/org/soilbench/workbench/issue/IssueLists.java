package org.soilbench.workbench.issue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Amendment;
import org.soilbench.project.job.Issuer;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.ListModel;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Three tabs: what an issue holds, what it leaves out, and how it differs from the last. */
final class IssueLists {
    private static final Words WORDS = Words.of(IssueLists.class);

    private final Project project;
    private final CTabFolder tabs;
    private final Tab<SoilRecord> going;
    private final Tab<SoilRecord> held;
    private final Tab<Amendment> changes;
    private boolean hasChanges;

    private record Tab<T>(String key, CTabItem item, ListModel<T> model, SheetGrid grid) {
        void show(List<T> items) {
            item.setText(WORDS.get(key, items.size()));
            model.list(items);
            grid.refresh();
        }
    }

    IssueLists(Composite parent, Session session) {
        project = session.project().orElseThrow();
        tabs = Widgets.stretch(Widgets.flat(new CTabFolder(parent, SWT.NONE)));
        going = tab("list.going", records(session));
        held = tab("list.held", records(session));
        changes = tab(
                "list.changes",
                new ListModel<Amendment>(any -> {})
                        .column(WORDS.get("column.record"), 46, change -> Words.show(change.subject()))
                        .column(
                                WORDS.get("column.value"),
                                26,
                                change -> Words.show(change.label())
                                        + (change.unit().isEmpty() ? "" : " (" + change.unit() + ")"))
                        .column(WORDS.get("column.before"), 16, change -> Words.show(change.before()))
                        .column(WORDS.get("column.after"), 0, change -> Words.show(change.after())));
        tabs.setSelection(0);
    }

    void focus() {
        tabs.getSelection().getControl().forceFocus();
    }

    /** The changes come to the front when first there are any. */
    void show(List<SoilRecord> records, List<Amendment> amendments) {
        going.show(records);
        held.show(project.all(SoilRecord.class).stream()
                .filter(record -> !Issuer.isIssuable(record))
                .toList());
        changes.show(amendments);
        if (hasChanges == amendments.isEmpty()) {
            boolean focused = tabs.getSelection().getControl().isFocusControl();
            hasChanges = !hasChanges;
            tabs.setSelection(hasChanges ? changes.item : going.item);
            if (focused) {
                focus();
            }
        }
    }

    private ListModel<SoilRecord> records(Session session) {
        return new ListModel<SoilRecord>(session::reveal)
                .column(WORDS.get("column.record"), 50, record -> Words.show(Titles.full(project, record)))
                .column(WORDS.get("column.status"), 42, Badges::describe)
                .column(
                        WORDS.get("column.note"),
                        0,
                        record -> record.getStatus() == Status.NOT_TESTABLE
                                ? record.getReason()
                                : Badges.attention(record));
    }

    private <T> Tab<T> tab(String key, ListModel<T> model) {
        var tab = new Tab<>(key, new CTabItem(tabs, SWT.NONE), model, new SheetGrid(tabs, model));
        tab.item.setControl(tab.grid.table());
        tab.show(List.of());
        return tab;
    }
}
