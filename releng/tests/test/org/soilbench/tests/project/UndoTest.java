package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.tests.Bench;

/** Whatever a user does, undo takes it back step by step, redo repeats it, and the file holds what is shown. */
class UndoTest {
    private static final int STEPS = 40;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void retracesAnyEdits(long seed, @TempDir Path folder) throws Failure {
        var random = new Random(seed);
        try (Bench bench = new Bench(folder, "job")) {
            Project project = bench.project;
            List<List<String>> states = new ArrayList<>(List.of(state(project)));
            for (int step = 0; step < STEPS; step++) {
                try {
                    act(bench, random, step);
                } catch (Failure refused) {
                    assertThat(state(project))
                            .as("after " + refused.getMessage())
                            .isEqualTo(states.getLast());
                }
                if (!state(project).equals(states.getLast())) {
                    states.add(state(project));
                }
            }
            assertThat(states).hasSizeGreaterThan(STEPS / 3);

            for (List<String> earlier : states.reversed().subList(1, states.size())) {
                project.undo();
                assertThat(state(project)).isEqualTo(earlier);
            }
            for (List<String> later : states.subList(1, states.size())) {
                project.redo();
                assertThat(state(project)).isEqualTo(later);
            }
            bench.close();
            try (Project reopened = Project.read(project.path(), project.engine())) {
                assertThat(state(reopened)).isEqualTo(states.getLast());
            }
        }
    }

    private static void act(Bench bench, Random random, int step) throws Failure {
        Project project = bench.project;
        List<SoilRecord> records = project.all(SoilRecord.class);
        if (records.size() < 2) {
            bench.add(step + ".csv", Bench.waterContent("S" + step, 10 + step));
            return;
        }
        SoilRecord record = records.get(random.nextInt(records.size()));
        SoilRecord other = records.get(random.nextInt(records.size()));
        Node part = random.nextBoolean() ? record : (Node) record.eContainer();
        List<Project.Work> choices = List.of(
                edit -> edit.record(record)
                        .set(Place.cell("determinations", 0, "wetMass"), 110 + 50 * random.nextDouble()),
                edit -> edit.record(record).rearrangeRows("determinations", new int[] {0, 0, 0, -1}),
                edit -> edit.status(record).check(),
                edit -> edit.status(record).approve(),
                edit -> edit.status(record).reopen("Reason " + step),
                edit -> edit.duplicate(part),
                edit -> edit.delete(List.of(part)),
                edit -> edit.move(
                        record.eContainer() instanceof Sample sample ? sample : record,
                        edit.location("BH-" + (step + 2))),
                edit -> edit.change(other, changed -> changed.setName("Name " + step)));
        project.edit("edit", choices.get(random.nextInt(choices.size())));
    }

    private static List<String> state(Project project) throws Failure {
        List<String> lines = new ArrayList<>();
        for (Node node : project.all(Node.class)) {
            lines.add(node.getNumber() + " " + Titles.full(project, node).english());
            if (node instanceof SoilRecord record) {
                lines.add(List.of(
                                record.getStatus(),
                                record.getRevision(),
                                record.getHealth(),
                                record.getContent(),
                                record.getOutcome())
                        .toString());
                lines.add(project.outcome(record)
                        .map(outcome -> outcome.results().number("waterContent"))
                        .toString());
            }
        }
        return lines;
    }
}
