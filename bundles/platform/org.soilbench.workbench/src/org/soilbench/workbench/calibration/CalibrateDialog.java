package org.soilbench.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.design.Candidate;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Lists the models that take the tests' curves. Under each are the tests that it takes, and why it refuses others. */
final class CalibrateDialog extends Prompt {
    private static final Words WORDS = Words.of(CalibrateDialog.class);

    private final Project project;
    private final List<Candidate> candidates;
    private List<Candidate> chosen = List.of();

    CalibrateDialog(Project project, List<Candidate> candidates) {
        super(WORDS.get("calibrate.title"), WORDS.get("calibrate.action"));
        this.project = project;
        this.candidates = candidates;
    }

    List<Candidate> chosen() {
        return chosen;
    }

    @Override
    protected void fill(Composite area) {
        Widgets.paragraph(area, WORDS.get("calibrate.hint"));
        var list = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 200).applyTo(list);
        var details = new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 140).applyTo(details);
        List<TableColumn> columns = List.of(new TableColumn(list, SWT.LEFT), new TableColumn(list, SWT.LEFT));
        for (Candidate candidate : candidates) {
            var item = new TableItem(list, SWT.NONE);
            item.setText(new String[] {Words.show(candidate.model().name()), count(candidate)});
            item.setImage(1, candidate.refused().isEmpty() ? null : Icons.get("warning"));
            item.setForeground(candidate.taken().isEmpty() ? Palette.FAINT : null);
        }
        columns.forEach(TableColumn::pack);
        list.addListener(SWT.Selection, event -> {
            list.setSelection((TableItem) event.item);
            update(list, details);
        });
        list.addListener(SWT.DefaultSelection, event -> {
            ((TableItem) event.item).setChecked(true);
            update(list, details);
            if (isComplete()) {
                okPressed();
            }
        });
        list.setSelection(0);
        list.getItem(0)
                .setChecked(candidates.stream()
                                .filter(each -> !each.taken().isEmpty())
                                .count()
                        == 1);
        update(list, details);
    }

    @Override
    protected boolean isComplete() {
        return !chosen.isEmpty();
    }

    private void update(Table list, Text details) {
        List<Candidate> ticked = new ArrayList<>();
        for (int row = 0; row < candidates.size(); row++) {
            TableItem item = list.getItem(row);
            item.setChecked(item.getChecked() && !candidates.get(row).taken().isEmpty());
            if (item.getChecked()) {
                ticked.add(candidates.get(row));
            }
        }
        chosen = ticked;
        details.setText(describe(candidates.get(Math.max(0, list.getSelectionIndex()))));
        validate();
    }

    private static String count(Candidate candidate) {
        int taken = candidate.taken().size();
        return WORDS.get("calibrate.count", taken, taken + candidate.refused().size());
    }

    private String describe(Candidate candidate) {
        List<String> lines = new ArrayList<>();
        candidate
                .refused()
                .forEach((test, why) -> lines.add(WORDS.get("calibrate.refused", Titles.full(project, test), why)));
        candidate.taken().forEach(test -> lines.add(WORDS.get("calibrate.taken", Titles.full(project, test))));
        if (candidate.takesOneAtATime() && candidate.taken().size() > 1) {
            lines.add(WORDS.get("calibrate.oneAtATime"));
        }
        return String.join("\n", lines);
    }
}
