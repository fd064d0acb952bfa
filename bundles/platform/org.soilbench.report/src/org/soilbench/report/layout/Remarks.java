package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Link;
import org.soilbench.report.job.Entry;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** What a reader must know to rely on a test's results. */
final class Remarks {
    /** A note no longer than this is printed beside its result's label, and not here. */
    static final int SHORT_NOTE = 24;

    /** A remark, under a word that says what kind it is. */
    record Remark(String kind, String text, boolean warning) {}

    private final Setting setting;
    private final TestParts test;
    private final Outcome outcome;
    private final List<Remark> remarks = new ArrayList<>();

    Remarks(Setting setting, TestParts test) {
        this.setting = setting;
        this.test = test;
        outcome = test.outcome();
    }

    List<Remark> all() {
        return all(true);
    }

    /** The notes on results that are too long to stand beside them, each after its result's label. */
    List<String> longNotes() {
        List<String> notes = new ArrayList<>();
        for (Field field : outcome.resultForm().fields()) {
            Place place = Place.field(field.name());
            String note = setting.say(outcome.notes().getOrDefault(place, Text.EMPTY));
            if (!note.isEmpty()
                    && !field.is("hidden")
                    && (note.length() > SHORT_NOTE || outcome.reported(place).isEmpty())) {
                notes.add(setting.labelled(setting.say(field.label()), note));
            }
        }
        return notes;
    }

    List<Remark> all(boolean withLongNotes) {
        Entry.Standing standing = test.entry().standing();
        add("deviation", test.field("deviations"), true);
        add("warning", standing.outdated() ? setting.word("remark.outdated") : "", true);
        outcome.findings().stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .forEach(finding -> {
                    boolean warning = finding.severity() == Finding.Severity.WARNING;
                    add(warning ? "warning" : "note", setting.say(finding.message()), warning);
                });
        if (withLongNotes) {
            longNotes().forEach(note -> add("note", note, false));
        }
        String overrides =
                setting.list(outcome.overrides().stream().map(this::override).toList());
        add("by-hand", overrides.isEmpty() ? "" : setting.word("remark.overrides", overrides), false);
        add("source", standing.reported() ? setting.word("remark.reported") : "", false);
        boolean outside = outcome.kind().equals("lab")
                && !standing.reported()
                && setting.laboratory().isOutsideAccreditation(test.type(), test.field("standard"));
        add("note", outside ? setting.word("remark.not-accredited") : "", false);
        add("remarks", test.field("remarks"), false);
        return remarks;
    }

    static Part lay(List<Remark> remarks) {
        List<List<Cell>> rows = remarks.stream()
                .map(remark -> List.of(
                        Cell.of(remark.warning() ? "warning" : "label", remark.kind()), Cell.of("text", remark.text())))
                .toList();
        double widest = remarks.stream()
                .mapToDouble(remark -> Fonts.width(remark.kind(), 7.5, true))
                .max()
                .orElse(0);
        double label = Math.min(170, Math.max(50, widest + 10));
        return rows.isEmpty() ? Part.NOTHING : Part.grid("", List.of(label, 500 - label), List.of(), rows);
    }

    /** A row for each source of each link: the input, its value, the rule, the source and the source's value. */
    List<List<String>> sources() {
        List<List<String>> rows = new ArrayList<>();
        for (Entry.Linked linked : test.entry().links()) {
            Link link = linked.link();
            Optional<Field> field = outcome.inputForm().field(link.place());
            boolean only = link.rule() == Link.Rule.PICK && link.sources().size() == 1;
            String rule =
                    setting.word("rule." + (only ? "only" : link.rule().name().toLowerCase(Locale.ROOT)));
            List<String> taker = List.of(
                    name(link.place()),
                    field.map(one -> setting.quantity(test.input(one, link.place()), one.unit()))
                            .orElse(""),
                    link.reason().isEmpty() ? rule : setting.labelled(rule, link.reason()));
            if (linked.sources().isEmpty()) {
                rows.add(Stream.concat(taker.stream(), Stream.of("", "", "")).toList());
            }
            for (Entry.Named named : linked.sources()) {
                rows.add(Stream.concat(taker.stream(), source(named, field, only).stream())
                        .toList());
                taker = List.of("", "", "");
            }
        }
        return rows;
    }

    private List<String> source(Entry.Named named, Optional<Field> field, boolean only) {
        Link.Source source = named.source();
        String row = source.rowKey().isEmpty() && source.result().row() != Place.NO_ROW
                ? setting.word("text.row", source.result().row() + 1)
                : source.rowKey();
        // The value of a link's only source is the value used.
        Object value = only ? null : source.value();
        return List.of(
                setting.word("text.revision", named.record(), source.revision()),
                setting.list(List.of(setting.say(named.result()), row)),
                field.isEmpty() && value != null ? rows(value) : value(field, value));
    }

    private String rows(Object count) {
        return setting.word(
                count instanceof Number number && number.doubleValue() == 1 ? "text.one-row" : "text.rows", count);
    }

    private String value(Optional<Field> field, @Nullable Object value) {
        if (field.isEmpty()) {
            return "";
        }
        String text =
                value instanceof Double number ? Rounding.shortText(number, 4) : setting.typed(field.get(), value);
        return setting.quantity(text, field.get().unit());
    }

    private String override(Place place) {
        Field field = outcome.inputForm().field(place).orElseThrow();
        return name(place) + " = "
                + setting.quantity(setting.typed(field, outcome.input().get(place)), field.unit());
    }

    /** An input's label, with its table and row where it is a cell. */
    private String name(Place place) {
        String label = outcome.inputForm()
                .at(place)
                .map(input -> setting.say(input.label()))
                .orElse(place.toString());
        Optional<TableForm> table = outcome.inputForm().table(place.table());
        if (place.row() == Place.NO_ROW || table.isEmpty()) {
            return label;
        }
        String row = table.get()
                .key()
                .map(key ->
                        setting.typed(key, outcome.input().table(place.table()).get(place.row(), key.name())))
                .filter(key -> !key.isEmpty())
                .orElse(setting.word("text.row", place.row() + 1));
        return setting.word("text.cell", label, table.get().label(), row);
    }

    private void add(String kind, String text, boolean warning) {
        if (!text.isEmpty()) {
            remarks.add(new Remark(setting.word("kind." + kind), text, warning));
        }
    }
}
