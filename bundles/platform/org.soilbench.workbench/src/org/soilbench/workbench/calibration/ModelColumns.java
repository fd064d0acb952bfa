package org.soilbench.workbench.calibration;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.design.Comparison;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A column for each model: its parameters with their standard errors, its misfit and its findings. */
final class ModelColumns {
    private static final Words WORDS = Words.of(ModelColumns.class);
    private static final int GAP = 24;

    private ModelColumns() {}

    static void fill(ScrolledComposite scroller, Comparison comparison, Amounts amounts, Consumer<SoilRecord> open) {
        Composite columns = Widgets.panel(scroller, 1, 0);
        GridLayoutFactory.fillDefaults()
                .numColumns(comparison.models().size())
                .equalWidth(true)
                .margins(10, 10)
                .spacing(GAP, 0)
                .applyTo(columns);
        comparison.models().forEach(model -> column(columns, model, amounts, open));
        scroller.setContent(columns);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> {
            int least = columns.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
            int width = Math.max(least, scroller.getClientArea().width);
            scroller.setMinSize(least, columns.computeSize(width, SWT.DEFAULT).y);
        });
    }

    private static void column(Composite parent, Comparison.Model model, Amounts amounts, Consumer<SoilRecord> open) {
        Composite column = Widgets.panel(parent, 3, 0);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 3).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Control title = Widgets.link(column, Words.show(model.name()), () -> open.accept(model.record()));
        title.setFont(Palette.bold());
        GridDataFactory.fillDefaults().span(3, 1).hint(200, SWT.DEFAULT).applyTo(title);
        model.outcome().ifPresent(outcome -> model.lines().forEach(line -> line(column, outcome, line, amounts)));
        if (model.outcome().isEmpty()) {
            remark(column, WORDS.get("compare.noResult"), Palette.ERROR);
        }
        Color colour = model.outcome().isEmpty() ? Palette.ERROR : Palette.WARNING;
        model.remarks().forEach(remark -> remark(column, Words.sentence(remark), colour));
    }

    private static void line(Composite column, Outcome outcome, Comparison.Line line, Amounts amounts) {
        Widgets.label(column, Words.show(line.label()), Palette.plain());
        String value = amounts.result(outcome, line.field(), line.place()).orElse("");
        String error = line.error()
                .flatMap(place ->
                        outcome.resultForm().field(place).flatMap(field -> amounts.result(outcome, field, place)))
                .map(text -> " ± " + text)
                .orElse("");
        String unit = outcome.results().get(line.place()) == null
                ? ""
                : amounts.unit(line.field()).pretty();
        Widgets.label(column, (value + error + " " + unit).strip(), Palette.bold());
        String note = Optional.ofNullable(outcome.notes().get(line.place()))
                .map(Words::show)
                .orElse("");
        Label how = Widgets.label(column, note.length() > 12 ? "*" : note, Palette.plain());
        how.setToolTipText(Words.literal(note));
        how.setForeground(Palette.FAINT);
        Widgets.widen(how);
    }

    private static void remark(Composite column, String text, Color colour) {
        Label label = Widgets.paragraph(column, text);
        label.setForeground(colour);
        ((GridData) label.getLayoutData()).horizontalSpan = 3;
    }
}
