package org.soilbench.exchange.ags4;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;
import org.soilbench.exchange.ags4.mapping.Mapping;
import org.soilbench.exchange.ags4.mapping.Mappings;
import org.soilbench.exchange.ags4.mapping.Part;
import org.soilbench.exchange.ags4.mapping.ResultCells;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;

/** The rows of the records' results: imported ones as they came, and calculated ones through their mappings. */
final class RecordRows {
    private final Project project;
    private final Assembly assembly;
    private final Notes notes;
    private final Mappings mappings;
    private final Set<List<Object>> used = new HashSet<>();

    RecordRows(Project project, Assembly assembly, Notes notes) throws Failure {
        this.project = project;
        this.assembly = assembly;
        this.notes = notes;
        mappings = new Mappings(project.engine());
    }

    /** The specimen reference of a record whose own is taken or cannot be written. It is the same in every issue. */
    static String reference(SoilRecord record) {
        return "R" + record.getNumber();
    }

    /** Adds a record's rows. Those of reported records come first, since their keys cannot give way. */
    void add(SoilRecord record, Row sample) throws Failure {
        AgsFile kept = record.isReported() ? KeptRows.OWN.of(project, record) : new AgsFile(List.of());
        Optional<Mapping> mapping = mappings.of(record.getModuleType());
        Text title = Titles.full(project, record);
        mapping.ifPresent(assembly::define);
        for (Group group : kept.groups()) {
            for (Row given : group.rows()) {
                Row row = given.without(Dictionary.SAMPLE_KEYS).with(sample);
                assembly.definition(group.name())
                        .ifPresentOrElse(
                                definition -> {
                                    used.add(key(definition, row));
                                    assembly.add(group.name(), row, title);
                                },
                                () -> notes.add("export.no-mapping", title));
            }
        }
        if (kept.groups().isEmpty()) {
            Optional<Outcome> outcome = project.outcome(record);
            if (mapping.isPresent() && outcome.isPresent()) {
                calculated(record, sample, mapping.get(), outcome.get());
            } else {
                notes.add(outcome.isEmpty() ? "export.no-results" : "export.no-mapping", title);
            }
        }
    }

    private void calculated(SoilRecord record, Row sample, Mapping mapping, Outcome outcome) throws Failure {
        Text title = Titles.full(project, record);
        var cells = new ResultCells(outcome);
        Data header = record.getStatus() == Status.APPROVED
                ? project.header(record.getRevisions().getLast())
                : project.header(record);
        List<Part> parts = mapping.parts().stream().filter(cells::fills).toList();
        double depth = header.number("specimenDepth");
        Row given = sample.with(Row.of(
                "SPEC_REF", record.getSpecimen(), "SPEC_DPTH", Double.isNaN(depth) ? "" : Types.format(depth, "2DP")));
        boolean usable = Ascii.holds(record.getSpecimen())
                && parts.stream()
                        .noneMatch(part -> used.contains(key(part.definition(), given.with(cells.row(part, 0)))));
        Row specimen = usable ? given : given.with("SPEC_REF", reference(record));
        if (!usable) {
            notes.add("export.other-reference", title, reference(record));
        }
        if (parts.isEmpty()) {
            notes.add("export.no-mapping", title);
        }
        for (Part part : parts) {
            Row general =
                    specimen.with(about(part.name(), record, header, outcome)).with(cells.row(part, 0));
            used.add(key(part.definition(), general));
            assembly.add(part.name(), general, title);
            part.details()
                    .forEach(detail -> details(
                            detail,
                            cells.rows(detail),
                            general.only(part.definition().keys()),
                            title));
        }
    }

    private void details(Part part, List<Row> rows, Row parent, Text title) {
        String key = part.definition().keys().getLast();
        boolean named = rows.stream().allMatch(row -> !row.get(key).isEmpty() && Ascii.holds(row.get(key)));
        for (int i = 0; i < rows.size(); i++) {
            Row row = parent.with(rows.get(i));
            if (!named) {
                if (!row.get(key).isEmpty()) {
                    notes.add("export.numbered", title, key, row.get(key), i + 1);
                }
                row = row.with(key, String.valueOf(i + 1));
            }
            if (used.add(key(part.definition(), row))) {
                assembly.add(part.name(), row, title);
            } else {
                notes.add("export.same-key", title, key, row.get(key));
            }
        }
    }

    private Row about(String group, SoilRecord record, Data header, Outcome outcome) {
        Laboratory lab = project.lab().laboratory();
        boolean accredited =
                !record.isReported() && !lab.isOutsideAccreditation(record.getModuleType(), header.text("standard"));
        String warnings = outcome.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .map(finding -> finding.code().replace('-', ' '))
                .distinct()
                .collect(Collectors.joining(", "));
        String remarks = header.text("remarks") + (warnings.isEmpty() ? "" : " [See the report: " + warnings + "]");
        return Row.of(
                "SPEC_DESC",
                header.text("description"),
                group + "_REM",
                remarks.strip(),
                group + "_METH",
                header.text("standard"),
                group + "_LAB",
                record.isReported() ? header.text("testedBy") : lab.name(),
                group + "_CRED",
                accredited ? lab.accreditation() : "",
                "TEST_STAT",
                Titles.of(record.getStatus()).english(),
                group + "_DEV",
                header.text("deviations"));
    }

    private static List<Object> key(Definition group, Row row) {
        return List.of(group.name(), row.get(group.keys()));
    }
}
