package org.soilbench.workbench.schedule;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.ScheduleGrid;
import org.soilbench.project.job.ScheduleGrid.Wanted;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Words;

/** A schedule in a grid. A record that is not of the kind wanted is faint, and no selection holds it. */
final class ScheduleModel implements GridModel {
    private static final Words WORDS = Words.of(ScheduleModel.class);
    private static final int WIDTH = 14;
    private static final int LONGEST_TITLE = 36;
    private static final int LONGEST_NAME = 44;

    /** From the least advanced. A cell of several records shows the one that has most still to be done. */
    private static final List<Status> PROGRESS =
            List.of(Status.SCHEDULED, Status.DRAFT, Status.CHECKED, Status.APPROVED, Status.NOT_TESTABLE);

    private final Project project;
    private final Opening opening;
    private final Runnable clearing;
    private final Consumer<Menu> menus;
    private ScheduleGrid schedule;
    private List<Heading> headings = List.of();
    private Wanted wanted = Wanted.ALL;

    /** What Enter or a double click does in a cell. */
    interface Opening {
        void open(Sample sample, ScheduleGrid.Test test, List<SoilRecord> records);
    }

    ScheduleModel(Project project, Opening opening, Runnable clearing, Consumer<Menu> menus) {
        this.project = project;
        this.opening = opening;
        this.clearing = clearing;
        this.menus = menus;
        schedule = new ScheduleGrid(List.of(), List.of(), LocalDate.now());
    }

    static String name(Project project, Sample sample) {
        return sample.getLabNumber() + "   " + Words.show(Titles.full(project, sample));
    }

    void show(ScheduleGrid shown, Wanted kind) {
        schedule = shown;
        wanted = kind;
        headings = Stream.concat(
                        shown.tests().stream()
                                .map(test -> new Heading(
                                        shortened(Words.show(test.name()), LONGEST_TITLE),
                                        test.type().isEmpty() ? WORDS.get("map.unmapped") : "",
                                        false,
                                        WIDTH)),
                        Stream.of(new Heading(Words.show(Titles.ofAttribute("description")), "", false, 0)))
                .toList();
    }

    List<ScheduleGrid.Test> tests() {
        return schedule.tests();
    }

    List<SoilRecord> records(List<Point> cells) {
        return cells.stream()
                .flatMap(at -> at(at.y, at.x).stream())
                .filter(record -> schedule.is(wanted, record))
                .filter(project::contains)
                .toList();
    }

    List<Sample> samples(List<Point> cells) {
        return cells.stream()
                .filter(at -> at.y < rowCount())
                .map(at -> schedule.lines().get(at.y).sample())
                .distinct()
                .filter(project::contains)
                .toList();
    }

    String describe(SoilRecord record) {
        String reason = record.getStatus() == Status.NOT_TESTABLE ? record.getReason() : "";
        return Stream.of(
                        Words.show(Titles.of(project, record)),
                        Badges.describe(record),
                        reason,
                        Badges.attention(record),
                        schedule.isOverdue(record) ? WORDS.get("cell.overdue", record.getDueOn()) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return schedule.lines().size();
    }

    @Override
    public boolean hasNamedRows() {
        return true;
    }

    @Override
    public String rowName(int row) {
        return shortened(name(project, schedule.lines().get(row).sample()), LONGEST_NAME);
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == schedule.tests().size()) {
            String description = schedule.lines().get(row).sample().getDescription();
            return Cell.of(description).with(Cell.Look.FAINT).with(Cell.Mark.NONE, description);
        }
        List<SoilRecord> records = at(row, column);
        return records.stream()
                .min(Comparator.comparing((SoilRecord record) -> !schedule.is(wanted, record))
                        .thenComparing(record -> PROGRESS.indexOf(record.getStatus())))
                .map(record -> cell(record, records))
                .orElse(Cell.EMPTY);
    }

    @Override
    public void open(int row, int column) {
        if (row < rowCount() && column < schedule.tests().size()) {
            opening.open(schedule.lines().get(row).sample(), schedule.tests().get(column), at(row, column));
        }
    }

    @Override
    public void clear(Rectangle range) {
        clearing.run();
    }

    @Override
    public void fillMenu(Menu menu, Rectangle range) {
        menus.accept(menu);
    }

    private Cell cell(SoilRecord shown, List<SoilRecord> records) {
        Cell cell = Cell.of(status(shown) + (records.size() > 1 ? "  +" + (records.size() - 1) : ""));
        String tip = records.stream().map(this::describe).collect(Collectors.joining("\n"));
        if (!schedule.is(wanted, shown)) {
            return cell.with(Cell.Look.DEFAULT).with(Cell.Mark.NONE, tip);
        }
        Cell.Mark mark =
                records.stream().allMatch(record -> Badges.attention(record).isEmpty())
                        ? Cell.Mark.NONE
                        : Cell.Mark.WARNING;
        return cell.with(records.stream().anyMatch(schedule::isOverdue) ? Cell.Mark.ERROR : mark, tip)
                .with(
                        switch (shown.getStatus()) {
                            case APPROVED -> Cell.Look.LINKED;
                            case CHECKED -> Cell.Look.CALCULATED;
                            case NOT_TESTABLE -> Cell.Look.FAINT;
                            default -> Cell.Look.PLAIN;
                        });
    }

    private String status(SoilRecord record) {
        String status = Words.sentence(Titles.of(record.getStatus()));
        if (record.getStatus() == Status.SCHEDULED && !record.getDueOn().isEmpty()) {
            return WORDS.get("cell.due", record.getDueOn());
        }
        if (record.getStatus() != Status.DRAFT) {
            return status;
        }
        return WORDS.get(
                record.isReported()
                        ? "cell.reported"
                        : schedule.is(Wanted.WAITING, record) ? "cell.started" : "wanted.TO_CHECK");
    }

    private List<SoilRecord> at(int row, int column) {
        return row < rowCount() && column < schedule.tests().size()
                ? schedule.lines().get(row).cells().get(column)
                : List.of();
    }

    private static String shortened(String text, int longest) {
        return text.length() <= longest
                ? text
                : text.substring(0, longest / 3) + "…" + text.substring(text.length() - 2 * longest / 3);
    }
}
