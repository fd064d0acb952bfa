package org.soilbench.project.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Content;
import org.soilbench.project.Project;

/**
 * One grid of readings for many samples, as they go into the oven together. It suits any test that has one short table.
 * Each reading goes straight into its sample's record, so a tray can be weighed wet one day and dry the next.
 */
public final class Tray {
    private final Project project;
    private final SoilModule module;

    /**
     * A row of one test's table.
     *
     * @param owner the record; or a sample that has no unfinished one, which its first reading then adds
     */
    public record Line(Node owner, int row) {
        public Sample sample() {
            return (Sample) (owner instanceof Sample ? owner : owner.eContainer());
        }
    }

    /** @param value null to empty the cell */
    public record Reading(
            Line line, String column, @Nullable Object value) {}

    public Tray(Project project, String type) throws Failure {
        this.project = project;
        module = project.engine().module(type);
        if (!suits(module)) {
            throw new Failure(Issuer.MESSAGES.text("tray.unsuited", module.name()));
        }
    }

    /** Whether a test needs one short table and nothing else. */
    public static boolean suits(SoilModule module) {
        Form form = module.inputForm();
        return form.tables().size() == 1
                && !form.tables().getFirst().series()
                && form.fields().stream().noneMatch(field -> field.is("required"));
    }

    /** A tray for each laboratory test that suits one, those with the most unfinished records first. It loads modules. */
    public static List<Tray> all(Project project) throws Failure {
        List<Tray> trays = new ArrayList<>();
        for (Plugin plugin : project.engine().catalog().ofKind("lab")) {
            if (plugin.fault().isEmpty() && suits(project.engine().module(plugin.type()))) {
                trays.add(new Tray(project, plugin.type()));
            }
        }
        trays.sort(Comparator.comparing((Tray tray) -> -tray.unfinished().size())
                .thenComparing(tray -> tray.columns().size()));
        return trays;
    }

    /** The refusal of pasted readings that would run past the tray's last sample. */
    public static Failure tooFewLines(int rows) {
        return new Failure(Issuer.MESSAGES.text("tray.too-few", rows));
    }

    public SoilModule module() {
        return module;
    }

    /** The columns of the test's table that are read at the bench. */
    public List<Field> columns() {
        return table().columns().stream()
                .filter(column -> !column.isImplicit() && !column.is("override"))
                .toList();
    }

    /** Where a cell of the tray is in its record. */
    public Place place(Line line, String column) {
        return Place.cell(table().name(), line.row, column);
    }

    /** The samples' tests of this kind that are scheduled or drafts. */
    public List<SoilRecord> unfinished() {
        return project.all(SoilRecord.class).stream().filter(this::isUnfinished).toList();
    }

    public boolean isUnfinished(SoilRecord record) {
        return record.eContainer() instanceof Sample
                && record.getModuleType().equals(module.type())
                && !record.isReported()
                && (record.getStatus() == Status.SCHEDULED || record.getStatus() == Status.DRAFT);
    }

    /** A record's lines: one for each row of its input, and at least one. */
    public List<Line> lines(Node owner, Data input) {
        return IntStream.range(0, Math.max(1, rows(input)))
                .mapToObj(row -> new Line(owner, row))
                .toList();
    }

    /** How many rows a record's input has. */
    public int rows(Data input) {
        return input.table(table().name()).size();
    }

    /** What a record's input holds on one of its lines. */
    public List<Reading> readings(Line line, Data input) {
        return table().columns().stream()
                .map(column -> new Reading(line, column.name(), input.get(place(line, column.name()))))
                .filter(reading -> reading.value != null)
                .toList();
    }

    /** What empties some readings' cells and puts their values on another line. */
    public static List<Reading> moved(List<Reading> readings, Line target) {
        return readings.stream()
                .flatMap(old ->
                        Stream.of(new Reading(old.line, old.column, null), new Reading(target, old.column, old.value)))
                .toList();
    }

    /** What takes the readings of the sample with a lab number: a test that waits, else a draft, else the sample. */
    public Node owner(String labNumber) throws Failure {
        return ownerOn(new Schedule(project).sample(labNumber));
    }

    /** The same for a sample. */
    public Node ownerOn(Sample sample) {
        return project.children(sample.getRecords()).stream()
                .filter(this::isUnfinished)
                .min(Comparator.comparing(record -> record.getStatus() != Status.SCHEDULED))
                .map(Node.class::cast)
                .orElse(sample);
    }

    /**
     * Stores readings, all or none, as one step of undo.
     *
     * @param header what the tests share, such as who did them; a record keeps what it has already
     */
    public void enter(List<Reading> readings, Data header) throws Failure {
        Map<Node, List<Reading>> byOwner = readings.stream()
                .collect(Collectors.groupingBy(reading -> reading.line.owner, LinkedHashMap::new, Collectors.toList()));
        project.edit("edit", edit -> {
            for (Map.Entry<Node, List<Reading>> test : byOwner.entrySet()) {
                Node owner = test.getKey() instanceof Sample sample ? ownerOn(sample) : test.getKey();
                Content old = owner instanceof SoilRecord record ? project.content(record) : Content.EMPTY;
                Data input = with(old.input(), test.getValue());
                if (!input.equals(old.input())) {
                    SoilRecord record =
                            owner instanceof SoilRecord known ? known : edit.addRecord((Sample) owner, module.type());
                    Map<String, Object> fields = new LinkedHashMap<>(header.fields());
                    fields.putAll(old.header().fields());
                    edit.record(record).setSheet(new Data(fields, Map.of()), input);
                }
            }
        });
    }

    /** One record's input with some readings in it, and no empty rows at its end. */
    public Data with(Data input, List<Reading> readings) {
        Data changed = input;
        for (Reading reading : readings) {
            Place place = place(reading.line, reading.column);
            changed = Objects.equals(changed.get(place), reading.value) ? changed : changed.with(place, reading.value);
        }
        int rows = rows(changed);
        Table table = changed.table(table().name());
        while (rows > 0 && table.isBlank(rows - 1)) {
            rows--;
        }
        return rows == table.size()
                ? changed
                : changed.with(
                        table().name(), table.select(IntStream.range(0, rows).toArray()));
    }

    private TableForm table() {
        return module.inputForm().tables().getFirst();
    }
}
