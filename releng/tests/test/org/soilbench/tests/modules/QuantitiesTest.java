package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.ExampleProject;
import org.soilbench.project.Project;
import org.soilbench.tests.Checkout;
import org.soilbench.units.Unit;

/** Modules know nothing of each other, so only this shows that what one takes is what another gives. */
class QuantitiesTest {
    @ParameterizedTest
    @MethodSource("org.soilbench.tests.Checkout#moduleTypes")
    void everyInputThatTakesAQuantityFitsWhatIsOffered(String type) throws Failure {
        List<String> faults = new ArrayList<>();
        for (Declared input : declared(Checkout.engine().module(type).inputForm())) {
            boolean offered = input.quantities().isEmpty();
            for (String giver : Checkout.moduleTypes().toList()) {
                for (Declared result : declared(Checkout.engine().module(giver).resultForm())) {
                    if (result.quantities().stream().anyMatch(input.quantities()::contains)) {
                        offered = true;
                        misfits(input, result)
                                .forEach(fault -> faults.add(input.name() + " from " + giver + ": " + fault));
                    }
                }
            }
            if (!offered) {
                faults.add(input.name() + ": no module offers " + input.quantities());
            }
        }

        assertThat(faults).isEmpty();
    }

    @Test
    void everyLinkOfTheExampleProjectIsMadeAndEveryRecordHasResults(@TempDir Path folder) throws Failure {
        try (Project project = ExampleProject.create(folder.resolve("example.soilbench"), Checkout.engine())) {
            List<SoilRecord> records = project.all(SoilRecord.class);
            assertThat(records)
                    .extracting(SoilRecord::getModuleType)
                    .containsAll(Checkout.moduleTypes().toList());
            for (SoilRecord record : records) {
                var plugin = Checkout.engine().module(record.getModuleType()).plugin();
                URL links = plugin.file("cases/example.links").orElse(null);
                long written = links == null
                        ? 0
                        : plugin.read(links)
                                .lines()
                                .filter(line -> line.matches("[^#]*=.*"))
                                .count();

                assertThat(project.content(record).links()).as(plugin.type()).hasSize((int) written);
                assertThat(project.view(record).problems()).as(plugin.type()).isEmpty();
            }
        }
    }

    private static List<String> misfits(Declared input, Declared result) throws Failure {
        List<String> faults = new ArrayList<>();
        if (input instanceof TableForm taking && result instanceof TableForm giving) {
            for (Field column : taking.columns()) {
                Field given = giving.column(column.name()).orElse(null);
                if (given != null) {
                    faults.addAll(misfits(column, given));
                } else if (column.is("required") && !column.is("source")) {
                    faults.add("no column " + column.name());
                }
            }
        } else if (input instanceof Field taking && result instanceof Field giving) {
            if (taking.isNumeric()
                    && !(giving.isNumeric() && Unit.of(giving.unit()).convertsTo(Unit.of(taking.unit())))) {
                faults.add(giving.name() + " is in '" + giving.unit() + "', not '" + taking.unit() + "'");
            }
        } else {
            faults.add("one is a table and the other a value");
        }
        return faults;
    }

    private static List<Declared> declared(Form form) {
        List<Declared> all = new ArrayList<>(form.fields());
        for (TableForm table : form.tables()) {
            all.add(table);
            all.addAll(table.columns());
        }
        return all;
    }
}
