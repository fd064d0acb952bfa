package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Suggestions;
import org.soilbench.tests.Bench;

class LinksTest {
    private static final Place WATER = Place.field("waterContent");
    private static final Place WET = Place.cell("determinations", 0, "wetMass");
    private static final String PHASE =
            "type,phase\nlocation,BH-1\nsample,A\nspecific gravity,2.5\nsaturation (%),100\n";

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
    void aDraftFollowsItsSource() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);
        assertThat(voidRatio(taker)).isCloseTo(0.5, within(1e-9));

        bench.set(source, WET, 160.0);

        assertThat(voidRatio(taker)).isCloseTo(1.0, within(1e-9));
    }

    @Test
    void aTypedValueWins() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);

        bench.set(taker, WATER, 30.0);
        bench.set(source, WET, 160.0);

        assertThat(project.content(taker).links()).isEmpty();
        assertThat(voidRatio(taker)).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void anApprovedTakerIsMarkedAndFollowsOnlyOnceReopened() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);
        bench.approve(taker);

        bench.set(source, WET, 160.0);

        assertThat(project.view(taker).outdated()).isTrue();
        assertThat(voidRatio(taker)).isCloseTo(0.5, within(1e-9));

        project.edit("reopen", edit -> edit.status(taker).reopen("Reweighed"));

        assertThat(project.view(taker).outdated()).isFalse();
        assertThat(voidRatio(taker)).isCloseTo(1.0, within(1e-9));
    }

    @Test
    void aCheckedTakerMustBeCheckedAgain() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);
        project.edit("check", edit -> edit.status(taker).check());

        bench.set(source, WET, 160.0);

        assertThat(taker.getStatus()).isEqualTo(Status.DRAFT);
    }

    @Test
    void aSourceWithoutResultsLeavesNoStaleValue() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);

        bench.set(source, WET, 50.0);

        RecordView view = project.view(taker);
        assertThat(view.outcome()).isEmpty();
        assertThat(view.problems().getFirst().message().english()).contains("water content", "no results");

        project.undo();

        assertThat(voidRatio(taker)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aMeanFollowsEachOfItsTests() throws Failure {
        SoilRecord one = bench.add("a.csv", Bench.waterContent("A", 20));
        SoilRecord other = bench.add("b.csv", Bench.waterContent("B", 30));
        SoilRecord taker = bench.add("p.csv", PHASE);
        bench.link(taker, new Link(WATER, Link.Rule.MEAN, bench.offered(taker, WATER, one, other), ""));

        bench.set(other, WET, 160.0);

        assertThat(bench.input(taker).number("waterContent")).isCloseTo(30, within(1e-9));
    }

    @Test
    void aValueOfOnesOwnNeedsAReasonAndStays() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = bench.add("p.csv", PHASE);
        List<Link.Source> seen = bench.offered(taker, WATER, source);

        assertThatThrownBy(() -> project.edit("link", edit -> edit.record(taker).setDesignValue(WATER, 24, seen, " ")))
                .hasMessageContaining("reason");
        assertThat(bench.input(taker).get(WATER)).isNull();

        project.edit("link", edit -> edit.record(taker).setDesignValue(WATER, 24, seen, "Wet season"));
        bench.set(source, WET, 160.0);

        assertThat(bench.input(taker).number("waterContent")).isEqualTo(24);
        assertThat((Double) project.content(taker)
                        .links()
                        .getFirst()
                        .sources()
                        .getFirst()
                        .value())
                .isCloseTo(40, within(1e-9));
    }

    @Test
    void aCycleIsRefused() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        SoilRecord taker = linkedTo(source);
        var back = new Link.Source(taker.getNumber(), 1, "", Place.field("voidRatio"), "", 0.5);

        assertThatThrownBy(() -> bench.link(source, Link.to(WET, List.of(back))))
                .hasMessageContaining("circle");
    }

    @Test
    void aSourceCannotBeDeletedFromUnderItsTaker() throws Failure {
        SoilRecord source = bench.add("w.csv", Bench.waterContent("A", 20));
        linkedTo(source);

        assertThatThrownBy(() -> project.edit("delete", edit -> edit.delete(List.of(source))))
                .hasMessageContaining("links to it");
        assertThat(project.contains(source)).isTrue();
    }

    /** With a fifth of it cobbles, the whole has 40 % fines and would be coarse; its part under 75 mm has 50 %. */
    @Test
    void aClassificationTakesThePartFinerThan75mm() throws Failure {
        SoilRecord grading = bench.add("g.csv", """
                type,particle-size
                location,BH-1
                sample,A
                total dry mass (g),10000
                [sieves]
                opening (mm),retained mass (g)
                150,0
                75,2000
                4.75,800
                0.425,2400
                0.075,800
                0,4000
                """);
        bench.add("l.csv", "type,atterberg\nlocation,BH-1\nsample,A\nliquid limit (%),40\nplastic limit (%),20\n");
        var sample = (Holder) grading.eContainer();
        assertThat(Suggestions.nextSteps(project, sample))
                .extracting(SoilModule::type)
                .contains("classification");

        SoilRecord taker = project.editAndGet("add", edit -> {
            SoilRecord added = edit.addRecord(sample, "classification");
            edit.record(added).link(Suggestions.forRecord(project, added));
            return added;
        });

        assertThat(bench.input(taker).number("fines")).isCloseTo(50, within(1e-9));
        assertThat(bench.input(taker).number("gravel")).isCloseTo(10, within(1e-9));
        assertThat(bench.input(taker).number("d60")).isCloseTo(0.425, within(1e-9));
        assertThat(bench.results(taker).fields().values()).contains("CL", "Sandy lean clay with cobbles");
    }

    private SoilRecord linkedTo(SoilRecord source) throws Failure {
        SoilRecord taker = bench.add("p.csv", PHASE);
        bench.link(taker, WATER, source);
        return taker;
    }

    private double voidRatio(SoilRecord record) throws Failure {
        return bench.results(record).number("voidRatio");
    }
}
