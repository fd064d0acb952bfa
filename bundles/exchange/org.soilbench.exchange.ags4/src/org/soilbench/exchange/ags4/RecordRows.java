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
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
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

    /** The keys that a group takes from a record's sample or location; none where it hangs from no such thing. */
    static Optional<Row> keys(SoilRecord record, Definition group) {
        Row keys = switch (record.eContainer()) {
            case Sample sample -> SiteImport.keys(sample);
            case Location location
            when !group.keys().contains("SAMP_TOP") -> Row.of("LOCA_ID", location.getIdentifier());
            default -> Row.EMPTY;
        };
        return keys.get("LOCA_ID").isEmpty() ? Optional.empty() : Optional.of(keys.only(group.keys()));
    }

    /** Adds a record's rows. Add reported records first, since their keys cannot give way. */
    void add(SoilRecord record) throws Failure {
        List<Group> kept =
                record.isReported() ? KeptRows.OWN.of(project, record).groups() : List.of();
        Optional<Mapping> mapping = mappings.of(record.getModuleType());
        mapping.ifPresent(assembly::define);
        Optional<Outcome> outcome = kept.isEmpty() && mapping.isPresent() ? project.outcome(record) : Optional.empty();
        if (!kept.isEmpty()) {
            kept.forEach(group -> reported(record, group));
        } else if (outcome.isPresent()) {
            calculated(record, mapping.orElseThrow(), outcome.get());
        } else {
            notes.add(mapping.isEmpty() ? "export.no-mapping" : "export.no-results", Titles.full(project, record));
        }
    }

    private void reported(SoilRecord record, Group group) {
        Text title = Titles.full(project, record);
        Optional<Definition> definition = assembly.definition(group.name());
        Optional<Row> holder = definition.flatMap(known -> keys(record, known));
        if (holder.isEmpty()) {
            notes.add(definition.isEmpty() ? "export.no-mapping" : "export.no-sample", title);
            return;
        }
        for (Row given : group.rows()) {
            Row row = given.without(Dictionary.SAMPLE_KEYS).with(holder.get());
            used.add(key(definition.orElseThrow(), row));
            assembly.add(group.name(), row, title);
        }
    }

    private void calculated(SoilRecord record, Mapping mapping, Outcome outcome) throws Failure {
        var cells = new ResultCells(outcome);
        List<Part> parts = mapping.parts().stream().filter(cells::fills).toList();
        if (parts.isEmpty()) {
            notes.add("export.no-mapping", Titles.full(project, record));
        }
        Data header = record.getStatus() == Status.APPROVED
                ? project.header(record.getRevisions().getLast())
                : project.header(record);
        for (Part part : parts) {
            Text title = Titles.full(project, record);
            Optional<Row> holder = keys(record, part.definition());
            if (holder.isEmpty()) {
                notes.add("export.no-sample", title);
                continue;
            }
            Row given = holder.get().with(about(part, record, header, outcome)).with(cells.row(part, 0));
            boolean usable = Ascii.holds(record.getSpecimen()) && used.add(key(part.definition(), given));
            Row general = usable ? given : given.with("SPEC_REF", reference(record));
            if (!usable) {
                notes.add("export.other-reference", title, reference(record));
            }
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

    private Row about(Part part, SoilRecord record, Data header, Outcome outcome) {
        String group = part.name();
        double depth = header.number(
                part.isOnSample() || header.fields().containsKey("specimenDepth") ? "specimenDepth" : "depth");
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
                "SPEC_REF",
                record.getSpecimen(),
                "SPEC_DPTH",
                Double.isNaN(depth) ? "" : Types.format(depth, "2DP"),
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
