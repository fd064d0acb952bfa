package org.soilbench.workbench.lab;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.profile.ProfileDraft;
import org.soilbench.profile.ProfileDraft.Listing;
import org.soilbench.sheets.typed.Cells;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Words;

/** One table of a lab profile. A module is shown by its name, and kept by its type. */
final class ListingModel implements GridModel {
    private final ProfileDraft draft;
    private final Listing listing;
    private final List<Plugin> modules;
    private final Runnable changed;
    private final List<Heading> headings;

    ListingModel(ProfileDraft draft, Listing listing, List<Plugin> modules, Runnable changed) {
        this.draft = draft;
        this.listing = listing;
        this.modules = modules;
        this.changed = changed;
        int width = switch (listing) {
            case TESTS -> 40;
            case SIGNATORIES -> 26;
            default -> 15;
        };
        headings = listing.columns().stream()
                .map(title -> new Heading(Words.show(title), "", false, width))
                .toList();
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return draft.rows(listing) + 1;
    }

    @Override
    public Cell cell(int row, int column) {
        String text = draft.get(listing, row, column);
        if (!isModule(column)) {
            return Cell.of(text).with(Cell.Input.TYPED);
        }
        Optional<String> name = module(text).map(ListingModel::nameOf);
        return Cell.of(name.orElse(text))
                .with(Cell.Input.TYPED)
                .with(name.isPresent() || text.isEmpty() ? Cell.Mark.NONE : Cell.Mark.WARNING, "")
                .withChoices(modules.stream().map(ListingModel::nameOf).toList());
    }

    @Override
    public void enter(int row, int column, String text) {
        put(row, column, text);
        changed.run();
    }

    @Override
    public void paste(Rectangle range, String text) {
        int row = range.y;
        for (String line : text.lines().toList()) {
            String[] cells = line.split("\t", -1);
            for (int at = 0; at < cells.length && range.x + at < headings.size(); at++) {
                put(row, range.x + at, Cells.unguarded(cells[at]));
            }
            row++;
        }
        changed.run();
    }

    @Override
    public void clear(Rectangle range) {
        for (int row = range.y; row < range.y + range.height; row++) {
            for (int column = range.x; column < range.x + range.width; column++) {
                put(row, column, "");
            }
        }
        changed.run();
    }

    private void put(int row, int column, String text) {
        draft.set(
                listing,
                row,
                column,
                isModule(column) ? module(text.strip()).map(Plugin::type).orElse(text) : text);
    }

    private boolean isModule(int column) {
        return listing == Listing.TESTS && column == 1;
    }

    private Optional<Plugin> module(String typeOrName) {
        return modules.stream()
                .filter(one -> one.type().equals(typeOrName) || nameOf(one).equalsIgnoreCase(typeOrName))
                .findFirst();
    }

    private static String nameOf(Plugin module) {
        return Words.show(module.name());
    }
}
