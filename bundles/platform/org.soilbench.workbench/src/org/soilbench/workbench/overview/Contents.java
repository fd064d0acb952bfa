package org.soilbench.workbench.overview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.tree.Order;

/** The records under a holder, one a row with its headline results, which are read only as rows come into view. */
final class Contents implements GridModel {
    private static final Words WORDS = Words.of(Contents.class);
    private static final int MOST_REMEMBERED = 2000;

    private final Session session;
    private final Project project;
    private final Tasks tasks;
    private final Amounts amounts;
    /** By the hash of the outcome. */
    private final Map<String, String> results = new HashMap<>();

    private final List<SoilRecord> wanted = new ArrayList<>();
    private final List<Heading> headings = List.of(
            new Heading(WORDS.get("column.holder"), "", false, 22),
            new Heading(WORDS.get("column.record"), "", false, 29),
            new Heading(WORDS.get("column.status"), "", false, 10),
            new Heading(WORDS.get("column.results"), "", false, 0));
    private List<Node> rows = List.of();
    private Runnable loaded = () -> {};

    Contents(Session session, Tasks tasks, Amounts amounts) {
        this.session = session;
        this.tasks = tasks;
        this.amounts = amounts;
        project = session.project().orElseThrow();
    }

    /** A sample with no records has a row of its own. */
    void list(Holder top) {
        List<Node> listed = new ArrayList<>();
        List<Holder> holders = new ArrayList<>(Order.holders(project, top));
        // The analyses of the whole come after the tests that they draw on.
        holders.add(holders.removeFirst());
        for (Holder holder : holders) {
            List<SoilRecord> records = project.children(holder.getRecords());
            listed.addAll(records.isEmpty() && holder instanceof Sample && holder != top ? List.of(holder) : records);
        }
        rows = listed;
    }

    void onLoaded(Runnable action) {
        loaded = action;
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public Cell cell(int row, int column) {
        Node node = rows.get(row);
        if (!(node instanceof SoilRecord record)) {
            return column == 0 ? Cell.of(Words.show(Titles.full(project, node))) : Cell.EMPTY;
        }
        boolean sameHolder = row > 0 && rows.get(row - 1).eContainer() == record.eContainer();
        return switch (column) {
            case 0 -> holder(record).with(sameHolder ? Look.FAINT : Look.PLAIN);
            case 1 -> Cell.of(Words.show(Titles.of(project, record)));
            case 2 ->
                Cell.of(Words.show(Titles.of(record.getStatus())))
                        .with(record.getStatus() == Status.APPROVED ? Look.LINKED : Look.FAINT)
                        .with(Cell.Mark.NONE, Badges.describe(record));
            default -> results(record);
        };
    }

    @Override
    public void open(int row, int column) {
        if (row < rows.size()) {
            session.reveal(rows.get(row));
        }
    }

    private Cell holder(SoilRecord record) {
        return Cell.of(
                record.eContainer() instanceof Node holder && !(holder instanceof Site)
                        ? Words.show(Titles.full(project, holder))
                        : "");
    }

    private Cell results(SoilRecord record) {
        if (record.getOutcome().isEmpty()) {
            return Cell.of(Badges.attention(record)).with(Look.FAINT);
        }
        if (results.putIfAbsent(record.getOutcome(), "") == null) {
            wanted.add(record);
            Display.getCurrent().asyncExec(this::load);
        }
        String text = results.get(record.getOutcome());
        String attention = Badges.attention(record);
        return Cell.of(text)
                .with(attention.isEmpty() ? Cell.Mark.NONE : Cell.Mark.WARNING, (text + "\n" + attention).strip());
    }

    private void load() {
        List<SoilRecord> records = List.copyOf(wanted);
        wanted.clear();
        if (!records.isEmpty() && session.project().equals(Optional.of(project))) {
            tasks.queue(WORDS.get("task.reading"), progress -> read(records), read -> {
                if (results.size() > MOST_REMEMBERED) {
                    results.clear();
                }
                results.putAll(read);
                loaded.run();
            });
        }
    }

    private Map<String, String> read(List<SoilRecord> records) {
        Map<String, String> read = new HashMap<>();
        for (SoilRecord record : records) {
            try {
                read.put(
                        record.getOutcome(),
                        project.outcome(record).map(this::headlines).orElse(""));
            } catch (Failure unreadable) {
                read.put(record.getOutcome(), Words.show(unreadable.text()));
            }
        }
        return read;
    }

    private String headlines(Outcome outcome) {
        return outcome.shownResults().stream()
                .filter(field -> field.is("summary"))
                .map(field -> Words.show(field.label()) + " " + amounts.resultWithUnit(outcome, field))
                .collect(Collectors.joining("  ·  "));
    }
}
