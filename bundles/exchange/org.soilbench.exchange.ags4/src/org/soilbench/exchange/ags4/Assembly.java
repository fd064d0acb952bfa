package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.mapping.Entry;
import org.soilbench.exchange.ags4.mapping.Mapping;
import org.soilbench.exchange.ags4.mapping.Part;

/** Makes a file of rows: text that AGS4 can hold, one unit and type for each heading, and the groups that list them. */
final class Assembly {
    private static final List<String> FIRST =
            List.of("PROJ", "TRAN", "DICT", "ABBR", "UNIT", "TYPE", "LOCA", "SAMP", "LBSG", "LBST");

    private final Notes notes;
    private final Glossary glossary;
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();
    private final Map<String, Definition> ownGroups = new HashMap<>();
    private final Map<String, Heading> ownHeadings = new LinkedHashMap<>();
    private final Set<String> unwritableKeys = new LinkedHashSet<>();

    /** @param kept the lists of the files that were imported */
    Assembly(AgsFile kept, Notes notes) {
        this.notes = notes;
        glossary = new Glossary(kept);
    }

    /** Learns the groups and headings that a module has beyond the standard's. */
    void define(Mapping mapping) {
        for (Part general : mapping.parts()) {
            for (Part part : general.withDetails()) {
                ownGroups.putIfAbsent(part.name(), part.definition());
                glossary.describe(part.name(), mapping.module().name().english() + (part == general ? "" : " - data"));
                for (Entry entry : part.entries()) {
                    ownHeadings.putIfAbsent(entry.heading().name(), entry.heading());
                    glossary.describe(entry.heading().name(), entry.description());
                }
            }
        }
    }

    Optional<Definition> definition(String group) {
        return Dictionary.standard(group).or(() -> Optional.ofNullable(ownGroups.get(group)));
    }

    /** Adds a row, and names any text of it that cannot be written as it is. */
    void add(String group, Row row, Text subject) {
        List<String> keys = definition(group).orElseThrow().keys();
        Row written = row;
        for (Map.Entry<String, Cell> cell : row.cells().entrySet()) {
            String heading = cell.getKey();
            String text = cell.getValue().text();
            if (heading.equals("FILE_FSET") || !heading.matches("[A-Z]{4}_[A-Z0-9]{1,4}")) {
                notes.add(heading.equals("FILE_FSET") ? "export.no-files" : "export.bad-heading", heading);
                written = written.with(heading, "");
            } else if (keys.contains(heading) && !Ascii.holds(text)) {
                unwritableKeys.add(heading + " '" + text + "'");
            } else if (!Ascii.holds(text)) {
                Optional<String> spelt = Ascii.spelt(text);
                notes.add(
                        spelt.isPresent() ? "export.respelt" : "export.left-out",
                        subject,
                        heading,
                        text,
                        spelt.orElse(""));
                written = written.with(heading, spelt.orElse(""));
            }
        }
        rows.computeIfAbsent(group, none -> new ArrayList<>()).add(written);
    }

    AgsFile file() throws Failure {
        if (!unwritableKeys.isEmpty()) {
            throw notes.refusal("export.unwritable-keys", String.join(", ", unwritableKeys));
        }
        var columns = new Columns(rows, notes);
        List<Group> groups = new ArrayList<>();
        for (String name : rows.keySet()) {
            groups.add(columns.group(definition(name).orElseThrow(), ownHeadings));
        }
        groups.addAll(glossary.lists(groups, ownGroups));
        groups.sort(Comparator.comparingInt(
                group -> FIRST.contains(group.name()) ? FIRST.indexOf(group.name()) : FIRST.size()));
        return new AgsFile(groups);
    }
}
