package org.soilbench.verification;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.Engine;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/** Runs the sheets in a module's {@code cases} folder against its {@code expected.csv}. */
public final class Cases {
    /**
     * One known answer, and what the module gave.
     *
     * @param sheet the sheet's name without {@code .csv}
     */
    public record Check(String sheet, Expectation expected, String got, boolean passed) {
        @Override
        public String toString() {
            return sheet + ": " + expected + "; got " + got;
        }
    }

    private Cases() {}

    /** Every check of a module, in the order of its file; none where it has no cases. */
    public static List<Check> run(Engine engine, Plugin module) throws Failure {
        List<Check> checks = new ArrayList<>();
        for (Map.Entry<String, List<Expectation>> sheet : expectations(module).entrySet()) {
            String name = sheet.getKey();
            String text = text(module, name);
            try {
                Outcome outcome =
                        new SheetReader(engine, note -> {}).read("", text).calculate();
                sheet.getValue()
                        .forEach(expected -> checks.add(
                                new Check(name, expected, expected.found(outcome), expected.isMetBy(outcome))));
            } catch (Failure e) {
                sheet.getValue()
                        .forEach(expected -> checks.add(
                                new Check(name, expected, "a refusal" + e.getMessage(), expected.isMetBy(e))));
            }
        }
        return checks;
    }

    /** The sheets of a module's cases that can be read, whether or not the module refuses them. */
    public static List<Sheet> sheets(Engine engine, Plugin module) throws Failure {
        List<Sheet> sheets = new ArrayList<>();
        for (String name : expectations(module).keySet()) {
            String text = text(module, name);
            try {
                sheets.add(new SheetReader(engine, note -> {}).read(name + ".csv", text));
            } catch (Failure e) {
                // A case may be a sheet that cannot be read.
            }
        }
        return sheets;
    }

    private static String text(Plugin module, String name) throws Failure {
        Optional<URL> file = module.file("cases/" + name + ".csv");
        return module.read(
                file.orElseThrow(() -> new Failure(Text.of(module.type() + ": cases/" + name + ".csv is missing"))));
    }

    private static Map<String, List<Expectation>> expectations(Plugin module) throws Failure {
        Map<String, List<Expectation>> bySheet = new LinkedHashMap<>();
        Optional<URL> file = module.file("cases/expected.csv");
        String text = file.isPresent() ? module.read(file.get()).replaceFirst("^\uFEFF", "") : "";
        try {
            for (NamedCsvRecord row : CsvReader.builder().ofNamedCsvRecord(text)) {
                var expected = new Expectation(
                        row.getField("result"),
                        row.getField("value"),
                        row.getField("tolerance").strip(),
                        row.getField("basis"));
                bySheet.computeIfAbsent(row.getField("case"), name -> new ArrayList<>())
                        .add(expected);
            }
        } catch (RuntimeException e) {
            throw new Failure(Text.of(module.type() + ": cases/expected.csv cannot be read: " + e.getMessage()), e);
        }
        return bySheet;
    }
}
