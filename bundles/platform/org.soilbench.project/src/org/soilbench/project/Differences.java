package org.soilbench.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;

/** What a reader of the report would see differ between two outcomes of one record. */
public final class Differences {
    /**
     * One printed value that differs.
     *
     * @param before empty where there was none
     * @param after empty where there is none now
     */
    public record Difference(Place place, Text label, String unit, Text before, Text after) {}

    private Differences() {}

    /** The results that print differently, and then the findings' codes if those differ. */
    public static List<Difference> between(Outcome before, Outcome after) {
        Set<Place> places = new LinkedHashSet<>();
        addPlaces(before, after, places);
        addPlaces(after, before, places);
        List<Difference> differences = new ArrayList<>();
        for (Place place : places) {
            Text old = before.reported(place).orElse(Text.EMPTY);
            Text now = after.reported(place).orElse(Text.EMPTY);
            if (!old.english().equals(now.english())) {
                Outcome declaring = after.resultForm().field(place).isPresent() ? after : before;
                Field field = declaring.resultForm().field(place).orElseThrow();
                differences.add(new Difference(place, label(declaring, place, field), field.unit(), old, now));
            }
        }
        if (!codes(before).equals(codes(after))) {
            differences.add(new Difference(
                    Place.field("findings"), Project.MESSAGES.label("findings"), "", codes(before), codes(after)));
        }
        return differences;
    }

    /** From an outcome of a record to what the installed module now makes of its input. Nothing is stored. */
    public static List<Difference> onRecalculating(Project project, SoilRecord record, Outcome before) throws Failure {
        return between(before, project.records().recalculate(record));
    }

    private static void addPlaces(Outcome outcome, Outcome other, Set<Place> places) {
        outcome.shownResults().forEach(field -> places.add(Place.field(field.name())));
        for (TableForm form : outcome.shownTables()) {
            Table table = outcome.results().table(form.name());
            boolean same = table.equals(other.results().table(form.name()))
                    && outcome.reportedAs().equals(other.reportedAs());
            List<Field> columns = outcome.shownColumns(form);
            for (int row = 0; !same && row < table.size(); row++) {
                for (Field column : columns) {
                    places.add(Place.cell(form.name(), row, column.name()));
                }
            }
        }
    }

    private static Text label(Outcome outcome, Place place, Field field) {
        return outcome.resultForm()
                .table(place.table())
                .map(Declared::label)
                .map(table -> Project.MESSAGES.text("title.cell", table, place.row() + 1, field.label()))
                .orElse(field.label());
    }

    private static Text codes(Outcome outcome) {
        Stream<String> codes =
                outcome.findings().stream().map(Finding::code).distinct().sorted();
        return Text.of(String.join(", ", codes.toList()));
    }
}
