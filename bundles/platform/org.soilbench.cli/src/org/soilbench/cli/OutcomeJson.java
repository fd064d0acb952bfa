package org.soilbench.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;

/** Streams the members of a JSON object that describe an outcome, with one line for each result, row and finding. */
final class OutcomeJson {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    private final JsonWriter json;
    private final Outcome outcome;
    private final String language;

    /** @param language that of the findings' messages; results are the same in every language */
    OutcomeJson(JsonWriter json, Outcome outcome, String language) {
        this.json = json;
        this.outcome = outcome;
        this.language = language;
    }

    void results() throws IOException {
        json.name("results").beginObject();
        for (Field field : outcome.shownResults()) {
            json.name(field.name());
            oneLine(() -> value(field, Place.field(field.name())));
        }
        json.endObject();
    }

    void tables() throws IOException {
        json.name("tables").beginObject();
        for (TableForm table : outcome.shownTables()) {
            List<Field> columns = outcome.shownColumns(table);
            json.name(table.name()).beginArray();
            for (int row = 0; row < outcome.results().table(table.name()).size(); row++) {
                int index = row;
                oneLine(() -> row(table.name(), index, columns));
            }
            json.endArray();
        }
        json.endObject();
    }

    void findings() throws IOException {
        json.name("findings").beginArray();
        for (Finding finding : outcome.findings()) {
            oneLine(() -> {
                json.name("code").value(finding.code());
                json.name("severity").value(finding.severity().name().toLowerCase(Locale.ROOT));
                json.name("message").value(finding.message().in(language));
            });
        }
        json.endArray();
    }

    private void row(String table, int row, List<Field> columns) throws IOException {
        for (Field column : columns) {
            Place cell = Place.cell(table, row, column.name());
            if (outcome.results().get(cell) != null || outcome.reportedAs().containsKey(cell)) {
                json.name(column.name()).beginObject();
                value(column, cell);
                json.endObject();
            }
        }
    }

    /** A result such as NP has a reported text and no value. */
    private void value(Field field, Place place) throws IOException {
        Object value = outcome.results().get(place);
        Text reported = outcome.reportedAs().get(place);
        if (value != null) {
            json.name("value");
            switch (value) {
                case Double number when field.kind() == Field.Kind.WHOLE -> json.value(number.longValue());
                case Double number -> json.value(number + 0.0);
                case Boolean flag -> json.value(flag);
                default -> json.value(value.toString());
            }
            if (!field.unit().isEmpty()) {
                json.name("unit").value(field.unit());
            }
            reported = reported != null ? reported : field.reported(value);
        }
        if (reported != null) {
            json.name("reported").value(reported.english());
        }
        Text note = outcome.notes().get(place);
        if (note != null) {
            json.name("note").value(note.in(language));
        }
    }

    private interface Members {
        void write() throws IOException;
    }

    private void oneLine(Members members) throws IOException {
        FormattingStyle style = json.getFormattingStyle();
        json.beginObject().setFormattingStyle(ONE_LINE);
        members.write();
        json.endObject().setFormattingStyle(style);
    }
}
