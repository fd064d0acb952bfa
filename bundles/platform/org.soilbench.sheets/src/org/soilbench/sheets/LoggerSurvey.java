package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.UnreadableException;

/** Finds what a logger file holds, for a person who is making its profile. */
public final class LoggerSurvey {
    /** A column with more values than this is no stage column. */
    private static final int MOST_STAGES = 200;

    private LoggerSurvey() {}

    /** The values in the profile's stage column, in the order of the file; none where it names no such column. */
    public static List<String> stages(Path path, ImportProfile profile) throws Failure {
        if (profile.stageColumn().isEmpty()) {
            return List.of();
        }
        try (LoggerFile file = LoggerFile.open(path, profile);
                Rows rows = file.grid().rows()) {
            List<String> headings = file.headings(rows, List.of(profile.stageColumn()));
            int column = LoggerFile.position(headings, profile.stageColumn());
            Set<String> stages = new LinkedHashSet<>();
            for (Row row = rows.next(); row != null && stages.size() < MOST_STAGES; row = rows.next()) {
                if (!row.isEmpty(column)) {
                    stages.add(row.text(column));
                }
            }
            return List.copyOf(stages);
        } catch (UnreadableException fault) {
            throw Origin.failure(path.toString(), fault);
        }
    }
}
