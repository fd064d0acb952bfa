package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Tray;
import org.soilbench.project.job.Tray.Line;
import org.soilbench.project.job.Tray.Reading;
import org.soilbench.project.job.TrayOrder;
import org.soilbench.sheets.Typing;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** A tray in a grid: the lab number and its sample, the readings, then the test's main results and gravest remark. */
public final class TrayModel implements GridModel {
    /** The column of the first reading. */
    public static final int READINGS = 2;

    private static final Words WORDS = Words.of(TrayModel.class);

    private final Project project;
    private final Tray tray;
    private final Amounts amounts;
    private final Consumer<List<Reading>> storing;
    private final Consumer<Node> opening;
    private final List<Field> readings;
    private final List<Field> results;
    private final List<Heading> headings = new ArrayList<>();
    private final TrayOrder order = new TrayOrder();
    private final Map<Node, Draft> drafts = new HashMap<>();

    /** @param storing hears what has been typed, which the grid shows already */
    public TrayModel(
            Project project, Tray tray, Amounts amounts, Consumer<List<Reading>> storing, Consumer<Node> opening) {
        this.project = project;
        this.tray = tray;
        this.amounts = amounts;
        this.storing = storing;
        this.opening = opening;
        readings = tray.columns();
        results = tray.module().resultForm().fields().stream()
                .filter(field -> field.is("summary"))
                .toList();
        headings.add(headerColumn("labNumber", 7));
        headings.add(headerColumn("sample", 22));
        readings.forEach(field -> headings.add(column(field, Words.show(field.label()))));
        results.forEach(field -> headings.add(column(field, WORDS.get("tray.result", field.label()))));
        headings.add(headerColumn("remarks", 0));
    }

    /** Shows records as the project now has them. */
    public void update(Map<SoilRecord, RecordView> views) {
        order.follow(project, tray);
        drafts.keySet().removeIf(Sample.class::isInstance);
        Form form = tray.module().inputForm();
        views.forEach((record, view) -> {
            Data input = view.content().input();
            List<Finding> findings = view.outcome().map(Outcome::findings).orElse(List.of());
            List<Remark> remarks = input.isEmpty() ? List.of() : Remark.all(form, input, view.problems(), findings);
            drafts.put(
                    record,
                    new Draft(
                            form,
                            input,
                            tray.module().resultForm(),
                            view.outcome(),
                            true,
                            remarks,
                            Map.of(),
                            view.locked().isEmpty()));
        });
    }

    /** Adds every row of some records. */
    public void list(List<SoilRecord> records) {
        records.forEach(record -> order.addAll(tray.lines(record, draft(record).input())));
    }

    /** Takes every line off the tray. The records keep their readings. */
    public void empty() {
        order.remove(0, order.lines().size());
    }

    /** The records, or samples that have none yet, of some cells. */
    public List<Node> owners(List<Point> cells) {
        return cells.stream()
                .filter(at -> at.y < order.lines().size())
                .map(at -> order.lines().get(at.y).owner())
                .distinct()
                .toList();
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return order.lines().size() + 1;
    }

    @Override
    public Cell cell(int row, int column) {
        if (row >= order.lines().size()) {
            return column == 0 ? Cell.EMPTY.with(Cell.Input.TYPED) : Cell.EMPTY;
        }
        Line line = order.lines().get(row);
        Draft draft = draft(line.owner());
        int reading = column - READINGS;
        if (column == 0) {
            return Cell.of(line.sample().getLabNumber()).with(Cell.Input.TYPED);
        } else if (reading < 0) {
            String title = Words.show(Titles.full(project, line.sample()));
            return Cell.of(title)
                    .with(Cell.Look.FAINT)
                    .with(Cell.Mark.NONE, Words.show(Titles.full(project, line.owner())));
        } else if (reading < readings.size()) {
            Field field = readings.get(reading);
            Cell cell = reading(draft, field, line);
            cell = isExcluded(line) ? cell.with(Cell.Look.EXCLUDED) : cell;
            return isContainer(field) && cell.mark() == Cell.Mark.NONE ? warned(cell, row) : cell;
        }
        Cell cell = line.row() == 0 ? ofTest(draft, reading - readings.size()) : Cell.EMPTY;
        if (column == headings.size() - 1 && cell.mark() == Cell.Mark.NONE) {
            return sharedContainer(row)
                    .map(why -> Cell.of(why).with(Cell.Mark.WARNING, why))
                    .orElse(cell);
        }
        return cell;
    }

    @Override
    public void enter(int row, int column, String text) {
        if (column > 0) {
            Field field = readings.get(column - READINGS);
            store(List.of(new Reading(order.lines().get(row), field.name(), Entries.read(field, text, amounts))));
        } else if (!text.isBlank()) {
            try {
                name(row, tray.owner(text));
            } catch (Failure unknown) {
                // Once the cell's editor has closed. The box also stops the readings that follow from going astray.
                Display.getCurrent().asyncExec(() -> Notices.inform(Words.sentence(unknown.text())));
            }
        }
    }

    /** At the lab number, a row is that number and then the readings. One that names no sample stops the whole. */
    @Override
    public void paste(Rectangle range, String text) {
        List<Field> columns = new ArrayList<>(readings(range.x, headings.size()));
        Field number = Engine.HEADER.field("labNumber").orElseThrow();
        if (range.x == 0) {
            columns.addFirst(number);
        }
        try {
            var form = new TableForm("tray", tray.module().name(), false, columns, Map.of());
            Typing.Block block = Typing.block(form, columns, text, amounts.system());
            if (block.columns().contains(number)) {
                List<Node> owners = new ArrayList<>();
                for (int row = 0; row < block.rows().size(); row++) {
                    owners.add(tray.owner(Objects.toString(block.rows().get(row, number.name()), "")));
                }
                IntStream.range(0, owners.size()).forEach(row -> order.put(range.y + row, owners.get(row), 0));
            } else if (range.y + block.rows().size() > order.lines().size()) {
                throw Tray.tooFewLines(block.rows().size());
            }
            List<Reading> pasted = new ArrayList<>();
            for (int row = 0; row < block.rows().size(); row++) {
                for (Field field :
                        block.columns().stream().filter(readings::contains).toList()) {
                    pasted.add(new Reading(
                            order.lines().get(range.y + row),
                            field.name(),
                            amounts.settled(field, block.rows().get(row, field.name()))));
                }
            }
            store(pasted);
        } catch (Failure unreadable) {
            Notices.inform(Words.sentence(unreadable.text()));
        }
    }

    /** Clearing lab numbers takes their lines off the tray, and leaves the readings in their records. */
    @Override
    public void clear(Rectangle range) {
        if (range.x == 0) {
            order.remove(range.y, range.y + range.height);
        } else {
            store(rows(range)
                    .boxed()
                    .flatMap(row -> readings(range.x, range.x + range.width).stream()
                            .map(field -> new Reading(order.lines().get(row), field.name(), null)))
                    .toList());
        }
    }

    @Override
    public void open(int row, int column) {
        if (row < order.lines().size()) {
            opening.accept(order.lines().get(row).owner());
        }
    }

    /** A lab number typed over readings corrects it, so they go along: left behind, they would pass for that sample's. */
    private void name(int row, Node owner) {
        if (row >= order.lines().size()) {
            boolean isNew = order.lines().stream().noneMatch(line -> line.owner() == owner);
            order.put(row, owner, 0);
            order.addAll(isNew ? tray.lines(owner, draft(owner).input()) : List.of());
            return;
        }
        Line old = order.lines().get(row);
        if (old.owner() == owner) {
            return;
        }
        List<Reading> typed = tray.readings(old, draft(old.owner()).input());
        if (typed.isEmpty()) {
            order.put(row, owner, 0);
            return;
        }
        Display.getCurrent().asyncExec(() -> {
            if (Notices.confirm(
                            WORDS.get(
                                    "tray.move",
                                    Titles.full(project, old.sample()),
                                    Titles.full(project, new Line(owner, 0).sample())),
                            WORDS.get("tray.moveAction"))
                    && order.lines().indexOf(old) == row) {
                order.put(row, owner, tray.rows(draft(owner).input()));
                store(Tray.moved(typed, order.lines().get(row)));
            }
        });
    }

    private Cell warned(Cell cell, int row) {
        return sharedContainer(row)
                .map(why -> cell.with(Cell.Mark.WARNING, why))
                .orElse(cell);
    }

    /** One container cannot be in the oven twice, so one of the lines may have another's tare. */
    private Optional<String> sharedContainer(int row) {
        return order.twin(row, this::container).stream()
                .mapToObj(other ->
                        WORDS.get("tray.sameContainer", container(order.lines().get(row)), other + 1))
                .findFirst();
    }

    private String container(Line line) {
        return readings.stream()
                .filter(field -> isContainer(field) && !isExcluded(line))
                .findFirst()
                .map(field -> draft(line.owner()).input().get(tray.place(line, field.name())))
                .map(name -> Objects.toString(name, ""))
                .orElse("");
    }

    private boolean isExcluded(Line line) {
        return Boolean.TRUE.equals(draft(line.owner()).input().get(tray.place(line, Field.EXCLUDED)));
    }

    private static boolean isContainer(Field field) {
        return field.detail("profile").equals("container");
    }

    /** An empty cell shows the result that stands in for it: a water content worked out from its masses. */
    private Cell reading(Draft draft, Field field, Line line) {
        Place place = tray.place(line, field.name());
        Cell cell = new InputCells(draft, amounts).cell(field, place, false);
        return draft.outcome()
                .filter(outcome ->
                        draft.input().get(place) == null && outcome.input().equals(draft.input()))
                .flatMap(outcome -> outcome.resultForm()
                        .field(place)
                        .filter(result -> result.unit().equals(field.unit()))
                        .flatMap(result -> amounts.result(outcome, result, place)))
                .map(text ->
                        new Cell(text, "", cell.input(), Cell.Look.CALCULATED, cell.mark(), cell.tip(), cell.choices()))
                .orElse(cell);
    }

    private void store(List<Reading> typed) {
        for (Reading reading : typed) {
            Draft draft = draft(reading.line().owner());
            drafts.put(reading.line().owner(), draft.with(tray.with(draft.input(), List.of(reading))));
        }
        if (!typed.isEmpty()) {
            storing.accept(typed);
        }
    }

    private Cell ofTest(Draft draft, int result) {
        if (result == results.size()) {
            return draft.remarks().stream()
                    .filter(remark -> remark.kind() == Remark.Kind.ERROR || remark.kind() == Remark.Kind.WARNING)
                    .findFirst()
                    .map(remark -> Cell.of(remark.cause()).with(remark.kind().mark, remark.message()))
                    .orElse(Cell.EMPTY);
        }
        Field field = results.get(result);
        return Cell.of(draft.outcome()
                        .flatMap(outcome -> amounts.result(outcome, field, Place.field(field.name())))
                        .orElse(""))
                .with(Cell.Look.CALCULATED);
    }

    private Draft draft(Node owner) {
        return drafts.getOrDefault(owner, Draft.plain(tray.module().inputForm(), Data.EMPTY, true));
    }

    private List<Field> readings(int from, int to) {
        return readings.subList(
                Math.clamp(from - READINGS, 0, readings.size()), Math.clamp(to - READINGS, 0, readings.size()));
    }

    private IntStream rows(Rectangle range) {
        return IntStream.range(
                range.y, Math.min(range.y + range.height, order.lines().size()));
    }

    private Heading column(Field field, String title) {
        return new Heading(title, amounts.unit(field).pretty(), field.isNumeric(), 8);
    }

    private static Heading headerColumn(String name, int characters) {
        return new Heading(Words.show(Engine.HEADER.field(name).orElseThrow().label()), "", false, characters);
    }
}
