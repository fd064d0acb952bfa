package org.soilbench.project.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.sheets.SheetWriter;

/** Changes to a project's schedule. {@link org.soilbench.project.StatusChange} checks, approves and closes its tests. */
public final class Schedule {
    private static final Messages MESSAGES = Issuer.MESSAGES;

    private final Project project;

    public Schedule(Project project) {
        this.project = project;
    }

    /** The tests that wait for readings. */
    public List<SoilRecord> waiting() {
        return project.all(SoilRecord.class).stream()
                .filter(record -> record.getStatus() == Status.SCHEDULED)
                .toList();
    }

    /** The clients' names for tests that are mapped to no module, each with its records. */
    public Map<String, List<SoilRecord>> unmapped() {
        return waiting().stream()
                .filter(record -> record.getModuleType().isEmpty())
                .collect(Collectors.groupingBy(SoilRecord::getScheduledAs, LinkedHashMap::new, Collectors.toList()));
    }

    /** The sample with a lab number. */
    public Sample sample(String labNumber) throws Failure {
        return project.all(Sample.class).stream()
                .filter(sample -> sample.getLabNumber().equals(labNumber.strip()))
                .findFirst()
                .orElseThrow(() -> new Failure(MESSAGES.text("schedule.no-sample", labNumber)));
    }

    /** Schedules a test on each sample that has none of its kind waiting, and gives the new records. */
    public List<SoilRecord> add(List<Sample> samples, String type, Optional<LocalDate> due) throws Failure {
        project.engine().module(type);
        return project.editAndGet(
                "schedule",
                edit -> samples.stream()
                        .distinct()
                        .filter(sample -> waitingOn(sample, type).isEmpty())
                        .map(sample -> edit.schedule(
                                sample, type, "", due.map(LocalDate::toString).orElse("")))
                        .toList());
    }

    /** Takes off the schedule those of some records that still wait for readings, and gives them. */
    public List<SoilRecord> remove(List<SoilRecord> records) throws Failure {
        return project.editAndGet("delete", edit -> {
            List<SoilRecord> waiting = records.stream()
                    .distinct()
                    .filter(record -> record.getStatus() == Status.SCHEDULED)
                    .toList();
            edit.delete(waiting);
            return waiting;
        });
    }

    public void setDue(List<SoilRecord> records, Optional<LocalDate> due) throws Failure {
        project.edit("schedule", edit -> {
            for (SoilRecord record : records) {
                edit.change(
                        record,
                        changed -> changed.setDueOn(due.map(LocalDate::toString).orElse("")));
            }
        });
    }

    /**
     * Maps a client's name for a test to a module, and gives the waiting records that it changed. The project's lab
     * profile then holds the name: save that for it to be remembered.
     */
    public List<SoilRecord> map(String testName, String type) throws Failure {
        project.engine().module(type);
        LabProfile alone = LabProfile.empty(project.lab().file()).withTest(testName, type);
        List<SoilRecord> named = waiting().stream()
                .filter(record -> alone.typeOf(record.getScheduledAs()).isPresent()
                        && !record.getModuleType().equals(type))
                .toList();
        project.edit("schedule", edit -> {
            for (SoilRecord record : named) {
                edit.change(record, changed -> changed.setModuleType(type));
            }
        });
        project.useLab(project.lab().withTest(testName, type));
        return named;
    }

    /**
     * Writes a worksheet for each record, with its sample filled in, and gives the files. One that is there already may
     * hold readings, so it is left as it is.
     *
     * @param extension {@code csv} or {@code xlsx}
     */
    public List<Path> writeWorksheets(List<SoilRecord> records, Path folder, String extension, String language)
            throws Failure {
        AtomicFile.createFolder(folder);
        List<Path> written = new ArrayList<>();
        for (SoilRecord record : records) {
            Data header = project.header(record);
            String stem = header.text("labNumber") + "-" + record.getModuleType() + "-" + record.getNumber();
            Path file = folder.resolve(stem.replaceAll("[^\\p{L}\\p{N}-]+", "_") + "." + extension);
            if (project.engine().isInstalled(record.getModuleType()) && !Files.exists(file)) {
                SheetWriter.worksheet(project.engine().module(record.getModuleType()), language)
                        .write(file, header, Data.EMPTY);
                written.add(file);
            }
        }
        return written;
    }

    Optional<SoilRecord> waitingOn(Sample sample, String type) {
        return project.children(sample.getRecords()).stream()
                .filter(record -> record.getStatus() == Status.SCHEDULED
                        && record.getModuleType().equals(type))
                .findFirst();
    }
}
