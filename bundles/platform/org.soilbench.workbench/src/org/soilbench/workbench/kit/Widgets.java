package org.soilbench.workbench.kit;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Small widgets, made the same way everywhere. Parents have a grid layout. */
public final class Widgets {
    private static final int PARAGRAPH_WIDTH = 120;

    private Widgets() {}

    /** A white panel with a grid layout. */
    public static Composite panel(Composite parent, int columns, int margin) {
        var panel = new Composite(parent, SWT.NONE);
        panel.setBackground(Palette.PAPER);
        panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .applyTo(panel);
        return panel;
    }

    /** A row of controls across a panel, which wraps where the window is narrow. */
    public static Composite row(Composite parent) {
        var row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).center(true).applyTo(row);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(PARAGRAPH_WIDTH, SWT.DEFAULT)
                .applyTo(row);
        return row;
    }

    /** A line of text to type in, after its label. */
    public static Text field(Composite parent, String label, String start) {
        new Label(parent, SWT.NONE).setText(label);
        var text = new Text(parent, SWT.BORDER);
        text.setText(start);
        return text;
    }

    /** Several lines of text after their label. Tab leaves it. */
    public static Text lines(Composite parent, String label, String start, int height) {
        var name = new Label(parent, SWT.NONE);
        name.setText(label);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
        var text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.setText(start);
        text.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
        GridDataFactory.fillDefaults().grab(true, true).hint(460, height).applyTo(text);
        return text;
    }

    public static Button tick(Composite parent, String text, boolean ticked, Runnable action) {
        var button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setSelection(ticked);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Puts words in a paragraph, which gives up its room where there are none. */
    public static void say(Label paragraph, String words) {
        paragraph.setText(Words.literal(words));
        show(paragraph, !words.isEmpty());
        paragraph.requestLayout();
    }

    public static Label label(Composite parent, String text, Font font) {
        var label = new Label(parent, SWT.NONE);
        label.setText(Words.literal(text));
        label.setFont(font);
        if (parent.getBackground().equals(Palette.PAPER)) {
            label.setForeground(Palette.INK);
        }
        return label;
    }

    /** A label that takes the width it is given, and wraps. */
    public static Label paragraph(Composite parent, String text) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(Words.literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(PARAGRAPH_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A faint paragraph in a dialog, which takes its size from the widths asked for. */
    public static Label note(Composite parent, String text, int width) {
        Label note = paragraph(parent, text);
        note.setForeground(Palette.FAINT);
        ((GridData) note.getLayoutData()).widthHint = width;
        return note;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Words.literal(text).replace('<', '‹') + "</a>");
        link.setLinkForeground(Palette.ACCENT);
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        var item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.get(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(Words.literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** A pop-up menu that is filled each time it opens. */
    public static Menu menu(Control owner, Consumer<Menu> filling) {
        var menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            for (MenuItem item : menu.getItems()) {
                item.dispose();
            }
            filling.accept(menu);
        });
        owner.addDisposeListener(event -> menu.dispose());
        return menu;
    }

    /** Gives tabs the window's flat look. */
    public static CTabFolder flat(CTabFolder tabs) {
        tabs.setBackground(Palette.SHADE);
        tabs.setForeground(Palette.FAINT);
        tabs.setSelectionBackground(Palette.PAPER);
        tabs.setSelectionForeground(Palette.INK);
        tabs.setTabHeight(Palette.plain().getFontData()[0].getHeight() * 2 + 5);
        tabs.addListener(SWT.Paint, event -> makeRoomForOverflow(tabs));
        return tabs;
    }

    /** A row that is lower than the button that lists its hidden tabs shows two specks in place of it. */
    private static void makeRoomForOverflow(CTabFolder tabs) {
        for (Control child : tabs.getChildren()) {
            if (child instanceof ToolBar && Stream.of(tabs.getItems()).anyMatch(tab -> !tab.isShowing())) {
                int height = child.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
                if (height > tabs.getTabHeight()) {
                    tabs.setTabHeight(height);
                }
            }
        }
    }

    /** Lets a control take all the room that is left. */
    public static <T extends Control> T stretch(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Lets a control take the whole width. */
    public static <T extends Control> T widen(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(control);
        return control;
    }

    /** Shows a control, or hides it and gives up its room. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** Replaces everything in a composite. */
    public static void refill(Composite parent, Runnable filling) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
        filling.run();
        parent.layout(true, true);
    }
}
