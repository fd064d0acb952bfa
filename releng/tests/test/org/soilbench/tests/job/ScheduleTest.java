package org.soilbench.tests.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.project.job.Issuer;
import org.soilbench.project.job.Release;
import org.soilbench.project.job.Schedule;
import org.soilbench.project.job.ScheduleGrid;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Product;

/** The example schedule, through the operations that the workbench and the commands share. */
class ScheduleTest {
    private static final Path SCHEDULE = Product.root().resolve("examples/schedule.ags");
    private static final LocalDate DUE = LocalDate.of(2026, 3, 20);
    private static final Issuer.Printer PRINTER = release -> release.toString().getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private Bench bench;
    private Project project;
    private Schedule schedule;
    private Issuer issuer;

    @BeforeEach
    void open() throws Failure {
        bench = new Bench(folder, "job");
        project = bench.project;
        project.useLab(LabProfile.empty(folder.resolve("lab.ini")));
        schedule = new Schedule(project);
        issuer = new Issuer(project, note -> bench.notes.add(note.english()));
        bench.take(SCHEDULE);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void anUnmappedNameStaysListedUntilItIsMappedOnce() throws Failure {
        assertThat(schedule.unmapped()).containsOnlyKeys("Suite G");
        assertThat(ScheduleGrid.of(project, DUE).tests().getLast().name()).isEqualTo(Text.of("Suite G"));

        assertThat(schedule.map("suite  g", "specific-gravity")).hasSize(1);

        try (var next = new Bench(folder, "next")) {
            next.project.useLab(project.lab());
            next.take(SCHEDULE);
            assertThat(new Schedule(next.project).unmapped()).isEmpty();
        }
    }

    @Test
    void aTestIsOverdueFromTheDayAfterItsDueDate() {
        SoilRecord record = schedule.waiting().getFirst();

        assertThat(ScheduleGrid.of(project, DUE).isOverdue(record)).isFalse();
        assertThat(ScheduleGrid.of(project, DUE.plusDays(1)).isOverdue(record)).isTrue();
    }

    @Test
    void aRevisedScheduleShowsWhatItWouldChange() throws Exception {
        Path revised = Files.writeString(
                folder.resolve("revised.ags"),
                Files.readString(SCHEDULE).replace("2026-03-20", "2026-04-01").replace("Oedometer", "Shear box"));

        assertThat(bench.importer().preview(revised).orElseThrow().toString())
                .contains(
                        "from 2026-03-20 to 2026-04-01",
                        "Oedometer test, is no longer in the schedule",
                        "1 scheduled tests");
        assertThat(schedule.waiting())
                .hasSize(10)
                .allMatch(record -> record.getDueOn().equals("2026-03-20"));
        bench.take(revised);
        assertThat(schedule.waiting())
                .hasSize(11)
                .filteredOn(record -> record.getDueOn().equals("2026-04-01"))
                .hasSize(10);
    }

    @Test
    void anIssueThatFailsLeavesNothing() throws Failure {
        Release release = approveAndPrepare();

        assertThatThrownBy(() -> issuer.issue(
                        release,
                        any -> {
                            throw new Failure(Text.of("no paper"));
                        },
                        true,
                        folder.resolve("out")))
                .hasMessage("no paper");
        assertThat(issuer.issues()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anIssueReplacesNoOtherFileAndCannotBeChanged() throws Exception {
        Release release = approveAndPrepare();
        Files.writeString(folder.resolve("EX-100-1.pdf"), "another job's");
        assertThatThrownBy(() -> issuer.issue(release, PRINTER, true, folder)).hasMessageContaining("another file");

        Issue issue = issuer.issue(release, PRINTER, true, folder.resolve("out"));

        assertThat(issuer.issue(issuer.prepare("", "", DUE), PRINTER, true, folder.resolve("again")))
                .isSameAs(issue);
        assertThat(project.undoable()).isEmpty();
        assertThatThrownBy(() -> project.edit("delete", edit -> edit.delete(issue.getAttachments())))
                .isInstanceOf(Failure.class);
    }

    @Test
    void anAmendmentListsAddedAndWithdrawnTestsEvenIfDeleted() throws Failure {
        Release first = approveAndPrepare();
        issuer.issue(first, PRINTER, true, folder);
        SoilRecord gone = first.records().getFirst();
        StatusChange.reopen("wrong sample").apply(project, List.of(gone));
        project.edit("delete", edit -> edit.delete(List.of(gone)));
        StatusChange.notTestable("too little soil")
                .apply(project, schedule.waiting().subList(0, 1));

        assertThat(issuer.prepare("", "", DUE).amendments())
                .map(one -> one.text().english())
                .containsExactly(
                        "BH-1 / S-4 6.00 m (U) / Oedometer test, Test: was -, is not testable",
                        "BH-1 / S-1 1.50 m / Particle size distribution, Test: was revision 1, is withdrawn");
    }

    private Release approveAndPrepare() throws Failure {
        StatusChange.APPROVE.apply(project, bench.take(SCHEDULE.getParent()));
        return issuer.prepare("", "", DUE);
    }
}
