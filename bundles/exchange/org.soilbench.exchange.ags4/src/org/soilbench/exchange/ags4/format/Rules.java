package org.soilbench.exchange.ags4.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** Checks the bytes of a file against the numbered rules of AGS4, for the groups of {@link Dictionary} and of its own DICT. */
public final class Rules {
    private static final Pattern GROUP_NAME = Pattern.compile("[A-Z]{4}");
    private static final Pattern HEADING_NAME = Pattern.compile("[A-Z]{4}_[A-Z0-9]{1,4}");

    private final AgsFile file;
    private final List<Breach> breaches;
    private final Set<List<String>> listed = new HashSet<>();

    /**
     * A rule that a file breaks.
     *
     * @param where the line, group or heading, as the file has it
     */
    public record Breach(String rule, String where) {
        public Text text() {
            return Notes.text("rule.broken", rule, Notes.text("rule." + rule), where);
        }
    }

    private Rules(AgsFile file, List<Breach> breaches) {
        this.file = file;
        this.breaches = breaches;
        file.rows("ABBR").forEach(row -> listed.add(row.get(List.of("ABBR_HDNG", "ABBR_CODE"))));
        file.rows("UNIT").forEach(row -> listed.add(List.of("UNIT", row.get("UNIT_UNIT"))));
        file.rows("TYPE").forEach(row -> listed.add(List.of("TYPE", row.get("TYPE_TYPE"))));
    }

    public static List<Breach> check(byte[] bytes) throws Failure {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        List<Breach> breaches = new ArrayList<>();
        lines(text, breaches);
        var notes = new Notes("AGS4");
        var rules = new Rules(Parser.parse(text, notes), breaches);
        notes.all().forEach(note -> breaches.add(new Breach("2", note.english())));
        rules.require(rules.file.rows("PROJ").size() == 1, "13", "PROJ");
        rules.require(rules.file.rows("TRAN").size() == 1, "14", "TRAN");
        rules.file.groups().forEach(rules::group);
        return breaches.stream().distinct().toList();
    }

    private static void lines(String text, List<Breach> breaches) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].stripTrailing();
            String where = String.valueOf(i + 1);
            if (!Ascii.holds(line)) {
                breaches.add(new Breach("1", where));
            }
            if (i < lines.length - 1 ? !lines[i].endsWith("\r") : !line.isEmpty()) {
                breaches.add(new Breach("2a", where));
            }
            String quoted = Fields.strictly(line).stream()
                    .map(field -> '"' + field.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(","));
            if (!line.isEmpty() && !line.equals(quoted)) {
                breaches.add(new Breach("5", where));
            }
        }
    }

    private void group(Group group) {
        require(!group.rows().isEmpty(), "2", group.name());
        require(GROUP_NAME.matcher(group.name()).matches(), "19", group.name());
        group.headings().forEach(heading -> column(group, heading));
        Definition definition = definition(group.name());
        List<String> order = definition.headings().stream().map(Heading::name).toList();
        List<String> given = group.headings().stream().map(Heading::name).toList();
        given.forEach(heading -> require(order.contains(heading), "9", heading));
        require(
                order.stream()
                        .filter(given::contains)
                        .toList()
                        .equals(given.stream().filter(order::contains).toList()),
                "7",
                group.name());
        require(given.containsAll(definition.keys()), "10a", group.name());
        Set<List<String>> keys = new HashSet<>();
        for (Row row : group.rows()) {
            require(keys.add(row.get(definition.keys())), "10a", group.name(), row);
            require(!row.get(definition.required()).contains(""), "10b", group.name(), row);
        }
        parents(group, definition.parent());
        parents(group, group.name().equals("LBST") ? "LBSG" : "");
    }

    private void parents(Group group, String parent) {
        if (!parent.isEmpty()) {
            List<String> keys = definition(parent).keys();
            Set<List<String>> present =
                    file.rows(parent).stream().map(row -> row.get(keys)).collect(Collectors.toSet());
            group.rows().forEach(row -> require(present.contains(row.get(keys)), "10c", group.name(), row));
        }
    }

    private void column(Group group, Heading heading) {
        String name = heading.name();
        require(HEADING_NAME.matcher(name).matches(), "19", name);
        requireListed("UNIT", heading.unit(), "15");
        require(listed.contains(List.of("TYPE", heading.type())), "17", "TYPE " + heading.type());
        Set<String> identifiers = new HashSet<>();
        boolean unique = heading.type().equals("ID") && name.startsWith(group.name());
        for (Row row : group.rows()) {
            String text = row.get(name);
            if (!text.isEmpty()) {
                require(
                        Types.fits(text, heading.type(), heading.unit()) && (!unique || identifiers.add(text)),
                        "8",
                        name,
                        row);
                require(!name.equals("FILE_FSET") || !file.rows("FILE").isEmpty(), "20", name, row);
                pickList(heading, text);
            }
        }
    }

    private void pickList(Heading heading, String text) {
        switch (heading.type()) {
            case "PA" -> Stream.of(text.split("\\+")).forEach(code -> requireListed(heading.name(), code, "16"));
            case "PU" -> requireListed("UNIT", text, "15");
            case "PT" -> requireListed("TYPE", text, "17");
            default -> {}
        }
    }

    /** The standard's definition of a group, with what the file's DICT adds. */
    private Definition definition(String name) {
        Definition standard =
                Dictionary.standard(name).orElse(new Definition(name, "", List.of(), List.of(), List.of()));
        String parent = standard.parent();
        List<Heading> headings = new ArrayList<>(standard.headings());
        List<String> keys = new ArrayList<>(standard.keys());
        for (Row row : file.rows("DICT")) {
            String heading = row.get("DICT_HDNG");
            if (row.get("DICT_GRP").equals(name) && heading.isEmpty()) {
                parent = row.get("DICT_PGRP");
            } else if (row.get("DICT_GRP").equals(name)
                    && standard.heading(heading).isEmpty()) {
                headings.add(new Heading(heading, row.get("DICT_UNIT"), row.get("DICT_DTYP")));
                if (row.get("DICT_STAT").startsWith("KEY")) {
                    keys.add(heading);
                }
            }
        }
        return new Definition(name, parent, headings, keys, standard.required());
    }

    private void requireListed(String list, String entry, String rule) {
        if (!entry.isEmpty() && !listed.contains(List.of(list, entry))) {
            breaches.add(new Breach(rule, list + " " + entry));
        }
    }

    private void require(boolean holds, String rule, String subject, Row row) {
        if (!holds) {
            breaches.add(new Breach(
                    rule,
                    row.line() + ", " + subject + " "
                            + String.join(" ", row.get(Dictionary.SAMPLE_KEYS)).strip()));
        }
    }

    private void require(boolean holds, String rule, String where) {
        if (!holds) {
            breaches.add(new Breach(rule, where));
        }
    }
}
