package org.soilbench.workbench.logger;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.soilbench.engine.data.Field;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.Proposal;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A row for each column of the table: which of the file's feeds it, in what unit, with what sign and from what zero. */
final class MappingRows {
    private static final Words WORDS = Words.of(MappingRows.class);
    private static final List<String> HEADINGS = List.of("feeds", "heading", "unit", "reversed", "zeroed", "constant");

    private final LoggerDialog dialog;
    private final Composite rows;

    MappingRows(Composite parent, LoggerDialog dialog) {
        this.dialog = dialog;
        var scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(HEADINGS.size())
                .spacing(6, 2)
                .extendedMargins(0, 8, 0, 0)
                .applyTo(rows);
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        dialog.restarts().add(rows, plan -> {
            Widgets.refill(rows, () -> fill(plan));
            scroller.setMinSize(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        });
    }

    private void fill(Plan plan) {
        for (String key : HEADINGS) {
            Label label = Widgets.label(rows, WORDS.get("mapping." + key), Palette.plain());
            label.setForeground(Palette.FAINT);
            label.setToolTipText(WORDS.get("mapping." + key + "Tip"));
        }
        plan.table().columns().stream()
                .filter(column -> !column.isImplicit())
                .forEach(column -> new Row(column, plan.profile().mapping(plan.table(), column)).enable());
    }

    private final class Row {
        private final Field column;
        private final boolean optional;
        private final Combo heading;
        private final Text unit;
        private final Button reversed;
        private final Button zeroed;
        private final Text constant;
        private Optional<Proposal> file = Optional.empty();

        Row(Field column, Optional<Mapping> given) {
            this.column = column;
            Mapping start = given.orElse(Mapping.of("", ""));
            optional = start.optional();
            Widgets.label(rows, Words.show(column.label()), Palette.plain());
            heading = Combos.typed(rows, start.heading(), 180, text -> changed());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(180, SWT.DEFAULT)
                    .applyTo(heading);
            unit = text(start.unit());
            reversed = box(start.reversed());
            zeroed = box(start.zeroed());
            constant = text(start.constant());
            dialog.trials().add(heading, trial -> {
                Combos.offer(heading, trial.headings());
                file = trial.file();
                enable();
            });
        }

        /** An empty unit shows the one that will be taken. */
        void enable() {
            boolean fed = !heading.getText().isBlank();
            String inFile =
                    file.map(start -> start.unitOf(heading.getText().strip())).orElse("");
            unit.setMessage(!fed ? "" : inFile.isEmpty() && !column.unit().isEmpty() ? column.unit() + " ?" : inFile);
            unit.setEnabled(column.isNumeric());
            reversed.setEnabled(fed && column.isNumeric());
            zeroed.setEnabled(fed && column.isNumeric());
            constant.setEnabled(!fed);
        }

        private void changed() {
            enable();
            var mapping = new Mapping(
                    column.sheetLabel().english(),
                    heading.getText().strip(),
                    unit.getText().strip(),
                    reversed.getEnabled() && reversed.getSelection(),
                    zeroed.getEnabled() && zeroed.getSelection(),
                    constant.getEnabled() ? constant.getText().strip() : "",
                    optional);
            boolean used = !mapping.heading().isEmpty() || !mapping.constant().isEmpty();
            Plan plan = dialog.plan();
            dialog.change(plan.with(plan.profile()
                    .withMapping(plan.table(), column, Optional.of(mapping).filter(any -> used))));
        }

        private Text text(String start) {
            var text = new Text(rows, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(text);
            text.setText(start);
            text.addModifyListener(event -> changed());
            return text;
        }

        private Button box(boolean ticked) {
            var box = new Button(rows, SWT.CHECK);
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(box);
            box.setSelection(ticked);
            box.addListener(SWT.Selection, event -> changed());
            return box;
        }
    }
}
