package org.soilbench.exchange.ags4;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Release;

/** Gathers the rows of a project, or of one issue of it. */
final class Export {
    private static final String UNSTATED = "Not stated";

    private final Project project;
    private final Optional<Release> release;
    private final Notes notes;
    private final AgsFile kept;
    private final Assembly assembly;

    Export(Project project, Optional<Release> release, Notes notes) throws Failure {
        this.project = project;
        this.release = release;
        this.notes = notes;
        kept = KeptRows.OWN.of(project, project.site());
        assembly = new Assembly(kept, notes);
    }

    AgsFile file() throws Failure {
        List<SoilRecord> records = release.map(Release::records).orElseGet(() -> project.all(SoilRecord.class)).stream()
                .filter(record -> record.getStatus() != Status.SCHEDULED && record.getStatus() != Status.NOT_TESTABLE)
                .sorted(Comparator.comparing((SoilRecord record) -> !record.isReported())
                        .thenComparingInt(Node::getNumber))
                .toList();
        job(records.stream().allMatch(record -> record.getStatus() == Status.APPROVED));
        for (Location location : project.all(Location.class)) {
            if (!location.getIdentifier().isEmpty()) {
                location(location);
            }
        }
        schedule();
        var rows = new RecordRows(project, assembly, notes);
        for (SoilRecord record : records) {
            rows.add(record);
        }
        return assembly.file();
    }

    private void job(boolean approved) throws Failure {
        Site site = project.site();
        Text title = Titles.of(project, site);
        String identifier = site.getIdentifier().isEmpty() ? stated("PROJ_ID", site.getName()) : site.getIdentifier();
        Row details = kept.row("PROJ")
                .with("PROJ_ID", identifier)
                .with("PROJ_NAME", site.getName())
                .with("PROJ_LOC", site.getAddress())
                .with("PROJ_CLNT", site.getClient())
                .with("PROJ_CONT", site.getContractor())
                .with("PROJ_ENG", site.getEngineer());
        assembly.add("PROJ", details, title);
        Row transmission = Row.of(
                "TRAN_ISNO", String.valueOf(release.map(Release::number).orElse(0)),
                "TRAN_DATE",
                        release.map(Release::date).orElseGet(LocalDate::now).toString(),
                "TRAN_PROD", stated("TRAN_PROD", project.lab().laboratory().name()),
                "TRAN_STAT", release.isPresent() ? "Final" : approved ? "Preliminary" : "Draft",
                "TRAN_DESC", release.map(Release::reportNumber).orElse(""),
                "TRAN_AGS", Dictionary.EDITION,
                "TRAN_RECV", stated("TRAN_RECV", site.getClient()),
                "TRAN_DLIM", "|",
                "TRAN_RCON", "+",
                "TRAN_REM", release.map(Release::reason).orElse(""));
        assembly.add("TRAN", transmission, title);
    }

    /** A required field cannot be left empty. */
    private String stated(String heading, String text) {
        if (Ascii.spelt(text).filter(spelt -> !spelt.isBlank()).isEmpty()) {
            notes.add(text.isBlank() ? "export.unstated" : "export.unwritable", heading, UNSTATED, text);
            return UNSTATED;
        }
        return heading.equals("PROJ_ID") ? Ascii.spelt(text).orElseThrow() : text;
    }

    private void location(Location location) throws Failure {
        Row row = KeptRows.OWN.of(project, location).row("LOCA");
        assembly.add(
                "LOCA",
                row.with("LOCA_ID", location.getIdentifier()).with("LOCA_REM", location.getDescription()),
                Titles.of(project, location));
        Map<List<String>, Sample> written = new HashMap<>();
        for (Sample sample : project.children(location.getSamples())) {
            Row keys = SiteImport.keys(sample);
            Sample twin = written.putIfAbsent(keys.get(Dictionary.SAMPLE_KEYS), sample);
            if (twin != null) {
                throw notes.refusal(
                        "export.twins", twin.getLabNumber(), sample.getLabNumber(), Titles.full(project, sample));
            }
            Row details = KeptRows.OWN
                    .of(project, sample)
                    .row("SAMP")
                    .with("SAMP_BASE", sample.getBase())
                    .with("SAMP_DESC", sample.getDescription())
                    .with("SAMP_COND", sample.getCondition());
            assembly.add("SAMP", keys.with(sampledOn(details, sample.getSampledOn())), Titles.full(project, sample));
        }
    }

    /** The client's date and time stand, unless the laboratory has given another day. */
    private static Row sampledOn(Row row, String day) {
        Cell given = row.cells().getOrDefault("SAMP_DTIM", Cell.of(""));
        boolean stands = day.isEmpty() || day.equals(Reading.day(given).orElse(""));
        return stands ? row : row.with("SAMP_DTIM", new Cell(day, "yyyy-mm-dd", "DT"));
    }

    private void schedule() throws Failure {
        Map<String, Row> schedules = new LinkedHashMap<>();
        kept.rows("LBSG").forEach(row -> schedules.put(row.get("LBSG_REF"), row));
        Set<List<String>> written = new HashSet<>();
        List<String> keys = Dictionary.standard("LBST").orElseThrow().keys();
        for (SoilRecord record : project.all(SoilRecord.class)) {
            Row row = KeptRows.SCHEDULE.of(project, record).row("LBST");
            boolean closed = record.getStatus() == Status.NOT_TESTABLE;
            if (closed) {
                row = row.cells().isEmpty()
                        ? Row.of(
                                "LBSG_REF",
                                "LAB",
                                "LBST_TEST",
                                record.getModuleType() + " " + RecordRows.reference(record))
                        : row;
                row = row.with("LBST_DETL", "Not testable: " + record.getReason());
            }
            Optional<Row> sample =
                    RecordRows.keys(record, Dictionary.standard("LBST").orElseThrow());
            if (closed && sample.isEmpty()) {
                notes.add("export.no-sample", Titles.full(project, record));
            } else if (!row.cells().isEmpty() && sample.isPresent()) {
                row = row.without(Dictionary.SAMPLE_KEYS).with(sample.get());
                schedules.putIfAbsent(row.get("LBSG_REF"), row.only(List.of("LBSG_REF")));
                if (written.add(row.get(keys))) {
                    assembly.add("LBST", row, Titles.full(project, record));
                }
            }
        }
        schedules.forEach((name, row) -> assembly.add("LBSG", row, Text.of(name)));
    }
}
