package org.soilbench.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.soilbench.api.Calculation;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** A loaded test, model or analysis, seen through neutral data. Safe for any thread. */
public final class SoilModule {
    private final Plugin plugin;
    private final Text name;
    private final Calculation<EObject, EObject> calculation;
    private final Layout input;
    private final Layout results;
    private final Wording wording;

    @SuppressWarnings("unchecked") // it is only ever given objects of its own model's classes
    SoilModule(Plugin plugin) throws Failure {
        this.plugin = plugin;
        name = plugin.name();
        calculation = plugin.service(Calculation.class);
        input = new Layout(modelClass("Input"), plugin.messages(), true);
        results = new Layout(modelClass("Results"), plugin.messages(), false);
        wording = new Wording(plugin.messages(), input.form(), results.form());
    }

    public Plugin plugin() {
        return plugin;
    }

    public String type() {
        return plugin.type();
    }

    public Text name() {
        return name;
    }

    public Form inputForm() {
        return input.form();
    }

    public Form resultForm() {
        return results.form();
    }

    /** The version of the input's form, which is stored with each input. */
    public int inputVersion() {
        return calculation.version();
    }

    public Outcome calculate(Data data) throws Refused {
        return calculate(data, fraction -> {});
    }

    /**
     * Checks an input and calculates it.
     *
     * @param progress hears how much is done, and cancels by throwing {@link CancellationException}
     */
    public Outcome calculate(Data data, DoubleConsumer progress) throws Refused {
        var exclusions = new Exclusions(input.form(), data);
        Data used = exclusions.remaining();
        List<Problem> problems = new Validation(input.form(), used, wording, exclusions).problems();
        if (!problems.isEmpty()) {
            throw new Refused(problems);
        }
        var run = new Recorder(wording, data, exclusions, progress);
        return guarded(() -> {
            EObject calculated = Binding.write(results, Data.EMPTY);
            try {
                calculation.calculate(Binding.write(input, used), calculated, run);
            } catch (Refusal refusal) {
                throw refused(exclusions.original(refusal.where()), refusal.reason());
            }
            Data values = exclusions.spread(run.finiteOnly(Binding.read(results, calculated)));
            run.noteHowResultsWereFound(input.form(), values);
            return outcome(input.form(), data, values, run.reportedAs(), run);
        });
    }

    /**
     * The outcome of results that someone else reported: they stay as given, with the module's labels and charts.
     *
     * @param texts the results as they were written
     */
    public Outcome present(Data reported, Map<Place, Text> texts) throws Refused {
        var run = new Recorder(wording, Data.EMPTY, new Exclusions(Form.EMPTY, Data.EMPTY), fraction -> {});
        return guarded(() -> {
            EObject presented = Binding.write(results, reported);
            calculation.present(presented, run);
            Data completed = run.finiteOnly(Binding.read(results, presented));
            Map<String, Object> fields = new LinkedHashMap<>(completed.fields());
            fields.putAll(reported.fields());
            var tables = new LinkedHashMap<>(completed.tables());
            tables.putAll(reported.tables());
            Map<Place, Text> written = new LinkedHashMap<>(run.reportedAs());
            written.putAll(texts);
            return outcome(Form.EMPTY, Data.EMPTY, new Data(fields, tables), written, run);
        });
    }

    /** An input that was stored under an earlier {@link #inputVersion}, in today's form. */
    public Data migrate(int fromVersion, Data stored) throws Refused {
        return guarded(() -> {
            Map<String, Object> tree = Trees.of(stored);
            for (int version = fromVersion; version < inputVersion(); version++) {
                calculation.migrate(version, tree);
            }
            return Trees.toData(tree);
        });
    }

    private Outcome outcome(Form form, Data given, Data values, Map<Place, Text> reportedAs, Recorder run) {
        return new Outcome(
                plugin.type(),
                plugin.kind(),
                plugin.bundle().version(),
                name,
                form,
                given,
                results.form(),
                values,
                reportedAs,
                run.notes(),
                run.withheld(),
                run.findings(),
                run.charts());
    }

    private interface ModuleCode<T> {
        T run() throws Refused;
    }

    /** A plugin's fault is named, and takes nothing else down. */
    private <T> T guarded(ModuleCode<T> code) throws Refused {
        try {
            return code.run();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (OutOfMemoryError e) {
            throw refused(List.of(), Phrase.of("refusal.out-of-memory"));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw refused(List.of(), Phrase.of("refusal.module-failed", plugin.type(), describe(e)));
        }
    }

    private String describe(Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            if (!frame.getClassName().matches("(java|jdk|org\\.apache|org\\.eclipse)\\..*")) {
                return fault + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return fault.toString();
    }

    private Refused refused(List<Place> where, Phrase reason) {
        return new Refused(List.of(wording.problem(where, reason)));
    }

    private EClass modelClass(String className) {
        if (calculation.model().getEClassifier(className) instanceof EClass found) {
            return found;
        }
        throw new IllegalStateException("its model has no class " + className);
    }
}
