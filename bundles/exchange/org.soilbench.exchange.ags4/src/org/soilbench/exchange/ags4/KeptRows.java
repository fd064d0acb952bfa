package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.text.Failure;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Parser;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.model.site.Node;
import org.soilbench.project.Edit;
import org.soilbench.project.Project;

/** The client's rows, kept with the parts of a project as AGS4 text, to be given back as they came. */
enum KeptRows {
    /** The rows that a part came from. */
    OWN("ags4"),
    /** The row that scheduled a record. */
    SCHEDULE("ags4.schedule");

    private final String key;

    KeptRows(String key) {
        this.key = key;
    }

    AgsFile of(Project project, Node node) throws Failure {
        return Parser.parse(project.kept(node).getOrDefault(key, ""), new Notes(key));
    }

    /** Keeps rows by group, and says whether they differ from those kept before. */
    boolean keep(Edit edit, Node node, Map<String, List<Row>> rows) throws Failure {
        List<Group> groups = new ArrayList<>();
        rows.forEach((name, each) -> groups.addAll(Group.holding(name, each)));
        String text = new AgsFile(groups).text();
        Map<String, String> kept = new HashMap<>(edit.project().kept(node));
        if (text.equals(kept.getOrDefault(key, ""))) {
            return false;
        }
        kept.put(key, text);
        edit.keep(node, kept);
        return true;
    }
}
