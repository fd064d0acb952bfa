package org.soilbench.workbench.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SitePackage;
import org.soilbench.project.Edit;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Words;

/** Adds a sample, and its location if that is new. */
public final class NewSampleHandler {
    private static final Words WORDS = Words.of(NewSampleHandler.class);
    private static final EAttribute LOCATION = SitePackage.Literals.LOCATION__IDENTIFIER;
    private static final List<EAttribute> ASKED = List.of(
            SitePackage.Literals.SAMPLE__REFERENCE,
            SitePackage.Literals.SAMPLE__TOP,
            SitePackage.Literals.SAMPLE__SAMPLE_TYPE,
            SitePackage.Literals.SAMPLE__DESCRIPTION);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session) {
        ask(session).ifPresent(adding -> session.edit("add", (edit, progress) -> adding.apply(edit), session::reveal));
    }

    /** Asks what the sample is, and gives the change that adds it. */
    static Optional<Function<Edit, Holder>> ask(Session session) {
        Map<EAttribute, String> values = new LinkedHashMap<>();
        values.put(
                LOCATION, selectedLocation(session).map(Location::getIdentifier).orElse(""));
        ASKED.forEach(attribute -> values.put(attribute, ""));
        var dialog = new AttributesDialog(WORDS.get("sample.title"), WORDS.get("add.action"), values, Set.of(LOCATION));
        return dialog.ask()
                ? Optional.of(edit -> edit.addSample(edit.location(dialog.value(LOCATION)), dialog::applyTo))
                : Optional.empty();
    }

    private static Optional<Location> selectedLocation(Session session) {
        return session.selectedHolder()
                .map(holder -> holder instanceof Sample ? holder.eContainer() : holder)
                .filter(Location.class::isInstance)
                .map(Location.class::cast);
    }
}
