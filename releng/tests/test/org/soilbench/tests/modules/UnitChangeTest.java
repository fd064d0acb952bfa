package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Differences;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetWriter;
import org.soilbench.tests.Checkout;
import org.soilbench.units.Unit;

/** Every module's example, written again in other units, prints the same results and raises the same findings. */
class UnitChangeTest {
    private static final List<String> OTHER_UNITS = List.of(
            "in", "ft", "cm2", "ft3", "lb", "lbf", "psi", "tsf", "kgf/cm2", "pcf", "lb/ft3", "h", "day", "degF", "rad",
            "ft/day", "ft2/yr", "L/min", "lbf.in", "lbf/ft", "kHz");

    @ParameterizedTest
    @MethodSource("org.soilbench.tests.Checkout#moduleTypes")
    void otherUnitsChangeNoResult(String type) throws Exception {
        Sheet example = Checkout.example(type);
        Form form = example.module().inputForm();
        var random = new Random(type.hashCode());
        Form other = new Form(
                inOtherUnits(form.fields(), random),
                form.tables().stream()
                        .map(table -> new TableForm(
                                table.name(),
                                table.label(),
                                table.series(),
                                inOtherUnits(table.columns(), random),
                                table.details()))
                        .toList());
        var text = new ByteArrayOutputStream();
        new SheetWriter(type, other, Text.ENGLISH)
                .write(text, "csv", example.header(), converted(example.input(), form, other));
        Outcome expected = example.calculate();
        Outcome actual = Checkout.sheet(text.toString(StandardCharsets.UTF_8)).calculate();

        assertThat(Differences.between(expected, actual)).isEmpty();
    }

    private static List<Field> inOtherUnits(List<Field> fields, Random random) {
        return fields.stream()
                .map(field -> new Field(
                        field.name(),
                        field.kind(),
                        field.label(),
                        otherUnit(field, random),
                        field.defaultValue(),
                        field.choices(),
                        field.details()))
                .toList();
    }

    private static String otherUnit(Field field, Random random) {
        List<String> suitable = OTHER_UNITS.stream()
                .filter(unit ->
                        field.kind() == Field.Kind.NUMBER && !field.unit().isEmpty())
                .filter(unit -> Unit.of(unit).convertsTo(Unit.of(field.unit())))
                .toList();
        return suitable.isEmpty() ? field.unit() : suitable.get(random.nextInt(suitable.size()));
    }

    private static Data converted(Data input, Form from, Form to) {
        List<Place> places = new ArrayList<>(
                input.fields().keySet().stream().map(Place::field).toList());
        input.tables()
                .forEach((name, table) -> table.columns()
                        .keySet()
                        .forEach(column -> IntStream.range(0, table.size())
                                .forEach(row -> places.add(Place.cell(name, row, column)))));
        Data converted = input;
        for (Place place : places) {
            if (input.get(place) instanceof Double number) {
                Unit unit = Unit.of(from.field(place).orElseThrow().unit());
                converted = converted.with(
                        place,
                        unit.convert(
                                number, Unit.of(to.field(place).orElseThrow().unit())));
            }
        }
        return converted;
    }
}
