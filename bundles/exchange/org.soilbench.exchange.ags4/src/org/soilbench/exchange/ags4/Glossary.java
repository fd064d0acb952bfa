package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;

/** Makes DICT, ABBR, UNIT and TYPE for what a file uses, in the client's words where the client gave any. */
final class Glossary {
    private final Map<String, String> descriptions = new HashMap<>();

    Glossary(AgsFile kept) {
        kept.rows("DICT").stream()
                .filter(row -> !row.get("DICT_HDNG").isEmpty())
                .forEach(row -> describe(row.get("DICT_HDNG"), row.get("DICT_DESC")));
        kept.rows("ABBR")
                .forEach(row -> describe(row.get("ABBR_HDNG") + "." + row.get("ABBR_CODE"), row.get("ABBR_DESC")));
        kept.rows("UNIT").forEach(row -> describe("unit." + row.get("UNIT_UNIT"), row.get("UNIT_DESC")));
    }

    /** Says what a group, a heading, a code or a unit means, unless that is known. */
    void describe(String key, String description) {
        Ascii.spelt(description)
                .filter(spelt -> !spelt.isBlank())
                .ifPresent(spelt -> descriptions.putIfAbsent(key, spelt));
    }

    List<Group> lists(List<Group> groups, Map<String, Definition> own) {
        List<Group> lists = new ArrayList<>();
        lists.add(list("DICT", groups.stream().flatMap(group -> definitions(group, own))));
        List<Group> all = Stream.concat(groups.stream(), lists.stream())
                .filter(group -> !group.rows().isEmpty())
                .toList();
        lists.add(list("ABBR", all.stream().flatMap(this::codes)));
        List<Heading> headings =
                all.stream().flatMap(group -> group.headings().stream()).toList();
        lists.add(list(
                "UNIT",
                headings.stream()
                        .map(Heading::unit)
                        .filter(unit -> !unit.isEmpty())
                        .map(unit -> Row.of("UNIT_UNIT", unit, "UNIT_DESC", meaning("unit." + unit, unit)))));
        lists.add(list(
                "TYPE",
                headings.stream()
                        .map(heading ->
                                Row.of("TYPE_TYPE", heading.type(), "TYPE_DESC", Types.describe(heading.type())))));
        lists.removeIf(list -> list.rows().isEmpty());
        return lists;
    }

    private Stream<Row> definitions(Group group, Map<String, Definition> own) {
        Optional<Definition> standard = Dictionary.standard(group.name());
        Definition definition = standard.orElseGet(() -> own.get(group.name()));
        Row whole = Row.of(
                "DICT_TYPE",
                "GROUP",
                "DICT_GRP",
                group.name(),
                "DICT_DESC",
                meaning(group.name(), group.name()),
                "DICT_PGRP",
                definition.parent());
        Stream<Row> headings = group.headings().stream()
                .filter(heading ->
                        standard.flatMap(known -> known.heading(heading.name())).isEmpty())
                .map(heading -> Row.of(
                        "DICT_TYPE", "HEADING",
                        "DICT_GRP", group.name(),
                        "DICT_HDNG", heading.name(),
                        "DICT_STAT", definition.keys().contains(heading.name()) ? "KEY" : "OTHER",
                        "DICT_DTYP", heading.type(),
                        "DICT_DESC",
                                meaning(
                                        heading.name(),
                                        Dictionary.term("heading."
                                                        + heading.name().substring(5))
                                                .orElse(heading.name())),
                        "DICT_UNIT", heading.unit()));
        return standard.isPresent() ? headings : Stream.concat(Stream.of(whole), headings);
    }

    private Stream<Row> codes(Group group) {
        return group.headings().stream()
                .filter(heading -> heading.type().equals("PA"))
                .flatMap(heading -> group.rows().stream()
                        .map(row -> row.get(heading.name()))
                        .distinct()
                        .flatMap(text -> Stream.of(text.split("\\+")))
                        .filter(code -> !code.isEmpty())
                        .map(code -> Row.of(
                                "ABBR_HDNG",
                                heading.name(),
                                "ABBR_CODE",
                                code,
                                "ABBR_DESC",
                                meaning(heading.name() + "." + code, code))));
    }

    private String meaning(String key, String otherwise) {
        return Optional.ofNullable(descriptions.get(key))
                .or(() -> Dictionary.term(key))
                .orElse(otherwise);
    }

    private static Group list(String name, Stream<Row> rows) {
        List<Heading> headings = Dictionary.standard(name).orElseThrow().headings().stream()
                .filter(heading -> !heading.type().isEmpty())
                .toList();
        return new Group(name, headings, rows.distinct().toList());
    }
}
