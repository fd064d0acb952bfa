package org.soilbench.tests.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small synthetic AGS4 files, and reads well-formed ones without the product's parser. */
final class AgsText {
    private static final String KEYS = "LOCA_ID|SAMP_TOP|SAMP_REF|SAMP_TYPE|SAMP_ID|SPEC_REF|SPEC_DPTH|";

    private AgsText() {}

    /** A group, with bars between the fields. */
    static String group(String name, String headings, String units, String... rows) {
        String types = headings.replaceAll("[^|]+", "X");
        return line("GROUP|" + name) + line("HEADING|" + headings) + line("UNIT|" + units) + line("TYPE|" + types)
                + Stream.of(rows).map(row -> line("DATA|" + row)).collect(Collectors.joining()) + "\r\n";
    }

    /** A test group on the samples of BH1 at 1.00 m. Each row starts with SAMP_REF and SPEC_REF. */
    static String tests(String name, String headings, String units, String... rows) {
        String[] whole = Stream.of(rows)
                .map(row -> row.replaceFirst("^([^|]*)\\|([^|]*)", "BH1|1.00|$1|U||$2|"))
                .toArray(String[]::new);
        return group(name, KEYS + headings, "|m|||||m|" + units, whole);
    }

    /** The rows of each group, with their filled fields by heading. UNIT and TYPE lines are under "GROUP.UNIT" and so on. */
    static Map<String, List<Map<String, String>>> read(String text) {
        Map<String, List<Map<String, String>>> groups = new LinkedHashMap<>();
        String group = "";
        String[] headings = {};
        for (String line : text.split("(\r\n)+")) {
            String[] fields = line.substring(1, line.length() - 1).split("\",\"", -1);
            group = fields[0].equals("GROUP") ? fields[1] : group;
            headings = fields[0].equals("HEADING") ? fields : headings;
            if (fields[0].matches("DATA|UNIT|TYPE")) {
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 1; i < fields.length; i++) {
                    row.put(headings[i], fields[i]);
                }
                row.values().removeIf(String::isEmpty);
                groups.computeIfAbsent(
                                fields[0].equals("DATA") ? group : group + "." + fields[0], none -> new ArrayList<>())
                        .add(row);
            }
        }
        return groups;
    }

    private static String line(String fields) {
        return '"' + fields.replace("|", "\",\"") + "\"\r\n";
    }
}
