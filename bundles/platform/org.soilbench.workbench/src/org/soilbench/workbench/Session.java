package org.soilbench.workbench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.widgets.Display;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Edit;
import org.soilbench.project.Project;
import org.soilbench.workbench.kit.Listeners;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Tasks.Task;
import org.soilbench.workbench.kit.Words;

/** The open project and what is selected in it. Use it on the UI thread, where its listeners are told too. */
public final class Session {
    private static final Words WORDS = Words.of(Session.class);

    private final Engine engine;
    private final Tasks tasks;
    private final Settings settings;
    private final Display display;
    private final Listeners<Session> openings = new Listeners<>();
    private final Listeners<Set<Node>> changes = new Listeners<>();
    private final Listeners<List<Node>> selections = new Listeners<>();
    private final Listeners<Node> reveals = new Listeners<>();
    private final Listeners<String> news = new Listeners<>();
    private final Listeners<LabProfile> labs = new Listeners<>();
    private Optional<Project> project = Optional.empty();
    private List<Node> selection = List.of();
    private LabProfile lab;

    /** Changes to the project that report their progress and give something back. */
    @FunctionalInterface
    public interface Change<T> {
        T run(Edit edit, DoubleConsumer progress) throws Failure;
    }

    Session(Engine engine, Tasks tasks, Settings settings, Display display) {
        this.engine = engine;
        this.tasks = tasks;
        this.settings = settings;
        this.display = display;
        lab = LabProfile.empty(settings.folder().resolve("lab.ini"));
    }

    /** The lab profile, which fills in tares and constants and heads the reports. */
    public LabProfile lab() {
        return lab;
    }

    public void useLab(LabProfile profile) {
        boolean changed = !profile.equals(lab);
        lab = profile;
        project.ifPresent(open -> open.useLab(profile));
        if (changed) {
            labs.tell(profile);
        }
    }

    /** The language of reports: the lab's, or the window's until the lab has been described. */
    public String reportLanguage() {
        return lab.laboratory().equals(Laboratory.UNNAMED)
                ? Words.language()
                : lab.laboratory().language();
    }

    /** Hears when the lab profile has changed. */
    public Listeners<LabProfile> labs() {
        return labs;
    }

    /** Reads the lab profile again, for a colleague may have changed it. One that cannot be read is reported. */
    public void reloadLab() {
        tasks.queue(WORDS.get("task.lab"), progress -> LabProfile.find(null), this::useLab);
    }

    public Optional<Project> project() {
        return project;
    }

    public Tasks tasks() {
        return tasks;
    }

    /** Whether a project is open, and nobody else is writing to it. */
    public boolean isWritable() {
        return project.filter(open -> open.readOnly().isEmpty()).isPresent();
    }

    /** The selected parts, or the record that is being edited; the site where nothing else is. */
    public List<Node> selection() {
        return selection;
    }

    public Optional<Node> selected() {
        return selection.stream().findFirst();
    }

    /** The records at or below the selection. */
    public List<SoilRecord> selectedRecords() {
        return project.stream()
                .flatMap(open -> selection.stream().flatMap(node -> open.all(node, SoilRecord.class).stream()))
                .distinct()
                .toList();
    }

    /** The selected site, location or sample, or the one that holds the selected record. */
    public Optional<Holder> selectedHolder() {
        return selected().map(node -> node instanceof Holder holder ? holder : (Holder) node.eContainer());
    }

    public void select(List<? extends Node> nodes) {
        List<Node> chosen =
                nodes.isEmpty() ? project.<Node>map(Project::site).stream().toList() : List.copyOf(nodes);
        if (!chosen.equals(selection)) {
            selection = chosen;
            selections.tell(chosen);
        }
    }

    /** Selects a part and opens it for work: a record in its editor, anything else in the overview. */
    public void reveal(Node node) {
        if (project.filter(open -> open.contains(node)).isPresent()) {
            select(List.of(node));
            reveals.tell(node);
        }
    }

    /** Shows a line in the status bar for a while. */
    public void say(String line) {
        news.tell(line);
    }

    /** Hears when a project is opened or closed. */
    public Listeners<Session> openings() {
        return openings;
    }

    /** Hears which parts an edit touched; none when a project is opened or closed. */
    public Listeners<Set<Node>> changes() {
        return changes;
    }

    public Listeners<List<Node>> selections() {
        return selections;
    }

    public Listeners<Node> reveals() {
        return reveals;
    }

    public Listeners<String> news() {
        return news;
    }

    /** Changes the project in the background, as one step of undo. See {@link Project#edit} for the action. */
    public Task edit(String action, Project.Work work) {
        return edit(
                action,
                (edit, progress) -> {
                    work.run(edit);
                    return action;
                },
                done -> {});
    }

    /** The same, and hands what the change gives to the UI thread. */
    public <T> Task edit(String action, Change<T> change, Consumer<T> then) {
        Project open = project.orElseThrow();
        return tasks.queue(
                WORDS.get("task.editing"),
                progress -> open.editAndGet(action, edit -> change.run(edit, progress)),
                then);
    }

    /** Opens a project in place of the one that is open, which stays where that fails. */
    public void open(Path file) {
        if (project.filter(open -> isSameFile(open.path(), file) && isWritable())
                .isEmpty()) {
            load(progress -> Project.open(file, engine, Duration.ZERO), opened -> {});
        }
    }

    /** Makes or opens a project in the background, and then shows it. */
    public void load(Tasks.Work<Project> loading, Consumer<Project> then) {
        reloadLab();
        tasks.queue(WORDS.get("task.opening"), loading, opened -> {
            opened.useLab(lab);
            settings.remember(opened.path());
            opened.addListener(touched -> display.asyncExec(() -> changed(opened, touched)));
            replace(Optional.of(opened));
            then.accept(opened);
        });
    }

    public void close() {
        replace(Optional.empty());
    }

    /** The window's title. */
    public String title() {
        return project.map(open -> WORDS.get(
                        isWritable() ? "title.open" : "title.readOnly",
                        open.site().getName()))
                .orElse("Soilbench");
    }

    /** Where the project is kept, or why it cannot be changed. */
    public String describe() {
        return project.map(open -> open.readOnly()
                        .map(why -> WORDS.get("status.readOnly", why))
                        .orElseGet(() -> WORDS.get("status.saved", open.path().toAbsolutePath())))
                .orElse("");
    }

    /** Stores what is still queued, and lets others have the project. */
    void end() throws InterruptedException {
        Optional<Project> last = project;
        // There is no window left to hear of the last changes.
        project = Optional.empty();
        tasks.finishQueue();
        last.ifPresent(Project::close);
    }

    private void replace(Optional<Project> next) {
        project.ifPresent(old -> tasks.queue(
                WORDS.get("task.closing"),
                progress -> {
                    old.close();
                    return old;
                },
                closed -> {}));
        project = next;
        selection = next.<Node>map(Project::site).stream().toList();
        openings.tell(this);
        selections.tell(selection);
        changes.tell(Set.of());
    }

    private void changed(Project edited, Set<Node> touched) {
        if (project.equals(Optional.of(edited))) {
            select(selection.stream().filter(edited::contains).toList());
            changes.tell(touched);
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
