package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Menu;
import org.soilbench.api.Place;
import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Headers;
import org.soilbench.project.Project;
import org.soilbench.project.RecordEdit;
import org.soilbench.project.RecordView;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.chart.ChartCanvas;
import org.soilbench.workbench.kit.Listeners;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Tasks.Task;
import org.soilbench.workbench.kit.Words;

/**
 * A record that is open in an editor. What is typed shows at once; it is stored and calculated in the background, and
 * the results follow.
 */
final class OpenRecord implements Editing, ChartCanvas.Dragging {
    private static final Words WORDS = Words.of(OpenRecord.class);

    private final Session session;
    private final Tasks tasks;
    private final Settings settings;
    private final Project project;
    private final SoilRecord record;
    private final Listeners<OpenRecord> updates = new Listeners<>();
    private final Listeners<OpenRecord> edits = new Listeners<>();
    private Optional<Snapshot> snapshot = Optional.empty();
    private Draft draft = Draft.plain(Form.EMPTY, Data.EMPTY, false);
    private Draft details = draft;
    private Batch batch = new Batch();
    private Optional<Task> batchTask = Optional.empty();
    private final List<Task> unfinished = new ArrayList<>();
    private boolean cancelled;
    /** Where the handles are now, while one is being dragged. */
    private Optional<Map<Place, Double>> tried = Optional.empty();
    /** Where they last were during this drag with a result. */
    private Optional<Map<Place, Double>> reached = Optional.empty();

    private boolean trying;

    /** Entries that are stored together, because they came faster than the module calculates. */
    private static final class Batch {
        private final List<UnaryOperator<Data>> changes = new ArrayList<>();
        private boolean begun;

        synchronized boolean join(UnaryOperator<Data> change) {
            return !begun && changes.add(change);
        }

        synchronized List<UnaryOperator<Data>> begin() {
            begun = true;
            return changes;
        }
    }

    /** One change to this record. */
    interface Step {
        void take(RecordEdit edit) throws Failure;
    }

    OpenRecord(Session session, Tasks tasks, Settings settings, SoilRecord record) {
        this.settings = settings;
        this.session = session;
        this.tasks = tasks;
        this.record = record;
        project = session.project().orElseThrow();
    }

    Project project() {
        return project;
    }

    SoilRecord record() {
        return record;
    }

    /** Empty until it has been read. */
    Optional<Snapshot> snapshot() {
        return snapshot;
    }

    /** Hears whenever there is something new to show. */
    Listeners<OpenRecord> updates() {
        return updates;
    }

    /** Hears of each change that is made here. */
    Listeners<OpenRecord> edits() {
        return edits;
    }

    @Override
    public Draft draft() {
        return draft;
    }

    /** The record's own fields of the header. */
    Editing details() {
        return new Editing() {
            @Override
            public Draft draft() {
                return details;
            }

            @Override
            public void change(UnaryOperator<Data> change) {
                if (details.editable()) {
                    details = details.with(change.apply(details.input()));
                    store(
                            "edit",
                            edit -> edit.setHeader(
                                    change.apply(project.content(record).header())));
                }
            }
        };
    }

    @Override
    public void change(UnaryOperator<Data> change) {
        if (!draft.editable()) {
            return;
        }
        draft = draft.with(change.apply(draft.input()));
        boolean isLast = batchTask.isPresent() && tasks.unfinished().reversed().indexOf(batchTask.get()) == 0;
        if (!isLast || !batch.join(change)) {
            var next = new Batch();
            next.join(change);
            batch = next;
            batchTask = Optional.of(store("edit", edit -> {
                Data input = project.content(record).input();
                for (UnaryOperator<Data> each : next.begin()) {
                    input = each.apply(input);
                }
                edit.setInput(input);
            }));
        }
    }

    @Override
    public void selectRows(String table, int[] rows) {
        draft = draft.with(draft.input().with(table, draft.input().table(table).select(rows)));
        store("edit", edit -> edit.rearrangeRows(table, rows));
        updates.tell(this);
    }

    @Override
    public void fillLinks(Menu menu, Place place) {
        new LinkMenu(session, tasks, settings, this).fill(menu, place);
    }

    @Override
    public void openLink(Place place) {
        new LinkMenu(session, tasks, settings, this).open(place);
    }

    @Override
    public void moved(Map<Place, Double> inputs) {
        tried = Optional.of(inputs);
        tryOut();
    }

    /** A handle that is dropped where the module gives no result stays where it last gave one. */
    @Override
    public void dropped(Map<Place, Double> inputs) {
        List<Map<Place, Double>> places =
                Stream.concat(Stream.of(inputs), reached.stream()).toList();
        tried = Optional.empty();
        reached = Optional.empty();
        store("edit", edit -> {
            for (Map<Place, Double> place : places) {
                Data moved = with(project.content(record).input(), place);
                if (calculate(moved, edit.progress()).isPresent()) {
                    edit.setInput(moved);
                    return;
                }
            }
        });
    }

    /** A count, such as the number of a reading, takes the nearest whole number. */
    private Data with(Data data, Map<Place, Double> inputs) {
        Data changed = data;
        for (Map.Entry<Place, Double> input : inputs.entrySet()) {
            boolean whole = draft.form()
                    .field(input.getKey())
                    .filter(field -> field.kind() == Field.Kind.WHOLE)
                    .isPresent();
            changed = changed.with(input.getKey(), whole ? Math.rint(input.getValue()) : input.getValue());
        }
        return changed;
    }

    /** Changes the record as one step of undo, and then shows it. */
    Task store(String action, Step step) {
        edits.tell(this);
        return read(
                progress -> {
                    project.edit(action, edit -> step.take(edit.record(record).reporting(progress)));
                    return Snapshot.of(project, record);
                },
                true);
    }

    /** Whether what is shown is older than a change that is being calculated. */
    boolean isCalculating() {
        return !unfinished.isEmpty();
    }

    /** Shows the results as out of date until the calculation ends. */
    void fade() {
        draft = draft.faded();
        updates.tell(this);
    }

    /** Takes back the changes that are still being calculated. */
    void cancel() {
        unfinished.forEach(Task::cancel);
    }

    /** Whether the last change was taken back by cancelling its calculation. */
    boolean wasCancelled() {
        return cancelled;
    }

    /** Reads it again, unless that is under way. */
    void reload() {
        if (unfinished.isEmpty()
                && project.contains(record)
                && session.project().equals(Optional.of(project))) {
            read(progress -> Snapshot.of(project, record), false);
        }
    }

    /** Makes anew the texts that were put into one language. */
    void translate() {
        snapshot.ifPresent(this::show);
        reload();
    }

    private Task read(Tasks.Work<Snapshot> work, boolean changes) {
        cancelled &= !changes;
        Task task = tasks.queue(WORDS.get("task.calculating"), work, read -> {
            if (unfinished.isEmpty()) {
                show(read);
            }
        });
        unfinished.add(task);
        task.afterwards(() -> {
            unfinished.remove(task);
            cancelled |= task.wasCancelled();
            // What was shown at once must not stay in view if it was never stored.
            if (changes && !task.succeeded()) {
                reload();
            }
        });
        return task;
    }

    private void show(Snapshot read) {
        snapshot = Optional.of(read);
        RecordView view = read.view();
        Data input = view.content().input();
        boolean editable = view.locked().isEmpty() && session.isWritable();
        Optional<Outcome> earlier = draft.outcome().filter(any -> editable && !input.isEmpty());
        List<Finding> findings = view.outcome().map(Outcome::findings).orElse(List.of());
        draft = new Draft(
                read.form(),
                input,
                read.resultForm(),
                view.outcome().or(() -> earlier),
                view.outcome().isPresent(),
                Remark.all(read.form(), input, view.problems(), findings),
                read.sources(),
                editable);
        List<Field> own = Engine.HEADER.fields().stream()
                .filter(field ->
                        !(record.eContainer() instanceof Holder holder && Headers.isInherited(holder, field.name())))
                .toList();
        details = Draft.plain(new Form(own, List.of()), read.header(), editable);
        updates.tell(this);
    }

    /** Calculates for the handle's latest place without storing it, one calculation at a time. */
    private void tryOut() {
        if (trying || tried.isEmpty()) {
            return;
        }
        Map<Place, Double> place = tried.get();
        Data input = with(draft.input(), place);
        trying = true;
        tasks.run(WORDS.get("task.calculating"), progress -> calculate(input, progress), outcome -> {
                    if (tried.isPresent() && outcome.isPresent()) {
                        reached = Optional.of(place);
                        draft = draft.with(outcome.get());
                        updates.tell(this);
                    }
                    if (tried.orElse(place) != place) {
                        tryOut();
                    }
                })
                .afterwards(() -> trying = false);
    }

    private Optional<Outcome> calculate(Data input, DoubleConsumer progress) throws Failure {
        try {
            Outcome outcome = project.engine().module(record.getModuleType()).calculate(input, progress);
            return Optional.of(CalibrationExpiry.check(outcome, project.header(record)));
        } catch (Refused outOfReach) {
            return Optional.empty();
        }
    }
}
