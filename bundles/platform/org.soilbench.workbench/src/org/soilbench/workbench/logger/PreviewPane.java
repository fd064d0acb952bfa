package org.soilbench.workbench.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.project.Readings.Taken;
import org.soilbench.sheets.Proposal;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.grid.GridModel.Heading;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The first rows as they would be imported and as they stand in the file, and below them what the import would do. */
final class PreviewPane {
    private static final Words WORDS = Words.of(PreviewPane.class);
    private static final int FIRST_ROWS = 5;

    private final Amounts amounts;
    private final CTabFolder tabs;
    private final CTabItem imported;
    private final CTabItem raw;
    private final Text verdict;
    private boolean wasUnmapped;

    private record Rows(List<Heading> headings, List<String> names, List<List<String>> rows) implements GridModel {
        @Override
        public int rowCount() {
            return rows.size();
        }

        @Override
        public boolean hasNamedRows() {
            return true;
        }

        @Override
        public String rowName(int row) {
            return names.get(row);
        }

        @Override
        public Cell cell(int row, int column) {
            return column < rows.get(row).size() ? Cell.of(rows.get(row).get(column)) : Cell.EMPTY;
        }
    }

    PreviewPane(Composite parent, Composite below, LoggerDialog dialog, Amounts amounts) {
        this.amounts = amounts;
        tabs = Widgets.flat(new CTabFolder(parent, SWT.FLAT | SWT.BORDER));
        imported = tab("preview.imported");
        raw = tab("preview.raw");
        tabs.setSelection(imported);
        verdict = new Text(below, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(600, 70).applyTo(verdict);
        dialog.trials().add(tabs, this::show);
    }

    private void show(Trial trial) {
        fill(imported, trial.taken().map(taken -> imported(taken, trial.plan().openReference())));
        fill(raw, trial.file().map(PreviewPane::raw));
        boolean unmapped =
                trial.plan().profile().columns().isEmpty() && trial.file().isPresent();
        if (unmapped != wasUnmapped) {
            wasUnmapped = unmapped;
            tabs.setSelection(unmapped ? raw : imported);
        }
        List<String> lines = new ArrayList<>();
        trial.taken()
                .ifPresentOrElse(
                        taken -> {
                            if (taken.replaced() > 0) {
                                lines.add(WORDS.get("preview.replaces", taken.replaced()));
                            }
                            taken.notes().forEach(note -> lines.add(Words.show(note)));
                        },
                        () -> lines.add(unmapped ? WORDS.get("preview.unmapped") : Words.sentence(trial.fault())));
        verdict.setText(String.join("\n", lines));
        verdict.setForeground(trial.taken()
                .map(taken -> taken.replaced() > 0 ? Palette.WARNING : Palette.INK)
                .orElse(unmapped ? Palette.INK : Palette.ERROR));
    }

    /** The first rows of each specimen and its last, in which a wrong sign, zero or stage shows. */
    private Rows imported(Taken taken, Optional<Field> reference) {
        Table table = taken.rows();
        List<Field> columns = taken.table().columns().stream()
                .filter(column -> table.columns().containsKey(column.name()))
                .toList();
        List<String> names = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        Column owners = reference.map(column -> table.column(column.name())).orElse(Column.gaps(table.size()));
        int first = 0;
        for (int row = 0; row < table.size(); row++) {
            boolean last = row == table.size() - 1 || !Objects.equals(owners.get(row), owners.get(row + 1));
            if (last || row - first < FIRST_ROWS) {
                names.add(String.valueOf(row - first + 1));
                rows.add(cells(table, row, columns));
            }
            first = last ? row + 1 : first;
        }
        List<Heading> headings = columns.stream()
                .map(column -> new Heading(
                        Words.show(column.label()), amounts.unit(column).pretty(), column.isNumeric(), 8))
                .toList();
        return new Rows(headings, names, rows);
    }

    private List<String> cells(Table table, int row, List<Field> columns) {
        return columns.stream()
                .map(column -> Optional.ofNullable(table.get(row, column.name()))
                        .map(value -> amounts.shown(column, value))
                        .orElse(""))
                .toList();
    }

    private static Rows raw(Proposal file) {
        return new Rows(
                file.headings().stream()
                        .map(title -> new Heading(title, "", true, 8))
                        .toList(),
                IntStream.rangeClosed(1, file.firstRows().size())
                        .mapToObj(String::valueOf)
                        .toList(),
                file.firstRows());
    }

    private void fill(CTabItem tab, Optional<Rows> rows) {
        var page = (Composite) tab.getControl();
        Widgets.refill(page, () -> rows.ifPresent(shown -> new SheetGrid(page, shown).refresh()));
    }

    private CTabItem tab(String key) {
        var tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(WORDS.get(key));
        var page = new Composite(tabs, SWT.NONE);
        page.setLayout(new FillLayout());
        tab.setControl(page);
        return tab;
    }
}
