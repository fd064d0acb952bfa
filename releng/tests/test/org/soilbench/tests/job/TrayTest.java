package org.soilbench.tests.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.profile.Laboratory;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.project.job.Schedule;
import org.soilbench.project.job.ScheduleGrid;
import org.soilbench.project.job.ScheduleGrid.Wanted;
import org.soilbench.project.job.Tray;
import org.soilbench.project.job.Tray.Line;
import org.soilbench.project.job.Tray.Reading;
import org.soilbench.project.job.TrayOrder;
import org.soilbench.tests.Bench;

/** Three samples, the first two with a water content scheduled. */
class TrayTest {
    private static final LocalDate DUE = LocalDate.of(2027, 3, 1);

    @TempDir
    Path folder;

    private Project project;
    private Tray tray;
    private List<SoilRecord> scheduled;

    @BeforeEach
    void schedule() throws Failure {
        project = new Bench(folder, "tray").project;
        project.useLab(
                new LabProfile(folder.resolve("lab.ini"), Laboratory.UNNAMED, Map.of("A1", 20.0), List.of(), Map.of()));
        List<Sample> samples = project.editAndGet(
                "add",
                edit -> Stream.of("S-1", "S-2", "S-3")
                        .map(name -> edit.addSample(edit.location("BH-1"), sample -> sample.setReference(name)))
                        .toList());
        scheduled = new Schedule(project).add(samples.subList(0, 2), "water-content", Optional.of(DUE));
        tray = new Tray(project, "water-content");
    }

    @AfterEach
    void close() {
        project.close();
    }

    @Test
    void aContainerOnTwoLinesIsFound() throws Failure {
        List<String> containers = List.of("A1", "", "B2", "a1", "");
        var order = new TrayOrder();
        for (int line = 0; line < containers.size(); line++) {
            order.put(line, tray.owner("1"), 0);
        }

        assertThat(IntStream.range(0, containers.size())
                        .map(at -> order.twin(at, line -> containers.get(line.row()))
                                .orElse(-1)))
                .containsExactly(3, -1, -1, 0, -1);
    }

    @Test
    void theDryMassesOfTheNextDayFinishTheSameRecords() throws Failure {
        var line = new Line(tray.owner("1"), 0);
        tray.enter(
                List.of(new Reading(line, "container", "A1"), new Reading(line, "wetMass", 145.0)),
                testedOn("2027-03-01"));
        assertThat(project.outcome(scheduled.getFirst())).isEmpty();

        var nextDay = new Tray(project, "water-content");
        nextDay.enter(List.of(new Reading(new Line(nextDay.owner("1"), 0), "dryMass", 120.0)), testedOn("2027-03-02"));

        assertThat(project.all(SoilRecord.class)).isEqualTo(scheduled);
        assertThat(project.outcome(scheduled.getFirst()).orElseThrow().results().number("waterContent"))
                .isEqualTo(25);
        assertThat(project.header(scheduled.getFirst()).text("testedOn")).isEqualTo("2027-03-01");
    }

    @Test
    void aSampleWithNoTestGetsOneFromItsFirstReading() throws Failure {
        var order = new TrayOrder();
        order.put(0, tray.owner("3"), 0);
        order.put(1, tray.owner("3"), 0);
        tray.enter(List.of(new Reading(order.lines().get(0), "wetMass", null)), Data.EMPTY);
        assertThat(project.all(SoilRecord.class)).hasSize(2);

        tray.enter(List.of(new Reading(order.lines().get(0), "waterContent", 30.0)), Data.EMPTY);
        tray.enter(List.of(new Reading(order.lines().get(1), "waterContent", 32.0)), Data.EMPTY);
        order.follow(project, tray);

        SoilRecord added = project.all(SoilRecord.class).get(2);
        assertThat(order.lines()).containsExactly(new Line(added, 0), new Line(added, 1));
        assertThat(project.outcome(added).orElseThrow().results().number("waterContent"))
                .isEqualTo(31);
    }

    @Test
    void anApprovedTestLeavesTheTrayAndTakesNoReading() throws Failure {
        var order = new TrayOrder();
        scheduled.forEach(record -> order.addAll(tray.lines(record, Data.EMPTY)));
        List<Reading> both = order.lines().stream()
                .map(line -> new Reading(line, "waterContent", 30.0))
                .toList();
        tray.enter(both.subList(1, 2), Data.EMPTY);
        StatusChange.APPROVE.apply(project, scheduled.subList(1, 2));

        var late = new Reading(order.lines().get(1), "waterContent", 99.0);
        assertThatThrownBy(() -> tray.enter(List.of(both.getFirst(), late), Data.EMPTY))
                .isInstanceOf(Failure.class);
        assertThat(project.content(scheduled.getFirst()).input().isEmpty()).isTrue();
        order.follow(project, tray);
        assertThat(order.lines()).containsExactly(new Line(scheduled.getFirst(), 0));
        assertThatThrownBy(() -> tray.owner("99")).hasMessageContaining("'99'");
    }

    @Test
    void readingsTypedUnderTheWrongNumberMoveAndLeaveNothing() throws Failure {
        var wrong = new Line(scheduled.getFirst(), 0);
        tray.enter(
                List.of(
                        new Reading(wrong, "container", "A1"),
                        new Reading(wrong, "wetMass", 145.0),
                        new Reading(wrong, "dryMass", 120.0)),
                Data.EMPTY);

        List<Reading> typed =
                tray.readings(wrong, project.content(scheduled.getFirst()).input());
        tray.enter(Tray.moved(typed, new Line(scheduled.get(1), 0)), Data.EMPTY);

        assertThat(project.content(scheduled.getFirst()).input().isEmpty()).isTrue();
        assertThat(project.outcome(scheduled.get(1)).orElseThrow().results().number("waterContent"))
                .isEqualTo(25);
        assertThat(labNumbers(Wanted.WAITING, DUE)).containsExactly("1");
    }

    @Test
    void unschedulingLeavesATestThatHasReadings() throws Failure {
        tray.enter(List.of(new Reading(new Line(scheduled.getFirst(), 0), "wetMass", 145.0)), Data.EMPTY);

        assertThat(new Schedule(project).remove(scheduled)).containsExactly(scheduled.get(1));
        assertThat(project.all(SoilRecord.class)).containsExactly(scheduled.getFirst());
    }

    @Test
    void theScheduleIsNarrowedToWhatIsWanted() throws Failure {
        tray.enter(List.of(new Reading(new Line(scheduled.getFirst(), 0), "waterContent", 30.0)), Data.EMPTY);

        assertThat(labNumbers(Wanted.ALL, DUE)).containsExactly("1", "2", "3");
        assertThat(labNumbers(Wanted.ANY_TEST, DUE)).containsExactly("1", "2");
        assertThat(labNumbers(Wanted.WAITING, DUE)).containsExactly("2");
        assertThat(labNumbers(Wanted.TO_CHECK, DUE)).containsExactly("1");
        assertThat(labNumbers(Wanted.TO_APPROVE, DUE)).isEmpty();
        assertThat(labNumbers(Wanted.OVERDUE, DUE)).isEmpty();
        assertThat(labNumbers(Wanted.OVERDUE, DUE.plusDays(1))).containsExactly("1", "2");
    }

    @Test
    void cellsMoveWithTheirColumns() throws Failure {
        var schedule = new Schedule(project);
        List<SoilRecord> limits = schedule.add(List.of(schedule.sample("3")), "atterberg", Optional.empty());

        ScheduleGrid grid = ScheduleGrid.of(project, DUE).busiestAfter(List.of());

        assertThat(grid.tests()).map(ScheduleGrid.Test::type).containsExactly("water-content", "atterberg");
        assertThat(grid.lines().get(2).cells()).containsExactly(List.of(), limits);
        assertThat(grid.busiestAfter(grid.tests().reversed()).lines().get(2).cells())
                .containsExactly(limits, List.of());
    }

    private List<String> labNumbers(Wanted wanted, LocalDate today) {
        return ScheduleGrid.of(project, today).narrowed(sample -> true, wanted).lines().stream()
                .map(line -> line.sample().getLabNumber())
                .toList();
    }

    private static Data testedOn(String day) {
        return new Data(Map.of("testedOn", day), Map.of());
    }
}
