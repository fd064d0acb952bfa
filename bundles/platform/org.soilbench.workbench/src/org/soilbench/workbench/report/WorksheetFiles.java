package org.soilbench.workbench.report;

import java.util.List;
import org.soilbench.engine.data.Data;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.job.Schedule;
import org.soilbench.sheets.SheetWriter;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Saves worksheets as spreadsheets, to be filled in at the bench and imported. */
record WorksheetFiles(Session session, FileChooser files, String language) {
    private static final Words WORDS = Words.of(WorksheetFiles.class);
    private static final String EXTENSION = "xlsx";

    void save(Subject subject) {
        switch (subject) {
            case Subject.Blank blank ->
                files.save(WORDS.get("sheets.title"), blank.name(), EXTENSION)
                        .ifPresent(file -> write(progress -> {
                            SheetWriter.worksheet(blank.module(), language).write(file, Data.EMPTY, Data.EMPTY);
                            return WORDS.get("report.saved", file);
                        }));
            case Subject.Within within -> saveWaiting(within);
        }
    }

    /** A test that has readings is left out, for its empty sheet would come back as a second test. */
    private void saveWaiting(Subject.Within within) {
        List<SoilRecord> waiting = within.records().stream()
                .filter(record -> record.getStatus() == Status.SCHEDULED
                        && !record.getModuleType().isEmpty())
                .toList();
        if (waiting.isEmpty()) {
            Notices.inform(WORDS.get("sheets.none"));
            return;
        }
        files.folder(WORDS.get("sheets.title"))
                .ifPresent(folder -> write(progress -> {
                    int written = new Schedule(within.project())
                            .writeWorksheets(waiting, folder, EXTENSION, language)
                            .size();
                    return WORDS.get(written < waiting.size() ? "sheets.savedSome" : "sheets.saved", written, folder);
                }));
    }

    private void write(Tasks.Work<String> work) {
        session.tasks().queue(WORDS.get("report.saving"), work, session::say);
    }
}
