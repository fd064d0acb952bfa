package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of an AGS4 file. */
public record Group(String name, List<Heading> headings, List<Row> rows) {
    /** Rows under the headings that they fill: one group, and another wherever a heading's unit or type changes. */
    public static List<Group> holding(String name, List<Row> rows) {
        List<Group> groups = new ArrayList<>();
        Map<String, Heading> headings = new LinkedHashMap<>();
        int start = 0;
        for (int i = 0; i < rows.size(); i++) {
            List<Heading> own = new ArrayList<>();
            rows.get(i).cells().forEach((heading, cell) -> own.add(new Heading(heading, cell.unit(), cell.type())));
            if (own.stream().anyMatch(heading -> !heading.equals(headings.getOrDefault(heading.name(), heading)))) {
                groups.add(new Group(name, List.copyOf(headings.values()), rows.subList(start, i)));
                headings.clear();
                start = i;
            }
            own.forEach(heading -> headings.putIfAbsent(heading.name(), heading));
        }
        if (!headings.isEmpty()) {
            groups.add(new Group(name, List.copyOf(headings.values()), rows.subList(start, rows.size())));
        }
        return groups;
    }
}
