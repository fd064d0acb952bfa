package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.List;

/** The groups of a file, in its order. One that a file repeats is here twice. */
public record AgsFile(List<Group> groups) {
    public List<Row> rows(String name) {
        List<Row> rows = new ArrayList<>();
        for (Group group : groups) {
            if (group.name().equals(name)) {
                rows.addAll(group.rows());
            }
        }
        return rows;
    }

    /** The first row of a group, or an empty one. */
    public Row row(String name) {
        List<Row> rows = rows(name);
        return rows.isEmpty() ? Row.EMPTY : rows.getFirst();
    }

    /** The text of the file, with every field quoted and CR LF after every line. */
    public String text() {
        var text = new StringBuilder();
        for (Group group : groups) {
            List<String> names = group.headings().stream().map(Heading::name).toList();
            line(text, "GROUP", List.of(group.name()));
            line(text, "HEADING", names);
            line(text, "UNIT", group.headings().stream().map(Heading::unit).toList());
            line(text, "TYPE", group.headings().stream().map(Heading::type).toList());
            group.rows().forEach(row -> line(text, "DATA", row.get(names)));
            text.append("\r\n");
        }
        return text.toString();
    }

    private static void line(StringBuilder text, String descriptor, List<String> fields) {
        text.append('"').append(descriptor).append('"');
        for (String field : fields) {
            text.append(",\"").append(field.replace("\"", "\"\"")).append('"');
        }
        text.append("\r\n");
    }
}
