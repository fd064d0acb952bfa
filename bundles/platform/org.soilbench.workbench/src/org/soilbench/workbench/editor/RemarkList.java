package org.soilbench.workbench.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.soilbench.api.Place;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Findings, errors and what is still needed. Each leads to its cell. */
final class RemarkList {
    private static final Words WORDS = Words.of(RemarkList.class);
    private static final int MOST_SHOWN = 12;
    private static final double GREATEST_SHARE = 0.18;
    private static final int LEAST_ALLOWED = 48;

    private final ScrolledComposite scroller;
    private final Composite list;
    private final Consumer<Place> reveal;
    private List<Remark> shown = List.of();
    private String shownTitle = "";

    RemarkList(Composite parent, Consumer<Place> reveal) {
        this.reveal = reveal;
        scroller = Widgets.widen(new ScrolledComposite(parent, SWT.V_SCROLL));
        list = Widgets.panel(scroller, 2, 0);
        list.setBackground(Palette.SHADE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(6, 3)
                .applyTo(list);
        scroller.setContent(list);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        parent.addListener(SWT.Resize, event -> {
            fit();
            scroller.requestLayout();
        });
        Widgets.show(scroller, false);
    }

    void show(String title, List<Remark> remarks) {
        if (remarks.equals(shown) && title.equals(shownTitle)) {
            return;
        }
        shown = remarks;
        shownTitle = title;
        Widgets.refill(list, this::fill);
        Widgets.show(scroller, !remarks.isEmpty() || !title.isEmpty());
        fit();
        scroller.requestLayout();
    }

    private void fill() {
        if (!shownTitle.isEmpty()) {
            wide(shownTitle).setFont(Palette.bold());
        }
        shown.stream().limit(MOST_SHOWN).forEach(this::add);
        if (shown.size() > MOST_SHOWN) {
            wide(WORDS.get("remark.more", shown.size() - MOST_SHOWN));
        }
    }

    private Label wide(String text) {
        Label label = Widgets.paragraph(list, text);
        label.setForeground(Palette.INK);
        ((GridData) label.getLayoutData()).horizontalSpan = 2;
        return label;
    }

    private void add(Remark remark) {
        var icon = new Label(list, SWT.NONE);
        icon.setImage(Icons.get(remark.kind().icon));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        var text = new Link(list, SWT.WRAP);
        text.setForeground(Palette.INK);
        text.setLinkForeground(Palette.ACCENT);
        String message = Words.literal(remark.message()).replaceAll("<(?=/?[aA])", "‹");
        text.setText(message + (remark.where().isEmpty() ? "" : "  <a>" + WORDS.get("remark.show") + "</a>"));
        text.addListener(SWT.Selection, event -> reveal.accept(remark.where().getFirst()));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    }

    private void fit() {
        int width = Math.max(
                100,
                scroller.getParent().getClientArea().width
                        - scroller.getVerticalBar().getSize().x);
        int height = list.computeSize(width, SWT.DEFAULT).y;
        scroller.setMinHeight(height);
        // With a title there are no results yet, and so more room.
        double share = shownTitle.isEmpty() ? GREATEST_SHARE : 2 * GREATEST_SHARE;
        int allowed = Math.max(LEAST_ALLOWED, (int) (scroller.getParent().getSize().y * share));
        ((GridData) scroller.getLayoutData()).heightHint = Math.min(height, allowed);
        ((GridData) scroller.getLayoutData()).widthHint = 100;
    }
}
