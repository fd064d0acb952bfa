package org.soilbench.profile;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.units.Unit;

/**
 * Fills a container's tare and an instrument's constants into an input. The values are copied, so a later change of
 * the profile changes no record. A typed value wins.
 */
public final class Autofill {
    private static final Place EQUIPMENT = Place.field(CalibrationExpiry.EQUIPMENT);
    private static final Place CALIBRATED_UNTIL = Place.field(CalibrationExpiry.CALIBRATED_UNTIL);

    private final LabProfile profile;
    private final Form form;

    /** A header and its input. */
    public record Values(Data header, Data input) {
        public static final Values NONE = new Values(Data.EMPTY, Data.EMPTY);
    }

    public Autofill(LabProfile profile, Form form) {
        this.profile = profile;
        this.form = form;
    }

    /** Fills what a sheet leaves empty. */
    public Values fill(Values given) throws Refused {
        return afterEdit(Values.NONE, given);
    }

    /** Fills what is empty, and replaces what came from a container or an instrument that the edit has renamed. */
    public Values afterEdit(Values before, Values after) throws Refused {
        Data input = withTares(before.input, after.input);
        Data header = after.header;
        if (Objects.equals(before.header.get(EQUIPMENT), header.get(EQUIPMENT))) {
            return new Values(header, input);
        }
        if (Objects.equals(before.header.get(CALIBRATED_UNTIL), header.get(CALIBRATED_UNTIL))) {
            header = header.with(CALIBRATED_UNTIL, null);
        }
        if (header.get(CALIBRATED_UNTIL) == null) {
            refuseUnknown(header);
            header = header.with(CALIBRATED_UNTIL, firstExpiry(header));
        }
        for (Field field : form.fields()) {
            if (field.detail("profile").equals("constant")) {
                Place place = Place.field(field.name());
                if (isFree(input.get(place), before.input.get(place), constant(before.header, field))) {
                    input = input.with(place, constant(header, field));
                }
            }
        }
        return new Values(header, input);
    }

    /** Whether a value is empty, or is still the one that the profile gave before the edit. */
    private static boolean isFree(
            @Nullable Object value, @Nullable Object earlier, @Nullable Object earlierFromProfile) {
        return value == null || value.equals(earlier) && value.equals(earlierFromProfile);
    }

    private Data withTares(Data before, Data after) {
        Data input = withTare(form.fields(), Place::field, before, after);
        for (TableForm table : form.tables()) {
            int rows = marked(table.columns(), "tare").isEmpty()
                    ? 0
                    : after.table(table.name()).size();
            for (int row = 0; row < rows; row++) {
                int at = row;
                input = withTare(table.columns(), name -> Place.cell(table.name(), at, name), before, input);
            }
        }
        return input;
    }

    private Data withTare(List<Field> fields, Function<String, Place> places, Data before, Data after) {
        Optional<Place> container = marked(fields, "container").map(Field::name).map(places);
        Field tare = marked(fields, "tare").orElse(null);
        if (tare == null || container.isEmpty() || after.get(places.apply(tare.detail("unless"))) != null) {
            return after;
        }
        Place place = places.apply(tare.name());
        Double mass = tare(after.get(container.get()), tare);
        boolean free = isFree(after.get(place), before.get(place), tare(before.get(container.get()), tare));
        return free && !Objects.equals(mass, after.get(place)) ? after.with(place, mass) : after;
    }

    private @Nullable Double tare(@Nullable Object container, Field field) {
        return profile.tare(Objects.toString(container, ""))
                .map(grams -> Unit.of("g").convert(grams, Unit.of(field.unit())))
                .orElse(null);
    }

    private static Optional<Field> marked(List<Field> fields, String role) {
        return fields.stream()
                .filter(field -> field.detail("profile").equals(role))
                .findFirst();
    }

    private @Nullable Double constant(Data header, Field field) throws Refused {
        Set<Double> values = new HashSet<>();
        for (String name : names(header)) {
            Optional<Equipment> instrument = profile.instrument(name);
            try {
                if (instrument.isPresent()) {
                    instrument.get().constantFor(field).ifPresent(values::add);
                }
            } catch (Failure e) {
                throw refused(e.text());
            }
        }
        if (values.size() > 1) {
            throw refused(LabProfile.MESSAGES.text("equipment.disagree", field.sheetLabel()));
        }
        return values.stream().findFirst().orElse(null);
    }

    /** A misspelt instrument would leave its constant at the module's default. */
    private void refuseUnknown(Data header) throws Refused {
        for (String name : names(header)) {
            if (!profile.equipment().isEmpty() && profile.instrument(name).isEmpty()) {
                String known = profile.equipment().stream().map(Equipment::name).collect(Collectors.joining(", "));
                throw refused(LabProfile.MESSAGES.text("equipment.unknown", name, known));
            }
        }
    }

    private @Nullable String firstExpiry(Data header) {
        return names(header).stream()
                .flatMap(name -> profile.instrument(name).flatMap(Equipment::calibratedUntil).stream())
                .min(Comparator.naturalOrder())
                .map(LocalDate::toString)
                .orElse(null);
    }

    private List<String> names(Data header) {
        String text = header.text(EQUIPMENT.name());
        return profile.instrument(text).isPresent()
                ? List.of(text)
                : Arrays.stream(text.split("[,;，；、]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    private static Refused refused(Text cause) {
        Text label = Engine.HEADER.field(EQUIPMENT).orElseThrow().sheetLabel();
        return new Refused(List.of(new Problem(List.of(EQUIPMENT), label, cause)));
    }
}
