package org.soilbench.tests.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilbench.tests.job.AgsText.group;
import static org.soilbench.tests.job.AgsText.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

/** Synthetic AGS4 files, with the habits of real ones, in and out of a project. */
class Ags4Test {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void open() throws Failure {
        bench = new Bench(folder, "job");
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({
        "110,33,74,74,33,false",
        "40,NP,,NP,NP,true",
        ",np,,NP,NP,true",
        "31,0,0.0,NP,NP,true",
        "40,,,,,",
        "0.0,0.00,,,,",
        "0,0,0,,,",
        "40,0,40,,,",
        "40,Not tested,,,Not tested,"
    })
    void limitsStayAsReportedAndNotTestedIsNeverNonPlastic(
            String ll, String pl, String pi, String index, String limit, Boolean nonPlastic) throws Exception {
        String row = Stream.of("1", "", ll, pl, pi)
                .map(text -> Objects.toString(text, ""))
                .collect(Collectors.joining("|"));
        Outcome outcome = bench.outcome(
                take(tests("LLPL", "LLPL_LL|LLPL_PL|LLPL_PI", "%|%|", row)).getFirst());

        assertThat(outcome.reported(Place.field("plasticityIndex")).map(Text::english))
                .isEqualTo(Optional.ofNullable(index));
        assertThat(outcome.reported(Place.field("plasticLimit")).map(Text::english))
                .isEqualTo(Optional.ofNullable(limit));
        assertThat(outcome.results().fields().get("nonPlastic")).isEqualTo(nonPlastic);
        assertThat(outcome.results().fields().values()).doesNotContain(0.0);
    }

    @Test
    void ordersShuffledIncrementsConvertsUnitsAndGivesRowsBackUnchanged() throws Exception {
        String text = tests(
                        "CONS",
                        "CONS_INCN|CONS_INCF|CONS_INCE",
                        "|MPa|",
                        "01|A|10|0.4|0.61",
                        "1|A|1|0.05|0.9",
                        "01|A|2|0.1|0.75",
                        "01|A|||")
                + tests("CONG", "CONG_PDEN|CONG_MINE", "|", "01|A|#2.65|x", "1|A||")
                + group("GEOL", "LOCA_ID", "", "BH1");
        List<SoilRecord> records = take(text);

        assertThat(bench.results(records.getFirst())
                        .table("increments")
                        .column("stress")
                        .numbers())
                .containsExactly(100, 400);
        assertThat(bench.outcome(records.getFirst()).charts()).isNotEmpty();
        assertThat(bench.notes.toString()).contains("GEOL (1)", "no row in SAMP");
        var exported = export();
        assertThat(exported.get("CONS"))
                .containsExactlyInAnyOrderElementsOf(AgsText.read(text).get("CONS"));
        assertThat(exported.get("CONG")).isEqualTo(AgsText.read(text).get("CONG"));
        assertThat(exported.get("CONS.UNIT").getFirst()).containsEntry("CONS_INCF", "MPa");
        assertThat(exported.get("DICT")).map(row -> row.get("DICT_HDNG")).containsExactly("CONG_MINE");
    }

    @Test
    void aHeadingThatFilesGiveInTwoUnitsIsWrittenInOne() throws Exception {
        take(tests("PTST", "PTST_K|PTST_TYPE", "cm/s|", "1||5.4E-007|Constant Head"));
        List<SoilRecord> records =
                take(tests("PTST", "PTST_K|PTST_TYPE", "m/s|", "2||1.1E-010|Constant Head", "3||1E-5|Other"));

        assertThat(bench.outcome(records.getLast()).reported(Place.field("k"))).contains(Text.of("1.1e-10"));
        assertThat(bench.notes.toString()).contains("no installed module takes PTST of type 'Other'");
        assertThat(export().get("PTST")).map(row -> row.get("PTST_K")).containsExactly("5.4e-9", "1.1E-010");
    }

    @Test
    void threeShearBoxRowsOfOneEnvelopeAreOneTest() throws Exception {
        List<SoilRecord> records =
                take(tests("SHBG", "SHBG_PCOH|SHBG_PHI", "kPa|deg", "1|1|8.0|31.3", "1|2|8.0|31.3", "1|3|8.0|31.3")
                        + tests(
                                "SHBT",
                                "SHBT_TESN|SHBT_NORM|SHBT_PEAK",
                                "|kPa|kPa",
                                "1|1|1|20|18.6",
                                "1|2|2|40|33.8",
                                "1|3|3|80|56.7"));

        assertThat(records).hasSize(1);
        assertThat(bench.results(records.getFirst()).table("failures").size()).isEqualTo(3);
        assertThat(export().get("SHBG")).hasSize(3);
    }

    @Test
    void reportedResultsFeedALink() throws Exception {
        List<SoilRecord> reported = take(tests("LPDN", "LPDN_PDEN", "Mg/m3", "1||#2.65"));
        SoilRecord oedometer =
                bench.project.editAndGet("add", edit -> edit.addRecord(bench.project.site(), "oedometer"));
        bench.link(oedometer, Place.field("specificGravity"), reported.getFirst());

        assertThat(bench.input(oedometer).number("specificGravity")).isBetween(2.654, 2.656);
    }

    @Test
    void theSameFileChangesNothingAndAChangedOneCannotAlterAnApprovedResult() throws Exception {
        SoilRecord record = take(tests("LNMC", "LNMC_MC", "%", "1||20")).getFirst();
        bench.approve(record);
        assertThat(take(tests("LNMC", "LNMC_MC", "%", "1||20"))).containsExactly(record);

        Path changed = Files.writeString(folder.resolve("b.ags"), tests("LNMC", "LNMC_MC", "%", "2||30", "1||21"));
        assertThat(bench.importer().importAll(List.of(changed)).refusals())
                .singleElement()
                .asString()
                .contains("line 6", "approved");
        assertThat(bench.project.all(SoilRecord.class)).containsExactly(record);
    }

    @Test
    void namesTextThatItCannotHoldAndRefusesToAlterAKey() throws Exception {
        bench.add("a.csv", Bench.waterContent("S-1", 20).replace("sample,", "remarks,灰色黏土\nsample,"));
        bench.add("b.csv", Bench.waterContent("S-1", 21));

        assertThat(export().get("LNMC")).map(row -> row.get("SPEC_REF")).doesNotHaveDuplicates();
        assertThat(bench.notes.toString()).contains("LNMC_REM was left empty: '灰色黏土'");
        bench.add("c.csv", Bench.waterContent("甲", 20));
        assertThatThrownBy(() -> bench.export("refused.ags", "en")).hasMessageContaining("SAMP_REF '甲'");
        assertThat(folder.resolve("refused.ags")).doesNotExist();
    }

    @Test
    void everyTestExportsWithinTheRulesAndComesBackTheSame() throws Exception {
        List<String> types = addEveryTest();
        var first = export();
        assertThat(bench.notes).noneMatch(note -> note.contains("left out"));
        bench.take(folder.resolve("out.ags"));
        assertThat(bench.project.all(SoilRecord.class)).hasSameSizeAs(types);

        try (var other = new Bench(folder, "other")) {
            other.take(folder.resolve("out.ags"));
            assertThat(other.project.all(SoilRecord.class))
                    .map(SoilRecord::getModuleType)
                    .containsExactlyInAnyOrderElementsOf(types);
            var second = AgsText.read(Files.readString(other.export("again.ags", "en")));
            first.forEach(
                    (group, rows) -> assertThat(second.get(group)).as(group).containsExactlyInAnyOrderElementsOf(rows));
        }
    }

    @Test
    void writesThePrintedPlasticityIndexAndIsoFractions() throws Exception {
        String sample = "location,BH1\nsample,1\n";
        bench.add("a.csv", "type,atterberg\n" + sample + "liquid limit,28.4\nplastic limit,20.6\n");
        bench.add(
                "b.csv",
                "type,particle-size\n" + sample
                        + "[sieves]\nopening (mm),passing (%)\n63,100\n4.75,80\n2,60\n0.075,12\n0.063,10\n");
        var exported = export();

        assertThat(exported.get("LLPL").getFirst())
                .containsEntry("LLPL_LL", "28")
                .containsEntry("LLPL_PL", "21")
                .containsEntry("LLPL_PI", "7");
        assertThat(exported.get("GRAG").getFirst())
                .containsEntry("GRAG_GRAV", "40.0")
                .containsEntry("GRAG_SAND", "50.0")
                .containsEntry("GRAG_FINE", "10.0");
    }

    @Test
    void oddValuesLoseNoFileAndStillExportWithinTheRules() throws Exception {
        addEveryTest();
        List<String> lines = Files.readAllLines(bench.export("out.ags", "en"));
        String[] odd = {"", " ", "0", "-1", "1e300", "1e-300", "NP", ">5", "#", "1,5", "A+", "99999999999", "2.50"};
        var random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("ags4.trials", 4); trial++) {
            List<String> damaged = new ArrayList<>();
            for (String line : lines) {
                String[] fields = line.split("\",\"", -1);
                for (int i = 1; line.startsWith("\"DATA") && i < fields.length - 1; i++) {
                    fields[i] = random.nextInt(i < 8 ? 60 : 6) == 0 ? odd[random.nextInt(odd.length)] : fields[i];
                }
                damaged.add(String.join("\",\"", fields));
            }
            try (var other = new Bench(folder, "trial" + trial)) {
                other.take(Files.write(folder.resolve("damaged.ags"), damaged));
                assertThat(AgsText.read(Files.readString(other.export("again.ags", "en"))))
                        .containsKey("GRAT");
            }
        }
    }

    private List<String> addEveryTest() throws Failure {
        List<String> types = Checkout.engine().catalog().modules().stream()
                .filter(plugin -> plugin.kind().equals("lab")
                        || plugin.file("ags4.properties").isPresent())
                .map(Plugin::type)
                .toList();
        for (String type : types) {
            Data input = Checkout.example(type).input();
            bench.project.edit(
                    "add",
                    edit -> edit.record(edit.addRecord(
                                    edit.addSample(edit.location("BH1"), sample -> sample.setReference(type)), type))
                            .setInput(input));
        }
        return types;
    }

    private List<SoilRecord> take(String text) throws IOException {
        bench.take(Files.writeString(folder.resolve("in.ags"), text));
        return bench.project.all(SoilRecord.class);
    }

    private Map<String, List<Map<String, String>>> export() throws IOException, Failure {
        return AgsText.read(Files.readString(bench.export("out.ags", "en")));
    }
}
