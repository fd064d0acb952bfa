package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Sheet;
import org.soilbench.tests.Checkout;
import org.soilbench.verification.Cases;

/** Every module has its labels, messages and help in both languages, an example and a headline result. */
class ModuleCompletenessTest {
    private static final String TYPES = "org.soilbench.tests.Checkout#moduleTypes";

    @ParameterizedTest
    @MethodSource(TYPES)
    void isWhollyTranslated(String type) throws Failure {
        SoilModule module = Checkout.engine().module(type);
        List<Text> texts = new ArrayList<>(List.of(module.name()));
        labels(module.inputForm(), texts);
        labels(module.resultForm(), texts);
        for (Sheet sheet : Cases.sheets(Checkout.engine(), module.plugin())) {
            try {
                words(module.calculate(sheet.input()), texts);
            } catch (Refused refused) {
                refused.problems().forEach(problem -> texts.add(problem.cause()));
            }
        }

        assertThat(texts.stream()
                        .filter(text -> !isComplete(text))
                        .map(Text::english)
                        .distinct())
                .as(type + " lacks words for")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(TYPES)
    void hasEveryMessageInBothLanguages(String type) throws Failure, IOException {
        Plugin plugin = Checkout.engine().module(type).plugin();
        Set<String> keys = new TreeSet<>();
        for (URL file : plugin.bundle().files("OSGI-INF/l10n")) {
            var properties = new Properties();
            properties.load(new StringReader(plugin.read(file)));
            keys.addAll(properties.stringPropertyNames());
        }

        assertThat(keys.stream().filter(key -> key.matches("(finding|refusal|chart|note|withheld)\\..*")))
                .as(type)
                .allMatch(key ->
                        plugin.messages().find(key).orElseThrow().byLanguage().size() == 2);
    }

    @ParameterizedTest
    @MethodSource(TYPES)
    void hasHelpAndAnExample(String type) throws Failure {
        Plugin plugin = Checkout.engine().module(type).plugin();
        for (String page : List.of("method.md", "method_zh_TW.md")) {
            String help = plugin.read(plugin.file("OSGI-INF/help/" + page).orElseThrow());
            assertThat(help.lines().filter(line -> line.startsWith("## ")))
                    .as(type + " " + page)
                    .hasSize(4);
        }
        Sheet example = Checkout.example(type);

        assertThat(example.header().text("remarks")).as(type).containsIgnoringCase("synthetic");
        assertThat(example.calculate().resultForm().fields())
                .as(type)
                .allMatch(field -> !field.is("summary") || !field.is("hidden"));
    }

    /** A symbol such as D10 or pH needs no translation. */
    private static boolean isComplete(Text text) {
        boolean hasWords = text.english().matches("(?s).*[a-z]{3}.*");
        boolean hasGaps = (text.english() + text.in(Text.CHINESE)).matches("(?s).*\\{\\d}.*");
        return !hasGaps
                && (text.isEmpty() && text.in(Text.CHINESE).isEmpty()
                        || !text.isEmpty() && (!hasWords || text.isIn(Text.CHINESE)));
    }

    private static void labels(Form form, List<Text> texts) {
        form.tables().stream()
                .filter(table -> !table.is("hidden"))
                .map(Declared::label)
                .forEach(texts::add);
        Stream<Field> columns =
                form.tables().stream().filter(table -> !table.is("hidden")).flatMap(table -> table.columns().stream());
        Stream.concat(form.fields().stream(), columns)
                .filter(field -> !field.is("hidden"))
                .forEach(field -> {
                    texts.add(field.label());
                    field.choices().forEach(choice -> texts.add(choice.label()));
                });
    }

    private static void words(Outcome outcome, List<Text> texts) {
        outcome.findings().forEach(finding -> texts.add(finding.message()));
        texts.addAll(outcome.notes().values());
        texts.addAll(outcome.withheld().values());
        for (Figure chart : outcome.charts()) {
            texts.addAll(List.of(chart.title(), chart.x().label(), chart.y().label()));
            chart.marks().forEach(mark -> texts.add(mark.name()));
            chart.captions().forEach(caption -> texts.add(caption.text()));
            chart.bands().forEach(band -> texts.add(band.name()));
        }
    }
}
