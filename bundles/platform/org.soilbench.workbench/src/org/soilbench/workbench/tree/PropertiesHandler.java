package org.soilbench.workbench.tree;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SitePackage;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Words;

/** Renames the selected part, or changes what else is known of it. */
public final class PropertiesHandler {
    private static final Words WORDS = Words.of(PropertiesHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable() && session.selection().size() == 1;
    }

    @Execute
    void execute(Session session) {
        Node node = session.selected().orElseThrow();
        var dialog = new AttributesDialog(
                WORDS.get("properties.title", Titles.of(session.project().orElseThrow(), node)),
                WORDS.get("properties.action"),
                AttributesDialog.valuesOf(node, attributes(node)),
                Set.of());
        if (dialog.ask()) {
            session.edit("edit", edit -> edit.change(node, dialog::applyTo));
        }
    }

    /** What names the part comes first. */
    private static List<EAttribute> attributes(Node node) {
        if (node instanceof SoilRecord) {
            return List.of(SitePackage.Literals.SOIL_RECORD__NAME, SitePackage.Literals.SOIL_RECORD__DUE_ON);
        }
        return node.eClass().getEAttributes().stream()
                .filter(attribute -> attribute.getEAnnotations().stream()
                        .noneMatch(note -> note.getSource().endsWith(":stored")))
                .filter(attribute -> attribute.getEType().getInstanceClass() == String.class)
                .sorted(Comparator.comparing(
                        attribute -> !List.of("name", "reference").contains(attribute.getName())))
                .toList();
    }
}
