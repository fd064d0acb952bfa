package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilbench.engine.text.Failure;

/** Reads the text of any AGS4 file. A line that cannot be mended is noted and left out, and disturbs no other. */
public final class Parser {
    private static final List<String> DESCRIPTORS = List.of("DATA", "GROUP", "HEADING", "UNIT", "TYPE");

    private final Notes notes;
    private final List<Group> groups = new ArrayList<>();
    private String name = "";
    private int groupLine;
    private List<String> headings = List.of();
    private List<String> units = List.of();
    private List<String> types = List.of();
    private Map<Integer, List<String>> data = new LinkedHashMap<>();

    private Parser(Notes notes) {
        this.notes = notes;
    }

    public static AgsFile parse(String text, Notes notes) throws Failure {
        var parser = new Parser(notes);
        List<String> lines = text.lines().map(String::strip).toList();
        // Rows of an AGS3 dictionary start with GROUP and HEADING too, so the first group decides.
        if (lines.stream().takeWhile(line -> descriptor(line).isEmpty()).anyMatch(line -> line.startsWith("\"**"))) {
            throw notes.refusal("read.ags3");
        }
        for (int start = 0; start < lines.size(); ) {
            int end = start + 1;
            while (end < lines.size() && descriptor(lines.get(end)).isEmpty()) {
                end++;
            }
            parser.read(lines.subList(start, end), start + 1);
            start = end;
        }
        parser.endGroup();
        if (parser.groups.isEmpty() && !text.isEmpty()) {
            throw notes.refusal("read.not-ags");
        }
        return new AgsFile(parser.groups);
    }

    private static String descriptor(String line) {
        boolean quoted = line.startsWith("\"");
        for (String descriptor : DESCRIPTORS) {
            if (line.startsWith(descriptor, quoted ? 1 : 0)
                    && line.startsWith(quoted ? "\"" : ",", descriptor.length() + (quoted ? 1 : 0))) {
                return descriptor;
            }
        }
        return "";
    }

    /** Reads a line with those after it that start no line of their own. */
    private void read(List<String> lines, int line) {
        switch (descriptor(lines.getFirst())) {
            case "GROUP" -> {
                endGroup();
                List<String> fields = names(lines.subList(0, 1), line);
                name = fields.isEmpty() ? "?" : fields.getFirst();
                groupLine = line;
                stray(lines, 1, line);
            }
            case "HEADING" -> {
                storeGroup();
                headings = names(lines, line);
            }
            case "UNIT" -> units = fields(lines, line);
            case "TYPE" -> types = fields(lines, line);
            case "DATA" -> {
                List<String> fields = fields(lines, line);
                if (!fields.isEmpty()) {
                    data.put(line, fields);
                }
            }
            default -> stray(lines, 0, line);
        }
    }

    private List<String> names(List<String> lines, int line) {
        String text = lines.getFirst().endsWith(",") ? String.join("", lines) : lines.getFirst();
        if (!lines.getFirst().endsWith(",")) {
            stray(lines, 1, line);
        }
        List<String> strict = Fields.strictly(text);
        List<String> names = new ArrayList<>(strict.isEmpty() ? Fields.loosely(text) : strict);
        while (!names.isEmpty() && names.getLast().isBlank()) {
            names.removeLast();
        }
        return names.stream()
                .skip(1)
                .map(field -> field.strip().toUpperCase(Locale.ROOT))
                .toList();
    }

    /** The fields after the descriptor, one for each heading, or none. */
    private List<String> fields(List<String> lines, int line) {
        if (name.isEmpty() || headings.isEmpty()) {
            notes.at(line, "read.no-heading");
            return List.of();
        }
        List<String> alone = Fields.strictly(lines.getFirst());
        if (alone.size() == headings.size() + 1) {
            stray(lines, 1, line);
            return alone.subList(1, alone.size());
        }
        String joined = lines.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
        List<String> fields = mended(joined, line);
        if (!fields.isEmpty() && joined.length() > lines.getFirst().length()) {
            notes.at(line, "read.line-break");
        } else if (fields.isEmpty()) {
            fields = mended(lines.getFirst(), line);
            stray(lines, 1, line);
        }
        if (fields.isEmpty()) {
            notes.lost(line, "read.field-count", descriptor(lines.getFirst()), name, headings.size());
        }
        return fields;
    }

    private List<String> mended(String text, int line) {
        int due = headings.size() + 1;
        List<String> fields = Fields.strictly(text);
        // A spreadsheet pads every line to the longest with bare commas.
        if (fields.size() >= due && text.endsWith(",".repeat(fields.size() - due))) {
            return fields.subList(1, due);
        }
        fields = Fields.loosely(text);
        if (fields.size() != due) {
            return List.of();
        }
        notes.at(line, "read.quote");
        return fields.subList(1, due);
    }

    private void stray(List<String> lines, int from, int line) {
        for (int i = from; i < lines.size(); i++) {
            if (!lines.get(i).replace(",", "").isEmpty()) {
                notes.at(line + i, "read.stray");
            }
        }
    }

    private void endGroup() {
        storeGroup();
        name = "";
    }

    private void storeGroup() {
        if (!name.isEmpty() && !headings.isEmpty()) {
            if (units.isEmpty() || types.isEmpty()) {
                notes.at(groupLine, "read.no-unit-line", name);
            }
            if (groups.stream().anyMatch(group -> group.name().equals(name))) {
                notes.at(groupLine, "read.group-again", name);
            }
            List<Heading> columns = IntStream.range(0, headings.size())
                    .mapToObj(i -> new Heading(headings.get(i), at(units, i), at(types, i)))
                    .toList();
            if (Set.copyOf(headings).size() < headings.size()) {
                notes.at(groupLine, "read.heading-again", name);
            }
            List<Row> rows = new ArrayList<>();
            data.forEach((line, fields) -> rows.add(row(columns, fields, line)));
            groups.add(new Group(name, columns, rows));
        }
        headings = List.of();
        units = List.of();
        types = List.of();
        data = new LinkedHashMap<>();
    }

    private static Row row(List<Heading> columns, List<String> fields, int line) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            if (!fields.get(i).isEmpty()) {
                cells.putIfAbsent(columns.get(i).name(), columns.get(i).cell(fields.get(i)));
            }
        }
        return new Row(cells, line);
    }

    private static String at(List<String> fields, int index) {
        return fields.isEmpty() ? "" : fields.get(index).strip();
    }
}
