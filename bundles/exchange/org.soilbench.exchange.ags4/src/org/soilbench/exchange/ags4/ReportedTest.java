package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.data.Data;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;
import org.soilbench.exchange.ags4.mapping.Part;

/** The rows of one test, by group. The first is the row of its test group. */
record ReportedTest(Map<Part, List<Row>> rows) {
    Part part() {
        return rows.keySet().iterator().next();
    }

    Row first() {
        return rows.get(part()).getFirst();
    }

    void add(ReportedTest other) {
        other.rows.forEach((part, more) ->
                rows.computeIfAbsent(part, none -> new ArrayList<>()).addAll(more));
    }

    Map<String, List<Row>> byName() {
        Map<String, List<Row>> named = new LinkedHashMap<>();
        rows.forEach((part, each) -> named.put(part.name(), each));
        return named;
    }

    Data header() {
        Row row = first();
        String group = part().name();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("specimen", row.get("SPEC_REF"));
        double depth = Types.number(row.get("SPEC_DPTH").strip());
        fields.put("specimenDepth", Double.isNaN(depth) ? "" : Double.valueOf(depth));
        fields.put("description", row.get("SPEC_DESC"));
        fields.put("testedBy", row.get(group + "_LAB"));
        fields.put("standard", row.get(group + "_METH"));
        fields.put("remarks", row.get(group + "_REM"));
        fields.put("deviations", row.get(group + "_DEV"));
        fields.values().removeIf(""::equals);
        return new Data(fields, Map.of());
    }
}
