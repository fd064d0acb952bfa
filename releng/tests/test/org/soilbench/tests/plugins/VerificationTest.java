package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Calculation;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.cli.Cli;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.text.Text;
import org.soilbench.tests.Checkout;
import org.soilbench.verification.Verification;

/** A verification notices an upgrade that changes a result, even one that keeps its version. */
class VerificationTest {
    private static final String TYPE = "water-content";
    private static final Catalog.Entry SOUND = Checkout.entries().stream()
            .filter(entry -> entry.type().equals(TYPE))
            .findFirst()
            .orElseThrow();

    private Path project;

    @BeforeEach
    void approveARecord(@TempDir Path folder) {
        project = folder.resolve("job.soilbench");
        var nowhere = new PrintWriter(Writer.nullWriter());
        var cli = new Cli(with(SOUND.service()), nowhere, nowhere);
        assertThat(cli.run("example", project.toString())).isZero();
        assertThat(cli.run("approve", project.toString(), "--all")).isZero();
    }

    @Test
    void passesTheModuleThatWasApprovedWith() {
        Verification done = verify(with(SOUND.service()));

        assertThat(done.faults()).isEmpty();
        assertThat(done.projects().getFirst().records()).hasSize(1);
    }

    @Test
    void namesAChangedResultAndLeavesTheProjectAlone() throws IOException {
        byte[] before = Files.readAllBytes(project);

        Verification done = verify(with(() -> new Biased(SOUND.service().call())));

        assertThat(done.plugins().getFirst().passed()).isFalse();
        assertThat(done.projects().getFirst().faults())
                .extracting(Text::english)
                .singleElement()
                .asString()
                .contains("Water content was approved as 31.2 %, and would now be 32.2 %");
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void doesNotPassWhatItCouldNotRecalculate() {
        Engine broken = with(() -> {
            throw new NoClassDefFoundError("com/example/Gone");
        });

        assertThat(verify(broken).faults())
                .hasSize(2)
                .allMatch(fault -> fault.english().contains("com/example/Gone"));
        assertThat(verify(new Engine(new Catalog(List.of()))).passed()).isFalse();
    }

    private Verification verify(Engine engine) {
        return Verification.of(engine, engine.catalog().plugins(), List.of(project), fraction -> {});
    }

    private static Engine with(Callable<?> service) {
        return new Engine(new Catalog(List.of(new Catalog.Entry(TYPE, SOUND.kind(), SOUND.bundle(), service))));
    }

    /** One point too wet. */
    private record Biased(Object sound) implements Calculation<EObject, EObject> {
        @Override
        public EPackage model() {
            return ((Calculation<?, ?>) sound).model();
        }

        @Override
        @SuppressWarnings("unchecked")
        public void calculate(EObject input, EObject results, Run run) throws Refusal {
            ((Calculation<EObject, EObject>) sound).calculate(input, results, run);
            EStructuralFeature mean = results.eClass().getEStructuralFeature("waterContent");
            results.eSet(mean, (double) results.eGet(mean) + 1);
        }
    }
}
