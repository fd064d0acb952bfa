package org.soilbench.workbench.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.soilbench.api.Rounding;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Headers;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.design.DesignValue;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Search;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The results that a design value could draw on, each with its source, depth and status, and a box to tick. */
final class ResultList {
    private static final Words WORDS = Words.of(ResultList.class);

    private final Project project;
    private final List<Offer> offers;
    private final Set<Offer> ticked;
    private final String valueHeading;
    private final DoubleFunction<String> amount;

    ResultList(
            Project project,
            List<Offer> offers,
            List<Offer> ticked,
            String valueHeading,
            DoubleFunction<String> amount) {
        this.project = project;
        this.offers = offers;
        this.ticked = new HashSet<>(ticked);
        this.valueHeading = valueHeading;
        this.amount = amount;
    }

    /** In the order of the list, whether or not the filter shows them. */
    List<Offer> ticked() {
        return offers.stream().filter(ticked::contains).toList();
    }

    String describe(Offer offer) {
        return WORDS.get("design.offer", value(offer), Titles.full(project, offer.record()), offer.label());
    }

    void fill(Composite area, Runnable changed) {
        Text filter = Widgets.widen(new Text(area, SWT.SEARCH | SWT.ICON_SEARCH));
        filter.setMessage(WORDS.get("design.filter"));
        var table = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 260).applyTo(table);
        table.setHeaderVisible(true);
        for (String key : List.of("source", "result", "depth", "status")) {
            new TableColumn(table, key.equals("depth") ? SWT.RIGHT : SWT.LEFT).setText(WORDS.get("column." + key));
        }
        new TableColumn(table, SWT.LEFT).setText(valueHeading);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK
                    && event.item instanceof TableItem item
                    && item.getData() instanceof Offer offer) {
                item.setChecked(item.getChecked() && DesignValue.isUsable(offer));
                ticked.remove(offer);
                if (item.getChecked()) {
                    ticked.add(offer);
                }
                changed.run();
            }
        });
        Map<Offer, String[]> rows = new LinkedHashMap<>();
        offers.forEach(offer -> rows.put(offer, cells(offer)));
        filter.addModifyListener(event -> list(table, rows, new Search(filter.getText())));
        list(table, rows, new Search(""));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    /** What is ticked stays in view, since it counts. */
    private void list(Table table, Map<Offer, String[]> rows, Search search) {
        table.removeAll();
        rows.forEach((offer, cells) -> {
            if (ticked.contains(offer) || search.finds(String.join(" ", cells))) {
                var item = new TableItem(table, SWT.NONE);
                item.setData(offer);
                item.setText(cells);
                item.setChecked(ticked.contains(offer));
                item.setImage(3, Badges.image(offer.record(), List.of(offer.record())));
                item.setForeground(DesignValue.isUsable(offer) ? null : Palette.FAINT);
            }
        });
    }

    private String[] cells(Offer offer) {
        return new String[] {
            Words.show(Titles.full(project, offer.record())),
            Words.show(offer.label()),
            depth(offer.record()),
            Badges.describe(offer.record()),
            offer.withheld().map(Words::sentence).orElseGet(() -> value(offer))
        };
    }

    private String value(Offer offer) {
        Object value = offer.source().value();
        return value instanceof Double number ? amount.apply(number) : Objects.toString(value, "");
    }

    private String depth(SoilRecord record) {
        try {
            double depth = Headers.depth(project.header(record));
            return Double.isNaN(depth) ? "" : Rounding.stepText(depth, 0.01);
        } catch (Failure unreadable) {
            return "?";
        }
    }
}
