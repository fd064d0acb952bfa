package org.soilbench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Finding.Severity;
import org.soilbench.engine.text.Text;

/** Takes down what one calculation says. */
final class Recorder implements Run {
    private final Wording wording;
    private final Data given;
    private final Exclusions exclusions;
    private final DoubleConsumer progress;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Map<Place, Text> reportedAs = new LinkedHashMap<>();
    private final Map<Place, Text> notes = new LinkedHashMap<>();
    private final Map<String, Text> withheld = new LinkedHashMap<>();
    private final List<Sketch> charts = new ArrayList<>();

    Recorder(Wording wording, Data given, Exclusions exclusions, DoubleConsumer progress) {
        this.wording = wording;
        this.given = given;
        this.exclusions = exclusions;
        this.progress = progress;
    }

    @Override
    public void warn(String code, List<Place> where, Object... arguments) {
        find(Severity.WARNING, code, where, arguments);
    }

    @Override
    public void inform(String code, List<Place> where, Object... arguments) {
        find(Severity.INFO, code, where, arguments);
    }

    @Override
    public void reportAs(Place result, Phrase text) {
        reportedAs.put(exclusions.original(result), wording.say(text));
    }

    @Override
    public void note(Place result, String key, Object... arguments) {
        notes.put(exclusions.original(result), wording.say(Phrase.of("note." + key, arguments)));
    }

    @Override
    public void withhold(String quantity, String key, Object... arguments) {
        withheld.put(quantity, wording.say(Phrase.of("withheld." + key, arguments)));
    }

    @Override
    public Chart chart(String key, Object... arguments) {
        var sketch = new Sketch(key, wording.say(Phrase.of("chart." + key, arguments)), wording, exclusions);
        charts.add(sketch);
        return sketch;
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    /** The results without any that is infinite, and a finding for each of those. */
    Data finiteOnly(Data results) {
        Data finite = results;
        for (Map.Entry<String, Object> field : results.fields().entrySet()) {
            if (field.getValue() instanceof Double number && number.isInfinite()) {
                Place place = Place.field(field.getKey());
                warn("result-not-finite", place, place);
                finite = finite.with(place, null);
            }
        }
        for (Map.Entry<String, Table> table : results.tables().entrySet()) {
            finite = finite.with(table.getKey(), finiteOnly(table.getKey(), table.getValue()));
        }
        return finite;
    }

    /** Marks each parameter as held or fitted, and each result that its own override set, unless the module did. */
    void noteHowResultsWereFound(Form input, Data results) {
        for (Field field : input.fields()) {
            Place place = Place.field(field.name());
            if (results.get(place) == null || notes.containsKey(place)) {
                continue;
            }
            boolean isGiven = given.get(place) != null;
            if (field.is("parameter")) {
                note(place, isGiven || field.defaultValue() != null ? "held" : "fitted");
            } else if (field.is("override") && isGiven) {
                note(place, "by-hand");
            }
        }
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    Map<Place, Text> reportedAs() {
        return reportedAs;
    }

    Map<Place, Text> notes() {
        return notes;
    }

    Map<String, Text> withheld() {
        return withheld;
    }

    List<Figure> charts() {
        return charts.stream().filter(Sketch::hasContent).map(Sketch::figure).toList();
    }

    private Table finiteOnly(String name, Table table) {
        Table finite = table;
        for (Map.Entry<String, Column> column : table.columns().entrySet()) {
            if (column.getValue().isNumeric() && column.getValue().hasInfinity()) {
                Place place = Place.cell(name, Place.NO_ROW, column.getKey());
                warn("result-not-finite", place, place);
                finite = finite.with(
                        column.getKey(), Sketch.finite(column.getValue().numbers()));
            }
        }
        return finite;
    }

    private void find(Severity severity, String key, List<Place> places, Object... arguments) {
        List<Place> where = exclusions.original(places);
        Text message = wording.inRow(where, wording.say(Phrase.of("finding." + key, arguments)), given);
        findings.add(new Finding(key.split("\\.", 2)[0], severity, where, message));
    }
}
