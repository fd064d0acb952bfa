package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The editor's left half: the fields above, and the tables on tabs below, as the sheets of a workbook. */
final class InputPane {
    private static final Words WORDS = Words.of(InputPane.class);
    private static final String FIELDS = "";
    private static final String DETAILS = " ";
    private static final int VALUE_WIDTH = 15;
    private static final int DETAIL_WIDTH = 34;
    private static final double GREATEST_FORM_SHARE = 0.5;

    private final Editing editing;
    private final Amounts amounts;
    private final SashForm sash;
    private final CTabFolder forms;
    private final CTabFolder tables;
    /** By the name of the table. */
    private final Map<String, Page> pages = new LinkedHashMap<>();

    private record Page(CTabItem tab, SheetGrid grid) {}

    InputPane(Composite parent, Editing editing, Editing details, Amounts amounts) {
        this.editing = editing;
        this.amounts = amounts;
        sash = new SashForm(parent, SWT.VERTICAL);
        sash.setBackground(Palette.RULE);
        forms = folder();
        tables = folder();
        Draft draft = editing.draft();
        List<Field> fields = draft.form().fields();
        if (!fields.isEmpty()) {
            add(forms, FIELDS, WORDS.get("tab.fields"), new FieldsModel(fields, VALUE_WIDTH, editing, amounts));
        }
        List<Field> header = details.draft().form().fields();
        add(forms, DETAILS, WORDS.get("tab.details"), new FieldsModel(header, DETAIL_WIDTH, details, amounts));
        draft.form().tables().forEach(this::add);
        forms.setSelection(0);
        draft.form().tables().stream()
                .min(Comparator.comparing(
                                (TableForm table) -> !draft.input().tables().containsKey(table.name()))
                        .thenComparing(table -> !table.is("required")))
                .ifPresent(table -> tables.setSelection(pages.get(table.name()).tab()));
        sash.addListener(SWT.Resize, event -> share());
    }

    void refresh() {
        Draft draft = editing.draft();
        List<TableForm> shown = new ArrayList<>(draft.form().tables());
        draft.outcome().map(Outcome::shownTables).orElse(List.of()).stream()
                .filter(table -> draft.form().table(table.name()).isEmpty())
                .forEach(shown::add);
        shown.stream().filter(table -> !pages.containsKey(table.name())).forEach(this::add);
        shown.forEach(table -> label(table, draft));
        if (pages.containsKey(FIELDS)) {
            flag(pages.get(FIELDS).tab(), place -> place.table().isEmpty());
        }
        for (Page page : pages.values()) {
            // No column may move from under an entry that is being typed.
            if (page.grid().model() instanceof TableModel model
                    && (!page.grid().isBeingTyped()
                            || model.staysPut(page.grid().cursor().x))) {
                model.arrange();
            }
            page.grid().refresh();
        }
        if (tables.getSelectionIndex() < 0 && tables.getItemCount() > 0) {
            tables.setSelection(0);
        }
        if ((sash.getMaximizedControl() == null) != (tables.getItemCount() > 0)) {
            sash.setMaximizedControl(tables.getItemCount() > 0 ? null : forms);
        }
    }

    /** Puts the cursor in a field or a cell. */
    void reveal(Place place) {
        Page page = pages.get(place.table());
        if (page == null) {
            return;
        }
        focus(page);
        switch (page.grid().model()) {
            case TableModel table -> page.grid().select(place.row(), table.columnOf(place.name()));
            case FieldsModel fields -> page.grid().select(fields.rowOf(place.name()), 0);
            default -> {}
        }
    }

    /** Goes to where the typing starts: the first value that is needed, or else the readings. */
    void focus() {
        boolean fieldNeeded = editing.draft().form().fields().stream()
                .anyMatch(field -> field.is("required")
                        && editing.draft().remark(Place.field(field.name())).isPresent());
        CTabFolder folder = fieldNeeded || tables.getItemCount() == 0 ? forms : tables;
        folder.getSelection().getControl().forceFocus();
    }

    private CTabFolder folder() {
        CTabFolder folder = Widgets.flat(new CTabFolder(sash, SWT.FLAT));
        folder.setMinimumCharacters(7);
        folder.addListener(
                SWT.Selection, event -> folder.getSelection().getControl().forceFocus());
        return folder;
    }

    private void add(TableForm table) {
        add(tables, table.name(), Words.show(table.label()), new TableModel(table.name(), editing, amounts));
    }

    private void add(CTabFolder folder, String key, String title, GridModel model) {
        var tab = new CTabItem(folder, SWT.NONE);
        tab.setText(Words.literal(title));
        var page = new Page(tab, new SheetGrid(folder, model));
        tab.setControl(page.grid().table());
        page.grid().onLeaving(forward -> {
            CTabItem other = (folder == forms ? tables : forms).getSelection();
            if (other != null) {
                other.getControl().forceFocus();
            }
        });
        pages.put(key, page);
    }

    private void label(TableForm table, Draft draft) {
        CTabItem tab = pages.get(table.name()).tab();
        int rows = draft.input().table(table.name()).size();
        tab.setText(Words.literal(Words.show(table.label())) + (rows == 0 ? "" : " (" + rows + ")"));
        tab.setToolTipText(
                Words.literal(draft.sources().getOrDefault(Place.table(table.name()), Words.show(table.label()))));
        flag(tab, place -> place.table().equals(table.name()));
    }

    /** A tab shows the gravest error or warning that is on it. */
    private void flag(CTabItem tab, Predicate<Place> isOnIt) {
        tab.setImage(editing.draft().remarks().stream()
                .filter(remark -> remark.kind() == Remark.Kind.ERROR || remark.kind() == Remark.Kind.WARNING)
                .filter(remark -> remark.where().stream().anyMatch(isOnIt))
                .findFirst()
                .map(remark -> Icons.get(remark.kind().icon))
                .orElse(null));
    }

    private static void focus(Page page) {
        page.tab().getParent().setSelection(page.tab());
        page.grid().table().forceFocus();
    }

    /** The fields get the height that they need, up to half. */
    private void share() {
        int height = sash.getClientArea().height;
        int rows = pages.values().iterator().next().grid().fullHeight();
        int needed = Math.min(rows + forms.getTabHeight() + 8, (int) (height * GREATEST_FORM_SHARE));
        if (needed > 0) {
            sash.setWeights(needed, height - needed);
        }
    }
}
