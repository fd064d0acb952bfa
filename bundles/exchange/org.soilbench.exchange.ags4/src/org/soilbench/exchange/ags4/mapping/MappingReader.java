package org.soilbench.exchange.ags4.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Notes;

/** Makes sense of one {@code ags4.properties}, and refuses any line that it cannot use. */
final class MappingReader {
    private static final int PLAIN_FIGURES = 4;

    private final SoilModule module;
    private final Map<String, String> lines;
    private final Set<String> unused;
    private final Set<Place> imported = new HashSet<>();

    MappingReader(SoilModule module, Map<String, String> lines) {
        this.module = module;
        this.lines = lines;
        unused = new LinkedHashSet<>(lines.keySet());
    }

    static List<String> list(String text) {
        return Stream.of(text.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    Mapping read() throws Failure {
        List<Part> parts = new ArrayList<>();
        for (String family : list(line("groups"))) {
            List<String> names = List.of(family.split("[\\s>]+"));
            String parent = line(names.getFirst() + ".parent").equals("LOCA") ? "LOCA" : "SAMP";
            Definition general = Dictionary.testGroup(names.getFirst(), parent);
            require(general.parent().equals(parent) && general.keys().contains("SPEC_REF"), "groups");
            List<Part> details = new ArrayList<>();
            for (String name : names.subList(1, names.size())) {
                Definition detail = Dictionary.detailGroup(name, general);
                require(detail.parent().equals(general.name()), "groups");
                details.add(part(detail, line(name), List.of()));
            }
            parts.add(part(general, "", details));
        }
        line("scheduled-as");
        require(unused.isEmpty(), unused.stream().findFirst().orElse(""));
        Form form = module.resultForm();
        List<TableForm> tables = form.tables().stream()
                .map(table -> new TableForm(
                        table.name(),
                        table.label(),
                        table.series(),
                        shown(table.name(), table.columns()),
                        table.details()))
                .toList();
        return new Mapping(module, parts, new Form(shown("", form.fields()), tables));
    }

    private List<Field> shown(String table, List<Field> fields) {
        return fields.stream()
                .map(field -> {
                    Map<String, String> details = new LinkedHashMap<>(field.details());
                    if (imported.contains(Place.cell(table, Place.NO_ROW, field.name()))) {
                        details.remove("hidden");
                    }
                    return new Field(
                            field.name(),
                            field.kind(),
                            field.label(),
                            field.unit(),
                            field.defaultValue(),
                            field.choices(),
                            details);
                })
                .toList();
    }

    private Part part(Definition definition, String table, List<Part> details) throws Failure {
        String name = definition.name();
        require(name.matches("[A-Z]{4}"), "groups");
        require(table.isEmpty() || module.resultForm().table(table).isPresent(), name);
        List<Entry> entries = new ArrayList<>();
        Map<String, Pattern> claim = new HashMap<>();
        for (String key : lines.keySet()) {
            if (key.matches(name + "_[A-Z0-9]{1,4}")) {
                entries.add(entry(definition, table, key));
            } else if (key.matches(name + "_\\w+\\.when")) {
                claim.put(key.substring(0, key.indexOf('.')), pattern(key));
            }
        }
        return new Part(
                definition, table, entries, details, claim, condition(name + ".if"), list(line(name + ".merge")));
    }

    private Predicate<Outcome> condition(String key) throws Failure {
        Predicate<Outcome> condition = outcome -> true;
        for (Map.Entry<String, String> wanted : pairs(key).entrySet()) {
            Operand operand = operand("", wanted.getKey(), key);
            condition = condition.and(outcome -> wanted.getValue().equals(String.valueOf(operand.value(outcome, 0))));
        }
        return condition;
    }

    private Entry entry(Definition definition, String table, String key) throws Failure {
        List<Source> sources = new ArrayList<>();
        for (String alternative : line(key).split("\\|", -1)) {
            sources.add(source(table, alternative.strip(), key));
        }
        Optional<Operand> first =
                sources.getFirst() instanceof Source.Value(Operand operand) ? Optional.of(operand) : Optional.empty();
        List<Operand> targets = lines.containsKey(key + ".import")
                ? results(table, key + ".import")
                : first.filter(operand -> !operand.input()).stream().toList();
        var options = new Entry.Options(
                targets,
                results("", key + ".sole"),
                results("", key + ".np").stream().findFirst(),
                pairs(key + ".codes"));
        targets.forEach(target -> imported.add(target.place(Place.NO_ROW)));
        Optional<Heading> standard = definition.heading(key);
        Heading heading = standard.filter(known -> !known.type().isEmpty())
                .orElseGet(() -> ownHeading(
                        key, first.map(Operand::field), !options.codes().isEmpty()));
        for (Source source : sources) {
            require(
                    !(source instanceof Source.Value(Operand operand))
                            || converts(operand.field().unit(), heading.unit()),
                    key);
        }
        return new Entry(heading, standard.isPresent(), sources, options);
    }

    private static boolean converts(String unit, String other) {
        return Numbers.converted(1, unit, other).isPresent();
    }

    /** Where the standard is silent, a result has the unit and the rounding of the report. */
    private Heading ownHeading(String key, Optional<Field> field, boolean coded) {
        String type = line(key + ".type");
        return new Heading(
                key,
                field.map(Field::unit).orElse("").replace("degC", "DegC"),
                type.isEmpty() ? coded ? "PA" : field.map(MappingReader::type).orElse("X") : type);
    }

    private static String type(Field field) {
        if (field.kind() != Field.Kind.NUMBER) {
            return switch (field.kind()) {
                case WHOLE -> "0DP";
                case FLAG -> "YN";
                default -> "X";
            };
        }
        if (!field.detail("step").isEmpty()) {
            BigDecimal step = new BigDecimal(field.detail("step")).stripTrailingZeros();
            return step.precision() == 1 && step.unscaledValue().intValue() == 1 && step.scale() >= 0
                    ? step.scale() + "DP"
                    : "U";
        }
        int figures = field.detail("figures").isEmpty() ? PLAIN_FIGURES : Integer.parseInt(field.detail("figures"));
        return field.is("exponent") ? figures - 1 + "SCI" : figures + "SF";
    }

    private Source source(String table, String text, String key) throws Failure {
        if (text.matches("\".*\"")) {
            return new Source.Literal(text.substring(1, text.length() - 1));
        }
        String[] terms = text.split(" +- +");
        if (terms.length == 2) {
            var difference = new Source.Difference(operand(table, terms[0], key), operand(table, terms[1], key));
            require(
                    difference
                            .from()
                            .field()
                            .unit()
                            .equals(difference.less().field().unit()),
                    key);
            return difference;
        }
        return text.equals("row") ? new Source.RowNumber() : new Source.Value(operand(table, text, key));
    }

    private List<Operand> results(String table, String key) throws Failure {
        List<Operand> results = new ArrayList<>();
        for (String name : list(line(key))) {
            results.add(operand(table, name, key));
            require(!results.getLast().input(), key);
        }
        return results;
    }

    private Operand operand(String table, String name, String key) throws Failure {
        return Operand.find(module, table, name).orElseThrow(() -> wrong(key));
    }

    private Map<String, String> pairs(String key) throws Failure {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : list(line(key))) {
            String[] halves = pair.split(":", 2);
            require(halves.length == 2, key);
            pairs.put(halves[0].strip(), halves[1].strip());
        }
        return pairs;
    }

    private Pattern pattern(String key) throws Failure {
        try {
            return Pattern.compile(line(key), Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw wrong(key);
        }
    }

    private String line(String key) {
        unused.remove(key);
        return lines.getOrDefault(key, "");
    }

    private void require(boolean holds, String key) throws Failure {
        if (!holds) {
            throw wrong(key);
        }
    }

    private Failure wrong(String key) {
        return new Failure(Notes.text("mapping.wrong", module.type(), key, lines.getOrDefault(key, "")));
    }
}
