package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Sheet;
import org.soilbench.tests.Checkout;
import org.soilbench.verification.Cases;

/**
 * For every module, any input gives finite results or a refusal by name. The environment's {@code SOILBENCH_MODULES}
 * (types, with commas between) and {@code SOILBENCH_TRIES} narrow and deepen the search.
 */
class ModuleRobustnessTest {
    private static final int TRIES = Integer.parseInt(System.getenv().getOrDefault("SOILBENCH_TRIES", "150"));

    static Stream<String> types() {
        List<String> chosen =
                List.of(System.getenv().getOrDefault("SOILBENCH_MODULES", "").split(","));
        return Checkout.moduleTypes().filter(type -> chosen.contains("") || chosen.contains(type));
    }

    @ParameterizedTest
    @MethodSource("types")
    @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // a net for endless loops, not a measure
    void givesFiniteResultsOrARefusal(String type) throws Failure {
        SoilModule module = Checkout.engine().module(type);
        List<Sheet> sheets = Cases.sheets(Checkout.engine(), module.plugin());
        Map<String, String> faults = new TreeMap<>();
        for (int seed = 0; seed < TRIES; seed++) {
            Sheet sheet = sheets.get(seed % sheets.size());
            var mutations = new Mutations(module.inputForm(), new Random(new Random(seed).nextLong()));
            String fault = fault(module, seed == 0 ? Data.EMPTY : mutations.of(sheet.input()));
            if (!fault.isEmpty()) {
                faults.putIfAbsent(
                        fault.replaceAll("(?<!java:)\\b\\d+\\b", "n"),
                        sheet.origin().name() + " with " + mutations);
            }
        }

        assertThat(faults).as(type).isEmpty();
    }

    private static String fault(SoilModule module, Data input) {
        try {
            Outcome outcome = module.calculate(input);
            Stream<Text> words = Stream.of(
                            outcome.findings().stream().map(Finding::message),
                            outcome.notes().values().stream(),
                            outcome.reportedAs().values().stream())
                    .flatMap(texts -> texts);
            return isFinite(outcome.results())
                    ? words.map(ModuleRobustnessTest::fault)
                            .filter(fault -> !fault.isEmpty())
                            .findFirst()
                            .orElse("")
                    : "a result is not finite";
        } catch (Refused refused) {
            Problem problem = refused.problems().getFirst();
            return problem.where().isEmpty() ? "names no place: " + problem.cause() : fault(problem.cause());
        }
    }

    /** A key in place of words is a message that was never written. */
    private static String fault(Text text) {
        return text.english().matches("(?s).*(NaN|Infinity|\\{\\d}|\\b(finding|refusal|note)\\.[a-z]).*")
                ? text.english()
                : "";
    }

    private static boolean isFinite(Data results) {
        return results.fields().values().stream()
                        .noneMatch(value -> value instanceof Double number && !Double.isFinite(number))
                && results.tables().values().stream()
                        .flatMap(table -> table.columns().values().stream())
                        .flatMapToDouble(column -> Arrays.stream(column.numbers()))
                        .noneMatch(Double::isInfinite);
    }
}
