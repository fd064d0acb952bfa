package org.soilbench.workbench.lab;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.profile.LabProfile;
import org.soilbench.profile.Laboratory;
import org.soilbench.profile.ProfileDraft;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The lab profile, on a tab for its letterhead and one for each of its tables. It stays open until it is saved. */
final class LabDialog extends Prompt {
    private static final Words WORDS = Words.of(LabDialog.class);
    private static final int WIDTH = 700;

    private final LabProfile start;
    private final ProfileDraft draft;
    private final Session session;
    private final FileChooser files;
    private final List<Plugin> modules;
    private Consumer<String> complain = complaint -> {};
    private boolean edited;

    LabDialog(LabProfile start, Session session, FileChooser files, List<Plugin> modules) {
        super(WORDS.get("lab.title"), WORDS.get("lab.save"));
        this.start = start;
        this.session = session;
        this.files = files;
        this.modules = modules;
        draft = new ProfileDraft(start);
        if (start.laboratory().equals(Laboratory.UNNAMED)) {
            draft.set(ProfileDraft.Setting.LANGUAGE, Words.language());
        }
    }

    @Override
    protected void fill(Composite area) {
        CTabFolder tabs = Widgets.stretch(Widgets.flat(new CTabFolder(area, SWT.BORDER)));
        new Letterhead(tab(tabs, WORDS.get("lab.letterhead"), 2), draft, files, this::changed);
        for (ProfileDraft.Listing listing : ProfileDraft.Listing.values()) {
            Composite page = tab(tabs, Words.show(listing.label()), 1);
            Widgets.note(page, WORDS.get("note." + listing), WIDTH);
            var grid = new SheetGrid(page, new ListingModel(draft, listing, modules, this::changed));
            GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 260).applyTo(grid.table());
            grid.table().addListener(SWT.KeyDown, key -> useClipboard(grid, key));
        }
        tabs.setSelection(0);
        tabs.addListener(
                SWT.Selection, event -> tabs.getSelection().getControl().setFocus());
        tabs.getSelection().getControl().setFocus();
        Widgets.note(area, WORDS.get("lab.file", start.file().toAbsolutePath(), LabProfile.VARIABLE), WIDTH);
        Label complaint = Widgets.paragraph(area, "");
        complaint.setForeground(Palette.ERROR);
        complain = words -> {
            complaint.setText(Words.literal(words));
            complaint.requestLayout();
        };
    }

    @Override
    protected boolean isComplete() {
        try {
            draft.read();
            complain.accept("");
            return true;
        } catch (Failure unreadable) {
            complain.accept(Words.show(unreadable.text()));
            return false;
        }
    }

    @Override
    protected void okPressed() {
        SheetGrid.finishTyping();
        try {
            session.useLab(draft.save());
            session.say(WORDS.get("lab.saved", start.file()));
            super.okPressed();
        } catch (Failure failure) {
            complain.accept(Words.sentence(failure.text()));
        }
    }

    @Override
    protected void cancelPressed() {
        if (!edited || Notices.confirm(WORDS.get("lab.discardQuestion"), WORDS.get("lab.discard"))) {
            super.cancelPressed();
        }
    }

    @Override
    protected void handleShellCloseEvent() {
        cancelPressed();
    }

    private void changed() {
        edited = true;
        validate();
    }

    private static Composite tab(CTabFolder tabs, String title, int columns) {
        var item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        Composite page = Widgets.panel(tabs, columns, 12);
        page.setForeground(Palette.INK);
        item.setControl(page);
        return page;
    }

    /** The window's keys do not reach a dialog. */
    private static void useClipboard(SheetGrid grid, Event key) {
        if (key.stateMask == SWT.MOD1) {
            switch (key.keyCode) {
                case 'c' -> grid.copy();
                case 'x' -> grid.cut();
                case 'v' -> grid.paste();
                default -> {}
            }
        }
    }
}
