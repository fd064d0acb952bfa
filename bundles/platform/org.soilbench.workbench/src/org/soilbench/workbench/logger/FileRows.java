package org.soilbench.workbench.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.data.Field;
import org.soilbench.project.Readings;
import org.soilbench.project.Readings.Part;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A row for each file: whose readings it holds, and which of its stages to take. */
final class FileRows {
    private static final Words WORDS = Words.of(FileRows.class);
    private static final int ROWS_IN_VIEW = 3;
    private static final int ROW_HEIGHT = 39;

    private final LoggerDialog dialog;
    private final FileChooser chooser;
    private final ScrolledComposite scroller;
    private final Composite rows;

    FileRows(Composite parent, LoggerDialog dialog, FileChooser chooser) {
        this.dialog = dialog;
        this.chooser = chooser;
        var line = Widgets.widen(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        scroller = new ScrolledComposite(line, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scroller);
        rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(6, 2).applyTo(rows);
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.BEGINNING)
                .applyTo(Widgets.button(line, WORDS.get("files.add"), this::add));
        dialog.restarts().add(rows, plan -> {
            Widgets.refill(rows, () -> IntStream.range(0, plan.parts().size()).forEach(this::row));
            rows.setSize(rows.getSize().x, rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            ((GridData) scroller.getLayoutData()).heightHint = Math.min(rows.getSize().y, ROWS_IN_VIEW * ROW_HEIGHT);
            scroller.requestLayout();
        });
    }

    private void row(int index) {
        Plan plan = dialog.plan();
        Part part = plan.parts().get(index);
        Label name =
                Widgets.widen(Widgets.label(rows, String.valueOf(part.file().getFileName()), Palette.plain()));
        name.setToolTipText(Words.literal(part.file().toString()));
        Label whose = new Label(rows, SWT.NONE);
        Combo owner = Combos.typed(
                rows, part.owner(), 110, text -> change(index, old -> new Part(old.file(), old.stage(), text)));
        Widgets.label(rows, WORDS.get("files.stage"), Palette.plain()).setToolTipText(WORDS.get("files.stageTip"));
        Combo stage = Combos.typed(
                rows, part.stage(), 110, text -> change(index, old -> new Part(old.file(), text, old.owner())));
        stage.setToolTipText(WORDS.get("files.stageTip"));
        Widgets.link(rows, WORDS.get("files.remove"), () -> remove(index))
                .setEnabled(plan.parts().size() > 1);
        dialog.trials().add(name, trial -> {
            Optional<Field> reference = trial.plan().openReference();
            Target target = trial.plan().target();
            owner.setVisible(reference.isPresent());
            whose.setText(reference
                    .map(column -> Words.literal(Words.show(column.label())))
                    .orElse(""));
            whose.requestLayout();
            reference.ifPresent(
                    column -> Combos.offer(owner, Readings.owners(target.module(), target.input(), column)));
            Combos.offer(stage, trial.stages().getOrDefault(part.file(), List.of()));
        });
    }

    private void change(int index, UnaryOperator<Part> change) {
        List<Part> parts = new ArrayList<>(dialog.plan().parts());
        parts.set(index, change.apply(parts.get(index)));
        dialog.change(dialog.plan().with(parts));
    }

    private void add() {
        List<Path> files = chooser.openMany(WORDS.get("logger.choose"));
        dialog.restart(dialog.plan().withFiles(files.stream().sorted().toList()));
    }

    private void remove(int index) {
        List<Part> parts = new ArrayList<>(dialog.plan().parts());
        parts.remove(index);
        dialog.restart(dialog.plan().with(parts));
    }
}
