package org.soilbench.workbench.logger;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** How the files are written, and which rows to take. What is left empty is found from the file. */
final class FormatRow {
    private static final Words WORDS = Words.of(FormatRow.class);
    private static final List<String> ENCODINGS = List.of("UTF-8", "Big5", "windows-1252", "UTF-16");
    private static final List<String> SEPARATORS = List.of("", "comma", "semicolon", "tab", "space");
    private static final List<String> DECIMAL_MARKS = List.of("", "point", "comma");
    private static final int LAST_HEADER_ROW = 1000;

    private final LoggerDialog dialog;
    private final Composite row;
    private Runnable changed = () -> {};

    FormatRow(Composite parent, LoggerDialog dialog) {
        this.dialog = dialog;
        row = Widgets.widen(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(10, 2).applyTo(row);
        dialog.restarts().add(row, plan -> {
            Widgets.refill(row, () -> fill(plan.profile()));
            row.requestLayout();
        });
    }

    private void fill(ImportProfile profile) {
        Stream.of("encoding", "separator", "decimalMark", "headerRow", "stageColumn", "stage")
                .forEach(key -> Widgets.label(row, WORDS.get("format." + key), Palette.plain())
                        .setForeground(Palette.FAINT));
        Combo encoding = Combos.typed(row, profile.encoding(), 150, text -> changed.run());
        Combos.offer(encoding, ENCODINGS);
        Combo separator = choice(SEPARATORS, profile.separator());
        Combo decimalMark = choice(DECIMAL_MARKS, profile.decimalMark());
        var headerRow = new Spinner(row, SWT.BORDER);
        headerRow.setValues(profile.headerRow(), 0, Math.max(LAST_HEADER_ROW, profile.headerRow()), 0, 1, 10);
        headerRow.addModifyListener(event -> changed.run());
        Combo stageColumn = Combos.typed(row, profile.stageColumn(), 220, text -> changed.run());
        Combo stage = Combos.typed(row, profile.stage(), 110, text -> changed.run());
        stage.setToolTipText(WORDS.get("format.stageTip"));
        changed = () -> {
            ImportProfile old = dialog.plan().profile();
            dialog.change(dialog.plan()
                    .with(new ImportProfile(
                            old.description(),
                            old.table(),
                            encoding.getText().strip(),
                            SEPARATORS.get(separator.getSelectionIndex()),
                            DECIMAL_MARKS.get(decimalMark.getSelectionIndex()),
                            headerRow.getSelection(),
                            stageColumn.getText().strip(),
                            stage.getText().strip(),
                            old.columns())));
        };
        dialog.trials().add(stage, trial -> {
            Combos.offer(stageColumn, trial.headings());
            Stream<String> found =
                    trial.stages().values().stream().flatMap(List::stream).distinct();
            Combos.offer(
                    stage,
                    Stream.concat(Stream.of(ImportProfile.LAST_STAGE), found).toList());
        });
    }

    private Combo choice(List<String> values, String value) {
        var combo = new Combo(row, SWT.READ_ONLY);
        values.forEach(each -> combo.add(WORDS.get("format." + (each.isEmpty() ? "found" : each))));
        combo.select(Math.max(0, values.indexOf(value)));
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }
}
