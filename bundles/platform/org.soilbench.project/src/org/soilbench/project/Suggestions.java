package org.soilbench.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Offers.Offer;

/** The links that are plain enough to make in one click. */
public final class Suggestions {
    private static final int LEAST_LINKS_OF_A_NEXT_STEP = 3;

    private Suggestions() {}

    /** Links for a record's empty fields, each to the one other record of its sample that offers that quantity. */
    public static List<Link> forRecord(Project project, SoilRecord record) throws Failure {
        Content content = project.content(record);
        var linking = new Linking(project);
        List<SoilRecord> neighbours = project.children(((Holder) record.eContainer()).getRecords()).stream()
                .filter(other -> !linking.reaches(other, record, new HashSet<>()))
                .toList();
        return fieldLinks(project, project.records().module(record), neighbours).stream()
                .filter(link -> content.input().get(link.place()) == null
                        && content.linkAt(link.place()).isEmpty())
                .toList();
    }

    /** The analyses that a sample lacks and that its records alone would complete. It loads their modules. */
    public static List<SoilModule> nextSteps(Project project, Holder sample) throws Failure {
        List<SoilRecord> records = project.children(sample.getRecords());
        List<SoilModule> steps = new ArrayList<>();
        for (Plugin plugin : project.engine().catalog().ofKind("analysis")) {
            try {
                if (records.stream().noneMatch(record -> record.getModuleType().equals(plugin.type()))) {
                    SoilModule module = project.engine().module(plugin.type());
                    List<Link> links = fieldLinks(project, module, records);
                    var linking = new Linking(project);
                    if (links.size() >= LEAST_LINKS_OF_A_NEXT_STEP) {
                        Content linked = linking.followed(
                                module, new Content(Content.EMPTY.header(), Content.EMPTY.input(), links));
                        linking.calculate(module, linked, fraction -> {});
                        steps.add(module);
                    }
                }
            } catch (Failure e) {
                // An analysis that fails to load, or needs more than the sample has, is not suggested.
            }
        }
        return steps;
    }

    /** The links that bring chosen tests' curves into a model's tables; none where the model takes none of them. */
    public static List<Link> forCalibration(Project project, SoilModule model, List<SoilRecord> tests) throws Failure {
        List<Link> links = new ArrayList<>();
        for (TableForm table : model.inputForm().tables()) {
            List<Offer> offers = Offers.from(project, tests, table);
            if (!offers.isEmpty()) {
                links.add(Link.to(
                        Place.table(table.name()),
                        offers.stream().map(Offer::source).toList()));
            }
        }
        return links;
    }

    private static List<Link> fieldLinks(Project project, SoilModule module, List<SoilRecord> givers) throws Failure {
        List<Link> links = new ArrayList<>();
        for (Field field : module.inputForm().fields()) {
            List<Offer> offers = Offers.from(project, givers, field).stream()
                    .filter(offer -> offer.withheld().isEmpty())
                    .toList();
            List<Offer> valued = offers.stream()
                    .filter(offer -> offer.source().value() != null)
                    .toList();
            // A result that is missing now, such as D10 before the hydrometer is read, is linked so that it follows.
            List<Offer> choice = valued.isEmpty() && !Linking.isFilledInSilently(field) ? offers : valued;
            if (choice.size() == 1) {
                links.add(Link.to(
                        Place.field(field.name()), List.of(choice.getFirst().source())));
            }
        }
        return links.stream().allMatch(link -> link.sources().getFirst().value() == null) ? List.of() : links;
    }
}
