package org.soilbench.project.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;

/** One grid of readings for many samples, as they go into the oven together. It suits any test that has one table. */
public final class Tray {
    /** The column that names each row's sample. */
    public static final String LAB_NUMBER = "labNumber";

    private static final Messages MESSAGES = Issuer.MESSAGES;

    private final Project project;
    private final String type;
    private final TableForm readings;

    public Tray(Project project, String type) throws Failure {
        this.project = project;
        this.type = type;
        SoilModule module = project.engine().module(type);
        if (!suits(module)) {
            throw new Failure(MESSAGES.text("tray.unsuited", module.name()));
        }
        readings = module.inputForm().tables().getFirst();
    }

    /** Whether a test needs one short table and nothing else. */
    public static boolean suits(SoilModule module) {
        Form form = module.inputForm();
        return form.tables().size() == 1
                && !form.tables().getFirst().series()
                && form.fields().stream().noneMatch(field -> field.is("required"));
    }

    /** The grid's columns: the lab number, then those of the test's table. */
    public TableForm form() {
        List<Field> columns = Stream.concat(Engine.HEADER.field(LAB_NUMBER).stream(), readings.columns().stream())
                .filter(column -> !column.isImplicit())
                .toList();
        return new TableForm(readings.name(), readings.label(), false, columns, readings.details());
    }

    /** A row for each sample on which the test is waiting. */
    public Table blank() {
        Object[] numbers = project.all(Sample.class).stream()
                .filter(sample -> new Schedule(project).waitingOn(sample, type).isPresent())
                .map(Sample::getLabNumber)
                .toArray();
        return new Table(numbers.length, Map.of(LAB_NUMBER, Column.ofValues(numbers)));
    }

    /**
     * Enters a tray, whole or not at all, and gives its records. The rows of one sample are one test, which fills the
     * sample's waiting record or else adds one. A row with no readings is passed over.
     *
     * @param header what the tests share, such as who did them
     */
    public List<SoilRecord> enter(Table tray, Data header) throws Failure {
        var schedule = new Schedule(project);
        Table values = tray.with(LAB_NUMBER, Column.gaps(tray.size()));
        Map<Sample, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < tray.size(); row++) {
            if (!values.isBlank(row)) {
                Object number = tray.get(row, LAB_NUMBER);
                if (number == null) {
                    throw new Failure(MESSAGES.text("tray.no-number", row + 1));
                }
                Sample sample = schedule.sample(
                        form().columns().getFirst().typed(number).english());
                rows.computeIfAbsent(sample, none -> new ArrayList<>()).add(row);
            }
        }
        return project.editAndGet("edit", edit -> {
            List<SoilRecord> records = new ArrayList<>();
            for (Map.Entry<Sample, List<Integer>> test : rows.entrySet()) {
                SoilRecord record =
                        schedule.waitingOn(test.getKey(), type).orElseGet(() -> edit.addRecord(test.getKey(), type));
                Map<String, Object> fields =
                        new LinkedHashMap<>(project.content(record).header().fields());
                fields.putAll(header.fields());
                Table own = values.select(
                        test.getValue().stream().mapToInt(Integer::intValue).toArray());
                edit.record(record).setHeader(new Data(fields, Map.of()));
                edit.record(record).setInput(Data.EMPTY.with(readings.name(), own));
                records.add(record);
            }
            return records;
        });
    }
}
