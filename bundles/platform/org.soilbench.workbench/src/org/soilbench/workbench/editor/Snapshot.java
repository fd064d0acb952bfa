package org.soilbench.workbench.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Link;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;
import org.soilbench.workbench.kit.Words;

/**
 * A record as it was read from the project, off the UI thread.
 *
 * @param sources where each linked place comes from, in words
 */
record Snapshot(RecordView view, Form form, Form resultForm, Data header, Map<Place, String> sources) {
    private static final Words WORDS = Words.of(Snapshot.class);

    static Snapshot of(Project project, SoilRecord record) throws Failure {
        RecordView view = project.view(record);
        Form form = view.outcome().map(Outcome::inputForm).orElse(Form.EMPTY);
        Form resultForm = view.outcome().map(Outcome::resultForm).orElse(Form.EMPTY);
        if (view.outcome().isEmpty() && project.engine().isInstalled(record.getModuleType())) {
            SoilModule module = project.engine().module(record.getModuleType());
            form = module.inputForm();
            resultForm = module.resultForm();
        }
        Map<Place, String> sources = new HashMap<>();
        view.content().links().forEach(link -> sources.put(link.place(), describe(project, record, link)));
        return new Snapshot(view, form, resultForm, project.header(record), sources);
    }

    private static String describe(Project project, SoilRecord taker, Link link) {
        List<Link.Source> used = link.rule() == Link.Rule.PICK ? link.sources().subList(0, 1) : link.sources();
        String sources = used.stream()
                .map(source -> WORDS.get("link.source", title(project, taker, source), source.revision()))
                .distinct()
                .collect(Collectors.joining("; "));
        String rule = WORDS.get("link." + link.rule(), sources);
        return link.reason().isEmpty() ? rule : rule + " (" + link.reason() + ")";
    }

    /** A record of the same sample needs no more than its own name. */
    private static Text title(Project project, SoilRecord taker, Link.Source source) {
        return project.find(source.record())
                .map(giver -> giver.eContainer() == taker.eContainer()
                        ? Titles.of(project, giver)
                        : Titles.full(project, giver))
                .orElse(Text.EMPTY);
    }
}
