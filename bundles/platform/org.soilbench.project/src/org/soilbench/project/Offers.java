package org.soilbench.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link.Source;
import org.soilbench.units.Unit;

/** Finds the results that an input could take. Quantities only suggest: the user chooses. */
public final class Offers {
    /** A column of a longer table is a curve, not a choice of values. */
    private static final int MOST_ROWS_OFFERED = 100;

    /**
     * A result that could be linked.
     *
     * @param source what goes into the {@link Link}; its value is null where the record does not give it at present
     * @param label the result's label, with its row where it has one
     * @param withheld why it cannot be linked
     */
    public record Offer(SoilRecord record, Source source, Text label, Optional<Text> withheld) {}

    private Offers() {}

    /** What the project offers to a record's field, cell or table: its own sample's first, then its location's. */
    public static List<Offer> to(Project project, SoilRecord taker, Place place) throws Failure {
        Optional<Declared> input = project.records().module(taker).inputForm().at(place);
        var linking = new Linking(project);
        List<SoilRecord> givers = project.all(SoilRecord.class).stream()
                .filter(giver -> !linking.reaches(giver, taker, new HashSet<>()))
                .sorted(Comparator.comparingInt(giver -> distance(giver, taker)))
                .toList();
        return input.isEmpty()
                ? List.of()
                : from(project, givers, input.get()).stream()
                        .filter(offer -> offer.source().value() != null
                                || offer.withheld().isPresent())
                        .toList();
    }

    /** What some records offer to an input of any module. */
    public static List<Offer> from(Project project, List<SoilRecord> givers, Declared input) throws Failure {
        List<Offer> offers = new ArrayList<>();
        Map<String, Boolean> typeOffers = new HashMap<>();
        for (SoilRecord giver : input.quantities().isEmpty() ? List.<SoilRecord>of() : givers) {
            boolean worthLoading =
                    giver.getStatus() != Status.NOT_TESTABLE && typeOffers.getOrDefault(giver.getModuleType(), true);
            Outcome outcome = worthLoading ? project.outcome(giver).orElse(null) : null;
            if (outcome != null) {
                typeOffers.put(giver.getModuleType(), declares(outcome.resultForm(), input));
                for (Place result : places(outcome, input)) {
                    offers.add(offer(giver, outcome, result, input));
                }
            }
        }
        return offers;
    }

    /** A result in the unit of the input that takes it, or null. */
    static @Nullable Object value(Outcome outcome, Place result, Field input) throws Failure {
        Object value = outcome.results().get(result);
        if (!(value instanceof Double number)) {
            return value;
        }
        Field given = outcome.resultForm().field(result).orElseThrow();
        if (!input.isNumeric()) {
            return given.typed(number).english();
        }
        if (given.unit().equals(input.unit())) {
            return number;
        }
        if (!Unit.of(given.unit()).convertsTo(Unit.of(input.unit()))) {
            throw Project.failure("link.wrong-unit", given.label(), given.unit(), input.label(), input.unit());
        }
        return Unit.of(given.unit()).convert(number, Unit.of(input.unit()));
    }

    /** Where a source's cell is now: in the row with its key, where it has one. */
    static Place rowOf(Outcome outcome, Source source) {
        Place result = source.result();
        if (source.rowKey().isEmpty()) {
            return result;
        }
        return result.inRow(
                IntStream.range(0, outcome.results().table(result.table()).size())
                        .filter(row -> rowKey(outcome, result.inRow(row)).equals(source.rowKey()))
                        .findFirst()
                        .orElse(Place.NO_ROW));
    }

    private static Offer offer(SoilRecord giver, Outcome outcome, Place result, Declared input) throws Failure {
        Declared given = outcome.resultForm().at(result).orElseThrow();
        String quantity = given.quantities().stream()
                .filter(input.quantities()::contains)
                .findFirst()
                .orElseThrow();
        int rows = outcome.results().table(result.table()).size();
        Object value =
                input instanceof Field field ? value(outcome, result, field) : rows == 0 ? null : Double.valueOf(rows);
        String key = rowKey(outcome, result);
        Text label = given.label();
        if (result.row() != Place.NO_ROW) {
            Text table =
                    outcome.resultForm().table(result.table()).orElseThrow().label();
            label = Project.MESSAGES.text(
                    "title.cell", table, key.isEmpty() ? String.valueOf(result.row() + 1) : key, label);
        }
        var source = new Source(giver.getNumber(), giver.getRevision(), quantity, result, key, value);
        return new Offer(
                giver, source, label, Optional.ofNullable(outcome.withheld().get(quantity)));
    }

    private static List<Place> places(Outcome outcome, Declared input) {
        Form form = outcome.resultForm();
        if (input instanceof TableForm) {
            return form.tables().stream()
                    .filter(table -> matches(table, input))
                    .map(table -> Place.table(table.name()))
                    .toList();
        }
        List<Place> places = new ArrayList<>();
        form.fields().stream()
                .filter(field -> matches(field, input))
                .forEach(field -> places.add(Place.field(field.name())));
        for (TableForm table : form.tables()) {
            int rows = outcome.results().table(table.name()).size();
            for (Field column : table.columns()) {
                if (matches(column, input) && rows <= MOST_ROWS_OFFERED) {
                    IntStream.range(0, rows).forEach(row -> places.add(Place.cell(table.name(), row, column.name())));
                }
            }
        }
        return places;
    }

    private static String rowKey(Outcome outcome, Place cell) {
        return outcome.inputForm()
                .table(cell.table())
                .flatMap(TableForm::key)
                .flatMap(key -> Optional.ofNullable(
                                outcome.input().get(Place.cell(cell.table(), cell.row(), key.name())))
                        .map(key::typed))
                .map(Text::english)
                .orElse("");
    }

    private static boolean declares(Form results, Declared input) {
        Stream<Declared> inTables =
                results.tables().stream().flatMap(table -> Stream.concat(Stream.of(table), table.columns().stream()));
        return Stream.concat(results.fields().stream(), inTables).anyMatch(result -> matches(result, input));
    }

    private static boolean matches(Declared result, Declared input) {
        return !Collections.disjoint(result.quantities(), input.quantities());
    }

    private static int distance(SoilRecord giver, SoilRecord taker) {
        if (giver.eContainer() == taker.eContainer()) {
            return 0;
        }
        return giver.eContainer().eContainer() == taker.eContainer().eContainer()
                        || giver.eContainer().eContainer() == taker.eContainer()
                ? 1
                : 2;
    }
}
