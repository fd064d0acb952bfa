package org.soilbench.workbench.modules;

import static org.soilbench.workbench.modules.ModulesHandler.WORDS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.installer.Basket;
import org.soilbench.installer.Feature;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Question;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The suites and their modules, each with a tick for being installed. */
final class ModulesDialog extends Prompt {
    private static final List<String> COLUMNS = List.of("name", "id", "version", "state");
    private static final int[] WIDTHS_IN_CHARACTERS = {52, 28, 11, 24};
    private static final int STATE = 3;
    private static final int LINES = 17;

    private final Basket basket;
    private final String repository;
    private final Catalog running;
    private @Nullable String other;

    ModulesDialog(Basket basket, String repository, Catalog running) {
        super(WORDS.get("modules.title"), WORDS.get("modules.apply"));
        this.basket = basket;
        this.repository = repository;
        this.running = running;
    }

    /** The repository that the user closed the dialog to see instead. */
    Optional<String> otherRepository() {
        return Optional.ofNullable(other);
    }

    @Override
    protected void fill(Composite area) {
        sources(area);
        var tree = new Tree(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        for (int at = 0; at < COLUMNS.size(); at++) {
            var column = new TreeColumn(tree, SWT.LEAD);
            column.setText(WORDS.get("column." + COLUMNS.get(at)));
            column.setWidth(convertWidthInCharsToPixels(WIDTHS_IN_CHARACTERS[at]));
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(
                        convertWidthInCharsToPixels(
                                Arrays.stream(WIDTHS_IN_CHARACTERS).sum()),
                        convertHeightInCharsToPixels(LINES))
                .applyTo(tree);
        List<Basket.Group> groups = basket.groups();
        groups.forEach(group -> add(tree, group, groups.size() == 1));
        running.faults().forEach(fault -> Widgets.paragraph(area, Words.sentence(fault)));
        Label summary = Widgets.widen(new Label(area, SWT.NONE));
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TreeItem item) {
                // A suite that is partly installed is completed first.
                boolean wanted = item.getChecked() || item.getGrayed();
                features(item).forEach(feature -> basket.tick(feature, wanted));
                refresh(tree, summary);
            }
        });
        refresh(tree, summary);
        tree.setFocus();
    }

    @Override
    protected boolean isComplete() {
        return !basket.adding().isEmpty() || !basket.removing().isEmpty();
    }

    private void sources(Composite area) {
        Composite row = Widgets.widen(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        var from = new Label(row, SWT.WRAP);
        from.setText(Words.literal(WORDS.get("modules.from", repository)));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(from);
        Widgets.button(row, WORDS.get("from.folder"), () -> switchTo(new DirectoryDialog(getShell()).open()));
        Widgets.button(row, WORDS.get("from.zip"), () -> {
            var chooser = new FileDialog(getShell(), SWT.OPEN);
            chooser.setFilterExtensions(new String[] {"*.zip"});
            switchTo(chooser.open());
        });
        Widgets.button(
                row,
                WORDS.get("from.url"),
                () -> new Question(WORDS.get("modules.title"), WORDS.get("from.url-question"), WORDS.get("from.open"))
                        .answer()
                        .ifPresent(this::switchTo));
    }

    private void switchTo(@Nullable String name) {
        if (name != null) {
            other = name.strip();
            cancelPressed();
        }
    }

    private void add(Tree tree, Basket.Group group, boolean alone) {
        var suite = new TreeItem(tree, SWT.NONE);
        suite.setText(group.name().isEmpty() ? WORDS.get("modules.no-suite") : Words.show(group.name()));
        suite.setData(group);
        for (Feature feature : group.features()) {
            var item = new TreeItem(suite, SWT.NONE);
            item.setText(new String[] {Words.show(feature.name()), feature.handle()});
            item.setData(feature);
        }
        suite.setExpanded(alone || !group.features().stream().allMatch(this::isAtRest));
    }

    private boolean isAtRest(Feature feature) {
        return basket.fate(feature) == Basket.Fate.INSTALLED && !isBroken(feature);
    }

    private void refresh(Tree tree, Label summary) {
        for (TreeItem suite : tree.getItems()) {
            long ticked = features(suite).stream().filter(basket::isTicked).count();
            suite.setChecked(ticked > 0);
            suite.setGrayed(ticked > 0 && ticked < suite.getItemCount());
            suite.setText(STATE, WORDS.get("modules.count", ticked, suite.getItemCount()));
            for (TreeItem item : suite.getItems()) {
                var feature = (Feature) item.getData();
                item.setChecked(basket.isTicked(feature));
                item.setText(STATE - 1, basket.release(feature));
                item.setText(STATE, state(feature));
            }
        }
        summary.setText(WORDS.get(
                "modules.summary", basket.adding().size(), basket.removing().size()));
        validate();
    }

    private String state(Feature feature) {
        Basket.Fate fate = basket.fate(feature);
        return WORDS.get(
                fate == Basket.Fate.INSTALLED && isBroken(feature)
                        ? "state.broken"
                        : "state." + fate.name().toLowerCase(Locale.ROOT));
    }

    private boolean isBroken(Feature feature) {
        return running.plugins().stream()
                .filter(plugin -> feature.types().contains(plugin.type()))
                .map(Plugin::fault)
                .anyMatch(Optional::isPresent);
    }

    private static List<Feature> features(TreeItem item) {
        return item.getData() instanceof Basket.Group group ? group.features() : List.of((Feature) item.getData());
    }
}
