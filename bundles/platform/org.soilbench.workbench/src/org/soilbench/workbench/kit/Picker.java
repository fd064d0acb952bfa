package org.soilbench.workbench.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Chooses from a list that is narrowed by typing. */
public final class Picker<T> extends Prompt {
    private final List<T> items;
    private final Function<T, String> label;
    private Function<T, String> keywords = item -> "";
    private Function<T, @Nullable Image> icon = item -> null;
    private String note = "";
    private int style = SWT.SINGLE;
    private List<T> shown = List.of();
    private List<T> chosen = List.of();

    public Picker(String title, String action, List<T> items, Function<T, String> label) {
        super(title, action);
        this.items = items;
        this.label = label;
    }

    /** Further words by which an item is found. */
    public Picker<T> foundBy(Function<T, String> words) {
        keywords = words;
        return this;
    }

    public Picker<T> withIcons(Function<T, String> name) {
        icon = item -> Icons.get(name.apply(item));
        return this;
    }

    /** A line above the list. */
    public Picker<T> withNote(String line) {
        note = line;
        return this;
    }

    public Optional<T> one() {
        return ask() ? chosen.stream().findFirst() : Optional.empty();
    }

    public List<T> several() {
        style = SWT.MULTI;
        return ask() ? chosen : List.of();
    }

    @Override
    protected void fill(Composite area) {
        if (!note.isEmpty()) {
            Widgets.paragraph(area, note);
        }
        Text filter = Widgets.widen(new Text(area, SWT.SEARCH | SWT.ICON_SEARCH));
        filter.setMessage(Words.KIT.get("picker.filter"));
        var viewer = new TableViewer(area, style | SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 320).applyTo(viewer.getControl());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                index -> label.apply(items.get((Integer) index)), index -> icon.apply(items.get((Integer) index))));
        viewer.addSelectionChangedListener(event -> note(viewer));
        viewer.addDoubleClickListener(event -> okPressed());
        filter.addModifyListener(event -> narrow(viewer, filter.getText()));
        filter.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
                key.doit = false;
                select(viewer, viewer.getTable().getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1));
            }
        });
        narrow(viewer, "");
    }

    @Override
    protected boolean isComplete() {
        return !chosen.isEmpty();
    }

    private void narrow(TableViewer viewer, String typed) {
        var search = new Search(typed);
        List<Integer> found = IntStream.range(0, items.size())
                .filter(at -> search.finds(label.apply(items.get(at)) + " " + keywords.apply(items.get(at))))
                .boxed()
                .toList();
        shown = found.stream().map(items::get).toList();
        viewer.setInput(found);
        select(viewer, 0);
    }

    private void select(TableViewer viewer, int row) {
        viewer.getTable().setSelection(Math.max(0, Math.min(row, shown.size() - 1)));
        note(viewer);
    }

    private void note(TableViewer viewer) {
        chosen = Arrays.stream(viewer.getTable().getSelectionIndices())
                .filter(row -> row < shown.size())
                .sorted()
                .mapToObj(shown::get)
                .toList();
        validate();
    }
}
