package org.soilbench.workbench.tree;

import java.util.List;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.SiteFactory;
import org.soilbench.model.site.SitePackage;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Words;

/** Adds a borehole or a trial pit. */
public final class NewLocationHandler {
    private static final Words WORDS = Words.of(NewLocationHandler.class);
    private static final EAttribute KEY = SitePackage.Literals.LOCATION__IDENTIFIER;
    private static final EAttribute DESCRIPTION = SitePackage.Literals.LOCATION__DESCRIPTION;

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session) {
        var dialog = new AttributesDialog(
                WORDS.get("location.title"),
                WORDS.get("add.action"),
                AttributesDialog.valuesOf(SiteFactory.eINSTANCE.createLocation(), List.of(KEY, DESCRIPTION)),
                Set.of(KEY));
        if (dialog.ask()) {
            session.edit(
                    "add",
                    (edit, progress) -> {
                        Location location = edit.location(dialog.value(KEY));
                        if (!dialog.value(DESCRIPTION).isEmpty()) {
                            edit.change(location, dialog::applyTo);
                        }
                        return location;
                    },
                    session::reveal);
        }
    }
}
