package org.soilbench.workbench.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.project.Link;
import org.soilbench.project.Link.Rule;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.Project;
import org.soilbench.project.design.DesignValue;
import org.soilbench.sheets.Typing;
import org.soilbench.units.Unit;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Shows the results that an input could draw on, and takes one of them, their mean or the engineer's own value. */
public final class DesignValueDialog extends Prompt {
    private static final Words WORDS = Words.of(DesignValueDialog.class);
    private static final int FIGURES = 4;

    private final Field field;
    private final Amounts amounts;
    private final ResultList results;
    private Rule rule;
    private Optional<Offer> picked;
    private double own;
    private String reason;
    private Runnable update = () -> {};

    /**
     * @param link the one that the input has now, which the dialog starts from
     * @param present the input's value, or NaN
     */
    public DesignValueDialog(
            Project project, Field field, List<Offer> offers, Optional<Link> link, double present, Amounts amounts) {
        super(WORDS.get("design.title", field.label()), WORDS.get("design.action"));
        this.field = field;
        this.amounts = amounts;
        List<Offer> linked = link.stream()
                .flatMap(made -> made.sources().stream())
                .flatMap(source -> offers.stream().filter(offer -> DesignValue.isSame(source, offer)))
                .filter(DesignValue::isUsable)
                .toList();
        results = new ResultList(project, offers, linked, valueHeading(), this::shown);
        rule = link.map(Link::rule).orElse(Rule.MEAN);
        picked = linked.stream().findFirst();
        own = rule == Rule.OWN || link.isEmpty() ? present : Double.NaN;
        reason = link.map(Link::reason).orElse("");
    }

    /** The choice as it stands. */
    public DesignValue value() {
        Optional<Offer> first = picked.filter(any -> rule == Rule.PICK);
        List<Link.Source> considered = Stream.concat(first.stream(), results.ticked().stream())
                .distinct()
                .map(Offer::source)
                .toList();
        return new DesignValue(rule, considered, own, reason);
    }

    @Override
    protected void fill(Composite area) {
        Widgets.paragraph(area, WORDS.get("design.hint"));
        results.fill(area, () -> update.run());
        var choice = Widgets.widen(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(choice);
        radio(choice, Rule.MEAN);
        Label spread = Widgets.widen(new Label(choice, SWT.NONE));
        radio(choice, Rule.PICK);
        Combo pick = Widgets.widen(new Combo(choice, SWT.READ_ONLY));
        ((GridData) pick.getLayoutData()).widthHint = 300;
        pick.addListener(SWT.Selection, event -> {
            picked = Optional.of(results.ticked().get(pick.getSelectionIndex()));
            update.run();
        });
        radio(choice, Rule.OWN);
        Text typed = text(choice, Double.isNaN(own) ? "" : amounts.exact(field, own), entry -> own = read(entry));
        typed.setMessage(amounts.unit(field).pretty());
        Widgets.label(choice, WORDS.get("design.reason"), Palette.plain());
        text(choice, reason, entry -> reason = entry);
        Label verdict = Widgets.widen(Widgets.label(area, "", Palette.bold()));
        update = () -> {
            List<Offer> ticked = results.ticked();
            picked = picked.filter(ticked::contains).or(() -> ticked.stream().findFirst());
            String[] names = ticked.stream().map(results::describe).toArray(String[]::new);
            if (!Arrays.equals(names, pick.getItems())) {
                pick.setItems(names);
            }
            picked.map(ticked::indexOf).ifPresent(pick::select);
            pick.setEnabled(rule == Rule.PICK);
            typed.setEnabled(rule == Rule.OWN);
            spread.setText(spread());
            judge(verdict);
            validate();
        };
        update.run();
    }

    @Override
    protected boolean isComplete() {
        return value().lack().isEmpty();
    }

    private void judge(Label verdict) {
        DesignValue value = value();
        String result = WORDS.get("design.value", withUnit(value.value()))
                + (value.isOutsideTheTests() ? WORDS.get("design.outside") : "");
        verdict.setText(Words.literal(value.lack().map(Words::sentence).orElse(result)));
        verdict.setForeground(value.lack().isPresent() || value.isOutsideTheTests() ? Palette.WARNING : null);
    }

    private String spread() {
        DoubleSummaryStatistics spread = value().spread();
        return spread.getCount() == 0
                ? ""
                : WORDS.get(
                        "design.spread",
                        withUnit(spread.getAverage()),
                        spread.getCount(),
                        shown(spread.getMin()),
                        shown(spread.getMax()));
    }

    private void radio(Composite parent, Rule choice) {
        var button = new Button(parent, SWT.RADIO);
        button.setText(WORDS.get("design." + choice));
        button.setSelection(rule == choice);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                rule = choice;
                update.run();
            }
        });
    }

    private Text text(Composite parent, String start, Consumer<String> taking) {
        Text text = Widgets.widen(new Text(parent, SWT.BORDER));
        text.setText(start);
        text.addModifyListener(event -> {
            taking.accept(text.getText());
            update.run();
        });
        return text;
    }

    private double read(String entry) {
        try {
            return Typing.cell(field, entry, amounts.system()) instanceof Double number ? number : Double.NaN;
        } catch (Failure unreadable) {
            return Double.NaN;
        }
    }

    private String valueHeading() {
        String unit = amounts.unit(field).pretty();
        return WORDS.get("column.value") + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private String withUnit(double value) {
        return (shown(value) + " " + amounts.unit(field).pretty()).strip();
    }

    private String shown(double value) {
        return Double.isFinite(value)
                ? Rounding.shortText(Unit.of(field.unit()).convert(value, amounts.unit(field)), FIGURES)
                : "";
    }
}
