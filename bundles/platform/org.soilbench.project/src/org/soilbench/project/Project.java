package org.soilbench.project;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SiteFactory;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.store.HistoryRow;
import org.soilbench.store.NodeRow;
import org.soilbench.store.ProjectFile;

/**
 * An open project. Read its parts through their getters, and their lists through {@link #children} or {@link #all},
 * from any thread. Change them only within {@link #edit}: each edit is one transaction, so there is nothing to save.
 */
public final class Project implements AutoCloseable {
    /** The ending of a project file's name. */
    public static final String EXTENSION = ".soilbench";

    static final Messages MESSAGES = Messages.of(Project.class);

    private static final Duration LOCK_RETRY = Duration.ofMillis(100);

    private static final int MOST_WAITS = 24;
    private static final int STEPS_UNDONE = 500;

    private final Path path;
    private final Engine engine;
    private final ProjectFile file;
    private final String user;
    private final Tree tree = new Tree();
    private final Records records;
    private final @Nullable Text readOnly;
    private final Deque<Step> done = new ConcurrentLinkedDeque<>();
    private final Deque<Step> undone = new ConcurrentLinkedDeque<>();
    private final List<Consumer<Set<Node>>> listeners = new CopyOnWriteArrayList<>();
    private volatile LabProfile lab = LabProfile.empty(Path.of(""));
    private boolean hasLeftovers;

    /** The changes that one edit makes. */
    @FunctionalInterface
    public interface Work {
        void run(Edit edit) throws Failure;
    }

    /** The changes that one edit makes, and what the caller wants back. */
    @FunctionalInterface
    public interface WorkWithResult<T> {
        T run(Edit edit) throws Failure;
    }

    private record Step(String action, List<NodeRow> before, List<NodeRow> after, List<HistoryRow> changes) {}

    private Project(Path path, Engine engine, ProjectFile file, @Nullable Text readOnly) throws Failure {
        this.path = path;
        this.engine = engine;
        this.file = file;
        this.readOnly = readOnly;
        user = Users.login();
        records = new Records(engine, new Codec(file), new Linking(this));
        try {
            tree.apply(file.nodes());
            tree.site();
        } catch (Failure | RuntimeException e) {
            file.close();
            throw e instanceof Failure failure ? failure : file.damaged();
        }
    }

    /** Makes a new, empty project and opens it. An existing file is never replaced. */
    public static Project create(Path path, Engine engine) throws Failure {
        Site site = SiteFactory.eINSTANCE.createSite();
        site.setNumber(Tree.ROOT);
        site.setName(String.valueOf(path.getFileName()).replaceFirst("\\.soilbench$", ""));
        ProjectFile.create(path, Tree.row(site));
        return open(path, engine, Duration.ZERO);
    }

    /**
     * Opens a project to write; failing that, see {@link #readOnly}.
     *
     * @param patience how long to wait for another writer. The wait starts again while others are changing the file,
     *     so that many commands can queue
     */
    public static Project open(Path path, Engine engine, Duration patience) throws Failure {
        ProjectFile file = ProjectFile.open(path);
        Optional<Text> refusal = file.becomeWriter(Users.atMachine());
        long changed = -1;
        for (int waits = 0;
                refusal.isPresent()
                        && waits < MOST_WAITS
                        && changed != path.toFile().lastModified();
                waits++) {
            changed = path.toFile().lastModified();
            for (long tries = patience.dividedBy(LOCK_RETRY); refusal.isPresent() && tries > 0; tries--) {
                LockSupport.parkNanos(LOCK_RETRY.toNanos());
                refusal = file.becomeWriter(Users.atMachine());
            }
        }
        return new Project(path, engine, file, refusal.orElse(null));
    }

    /** Opens a project only to read, in no writer's way. It shows the project as it was when it was opened. */
    public static Project read(Path path, Engine engine) throws Failure {
        return new Project(path, engine, ProjectFile.open(path), MESSAGES.text("project.opened-to-read", path));
    }

    static Failure failure(String key, Object... arguments) {
        return new Failure(MESSAGES.text(key, arguments));
    }

    public Path path() {
        return path;
    }

    public Engine engine() {
        return engine;
    }

    /** The lab profile that imports and edits take tares and constants from. It is empty until one is given. */
    public LabProfile lab() {
        return lab;
    }

    public void useLab(LabProfile profile) {
        lab = profile;
    }

    /** The login under which changes are recorded. */
    public String user() {
        return user;
    }

    /** Why the project cannot be changed, such as who else has it. */
    public Optional<Text> readOnly() {
        return Optional.ofNullable(readOnly);
    }

    public Site site() {
        return tree.site();
    }

    /** A copy of one of a part's lists, such as {@code location.getSamples()}, that an edit cannot disturb. */
    public <N extends Node> List<N> children(List<N> list) {
        return tree.snapshot(list);
    }

    /** Every part of a class, in the order of the tree. */
    public <N extends Node> List<N> all(Class<N> type) {
        return all(site(), type);
    }

    /** Every part of a class at or below a part. */
    public <N extends Node> List<N> all(Node top, Class<N> type) {
        return tree.below(top, type);
    }

    /** The part with a number, even if it has been deleted since. */
    public Optional<Node> find(int number) {
        return tree.find(number);
    }

    /** The record with a number, as a user gives it. */
    public SoilRecord record(String number) throws Failure {
        Optional<Node> node = number.matches("\\d{1,9}") ? find(Integer.parseInt(number)) : Optional.empty();
        if (node.orElse(null) instanceof SoilRecord record && contains(record)) {
            return record;
        }
        throw failure("record.unknown", path, number);
    }

    /** Whether a part is in the project, and not deleted. */
    public boolean contains(Node node) {
        return EcoreUtil.getRootContainer(node) == site();
    }

    /** What a record holds and gives. It may calculate, so keep it off the UI thread for a long series. */
    public RecordView view(SoilRecord record) throws Failure {
        return records.view(record);
    }

    /** What a user gave a record. */
    public Content content(SoilRecord record) throws Failure {
        return records.content(record);
    }

    /** A record's results: the frozen ones where it is approved, and the stored ones where its module is missing. */
    public Optional<Outcome> outcome(SoilRecord record) throws Failure {
        return records.outcome(record);
    }

    /** The results as they were approved. */
    public Outcome outcome(Revision revision) throws Failure {
        return records.load(revision.getOutcome(), Outcome.class);
    }

    /** A record's fields of {@link Engine#HEADER}, with those that its sample and location give. */
    public Data header(SoilRecord record) throws Failure {
        return Headers.whole(record, records.stored(record).header());
    }

    /** The header as it was approved. */
    public Data header(Revision revision) throws Failure {
        return records.load(revision.getContent(), StoredContent.class).header();
    }

    public byte[] bytes(Attachment attachment) throws Failure {
        return file.blobs().get(attachment.getBytes());
    }

    /** What an exchange format kept with a part through {@link Edit#keep}. */
    public Map<String, String> kept(Node node) throws Failure {
        return node.getKept().isEmpty()
                ? Map.of()
                : records.load(node.getKept(), Kept.class).values();
    }

    /** Hears, on the editing thread, which parts each edit, undo or redo touched. */
    public void addListener(Consumer<Set<Node>> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Set<Node>> listener) {
        listeners.remove(listener);
    }

    /**
     * Makes changes, all or none.
     *
     * @param action what the user did, for the history and for undo: a key {@code action.<action>} of this package
     */
    public void edit(String action, Work work) throws Failure {
        editAndGet(action, edit -> {
            work.run(edit);
            return action;
        });
    }

    /** Makes changes as {@link #edit} does, and gives what the work returns. */
    public <T> T editAndGet(String action, WorkWithResult<T> work) throws Failure {
        var transaction = new Transaction(tree, user, action);
        T result;
        synchronized (this) {
            result = commit(transaction, work);
            Step step = new Step(action, transaction.rowsBefore(), transaction.rowsNow(), transaction.changes());
            if (!transaction.isUndoable()) {
                done.clear();
                undone.clear();
            } else if (!step.before().equals(step.after())) {
                done.push(step);
                if (done.size() > STEPS_UNDONE) {
                    done.removeLast();
                }
                undone.clear();
            }
        }
        announce(transaction);
        return result;
    }

    /** Gives what an edit would return, and keeps none of its changes. */
    public synchronized <T> T rehearse(String action, WorkWithResult<T> work) throws Failure {
        return commit(new Transaction(tree, user, action), work, false);
    }

    /** What {@link #undo} would take back. */
    public Optional<Text> undoable() {
        return Optional.ofNullable(done.peek()).map(step -> History.action(step.action()));
    }

    public Optional<Text> redoable() {
        return Optional.ofNullable(undone.peek()).map(step -> History.action(step.action()));
    }

    /** Takes back the last edit made since the project was opened. The history keeps both. */
    public void undo() throws Failure {
        replay("undo", done, undone);
    }

    public void redo() throws Failure {
        replay("redo", undone, done);
    }

    /** Closes and deletes a project that was made for an import of which nothing went in. */
    public synchronized void discardIfEmpty() {
        if (readOnly == null && all(Node.class).size() == 1 && done.isEmpty()) {
            file.delete();
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (hasLeftovers) {
                file.tidy();
            }
        } catch (Failure e) {
            // It only frees room, and the next writer tries again.
        } finally {
            hasLeftovers = false;
            file.close();
        }
    }

    Tree tree() {
        return tree;
    }

    Records records() {
        return records;
    }

    ProjectFile file() {
        return file;
    }

    private void replay(String action, Deque<Step> from, Deque<Step> to) throws Failure {
        var transaction = new Transaction(tree, user, action);
        synchronized (this) {
            Step step = from.peek();
            if (step == null) {
                return;
            }
            commit(transaction, edit -> {
                step.before()
                        .forEach(
                                row -> transaction.touch(tree.find(row.number()).orElseThrow()));
                tree.apply(step.before());
                step.changes()
                        .reversed()
                        .forEach(change -> transaction.note(
                                tree.find(change.node()).orElseThrow(),
                                change.place(),
                                change.after(),
                                change.before()));
                return action;
            });
            to.push(new Step(from.pop().action(), step.after(), step.before(), transaction.changes()));
        }
        announce(transaction);
    }

    private <T> T commit(Transaction transaction, WorkWithResult<T> work) throws Failure {
        return commit(transaction, work, true);
    }

    private <T> T commit(Transaction transaction, WorkWithResult<T> work, boolean kept) throws Failure {
        Text refusal = readOnly;
        if (refusal != null) {
            throw new Failure(refusal);
        }
        file.begin();
        boolean committed = false;
        try {
            T result = work.run(new Edit(this, transaction));
            if (!kept) {
                return result;
            }
            List<NodeRow> rows = transaction.rowsNow();
            file.commit(rows.equals(transaction.rowsBefore()) ? List.of() : rows, transaction.changes());
            committed = true;
            hasLeftovers |= transaction.rowsBefore().stream()
                    .anyMatch(row -> !row.blobs().isEmpty());
            return result;
        } finally {
            if (!committed) {
                file.rollBack();
                records.rolledBack();
                tree.apply(transaction.rowsBefore());
            }
        }
    }

    private void announce(Transaction transaction) {
        if (!transaction.touched().isEmpty()) {
            listeners.forEach(listener -> listener.accept(Set.copyOf(transaction.touched())));
        }
    }
}
