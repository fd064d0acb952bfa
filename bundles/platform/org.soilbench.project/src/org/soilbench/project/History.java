package org.soilbench.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.store.HistoryRow;
import org.soilbench.units.Unit;

/** Who changed what. */
public final class History {
    /**
     * One change.
     *
     * @param at an ISO instant
     * @param what the label and the unit of the value that changed; empty where the part was added, moved or deleted
     */
    public record Entry(
            String at, String who, Text action, Node part, Place place, Text what, String before, String after) {}

    private History() {}

    /** The changes to one part, or for the site to everything, oldest first. */
    public static List<Entry> of(Project project, Node part) throws Failure {
        List<Entry> entries = new ArrayList<>();
        for (HistoryRow row : project.file().history(part instanceof Site ? 0 : part.getNumber())) {
            // A reader does not know the parts that the writer has added since it opened the project.
            project.find(row.node())
                    .ifPresent(node -> entries.add(new Entry(
                            row.at(),
                            row.who(),
                            action(row.action()),
                            node,
                            row.place(),
                            label(project, node, row.place()),
                            row.before(),
                            row.after())));
        }
        return entries;
    }

    static Text action(String key) {
        return Project.MESSAGES.first(Messages.words(key), "action." + key);
    }

    private static Text label(Project project, Node node, Place place) {
        if (place.equals(Transaction.WHOLE)) {
            return Text.EMPTY;
        }
        Form form = inputForm(project, node);
        Optional<Declared> declared =
                form.at(place).or(() -> node instanceof SoilRecord ? Engine.HEADER.at(place) : Optional.empty());
        Text label = declared.map(Declared::label)
                .orElseGet(() -> Titles.ofAttribute(place.name().isEmpty() ? place.table() : place.name()));
        if (declared.orElse(null) instanceof Field field && !field.unit().isEmpty()) {
            label = Text.join(
                    " ", List.of(label, Text.of("(" + Unit.of(field.unit()).pretty() + ")")));
        }
        if (place.row() == Place.NO_ROW) {
            return label;
        }
        Text table = form.table(place.table()).map(Declared::label).orElseGet(() -> Titles.ofAttribute(place.table()));
        return Project.MESSAGES.text("title.cell", table, place.row() + 1, label);
    }

    private static Form inputForm(Project project, Node node) {
        try {
            return node instanceof SoilRecord record
                    ? project.engine().module(record.getModuleType()).inputForm()
                    : Form.EMPTY;
        } catch (Failure e) {
            return Form.EMPTY;
        }
    }
}
