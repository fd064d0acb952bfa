package org.soilbench.project.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Edit;
import org.soilbench.project.Link;
import org.soilbench.project.Offers;
import org.soilbench.project.Offers.Offer;
import org.soilbench.project.Project;
import org.soilbench.project.Suggestions;

/**
 * A model or an analysis that takes the kind of curve that some chosen tests give.
 *
 * @param taken the tests that it can be calibrated against
 * @param refused the tests of the right kind that it cannot represent, each with the reason
 */
public record Candidate(SoilModule model, List<SoilRecord> taken, Map<SoilRecord, Text> refused) {
    static final Messages MESSAGES = Messages.of(Candidate.class);

    /** All that are installed, those that take a test first. It loads their modules. */
    public static List<Candidate> of(Project project, List<SoilRecord> tests) throws Failure {
        List<Candidate> usable = new ArrayList<>();
        List<Candidate> refusing = new ArrayList<>();
        for (Plugin plugin : project.engine().catalog().modules()) {
            Optional<SoilModule> model = plugin.kind().equals("lab") ? Optional.empty() : load(project, plugin.type());
            if (model.filter(Candidate::hasOnePlaceForEachCurve).isPresent()) {
                Candidate candidate = sort(project, model.get(), tests);
                if (!candidate.taken().isEmpty()) {
                    usable.add(candidate);
                } else if (!candidate.refused().isEmpty()) {
                    refusing.add(candidate);
                }
            }
        }
        usable.addAll(refusing);
        return usable;
    }

    /** Whether each test gets a record of its own, as the model follows one history. */
    public boolean takesOneAtATime() {
        return model.inputForm().tables().stream().anyMatch(table -> table.is("single"));
    }

    /** Adds the model's record, or one for each test, beside the tests and linked to them. That fits it. */
    public List<SoilRecord> calibrate(Edit edit, DoubleConsumer progress) throws Failure {
        if (taken.isEmpty()) {
            throw new Failure(MESSAGES.text("candidate.takesNone", model.name()));
        }
        List<SoilRecord> added = new ArrayList<>();
        for (List<SoilRecord> tests :
                takesOneAtATime() ? taken.stream().map(List::of).toList() : List.of(taken)) {
            List<Link> links = new ArrayList<>(Suggestions.forCalibration(edit.project(), model, tests));
            links.addAll(conditions(edit.project(), tests));
            SoilRecord record = edit.addRecord(commonHolder(tests), model.type());
            edit.record(record).reporting(progress).link(links);
            added.add(record);
        }
        return added;
    }

    /** What a lone test says of itself, such as its confining stress. Never a parameter, which a link would hold. */
    private List<Link> conditions(Project project, List<SoilRecord> tests) throws Failure {
        List<Link> links = new ArrayList<>();
        for (Field field : tests.size() == 1 ? model.inputForm().fields() : List.<Field>of()) {
            List<Offer> offers = Offers.from(project, tests, field).stream()
                    .filter(offer ->
                            offer.withheld().isEmpty() && offer.source().value() != null)
                    .toList();
            if (offers.size() == 1 && !field.is("parameter")) {
                links.add(Link.to(
                        Place.field(field.name()), List.of(offers.getFirst().source())));
            }
        }
        return links;
    }

    private static Candidate sort(Project project, SoilModule model, List<SoilRecord> tests) throws Failure {
        List<SoilRecord> taken = new ArrayList<>();
        Map<SoilRecord, Text> refused = new LinkedHashMap<>();
        for (SoilRecord test : tests) {
            if (givesCurvesTo(project, test, model)) {
                refusal(project, model, test).ifPresentOrElse(why -> refused.put(test, why), () -> taken.add(test));
            }
        }
        return new Candidate(model, taken, refused);
    }

    private static Optional<Text> refusal(Project project, SoilModule model, SoilRecord test) throws Failure {
        List<Offer> offers = new ArrayList<>();
        for (TableForm table : model.inputForm().tables()) {
            offers.addAll(Offers.from(project, List.of(test), table));
        }
        boolean lacking = offers.isEmpty()
                || offers.stream().anyMatch(offer -> offer.source().value() == null);
        return offers.stream()
                .flatMap(offer -> offer.withheld().stream())
                .findFirst()
                .or(() -> Optional.of(MESSAGES.text(offers.isEmpty() ? "candidate.noResults" : "candidate.noRows"))
                        .filter(any -> lacking));
    }

    private static boolean givesCurvesTo(Project project, SoilRecord test, SoilModule model) {
        return load(project, test.getModuleType()).stream()
                .flatMap(giver -> giver.resultForm().tables().stream())
                .anyMatch(given -> model.inputForm().tables().stream()
                        .anyMatch(table -> !Collections.disjoint(table.quantities(), given.quantities())));
    }

    /** Where two tables take the same curve, as a soil's grading and its filter's do, the user must say which is which. */
    private static boolean hasOnePlaceForEachCurve(SoilModule model) {
        Set<String> seen = new HashSet<>();
        return model.inputForm().tables().stream()
                .flatMap(table -> table.quantities().stream())
                .allMatch(seen::add);
    }

    private static Optional<SoilModule> load(Project project, String type) {
        try {
            return project.engine().isInstalled(type)
                    ? Optional.of(project.engine().module(type))
                    : Optional.empty();
        } catch (Failure broken) {
            // One plugin that cannot start must not keep the others from being offered.
            return Optional.empty();
        }
    }

    private static Holder commonHolder(List<SoilRecord> tests) {
        var holder = (Holder) tests.getFirst().eContainer();
        for (SoilRecord test : tests) {
            while (!EcoreUtil.isAncestor(holder, test)) {
                holder = (Holder) holder.eContainer();
            }
        }
        return holder;
    }
}
