package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.History;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.tests.Bench;

class StatusTest {
    private static final Place WET = Place.cell("determinations", 0, "wetMass");

    private Bench bench;
    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) throws Failure {
        bench = new Bench(folder, "job");
        project = bench.project;
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void editingACheckedRecordMakesItADraft() throws Failure {
        SoilRecord record = bench.add("w.csv", Bench.waterContent("A", 20));
        project.edit("check", edit -> edit.status(record).check());
        assertThat(record.getCheckedBy()).isEqualTo(project.user());

        bench.set(record, WET, 141.0);

        assertThat(record.getStatus()).isEqualTo(Status.DRAFT);
        assertThat(record.getCheckedBy()).isEmpty();
    }

    @Test
    void nothingChangesAnApprovedRecord() throws Failure {
        SoilRecord record = bench.add("w.csv", Bench.waterContent("A", 20));
        var sample = (Sample) record.eContainer();
        bench.approve(record);
        List<Project.Work> attempts = List.of(
                edit -> edit.record(record).set(WET, 141.0),
                edit -> edit.delete(List.of(sample)),
                edit -> edit.move(record, project.site()),
                edit -> edit.change(sample, changed -> changed.setTop("9.00")));

        for (Project.Work attempt : attempts) {
            assertThatThrownBy(() -> project.edit("edit", attempt)).hasMessageContaining("approved");
        }
        assertThatThrownBy(() -> bench.add("w.csv", Bench.waterContent("A", 21)))
                .hasMessageContaining("approved");

        assertThat(bench.results(record).number("waterContent")).isCloseTo(20, within(1e-9));
        assertThat(record.eContainer()).isSameAs(sample);
        assertThat(sample.getTop()).isEmpty();
    }

    @Test
    void reopeningKeepsTheApprovedRevision() throws Failure {
        SoilRecord record = bench.add("w.csv", Bench.waterContent("A", 20));
        bench.approve(record);
        assertThatThrownBy(
                        () -> project.edit("reopen", edit -> edit.status(record).reopen("")))
                .hasMessageContaining("reason");

        project.edit("reopen", edit -> edit.status(record).reopen("Wrong tin"));
        bench.set(record, WET, 150.0);
        bench.approve(record);

        assertThat(record.getRevision()).isEqualTo(2);
        assertThat(project.outcome(record.getRevisions().get(0)).results().number("waterContent"))
                .isCloseTo(20, within(1e-9));
        assertThat(project.outcome(record.getRevisions().get(1)).results().number("waterContent"))
                .isCloseTo(30, within(1e-9));
    }

    @Test
    void aRecordWithoutResultsIsPassedOverInABulkApproval() throws Failure {
        SoilRecord good = bench.add("a.csv", Bench.waterContent("A", 20));
        SoilRecord bad = bench.add("b.csv", Bench.waterContent("B", 20));
        bench.set(bad, WET, 50.0);

        StatusChange.Summary summary = StatusChange.APPROVE.apply(project, List.of(bad, good));

        assertThat(summary.changed()).containsExactly(good);
        assertThat(summary.refusals().getFirst().english()).contains("no results", "dry mass");
        assertThat(bad.getStatus()).isEqualTo(Status.DRAFT);
    }

    @Test
    void importingAgainUpdatesTheDraft() throws Failure {
        SoilRecord record = bench.add("w.csv", Bench.waterContent("A", 20));

        assertThat(bench.add("copy.csv", Bench.waterContent("A", 20))).isSameAs(record);
        assertThat(bench.add("w.csv", Bench.waterContent("A", 25))).isSameAs(record);

        assertThat(bench.results(record).number("waterContent")).isCloseTo(25, within(1e-9));
        assertThat(History.of(project, record))
                .extracting(History.Entry::place, History.Entry::before, History.Entry::after, History.Entry::who)
                .contains(tuple(WET, "140", "145", project.user()));
    }

    @Test
    void aRefusedSheetLeavesNothingBehind() {
        assertThatThrownBy(() -> bench.add("w.csv", Bench.waterContent("A", -5)))
                .hasMessageContaining("w.csv");

        assertThat(project.all(Node.class)).containsExactly(project.site());
    }
}
